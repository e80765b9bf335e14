package dev.tappet.plugin.gui.swing.widget;

import dev.tappet.plugin.gui.look.Ui;
import java.awt.Color;
import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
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

    private final transient ListViewWidget view;
    private final JCheckBox box = new JCheckBox();
    private transient List<Row> shown = List.of();
    private boolean updating;

    RowTable(ListViewWidget view) {
        this.view = view;
        setAutoCreateColumnsFromModel(false);
        setModel(new Model());
        setAutoResizeMode(AUTO_RESIZE_OFF);
        setFillsViewportHeight(true);
        setForeground(Color.BLACK);
        setDefaultRenderer(Object.class, new Cell());
        getTableHeader().setReorderingAllowed(false);
        setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
        setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
        getSelectionModel().addListSelectionListener(this::selectionChanged);
    }

    /** Shows the rows as they are now. */
    void show(List<Row> rows) {
        updating = true;
        ListSelectionModel selection = getSelectionModel();
        int lead = selection.getLeadSelectionIndex();
        int anchor = selection.getAnchorSelectionIndex();
        shown = rows;
        selection.removeSelectionInterval(rows.size(), Math.max(rows.size(), selection.getMaxSelectionIndex()));
        boolean changed = false;
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i).isSelected() != selection.isSelectedIndex(i)) {
                changed = true;
                if (rows.get(i).isSelected()) {
                    selection.addSelectionInterval(i, i);
                } else {
                    selection.removeSelectionInterval(i, i);
                }
            }
        }
        if (!changed && selection instanceof DefaultListSelectionModel model) {
            model.moveLeadSelectionIndex(lead < rows.size() && anchor >= 0 ? lead : -1);
            model.setAnchorSelectionIndex(anchor < rows.size() ? anchor : -1);
        }
        updating = false;
        resizeAndRepaint();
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
        int icon =
                column == 0 && !shown.isEmpty() ? view.icon(shown.get(0), box).getIconWidth() : 0;
        return icon + texts.mapToInt(this::widthOf).max().orElse(0);
    }

    /** What the user does is noted in the rows themselves, where the script looks. */
    private void selectionChanged(ListSelectionEvent event) {
        for (int i = Math.max(0, event.getFirstIndex());
                !updating && i <= event.getLastIndex() && i < shown.size();
                i++) {
            if (shown.get(i).isSelected() != isRowSelected(i)) {
                shown.get(i).mark(isRowSelected(i));
                view.changed(i);
            }
        }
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
                JTable table, Object value, boolean selected, boolean focused, int index, int column) {
            Row row = shown.get(index);
            setForeground(isEnabled() ? view.colour(row, index, false) : Color.GRAY);
            setBackground(view.colour(row, index, true));
            super.getTableCellRendererComponent(table, Ui.literal(row.text(column)), selected, false, index, column);
            setHorizontalAlignment(view.headings().alignment(column));
            RowIcon icon = view.icon(row, box);
            setIcon(column == 0 && icon.getIconWidth() > 0 ? icon : null);
            return this;
        }
    }
}
