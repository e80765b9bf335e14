package dev.tappet.plugin.gui.widget;

import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.form.PositionedWidget;
import dev.tappet.plugin.gui.look.Ui;
import java.awt.Color;
import java.awt.Font;
import javax.swing.DefaultListSelectionModel;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;

/** A list box. */
public final class ListWidget extends Choices {
    public static final int SET_MARK = 0x185;
    public static final int GET_MARK = 0x187;
    public static final int GET_TOP = 0x18E;
    public static final int GET_MARK_COUNT = 0x190;
    public static final int SET_TOP = 0x197;

    private static final int SET_EXTENT = 0x194;
    private static final int SET_ITEM_HEIGHT = 0x1A0;
    private static final int GET_ITEM_HEIGHT = 0x1A1;
    private static final int SORT = 0x2;
    private static final int MULTIPLE = 0x8;
    private static final int EXTENDED = 0x800;
    private static final int DOUBLE_CLICKED = 2;

    private final JList<Choices.Entry> list = new JList<>(entries);
    private final JScrollPane pane = new JScrollPane(list);

    public ListWidget(PositionedWidget.Spec spec) {
        super(spec, "ListBox", SORT | BORDER | V_SCROLL);
        list.setCellRenderer(new Choices.Renderer());
        list.setForeground(Color.BLACK);
        list.setSelectionModel(new Selection());
        // With both measures fixed, Swing does not go through all entries after each change.
        list.setFixedCellWidth(1);
        list.addListSelectionListener(event -> {
            if (!isByScript() && !event.getValueIsAdjusting()) {
                fire(SELECTION_CHANGED);
            }
        });
        list.addMouseListener(Ui.onPress(event -> {
            if (event.getClickCount() == 2 && SwingUtilities.isLeftMouseButton(event) && isEnabled()) {
                form.command(this, DOUBLE_CLICKED, false);
            }
        }));
        if (!spec.text().isEmpty()) {
            select(add(spec.text()));
        }
    }

    public int[] marked() {
        return list.getSelectedIndices();
    }

    @Override
    public JComponent outer() {
        return pane;
    }

    @Override
    public JComponent inner() {
        return list;
    }

    @Override
    protected void applyStyle() {
        list.setSelectionMode(
                has(MULTIPLE | EXTENDED)
                        ? ListSelectionModel.MULTIPLE_INTERVAL_SELECTION
                        : ListSelectionModel.SINGLE_SELECTION);
    }

    @Override
    public void setFont(Font font) {
        super.setFont(font);
        list.setFixedCellHeight(font.getSize() * 4 / 3 + 1);
    }

    /** A list that comes and goes is a drop-down, which Windows paints over whatever lies there. */
    @Override
    public void setVisible(boolean visible) {
        if (visible && !isVisible()) {
            form.raise(this);
        }
        super.setVisible(visible);
    }

    @Override
    public boolean setLimit(int most, int least) {
        list.setFixedCellWidth(Math.max(1, most));
        return true;
    }

    @Override
    public Object read(boolean advanced, String separator) {
        return textAt(selected());
    }

    @Override
    boolean isSorted() {
        return has(SORT);
    }

    @Override
    public int selected() {
        int lead = list.getLeadSelectionIndex();
        return list.isSelectedIndex(lead) ? lead : list.getSelectedIndex();
    }

    @Override
    boolean isSelected(int index) {
        return list.isSelectedIndex(index);
    }

    @Override
    void show(int index) {
        list.clearSelection();
        if (index >= 0) {
            list.addSelectionInterval(index, index);
            pane.validate();
            list.ensureIndexIsVisible(index);
        }
    }

    /** Swing would select an entry that is put before a selected one. */
    @Override
    void inserted(int index, int selectedBefore) {
        if (selectedBefore >= 0) {
            list.removeSelectionInterval(index, index);
        }
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        int first = Values.toInt(wParam);
        switch (message) {
            case GET_MARK -> {
                return exists(first) ? (isSelected(first) ? 1 : 0) : -1;
            }
            case GET_MARK_COUNT -> {
                return has(MULTIPLE | EXTENDED) ? marked().length : -1;
            }
            case GET_TOP -> {
                return Math.max(0, list.getFirstVisibleIndex());
            }
            case GET_ITEM_HEIGHT -> {
                return list.getFixedCellHeight();
            }
            case SET_MARK -> quietly(() -> mark(Values.toInt(lParam), first != 0));
            case SET_TOP -> {
                pane.validate();
                pane.getVerticalScrollBar().setValue(first * list.getFixedCellHeight());
            }
            case SET_EXTENT -> setLimit(first, 0);
            case SET_ITEM_HEIGHT -> list.setFixedCellHeight(Math.max(1, Values.toInt(lParam)));
            default -> {
                return super.send(message, wParam, lParam);
            }
        }
        return 0;
    }

    private void mark(int index, boolean on) {
        int first = Math.max(0, index);
        int last = index < 0 ? count() - 1 : index;
        if (exists(last) && on) {
            list.addSelectionInterval(first, last);
        } else if (exists(last)) {
            list.removeSelectionInterval(first, last);
        }
    }

    /** A click tells the script even if it changes nothing, and with {@code LBS_MULTIPLESEL} it toggles. */
    private final class Selection extends DefaultListSelectionModel {
        @Override
        public void setSelectionInterval(int from, int to) {
            boolean again = from == to && isSelectedIndex(from);
            if (!has(MULTIPLE) || has(EXTENDED)) {
                super.setSelectionInterval(from, to);
                if (again) {
                    fireValueChanged(from, to);
                }
            } else if (again) {
                removeSelectionInterval(from, to);
            } else {
                addSelectionInterval(from, to);
            }
        }
    }
}
