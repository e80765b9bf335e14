package dev.tappet.plugin.gui.widget;

import dev.tappet.plugin.gui.form.Widget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The rows of a list view. A script changes them without waiting for Swing, which is shown a copy a moment later.
 */
public final class Rows {
    private final List<Row> rows = new ArrayList<>();
    private final Runnable onChange;

    Rows(Runnable onChange) {
        this.onChange = onChange;
    }

    public synchronized int size() {
        return rows.size();
    }

    public synchronized Optional<Row> at(int index) {
        return index >= 0 && index < rows.size() ? Optional.of(rows.get(index)) : Optional.empty();
    }

    public synchronized List<Row> copy() {
        return new ArrayList<>(rows);
    }

    /** Returns where the row went. An index out of range means the end. */
    public synchronized int insert(int index, Row row) {
        int at = index < 0 || index > rows.size() ? rows.size() : index;
        rows.add(at, row);
        onChange.run();
        return at;
    }

    /** The first row after {@code after} that passes, or -1. */
    public synchronized int next(int after, Predicate<Row> test) {
        for (int i = Math.max(0, after + 1); i < rows.size(); i++) {
            if (test.test(rows.get(i))) {
                return i;
            }
        }
        return -1;
    }

    public synchronized int[] selected() {
        return IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).isSelected())
                .toArray();
    }

    /** Deletes rows, and frees their ids. */
    public synchronized void delete(Predicate<Row> test) {
        rows.stream().filter(test).forEach(Widget::forget);
        rows.removeIf(Widget::isDeleted);
        onChange.run();
    }

    /** The order may call the script, so no lock is held meanwhile. */
    public void sort(Comparator<Row> order) {
        List<Row> sorted = copy();
        try {
            sorted.sort(order);
        } catch (IllegalArgumentException e) {
            // A script's order may contradict itself. Then there is none to put the rows in.
            return;
        }
        synchronized (this) {
            sorted.removeIf(Widget::isDeleted);
            if (sorted.size() == rows.size()) {
                Collections.copy(rows, sorted);
            }
        }
        onChange.run();
    }

    synchronized void remove(Row row) {
        rows.remove(row);
        onChange.run();
    }

    synchronized void forEach(Consumer<Row> action) {
        rows.forEach(action);
    }
}
