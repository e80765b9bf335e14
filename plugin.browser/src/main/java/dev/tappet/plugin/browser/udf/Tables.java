package dev.tappet.plugin.browser.udf;

import dev.tappet.api.value.ScriptArray;
import dev.tappet.plugin.browser.model.PageObject;
import dev.tappet.plugin.browser.model.PageObject.Cell;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lays a table's cells out in an array. */
final class Tables {
    private Tables() {}

    static ScriptArray toArray(Dom table, boolean byRow) {
        List<List<Cell>> rows = table.object() instanceof PageObject own ? own.cells() : cellsThroughCom(table);
        List<List<String>> grid = new ArrayList<>();
        // For each column, the first row that a cell from above leaves free.
        Map<Integer, Integer> freeFrom = new HashMap<>();
        for (List<Cell> row : rows) {
            List<String> texts = new ArrayList<>();
            for (Cell cell : row) {
                while (freeFrom.getOrDefault(texts.size(), 0) > grid.size()) {
                    texts.add("");
                }
                for (int part = 0; part < cell.columns(); part++) {
                    if (cell.rows() != 1) {
                        freeFrom.put(texts.size(), cell.rows() == 0 ? rows.size() : grid.size() + cell.rows());
                    }
                    texts.add(part == 0 ? cell.text() : "");
                }
            }
            grid.add(texts);
        }
        int width = grid.stream().mapToInt(List::size).max().orElse(0);
        ScriptArray array = byRow ? new ScriptArray(grid.size(), width) : new ScriptArray(width, grid.size());
        for (int row = 0; row < grid.size(); row++) {
            for (int column = 0; column < grid.get(row).size(); column++) {
                array.set(
                        byRow ? row : column,
                        byRow ? column : row,
                        grid.get(row).get(column));
            }
        }
        return array;
    }

    private static List<List<Cell>> cellsThroughCom(Dom table) {
        return table.at("rows").items().stream()
                .map(row -> row.at("cells").items().stream()
                        .map(cell -> new Cell(cell.text("innerText"), cell.number("colSpan"), cell.number("rowSpan")))
                        .toList())
                .toList();
    }
}
