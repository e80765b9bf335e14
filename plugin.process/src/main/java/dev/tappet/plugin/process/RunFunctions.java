package dev.tappet.plugin.process;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.host.HostService;
import dev.tappet.api.system.ProcessService;
import dev.tappet.api.system.ProcessService.Launch;
import dev.tappet.api.system.ProcessService.Logon;
import dev.tappet.api.system.SystemException;
import dev.tappet.api.system.WindowsOnly;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Secret;
import dev.tappet.api.value.Values;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Starting programs and opening documents. */
@Component(service = FunctionLibrary.class)
public final class RunFunctions implements FunctionLibrary {
    private static final String FEW_VERBS =
            "The show flag has no effect, and the only verbs are open, edit, explore and print.";
    private static final String ALWAYS_SHOWN =
            "The show flag, even @SW_HIDE, and $RUN_CREATE_NEW_CONSOLE have no effect.";
    private static final int BAD_DIRECTORY = 267;

    private final ProcessService processes;

    @Activate
    public RunFunctions(@Reference ProcessService processes) {
        this.processes = processes;
    }

    @Builtin(name = "Run", doc = """
            Starts a program and returns its process id, or 0 with @error 1.
            The command line is split as on Windows, and no shell sees it unless it starts with @ComSpec & " /c ". \
            Add up the options: 1 lets StdinWrite feed the program, 2 and 4 keep its output and errors for StdoutRead \
            and StderrRead, 8 merges both for StdoutRead; 16 alone gives it the script's own streams. Other output is \
            dropped.""")
    @Support(level = PARTIAL, on = LINUX, lacks = ALWAYS_SHOWN)
    public Object run(
            ScriptContext context,
            String program,
            @Default("") String workingDir,
            @Default("1") int showFlag,
            @Default("0") int options) {
        return keep(context, start(context, null, program, workingDir, showFlag, options));
    }

    @Builtin(name = "RunWait", doc = """
            Starts a program as Run does, waits for it to end, and returns its exit code.
            If it cannot be started, the result is 0 and @error is 1.""")
    @Support(level = PARTIAL, on = LINUX, lacks = ALWAYS_SHOWN)
    public int runWait(
            ScriptContext context,
            String program,
            @Default("") String workingDir,
            @Default("1") int showFlag,
            @Default("0") int options) {
        return await(context, start(context, null, program, workingDir, showFlag, withoutPipes(options)));
    }

    @Needs(services = HostService.class)
    @Builtin(name = "RunAs", windowsOnly = true, doc = """
            Starts a program as Run does, as another user. The logon flag is 0, 1 to load that user's profile, or 2 to \
            use the name on the network only; add 4 to pass on the script's environment. The working folder is \
            @SystemDir unless one is given. On failure @extended is Windows's code.""")
    public Object runAs(
            ScriptContext context,
            Object user,
            String domain,
            Object password,
            int logonFlag,
            String program,
            @Default("") String workingDir,
            @Default("1") int showFlag,
            @Default("0") int options) {
        Logon other = logon("RunAs", user, domain, password, logonFlag);
        return keep(context, start(context, other, program, orSystemFolder(context, workingDir), showFlag, options));
    }

    @Needs(services = HostService.class)
    @Builtin(name = "RunAsWait", windowsOnly = true, doc = """
            Starts a program as RunAs does, waits for it to end, and returns its exit code.""")
    public int runAsWait(
            ScriptContext context,
            Object user,
            String domain,
            Object password,
            int logonFlag,
            String program,
            @Default("") String workingDir,
            @Default("1") int showFlag,
            @Default("0") int options) {
        Logon other = logon("RunAsWait", user, domain, password, logonFlag);
        return await(
                context,
                start(context, other, program, orSystemFolder(context, workingDir), showFlag, withoutPipes(options)));
    }

