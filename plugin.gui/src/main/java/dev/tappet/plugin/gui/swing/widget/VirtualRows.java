package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.ControlMessages.LVIF_INDENT;
import static dev.tappet.plugin.gui.form.ControlMessages.LVIF_STATE;
import static dev.tappet.plugin.gui.form.DetailMessages.LVN_GETDISPINFOW;
import static dev.tappet.plugin.gui.form.DetailMessages.LVN_ODCACHEHINT;
import static dev.tappet.plugin.gui.form.Messages.LVIF_IMAGE;
import static dev.tappet.plugin.gui.form.Messages.LVIF_TEXT;
import static dev.tappet.plugin.gui.form.Messages.LVIS_FOCUSED;
import static dev.tappet.plugin.gui.form.Messages.LVIS_SELECTED;
import static dev.tappet.plugin.gui.form.Messages.LVIS_STATEIMAGEMASK;

import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.form.States;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a virtual list view, which the script keeps. Only their number, the selection and the focus are here. Swing
 * does not wait for the texts: it paints with the last answers, and again once there are new ones.
 */
final class VirtualRows extends AbstractList<Row> implements RandomAccess {
    private static final int MOST_ROWS = 100_000_000, LONGEST_TEXT = 260;

    // Places in an LVITEMW, counted from its column.
    private static final int STATE = 1, IMAGE = 5, INDENT = 7;

    /** What the script has said of a cell. */
    record Cell(String text, int image, int indent, int state) {}

    private static final Cell UNKNOWN = new Cell("", -1, 0, 0);

    private final ListViewWidget view;
    private final BitSet selected = new BitSet();
    private volatile Map<Integer, List<Cell>> answers = Map.of();
    private volatile int count;
    private volatile int focus = -1;
    private boolean asking;
    private boolean wanted;
    private int answeredFrom = -1;

    VirtualRows(ListViewWidget view) {
        this.view = view;
    }

    @Override
    public int size() {
        return count;
    }

    @Override
    public Row get(int index) {
        return new Virtual(index);
    }

    @Override
    public int indexOf(Object row) {
        return row instanceof Virtual virtual && virtual.id() < count ? virtual.id() : -1;
    }

    @Override
    public void add(int index, Row row) {
        setCount(count + 1);
    }

    @Override
    protected void removeRange(int from, int to) {
        setCount(count - (to - from));
    }

    /** Returns 1, or 0 for too many. */
    synchronized int setCount(int newCount) {
        if (newCount < 0 || newCount > MOST_ROWS) {
            return 0;
        }
        count = newCount;
        selected.clear(count, Math.max(count, selected.length()));
        focus = focus < count ? focus : -1;
        return 1;
    }

    /** The rows as many as they are now. */
    List<Row> copy() {
        int now = count;
        return new AbstractList<>() {
            @Override
            public Row get(int index) {
                return new Virtual(index);
            }

            @Override
            public int size() {
                return now;
            }
        };
    }

    /** Called when a range of rows is painted. Only the painting that shows an answer asks for none. */
    void painting(int first, int last) {
        boolean showsAnswer = answeredFrom == first;
        answeredFrom = -1;
        if (first < 0 || !view.isHeard() || (showsAnswer && answers.containsKey(last))) {
            return;
        }
        wanted = asking;
        if (!asking) {
            asking = true;
            view.later(() -> ask(first, last), found -> {
                asking = false;
                if (wanted || !found.equals(answers)) {
                    answers = found;
                    answeredFrom = wanted ? -1 : first;
                    view.outer().repaint();
                }
            });
        }
    }

    /** On the script's thread: sends {@code LVN_GETDISPINFO}. */
    @SuppressWarnings("UnnecessaryStringBuilder") // The script's answer goes into it.
    Cell cell(int index, int column) {
        StringBuilder text = new StringBuilder(LONGEST_TEXT);
        int states = column == 0 ? view.looks().callbackMask() & ~(LVIS_SELECTED | LVIS_FOCUSED) : 0;
        List<Object> fields = Arrays.asList(column, 0, states, text, LONGEST_TEXT, -1, 0L, 0);
        view.ask(
                LVN_GETDISPINFOW,
                LVIF_TEXT | LVIF_IMAGE | (column == 0 ? LVIF_INDENT : 0) | (states == 0 ? 0 : LVIF_STATE),
                index,
                fields);
        return new Cell(
                text.toString(),
                Values.toInt(fields.get(IMAGE)),
                Values.toInt(fields.get(INDENT)),
                Values.toInt(fields.get(STATE)) & (states | LVIS_STATEIMAGEMASK));
    }

    private Map<Integer, List<Cell>> ask(int first, int last) {
        Map<Integer, List<Cell>> found = new HashMap<>();
        if (first < count) {
            view.ask(LVN_ODCACHEHINT, first, Math.min(last, count - 1), List.of());
        }
        for (int index = first; index <= last && index < count; index++) {
            int row = index;
            found.put(
                    row,
                    IntStream.range(0, Math.max(1, view.columns()))
                            .mapToObj(column -> cell(row, column))
                            .toList());
        }
        return found;
    }

    private final class Virtual extends Row {
        Virtual(int index) {
            super(view, index, "");
        }

        @Override
        public String text(int column) {
            return known(column).text;
        }

        @Override
        int image(int column) {
            return known(column).image;
        }

        @Override
        int indent() {
            return known(0).indent;
        }

        @Override
        int state() {
            return (isSelected() ? LVIS_SELECTED : 0) | (isFocused() ? LVIS_FOCUSED : 0) | known(0).state;
        }

        @Override
        public boolean isSelected() {
            synchronized (VirtualRows.this) {
                return selected.get(id());
            }
        }

        @Override
        boolean isFocused() {
            return focus == id();
        }

        @Override
        void mark(int mask, int flags) {
            synchronized (VirtualRows.this) {
                selected.set(id(), States.has(mask, LVIS_SELECTED) ? States.has(flags, LVIS_SELECTED) : isSelected());
                if (States.has(mask, LVIS_FOCUSED)) {
                    focus = States.has(flags, LVIS_FOCUSED) ? id() : isFocused() ? -1 : focus;
                }
            }
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Virtual virtual && virtual.id() == id();
        }

        @Override
        public int hashCode() {
            return id();
        }

        private Cell known(int column) {
            List<Cell> cells = answers.getOrDefault(id(), List.of());
            return column >= 0 && column < cells.size() ? cells.get(column) : UNKNOWN;
        }
    }
}
