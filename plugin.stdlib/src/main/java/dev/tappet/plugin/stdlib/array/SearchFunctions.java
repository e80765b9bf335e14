package dev.tappet.plugin.stdlib.array;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.text.Collation;
import dev.tappet.api.value.Comparison;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.stdlib.support.Defaults;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.osgi.service.component.annotations.Component;

/** Finds values in an array. */
@Component(service = FunctionLibrary.class)
public final class SearchFunctions implements FunctionLibrary {
    private static final int PARTIAL = 1;
    private static final int SAME_TYPE = 2;
    private static final int PATTERN = 3;
    private static final int NOT_FOUND = 6;

    @Builtin(name = "_ArraySearch", include = Table.INCLUDE, doc = """
            Returns the index of a value in a 1D or 2D array, or -1 and @error.
            An end of 0 means the last. compare is 0 for the = operator, 1 for part of the text, 2 for the same type
            too, 3 for a regular expression. In 2D it searches one column, or with -1 each in turn; with inRow it
            searches that row instead and returns a column.
            @error: 1 no array, 2 not 1D or 2D, 3 empty, 4 start is after end, 5 inRow in 1D, 6 not found.""")
    @Needs("StringRegExp")
    public int search(
            ScriptContext context,
            Object array,
            Object value,
            @Default("0") int start,
            @Default("0") int end,
            @Default("0") boolean matchCase,
            @Default("0") int compare,
            @Default("1") Object forward,
            @Default("-1") int column,
            @Default("False") boolean inRow) {
        Predicate<Object> test = test(context, value, matchCase, compare);
        return find(context, array, test, new Span(start, end), Defaults.flagOr(forward, true), column, inRow);
    }

    @Builtin(name = "_ArrayFindAll", include = Table.INCLUDE, doc = """
            Returns an array of every index at which a value occurs, or -1 and @error.
            The arguments and errors are those of _ArraySearch, but it searches column 0 unless told otherwise.""")
    @Needs("StringRegExp")
    public Object findAll(
            ScriptContext context,
            Object array,
            Object value,
            @Default("0") int start,
            @Default("0") int end,
            @Default("0") boolean matchCase,
            @Default("0") int compare,
            @Default("0") Object column,
            @Default("False") boolean inRow) {
        Predicate<Object> test = test(context, value, matchCase, compare);
        int line = Defaults.intOr(column, 0);
        List<Integer> found = new ArrayList<>();
        int index = find(context, array, test, new Span(start, end), true, line, inRow);
        if (index < 0) {
            return -1;
        }
        while (index >= 0) {
            found.add(index);
            index = find(context, array, test, new Span(index + 1, end), true, line, inRow);
        }
        context.clearError();
        return ScriptArray.copyOf(found);
    }

    @Builtin(name = "_ArrayBinarySearch", include = Table.INCLUDE, doc = """
            Returns the index of a value in an array or a column that is in ascending order, or -1 and @error.
            @error: 1 no array, 2 the value is below or above them all, 3 not found, 4 start is after end, 5 not 1D or
            2D, 6 empty, 7 bad column.""")
    public int binarySearch(
            ScriptContext context,
            Object array,
            Object value,
            @Default("0") int start,
            @Default("0") int end,
            @Default("0") Object column) {
        if (Table.fault(array) != 0) {
            return context.fail(Table.fault(array) == Table.NO_ARRAY ? 1 : 5, -1);
        }
        Table table = Table.of(array);
        Span span = Span.clamped(start, end, table.rows());
        int key = table.column(column);
        if (span.isReversed()) {
            return context.fail(table.rows() == 0 ? 6 : 4, -1);
        } else if (!table.hasColumn(key)) {
            return context.fail(7, -1);
        } else if (Comparison.greater(table.get(span.first(), key), value)
                || Comparison.less(table.get(span.last(), key), value)) {
            return context.fail(2, -1);
        }
        int low = span.first();
        int high = span.last();
        while (low <= high) {
            int middle = (low + high) >>> 1;
            Object candidate = table.get(middle, key);
            if (Comparison.equal(value, candidate)) {
                return middle;
            } else if (Comparison.less(value, candidate)) {
                high = middle - 1;
            } else {
                low = middle + 1;
            }
        }
        return context.fail(3, -1);
    }

    private static int find(
            ScriptContext context,
            Object array,
            Predicate<Object> test,
            Span bounds,
            boolean forward,
            int line,
            boolean inRow) {
        if (Table.fault(array) != 0) {
            return context.fail(Table.fault(array), -1);
        }
        Table table = Table.of(array);
        if (table.rows() == 0 || (inRow && !table.isGrid())) {
            return context.fail(table.rows() == 0 ? 3 : 5, -1);
        }
        Span span = Span.clamped(bounds.first(), bounds.last(), inRow ? table.columns() : table.rows());
        if (span.isReversed()) {
            return context.fail(4, -1);
        }
        int lastLine = (inRow ? table.rows() : table.columns()) - 1;
        int only = Math.min(line, lastLine);
        for (int j = Math.max(0, only); j <= (only < 0 ? lastLine : only); j++) {
            for (int step = 0; step < span.length(); step++) {
                int i = forward ? span.first() + step : span.last() - step;
                if (test.test(inRow ? table.get(j, i) : table.get(i, j))) {
                    return i;
                }
            }
        }
        return context.fail(NOT_FOUND, 0, -1);
    }

    private static Predicate<Object> test(ScriptContext context, Object value, boolean matchCase, int compare) {
        if (compare == PATTERN) {
            ScriptFunction matches = context.requireFunction("StringRegExp");
            return item -> Values.toBoolean(matches.call(item, value));
        } else if (compare == PARTIAL) {
            String part = matchCase ? Values.toText(value) : Collation.folded(Values.toText(value));
            return item -> !part.isEmpty()
                    && (matchCase ? Values.toText(item) : Collation.folded(Values.toText(item))).contains(part);
        }
        String type = Values.typeName(value);
        return item -> (matchCase ? Comparison.identical(item, value) : Comparison.equal(item, value))
                && (compare != SAME_TYPE || Values.typeName(item).equals(type));
    }
}