    @Builtin(name = "ShellExecute", doc = """
            Starts a program, or opens a file, folder or URL with the user's application for it.
            Returns a process id, -1 if it took no new process, or 0 with @error 1. The verb is "open", "edit" or \
            "print", or on Windows any that the file has.""")
    @Support(level = PARTIAL, on = LINUX, lacks = FEW_VERBS)
    public Object shellExecute(
            ScriptContext context,
            String file,
            @Default("") String parameters,
            @Default("") String workingDir,
            @Default("") String verb,
            @Default("1") int showFlag) {
        Child child = open(context, file, parameters, workingDir, verb, showFlag);
        return child == null && context.error() == 0 ? -1 : keep(context, child);
    }

    @Builtin(name = "ShellExecuteWait", doc = """
            Does what ShellExecute does, waits for the program to end, and returns its exit code.
            If it cannot be started, the result is 0 and @error is 1.""")
    @Support(level = PARTIAL, on = LINUX, lacks = FEW_VERBS)
    public int shellExecuteWait(
            ScriptContext context,
            String file,
            @Default("") String parameters,
            @Default("") String workingDir,
            @Default("") String verb,
            @Default("1") int showFlag) {
        return await(context, open(context, file, parameters, workingDir, verb, showFlag));
    }

    private @Nullable Child open(
            ScriptContext context, String file, String parameters, String workingDir, String verb, int show) {
        context.setError(0);
        Path directory = directory(context, workingDir);
        if (directory == null) {
            return fail(context, BAD_DIRECTORY);
        }
        context.flush();
        context.shareWithProcess();
        try {
            // With no process and no error, a program that was already running took the document.
            return processes
                    .open(context, file, given(parameters), directory, given(verb), show < 0 ? 1 : show)
                    .map(process -> Child.adopt(context, process, 0))
                    .orElse(null);
        } catch (SystemException e) {
            return fail(context, e.code());
        }
    }

    /** AutoIt hides a program whose show flag is {@code Default}. */
    private @Nullable Child start(
            ScriptContext context, @Nullable Logon logon, String program, String workingDir, int show, int options) {
        Path directory = directory(context, workingDir);
        if (directory == null) {
            return fail(context, BAD_DIRECTORY);
        }
        int flags = Math.max(options, 0);
        // AutoIt has no console to share, so each console program that it starts gets a window.
        boolean ownConsole = !Child.inherits(flags) || (flags & Child.NEW_CONSOLE) != 0;
        Launch launch = new Launch(
                program, directory, context.environment(), Math.max(show, 0), Child.pipes(flags), ownConsole, logon);
        context.flush();
        try {
            return Child.adopt(context, processes.start(context, launch), flags);
        } catch (SystemException e) {
            return fail(context, e.code());
        }
    }

    private Logon logon(String function, Object user, String domain, Object password, int flags) {
        if (!processes.canLogOn()) {
            throw WindowsOnly.error(function);
        }
        return new Logon(Secret.reveal(user), domain, Secret.reveal(password), flags);
    }

    private static String orSystemFolder(ScriptContext context, String workingDir) {
        return given(workingDir).isEmpty()
                ? context.service(HostService.class).folder(context, HostService.Folder.SYSTEM_PROGRAMS)
                : workingDir;
    }

    /** {@code reason} is Windows's code, which AutoIt leaves in {@code @extended}. */
    private static @Nullable Child fail(ScriptContext context, int reason) {
        context.setError(1);
        context.setExtended(reason);
        return null;
    }

    private static Object keep(ScriptContext context, @Nullable Child child) {
        if (child == null) {
            return 0;
        }
        Children.of(context).add(child);
        return (double) child.pid();
    }

    private static int await(ScriptContext context, @Nullable Child child) {
        return child == null ? 0 : child.awaitExit(context, -1).orElseThrow();
    }

    /** Nobody could use the pipes of a child whose id the script never learns. */
    private static int withoutPipes(int options) {
        return options < 0 ? 0 : options & (Child.INHERIT | Child.NEW_CONSOLE);
    }

    private static @Nullable Path directory(ScriptContext context, String workingDir) {
        Path directory = given(workingDir).isEmpty() ? context.workingDirectory() : context.resolve(workingDir);
        return directory != null && Files.isDirectory(directory) ? directory : null;
    }

    /** A text parameter receives the keyword {@code Default} as its name. */
    private static String given(String argument) {
        return argument.equals(Values.toText(Keyword.DEFAULT)) ? "" : argument;
    }
}
