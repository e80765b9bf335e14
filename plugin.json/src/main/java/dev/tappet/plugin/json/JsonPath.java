package dev.tappet.plugin.json;

import dev.tappet.api.value.Comparison;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * JSONPath as Goessner defined it. Where that evaluates JScript, this knows comparisons of {@code @} paths and literals,
 * joined by {@code &&} and {@code ||}, and {@code (@.length-N)}.
 */
final class JsonPath {
    private static final String QUOTED = "'[^']*'|\"[^\"]*\"";
    private static final Pattern STEP = Pattern.compile("(\\.\\.|\\.)?(?:\\[\\s*(\\??\\((?:" + QUOTED
            + "|[^'\"])*?\\)|(?:" + QUOTED + "|[^\\]'\"])*+)\\s*]|([^.\\[]+))");
    private static final Pattern NAME = Pattern.compile(QUOTED + "|[^,\\s]+");
    private static final Pattern SLICE = Pattern.compile("(-?\\d{1,9})?:(-?\\d{1,9})?(?::([1-9]\\d{0,8})?)?");
    private static final Pattern FROM_THE_END = Pattern.compile("\\(\\s*@\\.length\\s*-\\s*(\\d{1,9})\\s*\\)");
    private static final String OPERAND = "(" + QUOTED + "|[^\\s<>=!&|()]+)";
    private static final Pattern CONDITION =
            Pattern.compile("\\s*(!)?\\s*" + OPERAND + "\\s*(?:([<>]=?|[=!]==?)\\s*" + OPERAND + ")?\\s*(&&|\\|\\||$)");

    private record Match(String path, Object value) {}

    private final String expression;

    JsonPath(String expression) {
        this.expression = expression.strip();
    }

    /** The value of JSON or of a string in single quotes, or {@code null} if {@code source} is neither. */
    static @Nullable Object literal(String source) {
        if (source.matches("'[^']*'")) {
            return source.substring(1, source.length() - 1);
        }
        try {
            return JsObject.of(StrictReader.whole(source));
        } catch (BrokenJson e) {
            return null;
        }
    }

    /** The values that match, or their paths. It throws {@link IllegalArgumentException} for a malformed expression. */
    List<Object> find(Object root, boolean paths) {
        List<Match> matches = List.of(new Match("$", root));
        Matcher step = STEP.matcher(expression);
        for (int next = expression.matches("(?s)[$@].*") ? 1 : 0; next < expression.length(); next = step.end()) {
            if (!step.region(next, expression.length()).lookingAt()) {
                throw new IllegalArgumentException("the path is malformed at position " + (next + 1));
            }
            List<Match> selected = new ArrayList<>();
            for (Match match : matches) {
                String selector = step.group(2) == null ? step.group(3) : step.group(2);
                select(
                        match,
                        step.group(2) == null && !selector.equals("*") ? "'" + selector + "'" : selector,
                        "..".equals(step.group(1)),
                        0,
                        selected);
            }
            matches = selected;
        }
        return matches.stream()
                .map(match -> paths ? match.path() : match.value())
                .toList();
    }

    private void select(Match from, String selector, boolean descending, int depth, List<Match> into) {
        if (!(from.value() instanceof JsObject holder)) {
            return;
        } else if (depth > JsonText.DEEPEST) {
            throw new IllegalArgumentException("the value nests too deep, or holds itself");
        }
        for (Object key : keys(holder, selector)) {
            Match child = child(from, holder, key.toString());
            if (child != null
                    && (!selector.startsWith("?")
                            || holds(selector.substring(2, selector.length() - 1), child.value()))) {
                into.add(child);
            }
        }
        for (Object key : descending ? holder.keys() : List.of()) {
            Match child = child(from, holder, key.toString());
            if (child != null) {
                select(child, selector, true, depth + 1, into);
            }
        }
    }

    private static @Nullable Match child(Match parent, JsObject holder, String key) {
        Object value = holder.child(key);
        return value == null
                ? null
                : new Match(parent.path() + (key.matches("\\d+") ? "[" + key + "]" : "['" + key + "']"), value);
    }

    private static List<Object> keys(JsObject holder, String selector) {
        if (selector.equals("*") || selector.startsWith("?")) {
            return holder.keys();
        }
        int size = holder.values().size();
        List<Object> keys = new ArrayList<>();
        Matcher slice = SLICE.matcher(selector);
        Matcher fromTheEnd = FROM_THE_END.matcher(selector);
        if (slice.matches()) {
            int step = slice.group(3) == null ? 1 : Integer.parseInt(slice.group(3));
            for (int i = bound(slice.group(1), 0, size); i < bound(slice.group(2), size, size); i += step) {
                keys.add(i);
            }
        } else if (fromTheEnd.matches()) {
            keys.add(size - Integer.parseInt(fromTheEnd.group(1)));
        } else if (selector.startsWith("(")) {
            throw needsJScript(selector);
        } else {
            NAME.matcher(selector)
                    .results()
                    .forEach(name -> keys.add(name.group().replaceAll("^['\"]|['\"]$", "")));
        }
        return keys;
    }

    private static int bound(@Nullable String given, int otherwise, int size) {
        int index = given == null ? otherwise : Integer.parseInt(given);
        return Math.max(0, Math.min(size, index < 0 ? size + index : index));
    }

    private static boolean holds(String filter, Object current) {
        Matcher condition = CONDITION.matcher(filter);
        boolean any = false;
        boolean all = true;
        for (int next = 0; next < filter.length(); next = condition.end()) {
            if (!condition.region(next, filter.length()).lookingAt()) {
                throw needsJScript(filter);
            }
            Object left = operand(condition.group(2), current);
            boolean result = condition.group(3) == null
                    ? left instanceof JsObject || Values.toBoolean(left)
                    : compare(left, condition.group(3), operand(condition.group(4), current));
            all &= result == (condition.group(1) == null);
            if (!condition.group(5).equals("&&")) {
                any |= all;
                all = true;
            }
        }
        return any;
    }

    /** What is missing is {@code Default}, which nothing equals. */
    private static Object operand(String source, Object current) {
        if (source.startsWith("@")) {
            List<Object> found = new JsonPath(source).find(current, false);
            return found.isEmpty() ? Keyword.DEFAULT : found.get(0);
        }
        Object value = literal(source);
        if (value == null) {
            throw needsJScript(source);
        }
        return value;
    }

    private static boolean compare(Object left, String operator, Object right) {
        boolean texts = left instanceof String && right instanceof String;
        int order = texts ? left.toString().compareTo(right.toString()) : 0;
        boolean equal = texts ? order == 0 : Comparison.equal(left, right);
        boolean less = texts ? order < 0 : Comparison.less(left, right);
        boolean greater = texts ? order > 0 : Comparison.greater(left, right);
        return switch (operator) {
            case "<" -> less;
            case "<=" -> less || equal;
            case ">" -> greater;
            case ">=" -> greater || equal;
            default -> equal == operator.startsWith("=");
        };
    }

    private static IllegalArgumentException needsJScript(String source) {
        return new IllegalArgumentException(source + " would need JScript, which Tappet does not have");
    }
}
