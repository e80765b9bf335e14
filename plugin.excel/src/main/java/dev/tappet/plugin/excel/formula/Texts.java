package dev.tappet.plugin.excel.formula;

import static dev.tappet.plugin.excel.formula.Library.valid;

import dev.tappet.api.text.Ansi;
import dev.tappet.plugin.excel.grid.ErrorValue;
import dev.tappet.plugin.excel.text.NumberFormat;
import dev.tappet.plugin.excel.text.Numerals;
import dev.tappet.plugin.excel.text.Wildcards;
import java.math.RoundingMode;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Functions of text. */
final class Texts {
    private static final Pattern WORD = Pattern.compile("\\p{L}+");
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|[\\\\_*].");
    /** A file keeps the format of {@code TEXT} in the language that it was typed in, such as TT.MM.JJJJ or 0,00. */
    private static final Pattern FOREIGN_FORMAT = Pattern.compile(
            "(?iu)(?<!\\p{L})([jtagbråvкгдмч])\\1+(?!\\p{L})|jjjj|aaaa|#\\.##0|(?<![#0,])0+,00?(?![0#.])|\\[(?:DBNum|\\$-(?!409]|x-|F[48]00|en-))");

    private static final int MOST_DECIMALS = 127;

    private Texts() {}

    static void define(Library library) {
        library.add("LEN", "v", a -> a.text(0).length());
        library.add("LEFT", "v|v", a -> part(a.text(0), 0, a.count() > 1 ? size(a, 1) : 1));
        library.add(
                "RIGHT",
                "v|v",
                a -> a.text(0).substring(Math.max(0, a.text(0).length() - (a.count() > 1 ? size(a, 1) : 1))));
        library.add("MID", "vvv", a -> part(a.text(0), position(a, 1), size(a, 2)));
        library.add(
                "REPLACE",
                "vvvv",
                a -> part(a.text(0), 0, position(a, 1))
                        + a.text(3)
                        + part(a.text(0), (long) position(a, 1) + size(a, 2), Integer.MAX_VALUE));
        library.add("UPPER", "v", a -> mapped(a.text(0), Character::toUpperCase));
        library.add("LOWER", "v", a -> mapped(a.text(0), Character::toLowerCase));
        library.add(
                "PROPER",
                "v",
                a -> WORD.matcher(a.text(0))
                        .replaceAll(word -> mapped(word.group().substring(0, 1), Character::toUpperCase)
                                + mapped(word.group().substring(1), Character::toLowerCase)));
        library.add("TRIM", "v", a -> a.text(0).replaceAll(" +", " ").replaceAll("^ | \\z", ""));
        library.add("CLEAN", "v", a -> a.text(0).replaceAll("[\\x00-\\x1F\\x81\\x8D\\x8F\\x90\\x9D]", ""));
        library.add("EXACT", "vv", a -> a.text(0).equals(a.text(1)));
        library.add(
                "REPT",
                "vv",
                a -> (long) a.text(0).length() * size(a, 1) > Coercion.LONGEST_TEXT
                        ? ErrorValue.VALUE
                        : a.text(0).repeat(size(a, 1)));
        library.add("FIND", "vv|v", a -> find(a, Pattern.compile(a.text(0), Pattern.LITERAL)));
        library.add("SEARCH", "vv|v", a -> find(a, Wildcards.compile(a.text(0), false)));
        library.add("SUBSTITUTE", "vvv|v", Texts::substitute);
        library.add(
                "CONCATENATE",
                "v*",
                a -> IntStream.range(0, a.count()).mapToObj(a::text).collect(Collectors.joining()));
        library.add("CONCAT", "r*", a -> String.join("", texts(a, 0, a.count(), true)));
        library.add("TEXTJOIN", "rvr*", a -> {
            List<String> separators = texts(a, 0, 1, false);
            List<String> parts = texts(a, 2, a.count(), !a.has(1) || a.truth(1));
            return IntStream.range(0, parts.size())
                    .mapToObj(i -> (i == 0 || separators.isEmpty() ? "" : separators.get((i - 1) % separators.size()))
                            + parts.get(i))
                    .collect(Collectors.joining());
        });
        library.add("TEXTBEFORE", "vr|vvvl", a -> beside(a, true));
        library.add("TEXTAFTER", "vr|vvvl", a -> beside(a, false));
        library.add("TEXTSPLIT", "vr|rvvv", a -> {
            List<List<String>> rows = split(a.text(0), a, 2).stream()
                    .map(line -> split(line, a, 1))
                    .toList();
            return Matrix.of(
                    rows.size(),
                    rows.stream().mapToInt(List::size).max().orElse(0),
                    (row, column) -> column < rows.get(row).size()
                            ? rows.get(row).get(column)
                            : a.has(5) ? a.get(5) : ErrorValue.NA);
        });
        library.add(
                "ENCODEURL",
                "v",
                a -> URLEncoder.encode(a.text(0), StandardCharsets.UTF_8)
                        .replace("+", "%20")
                        .replace("*", "%2A"));
        defineConversions(library);
    }

