package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.ControlMessages.LVSIL_NORMAL;
import static dev.tappet.plugin.gui.form.ControlMessages.LV_VIEW_ICON;
import static dev.tappet.plugin.gui.form.ControlMessages.LV_VIEW_LIST;
import static dev.tappet.plugin.gui.form.ControlMessages.LV_VIEW_TILE;
import static dev.tappet.plugin.gui.form.Messages.LVSIL_SMALL;

import dev.tappet.api.gui.Size;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.swing.ImageList;
import java.awt.Component;
import java.awt.Point;
import java.util.Collections;
import javax.swing.DefaultListCellRenderer;
import javax.swing.DefaultListSelectionModel;
import javax.swing.JCheckBox;
import javax.swing.JList;

/** The list that shows a list view as icons, small icons, a list or tiles. It shares the table's rows and their selection. */
final class RowTiles extends JList<Object> {
    private static final int ICON_WIDTH = 76, LIST_WIDTH = 120, TILE_WIDTH = 180;

    private final transient ListViewWidget view;
    private final RowTable table;
    private final JCheckBox box = new JCheckBox();
    private int kind;

    RowTiles(ListViewWidget view, RowTable table) {
        this.view = view;
        this.table = table;
        setVisibleRowCount(0);
        setCellRenderer(new Tile());
    }

    /** Shows the table's rows in one of the {@code LV_VIEW_} ways. */
    void show(int newKind) {
        kind = newKind;
        int count = table.getRowCount();
        // A new model clears the selection, so that is shared only afterwards.
        setSelectionModel(new DefaultListSelectionModel());
        setListData(Collections.nCopies(count, "").toArray());
        setSelectionModel(table.getSelectionModel());
        setFont(table.getFont());
        setBackground(table.getBackground());
        setForeground(table.getForeground());
        setLayoutOrientation(kind == LV_VIEW_LIST ? VERTICAL_WRAP : HORIZONTAL_WRAP);
        Size picture = ImageList.sizeOf(view.images(isLarge() ? LVSIL_NORMAL : LVSIL_SMALL));
        int line = getFontMetrics(getFont()).getHeight();
        setFixedCellWidth(
                kind == LV_VIEW_ICON
                        ? Math.max(ICON_WIDTH, picture.width() + 12)
                        : kind == LV_VIEW_TILE ? TILE_WIDTH : Math.max(LIST_WIDTH, table.widthOfCells(0)));
        setFixedCellHeight(kind == LV_VIEW_ICON ? picture.height() + line + 14 : Math.max(picture.height(), line) + 2);
    }

    /** The line at a point, or -1. */
    int lineAt(Point at) {
        int line = locationToIndex(at);
        return line >= 0 && getCellBounds(line, line).contains(at) ? line : -1;
    }

    private boolean isLarge() {
        return kind == LV_VIEW_ICON || kind == LV_VIEW_TILE;
    }

    private final class Tile extends DefaultListCellRenderer {
        @Override
        public Component getListCellRendererComponent(
                JList<?> list, Object value, int line, boolean selected, boolean focused) {
            Row row = table.rowAt(line);
            super.getListCellRendererComponent(list, row == null ? "" : Ui.literal(row.text(0)), line, selected, false);
            setIcon(row == null ? null : view.icon(row, 0, box, isLarge() ? LVSIL_NORMAL : LVSIL_SMALL));
            setHorizontalAlignment(kind == LV_VIEW_ICON ? CENTER : LEFT);
            setHorizontalTextPosition(kind == LV_VIEW_ICON ? CENTER : TRAILING);
            setVerticalTextPosition(kind == LV_VIEW_ICON ? BOTTOM : CENTER);
            return this;
        }
    }
}
