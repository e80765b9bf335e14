package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.ControlMessages.LVIR_ICON;
import static dev.tappet.plugin.gui.form.Messages.LVN_ITEMACTIVATE;
import static dev.tappet.plugin.gui.form.Messages.NM_DBLCLK;
import static dev.tappet.plugin.gui.form.Messages.NM_RCLICK;

import dev.tappet.plugin.gui.swing.ImageList;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import javax.swing.SwingUtilities;

/** What a click in a list view does. */
record RowClicks(ListViewWidget view, RowTable table, RowPlaces places) {
    void released(MouseEvent event) {
        if (!view.isEnabled()) {
            return;
        }
        int line = places.lineAt(event.getPoint());
        int column = places.columnAt(event.getPoint());
        int code = Widget.clickCode(event);
        Row row = table.rowAt(line);
        Rectangle icon = places.area(table.indexAt(line), 0, LVIR_ICON);
        if (icon == null) {
            table.clearSelection();
        } else if (code == NM_RCLICK && !table.isRowSelected(line)) {
            table.setRowSelectionInterval(line, line);
        } else if (code != NM_RCLICK
                && column == 0
                && SwingUtilities.convertPoint(event.getComponent(), event.getPoint(), places.pane()).x
                        < icon.x + ImageList.USUAL_SIZE + 4) {
            toggle(line);
        }
        int keys = (event.isAltDown() ? 1 : 0) | (event.isControlDown() ? 2 : 0) | (event.isShiftDown() ? 4 : 0);
        Point at = SwingUtilities.convertPoint(event.getComponent(), event.getPoint(), places.pane());
        Object[] rest = {0, 0, 0, at.x, at.y, row == null ? 0L : row.parameter(), keys};
        view.notice(code, table.indexAt(line), column, rest);
        if (code == NM_DBLCLK && row != null) {
            view.notice(LVN_ITEMACTIVATE, table.indexAt(line), column, rest);
        }
    }

    void toggle(int line) {
        Row row = table.rowAt(line);
        if (row != null && view.hasCheckBoxes()) {
            row.setChecked(!row.isChecked().orElse(false));
        }
    }
}
