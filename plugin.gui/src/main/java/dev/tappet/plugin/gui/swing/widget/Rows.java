package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.Messages.LVIS_FOCUSED;
import static dev.tappet.plugin.gui.form.Messages.LVIS_SELECTED;
import static dev.tappet.plugin.gui.form.Messages.LVM_DELETEALLITEMS;
import static dev.tappet.plugin.gui.form.Messages.LVM_DELETEITEM;
import static dev.tappet.plugin.gui.form.Messages.LVM_FINDITEMW;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETITEMCOUNT;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETITEMSTATE;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETITEMTEXTW;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETITEMW;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETNEXTITEM;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETSELECTEDCOUNT;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETSELECTIONMARK;
import static dev.tappet.plugin.gui.form.Messages.LVM_INSERTITEMW;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETITEMSTATE;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETITEMTEXTW;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETITEMW;
import static dev.tappet.plugin.gui.form.Messages.LVM_SORTITEMSEX;

import dev.tappet.api.gui.Structure;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.form.States;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The rows of a list view, and the messages about them. A script sends those without waiting for Swing, which is shown a
 * copy a moment later.
 */
final class Rows {
    private static final Set<Integer> MESSAGES = Set.of(
            LVM_GETITEMCOUNT,
            LVM_GETSELECTEDCOUNT,
            LVM_GETSELECTIONMARK,
            LVM_GETNEXTITEM,
            LVM_GETITEMSTATE,
            LVM_DELETEITEM,
            LVM_DELETEALLITEMS,
            LVM_INSERTITEMW,
            LVM_GETITEMW,
            LVM_SETITEMW,
            LVM_GETITEMTEXTW,
            LVM_SETITEMTEXTW,
            LVM_SETITEMSTATE,
            LVM_FINDITEMW,
            LVM_SORTITEMSEX);
    private static final int MOST_COLUMNS = 4096;

    private final List<Row> rows = new ArrayList<>();
    private final ListViewWidget view;

    Rows(ListViewWidget view) {
        this.view = view;
    }

    static boolean answers(int message) {
        return MESSAGES.contains(message);
    }

    synchronized int size() {
        return rows.size();
    }

    synchronized List<Row> copy() {
        return new ArrayList<>(rows);
    }

    synchronized void forEach(Consumer<Row> action) {
        rows.forEach(action);
    }

    /** Empty if the message lacks what it should point to. */
    synchronized OptionalLong answer(int message, int index, Object lParam) {
        if (lParam instanceof Structure item) {
            return OptionalLong.of(answer(message, index, item));
        } else if (lParam instanceof IntBinaryOperator order) {
            List<Row> sorted = IntStream.range(0, rows.size())
                    .boxed()
                    .sorted(order::applyAsInt)
                    .map(rows::get)
                    .toList();
            Collections.copy(rows, sorted);
            view.refresh();
            return OptionalLong.of(1);
        }
        int flags = Values.toInt(lParam);
        return switch (message) {
            case LVM_GETITEMCOUNT -> OptionalLong.of(rows.size());
            case LVM_GETSELECTEDCOUNT ->
                OptionalLong.of(rows.stream().filter(Row::isSelected).count());
            case LVM_GETSELECTIONMARK -> OptionalLong.of(next(-1, Row::isSelected));
            case LVM_GETNEXTITEM ->
                OptionalLong.of(
                        next(index, row -> !States.has(flags, LVIS_SELECTED | LVIS_FOCUSED) || row.isSelected()));
            case LVM_GETITEMSTATE ->
                OptionalLong.of(exists(index) ? rows.get(index).state() & flags : 0);
            case LVM_DELETEITEM -> OptionalLong.of(exists(index) ? delete(index, index + 1) : 0);
            case LVM_DELETEALLITEMS -> OptionalLong.of(delete(0, rows.size()));
            default -> OptionalLong.empty();
        };
    }

    private long answer(int message, int wParam, Structure item) {
        int index = message == LVM_GETITEMW || message == LVM_SETITEMW ? item.getInt("iItem") : wParam;
        int column = item.getInt("iSubItem");
        if (message == LVM_INSERTITEMW) {
            return insert(item);
        } else if (message == LVM_FINDITEMW) {
            return next(index, row -> row.parameter() == item.get("lParam"));
        } else if (message == LVM_SETITEMSTATE && index == -1) {
            rows.forEach(row -> row.setState(item.getInt("stateMask"), item.getInt("state")));
            return 1;
        } else if (!exists(index) || column < 0 || column >= MOST_COLUMNS || (message == LVM_SETITEMW && column > 0)) {
            return 0;
        }
        Row row = rows.get(index);
        switch (message) {
            case LVM_GETITEMW -> item.set("lParam", row.parameter()).set("iImage", row.image());
            case LVM_SETITEMW -> row.take(item);
            case LVM_SETITEMSTATE -> row.setState(item.getInt("stateMask"), item.getInt("state"));
            case LVM_SETITEMTEXTW -> row.setCell(column, Objects.requireNonNullElse(item.text(), ""));
            default -> item.setText(row.text(column));
        }
        return 1;
    }

    /** Returns where the row went: at its index, or where the sorting styles put it. */
    private int insert(Structure item) {
        Row row = new Row(view, Objects.requireNonNullElse(item.text(), ""));
        int sign = view.sortDirection();
        int index = sign == 0
                ? item.getInt("iItem")
                : next(-1, other -> sign * other.text(0).compareToIgnoreCase(row.text(0)) > 0);
        int at = exists(index) ? index : rows.size();
        rows.add(at, row);
        row.take(item);
        return at;
    }

    private int delete(int from, int to) {
        rows.subList(from, to).clear();
        view.refresh();
        return 1;
    }

    private boolean exists(int index) {
        return index >= 0 && index < rows.size();
    }

    /** The first row after {@code after} that passes, or -1. */
    private int next(int after, Predicate<Row> test) {
        for (int i = Math.max(0, after + 1); i < rows.size(); i++) {
            if (test.test(rows.get(i))) {
                return i;
            }
        }
        return -1;
    }
}
