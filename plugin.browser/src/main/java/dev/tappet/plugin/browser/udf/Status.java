package dev.tappet.plugin.browser.udf;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.value.ScriptObject;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.browser.engine.BrowserFailure;
import dev.tappet.plugin.browser.model.Browsers;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Ends a function of IE.au3 with one of its {@code $_IEStatus_} codes. */
final class Status extends RuntimeException {
    static final String INCLUDE = "IE.au3";
    static final int GENERAL = 1,
            COM_ERROR = 2,
            NO_OBJECT = 3,
            WRONG_OBJECT = 4,
            BAD_VALUE = 5,
            TIMED_OUT = 6,
            NO_MATCH = 7,
            DENIED = 8,
            DISCONNECTED = 9;

    private static final long serialVersionUID = 1L;
    /** Beside {@link BrowserFailure#DISCONNECTED}, COM's codes for a server that has gone. */
    private static final Set<Integer> GONE =
            Set.of(BrowserFailure.DISCONNECTED, 0x800706BA, 0x800706BE, 0x800706B5, 0x800401FD);

    private final int error;
    private final int parameter;

    Status(int error, int parameter, String reason) {
        super(reason, null, false, false);
        this.error = error;
        this.parameter = parameter;
    }

    static Status badValue(int parameter, Object value) {
        return new Status(BAD_VALUE, parameter, "argument " + parameter + " cannot be " + Values.toText(value));
    }

    static Status noMatch(int parameter, Object wanted) {
        return new Status(NO_MATCH, parameter, "nothing matches " + Values.toText(wanted));
    }

    /** Runs a function on the object that is its first argument. A failure gives 0. */
    static Object on(ScriptContext context, Object subject, Function<Dom, Object> body) {
        return run(context, 0, () -> {
            if (!Dom.isObject(subject)) {
                throw new Status(NO_OBJECT, 1, "the first argument is no object");
            }
            return body.apply(new Dom(context, (ScriptObject) subject));
        });
    }

    static Object run(ScriptContext context, Object failed, Supplier<Object> body) {
        try {
            Object result = body.get();
            return result instanceof Dom wrapped ? wrapped.object() : result;
        } catch (Status e) {
            notify(context, e.getMessage());
            return context.fail(e.error, e.parameter, failed);
        } catch (ObjectError e) {
            notify(context, e.description());
            return context.fail(of(e), codeOf(e), failed);
        }
    }

    static int of(ObjectError failure) {
        int code = codeOf(failure);
        return GONE.contains(code)
                ? DISCONNECTED
                : code == BrowserFailure.ACCESS_DENIED
                        ? DENIED
                        : code == BrowserFailure.TIMED_OUT ? TIMED_OUT : COM_ERROR;
    }

    private static int codeOf(ObjectError failure) {
        return failure.code() == 0 ? failure.number() : failure.code();
    }

    private static void notify(ScriptContext context, @Nullable String reason) {
        if (Browsers.of(context).isNotifying()) {
            context.warnOnce("IE.au3, line " + context.currentLine() + ": " + reason);
        }
    }
}
