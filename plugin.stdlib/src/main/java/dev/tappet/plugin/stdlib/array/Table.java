package dev.tappet.plugin.stdlib.array;

import dev.tappet.api.value.Reference;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.plugin.stdlib.support.Defaults;
import java.util.ArrayList;
import java.util.List;

/** An array of one or two dimensions as rows and columns. One dimension counts as a single column. */
record Table(ScriptArray array) {
    static final String INCLUDE = "Array.au3";
    static final int NO_ARRAY = 1;
    static final int WRONG_DIMENSIONS = 2;

    /** Why a value is no table, as the {@code @error} that most functions give, or 0 if it is one. */
    static int fault(Object value) {
        if (!(value instanceof ScriptArray array)) {
            return NO_ARRAY;
        }
        return array.dimensions() == 1 || array.dimensions() == 2 ? 0 : WRONG_DIMENSIONS;
    }

    /** As {@link #fault}, for the functions that take one dimension only. */
    static int listFault(Object value) {
        if (!(value instanceof ScriptArray array)) {
            return NO_ARRAY;
        }
        return array.dimensions() == 1 ? 0 : WRONG_DIMENSIONS;
    }

    /** For reading a value that has no {@link #fault}. */
    static Table of(Object value) {
        return new Table((ScriptArray) value);
    }

    /** For changing a variable that has no {@link #fault}. */
    static Table toChange(Reference variable) {
        return of(variable.getForUpdate());
    }

    static Table grid(int rows, int columns) {
        return new Table(new ScriptArray(rows, columns));
    }

    boolean isGrid() {
        return array.dimensions() == 2;
    }

    int rows() {
        return array.bound(0);
    }

    int columns() {
        return isGrid() ? array.bound(1) : 1;
    }

    /** The column that an argument names. One dimension has only the first, whatever is named. */
    int column(Object argument) {
        return isGrid() ? Defaults.intOr(argument, 0) : 0;
    }

    boolean hasRow(int row) {
        return row >= 0 && row < rows();
    }

    boolean hasColumn(int column) {
        return column >= 0 && column < columns();
    }

    Object get(int row, int column) {
        return array.get(row * columns() + column);
    }

    void set(int row, int column, Object value) {
        array.set(row * columns() + column, value);
    }

    void setRows(int rows) {
        if (isGrid()) {
            array.resize(rows, columns());
        } else {
            array.resize(rows);
        }
    }

    void copyRow(int from, int to) {
        int columns = columns();
        for (int i = 0; i < columns; i++) {
            array.set(to * columns + i, array.get(from * columns + i));
        }
    }

    /** Copies every row of a source's columns {@code from} up to {@code end}, starting at the column {@code to}. */
    void copyColumns(Table source, int from, int end, int to) {
        for (int row = 0; row < rows(); row++) {
            for (int column = from; column < end; column++) {
                set(row, to + column - from, source.get(row, column));
            }
        }
    }

    void swap(int row, int column, int otherRow, int otherColumn) {
        Object value = get(row, column);
        set(row, column, get(otherRow, otherColumn));
        set(otherRow, otherColumn, value);
    }

    /** Gives a row these items from a column on, and "" everywhere else. */
    void fillRow(int row, int start, List<?> items) {
        for (int column = 0; column < columns(); column++) {
            int item = column - start;
            set(row, column, item >= 0 && item < items.size() ? items.get(item) : "");
        }
    }

    List<Object> row(int row) {
        return new ArrayList<>(array.asList().subList(row * columns(), (row + 1) * columns()));
    }
}
