package dev.tappet.platform.posix;

import dev.tappet.api.host.CommandLines;
import dev.tappet.api.io.ScriptPaths;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns what a script wrote into a program and its arguments. */
final class Programs {

    private static final Pattern SHELL_SWITCH =
            Pattern.compile("(?is)\\s*(?:/[adqsu]\\s+|/[efv]:o(?:n|ff)\\s+)*/[ck](?:\\s+|(?=\")|$)(.*)");
    private static final Set<String> SHELLS = Set.of("/bin/sh", "cmd", "cmd.exe", "%comspec%");
    private static final Pattern NUL_DEVICE = Pattern.compile("(?i)(>\\s*)nul(?![\\w./-])");
    private static final Pattern PATH_IN_COMMAND =
            Pattern.compile("(?<=\")/[^\"]*(?=\")|(?<=^|[\\s<>=])/[^\\s\"'<>|&;]*+(?<!\\\\)");

    private final String searchPath;
    private final Path workingDirectory;
    private final Path directory;

    /** For a child that is to start in {@code directory}. */
    Programs(String searchPath, Path workingDirectory, Path directory) {
        this.searchPath = searchPath;
        this.workingDirectory = workingDirectory;
        this.directory = directory;
    }

    Optional<List<String>> parse(String commandLine) {
        return CommandLines.findProgram(commandLine, this::command);
    }

    /** Empty if there is no such program. */
    Optional<List<String>> command(String program, String parameters) {
        if (SHELLS.contains(program.toLowerCase(Locale.ROOT))) {
            Matcher shell = SHELL_SWITCH.matcher(parameters);
            if (shell.matches()) {
                return Optional.of(List.of("/bin/sh", "-c", shellCommand(shell.group(1))));
            }
        }
        Stream<String> arguments = CommandLines.split(parameters).stream().map(Programs::withSlashes);
        return find(program)
                .map(path ->
                        Stream.concat(Stream.of(path.toString()), arguments).toList());
    }

    /** Looks along the run's PATH, then in the working folders. {@code .exe} is optional on every system. */
    Optional<Path> find(String program) {
        List<Path> folders = new ArrayList<>();
        if (!program.contains("/") && !program.contains("\\")) {

            Pattern.compile(File.pathSeparator)
                    .splitAsStream(searchPath)
                    .filter(folder -> !folder.isEmpty())
                    .map(folder -> ScriptPaths.resolve(workingDirectory, folder))
                    .filter(Objects::nonNull)
                    .forEach(folders::add);
        }
        folders.add(workingDirectory);
        folders.add(directory);
        return CommandLines.firstProgram(folders, List.of(program, CommandLines.withoutExe(program)));
    }

    private String shellCommand(String text) {
        String command = text.strip();
        // cmd.exe drops quotes around the whole command, unless they are those of a program's name.
        if (command.length() > 1 && command.startsWith("\"") && command.endsWith("\"")) {
            String first = command.substring(1, command.indexOf('"', 1));
            if (first.isEmpty() || find(first).isEmpty()) {
                command = command.substring(1, command.length() - 1);
            }
        }
        command = NUL_DEVICE.matcher(command).replaceAll("$1/dev/null");
        return PATH_IN_COMMAND.matcher(command).replaceAll(path -> Matcher.quoteReplacement(withSlashes(path.group())));
    }

    /** Mends {@code @ScriptDir & "\file"}: a backslash is a separator only after the full path of a real folder. */
    private static String withSlashes(String argument) {
        int backslash = argument.indexOf('\\');
        boolean isPath =
                backslash > 1 && argument.startsWith("/") && new File(argument.substring(0, backslash)).isDirectory();
        return isPath ? argument.replace('\\', '/') : argument;
    }
}
