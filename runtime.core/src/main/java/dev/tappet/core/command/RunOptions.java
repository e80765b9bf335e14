package dev.tappet.core.command;

import dev.tappet.api.command.Invocation;
import dev.tappet.api.runtime.PackedProgram;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.core.plugins.Names;
import java.io.File;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The arguments of {@code run} and {@code eval}. They are read by hand, as loading picocli would delay every script. */
public final class RunOptions {
    /** The environment variable that lists include folders, as {@code PATH} lists programs' folders. */
    private static final String INCLUDE_PATH = "TAPPET_INCLUDE";

    /** The environment variable by which the start script says that it has set up a virtual display. */
    private static final String VIRTUAL_DISPLAY = "TAPPET_VIRTUAL_DISPLAY";

    private static final List<String> OPTIONS = List.of(
            "--attach",
            "--debug",
            "--debuggable",
            "--help",
            "--include",
            "--prefer-plugins",
            "--profile",
            "--virtual-display",
            "--wait-for-debugger");
    private static final List<String> AUTOIT_FLAGS =
            List.of("/errorstdout", "/autoit3executescript", "/autoit3executeline");

    private final Set<RunSettings.Flag> flags = new HashSet<>();
    private final List<String> includes = new ArrayList<>();
    private final List<String> operands;
    private @Nullable ProgramFile program;
    private boolean line;
    private boolean help;
    private boolean virtualDisplay;
    private boolean debuggable;
    private boolean waitsForDebugger;

    /** Reads options up to the first operand. Code may start with a minus sign, so for it only known options count. */
    RunOptions(List<String> arguments, boolean code) {
        int next = 0;
        while (next < arguments.size()) {
            String argument = arguments.get(next);
            if (argument.equals("--")) {
                next++;
                break;
            } else if (argument.equals("-I") || argument.equals("--include")) {
                if (++next == arguments.size()) {
                    throw new UsageException(argument + " needs a folder");
                }
                includes.add(arguments.get(next));
            } else if (!take(argument)) {
                if (argument.startsWith("-") && !code && !line) {
                    throw new UsageException("unknown option " + argument + Names.guess(argument, OPTIONS));
                }
                break;
            }
            next++;
        }
        operands = arguments.subList(next, arguments.size());
    }

    /** The options of a packed program, all of whose arguments are its script's. */
    static RunOptions of(ProgramFile program, List<String> arguments) {
        List<String> words = new ArrayList<>(List.of("--", program.script().toString()));
        words.addAll(arguments);
        RunOptions options = new RunOptions(words, false);
        options.program = program;
        if (program.preferPlugins()) {
            options.flags.add(RunSettings.Flag.PREFER_PLUGINS);
        }
        return options;
    }

    private static boolean isAutoItFlag(String argument) {
        return AUTOIT_FLAGS.contains(argument.toLowerCase(Locale.ROOT));
    }

    /** The settings with which a command checks or runs code that has no arguments. */
    public static RunSettings settings(
            Invocation invocation, InputStream in, List<String> includes, boolean preferPlugins) {
        Set<RunSettings.Flag> flags = new HashSet<>();
        if (preferPlugins) {
            flags.add(RunSettings.Flag.PREFER_PLUGINS);
        }
        if (invocation.isDebug()) {
            flags.add(RunSettings.Flag.DEBUG);
        }
        List<Path> includePath = includePath(includes, invocation.workingDirectory(), invocation.environment());
        return new RunSettings(
                List.of(),
                invocation.workingDirectory(),
                invocation.environment(),
                in,
                invocation.out(),
                invocation.err(),
                includePath,
                flags,
                null);
    }

    /** For {@code --virtual-display}, which is the start script's to heed. */
    public static void requireVirtualDisplay(Map<String, String> environment) {
        if (!environment.containsKey(VIRTUAL_DISPLAY)) {
            throw new UsageException("--virtual-display works only on the command line, and on Linux");
        }
    }

    /** The folders given as options, then those of {@link #INCLUDE_PATH}. */
    private static List<Path> includePath(List<String> given, Path directory, Map<String, String> environment) {
        List<Path> folders = new ArrayList<>();
        for (String folder : given) {
            folders.add(directory.resolve(folder).normalize());
            if (!Files.isDirectory(directory.resolve(folder))) {
                throw new UsageException("the include folder " + folder + " does not exist");
            }
        }
        for (String folder : environment.getOrDefault(INCLUDE_PATH, "").split(File.pathSeparator, -1)) {
            if (!folder.isEmpty()) {
                folders.add(directory.resolve(folder).normalize());
            }
        }
        return folders;
    }

    /** The script or code, then its arguments. */
    List<String> operands() {
        return operands;
    }

    /** Whether the first operand is code. */
    boolean isLine() {
        return line;
    }

    boolean isDebuggable() {
        return debuggable || waitsForDebugger;
    }

    boolean waitsForDebugger() {
        return waitsForDebugger;
    }

    boolean wantsHelp() {
        return help;
    }

    RunSettings settings(Caller caller, boolean debug) {
        if (virtualDisplay) {
            requireVirtualDisplay(caller.environment());
        }
        if (isDebuggable() && (caller.isProcess() || line || flags.contains(RunSettings.Flag.PROFILE))) {
            throw new UsageException(
                    "a debugger can attach only to a script file that runs with --attach, and without --profile");
        }
        if (debug) {
            flags.add(RunSettings.Flag.DEBUG);
        }
        if (caller.isProcess()) {
            flags.add(RunSettings.Flag.OWNS_PROCESS);
        }
        return new RunSettings(
                List.copyOf(operands.subList(1, operands.size())),
                caller.workingDirectory(),
                caller.environment(),
                caller.in(),
                caller.out(),
                caller.err(),
                program == null
                        ? includePath(includes, caller.workingDirectory(), caller.environment())
                        : program.includePath(),
                flags,
                program == null ? null : new PackedProgram(launcher(program), program.copies()));
    }

    private static Path launcher(ProgramFile program) {
        Path launcher = program.launcher();
        if (File.separatorChar == '/') {
            return launcher;
        }
        // NAME.exe says so itself, and may have been renamed. NAME.cmd starts a command within the installation.
        Path started = Path.of(System.getProperty("tappet.command", ""));
        return Files.exists(started.resolveSibling("runtime").resolve(ProgramFile.NAME))
                ? started
                : launcher.resolveSibling(launcher.getFileName() + ".cmd");
    }

    private boolean take(String argument) {
        if (argument.startsWith("--include=")) {
            return includes.add(argument.substring("--include=".length()));
        }
        switch (isAutoItFlag(argument) ? argument.toLowerCase(Locale.ROOT) : argument) {
            case "--debug" -> flags.add(RunSettings.Flag.DEBUG);
            case "--prefer-plugins" -> flags.add(RunSettings.Flag.PREFER_PLUGINS);
            case "--profile" -> flags.add(RunSettings.Flag.PROFILE);
            case "--debuggable" -> debuggable = true;
            case "--wait-for-debugger" -> waitsForDebugger = true;
            case "/errorstdout" -> flags.add(RunSettings.Flag.ERROR_STD_OUT);
            case "/autoit3executeline" -> line = true;
            case "--help", "-h" -> help = true;
            case "--virtual-display" -> virtualDisplay = true;
            // The launcher has dealt with the first, and the second says what happens anyway.
            case "--attach", "/autoit3executescript" -> {}
            default -> {
                return false;
            }
        }
        return true;
    }
}