    private static void defineConversions(Library library) {
        library.add(
                "CHAR",
                "v",
                a -> a.integer(0) < 1 || a.integer(0) > 255
                        ? ErrorValue.VALUE
                        : Ansi.decode(new byte[] {(byte) a.integer(0)}));
        library.add(
                "CODE",
                "v",
                a -> a.text(0).isEmpty() ? ErrorValue.VALUE : (Object) Byte.toUnsignedInt(Ansi.encode(a.text(0))[0]));
        library.add(
                "UNICHAR",
                "v",
                a -> a.integer(0) < 1 || a.integer(0) > Character.MAX_CODE_POINT
                        ? ErrorValue.VALUE
                        : Character.toString(a.integer(0)));
        library.add(
                "UNICODE",
                "v",
                a -> a.text(0).isEmpty() ? ErrorValue.VALUE : (Object) a.text(0).codePointAt(0));
        library.add("VALUE", "v", a -> a.strictNumber(0));
        library.add("NUMBERVALUE", "v|vv", a -> {
            String point = a.has(1) ? part(a.text(1), 0, 1) : ".";
            String group = a.has(2) ? part(a.text(2), 0, 1) : point.equals(",") ? "." : ",";
            String text = a.text(0).replaceAll("\\s", "");
            valid(!point.isEmpty()
                    && !point.equals(group)
                    && (group.isEmpty() || !text.contains(point) || text.lastIndexOf(group) < text.indexOf(point)));
            String digits = text.replace(group, "").replace(point, ".").replaceFirst("%+$", "");
            int percents = text.length() - text.replaceFirst("%+$", "").length();
            return text.isEmpty() ? 0 : Coercion.number(digits, a.dates()) / Math.pow(100, percents);
        });
        library.add("TEXT", "vv", a -> {
            Object value = a.value(0) instanceof String text
                    ? Objects.requireNonNullElse(Numerals.parse(text, a.dates()), text)
                    : a.value(0);
            valid(!(a.value(1) instanceof Boolean));
            if (FOREIGN_FORMAT
                    .matcher(LITERAL.matcher(a.text(1)).replaceAll(" "))
                    .find()) {
                throw Refusal.unsupported("TEXT with " + a.text(1) + ", a format of another language,");
            }
            return formatted(value instanceof Blank ? (Object) 0.0 : value, a.text(1), a);
        });
        library.add("FIXED", "v|vv", a -> rounded(a, a.truth(2, false) ? "0%s" : "#,##0%s"));
        library.add("DOLLAR", "v|v", a -> rounded(a, "$#,##0%1$s;($#,##0%1$s)"));
    }

    private static Object rounded(Arguments a, String format) {
        double number = a.number(0);
        int decimals = a.count() > 1 ? a.integer(1) : 2;
        valid(decimals <= MOST_DECIMALS);
        return formatted(
                Maths.round(number, decimals, RoundingMode.HALF_UP),
                format.formatted(decimals > 0 ? "." + "0".repeat(decimals) : ""),
                a);
    }

