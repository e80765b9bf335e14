package dev.tappet.api.tool;

import dev.tappet.api.value.Binary;
import dev.tappet.api.value.Container;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.ScriptMap;
import dev.tappet.api.value.ScriptObject;
import dev.tappet.api.value.Secret;
import dev.tappet.api.value.Values;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Shows values to people, including those that AutoIt has no text for. */
public final class ValuePrinter {
    private final StringBuilder text = new StringBuilder();
    private final int longest;
    private final UnaryOperator<String> mask;

    private ValuePrinter(int longest, UnaryOperator<String> mask) {
        this.mask = mask;
        this.longest = longest;
    }

    /** All of a value. A string stands bare, so that a shell can use it, except within an array or a map. */
    public static String print(Object value) {
        if (value instanceof String string) {
            return string;
        }
        ValuePrinter printer = new ValuePrinter(Integer.MAX_VALUE, UnaryOperator.identity());
        printer.value(value);
        return printer.text.toString();
    }

    /** A value on one line, as a script would write it. After about {@code longest} characters it ends in "...". */
    public static String brief(Object value, int longest) {
        return brief(value, longest, UnaryOperator.identity());
    }

    /** The same, where each string first passes through {@code mask}, since a secret could not be found once it is quoted or cut. */
    public static String brief(Object value, int longest, UnaryOperator<String> mask) {
        ValuePrinter printer = new ValuePrinter(longest, mask);
        printer.value(value);
        return printer.isFull() ? printer.text.substring(0, longest) + "..." : printer.text.toString();
    }

    /** What a script writes to reach the element at a position, such as {@code [2][0]}. */
    public static String subscripts(ScriptArray array, int position) {
        StringBuilder subscripts = new StringBuilder();
        int rest = position;
        for (int dimension = array.dimensions() - 1; dimension >= 0; dimension--) {
            subscripts.insert(0, "[" + rest % array.bound(dimension) + "]");
            rest /= array.bound(dimension);
        }
        return subscripts.toString();
    }

    private boolean isFull() {
        return text.length() > longest;
    }

    private void value(Object value) {
        if (value instanceof Container container) {
            container(container);
        } else if (value instanceof String string) {
            string(mask.apply(string));
        } else if (value instanceof ScriptFunction function) {
            text.append(function.name());
        } else if (value instanceof ScriptObject object && !(value instanceof Secret)) {
            text.append('<').append(object.typeName()).append('>');
        } else if (value instanceof Binary bytes && bytes.length() > longest) {
            text.append(bytes.slice(0, longest));
        } else {
            text.append(value == Keyword.NULL ? "Null" : Values.toText(value));
        }
    }

    private void string(String string) {
        String quoted =
                '"' + string.substring(0, Math.min(string.length(), longest)).replace("\"", "\"\"") + '"';
        if (longest == Integer.MAX_VALUE) {
            text.append(quoted);
            return;
        }
        text.append(Pattern.compile("[\\x00-\\x1F]+")
                .matcher(quoted)
                .replaceAll(controls -> "\" & " + spelled(controls.group()) + " & \"")
                .replaceAll("^\"\" & (?=@|Chr)|(?<=[FRB)]) & \"\"$", ""));
    }

    private static String spelled(String controls) {
        return controls.chars()
                .mapToObj(unit -> switch (unit) {
                    case '\r' -> "@CR";
                    case '\n' -> "@LF";
                    case '\t' -> "@TAB";
                    default -> "Chr(" + unit + ")";
                })
                .collect(Collectors.joining(" & "))
                .replace("@CR & @LF", "@CRLF");
    }

    private void container(Container container) {
        if (container instanceof ScriptArray array) {
            row(array, 0, 0);
            return;
        }
        ScriptMap map = (ScriptMap) container;
        List<Object> keys = map.keys();
        text.append('{');
        for (int i = 0; i < keys.size() && !isFull(); i++) {
            text.append(i == 0 ? "" : ", ");
            value(keys.get(i));
            text.append(": ");
            value(Objects.requireNonNull(map.get(keys.get(i))));
        }
        text.append('}');
    }

    private void row(ScriptArray array, int dimension, int outer) {
        text.append('[');
        for (int i = 0; dimension < array.dimensions() && i < array.bound(dimension) && !isFull(); i++) {
            text.append(i == 0 ? "" : ", ");
            int position = outer * array.bound(dimension) + i;
            if (dimension == array.dimensions() - 1) {
                value(array.get(position));
            } else {
                row(array, dimension + 1, position);
            }
        }
        text.append(']');
    }
}
