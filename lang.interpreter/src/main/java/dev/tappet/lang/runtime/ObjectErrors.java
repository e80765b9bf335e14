package dev.tappet.lang.runtime;

import dev.tappet.api.object.ObjectError;
import dev.tappet.api.value.Keyword;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Where the COM errors of a run go. */
public final class ObjectErrors {
    private final RunCore core;
    private @Nullable Predicate<ObjectError> handler;
    private boolean latestFailed;

    ObjectErrors(RunCore core) {
        this.core = core;
    }

    void offerTo(Predicate<ObjectError> newHandler) {
        handler = newHandler;
    }

    Object succeeded(Object result) {
        latestFailed = false;
        return result;
    }

    /** Returns what the failed member of {@code target} gives, or throws if the script does not handle the error. */
    Object handle(ObjectError error, Object target) {
        if (latestFailed && target == Keyword.NULL) {
            // The rest of a chain whose earlier member has failed, and been reported.
            core.setError(1);
            return Keyword.NULL;
        } else if (handler == null || !handler.test(error)) {
            throw error;
        }
        latestFailed = true;
        core.clearStatus();
        core.setError(error.number());
        return Keyword.NULL;
    }
}
