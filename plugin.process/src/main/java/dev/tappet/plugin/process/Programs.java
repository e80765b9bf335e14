package dev.tappet.plugin.process;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.io.ScriptPaths;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns what a script wrote into a program and its arguments. */
final class Programs {
    static final boolean WINDOWS = File.separatorChar == '\\';

    private static final Pattern SHELL_SWITCH =
            Pattern.compile("(?is)\\s*(?:/[adqsu]\\s+|/[efv]:o(?:n|ff)\\s+)*/[ck](?:\\s+|(?=\")|$)(.*)");
    private static final Set<String> SHELLS = Set.of("/bin/sh", "cmd", "cmd.exe", "%comspec%");
    private static final Pattern NUL_DEVICE = Pattern.compile("(?i)(>\\s*)nul(?![\\w./-])");
    private static final Pattern PATH_IN_COMMAND =
            Pattern.compile("(?<=\")/[^\"]*(?=\")|(?<=^|[\\s<>=])/[^\\s\"'<>|&;]*+(?<!\\\\)");
    private static final int LONGEST_PATH = 4096;

    private final ScriptContext context;
    private final Path directory;

    /** For a child that is to start in {@code directory}. */
    Programs(ScriptContext context, Path directory) {
        this.context = context;
        this.directory = directory;
    }

    Optional<List<String>> parse(String commandLine) {
        return split(commandLine, this::command);
    }

    /** The command line as it is, but with its program's full path, since Windows would not look where this run does. */
    String verbatim(String commandLine) {
        return split(commandLine, (program, rest) -> find(program).map(path -> '"' + path.toString() + '"' + rest))
                .orElse(commandLine);
    }

    /** As in Windows, a program's name without quotes may hold spaces: the shortest start that names one is taken. */
    private static <T> Optional<T> split(String commandLine, BiFunction<String, String, Optional<T>> lookUp) {
        String line = commandLine.strip();
        if (line.startsWith("\"")) {
            int close = line.indexOf('"', 1);
            return close < 0
                    ? lookUp.apply(line.substring(1), "")
                    : lookUp.apply(line.substring(1, close), line.substring(close + 1));
        }
        for (int end = 1; end <= Math.min(line.length(), LONGEST_PATH); end++) {
            if (end == line.length() || line.charAt(end) == ' ' || line.charAt(end) == '\t') {
                Optional<T> found = lookUp.apply(line.substring(0, end), line.substring(end));
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    /** Empty if there is no such program. */
    Optional<List<String>> command(String program, String parameters) {
        if (!WINDOWS && SHELLS.contains(program.toLowerCase(Locale.ROOT))) {
            Matcher shell = SHELL_SWITCH.matcher(parameters);
            if (shell.matches()) {
                return Optional.of(List.of("/bin/sh", "-c", shellCommand(shell.group(1))));
            }
        }
        Stream<String> arguments = CommandLine.split(parameters).stream().map(Programs::withSlashes);
        return find(program)
                .map(path ->
                        Stream.concat(Stream.of(path.toString()), arguments).toList());
    }

    /** Looks along the run's PATH, then in the working folders. {@code .exe} is optional on every system. */
    Optional<Path> find(String program) {
        List<Path> folders = new ArrayList<>();
        if (!program.contains("/") && !program.contains("\\")) {
            String searchPath = Objects.requireNonNullElse(context.environmentVariable("PATH"), "");
            Pattern.compile(File.pathSeparator)
                    .splitAsStream(searchPath)
                    .filter(folder -> !folder.isEmpty())
                    .map(context::resolve)
                    .filter(Objects::nonNull)
                    .forEach(folders::add);
        }
        folders.add(context.workingDirectory());
        folders.add(directory);
        for (String name : WINDOWS ? List.of(program + ".exe", program) : List.of(program, withoutExe(program))) {
            for (Path folder : folders) {
                Path file = ScriptPaths.resolve(folder, name);
                if (file != null && Files.isRegularFile(file) && Files.isExecutable(file)) {
                    return Optional.of(file);
                }
            }
        }
        return Optional.empty();
    }

    static String withoutExe(String name) {
        int stem = name.length() - ".exe".length();
        return name.regionMatches(true, stem, ".exe", 0, ".exe".length()) ? name.substring(0, stem) : name;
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
        boolean isPath = !WINDOWS
                && backslash > 1
                && argument.startsWith("/")
                && new File(argument.substring(0, backslash)).isDirectory();
        return isPath ? argument.replace('\\', '/') : argument;
    }
}
