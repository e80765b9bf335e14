package dev.tappet.platform.posix;

import dev.tappet.api.io.ScriptPaths;
import dev.tappet.api.system.ProcessService.Launch;
import dev.tappet.api.system.ProcessService.Pipe;
import dev.tappet.api.system.SystemException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Starts programs with Java's own means, and opens documents with freedesktop.org's.
 *
 * @param workingDirectory that of whoever asks, which need not be the child's
 */
record Launcher(Map<String, String> environment, Path workingDirectory, Consumer<String> warnings) {
    private static final Pattern URL = Pattern.compile("(?s)[A-Za-z][A-Za-z0-9+.-]+:.+");

    Process start(Launch launch) throws SystemException {
        if (launch.logon() != null) {
            throw new SystemException(SystemException.NOT_SUPPORTED, "only Windows starts a program as another user");
        }
        return start(programs(launch.directory()).parse(launch.commandLine()), launch.directory(), launch.pipes());
    }

    Process open(String file, String parameters, Path directory, String verb) throws SystemException {
        return start(
                opener(file.replaceFirst("(?s)^\"(.*)\"$", "$1"), parameters, directory, verb), directory, Set.of());
    }

    private Programs programs(Path directory) {
        return new Programs(
                environment.getOrDefault("PATH", environment.getOrDefault("Path", "")), workingDirectory, directory);
    }

    private Process start(Optional<List<String>> command, Path directory, Set<Pipe> pipes) throws SystemException {
        if (command.isEmpty()) {
            throw new SystemException(SystemException.NOT_FOUND, "there is no such program or document");
        }
        try {
            ProcessBuilder builder = new ProcessBuilder(command.get())
                    .directory(directory.toFile())
                    .redirectErrorStream(pipes.contains(Pipe.ERRORS_AS_OUTPUT))
                    .redirectOutput(pipeIf(pipes.contains(Pipe.OUTPUT)))
                    .redirectError(pipeIf(pipes.contains(Pipe.ERRORS)));
            builder.environment().clear();
            builder.environment().putAll(environment);
            return builder.start();
        } catch (IOException | IllegalArgumentException e) {
            warnings.accept(String.valueOf(e.getMessage()));
            throw new SystemException(SystemException.ACCESS_DENIED, String.valueOf(e.getMessage()));
        }
    }

    private Optional<List<String>> opener(String file, String parameters, Path directory, String verb) {
        Programs programs = programs(directory);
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
            case "open", "edit", "explore" -> PosixHost.OPENER;
            case "print" -> "lp";
            default -> "";
        };
        Optional<Path> found = helper.isEmpty() ? Optional.empty() : programs.find(helper);
        if (found.isEmpty()) {
            warnings.accept(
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

    private static ProcessBuilder.Redirect pipeIf(boolean wanted) {
        return wanted ? ProcessBuilder.Redirect.PIPE : ProcessBuilder.Redirect.DISCARD;
    }
}
