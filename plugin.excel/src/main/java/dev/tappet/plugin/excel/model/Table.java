package dev.tappet.plugin.excel.model;

import dev.tappet.api.value.ScriptArray;
import dev.tappet.plugin.excel.grid.ExcelError;
import org.jspecify.annotations.Nullable;

/** An array as Excel sees it. COM turns an array about, so a script's first index is the column; a list is one row. */
record Table(ScriptArray array) {
    Table {
        if (array.dimensions() > 2 || array.size() == 0) {
            throw new ExcelError("the array must have one or two dimensions, and not be empty");
        }
    }

    /** As Excel's, it makes a list of a single column, and has none of its limits. */
    static Object transpose(Object value) {
        Object plain = value instanceof Range range ? range.values() : value;
        if (!(plain instanceof ScriptArray array)) {
            return plain;
        }
        Table table = new Table(array);
        if (table.width() == 1) {
            return ScriptArray.copyOf(array.asList());
        }
        ScriptArray turned = new ScriptArray(table.height(), table.width());
        for (int i = 0; i < array.size(); i++) {
            turned.set(i % table.height(), i / table.height(), array.get(i));
        }
        return turned;
    }

    int width() {
        return array.bound(0);
    }

    int height() {
        return array.dimensions() == 1 ? 1 : array.bound(1);
    }

    /** A single row or column repeats. Otherwise {@code null} lies beyond its edges. */
    @Nullable
    Object get(int row, int column) {
        int down = height() == 1 ? 0 : row;
        int across = width() == 1 ? 0 : column;
        return down < height() && across < width() ? array.get(across * height() + down) : null;
    }
}
