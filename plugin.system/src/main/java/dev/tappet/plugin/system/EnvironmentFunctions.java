package dev.tappet.plugin.system;

import dev.tappet.api.Builtin;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Macro;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.host.HostService;
import java.io.File;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** The run's environment variables. */
@Component(service = FunctionLibrary.class)
public final class EnvironmentFunctions implements FunctionLibrary {
    @Builtin(name = "EnvGet", doc = """
            Returns the value of an environment variable, or "" if it is not set. Case does not matter in the name.""")
    public String get(ScriptContext context, String name) {
        String value = context.environmentVariable(name);
        return value == null ? "" : value;
    }

    @Builtin(name = "EnvSet", doc = """
            Sets an environment variable for this script and the programs it starts, or deletes it if no value is \
            given. Returns 1, or 0 if the name is empty or holds "=".""")
    public int set(ScriptContext context, String name, @Nullable String value) {
        String wanted = beforeNul(name);
        if (wanted.isEmpty() || wanted.indexOf('=', 1) >= 0) {
            return 0;
        }
        Map<String, String> environment = context.environment();
        String spelling = spellingIn(environment, wanted);
        if (value == null) {
            environment.remove(spelling);
        } else {
            environment.put(spelling, beforeNul(value));
        }
        return 1;
    }

    /** Setting {@code Path} must change {@code PATH}, the only spelling that child processes heed. */
    private static String spellingIn(Map<String, String> environment, String name) {
        if (!environment.containsKey(name)) {
            for (String known : environment.keySet()) {
                if (known.equalsIgnoreCase(name)) {
                    return known;
                }
            }
        }
        return name;
    }

    private static String beforeNul(String text) {
        int end = text.indexOf('\0');
        return end < 0 ? text : text.substring(0, end);
    }

    @Macro(name = "TempDir", doc = "The folder for temporary files. On Linux, $TMPDIR or /tmp.")
    public String temporary(ScriptContext context) {
        String folder = HostService.variable(
                context, File.separatorChar == '/' ? "TMPDIR" : "TMP", System.getProperty("java.io.tmpdir"));
        boolean slashed = folder.length() > 1 && (folder.endsWith("/") || folder.endsWith("\\"));
        return slashed ? folder.substring(0, folder.length() - 1) : folder;
    }
}
