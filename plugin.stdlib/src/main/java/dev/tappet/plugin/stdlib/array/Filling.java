package dev.tappet.plugin.stdlib.array;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.stdlib.support.Defaults;
import dev.tappet.plugin.stdlib.support.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How _ArrayAdd and _ArrayInsert turn their value into items: the two delimiters, and an $ARRAYFILL_FORCE_ value. */
record Filling(String itemDelimiter, String rowDelimiter, int force) {
    private static final int SINGLE_ITEM = 1;
    private static final int INT = 2;
    private static final int NUMBER = 3;
    private static final int POINTER = 4;
    private static final int WINDOW = 5;
    private static final int STRING = 6;
    private static final int BOOLEAN = 7;

    static Filling of(Object itemDelimiter, Object rowDelimiter, int force) {
        return new Filling(Defaults.textOr(itemDelimiter, "|"), Defaults.textOr(rowDelimiter, "\r\n"), force);
    }

    boolean isSingleItem() {
        return force == SINGLE_ITEM;
    }

    boolean splits(Object value) {
        return Values.toText(value).contains(itemDelimiter);
    }

    /** The items for one dimension, or {@code null} if the value is an array of more. */
    @Nullable
    List<Object> items(ScriptContext context, Object value) {
        if (value instanceof ScriptArray array) {
            return array.dimensions() == 1 ? new ArrayList<>(array.asList()) : null;
        }
        return splits(value) ? split(context, Values.toText(value)) : List.of(convert(context, value));
    }

    /** The rows for two dimensions, or {@code null} if the value is an array of another shape. */
    @Nullable
    List<List<Object>> rows(ScriptContext context, Object value) {
        List<List<Object>> rows = new ArrayList<>();
        if (value instanceof ScriptArray array) {
            if (array.dimensions() != 2) {
                return null;
            }
            for (int row = 0; row < array.bound(0); row++) {
                rows.add(Table.of(array).row(row));
            }
        } else {
            for (String row : Texts.split(Values.toText(value), rowDelimiter)) {
                rows.add(split(context, row));
            }
        }
        return rows;
    }

    private List<Object> split(ScriptContext context, String text) {
        List<Object> items = new ArrayList<>();
        for (String item : Texts.split(text, itemDelimiter)) {
            items.add(convert(context, item));
        }
        return items;
    }

    private Object convert(ScriptContext context, Object item) {
        return switch (force) {
            case INT -> context.call("Int", item);
            case NUMBER -> context.call("Number", item);
            case POINTER -> context.call("Ptr", item);
            case WINDOW -> context.call("HWnd", item);
            case STRING -> Values.toText(item);
            case BOOLEAN ->
                switch (Values.toText(item).toLowerCase(Locale.ROOT)) {
                    case "true", "1" -> true;
                    case "false", "0", "" -> false;
                    default -> "";
                };
            default -> item;
        };
    }
}
