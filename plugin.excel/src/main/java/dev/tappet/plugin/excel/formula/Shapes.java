package dev.tappet.plugin.excel.formula;

import static dev.tappet.plugin.excel.formula.Library.domain;
import static dev.tappet.plugin.excel.formula.Library.valid;

import dev.tappet.api.text.Collation;
import dev.tappet.plugin.excel.grid.ErrorValue;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Functions that make, sort, filter and reshape arrays. */
final class Shapes {
    private Shapes() {}

    static void define(Library library) {
        library.add("TRANSPOSE", "r", a -> {
            Object value = a.evaluator().single(a.get(0));
            return value instanceof Table table ? table.transposed() : value;
        });
        library.add(
                "SEQUENCE",
                "v|vvv",
                a -> grid(
                        a,
                        (row, column) -> a.number(2, 1) + a.number(3, 1) * ((double) row * a.integer(1, 1) + column)));
        library.add("RANDARRAY", "|vvvvv", a -> {
            double low = a.number(2, 0);
            double high = a.number(3, 1);
            valid(low <= high);
            return grid(
                    a,
                    (row, column) -> a.truth(4, false)
                            ? Maths.randomWhole(low, high)
                            : low + ThreadLocalRandom.current().nextDouble() * (high - low));
        });
        library.add("FILTER", "aa|a", a -> {
            Table table = a.table(0);
            Table keep = a.table(1);
            boolean rows = isForRows(keep, table);
            int end = rows && !Coercion.truth(keep.get(keep.height() - 1, 0)) ? keep.distinctRows() : (int) keep.size();
            int[] kept = IntStream.range(0, end)
                    .filter(i -> Coercion.truth(keep.get(i)))
                    .toArray();
            return kept.length == 0 && a.has(2) ? a.get(2) : pick(table, kept, rows);
        });
        library.add("UNIQUE", "a|vv", Shapes::unique);
        library.add("SORT", "a|aav", a -> {
            boolean rows = !a.truth(3, false);
            Table table = a.table(0);
            Comparator<Integer> order = Comparator.comparingInt(unused -> 0);
            for (int i = 0; i < a.table(1).size(); i++) {
                int key = a.has(1) ? (int) Coercion.number(a.table(1).get(i), a.dates()) : 1;
                valid(key >= 1 && key <= count(table, !rows));
                order = order.thenComparing(by(
                        Lookups.line(table, key - 1, rows),
                        a.has(2)
                                ? Coercion.number(
                                        a.table(2)
                                                .get(Math.min(
                                                        i, (int) a.table(2).size() - 1)),
                                        a.dates())
                                : 1));
            }
            return sorted(table, order, rows);
        });
        library.add("SORTBY", "aa|va**", a -> {
            boolean rows = isForRows(a.table(1), a.table(0));
            Comparator<Integer> order = Comparator.comparingInt(unused -> 0);
            for (int i = 1; i < a.count(); i += 2) {
                valid(a.table(i).isShapedLike(a.table(1)));
                order = order.thenComparing(by(a.table(i), a.number(i + 1, 1)));
            }
            return sorted(a.table(0), order, rows);
        });
        defineReshaping(library);
    }

    private static void defineReshaping(Library library) {
        library.add(
                "TAKE",
                "av|v",
                a -> cut(
                        a,
                        (wanted, size) -> wanted < 0
                                ? new int[] {Math.max(size + wanted, 0), size}
                                : new int[] {0, Math.min(wanted, size)}));
        library.add(
                "DROP",
                "av|v",
                a -> cut(a, (wanted, size) -> wanted < 0 ? new int[] {0, size + wanted} : new int[] {wanted, size}));
        library.add("EXPAND", "av|vv", a -> {
            Table table = a.table(0);
            valid(a.integer(1, table.height()) >= table.height() && a.integer(2, table.width()) >= table.width());
            return Matrix.of(
                    a.integer(1, table.height()),
                    a.integer(2, table.width()),
                    (row, column) ->
                            row < table.height() && column < table.width() ? table.get(row, column) : padding(a, 3));
        });
        defineForBothDirections(library, true, "CHOOSEROWS", "VSTACK", "TOCOL", "WRAPROWS");
        defineForBothDirections(library, false, "CHOOSECOLS", "HSTACK", "TOROW", "WRAPCOLS");
    }

