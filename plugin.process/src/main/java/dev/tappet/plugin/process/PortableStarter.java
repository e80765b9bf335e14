package dev.tappet.plugin.process;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.io.ScriptPaths;
import dev.tappet.api.system.SystemException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Starts programs with Java's own means, and opens documents with freedesktop.org's. */
final class PortableStarter implements Starter {
    private static final Pattern URL = Pattern.compile("(?s)[A-Za-z][A-Za-z0-9+.-]+:.+");

    @Override
    public @Nullable Child run(ScriptContext context, String commandLine, Path directory, int show, int flags) {
        return start(context, new Programs(context, directory).parse(commandLine), directory, flags);
    }

    @Override
    public @Nullable Child open(
            ScriptContext context, String file, String parameters, Path directory, String verb, int show) {
        return start(context, opener(context, file, parameters, directory, verb), directory, 0);
    }

    private static @Nullable Child start(
            ScriptContext context, Optional<List<String>> command, Path directory, int flags) {
        try {
            return command.isEmpty()
                    ? Starter.fail(context, SystemException.NOT_FOUND)
                    : Child.start(context, command.get(), directory, flags);
        } catch (IOException | IllegalArgumentException e) {
            context.warnOnce(String.valueOf(e.getMessage()));
            return Starter.fail(context, SystemException.ACCESS_DENIED);
        }
    }

    private static Optional<List<String>> opener(
            ScriptContext context, String quotedFile, String parameters, Path directory, String verb) {
        Programs programs = new Programs(context, directory);
        String file = quotedFile.replaceFirst("(?s)^\"(.*)\"$", "$1");
        String action = verb.isEmpty() ? "open" : verb.toLowerCase(Locale.ROOT);
        Path document = file.isEmpty() ? null : ScriptPaths.resolve(directory, file);
        boolean exists = document != null && Files.exists(document);
        if (action.equals("open")) {
            Optional<List<String>> program = programs.command(file, parameters);
            if (program.isPresent() && isProgram(Path.of(program.get().get(0)))) {
                return program;
            }
        }
        if (!exists && !URL.matcher(file).matches()) {
            return Optional.empty();
        }
        String helper = switch (action) {
            case "open", "edit", "explore" -> "xdg-open";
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
            String magic = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
            return magic.startsWith("#!") || magic.equals("\177ELF") || magic.startsWith("MZ");
        } catch (IOException e) {
            // It may be run, but not read.
            return true;
        }
    }
}
