package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.Messages.LVHT_NOWHERE;
import static dev.tappet.plugin.gui.form.Messages.LVHT_ONITEMLABEL;
import static dev.tappet.plugin.gui.form.Messages.LVM_DELETECOLUMN;
import static dev.tappet.plugin.gui.form.Messages.LVM_ENSUREVISIBLE;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETCOLUMNWIDTH;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETEXTENDEDLISTVIEWSTYLE;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETHEADER;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETIMAGELIST;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETSTRINGWIDTHW;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETTOPINDEX;
import static dev.tappet.plugin.gui.form.Messages.LVM_HITTEST;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETBKCOLOR;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETCOLUMNWIDTH;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETEXTENDEDLISTVIEWSTYLE;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETIMAGELIST;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETTEXTBKCOLOR;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETTEXTCOLOR;
import static dev.tappet.plugin.gui.form.Messages.LVM_SUBITEMHITTEST;
import static dev.tappet.plugin.gui.form.Messages.LVN_COLUMNCLICK;
import static dev.tappet.plugin.gui.form.Messages.LVN_ITEMACTIVATE;
import static dev.tappet.plugin.gui.form.Messages.LVN_ITEMCHANGED;
import static dev.tappet.plugin.gui.form.Messages.LVSIL_SMALL;
import static dev.tappet.plugin.gui.form.Messages.NM_DBLCLK;
import static dev.tappet.plugin.gui.form.Messages.NM_RCLICK;
import static dev.tappet.plugin.gui.form.Styles.LVS_EX_CHECKBOXES;

import dev.tappet.api.desktop.Item;
import dev.tappet.api.gui.ControlPeer;
import dev.tappet.api.gui.Structure;
import dev.tappet.api.handle.HandleNumbers;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.form.Element;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.swing.ImageList;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntSupplier;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** A list with columns. Its rows may be used on the script's thread, and all else on Swing's. */
public final class ListViewWidget extends Widget {
    private static final int SINGLE = 0x4;
    private static final int ASCENDING = 0x10;
    private static final int DESCENDING = 0x20;
    private static final int NO_HEADER = 0x4000;
    private static final int GRID_LINES = 0x1;
    private static final int REFRESH_MILLISECONDS = 25;
    private static final int SLOWEST_REFRESH_MILLISECONDS = 200;

    private final Rows rows = new Rows(this);
    private final RowTable table = new RowTable(this);
    private final ListViewColumns headings = new ListViewColumns(table);
    private final long headerHandle = HandleNumbers.next();
    private final JScrollPane pane = new JScrollPane(table);
    private final AtomicBoolean stale = new AtomicBoolean();
    private final Timer refresher = new Timer(REFRESH_MILLISECONDS, event -> flush());
    private final Map<Integer, ImageList> imageLists = new ConcurrentHashMap<>();
    private volatile ControlPeer.ItemColours colours = (parameter, index, background) -> -1;
    private volatile int listStyle;