    private static void defineForBothDirections(
            Library library, boolean rows, String choose, String stack, String flatten, String wrap) {
        UnaryOperator<Table> turned = table -> rows ? table : table.transposed();
        library.add(choose, "aa*", a -> {
            int size = count(a.table(0), rows);
            int[] chosen = Arrays.stream(a.numbers(1, a.count()))
                    .mapToInt(number -> (int) number + (number < 0 ? size : -1))
                    .toArray();
            valid(Arrays.stream(chosen).allMatch(index -> index >= 0 && index < size));
            return pick(a.table(0), chosen, rows);
        });
        library.add(stack, "a*", a -> {
            List<Table> lines = IntStream.range(0, a.count())
                    .mapToObj(i -> Coercion.table(a.get(i)))
                    .flatMap(table ->
                            IntStream.range(0, count(table, rows)).mapToObj(i -> Lookups.line(table, i, !rows)))
                    .toList();
            int width = (int) lines.stream().mapToLong(Table::size).max().orElseThrow();
            return turned.apply(Matrix.of(
                    lines.size(),
                    width,
                    (row, column) ->
                            column < lines.get(row).size() ? lines.get(row).get(column) : ErrorValue.NA));
        });
        library.add(flatten, "a|vv", a -> {
            Table table = a.truth(2, false) ? a.table(0).transposed() : a.table(0);
            int ignored = a.integer(1);
            valid(ignored >= 0 && ignored <= 3);
            return turned.apply(Matrix.column(IntStream.range(0, Math.toIntExact(table.size()))
                    .mapToObj(table::get)
                    .filter(value -> (ignored & (value == Blank.CELL ? 1 : value instanceof ErrorValue ? 2 : 0)) == 0)
                    .toList()));
        });
        library.add(wrap, "av|v", a -> {
            Table line = a.table(0);
            int width = a.integer(1);
            valid(line.height() == 1 || line.width() == 1);
            domain(width > 0);
            return turned.apply(Matrix.of(
                    (int) ((line.size() + width - 1) / width),
                    width,
                    (row, column) ->
                            row * width + column < line.size() ? line.get(row * width + column) : padding(a, 2)));
        });
    }

    private static Object padding(Arguments a, int index) {
        return a.has(index) ? a.get(index) : ErrorValue.NA;
    }

    private static Matrix grid(Arguments a, Matrix.Filler filler) {
        valid(a.integer(0, 1) >= 0 && a.integer(1, 1) >= 0);
        return Matrix.of(a.integer(0, 1), a.integer(1, 1), filler);
    }

    private static int count(Table table, boolean rows) {
        return rows ? table.height() : table.width();
    }

    /** Whether a list has a value for each row of a table. If not, it must have one for each column. */
    private static boolean isForRows(Table list, Table table) {
        boolean rows = list.width() == 1 && list.height() == table.height();
        valid(rows || (list.height() == 1 && list.width() == table.width()));
        return rows;
    }

    private static Matrix pick(Table table, int[] lines, boolean rows) {
        return rows
                ? Matrix.of(lines.length, table.width(), (row, column) -> table.get(lines[row], column))
                : Matrix.of(table.height(), lines.length, (row, column) -> table.get(row, lines[column]));
    }

    private static Matrix sorted(Table table, Comparator<Integer> order, boolean rows) {
        return pick(
                table,
                IntStream.range(0, count(table, rows))
                        .boxed()
                        .sorted(order)
                        .mapToInt(i -> i)
                        .toArray(),
                rows);
    }

    /** Blanks come last in either direction. */
    private static Comparator<Integer> by(Table keys, double direction) {
        valid(Math.abs(direction) == 1);
        return Comparator.comparing(
                keys::get,
                Comparator.comparing((Object key) -> key == Blank.CELL)
                        .thenComparing((one, other) -> ((int) direction)
                                * (one instanceof Double number && other instanceof Double second
                                        ? number.compareTo(second)
                                        : Coercion.compare(one, other))));
    }

    private static Matrix unique(Arguments a) {
        Table table = a.table(0);
        boolean rows = !a.truth(1, false);
        Map<List<Object>, List<Integer>> alike = IntStream.range(
                        0, rows ? Math.min(table.height(), table.distinctRows() + 1) : table.width())
                .boxed()
                .collect(Collectors.groupingBy(
                        line -> IntStream.range(0, count(table, !rows))
                                .mapToObj(i -> rows ? table.get(line, i) : table.get(i, line))
                                .map(value -> value instanceof String text ? Collation.folded(text) : value)
                                .toList(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return pick(
                table,
                alike.values().stream()
                        .filter(lines -> lines.size() == 1 || !a.truth(2, false))
                        .mapToInt(lines -> lines.get(0))
                        .toArray(),
                rows);
    }

    /** {@code span} gives the start and the end of what stays, from an argument and the size that it applies to. */
    private static Table cut(Arguments a, BiFunction<Integer, Integer, int[]> span) {
        Table table = a.table(0);
        int[] rows = a.has(1) ? span.apply(a.integer(1), table.height()) : new int[] {0, table.height()};
        int[] columns = a.has(2) ? span.apply(a.integer(2), table.width()) : new int[] {0, table.width()};
        Failure.require(rows[0] < rows[1] && columns[0] < columns[1], ErrorValue.CALC);
        return table.part(rows[0], columns[0], rows[1] - rows[0], columns[1] - columns[0]);
    }
}
