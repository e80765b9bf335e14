package dev.tappet.plugin.system;

import dev.tappet.api.ScriptContext;
import java.io.File;

/** What the macros share about the machine. */
final class Host {
    static final boolean WINDOWS = File.separatorChar == '\\';

    private Host() {}

    /** An environment variable of the run, or {@code fallback} if it is unset or empty. */
    static String variable(ScriptContext context, String name, String fallback) {
        String value = context.environmentVariable(name);
        return value == null || value.isEmpty() ? fallback : value;
    }

    static String home(ScriptContext context) {
        return variable(context, WINDOWS ? "USERPROFILE" : "HOME", System.getProperty("user.home"));
    }
}
