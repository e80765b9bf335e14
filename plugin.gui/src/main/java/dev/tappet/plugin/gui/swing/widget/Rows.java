package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.ControlMessages.LVFI_PARTIAL;
import static dev.tappet.plugin.gui.form.ControlMessages.LVFI_WRAP;
import static dev.tappet.plugin.gui.form.ControlMessages.LVIF_STATE;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_MAPIDTOINDEX;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_MAPINDEXTOID;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_SETSELECTIONMARK;
import static dev.tappet.plugin.gui.form.ControlMessages.LVNI_ABOVE;
import static dev.tappet.plugin.gui.form.ControlMessages.LVNI_TOLEFT;
import static dev.tappet.plugin.gui.form.ControlMessages.LVNI_TORIGHT;
import static dev.tappet.plugin.gui.form.DetailMessages.LVS_OWNERDATA;
import static dev.tappet.plugin.gui.form.Messages.LVFI_PARAM;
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
import static dev.tappet.plugin.gui.form.Messages.LVN_ITEMCHANGED;

import dev.tappet.api.gui.Structure;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.form.States;
import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a list view, and the messages about them. A script sends those without waiting for Swing, which is shown a
 * copy a moment later.
 */
final class Rows {

    private static final int MOST_COLUMNS = 4096;

    private final List<Row> rows;
    private final ListViewWidget view;
    private @Nullable Row focused;
    private @Nullable Row mark;
    private int nextId;

    Rows(ListViewWidget view) {
        this.view = view;
        rows = States.has(view.style(), LVS_OWNERDATA) ? new VirtualRows(view) : new ArrayList<>();
    }

    static boolean answers(int message) {
        return switch (message) {
            case LVM_GETITEMCOUNT,
                    LVM_GETSELECTEDCOUNT,
                    LVM_GETSELECTIONMARK,
                    LVM_SETSELECTIONMARK,
                    LVM_MAPINDEXTOID,
                    LVM_MAPIDTOINDEX,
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
                    LVM_SORTITEMSEX -> true;
            default -> false;
        };
    }

    /** The rows, if the script keeps them. */
    @Nullable
    VirtualRows virtual() {
        return rows instanceof VirtualRows virtual ? virtual : null;
    }

    synchronized int size() {
        return rows.size();
    }

    synchronized List<Row> copy() {
        return rows instanceof VirtualRows virtual ? virtual.copy() : new ArrayList<>(rows);
    }

    synchronized void forEach(Consumer<Row> action) {
        rows.forEach(action);
    }

    synchronized int indexOf(@Nullable Row row) {
        return row == null ? -1 : rows.indexOf(row);
    }

    /** Names the row from which the user extends a selection. */
    synchronized void setMark(@Nullable Row row) {
        mark = row;
    }

    /** Changes a row's flags within a mask, and tells the script. Its index is -1 if that is not known. */
    synchronized void setState(Row row, int index, int mask, int state) {
        if (States.has(mask & state, LVIS_SELECTED) && view.selectsOne() && !row.isSelected()) {
            rows.stream().filter(Row::isSelected).findFirst().ifPresent(other -> setState(other, -1, LVIS_SELECTED, 0));
        }
        if (States.has(mask & state, LVIS_FOCUSED) && !row.equals(focused)) {
            if (focused != null) {
                setState(focused, -1, LVIS_FOCUSED, 0);
            }
            focused = row;
            mark = mark == null ? row : mark;
        }
        int before = row.state();
        row.mark(mask, state);
        if (row.state() != before) {
            focused = row.equals(focused) && !States.has(row.state(), LVIS_FOCUSED) ? null : focused;
            view.refresh();
            // Of a virtual list, a script hears only about the row with the focus.
            if (view.isHeard() && (virtual() == null || States.has(before | row.state(), LVIS_FOCUSED))) {
                view.notice(
                        LVN_ITEMCHANGED,
                        index < 0 ? rows.indexOf(row) : index,
                        0,
                        row.state() & mask,
                        before & mask,
                        LVIF_STATE,
                        0,
                        0,
                        row.parameter());
            }
        }
    }

