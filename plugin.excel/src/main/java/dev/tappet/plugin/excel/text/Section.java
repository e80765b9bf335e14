package dev.tappet.plugin.excel.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One of the parts that semicolons divide a number format into.
 *
 * @param comparison such as {@code >=}, or empty if it has no condition
 */
record Section(List<Token> tokens, String comparison, double bound) {
    private static final Pattern TOKEN = Pattern.compile("(?is)\"(?<quoted>[^\"]*)\"?|\\\\(?<escaped>.)|_.|\\*."
            + "|\\[(?<comparison><>|[<>]=?|=) *(?<bound>[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?)]"
            + "|\\[\\$(?<currency>[^-\\]]*)[^]]*]"
            + "|(?<date>\\[(?:h+|m+|s+)]|am/pm|a/p|y+|m+|d+|h+|s+|e+(?![-+]))|\\[[^]]*]"
            + "|(?<code>general|e[-+]|[0#?.,%/@])|.");

    /** @param code a letter for a part of a date, {@code g} for General, a sign such as {@code #}, or 0 for plain text */
    record Token(char code, String text) {
        boolean isDigit() {
            return code == '0' || code == '#' || code == '?';
        }

        boolean isOfDate() {
            return "ymdhsa[".indexOf(code) >= 0;
        }
    }

    static Section of(String code) {
        return split(code).get(0);
    }

    static List<Section> split(String format) {
        List<Section> sections = new ArrayList<>();
        List<Token> tokens = new ArrayList<>();
        String comparison = "";
        double bound = 0;
        for (Matcher match = TOKEN.matcher(format); match.find(); ) {
            if (match.group().equals(";")) {
                sections.add(new Section(tokens, comparison, bound));
                tokens = new ArrayList<>();
                comparison = "";
            } else if (match.group("comparison") != null) {
                comparison = match.group("comparison");
                bound = Double.parseDouble(match.group("bound"));
            } else {
                tokens.add(token(match));
            }
        }
        sections.add(new Section(tokens, comparison, bound));
        return sections;
    }

    boolean has(char code) {
        return tokens.stream().anyMatch(token -> token.code() == code);
    }

    boolean isDate() {
        return tokens.stream().anyMatch(Token::isOfDate);
    }

    Section onlyIf(String sign) {
        return comparison.isEmpty() ? new Section(tokens, sign, 0) : this;
    }

    boolean accepts(double number) {
        return comparison.isEmpty() || comparison.contains(number == bound ? "=" : number < bound ? "<" : ">");
    }

    private static Token token(Matcher match) {
        String text = match.group();
        String lower = text.toLowerCase(Locale.ROOT);
        if (match.group("date") != null) {
            return lower.startsWith("e") ? new Token('y', "yyyy") : new Token(lower.charAt(0), text);
        } else if (match.group("code") != null) {
            return new Token(lower.charAt(0), text);
        }
        for (String group : List.of("quoted", "escaped", "currency")) {
            if (match.group(group) != null) {
                return new Token('\0', match.group(group));
            }
        }
        // What is left is a space as wide as a character, a fill, a colour, or a character that means itself.
        boolean isCode = text.length() > 1 && "_*[".indexOf(text.charAt(0)) >= 0;
        return new Token('\0', !isCode ? text : text.startsWith("_") ? " " : "");
    }
}
