package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.ControlMessages.LB_GETANCHORINDEX;
import static dev.tappet.plugin.gui.form.ControlMessages.LB_GETCARETINDEX;
import static dev.tappet.plugin.gui.form.ControlMessages.LB_GETHORIZONTALEXTENT;
import static dev.tappet.plugin.gui.form.ControlMessages.LB_GETITEMRECT;
import static dev.tappet.plugin.gui.form.ControlMessages.LB_GETLISTBOXINFO;
import static dev.tappet.plugin.gui.form.ControlMessages.LB_GETSELITEMS;
import static dev.tappet.plugin.gui.form.ControlMessages.LB_ITEMFROMPOINT;
import static dev.tappet.plugin.gui.form.ControlMessages.LB_SELITEMRANGEEX;
import static dev.tappet.plugin.gui.form.ControlMessages.LB_SETANCHORINDEX;
import static dev.tappet.plugin.gui.form.ControlMessages.LB_SETCARETINDEX;
import static dev.tappet.plugin.gui.form.DetailMessages.LBS_MULTICOLUMN;
import static dev.tappet.plugin.gui.form.DetailMessages.LBS_USETABSTOPS;
import static dev.tappet.plugin.gui.form.DetailMessages.LB_ADDFILE;
import static dev.tappet.plugin.gui.form.DetailMessages.LB_SETCOLUMNWIDTH;
import static dev.tappet.plugin.gui.form.DetailMessages.LB_SETTABSTOPS;
import static dev.tappet.plugin.gui.form.Messages.LBN_DBLCLK;
import static dev.tappet.plugin.gui.form.Messages.LBN_SELCHANGE;
import static dev.tappet.plugin.gui.form.Messages.LB_GETITEMHEIGHT;
import static dev.tappet.plugin.gui.form.Messages.LB_GETSEL;
import static dev.tappet.plugin.gui.form.Messages.LB_GETSELCOUNT;
import static dev.tappet.plugin.gui.form.Messages.LB_GETTOPINDEX;
import static dev.tappet.plugin.gui.form.Messages.LB_SETHORIZONTALEXTENT;
import static dev.tappet.plugin.gui.form.Messages.LB_SETITEMHEIGHT;
import static dev.tappet.plugin.gui.form.Messages.LB_SETSEL;
import static dev.tappet.plugin.gui.form.Messages.LB_SETTOPINDEX;

import dev.tappet.api.gui.Message;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.swing.OwnerDraw;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Color;
import java.awt.Font;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.stream.IntStream;
import javax.swing.DefaultListSelectionModel;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;

/** A list box. */
public final class ListWidget extends Choices {

    private static final int SORT = 0x2;
    private static final int MULTIPLE = 0x8;
    private static final int EXTENDED = 0x800;
    private static final int USUAL_COLUMN = 100;

    private final JList<Choices.Entry> list = new JList<>(entries);
    private final TabbedEntry tabbed = new TabbedEntry();
    private final JScrollPane pane = new JScrollPane(list);

    public ListWidget(Widget.Spec spec) {
        super(spec);
        list.setCellRenderer(
                has(OWNER_DRAWN) ? drawnByScript(OwnerDraw.LIST, list::setFixedCellHeight) : new Choices.Renderer());
        list.setForeground(Color.BLACK);
        list.setSelectionModel(new Selection());
        // With both measures fixed, Swing does not go through all entries after each change.
        list.setFixedCellWidth(1);
        list.addListSelectionListener(event -> {
            if (!isByScript() && !event.getValueIsAdjusting()) {
                command(LBN_SELCHANGE);
            }
        });
        list.addMouseListener(Ui.onPress(event -> {
            if (event.getClickCount() == 2 && SwingUtilities.isLeftMouseButton(event) && isEnabled()) {
                command(LBN_DBLCLK);
            }
        }));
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
        if (has(LBS_MULTICOLUMN)) {
            list.setLayoutOrientation(JList.VERTICAL_WRAP);
            list.setVisibleRowCount(0);
            list.setFixedCellWidth(list.getFixedCellWidth() == 1 ? USUAL_COLUMN : list.getFixedCellWidth());
        }
        if (has(LBS_USETABSTOPS)) {
            list.setCellRenderer(tabbed);
        }
    }

