package dev.tappet.plugin.kernel32;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.dll.Text;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.system.ProcessService;
import dev.tappet.api.system.SystemException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Starts programs. */
@Dll("kernel32")
@Needs(services = ProcessService.class)
public final class Children {
    private static final int SUSPENDED = 4;
    private static final int UNICODE_ENVIRONMENT = 0x400;
    private static final int USES_SHOW = 1;
    private static final int USES_HANDLES = 0x100;
    private static final int STARTUP_FLAGS = 60;
    private static final int STARTUP_HANDLES = 80;
    private static final int SHOW_NORMAL = 1;
    private static final int STARTED = 33;

    private Children() {}

    /** Starts a program as Run does, and fills a PROCESS_INFORMATION. */
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks =
                    "A process cannot start suspended, and its output can go only to a pipe or a file, its input come from neither.")
    public static boolean createProcess(
            ScriptContext context,
            String program,
            String commandLine,
            Buffer security,
            Buffer threadSecurity,
            boolean inherit,
            int flags,
            long environment,
            @Nullable String folder,
            Buffer startup,
            Buffer information)
            throws SystemException {
        if ((flags & SUSPENDED) != 0) {
            throw DllError.unsupported("a suspended start");
        }
        int given = startup.getInt(STARTUP_FLAGS);
        Port out = (given & USES_HANDLES) == 0 ? null : sink(context, startup.getLong(STARTUP_HANDLES + Long.BYTES));
        Port errors =
                (given & USES_HANDLES) == 0 ? null : sink(context, startup.getLong(STARTUP_HANDLES + 2 * Long.BYTES));
        Set<ProcessService.Pipe> pipes = EnumSet.noneOf(ProcessService.Pipe.class);
        if (out != null) {
            pipes.add(ProcessService.Pipe.OUTPUT);
        }
        if (errors != null) {
            pipes.add(errors.equals(out) ? ProcessService.Pipe.ERRORS_AS_OUTPUT : ProcessService.Pipe.ERRORS);
        }
        // With a program, the command line's first word is only its name.
        String line = program.isEmpty()
                ? commandLine
                : '"' + program + '"' + commandLine.replaceFirst("^(\"[^\"]*\"|\\S*)", "");
        context.flush();
        Process child = context.service(ProcessService.class)
                .start(
                        context,
                        new ProcessService.Launch(
                                line,
                                folder == null ? context.workingDirectory() : Dlls.file(context, folder),
                                environment == 0
                                        ? context.environment()
                                        : variables(new Buffer(
                                                context, environment, null, (flags & UNICODE_ENVIRONMENT) != 0)),
                                (given & USES_SHOW) == 0
                                        ? SHOW_NORMAL
                                        : startup.getInt(STARTUP_FLAGS + Integer.BYTES) & 0xFFFF,
                                pipes,
                                false,
                                null));
        if (out != null) {
            relay(context, child.getInputStream(), out);
        }
        if (errors != null && !errors.equals(out)) {
            relay(context, child.getErrorStream(), errors);
        }
        OpenProcess process = new OpenProcess(child.toHandle(), -1, child);
        return information.setLongs(
                process.open(context), process.open(context), child.pid() << Integer.SIZE | child.pid());
    }

    /** Starts a program as Run does, and returns more than 31 if it could. */
    @Dll.Function(value = "WinExec", failure = DllError.FILE_NOT_FOUND)
    public static int winExec(ScriptContext context, String commandLine, int show) throws SystemException {
        context.flush();
        context.service(ProcessService.class)
                .start(
                        context,
                        new ProcessService.Launch(
                                commandLine,
                                context.workingDirectory(),
                                context.environment(),
                                show,
                                Set.of(),
                                false,
                                null));
        return STARTED;
    }

    /** Opens a file, a program or an address as the built-in ShellExecute does, and returns more than 32 if it could. */
    @Dll.Function(value = "shell32!ShellExecute*", failure = DllError.FILE_NOT_FOUND)
    public static int shellExecute(
            ScriptContext context, long window, String verb, String file, String parameters, String folder, int show)
            throws SystemException {
        open(context, verb, file, parameters, folder, show);
        return STARTED;
    }

    /** Is as ShellExecute, for a SHELLEXECUTEINFO. It gives a handle of the process if that is asked for. */
    @Dll.Function("shell32!ShellExecuteEx*")
    public static boolean shellExecuteEx(ScriptContext context, Text request) throws SystemException {
        request.plus(56).setLongs(DllError.FILE_NOT_FOUND);
        Optional<Process> child = open(
                context,
                request.follow(16).text(),
                request.follow(24).text(),
                request.follow(32).text(),
                request.follow(40).text(),
                request.getInt(48));
        if ((request.getInt(Integer.BYTES) & 0x40) != 0) {
            request.plus(104)
                    .setLongs(child.map(started -> new OpenProcess(started.toHandle(), -1, started).open(context))
                            .orElse(0L));
        }
        return request.plus(56).setLongs(STARTED);
    }

    private static Optional<Process> open(
            ScriptContext context, String verb, String file, String parameters, String folder, int show)
            throws SystemException {
        context.flush();
        return context.service(ProcessService.class)
                .open(
                        context,
                        file,
                        parameters,
                        folder.isEmpty() ? context.workingDirectory() : Dlls.file(context, folder),
                        verb,
                        show);
    }

    private static Map<String, String> variables(Buffer block) {
        return block.texts().stream()
                .filter(entry -> entry.indexOf('=') > 0)
                .collect(Collectors.toMap(
                        entry -> entry.substring(0, entry.indexOf('=')),
                        entry -> entry.substring(entry.indexOf('=') + 1),
                        (first, later) -> later));
    }

    private static @Nullable Port sink(ScriptContext context, long handle) {
        Port port = context.service(Handles.class).find(context, handle, Port.class);
        return port == null || port.type() == Port.CHARACTERS ? null : port;
    }

    /** The child holds the port open, as it would its own copy of the handle. */
    private static void relay(ScriptContext context, InputStream from, Port to) {
        long held = to.open(context);
        Thread reader = new Thread(
                () -> {
                    try (from) {
                        byte[] chunk = new byte[8192];
                        for (int count = from.read(chunk); count >= 0; count = from.read(chunk)) {
                            to.writeInBackground(ByteBuffer.wrap(chunk, 0, count));
                        }
                    } catch (IOException | DllError e) {
                        // Nobody reads any more.
                    }
                    context.post(() -> context.service(Handles.class).close(context, held, Port.class));
                },
                "tappet-child-output");
        reader.setDaemon(true);
        reader.start();
    }
}
