package dev.tappet.plugin.stdlib.system;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.stdlib.support.Defaults;
import org.osgi.service.component.annotations.Component;

/** Process.au3, and printing by another program. */
@Component(service = FunctionLibrary.class)
public final class ProcessFunctions implements FunctionLibrary {
    private static final String INCLUDE = "Process.au3";
    private static final int HIDDEN = 0;

    @Builtin(name = "_ProcessGetName", include = INCLUDE, doc = """
            Returns the name of the process with this id, or "" and @error 1 if there is none.""")
    @Needs("ProcessList")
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

    @Builtin(name = "_RunDos", include = INCLUDE, doc = """
            Runs a command in the shell, waits for it, and returns its exit code, or 0 and @error.""")
    @Needs({"@ComSpec", "RunWait"})
    @Support(level = PARTIAL, on = LINUX, lacks = "The shell is /bin/sh, which has other commands and another syntax.")
    public Object runInShell(ScriptContext context, String command) {
        String shell = Values.toText(context.call("@ComSpec"));
        return context.requireFunction("RunWait").call(shell + " /C " + command, "", HIDDEN);
    }

    @Builtin(name = "_FilePrint", include = "File.au3", doc = """
            Prints a file, as ShellExecute does with the verb "print". Returns 1, or 0 and @error.""")
    @Needs("ShellExecute")
    public int print(ScriptContext context, String path, @Default("0") Object show) {
        context.requireFunction("ShellExecute").call(path, "", "", "print", Defaults.or(show, HIDDEN));
        return context.error() == 0 ? 1 : 0;
    }
}
