package dev.tappet.console;

import dev.tappet.core.command.UsageException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A typed line, taken apart: {@code COMMAND [| grep ...]... [> FILE] [&]}. An operator counts only outside quotes, and
 * with a space before it.
 *
 * @param filters the words after each {@code grep}
 * @param files by operator: {@code <}, {@code >}, {@code >>}, {@code 2>} or {@code 2>>}
 */
record CommandLine(String command, List<List<String>> filters, Map<String, String> files, boolean inBackground) {
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"|'[^']*'");
    private static final Pattern REDIRECTION = Pattern.compile("\\s(2?>>?|<)\\s*(\"_*\"|'_*'|[^\\s\"'<>|]+|&1)\\s*$");
    private static final Pattern FILTER = Pattern.compile("\\s\\|\\s*grep(\\s[^|]*)?$");
    /** After {@code eval}, anything else that follows {@code >} is a comparison. */
    private static final Pattern FILE_NAME = Pattern.compile("(?![$@\\d-])[^()]*[./\\\\][^()]*");

    static CommandLine of(String line) {
        boolean inBackground = line.endsWith("&") && !line.endsWith("&&");
        String rest = (inBackground ? line.substring(0, line.length() - 1) : line).strip();
        Map<String, String> files = new LinkedHashMap<>();
        List<List<String>> filters = new ArrayList<>();
        for (Matcher last = find(REDIRECTION, rest); last.find(); last = find(REDIRECTION, rest)) {
            String file = rest.substring(last.start(2), last.end(2));
            boolean isCode = rest.startsWith("eval ")
                    && !find(FILTER, rest.substring(0, last.start())).find();
            if (isCode
                    && !last.group(1).endsWith(">>")
                    && (QUOTED.matcher(file).matches()
                            || !FILE_NAME.matcher(file).matches())) {
                break;
            }
            files.putIfAbsent(last.group(1), Words.of(file).get(0));
            rest = rest.substring(0, last.start()).strip();
        }
        for (Matcher last = find(FILTER, rest); last.find(); last = find(FILTER, rest)) {
            List<String> words =
                    Words.of(rest.substring(rest.indexOf('|', last.start()) + 1).strip());
            filters.add(0, words.subList(1, words.size()));
            rest = rest.substring(0, last.start()).strip();
        }
        return new CommandLine(rest, filters, files, inBackground);
    }

    String name() {
        return command.split("\\s+", 2)[0];
    }

    /** What follows the name, as it was typed. */
    String rest() {
        return command.substring(name().length()).strip();
    }

    /** The words that follow the name. */
    List<String> arguments() {
        if (find(Pattern.compile("\\s\\|(\\s|$)"), command).find()) {
            throw new UsageException("only grep can follow |; to pass the character on, put it in quotes");
        }
        return rest().isEmpty() ? List.of() : Words.of(rest());
    }

    /** Matches in a copy of the text in which all that is quoted has been blanked out. */
    private static Matcher find(Pattern pattern, String text) {
        return pattern.matcher(QUOTED.matcher(text).replaceAll(quoted -> {
            String mark = quoted.group().substring(0, 1);
            return mark + "_".repeat(quoted.group().length() - 2) + mark;
        }));
    }
}
