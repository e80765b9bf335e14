package dev.tappet.api.system;

import dev.tappet.api.ScriptError;
import org.jspecify.annotations.Nullable;

/** For a function that is marked {@link dev.tappet.api.Builtin#windowsOnly}. */
public final class WindowsOnly {
    private WindowsOnly() {}

    /** Returns the service behind {@code function}, or ends the script if this system has none. */
    public static <T> T require(@Nullable T service, String function) {
        if (service == null) {
            throw error(function);
        }
        return service;
    }

    public static ScriptError error(String function) {
        return new ScriptError(function + " is Windows only", "call it only If @OSType = \"WIN32_NT\"");
    }
}
