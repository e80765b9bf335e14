package dev.tappet.plugin.stdlib.array;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Reference;
import dev.tappet.api.value.ScriptArray;
import org.osgi.service.component.annotations.Component;

/** Cuts, joins and turns arrays. */
@Component(service = FunctionLibrary.class)
public final class ShapeFunctions implements FunctionLibrary {
    @Builtin(name = "_ArrayExtract", include = Table.INCLUDE, doc = """
            Returns some rows and columns of a 1D or 2D array, or -1 and @error.
            -1 means the first or last. A single column comes back as a 1D array.
            @error: 1 no array, 2 not 1D or 2D, 3 or 4 the rows are outside or reversed, 5 or 6 the columns are.""")
    public Object extract(
            ScriptContext context,
            Object array,
            @Default("-1") int firstRow,
            @Default("-1") int lastRow,
            @Default("-1") int firstColumn,
            @Default("-1") int lastColumn) {
        if (Table.fault(array) != 0) {
            return context.fail(Table.fault(array), -1);
        }
        Table table = Table.of(array);
        Span rows = Span.exact(firstRow, lastRow, table.rows());
        Span columns = table.isGrid() ? Span.exact(firstColumn, lastColumn, table.columns()) : new Span(0, 0);
        int fault = rows.fault(table.rows(), 3);
        if (fault != 0 || columns.fault(table.columns(), 5) != 0) {
            return context.fail(fault != 0 ? fault : columns.fault(table.columns(), 5), -1);
        }
        Table part = columns.length() == 1
                ? Table.of(new ScriptArray(rows.length()))
                : Table.grid(rows.length(), columns.length());
        for (int row = 0; row < rows.length(); row++) {
            for (int column = 0; column < columns.length(); column++) {
                part.set(row, column, table.get(rows.first() + row, columns.first() + column));
            }
        }
        return part.array();
    }

    @Builtin(name = "_ArrayColInsert", include = Table.INCLUDE, doc = """
            Inserts an empty column and returns the number of columns, or -1 and @error. A 1D array becomes 2D.
            @error: 1 no array, 2 not 1D or 2D, 3 bad column.""")
    public int insertColumn(ScriptContext context, Reference array, int column) {
        if (Table.fault(array.get()) != 0) {
            return context.fail(Table.fault(array.get()), -1);
        }
        Table table = Table.of(array.get());
        if (column < 0 || column > table.columns()) {
            return context.fail(3, -1);
        }
        Table wider = Table.grid(table.rows(), table.columns() + 1);
        wider.copyColumns(table, 0, column, 0);
        wider.copyColumns(table, column, table.columns(), column + 1);
        array.set(wider.array());
        return wider.columns();
    }

    @Builtin(name = "_ArrayColDelete", include = Table.INCLUDE, doc = """
            Deletes a column of a 2D array and returns how many remain, or -1 and @error.
            With flatten, one remaining column becomes a 1D array, and the result is 0.
            @error: 1 no array, 2 not 2D, 3 bad column.""")
    public int deleteColumn(ScriptContext context, Reference array, int column, @Default("False") boolean flatten) {
        if (!(array.get() instanceof ScriptArray before) || before.dimensions() != 2) {
            return context.fail(array.get() instanceof ScriptArray ? 2 : 1, -1);
        }
        Table table = Table.of(before);
        if (!table.hasColumn(column)) {
            return context.fail(3, -1);
        }
        Table narrower = flatten && table.columns() == 2
                ? Table.of(new ScriptArray(table.rows()))
                : Table.grid(table.rows(), table.columns() - 1);
        narrower.copyColumns(table, 0, column, 0);
        narrower.copyColumns(table, column + 1, table.columns(), column);
        array.set(narrower.array());
        return narrower.isGrid() ? narrower.columns() : 0;
    }

    @Builtin(name = "_ArrayTranspose", include = Table.INCLUDE, doc = """
            Exchanges an array's rows and columns. A 1D array becomes one row.
            With flatten, one row becomes a 1D array. Returns 1, or 0 and @error: 1 not 1D or 2D, 2 no array.""")
    public int transpose(ScriptContext context, Reference array, @Default("False") boolean flatten) {
        int fault = Table.fault(array.get());
        if (fault != 0) {
            return context.fail(fault == Table.NO_ARRAY ? 2 : 1, 0);
        }
        Table table = Table.of(array.get());
        Table turned = flatten && table.isGrid() && table.rows() == 1
                ? Table.of(new ScriptArray(table.columns()))
                : Table.grid(table.columns(), table.rows());
        for (int i = 0; i < table.rows(); i++) {
            for (int j = 0; j < table.columns(); j++) {
                turned.set(j, i, table.get(i, j));
            }
        }
        array.set(turned.array());
        return 1;
    }

    @Builtin(name = "_Array2DCreate", include = Table.INCLUDE, doc = """
            Returns two 1D or 2D arrays side by side as one 2D array, or "" and @error.
            @error: 1 not 1D or 2D, 2 their numbers of rows differ, 3 no array.""")
    public Object join(ScriptContext context, Object left, Object right) {
        if (!(left instanceof ScriptArray) || !(right instanceof ScriptArray)) {
            return context.fail(3, "");
        } else if (Table.fault(left) != 0 || Table.fault(right) != 0) {
            return context.fail(1, "");
        }
        Table one = Table.of(left);
        Table other = Table.of(right);
        if (one.rows() != other.rows()) {
            return context.fail(2, "");
        }
        Table both = Table.grid(one.rows(), one.columns() + other.columns());
        both.copyColumns(one, 0, one.columns(), 0);
        both.copyColumns(other, 0, other.columns(), one.columns());
        return both.array();
    }
}
