package dev.tappet.plugin.json;

import dev.tappet.api.ScriptError;
import dev.tappet.api.value.Binary;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Secret;
import dev.tappet.api.value.Values;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/** Writes standard JSON. The dictionary family's writer changes how strings, bytes and grids come out. */
class JsonWriter {
    /**
     * How the items of an array or an object are set out.
     *
     * @param separator between items, before any line break
     * @param lineBreak after the opening bracket, after each separator and before the closing bracket; or empty
     */
    record Spacing(String separator, String lineBreak, String indent) {
        static final Spacing NONE = new Spacing(",", "", "");
    }

    final StringBuilder out = new StringBuilder();

    private final Spacing arrays;
    private final Spacing objects;
    private final String colon;
    private int depth;
    private int level;

    JsonWriter(Spacing arrays, Spacing objects, String colon) {
        this.arrays = arrays;
        this.objects = objects;
        this.colon = colon;
    }

    static String compact(Object value) {
        return new JsonWriter(Spacing.NONE, Spacing.NONE, ":").write(value);
    }

    final String write(Object value) {
        try {
            value(value);
        } catch (ScriptError e) {
            // Java records only the innermost frames, and from that depth they would not reach the script's line.
            e.fillInStackTrace();
            throw e;
        }
        return out.toString();
    }

    void string(String text) {
        JsonText.quote(text, out);
    }

    void bytes(Binary bytes) {
        string(Base64.getEncoder().withoutPadding().encodeToString(bytes.toByteArray()));
    }

    /** An array of several dimensions, as arrays within arrays. */
    void grid(ScriptArray array) {
        List<Object> items = array.asList();
        for (int dimension = array.dimensions() - 1; dimension > 0; dimension--) {
            int length = array.bound(dimension);
            int count = 1;
            for (int outer = 0; outer < dimension; outer++) {
                count *= array.bound(outer);
            }
            List<Object> rows = new ArrayList<>();
            for (int row = 0; row < count; row++) {
                rows.add(ScriptArray.copyOf(items.subList(row * length, (row + 1) * length)));
            }
            items = rows;
        }
        items("[]", arrays, List.of(), items);
    }

    private void value(Object value) {
        Keyed keyed = value instanceof String || value instanceof Number ? null : Keyed.of(value);
        if (value instanceof String || value instanceof Pointer || value instanceof Secret) {
            string(value.toString());
        } else if (value instanceof Number number) {
            out.append(Numbers.text(number));
        } else if (value instanceof Boolean) {
            out.append(value);
        } else if (value instanceof Binary bytes) {
            bytes(bytes);
        } else if (value instanceof ScriptArray array && array.dimensions() > 1) {
            grid(array);
        } else if (value instanceof ScriptArray array) {
            items("[]", arrays, List.of(), array.asList());
        } else if (keyed != null) {
            items("{}", objects, keyed.keys(), keyed.values());
        } else if (value instanceof JsObject list) {
            items("[]", arrays, List.of(), list.values());
        } else {
            out.append("null");
        }
    }

    private void items(String brackets, Spacing spacing, List<Object> keys, List<Object> values) {
        if (++depth > JsonText.DEEPEST) {
            throw new ScriptError("a value that nests more than " + JsonText.DEEPEST
                    + " deep, or holds itself, cannot be written as JSON");
        }
        int step = spacing.lineBreak().isEmpty() ? 0 : 1;
        out.append(brackets.charAt(0));
        level += step;
        for (int i = 0; i < values.size(); i++) {
            out.append(i == 0 ? "" : spacing.separator());
            newLine(spacing);
            if (!keys.isEmpty()) {
                string(Values.toText(keys.get(i)));
                out.append(colon);
            }
            value(values.get(i));
        }
        level -= step;
        if (!values.isEmpty()) {
            newLine(spacing);
        }
        out.append(brackets.charAt(1));
        depth--;
    }

    private void newLine(Spacing spacing) {
        if (!spacing.lineBreak().isEmpty()) {
            out.append(spacing.lineBreak()).append(spacing.indent().repeat(level));
        }
    }
}
