package dev.tappet.lang.runtime;

import dev.tappet.api.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a run ends: its exit code, and the functions that are called then. */
public final class ExitState {
    /** What {@code @exitMethod} tells. */
    public enum Method {
        NATURAL(0),
        EXIT(1),
        STOPPED(2);

        private final int code;

        Method(int code) {
            this.code = code;
        }

        public int code() {
            return code;
        }
    }

    private final List<String> handlers = new ArrayList<>();
    private int code;
    private Method method = Method.NATURAL;
    private boolean begun;

    /** {@code Exit}. The caller throws the result. */
    public RunEnded exit(@Nullable Object exitCode) {
        if (exitCode != null || !begun) {
            set(exitCode == null ? 0 : Values.toInt(exitCode), Method.EXIT);
        }
        return new RunEnded(false);
    }

    public void set(int newCode, Method newMethod) {
        code = newCode;
        method = newMethod;
    }

    public int code() {
        return code;
    }

    public Method method() {
        return method;
    }

    /** Whether the exit functions have started. */
    public boolean hasBegun() {
        return begun;
    }

    /** Tells whether the function is new. */
    public boolean register(String name) {
        return !handlers.contains(name) && handlers.add(name);
    }

    public boolean unregister(String name) {
        return handlers.remove(name);
    }

    /** Last registered first. */
    public void runHandlers(Run run) {
        begun = true;
        while (!handlers.isEmpty()) {
            UserFunction handler = run.functions().own(handlers.remove(handlers.size() - 1));
            if (handler != null) {
                run.passStatusOn();
                handler.invokeAsHandler();
            }
        }
    }
}
