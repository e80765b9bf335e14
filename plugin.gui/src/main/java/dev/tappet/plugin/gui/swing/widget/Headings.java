package dev.tappet.plugin.gui.swing.widget;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import javax.swing.JTable;

/** The columns of a table, by indexes that stay when they are moved. Only their number is for any thread. */
record Headings(JTable table) {
    int count() {
        return table.getColumnModel().getColumnCount();
    }

    boolean has(int index) {
        return index >= 0 && index < count();
    }

    Heading at(int index) {
        return (Heading) table.getColumnModel().getColumn(place(index));
    }

    /** From the left. */
    int place(int index) {
        return table.convertColumnIndexToView(index);
    }

    /** Returns where it went. */
    int insert(int index) {
        int at = Math.max(0, Math.min(index, count()));
        renumber(at, 1);
        Heading added = new Heading();
        added.setModelIndex(at);
        table.addColumn(added);
        table.moveColumn(count() - 1, at);
        return at;
    }

    /** Returns 1, or 0 if there is no such column. */
    int remove(int index) {
        if (!has(index)) {
            return 0;
        }
        table.removeColumn(at(index));
        renumber(index, -1);
        return 1;
    }

    /** A place that there is not leaves it where it is. */
    void move(int index, int place) {
        if (has(place)) {
            table.moveColumn(place(index), place);
        }
    }

    /** The columns' indexes from left to right. */
    int[] order() {
        return IntStream.range(0, count()).map(table::convertColumnIndexToModel).toArray();
    }

    /** Returns 1, or 0 unless each column is named once. */
    int setOrder(int[] order) {
        if (!Arrays.equals(
                IntStream.of(order).sorted().toArray(),
                IntStream.range(0, count()).toArray())) {
            return 0;
        }
        IntStream.range(0, order.length).forEach(place -> move(order[place], place));
        return 1;
    }

    int width(int index) {
        return has(index) ? at(index).getWidth() : 0;
    }

    private void renumber(int from, int step) {
        Collections.list(table.getColumnModel().getColumns()).stream()
                .filter(column -> column.getModelIndex() >= from)
                .forEach(column -> column.setModelIndex(column.getModelIndex() + step));
    }
}
