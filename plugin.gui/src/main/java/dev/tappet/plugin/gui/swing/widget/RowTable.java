package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.ControlMessages.LVIS_CUT;
import static dev.tappet.plugin.gui.form.ControlMessages.LVIS_DROPHILITED;
import static dev.tappet.plugin.gui.form.Messages.LVIS_FOCUSED;
import static dev.tappet.plugin.gui.form.Messages.LVIS_SELECTED;
import static dev.tappet.plugin.gui.form.Messages.LVSIL_SMALL;

import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.Ui;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.DefaultListSelectionModel;
import javax.swing.JCheckBox;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.event.ListSelectionEvent;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import org.jspecify.annotations.Nullable;

/** The table that shows a list view. */
final class RowTable extends JTable {
    private static final int PADDING = 14;
    private static final int MEASURED_ROWS = 200;
    static final int HEADING = 22;

    private final transient ListViewWidget view;
    private final JCheckBox box = new JCheckBox();
    private transient List<Row> shown = List.of();
    /** While groups reorder them, the index of the row on each line. */
    private int @Nullable [] order;

    private boolean updating;

    RowTable(ListViewWidget view) {
        this.view = view;
        setAutoCreateColumnsFromModel(false);
        setModel(new Model());
        setAutoResizeMode(AUTO_RESIZE_OFF);
        setFillsViewportHeight(true);
        setForeground(Color.BLACK);
        setDefaultRenderer(Object.class, new Cell());

        setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
        setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
        getSelectionModel().addListSelectionListener(this::selectionChanged);
    }

    /** Shows the rows as they are now. */
    void show(List<Row> all) {
        updating = true;
        int[] grouped = view.groups().isEnabled() ? view.groups().order(all) : null;
        List<Row> rows =
                grouped == null ? all : IntStream.of(grouped).mapToObj(all::get).toList();
        boolean hadGroups = order != null;
        order = grouped;
        ListSelectionModel selection = getSelectionModel();
        int lead = selection.getLeadSelectionIndex();
        int anchor = selection.getAnchorSelectionIndex();
        shown = rows;
        selection.removeSelectionInterval(rows.size(), Math.max(rows.size(), selection.getMaxSelectionIndex()));
        boolean changed = false;
        int focused = -1;
        for (int i = 0; i < rows.size(); i++) {
            focused = rows.get(i).isFocused() ? i : focused;
            if (rows.get(i).isSelected() != selection.isSelectedIndex(i)) {
                changed = true;
                if (rows.get(i).isSelected()) {
                    selection.addSelectionInterval(i, i);
                } else {
                    selection.removeSelectionInterval(i, i);
                }
            }
        }
        if (selection instanceof DefaultListSelectionModel model) {

            if (!changed || focused >= 0) {
                model.setAnchorSelectionIndex(anchor < rows.size() && (anchor >= 0 || focused < 0) ? anchor : focused);
                model.moveLeadSelectionIndex(
                        model.getAnchorSelectionIndex() < 0
                                ? -1
                                : focused >= 0 ? focused : lead < rows.size() ? lead : -1);
            }
        }
        if (hadGroups || grouped != null) {
            setRowHeight(getRowHeight());
            IntStream.range(0, rows.size())
                    .filter(this::startsGroup)
                    .forEach(line -> setRowHeight(line, getRowHeight() + HEADING));
        }
        updating = false;
        resizeAndRepaint();
    }

    /** The index of the row on a line, or -1. */
    int indexAt(int line) {
        return line < 0 || order == null ? line : order[line];
    }

    /** The line of the row with an index, or -1. */
    int lineOf(int index) {
        return order == null
                ? (rowAt(index) == null ? -1 : index)
                : IntStream.range(0, shown.size())
                        .filter(line -> indexAt(line) == index)
                        .findFirst()
                        .orElse(-1);
    }

    /** The first row of a group is as much higher as its heading needs. */
    @Override
    public Rectangle getCellRect(int line, int column, boolean withSpacing) {
        Rectangle cell = super.getCellRect(line, column, withSpacing);
        if (!withSpacing && startsGroup(line)) {
            cell.y += HEADING;
            cell.height -= HEADING;
        }
        return cell;
    }

