package dev.tappet.lang.engine;

import dev.tappet.api.value.Container;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.ScriptMap;
import dev.tappet.api.value.ScriptObject;
import dev.tappet.api.value.Secret;
import dev.tappet.api.value.Values;
import java.util.Objects;

/** Shows the value of a typed expression, including those that AutoIt has no text for. */
final class ValuePrinter {
    private final StringBuilder text = new StringBuilder();

    private ValuePrinter() {}

    /** A string stands bare, so that a shell can use it, except within an array or a map. */
    static String print(Object value) {
        if (value instanceof String string) {
            return string;
        }
        ValuePrinter printer = new ValuePrinter();
        printer.value(value);
        return printer.text.toString();
    }

    private void value(Object value) {
        if (value instanceof Container container) {
            container(container);
        } else if (value instanceof String string) {
            text.append('"').append(string.replace("\"", "\"\"")).append('"');
        } else if (value instanceof ScriptFunction function) {
            text.append(function.name());
        } else if (value instanceof ScriptObject object && !(value instanceof Secret)) {
            text.append('<').append(object.typeName()).append('>');
        } else {
            text.append(value == Keyword.NULL ? "Null" : Values.toText(value));
        }
    }

    private void container(Container container) {
        if (container instanceof ScriptArray array) {
            row(array, 0, 0);
            return;
        }
        ScriptMap map = (ScriptMap) container;
        String separator = "";
        text.append('{');
        for (Object key : map.keys()) {
            text.append(separator);
            value(key);
            text.append(": ");
            value(Objects.requireNonNull(map.get(key)));
            separator = ", ";
        }
        text.append('}');
    }

    private void row(ScriptArray array, int dimension, int outer) {
        text.append('[');
        for (int i = 0; dimension < array.dimensions() && i < array.bound(dimension); i++) {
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
