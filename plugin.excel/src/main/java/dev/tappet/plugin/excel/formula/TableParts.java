package dev.tappet.plugin.excel.formula;

import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.ErrorValue;
import java.util.Locale;
import java.util.stream.IntStream;

/** Finds the cells that a structured reference means. */
final class TableParts {
    private TableParts() {}

    static Scope.Listing table(Node.TablePart part, Scope scope, Page page, Area place) {
        return scope.tables().stream()
                .filter(table -> part.table().isEmpty()
                        ? table.page().equals(page) && table.area().contains(place.top(), place.left())
                        : table.name().equalsIgnoreCase(part.table()))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        part.table().isEmpty() ? "it is in no table" : "there is no table " + part.table()));
    }

    static Range resolve(Node.TablePart part, Evaluator evaluator) {
        Scope.Listing table = table(part, evaluator.scope(), evaluator.page(), evaluator.place());
        Area area = table.area();
        int firstData = area.top() + table.headers();
        int lastData = area.bottom() - table.totals();
        int top = part.items().isEmpty() ? firstData : Integer.MAX_VALUE;
        int bottom = part.items().isEmpty() ? lastData : -1;
        for (String item : part.items()) {
            int row = evaluator.place().top();
            int[] rows = switch (item.toLowerCase(Locale.ROOT)) {
                case "#all" -> new int[] {area.top(), area.bottom()};
                case "#data" -> new int[] {firstData, lastData};
                case "#headers" -> new int[] {area.top(), firstData - 1};
                case "#totals" -> new int[] {lastData + 1, area.bottom()};
                case "#this row" -> {
                    Library.valid(row >= firstData && row <= lastData);
                    yield new int[] {row, row};
                }
                default -> throw new Refusal("a table has no part " + item);
            };
            top = Math.min(top, rows[0]);
            bottom = Math.max(bottom, rows[1]);
        }
        Failure.require(top <= bottom, ErrorValue.REF);
        int[] columns = part.columns().stream()
                .mapToInt(name -> area.left() + column(table, name))
                .sorted()
                .toArray();
        return new Range(
                table.page(),
                columns.length == 0
                        ? new Area(top, area.left(), bottom, area.right())
                        : new Area(top, columns[0], bottom, columns[columns.length - 1]));
    }

    private static int column(Scope.Listing table, String written) {
        String name = written.contains("'") ? written.replaceAll("'(.)", "$1") : written;
        return IntStream.range(0, table.columns().size())
                .filter(i -> table.columns().get(i).equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new Refusal("the table " + table.name() + " has no column " + name));
    }
}