    @Override
    protected void paintComponent(Graphics g) {
        if (view.looks().paintBackdrop(g, this)) {
            getUI().paint(g, this);
        } else {
            super.paintComponent(g);
        }
        Rectangle seen = getVisibleRect();
        int first = rowAtPoint(seen.getLocation());
        int bottom = rowAtPoint(new Point(0, seen.y + seen.height - 1));
        int last = bottom < 0 ? shown.size() - 1 : bottom;
        IntStream.rangeClosed(first, last)
                .filter(this::startsGroup)
                .forEach(line -> view.groups()
                        .paint(
                                g,
                                shown.get(line).group(),
                                new Rectangle(0, getCellRect(line, 0, true).y, getWidth(), HEADING)));
        view.painting(first, last);
    }

    @Override
    public void changeSelection(int line, int column, boolean toggle, boolean extend) {
        if (!RowClicks.keepsSelection(isRowSelected(line))) {
            super.changeSelection(line, column, toggle, extend);
        }
    }

    private boolean startsGroup(int line) {
        return order != null
                && rowAt(line) != null
                && (line == 0 || shown.get(line - 1).group() != shown.get(line).group());
    }

    @Nullable
    Row rowAt(int index) {
        return index >= 0 && index < shown.size() ? shown.get(index) : null;
    }

    int widthOf(String text) {
        return getFontMetrics(getFont()).stringWidth(text) + PADDING;
    }

    /** The width that a column's texts need. Of many rows, only the longest text is measured. */
    int widthOfCells(int column) {
        Stream<String> texts = shown.stream().map(row -> row.text(column));
        if (shown.size() > MEASURED_ROWS) {
            texts = texts.max(Comparator.comparingInt(String::length)).stream();
        }
        int icon = column == 0 && !shown.isEmpty()
                ? view.icon(shown.get(0), 0, box, LVSIL_SMALL).getIconWidth()
                : 0;
        return icon + texts.mapToInt(this::widthOf).max().orElse(0);
    }

    /** What the user does is noted in the rows themselves, where the script looks. */
    private void selectionChanged(ListSelectionEvent event) {
        if (updating) {
            return;
        }
        int lead = getSelectionModel().getLeadSelectionIndex();
        // As in Windows, those that lose the selection are told of first.
        for (boolean selected : new boolean[] {false, true}) {
            for (int i = Math.max(0, event.getFirstIndex()); i <= event.getLastIndex() && i < shown.size(); i++) {
                if (isRowSelected(i) == selected && (shown.get(i).isSelected() != selected || i == lead)) {
                    view.rows()
                            .setState(
                                    shown.get(i),
                                    indexAt(i),
                                    LVIS_SELECTED | (i == lead ? LVIS_FOCUSED : 0),
                                    (selected ? LVIS_SELECTED : 0) | LVIS_FOCUSED);
                }
            }
        }
        view.rows().setMark(rowAt(getSelectionModel().getAnchorSelectionIndex()));
    }

    private final class Model extends AbstractTableModel {
        @Override
        public int getRowCount() {
            return shown.size();
        }

        @Override
        public int getColumnCount() {
            return getColumnModel().getColumnCount();
        }

        @Override
        public Object getValueAt(int row, int column) {
            return shown.get(row).text(column);
        }
    }

    private final class Cell extends DefaultTableCellRenderer {
        @Override
        public Component getTableCellRendererComponent(
                JTable table, Object value, boolean selected, boolean focused, int line, int place) {
            Row row = shown.get(line);
            int column = convertColumnIndexToModel(place);
            setForeground(
                    isEnabled() && !States.has(row.state(), LVIS_CUT)
                            ? view.colour(row, indexAt(line), column, false)
                            : Color.GRAY);
            setBackground(view.colour(row, indexAt(line), column, true));
            super.getTableCellRendererComponent(
                    table,
                    Ui.literal(row.text(column)),
                    selected || States.has(row.state(), LVIS_DROPHILITED),
                    false,
                    line,
                    place);
            setHorizontalAlignment(Heading.alignment(view.headings().at(column).columnFormat));
            RowIcon icon = view.icon(row, column, box, LVSIL_SMALL);
            setIcon(icon.getIconWidth() > 0 ? icon : null);
            if (column == 0 && row.indent() > 0) {
                setBorder(BorderFactory.createEmptyBorder(0, row.indent() * icon.width(), 0, 0));
            }
            return this;
        }
    }
}
