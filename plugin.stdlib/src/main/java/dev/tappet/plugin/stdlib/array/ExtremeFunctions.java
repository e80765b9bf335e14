package dev.tappet.plugin.stdlib.array;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Comparison;
import dev.tappet.api.value.Values;
import org.osgi.service.component.annotations.Component;

/** Finds an array's highest and lowest value. */
@Component(service = FunctionLibrary.class)
public final class ExtremeFunctions implements FunctionLibrary {
    private static final String ARGUMENTS = """

            With numeric 1, text is compared as a number. -1 means the first or last row.
            @error: 1 no array or empty, 2 not 1D or 2D, 3 rows outside the array, 4 start is after end, 6 bad column.""";

    @Builtin(
            name = "_ArrayMaxIndex",
            include = Table.INCLUDE,
            doc = "Returns the index of the highest value in an array or a column, or -1 and @error." + ARGUMENTS)
    public int maxIndex(
            ScriptContext context,
            Object array,
            @Default("0") int numeric,
            @Default("-1") int start,
            @Default("-1") int end,
            @Default("0") Object column) {
        return index(context, array, numeric == 1, new Span(start, end), column, true);
    }

    @Builtin(
            name = "_ArrayMinIndex",
            include = Table.INCLUDE,
            doc = "Returns the index of the lowest value in an array or a column, or -1 and @error." + ARGUMENTS)
    public int minIndex(
            ScriptContext context,
            Object array,
            @Default("0") int numeric,
            @Default("-1") int start,
            @Default("-1") int end,
            @Default("0") Object column) {
        return index(context, array, numeric == 1, new Span(start, end), column, false);
    }

    @Builtin(
            name = "_ArrayMax",
            include = Table.INCLUDE,
            doc = "Returns the highest value in an array or a column, or \"\" and @error." + ARGUMENTS)
    public Object max(
            ScriptContext context,
            Object array,
            @Default("0") int numeric,
            @Default("-1") int start,
            @Default("-1") int end,
            @Default("0") Object column) {
        return valueAt(array, maxIndex(context, array, numeric, start, end, column), column);
    }

    @Builtin(
            name = "_ArrayMin",
            include = Table.INCLUDE,
            doc = "Returns the lowest value in an array or a column, or \"\" and @error." + ARGUMENTS)
    public Object min(
            ScriptContext context,
            Object array,
            @Default("0") int numeric,
            @Default("-1") int start,
            @Default("-1") int end,
            @Default("0") Object column) {
        return valueAt(array, minIndex(context, array, numeric, start, end, column), column);
    }

    private static int index(
            ScriptContext context, Object array, boolean numeric, Span bounds, Object column, boolean highest) {
        if (Table.fault(array) != 0) {
            return context.fail(Table.fault(array), -1);
        }
        Table table = Table.of(array);
        Span span = Span.exact(bounds.first(), bounds.last(), table.rows());
        int key = table.column(column);
        if (span.fault(table.rows(), 3) != 0) {
            return context.fail(table.rows() == 0 ? 1 : span.fault(table.rows(), 3), -1);
        } else if (!table.hasColumn(key)) {
            return context.fail(6, -1);
        }
        int best = span.first();
        Object extreme = table.get(best, key);
        extreme = numeric ? Values.toNumber(extreme) : extreme;
        for (int row = best + 1; row <= span.last(); row++) {
            Object value = numeric ? Values.toNumber(table.get(row, key)) : table.get(row, key);
            if (highest ? Comparison.less(extreme, value) : Comparison.greater(extreme, value)) {
                best = row;
                extreme = value;
            }
        }
        return best;
    }

    private static Object valueAt(Object array, int row, Object column) {
        return row < 0 ? "" : Table.of(array).get(row, Table.of(array).column(column));
    }
}