    /** Empty if the message lacks what it should point to. */
    OptionalLong answer(int message, int index, Object lParam) {
        if (!(rows instanceof VirtualRows virtual)) {
            return answerAlone(message, index, lParam);
        } else if (message == LVM_SETITEMW || message == LVM_SETITEMTEXTW || message == LVM_SORTITEMSEX) {
            return OptionalLong.of(0);
        }
        OptionalLong answer = answerAlone(message, index, lParam);
        // The script is asked with no lock held, since its function may wait for Swing.
        if (lParam instanceof Structure item && item.asksForText() && !EventQueue.isDispatchThread()) {
            int row = message == LVM_GETITEMW ? item.getInt("iItem") : index;
            String text =
                    exists(row) ? virtual.cell(row, item.getInt("iSubItem")).text() : "";
            item.setText(text);
            return message == LVM_GETITEMW ? answer : OptionalLong.of(text.length());
        }
        return answer;
    }

    private synchronized OptionalLong answerAlone(int message, int index, Object lParam) {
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
            case LVM_GETSELECTIONMARK, LVM_SETSELECTIONMARK -> {
                int before = indexOf(mark);
                mark = message == LVM_GETSELECTIONMARK ? mark : exists(flags) ? rows.get(flags) : null;
                yield OptionalLong.of(before);
            }
            case LVM_MAPINDEXTOID ->
                OptionalLong.of(exists(index) ? rows.get(index).id() : -1);
            case LVM_MAPIDTOINDEX -> OptionalLong.of(next(-1, row -> row.id() == index));
            case LVM_GETNEXTITEM -> OptionalLong.of(neighbour(index, flags));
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
            return find(index, item);
        } else if (message == LVM_SETITEMSTATE && index == -1) {
            IntStream.range(0, rows.size())
                    .forEach(each -> setState(
                            rows.get(each), each, item.getInt("stateMask"), item.getInt("state") & ~LVIS_FOCUSED));
            return 1;
        } else if (!exists(index) || column < 0 || column >= MOST_COLUMNS) {
            return 0;
        }
        Row row = rows.get(index);
        switch (message) {
            case LVM_GETITEMW -> row.describe(item);
            case LVM_SETITEMW -> take(row, index, item);
            case LVM_SETITEMSTATE -> setState(row, index, item.getInt("stateMask"), item.getInt("state"));
            case LVM_SETITEMTEXTW -> row.setCell(column, Objects.requireNonNullElse(item.text(), ""));
            default -> {
                item.setText(row.text(column));
                return row.text(column).length();
            }
        }
        return 1;
    }

    /** Returns where the row went: at its index, or where the sorting styles put it. */
    private int insert(Structure item) {
        Row row = new Row(view, nextId++, Objects.requireNonNullElse(item.text(), ""));
        int sign = virtual() == null ? view.sortDirection() : 0;
        int index = sign == 0
                ? item.getInt("iItem")
                : next(-1, other -> sign * other.text(0).compareToIgnoreCase(row.text(0)) > 0);
        int at = exists(index) ? index : rows.size();
        rows.add(at, row);
        take(row, at, item);
        return at;
    }

    private void take(Row row, int index, Structure item) {
        row.take(item);
        if (item.has("mask", LVIF_STATE) && item.getInt("iSubItem") == 0) {
            setState(row, index, item.getInt("stateMask"), item.getInt("state"));
        }
    }

    /** Searches as an {@code LVFINDINFOW} says. */
    private int find(int after, Structure wanted) {
        String text = Objects.requireNonNullElse(wanted.text(), "");
        Predicate<Row> test = wanted.has("flags", LVFI_PARAM)
                ? row -> row.parameter() == wanted.get("lParam")
                : wanted.has("flags", LVFI_PARTIAL)
                        ? row -> row.text(0).regionMatches(true, 0, text, 0, text.length())
                        : row -> row.text(0).equalsIgnoreCase(text);
        int found = next(after, test);
        return found < 0 && wanted.has("flags", LVFI_WRAP) ? next(-1, test) : found;
    }

    /** The nearest row in a direction that has all the states which the {@code LVNI_} flags name. */
    private int neighbour(int from, int flags) {
        int states = flags & 0xF;
        Predicate<Row> test = row -> (row.state() & states) == states;
        if (States.has(flags, LVNI_ABOVE)) {
            return IntStream.iterate(Math.min(from, rows.size()) - 1, i -> i >= 0, i -> i - 1)
                    .filter(i -> test.test(rows.get(i)))
                    .findFirst()
                    .orElse(-1);
        }
        return States.has(flags, LVNI_TOLEFT | LVNI_TORIGHT) ? -1 : next(from, test);
    }

    private int delete(int from, int to) {
        rows.subList(from, to).clear();
        focused = indexOf(focused) < 0 ? null : focused;
        mark = indexOf(mark) < 0 ? null : mark;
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
