package dev.tappet.plugin.excel.udf;

import dev.tappet.api.value.ScriptArray;
import java.util.List;

/** The two-dimensional arrays in which functions list things. */
final class Rows {
    private Rows() {}

    static ScriptArray of(List<List<Object>> rows, int width) {
        ScriptArray table = new ScriptArray(rows.size(), width);
        for (int i = 0; i < table.size(); i++) {
            table.set(i, rows.get(i / width).get(i % width));
        }
        return table;
    }
}
