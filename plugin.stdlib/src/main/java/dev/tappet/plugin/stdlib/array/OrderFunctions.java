package dev.tappet.plugin.stdlib.array;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Reference;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.Values;
import java.util.Collections;
import org.osgi.service.component.annotations.Component;

/** Changes the order of an array's elements. */
@Component(service = FunctionLibrary.class)
public final class OrderFunctions implements FunctionLibrary {
    // How many keys AutoIt sorts by insertion, which shows in the order of equal ones.
    private static final int SHORT_LIST = 15;
    private static final int SHORT_PIVOT_LIST = 44;

    @Builtin(name = "_ArraySort", include = Table.INCLUDE, doc = """
            Sorts a 1D array, or the rows of a 2D array by a column.
            Numbers sort by value, and text in dictionary order without case. An end of 0 means the last row. With
            pivot, a number and a text are compared as numbers. Returns 1, or 0 and @error: 1 no array, 2 start is
            after end, 3 bad column, 4 not 1D or 2D, 5 empty, 6 pivot with a 2D array.""")
    public int sort(
            ScriptContext context,
            Reference array,
            @Default("0") boolean descending,
            @Default("0") int start,
            @Default("0") int end,
            @Default("0") Object column,
            @Default("0") boolean pivot) {
        int fault = Table.fault(array.get());
        if (fault != 0) {
            return context.fail(fault == Table.NO_ARRAY ? 1 : 4, 0);
        }
        Table table = Table.toChange(array);
        Span span = Span.clamped(start, end, table.rows());
        int key = table.column(column);
        if (span.isReversed()) {
            return context.fail(table.rows() == 0 ? 5 : 2, 0);
        } else if (table.isGrid() && (pivot || !table.hasColumn(key))) {
            return context.fail(pivot ? 6 : 3, 0);
        }
        Object[] keys = new Object[span.length()];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = table.get(span.first() + i, key);
        }
        if (table.isGrid()) {
            arrange(table, span, new RowSorter(context, keys, RowSorter::naturally, descending, 1).sort());
            return 1;
        }
        RowSorter sorter = pivot
                ? new RowSorter(context, keys, RowSorter::byOperators, false, SHORT_PIVOT_LIST)
                : new RowSorter(context, keys, RowSorter::naturally, false, SHORT_LIST);
        int[] order = sorter.sort();
        for (int i = 0; i < order.length; i++) {
            table.set(descending ? span.last() - i : span.first() + i, 0, keys[order[i]]);
        }
        return 1;
    }

    @Builtin(name = "_ArrayReverse", include = Table.INCLUDE, doc = """
            Reverses a 1D array from start to end, where an end of 0 means the last element.
            Returns 1, or 0 and @error: 1 no array, 2 start is after end, 3 not 1D, 4 empty.""")
    public int reverse(ScriptContext context, Reference array, @Default("0") int start, @Default("0") int end) {
        int fault = Table.listFault(array.get());
        if (fault != 0) {
            return context.fail(fault == Table.NO_ARRAY ? 1 : 3, 0);
        }
        Table table = Table.toChange(array);
        Span span = Span.clamped(start, end, table.rows());
        if (span.isReversed()) {
            return context.fail(table.rows() == 0 ? 4 : 2, 0);
        }
        Collections.reverse(table.array().asList().subList(span.first(), span.last() + 1));
        return 1;
    }

    @Builtin(name = "_ArrayShuffle", include = Table.INCLUDE, doc = """
            Puts the rows of a 1D or 2D array, or one column, in random order. SRandom makes it repeatable.
            An end of 0 means the last row. Returns 1, or -1 and @error: 1 no array, 2 not 1D or 2D, 3 rows outside
            the array, 4 start is after end, 5 bad column.""")
    @Needs("Random")
    public int shuffle(
            ScriptContext context,
            Reference array,
            @Default("0") Object start,
            @Default("0") Object end,
            @Default("-1") int column) {
        if (Table.fault(array.get()) != 0) {
            return context.fail(Table.fault(array.get()), -1);
        }
        Table table = Table.toChange(array);
        Span rows = Span.zeroForAll(start, end, table.rows());
        int only = table.isGrid() ? column : -1;
        if (rows.fault(table.rows(), 3) != 0) {
            return context.fail(rows.fault(table.rows(), 3), -1);
        } else if (only != -1 && !table.hasColumn(only)) {
            return context.fail(5, -1);
        }
        Span columns = Span.exact(only, only, table.columns());
        ScriptFunction random = context.requireFunction("Random");
        for (int row = rows.last(); row > rows.first(); row--) {
            int other = Values.toInt(random.call(rows.first(), row, 1));
            for (int i = columns.first(); i <= columns.last(); i++) {
                table.swap(row, i, other, i);
            }
        }
        return 1;
    }

    @Builtin(name = "_ArraySwap", include = Table.INCLUDE, doc = """
            Exchanges two elements of a 1D array, or two rows or columns of a 2D array from start to end.
            Returns 1, or -1 and @error: 1 no array, 2 not 1D or 2D, 3 bad index, 4 start or end outside the array,
            5 start is after end.""")
    public int swap(
            ScriptContext context,
            Reference array,
            int one,
            int other,
            @Default("False") boolean columns,
            @Default("-1") int start,
            @Default("-1") int end) {
        if (Table.fault(array.get()) != 0) {
            return context.fail(Table.fault(array.get()), -1);
        }
        Table table = Table.toChange(array);
        boolean across = columns && table.isGrid();
        int length = across ? table.rows() : table.columns();
        if (new Span(one, other).isOutside(across ? table.columns() : table.rows())) {
            return context.fail(3, -1);
        }
        Span span = table.isGrid() ? Span.exact(start, end, length) : new Span(0, 0);
        if (span.fault(length, 4) != 0) {
            return context.fail(span.fault(length, 4), -1);
        }
        for (int i = span.first(); i <= span.last(); i++) {
            if (across) {
                table.swap(i, one, i, other);
            } else {
                table.swap(one, i, other, i);
            }
        }
        return 1;
    }

    private static void arrange(Table table, Span span, int[] order) {
        Object[] values = new Object[order.length];
        for (int column = 0; column < table.columns(); column++) {
            for (int i = 0; i < order.length; i++) {
                values[i] = table.get(span.first() + i, column);
            }
            for (int i = 0; i < order.length; i++) {
                table.set(span.first() + i, column, values[order[i]]);
            }
        }
    }
}
