package dev.tappet.plugin.memory;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.system.SystemException;

/** Why a function failed. Each library has its own {@code @error} for each reason. */
final class Failure extends Exception {
    private static final long serialVersionUID = 1L;

    enum Reason {
        HANDLE,
        TYPE,
        ARGUMENT,
        NO_PROCESS,
        READ,
        WRITE
    }

    private final Reason reason;
    private final int detail;

    /** {@code detail} is Windows's code for the cause, or for a type, the {@code @error} of {@code DllStructCreate}. */
    Failure(Reason reason, int detail) {
        super(reason.name(), null, false, false);
        this.reason = reason;
        this.detail = detail;
    }

    static Failure of(Reason reason, SystemException cause, ScriptContext context) {
        // A process that ends is an everyday event, but a refusal needs explaining.
        if (cause.code() != SystemException.NOT_FOUND) {
            context.warnOnce(cause.getMessage());
        }
        return new Failure(reason, cause.code());
    }

    Reason reason() {
        return reason;
    }

    int detail() {
        return detail;
    }
}
