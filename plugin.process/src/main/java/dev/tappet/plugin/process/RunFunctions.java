package dev.tappet.plugin.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.io.ScriptPaths;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Values;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Starting programs and opening documents. */
@Component(service = FunctionLibrary.class)
public final class RunFunctions implements FunctionLibrary {
    // Windows's error codes, which AutoIt leaves in @extended.
    private static final int FILE_NOT_FOUND = 2;
    private static final int ACCESS_DENIED = 5;
    private static final int BAD_DIRECTORY = 267;

    private static final Pattern URL = Pattern.compile("(?s)[A-Za-z][A-Za-z0-9+.-]+:.+");

    @Builtin(name = "Run", doc = """
            Starts a program and returns its process id, or 0 with @error 1.
            The command line is split as on Windows, and no shell sees it unless it starts with @ComSpec & " /c ". \
            Add up the options: 1 lets StdinWrite feed the program, 2 and 4 keep its output and errors for StdoutRead \
            and StderrRead, 8 merges both for StdoutRead; 16 alone gives it the script's own streams. Other output is \
            dropped. The show flag has no effect on X11.""")
    public Object run(
            ScriptContext context,
            String program,
            @Default("") String workingDir,
            @Default("1") int showFlag,
            @Default("0") int options) {
        return keep(context, start(context, workingDir, options, programs -> programs.parse(program)));
    }

    @Builtin(name = "RunWait", doc = """
            Starts a program as Run does, waits for it to end, and returns its exit code.
            If it cannot be started, the result is 0 and @error is 1.""")
    public int runWait(
            ScriptContext context,
            String program,
            @Default("") String workingDir,
            @Default("1") int showFlag,
            @Default("0") int options) {
        // Nobody could use the pipes of a child whose id the script never learns.
        int flags = options < 0 ? 0 : options & Child.INHERIT;
        return await(context, start(context, workingDir, flags, programs -> programs.parse(program)));
    }

    @Builtin(name = "ShellExecute", doc = """
            Starts a program, or opens a file, folder or URL with the user's application for it.
            Returns a process id, or 0 with @error 1. The verb is "open", "edit" or "print". The show flag has no \
            effect on X11.""")
    public Object shellExecute(
            ScriptContext context,
            String file,
            @Default("") String parameters,
            @Default("") String workingDir,
            @Default("") String verb,
            @Default("1") int showFlag) {
        return keep(
                context,
                start(
                        context,
                        workingDir,
                        0,
                        programs -> opener(context, programs, file, parameters, workingDir, verb)));
    }

    @Builtin(name = "ShellExecuteWait", doc = """
            Does what ShellExecute does, waits for the program to end, and returns its exit code.
            If it cannot be started, the result is 0 and @error is 1.""")
    public int shellExecuteWait(
            ScriptContext context,
            String file,
            @Default("") String parameters,
            @Default("") String workingDir,
            @Default("") String verb,
            @Default("1") int showFlag) {
        return await(
                context,
                start(
                        context,
                        workingDir,
                        0,
                        programs -> opener(context, programs, file, parameters, workingDir, verb)));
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

    private static @Nullable Child start(
            ScriptContext context, String workingDir, int options, Function<Programs, Optional<List<String>>> lookUp) {
        Path directory = directory(context, workingDir);
        int reason = BAD_DIRECTORY;
        if (directory != null && Files.isDirectory(directory)) {
            Optional<List<String>> command = lookUp.apply(new Programs(context, directory));
            reason = FILE_NOT_FOUND;
            try {
                if (command.isPresent()) {
                    return Child.start(context, command.get(), directory, Math.max(options, 0));
                }
            } catch (IOException | IllegalArgumentException e) {
                context.warnOnce(String.valueOf(e.getMessage()));
                reason = ACCESS_DENIED;
            }
        }
        context.setError(1);
        context.setExtended(reason);
        return null;
    }

    private static @Nullable Path directory(ScriptContext context, String workingDir) {
        return isOmitted(workingDir) ? context.workingDirectory() : context.resolve(workingDir);
    }

    private static Optional<List<String>> opener(
            ScriptContext context,
            Programs programs,
            String quotedFile,
            String parameters,
            String workingDir,
            String verb) {
        String file = quotedFile.replaceFirst("(?s)^\"(.*)\"$", "$1");
        String action = isOmitted(verb) ? "open" : verb.toLowerCase(Locale.ROOT);
        Path document = file.isEmpty()
                ? null
                : ScriptPaths.resolve(Objects.requireNonNull(directory(context, workingDir)), file);
        boolean exists = document != null && Files.exists(document);
        if (action.equals("open")) {
            Optional<List<String>> program = programs.command(file, isOmitted(parameters) ? "" : parameters);
            if (program.isPresent() && isProgram(Path.of(program.get().get(0)))) {
                return program;
            }
        }
        if (!exists && !URL.matcher(file).matches()) {
            return Optional.empty();
        }
        String helper = switch (action) {
            case "open", "edit", "explore" -> Programs.WINDOWS ? "explorer" : "xdg-open";
            case "print" -> "lp";
            default -> "";
        };
        Optional<Path> found = helper.isEmpty() ? Optional.empty() : programs.find(helper);
        if (found.isEmpty()) {
            context.warnOnce(
                    helper.isEmpty()
                            ? "ShellExecute has no verb \"" + verb + "\" on this system"
                            : "ShellExecute needs the program " + helper + ", which is not installed");
        }
        return found.map(path -> List.of(path.toString(), exists ? String.valueOf(document) : file));
    }

    /** On a drive from Windows every file is marked executable, and a document must not be run as a shell script. */
    private static boolean isProgram(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            String magic = new String(in.readNBytes(4), ISO_8859_1);
            return magic.startsWith("#!") || magic.equals("\177ELF") || magic.startsWith("MZ");
        } catch (IOException e) {
            // It may be run, but not read.
            return true;
        }
    }

    private static boolean isOmitted(String argument) {
        return argument.isEmpty() || argument.equals(Values.toText(Keyword.DEFAULT));
    }
}
