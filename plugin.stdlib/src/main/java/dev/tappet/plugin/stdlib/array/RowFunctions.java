package dev.tappet.plugin.stdlib.array;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Reference;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.plugin.stdlib.support.Defaults;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Adds and removes an array's rows. */
@Component(service = FunctionLibrary.class)
public final class RowFunctions implements FunctionLibrary {
    @Builtin(name = "_ArrayAdd", include = Table.INCLUDE, doc = """
            Appends to a 1D or 2D array and returns its last index, or -1 and @error.
            The value is one item, an array of the same dimensions, or text that the delimiters split into items and
            rows. In 2D the items begin at the column start. force is an $ARRAYFILL_FORCE_ constant: it converts the
            items, or keeps the value whole.
            @error: 1 no array, 2 not 1D or 2D, 3 too many columns, 4 bad start, 5 the dimensions differ.""")
    @Needs({"HWnd", "Int", "Number", "Ptr"})
    public int add(
            ScriptContext context,
            Reference array,
            Object value,
            @Default("0") Object start,
            @Default("|") Object itemDelimiter,
            @Default("\r\n") Object rowDelimiter,
            @Default("0") int force) {
        // The usual call is kept apart, and short, because most scripts end before the JVM has compiled much.
        if (force == 0
                && (value instanceof Number || (value instanceof String text && text.indexOf('|') < 0))
                && "|".equals(itemDelimiter)
                && array.getForUpdate() instanceof ScriptArray list
                && list.dimensions() == 1) {
            return list.append(value);
        }
        return addItems(
                context, array, value, Defaults.intOr(start, 0), Filling.of(itemDelimiter, rowDelimiter, force));
    }

    @Builtin(name = "_ArrayInsert", include = Table.INCLUDE, doc = """
            Inserts rows into a 1D or 2D array and returns its new size, or -1 and @error.
            range names, in ascending order, the rows to insert before: 3, "1;4-6", or an array with a count first.
            Each takes the next item or row of the value, which is read as _ArrayAdd reads it.
            @error: 1 no array, 2 not 1D or 2D, 3 bad range text, 4 bad range array, 5 range outside the array,
            6 bad start, 7 the value is not 2D, 8 too many columns.""")
    @Needs({"HWnd", "Int", "Number", "Ptr"})
    public int insert(
            ScriptContext context,
            Reference array,
            Object range,
            @Default("") Object value,
            @Default("0") Object start,
            @Default("|") Object itemDelimiter,
            @Default("\r\n") Object rowDelimiter,
            @Default("0") int force) {
        int fault = Table.fault(array.get());
        if (fault != 0) {
            return context.fail(fault, -1);
        }
        Table table = Table.of(array.get());
        RowRange places = RowRange.parse(range, table.rows());
        if (places.error() != 0 || !places.isAscending()) {
            return context.fail(places.error() != 0 ? places.error() : RowRange.MALFORMED, -1);
        }
        Filling filling = Filling.of(itemDelimiter, rowDelimiter, force);
        Object given = apartFrom(array, Defaults.or(value, ""));
        if (table.isGrid()) {
            int column = Defaults.intOr(start, 0);
            List<List<Object>> rows = filling.rows(context, given);
            if (!table.hasColumn(column) || rows == null) {
                return context.fail(table.hasColumn(column) ? 7 : 6, -1);
            }
            return fit(rows, column, table) ? insertRows(array, places.rows(), rows, column) : context.fail(8, -1);
        }
        List<Object> items;
        if (filling.isSingleItem()) {
            items = Collections.nCopies(places.rows().size(), given);
        } else {
            items = given instanceof ScriptArray || filling.splits(given)
                    ? filling.items(context, given)
                    : List.of(given);
        }
        return items == null
                ? context.fail(5, -1)
                : insertRows(array, places.rows(), items.stream().map(List::of).toList(), 0);
    }

    @Builtin(name = "_ArrayDelete", include = Table.INCLUDE, doc = """
            Deletes rows from a 1D or 2D array and returns its new size, or -1 and @error.
            range is 3, "1;4-6", or an array of indexes with their count first.
            @error: 1 no array, 2 not 1D or 2D, 3 bad range text, 4 bad range array, 5 range outside the array.""")
    public int delete(ScriptContext context, Reference array, Object range) {
        int fault = Table.fault(array.get());
        if (fault != 0) {
            return context.fail(fault, -1);
        }
        RowRange places = RowRange.parse(range, Table.of(array.get()).rows());
        if (places.error() != 0) {
            return context.fail(places.error(), -1);
        }
        Table table = Table.toChange(array);
        List<Integer> doomed = new ArrayList<>(places.rows());
        doomed.add(table.rows());
        Collections.sort(doomed);
        int kept = doomed.get(0);
        for (int i = 1; i < doomed.size(); i++) {
            for (int row = doomed.get(i - 1) + 1, end = doomed.get(i); row < end; row++) {
                table.copyRow(row, kept++);
            }
        }
        table.setRows(kept);
        return kept;
    }

