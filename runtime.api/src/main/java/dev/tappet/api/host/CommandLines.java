package dev.tappet.api.host;

import dev.tappet.api.io.ScriptPaths;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Command lines as scripts write them, which is as on Windows. */
public final class CommandLines {
    private static final int LONGEST_PATH = 4096;

    private CommandLines() {}

    /** Splits as a C runtime does: quotes group, {@code \"} and a doubled quote within quotes give a quote, and other backslashes are text. */
    public static List<String> split(String line) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean inWord = false;
        boolean quoted = false;
        int backslashes = 0;
        int at = 0;
        while (at < line.length()) {
            char c = line.charAt(at++);
            if (c == '"') {
                word.setLength(word.length() - (backslashes + 1) / 2);
                if (backslashes % 2 == 1) {
                    word.append('"');
                } else if (quoted && line.startsWith("\"", at)) {
                    word.append('"');
                    at++;
                } else {
                    quoted = !quoted;
                }
                inWord = true;
            } else if (quoted || (c != ' ' && c != '\t')) {
                word.append(c);
                inWord = true;
            } else if (inWord) {
                words.add(word.toString());
                word.setLength(0);
                inWord = false;
            }
            backslashes = c == '\\' ? backslashes + 1 : 0;
        }
        if (inWord) {
            words.add(word.toString());
        }
        return words;
    }

    /**
     * Finds the program at the start of a line. A name without quotes may hold spaces: the shortest start that names one is
     * taken.
     *
     * @param lookUp gets a name to try, and the rest of the line
     */
    public static <T> Optional<T> findProgram(String commandLine, BiFunction<String, String, Optional<T>> lookUp) {
        String line = commandLine.stripLeading();
        if (line.startsWith("\"")) {
            int close = line.indexOf('"', 1);
            return close < 0
                    ? lookUp.apply(line.substring(1).strip(), "")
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

    /** The first executable file in any of the folders that has the first name, or else the next name. */
    public static Optional<Path> firstProgram(List<Path> folders, List<String> names) {
        for (String name : names) {
            for (Path folder : folders) {
                Path file = ScriptPaths.resolve(folder, name);
                if (file != null && Files.isRegularFile(file) && Files.isExecutable(file)) {
                    return Optional.of(file);
                }
            }
        }
        return Optional.empty();
    }

    /** The ending is optional on every system. */
    public static String withoutExe(String name) {
        int stem = name.length() - ".exe".length();
        return name.regionMatches(true, stem, ".exe", 0, ".exe".length()) ? name.substring(0, stem) : name;
    }
}
