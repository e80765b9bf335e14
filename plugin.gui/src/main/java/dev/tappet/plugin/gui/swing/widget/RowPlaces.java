package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.ControlMessages.LVIR_BOUNDS;
import static dev.tappet.plugin.gui.form.ControlMessages.LVIR_ICON;
import static dev.tappet.plugin.gui.form.ControlMessages.LVIR_LABEL;
import static dev.tappet.plugin.gui.form.Messages.LVHT_NOWHERE;
import static dev.tappet.plugin.gui.form.Messages.LVHT_ONITEMICON;
import static dev.tappet.plugin.gui.form.Messages.LVHT_ONITEMLABEL;
import static dev.tappet.plugin.gui.form.Messages.LVHT_ONITEMSTATEICON;
import static dev.tappet.plugin.gui.form.Messages.LVSIL_SMALL;

import dev.tappet.api.gui.Structure;
import dev.tappet.plugin.gui.swing.ImageList;
import java.awt.Point;
import java.awt.Rectangle;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** Where a list view's rows are, from its top left corner, whichever of its two components shows them. */
record RowPlaces(ListViewWidget view, JScrollPane pane, RowTable table, RowTiles tiles) {
    JComponent shown() {
        return (JComponent) pane.getViewport().getView();
    }

    /** The line at a point of the component, or -1. */
    int lineAt(Point at) {
        return shown() == table ? table.rowAtPoint(at) : tiles.lineAt(at);
    }

    int columnAt(Point at) {
        return shown() == table ? table.convertColumnIndexToModel(table.columnAtPoint(at)) : 0;
    }

    /** The part of a cell that an {@code LVIR_} number names. The bounds of the first are those of its row. */
    @Nullable
    Rectangle area(int index, int column, int part) {
        int line = table.lineOf(index);
        Row row = table.rowAt(line);
        if (row == null || (column != 0 && !view.headings().has(column))) {
            return null;
        } else if (shown() != table) {
            return SwingUtilities.convertRectangle(tiles, tiles.getCellBounds(line, line), pane);
        }
        Rectangle cell = table.getCellRect(line, table.convertColumnIndexToView(column), true);
        cell.y += cell.height - table.getRowHeight();
        cell.height = table.getRowHeight();
        int icon = view.icon(row, column, new JCheckBox(), LVSIL_SMALL).getIconWidth();
        if (part == LVIR_BOUNDS && column == 0) {
            cell.x = 0;
            cell.width = table.getColumnModel().getTotalColumnWidth();
        } else if (part == LVIR_ICON) {
            cell.width = icon;
        } else if (part == LVIR_LABEL) {
            cell.x += icon;
            cell.width -= icon;
        }
        return SwingUtilities.convertRectangle(table, cell, pane);
    }

    /** Fills an {@code LVHITTESTINFO}, and returns the row's index. */
    int hit(Structure test) {
        int x = test.getInt("pt.x");
        Point at = SwingUtilities.convertPoint(pane, x, test.getInt("pt.y"), shown());
        boolean inSight = shown().getVisibleRect().contains(at);
        int index = inSight ? table.indexAt(lineAt(at)) : -1;
        int column = inSight ? columnAt(at) : -1;
        Rectangle icon = shown() == table ? area(index, column, LVIR_ICON) : null;
        int part = icon == null || x >= icon.x + icon.width
                ? LVHT_ONITEMLABEL
                : column == 0 && view.hasCheckBoxes() && x < icon.x + ImageList.USUAL_SIZE
                        ? LVHT_ONITEMSTATEICON
                        : LVHT_ONITEMICON;
        test.set("iItem", index).set("iSubItem", column).set("flags", index < 0 ? LVHT_NOWHERE : part);
        return index;
    }

    /** Returns 1, or 0 if there is no such row. */
    int reveal(int index) {
        int line = table.lineOf(index);
        if (line >= 0 && shown() == table) {
            Rectangle cell = table.getCellRect(line, 0, true);
            cell.x = table.getVisibleRect().x;
            table.scrollRectToVisible(cell);
        } else if (line >= 0) {
            tiles.ensureIndexIsVisible(line);
        }
        return line < 0 ? 0 : 1;
    }

    int scrollBy(int across, int down) {
        pane.getHorizontalScrollBar().setValue(pane.getHorizontalScrollBar().getValue() + across);
        pane.getVerticalScrollBar().setValue(pane.getVerticalScrollBar().getValue() + down);
        return 1;
    }
}
