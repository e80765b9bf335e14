package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.ControlMessages.LVIR_ICON;
import static dev.tappet.plugin.gui.form.DetailMessages.LVN_BEGINDRAG;
import static dev.tappet.plugin.gui.form.DetailMessages.LVN_BEGINRDRAG;
import static dev.tappet.plugin.gui.form.DetailMessages.LVS_EX_TRACKSELECT;
import static dev.tappet.plugin.gui.form.Messages.LVN_ITEMACTIVATE;
import static dev.tappet.plugin.gui.form.Messages.NM_DBLCLK;
import static dev.tappet.plugin.gui.form.Messages.NM_RCLICK;

import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.swing.ImageList;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import javax.swing.Timer;

/** What the pointer and typed characters do in a list view. */
final class RowClicks extends MouseAdapter {
    private static final int USUAL_HOVER_MILLISECONDS = 400;

    private final ListViewWidget view;
    private final RowTable table;
    private final RowPlaces places;
    private final ItemDrag drag;
    private final TypedSearch search = new TypedSearch(this::selectStarting);
    private final Timer hover = new Timer(0, event -> selectHot());

    RowClicks(ListViewWidget view, RowTable table, RowPlaces places) {
        this.view = view;
        this.table = table;
        this.places = places;
        drag = new ItemDrag(view, this::beginDrag);
        hover.setRepeats(false);
    }

    /** Whether Swing is to leave the selection as it is: during a drag, and at a press that may begin one of several rows. */
    static boolean keepsSelection(boolean onSelected) {
        return ItemDrag.isUnderWay()
                || (onSelected
                        && EventQueue.getCurrentEvent() instanceof MouseEvent event
                        && event.getID() == MouseEvent.MOUSE_PRESSED
                        && !event.isControlDown()
                        && !event.isShiftDown());
    }

    void watch(JComponent part) {
        part.addMouseListener(this);
        part.addMouseMotionListener(this);
        part.addKeyListener(search);
        drag.watch(part);
        Ui.bind(part, "SPACE", () -> toggle(table.getSelectedRow()));
    }

    String typed() {
        return search.text();
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        int index = view.isListed(LVS_EX_TRACKSELECT) && view.isEnabled()
                ? table.indexAt(places.lineAt(event.getPoint()))
                : -1;
        if (view.looks().setHot(index) != index) {
            hover.setInitialDelay(
                    view.looks().hoverTime() < 0
                            ? USUAL_HOVER_MILLISECONDS
                            : view.looks().hoverTime());
            hover.restart();
        }
    }

    @Override
    public void mouseExited(MouseEvent event) {
        view.looks().setHot(-1);
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        if (!view.isEnabled() || drag.hasBegun()) {
            return;
        }
        int line = places.lineAt(event.getPoint());
        int column = places.columnAt(event.getPoint());
        int code = Widget.clickCode(event);
        Row row = table.rowAt(line);
        Rectangle icon = places.area(table.indexAt(line), 0, LVIR_ICON);
        Point at = inView(event);
        int keys = (event.isAltDown() ? 1 : 0) | (event.isControlDown() ? 2 : 0) | (event.isShiftDown() ? 4 : 0);
        if (icon == null) {
            table.clearSelection();
        } else if (code == NM_RCLICK ? !table.isRowSelected(line) : keys == 0) {
            table.setRowSelectionInterval(line, line);
        }
        if (icon != null && code != NM_RCLICK && column == 0 && at.x < icon.x + ImageList.USUAL_SIZE + 4) {
            toggle(line);
        }
        Object[] rest = {0, 0, 0, at.x, at.y, row == null ? 0L : row.parameter(), keys};
        view.notice(code, table.indexAt(line), column, rest);
        if (code == NM_DBLCLK && row != null) {
            view.notice(LVN_ITEMACTIVATE, table.indexAt(line), column, rest);
        }
    }

    private boolean beginDrag(MouseEvent press) {
        int line = places.lineAt(press.getPoint());
        Row row = table.rowAt(line);
        if (row != null) {
            if (!table.isRowSelected(line)) {
                table.setRowSelectionInterval(line, line);
            }
            view.notice(
                    SwingUtilities.isRightMouseButton(press) ? LVN_BEGINRDRAG : LVN_BEGINDRAG,
                    table.indexAt(line),
                    0,
                    0,
                    0,
                    0,
                    inView(press).x,
                    inView(press).y,
                    row.parameter());
        }
        return row != null;
    }

    private Point inView(MouseEvent event) {
        return SwingUtilities.convertPoint(event.getComponent(), event.getPoint(), places.pane());
    }

    private void toggle(int line) {
        Row row = table.rowAt(line);
        if (row != null && view.hasCheckBoxes()) {
            row.setChecked(!row.isChecked().orElse(false));
        }
    }

    private void selectHot() {
        int line = table.lineOf(view.looks().hot());
        if (line >= 0 && !view.isDeleted()) {
            table.setRowSelectionInterval(line, line);
        }
    }

    /** One character goes on to the next row that starts with it. Only the script could search a virtual list. */
    private void selectStarting(String typed) {
        int count = view.rows().virtual() == null ? table.getRowCount() : 0;
        int start = Math.max(0, table.getSelectionModel().getLeadSelectionIndex() + (typed.length() == 1 ? 1 : 0));
        IntStream.range(start, start + count)
                .map(line -> line % count)
                .filter(line -> Objects.requireNonNull(table.rowAt(line))
                        .text(0)
                        .regionMatches(true, 0, typed, 0, typed.length()))
                .findFirst()
                .ifPresent(line -> {
                    table.setRowSelectionInterval(line, line);
                    places.reveal(table.indexAt(line));
                });
    }
}
