package dev.tappet.plugin.stdlib.system;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.ScriptError;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.stdlib.support.Defaults;
import dev.tappet.plugin.stdlib.support.Texts;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;

/** Process.au3, and printing by another program. */
@Component(service = FunctionLibrary.class)
public final class ProcessFunctions implements FunctionLibrary {
    private static final String INCLUDE = "Process.au3";
    private static final int HIDDEN = 0;
    private static final int NICE_AFTER_NAME = 16;

    @Builtin(name = "_ProcessGetName", include = INCLUDE, doc = """
            Returns the name of the process with this id, or "" and @error 1 if there is none.""")
    public Object nameOf(ScriptContext context, long id) {
        if (context.call("ProcessList") instanceof ScriptArray processes) {
            for (int row = 1; row < processes.bound(0); row++) {
                if (Values.toLong(processes.get(row, 1)) == id) {
                    return processes.get(row, 0);
                }
            }
        }
        return context.fail(1, "");
    }

    @Builtin(name = "_ProcessGetPriority", include = INCLUDE, doc = """
            Returns the priority of a process, given its name or id: from 0 for idle through 2 for normal to 5 for realtime.
            It fails with -1 and @error 1.""")
    public int priorityOf(ScriptContext context, Object process) {
        if (!Files.exists(Path.of("/proc/self/stat"))) {
            throw new ScriptError("_ProcessGetPriority works only on Linux");
        }
        long id = Values.toLong(context.call("ProcessExists", process));
        try {
            String status = Files.readString(Path.of("/proc/" + id + "/stat"), StandardCharsets.ISO_8859_1);
            int nice = Values.toInt(Texts.split(status.substring(status.lastIndexOf(')') + 2), " ")
                    .get(NICE_AFTER_NAME));
            return nice >= 15 ? 0 : nice > 0 ? 1 : nice == 0 ? 2 : nice > -10 ? 3 : nice > -20 ? 4 : 5;
        } catch (IOException e) {
            return context.fail(1, -1);
        }
    }

    @Builtin(name = "_RunDos", include = INCLUDE, doc = """
            Runs a command in the shell, waits for it, and returns its exit code, or 0 and @error.""")
    public Object runInShell(ScriptContext context, String command) {
        String shell = Values.toText(context.call("Execute", "@ComSpec"));
        return context.requireFunction("RunWait").call(shell + " /C " + command, "", HIDDEN);
    }

    @Builtin(name = "_FilePrint", include = "File.au3", doc = """
            Prints a file, as ShellExecute does with the verb "print". Returns 1, or 0 and @error.""")
    public int print(ScriptContext context, String path, @Default("0") Object show) {
        context.requireFunction("ShellExecute").call(path, "", "", "print", Defaults.or(show, HIDDEN));
        return context.error() == 0 ? 1 : 0;
    }
}
