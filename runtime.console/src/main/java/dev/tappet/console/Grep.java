package dev.tappet.console;

import dev.tappet.core.command.UsageException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** {@code grep [-i] [-v] [-F] PATTERN [FILE...]}. */
record Grep(Pattern pattern, boolean inverted, List<String> files) {
    static Grep of(List<String> arguments) {
        List<String> rest = new ArrayList<>(arguments);
        StringBuilder options = new StringBuilder();
        while (!rest.isEmpty() && rest.get(0).matches("-[ivFE]+")) {
            options.append(rest.remove(0));
        }
        if (rest.isEmpty() || (rest.size() > 1 && rest.get(0).startsWith("-"))) {
            throw new UsageException("grep takes -i, -v and -F, a regular expression, and then files");
        }
        int flags = (options.indexOf("i") < 0 ? 0 : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                | (options.indexOf("F") < 0 ? 0 : Pattern.LITERAL);
        try {
            return new Grep(Pattern.compile(rest.remove(0), flags), options.indexOf("v") >= 0, rest);
        } catch (PatternSyntaxException e) {
            throw new UsageException(
                    "grep cannot read " + e.getPattern() + ": " + e.getDescription() + "; -F takes it as it stands");
        }
    }

    /** Prints the lines that it wants, each after a prefix, and tells whether there were any. */
    boolean filter(String lines, String prefix, PrintStream out) {
        List<String> wanted = lines.lines()
                .filter(line -> pattern.matcher(line).find() != inverted)
                .toList();
        wanted.forEach(line -> out.print(prefix + line + "\n"));
        return !wanted.isEmpty();
    }
}
