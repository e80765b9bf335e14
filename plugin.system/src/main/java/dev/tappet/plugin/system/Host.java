package dev.tappet.plugin.system;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Values;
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

    /** Calls another plugin's function, or gives "" if there is none. */
    static Object ask(ScriptContext context, String function, Object... arguments) {
        return context.function(function) == null ? "" : context.call(function, arguments);
    }

    /** On Windows, a folder that the user or a policy may have moved from its {@code usual} place. */
    static String knownFolder(ScriptContext context, String name, String usual) {
        String folder = Values.toText(ask(context, "TappetKnownFolder", name));
        return folder.isEmpty() ? usual : folder;
    }

    static String home(ScriptContext context) {
        return variable(context, WINDOWS ? "USERPROFILE" : "HOME", System.getProperty("user.home"));
    }
}