    @Override
    public void setFont(Font font) {
        super.setFont(font);
        list.setFixedCellHeight(Math.round(font.getSize() * 1.2f));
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
            case LB_GETSEL -> {
                return exists(first) ? (isSelected(first) ? 1 : 0) : -1;
            }
            case LB_GETSELCOUNT -> {
                return has(MULTIPLE | EXTENDED) ? list.getSelectedIndices().length : -1;
            }
            case LB_GETTOPINDEX -> {
                return Math.max(0, list.getFirstVisibleIndex());
            }
            case LB_GETITEMHEIGHT -> {
                return list.getFixedCellHeight();
            }
            case LB_GETCARETINDEX -> {
                return Math.max(0, list.getLeadSelectionIndex());
            }
            case LB_GETANCHORINDEX -> {
                return list.getAnchorSelectionIndex();
            }
            case LB_SETCARETINDEX, LB_SETANCHORINDEX -> {
                if (!exists(first)) {
                    return -1;
                }
                quietly(() -> point(message == LB_SETCARETINDEX, first));
            }
            case LB_GETHORIZONTALEXTENT -> {
                return list.getFixedCellWidth() == 1 ? 0 : list.getFixedCellWidth();
            }
            case LB_GETLISTBOXINFO -> {
                return count();
            }
            case LB_GETSELITEMS -> {
                return fill(lParam, list.getSelectedIndices()) == 0
                        ? 0
                        : Math.min(first, list.getSelectedIndices().length);
            }
            default -> {
                return place(message, first, wParam, lParam);
            }
        }
        return 0;
    }

    /** Answers the messages about where entries are, and those that change several. */
    private long place(int message, int first, Object wParam, Object lParam) {
        switch (message) {
            case LB_GETITEMRECT -> {
                pane.validate();
                Rectangle cell = exists(first) ? list.getCellBounds(first, first) : null;
                if (cell != null) {
                    cell.translate(-list.getVisibleRect().x, -list.getVisibleRect().y);
                }
                return cell == null ? -1 : copy(cell, lParam);
            }
            case LB_ITEMFROMPOINT -> {
                pane.validate();
                dev.tappet.api.desktop.Point given = Message.point(Values.toLong(lParam));
                Point at = new Point(given.x() + list.getVisibleRect().x, given.y() + list.getVisibleRect().y);
                int index = list.locationToIndex(at);
                return Message.words(
                        Math.max(0, index),
                        pane.contains(given.x(), given.y())
                                        && index >= 0
                                        && list.getCellBounds(index, index).contains(at)
                                ? 0
                                : 1);
            }
            case LB_ADDFILE -> {
                return add(Values.toText(lParam));
            }
            case LB_SETTABSTOPS -> {
                tabbed.setStops(lParam instanceof int[] stops ? stops : new int[0]);
                list.repaint();
                return has(LBS_USETABSTOPS) ? 1 : 0;
            }
            case LB_SETCOLUMNWIDTH ->
                list.setFixedCellWidth(has(LBS_MULTICOLUMN) ? Math.max(2, first) : list.getFixedCellWidth());
            case LB_SELITEMRANGEEX -> {
                int last = Values.toInt(lParam);
                quietly(() -> IntStream.rangeClosed(
                                Math.max(0, Math.min(first, last)), Math.min(count() - 1, Math.max(first, last)))
                        .forEach(index -> mark(index, first <= last)));
                return has(MULTIPLE | EXTENDED) ? 0 : -1;
            }
            case LB_SETSEL -> quietly(() -> mark(Values.toInt(lParam), first != 0));
            case LB_SETTOPINDEX -> {
                pane.validate();
                pane.getVerticalScrollBar().setValue(first * list.getFixedCellHeight());
            }
            case LB_SETHORIZONTALEXTENT -> list.setFixedCellWidth(Math.max(1, first));
            case LB_SETITEMHEIGHT -> list.setFixedCellHeight(Math.max(1, Values.toInt(lParam)));
            default -> {
                return super.send(message, wParam, lParam);
            }
        }
        return 0;
    }

    /** Moves the caret, or else the place from which a selection is extended. */
    private void point(boolean caret, int index) {
        DefaultListSelectionModel selection = (DefaultListSelectionModel) list.getSelectionModel();
        if (!caret || selection.getAnchorSelectionIndex() < 0) {
            selection.setAnchorSelectionIndex(index);
        }
        if (caret) {
            selection.moveLeadSelectionIndex(index);
            list.ensureIndexIsVisible(index);
        }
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
