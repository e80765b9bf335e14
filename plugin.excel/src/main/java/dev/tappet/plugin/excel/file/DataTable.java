package dev.tappet.plugin.excel.file;

import dev.tappet.plugin.excel.grid.Cell;
import java.util.List;
import java.util.stream.Stream;

/**
 * The input cells of a what-if table, which files hold apart from formulas.
 *
 * @param row the cell that takes the values along its top, or empty
 * @param column the cell that takes those down its side, or empty
 */
record DataTable(String row, String column) {
    /** Files give one cell and say what it is for, or both. */
    static DataTable of(String first, String second, boolean firstIsForRow, boolean both) {
        return both
                ? new DataTable(first, second)
                : firstIsForRow ? new DataTable(first, "") : new DataTable("", first);
    }

    static DataTable of(Cell.Formula formula) {
        String[] inputs = formula.text().split("[(,)]", -1);
        return new DataTable(inputs[1], inputs.length > 3 ? inputs[2] : "");
    }

    String formula() {
        return "TABLE(" + row + "," + column + ")";
    }

    List<String> inputs() {
        return Stream.of(row, column).filter(input -> !input.isEmpty()).toList();
    }
}