    @Builtin(name = "_ArrayConcatenate", include = Table.INCLUDE, doc = """
            Appends the rows of source, from start on, to target and returns its new size, or -1 and @error.
            @error: 1 or 2 target or source is no array, 3 not 1D or 2D, 4 the dimensions differ, 5 the columns
            differ, 6 source has no row at start.""")
    public int concatenate(ScriptContext context, Reference target, Object source, @Default("0") Object start) {
        if (!(target.get() instanceof ScriptArray before)) {
            return context.fail(1, -1);
        } else if (!(source instanceof ScriptArray added)) {
            return context.fail(2, -1);
        } else if (Table.fault(before) != 0) {
            return context.fail(3, -1);
        } else if (before.dimensions() != added.dimensions()) {
            return context.fail(4, -1);
        }
        Table from = Table.of(source);
        int first = Defaults.intOr(start, 0);
        if (!from.hasRow(first) || from.columns() != Table.of(target.get()).columns()) {
            return context.fail(from.hasRow(first) ? 5 : 6, -1);
        }
        Table table = Table.toChange(target);
        int size = table.array().size();
        int skipped = first * from.columns();
        int count = from.array().size() - skipped;
        table.setRows(table.rows() + from.rows() - first);
        for (int i = 0; i < count; i++) {
            table.array().set(size + i, from.array().get(skipped + i));
        }
        return table.rows();
    }

    @Builtin(name = "_ArrayPop", include = Table.INCLUDE, doc = """
            Removes the last element of a 1D array and returns it, or "" and @error.
            @error: 1 no array, 2 not 1D, 3 empty.""")
    public Object pop(ScriptContext context, Reference array) {
        int fault = Table.listFault(array.get());
        if (fault != 0 || Table.of(array.get()).rows() == 0) {
            return context.fail(fault != 0 ? fault : 3, "");
        }
        Table table = Table.toChange(array);
        Object last = table.get(table.rows() - 1, 0);
        table.setRows(table.rows() - 1);
        return last;
    }

    @Builtin(name = "_ArrayPush", include = Table.INCLUDE, doc = """
            Pushes a value, or an array's values, in at one end of a 1D array, and as many out at the other.
            Direction 0 pushes in at the end, 1 at the start. Returns 1, or 0 and @error: 1 no array, 2 too many
            values, 3 not 1D.""")
    public int push(ScriptContext context, Reference array, Object value, @Default("0") boolean direction) {
        int fault = Table.listFault(array.get());
        if (fault != 0) {
            return context.fail(fault == Table.NO_ARRAY ? 1 : 3, 0);
        }
        List<Object> items = value instanceof ScriptArray values ? List.copyOf(values.asList()) : List.of(value);
        Table table = Table.toChange(array);
        int kept = table.rows() - items.size();
        if (kept < 0) {
            return value instanceof ScriptArray ? context.fail(2, 0) : 1;
        }
        for (int i = 0; i < kept; i++) {
            if (direction) {
                table.copyRow(kept - 1 - i, table.rows() - 1 - i);
            } else {
                table.copyRow(i + items.size(), i);
            }
        }
        for (int i = 0; i < items.size(); i++) {
            table.set(direction ? i : kept + i, 0, items.get(i));
        }
        return 1;
    }

    private static int addItems(ScriptContext context, Reference array, Object value, int start, Filling filling) {
        int fault = Table.fault(array.get());
        if (fault != 0) {
            return context.fail(fault, -1);
        }
        if (Table.of(array.get()).isGrid()) {
            return addRows(context, array, filling.rows(context, value), start);
        } else if (filling.isSingleItem()) {
            return append(array, value);
        }
        List<Object> items = filling.items(context, value);
        if (items == null) {
            return context.fail(5, -1);
        }
        for (Object item : items) {
            append(array, item);
        }
        return Table.of(array.get()).rows() - 1;
    }

    private static int append(Reference array, Object value) {
        Object item = apartFrom(array, value);
        return ((ScriptArray) array.getForUpdate()).append(item);
    }

    /** An array that is put into itself must go in as it was, or it would contain itself. */
    private static Object apartFrom(Reference array, Object value) {
        return value instanceof ScriptArray added && added.equals(array.get()) ? added.copy() : value;
    }

    private static int addRows(ScriptContext context, Reference array, @Nullable List<List<Object>> rows, int start) {
        Table table = Table.toChange(array);
        if (!table.hasColumn(start) || rows == null) {
            return context.fail(table.hasColumn(start) ? 5 : 4, -1);
        } else if (!fit(rows, start, table)) {
            return context.fail(3, -1);
        }
        int first = table.rows();
        table.setRows(first + rows.size());
        for (int i = 0; i < rows.size(); i++) {
            table.fillRow(first + i, start, rows.get(i));
        }
        return table.rows() - 1;
    }

    private static boolean fit(List<List<Object>> rows, int start, Table table) {
        for (List<Object> row : rows) {
            if (start + row.size() > table.columns()) {
                return false;
            }
        }
        return true;
    }

    private static int insertRows(Reference array, List<Integer> places, List<List<Object>> rows, int start) {
        Table table = Table.toChange(array);
        int unmoved = table.rows();
        table.setRows(unmoved + places.size());
        for (int i = places.size() - 1; i >= 0; i--) {
            int place = places.get(i);
            for (; unmoved > place; unmoved--) {
                table.copyRow(unmoved - 1, unmoved + i);
            }
            table.fillRow(place + i, start, i < rows.size() ? rows.get(i) : List.of());
        }
        return table.rows();
    }
}