    public ListViewWidget(Widget.Spec spec) {
        super(spec);
        refresher.setRepeats(false);
        form.toolkit().expose(headerHandle, headings);
        table.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseReleased(MouseEvent event) {
                clicked(event);
            }
        });
        table.getTableHeader().addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                int column = table.getTableHeader().columnAtPoint(event.getPoint());
                if (column >= 0 && isEnabled()) {
                    notice(LVN_COLUMNCLICK, -1, column);
                }
            }
        });
        Ui.bind(table, "SPACE", () -> toggle(table.getSelectedRow()));
    }

    @Override
    public JComponent outer() {
        return pane;
    }

    @Override
    public JComponent inner() {
        return table;
    }

    @Override
    public int columns() {
        return headings.count();
    }

    @Override
    public List<Item> items() {
        return Collections.unmodifiableList(rows.copy());
    }

    @Override
    protected void applyStyle() {
        // The table itself would clear the selection.
        table.getSelectionModel()
                .setSelectionMode(
                        selectsOne()
                                ? ListSelectionModel.SINGLE_SELECTION
                                : ListSelectionModel.MULTIPLE_INTERVAL_SELECTION);
        boolean grid = States.has(listStyle, GRID_LINES);
        table.setShowGrid(grid);
        table.setIntercellSpacing(grid ? new Dimension(1, 1) : new Dimension());
        table.getTableHeader().setPreferredSize(has(NO_HEADER) ? new Dimension() : null);
        refresh();
    }

    @Override
    public void setFont(Font font) {
        super.setFont(font);
        table.getTableHeader().setFont(font);
        fitRows();
    }

    @Override
    public void colourItems(ControlPeer.ItemColours newColours) {
        colours = newColours;
        refresh();
    }

    @Override
    public boolean answersOnAnyThread(int message) {
        return Rows.answers(message)
                || message == LVM_GETHEADER
                || message == LVM_GETEXTENDEDLISTVIEWSTYLE
                || message == LVM_GETIMAGELIST;
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        int first = Values.toInt(wParam);
        if (Rows.answers(message)) {
            return rows.answer(message, first, lParam).orElseGet(() -> super.send(message, wParam, lParam));
        } else if (lParam instanceof Structure structure) {
            return message == LVM_HITTEST || message == LVM_SUBITEMHITTEST
                    ? hit(structure)
                    : headings.answer(message, first, structure);
        } else if (message == LVM_SETIMAGELIST) {
            ImageList list = form.toolkit().imageListIn(lParam);
            ImageList before = list == null ? imageLists.remove(first) : imageLists.put(first, list);
            fitRows();
            return ImageList.handleOf(before);
        }
        int second = Values.toInt(lParam);
        return switch (message) {
            case LVM_GETHEADER -> headerHandle;
            case LVM_GETIMAGELIST -> ImageList.handleOf(imageLists.get(first));
            case LVM_GETSTRINGWIDTHW -> table.getFontMetrics(table.getFont()).stringWidth(Values.toText(lParam)) + 2;
            case LVM_GETCOLUMNWIDTH -> headings.width(first);
            case LVM_GETTOPINDEX -> table.getVisibleRect().y / table.getRowHeight();
            case LVM_GETEXTENDEDLISTVIEWSTYLE -> listStyle;
            case LVM_SETCOLUMNWIDTH ->
                flushed(() -> headings.setWidth(
                        first, (short) second, pane.getViewport().getWidth()));
            case LVM_ENSUREVISIBLE -> flushed(() -> reveal(first));
            case LVM_DELETECOLUMN -> deleteColumn(first);
            case LVM_SETTEXTCOLOR -> {
                setColour(Element.swapped(second));
                yield 1;
            }
            case LVM_SETBKCOLOR, LVM_SETTEXTBKCOLOR -> {
                setBackground(Element.swapped(second));
                yield 1;
            }
            case LVM_SETEXTENDEDLISTVIEWSTYLE -> {
                int before = listStyle;
                listStyle = first == 0 ? second : (before & ~first) | (second & first);
                applyStyle();
                yield before;
            }
            default -> super.send(message, wParam, lParam);
        };
    }

    @Override
    public void destroy() {
        refresher.stop();
        form.toolkit().withdraw(headerHandle);
        super.destroy();
    }

    Rows rows() {
        return rows;
    }

    ListViewColumns headings() {
        return headings;
    }

    /** From any thread: has the table catch up soon. */
    void refresh() {
        if (stale.compareAndSet(false, true)) {
            // Catching up takes longer with more rows, and should leave the script most of the time.
            refresher.setInitialDelay(REFRESH_MILLISECONDS + Math.min(SLOWEST_REFRESH_MILLISECONDS, rows.size() / 20));
            EventQueue.invokeLater(refresher::start);
        }
    }

    void changed(int row) {
        notice(LVN_ITEMCHANGED, row, 0);
    }

    boolean selectsOne() {
        return has(SINGLE);
    }

    int sortDirection() {
        return has(ASCENDING) ? 1 : has(DESCENDING) ? -1 : 0;
    }

    boolean hasCheckBoxes() {
        return States.has(listStyle, LVS_EX_CHECKBOXES);
    }

    @Nullable
    Color colour(Row row, int index, boolean background) {
        return Ui.colour(colours.of(row.parameter(), index, background));
    }

    /** Rows show the small pictures, or else shrink those of another type. */
    RowIcon icon(Row row, JCheckBox box) {
        box.setSelected(row.isChecked().orElse(false));
        ImageList small = imageLists.get(LVSIL_SMALL);
        ImageList list =
                small != null ? small : imageLists.values().stream().findFirst().orElse(null);
        return new RowIcon(hasCheckBoxes() ? box : null, ImageList.at(list, row.image()), ImageList.sizeOf(small));
    }

    private void fitRows() {
        table.setRowHeight(ImageList.rowHeight(ImageList.sizeOf(imageLists.get(LVSIL_SMALL)), table.getFont()));
        refresh();
    }

    private void flush() {
        if (stale.getAndSet(false)) {
            table.show(rows.copy());
        }
    }

    private int flushed(IntSupplier question) {
        flush();
        pane.validate();
        return question.getAsInt();
    }

    private int hit(Structure test) {
        flush();
        Point at = SwingUtilities.convertPoint(pane, test.getInt("pt.x"), test.getInt("pt.y"), table);
        int row = table.getVisibleRect().contains(at) ? table.rowAtPoint(at) : -1;
        test.set("iItem", row)
                .set("iSubItem", table.getVisibleRect().contains(at) ? table.columnAtPoint(at) : -1)
                .set("flags", row < 0 ? LVHT_NOWHERE : LVHT_ONITEMLABEL);
        return row;
    }

    private int reveal(int row) {
        Rectangle cell = table.getCellRect(row, 0, true);
        cell.x = table.getVisibleRect().x;
        table.scrollRectToVisible(cell);
        return table.rowAt(row) == null ? 0 : 1;
    }

    private int deleteColumn(int index) {
        if (!headings.has(index)) {
            return 0;
        }
        headings.remove(index);
        rows.forEach(row -> row.removeCell(index));
        return 1;
    }

    private void clicked(MouseEvent event) {
        if (!isEnabled()) {
            return;
        }
        int index = table.rowAtPoint(event.getPoint());
        int column = table.columnAtPoint(event.getPoint());
        int code = clickCode(event);
        if (index < 0) {
            table.clearSelection();
        } else if (code == NM_RCLICK && !table.isRowSelected(index)) {
            table.setRowSelectionInterval(index, index);
        } else if (code != NM_RCLICK && event.getX() < ImageList.USUAL_SIZE + 4) {
            toggle(index);
        }
        notice(code, index, column);
        if (code == NM_DBLCLK && index >= 0) {
            notice(LVN_ITEMACTIVATE, index, column);
        }
    }

    private void toggle(int index) {
        Row row = table.rowAt(index);
        if (row != null && hasCheckBoxes()) {
            row.setChecked(!row.isChecked().orElse(false));
            table.repaint();
            changed(index);
        }
    }
}