    private static Object formatted(Object value, String format, Arguments a) {
        return Objects.requireNonNullElse(new NumberFormat(format).show(value, a.dates()), ErrorValue.VALUE);
    }

    private static int size(Arguments a, int index) {
        valid(a.number(index) >= 0);
        return a.integer(index);
    }

    /** Counted from 0. */
    private static int position(Arguments a, int index) {
        valid(a.number(index) >= 1);
        return a.integer(index) - 1;
    }

    private static String part(String text, long start, int length) {
        return text.substring((int) Math.min(start, text.length()), (int) Math.min(start + length, text.length()));
    }

    /** One character for one, so that ß stays. */
    private static String mapped(String text, IntUnaryOperator change) {
        int[] points = text.codePoints().map(change).toArray();
        return new String(points, 0, points.length);
    }

    private static int find(Arguments a, Pattern pattern) {
        Matcher match = pattern.matcher(a.text(1));
        int start = a.count() > 2 ? position(a, 2) : 0;
        valid(start <= a.text(1).length() && match.find(start));
        return match.start() + 1;
    }

    private static String substitute(Arguments a) {
        String text = a.text(0);
        String old = a.text(1);
        String replacement = a.text(2);
        int passed = a.count() > 3 ? position(a, 3) : -1;
        if (old.isEmpty() || passed < 0) {
            return old.isEmpty() ? text : text.replace(old, replacement);
        }
        int at = text.indexOf(old);
        for (int i = 0; i < passed && at >= 0; i++) {
            at = text.indexOf(old, at + 1);
        }
        return at < 0 ? text : text.substring(0, at) + replacement + text.substring(at + old.length());
    }

    private static List<String> texts(Arguments a, int from, int to, boolean noEmpty) {
        List<String> texts = new ArrayList<>();
        for (int i = from; i < to; i++) {
            if (!noEmpty && !(a.get(i) instanceof Range.Union)) {
                Table table = a.table(i);
                IntStream.range(0, (int) Math.min(table.size(), 1 << 21))
                        .forEach(index -> texts.add(Coercion.text(table.get(index))));
            } else {
                Consumer<Object> add = value -> texts.add(Coercion.text(value));
                a.visit(i, add, add);
            }
        }
        texts.removeIf(text -> noEmpty && text.isEmpty());
        return texts;
    }

    /** Matches any of the texts in an argument. */
    private static Pattern delimiters(Arguments a, int index, boolean anyCase) {
        return Pattern.compile(
                texts(a, index, index + 1, false).stream().map(Pattern::quote).collect(Collectors.joining("|")),
                anyCase ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0);
    }

    private static List<String> split(String text, Arguments a, int index) {
        valid(!a.has(index) || !texts(a, index, index + 1, false).contains(""));
        return Arrays.stream(
                        a.has(index) ? delimiters(a, index, a.truth(4, false)).split(text, -1) : new String[] {text})
                .filter(part -> !part.isEmpty() || !a.truth(3, false))
                .toList();
    }

    private static Object beside(Arguments a, boolean before) {
        String text = a.text(0);
        int instance = a.integer(2, 1);
        valid(instance != 0 && Math.abs(instance) <= Math.max(text.length(), 1));
        List<MatchResult> found =
                delimiters(a, 1, a.truth(3, false)).matcher(text).results().toList();
        if (Math.abs(instance) <= found.size()) {
            MatchResult match = found.get(instance > 0 ? instance - 1 : found.size() + instance);
            return before ? text.substring(0, match.start()) : text.substring(match.end());
        } else if (Math.abs(instance) == found.size() + 1 && a.truth(4, false)) {
            return before == (instance > 0) ? text : "";
        }
        return a.has(5) ? a.get(5) : ErrorValue.NA;
    }
}
