package dev.tappet.plugin.stdlib.debug;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.object.Structs;
import dev.tappet.api.value.Binary;
import dev.tappet.api.value.Container;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptMap;
import dev.tappet.api.value.ScriptObject;
import dev.tappet.api.value.Secret;
import dev.tappet.api.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Describes a value for a debug report. */
final class Dumps {
    private static final int LONGEST_TEXT = 25;

    private Dumps() {}

    /** Such as <code>{String:3}</code> or <code>{Array 2D}</code>. */
    static String type(ScriptContext context, Object value) {
        String detail = "";
        if (value instanceof ScriptArray array) {
            detail = " " + array.dimensions() + "D";
        } else if (value instanceof ScriptMap map) {
            detail = ":" + map.size();
        } else if (value instanceof String text) {
            detail = ":" + text.length();
        } else if (value instanceof Binary bytes) {
            detail = ":" + bytes.length();
        } else if (Structs.isStruct(value)) {
            detail = ":" + Structs.size(context, value);
        }
        return "{" + Values.typeName(value) + detail + "}";
    }

    /** What follows the variable's name. */
    static String content(ScriptContext context, Object value) {
        if (value instanceof ScriptArray array) {
            StringBuilder text = new StringBuilder(bounds(array));
            if (array.size() > 0) {
                appendRows(context, text, array, 0, 0);
            }
            return text.toString();
        }
        return value instanceof NativeStruct struct ? fields(context, struct) : " = " + brief(context, value);
    }

    static String bounds(ScriptArray array) {
        return IntStream.range(0, array.dimensions())
                .mapToObj(i -> "[" + array.bound(i) + "]")
                .collect(Collectors.joining());
    }

    private static void appendRows(
            ScriptContext context, StringBuilder text, ScriptArray array, int dimension, int offset) {
        int below = array.dimensions() - dimension - 1;
        for (int i = 0; i < array.bound(dimension); i++) {
            int index = offset * array.bound(dimension) + i;
            text.append(DebugReport.LINE_END)
                    .append('\t')
                    .append("    ".repeat(dimension))
                    .append('[')
                    .append(i)
                    .append("] ");
            if (below > 1) {
                appendRows(context, text, array, dimension + 1, index);
                continue;
            }
            int columns = below == 1 ? array.bound(dimension + 1) : 1;
            for (int column = 0; column < columns; column++) {
                text.append(brief(context, array.get(index * columns + column))).append('\t');
            }
        }
    }

    private static String fields(ScriptContext context, NativeStruct struct) {
        List<String> types = new ArrayList<>();
        StringBuilder lines = new StringBuilder();
        for (Object field : struct.values()) {
            types.add(Values.typeName(field));
            lines.append(DebugReport.LINE_END)
                    .append("\t#")
                    .append(types.size())
                    .append(' ')
                    .append(brief(context, field));
        }
        return " (\"" + String.join("; ", types) + "\")" + lines;
    }

    private static String brief(ScriptContext context, Object value) {
        if (value instanceof String text) {
            return text.length() > LONGEST_TEXT ? '"' + text.substring(0, LONGEST_TEXT) + "\" ..." : '"' + text + '"';
        }
        return value instanceof Container || (value instanceof ScriptObject && !(value instanceof Secret))
                ? type(context, value)
                : Values.toText(value);
    }
}
