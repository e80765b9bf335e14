package dev.tappet.plugin.jq;

import dev.tappet.api.text.NumberText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** jq's command-line options, written as on Windows. */
final class Options {
    private static final Pattern WORD = Pattern.compile("(?:\\\\\"|[^\\s\"]|\"(?:\\\\\"|[^\"])*+\"?)++");
    private static final int DEEPEST_INDENT = 7;

    private final Set<Flag> flags = EnumSet.noneOf(Flag.class);
    private final List<Variable> variables = new ArrayList<>();
    private String indent = "  ";
    private @Nullable String filterFile;

    /** An option with no value. */
    enum Flag {
        RAW_OUTPUT('r', "raw-output"),
        JOIN_OUTPUT('j', "join-output"),
        ASCII_OUTPUT('a', "ascii-output"),
        COMPACT('c', "compact-output"),
        SORT_KEYS('S', "sort-keys"),
        MONOCHROME('M', "monochrome-output"),
        NULL_INPUT('n', "null-input"),
        RAW_INPUT('R', "raw-input"),
        SLURP('s', "slurp"),
        EXIT_STATUS('e', "exit-status"),
        FROM_FILE('f', "from-file");

        private final char letter;
        private final String word;

        Flag(char letter, String word) {
            this.letter = letter;
            this.word = word;
        }
    }

    /** {@code kind} is the option: arg, argjson, rawfile or slurpfile. */
    record Variable(String kind, String name, String text) {}

    Options(String commandLine) throws JqFailure {
        Deque<String> words = new ArrayDeque<>();
        Matcher word = WORD.matcher(commandLine);
        while (word.find()) {
            words.add(word.group().replaceAll("\\\\(\")|\"", "$1"));
        }
        while (!words.isEmpty()) {
            take(words.remove(), words);
        }
    }

    boolean has(Flag flag) {
        return flags.contains(flag);
    }

    List<Variable> variables() {
        return variables;
    }

    /** Empty for output on one line. */
    String indent() {
        return has(Flag.COMPACT) ? "" : indent;
    }

    @Nullable
    String filterFile() {
        return filterFile;
    }

    private void take(String option, Deque<String> rest) throws JqFailure {
        switch (option) {
            case "--tab" -> indent = "\t";
            case "--indent" -> indent = spaces(NumberText.parseInt(value(option, rest)));
            case "--arg", "--argjson", "--rawfile", "--slurpfile" ->
                variables.add(new Variable(option.substring(2), value(option, rest), value(option, rest)));
            default -> {
                if (option.matches("-[a-zA-Z]+")) {
                    for (int i = 1; i < option.length(); i++) {
                        flags.add(flag("-" + option.charAt(i)));
                    }
                } else if (has(Flag.FROM_FILE) && filterFile == null && !option.startsWith("-")) {
                    filterFile = option;
                } else {
                    flags.add(flag(option));
                }
            }
        }
    }

    private static Flag flag(String option) throws JqFailure {
        for (Flag flag : Flag.values()) {
            if (option.equals("-" + flag.letter) || option.equals("--" + flag.word)) {
                return flag;
            }
        }
        throw new JqFailure(JqFailure.USAGE, "jq: the option " + option + " is not supported");
    }

    private static String spaces(int count) throws JqFailure {
        if (count < 0 || count > DEEPEST_INDENT) {
            throw new JqFailure(JqFailure.USAGE, "jq: --indent takes a number from 0 to 7");
        }
        return " ".repeat(count);
    }

    private static String value(String option, Deque<String> rest) throws JqFailure {
        if (rest.isEmpty()) {
            throw new JqFailure(JqFailure.USAGE, "jq: " + option + " lacks a value");
        }
        return rest.remove();
    }
}
