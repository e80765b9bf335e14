package dev.tappet.plugin.gui.widget;

import dev.tappet.api.desktop.Item;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.form.PositionedWidget;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.form.Widget;
import dev.tappet.plugin.gui.form.WindowMessages;
import dev.tappet.plugin.gui.look.Fonts;
import dev.tappet.plugin.gui.look.Ui;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** A list with columns. Its rows may be used on the script's thread, and all else on Swing's. */
public final class ListViewWidget extends PositionedWidget {
    public static final String REPORT_ONLY = "It has the report view only, and its rows cannot be dragged or edited.";

    /** How {@code _GUICtrlListView_SortItems} is to compare, and whether the heading shows the direction. */
    public record Sorting(
            int comparison, boolean arrows, @Nullable ScriptFunction callback) {
        public static final Sorting USUAL = new Sorting(1, false, null);
    }

    public static final int GET_ITEM_COUNT = 0x1004;
    public static final int DELETE_ITEM = 0x1008;
    public static final int DELETE_ALL = 0x1009;
    public static final int ENSURE_VISIBLE = 0x1013;
    public static final int DELETE_COLUMN = 0x101C;
    public static final int GET_COLUMN_WIDTH = 0x101D;
    public static final int SET_COLUMN_WIDTH = 0x101E;
    public static final int GET_TOP_INDEX = 0x1027;
    public static final int SET_EXTENDED_STYLE = 0x1036;
    public static final int GET_EXTENDED_STYLE = 0x1037;

    private static final int GET_NEXT_ITEM = 0x100C;
    private static final int GET_SELECTED_COUNT = 0x1032;
    private static final int GET_SELECTION_MARK = 0x1042;
    private static final int SINGLE = 0x4;
    private static final int ALWAYS_SHOW = 0x8;
    private static final int ASCENDING = 0x10;
    private static final int DESCENDING = 0x20;
    private static final int SMALL_IMAGES = 1;
    private static final int NO_HEADER = 0x4000;
    private static final int GRID_LINES = 0x1;
    private static final int CHECK_BOXES = 0x4;
    private static final int FULL_ROW = 0x20;
    private static final int ALTERNATE = 0xFE00_0000;
    private static final int ITEM_CHANGED = -101;
    private static final int COLUMN_CLICK = -108;
    private static final int ITEM_ACTIVATE = -114;

    private static final int REFRESH_MILLISECONDS = 25;
    private static final int SLOWEST_REFRESH_MILLISECONDS = 200;

    private final Rows rows = new Rows(this::refresh);
    private final RowTable table = new RowTable(this);
    private final ListViewColumns headings = new ListViewColumns(table);
    private final JScrollPane pane = new JScrollPane(table);
    private final AtomicBoolean stale = new AtomicBoolean();
    private final Timer refresher = new Timer(REFRESH_MILLISECONDS, event -> flush());
    private volatile boolean grown;
    private final Map<Integer, Pointer> imageLists = new HashMap<>();
    private ImageList images = ImageList.none();
    private volatile Sorting sorting = Sorting.USUAL;
    private @Nullable BufferedImage picture;
    private @Nullable IntConsumer onColumnClick;
    private boolean alternates;
    private int clickedColumn = -1;
    private int sortedBy = -1;

    public ListViewWidget(PositionedWidget.Spec spec, String separator) {
        super(spec, "SysListView32", SINGLE | ALWAYS_SHOW, FULL_ROW);
        refresher.setRepeats(false);
        table.setFont(Fonts.standard());
        if (!spec.text().isEmpty()) {
            split(spec.text(), separator).forEach(title -> headings.insert(headings.count(), title, -1, 0));
        }
        table.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseReleased(MouseEvent event) {
                clicked(event);
            }
        });
        table.getTableHeader().addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                headingClicked(table.getTableHeader().columnAtPoint(event.getPoint()));
            }
        });
        Ui.bind(table, "SPACE", () -> toggle(table.getSelectedRow()));
    }

    public Rows rows() {
        return rows;
    }

    public ListViewColumns headings() {
        return headings;
    }

    /** Adds a row at the end, or where the sorting styles put it, and returns its index. */
    public int add(int index, Row row) {
        int sign = has(ASCENDING) ? 1 : has(DESCENDING) ? -1 : 0;
        int at = sign == 0 ? index : rows.next(-1, other -> sign * other.text(0).compareToIgnoreCase(row.text(0)) > 0);
        return rows.insert(at, row);
    }

    /** Has the columns widen to the rows, as they do for {@code GUICtrlCreateListViewItem}. */
    public void grow() {
        grown = true;
    }

    /** The row and the column at a point of the control, or under the pointer for -1. Each is -1 for none. */
    public Point cellAt(int x, int y) {
        flush();
        Point at = Ui.pointer();
        SwingUtilities.convertPointFromScreen(at, pane);
        at = SwingUtilities.convertPoint(pane, x == -1 ? at.x : x, y == -1 ? at.y : y, table);
        return table.getVisibleRect().contains(at)
                ? new Point(table.columnAtPoint(at), table.rowAtPoint(at))
                : new Point(-1, -1);
    }

    /** Returns the handle of the list that it had of this type. Rows show the small pictures, or else shrink another type. */
    public Pointer setImages(int type, Pointer handle, @Nullable ImageList list) {
        Pointer before = imageLists.put(type, handle);
        if (type == SMALL_IMAGES) {
            images = list == null ? ImageList.none() : list;
        } else if (list != null && !imageLists.containsKey(SMALL_IMAGES)) {
            images = new ImageList(RowIcon.SIZE, RowIcon.SIZE, list.pictures());
        }
        table.setRowHeight(images.rowHeight(table.getFont()));
        refresh();
        return before == null ? Pointer.NULL : before;
    }

    public Sorting sorting() {
        return sorting;
    }

    public void setSorting(Sorting newSorting) {
        sorting = newSorting;
        sortedBy = -1;
        headings.showArrow(-1, false);
    }

    /** Names what runs, on the script's thread, when a heading is clicked. */
    public void onColumnClick(IntConsumer action) {
        onColumnClick = action;
    }

    /** Notes a sort by a column, and returns whether it is to descend, as every second one in a row does. */
    public boolean turnSort(int column) {
        boolean descending = sortedBy == column;
        sortedBy = descending ? -1 : column;
        headings.showArrow(sorting.arrows ? column : -1, !descending);
        return descending;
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
        boolean grid = States.has(exStyle(), GRID_LINES);
        table.setShowGrid(grid);
        table.setIntercellSpacing(grid ? new Dimension(1, 1) : new Dimension());
        table.getTableHeader().setPreferredSize(has(NO_HEADER) ? new Dimension() : null);
        refresh();
    }

    @Override
    public void setFont(Font font) {
        super.setFont(font);
        table.getTableHeader().setFont(font);
        table.setRowHeight(images.rowHeight(font));
        headings.fitTitles();
        grown = rows.size() > 0;
        refresh();
    }

    @Override
    public Object read(boolean advanced, String separator) {
        return rows.at(rows.next(-1, Row::isSelected))
                .map(row -> (int) row.parameter())
                .orElse(0);
    }

    @Override
    public boolean setData(Widget.Data data) {
        List<String> titles = data.parts();
        IntStream.range(0, titles.size())
                .filter(i -> !titles.get(i).isEmpty())
                .forEach(i -> headings.set(i, titles.get(i), -1, -1));
        return true;
    }

    @Override
    public int state() {
        return clickedColumn;
    }

    @Override
    public boolean setBackground(int rgb) {
        alternates |= rgb == ALTERNATE;
        return rgb == ALTERNATE || super.setBackground(rgb);
    }

    @Override
    public boolean setPicture(@Nullable BufferedImage newPicture) {
        picture = newPicture;
        table.repaint();
        return true;
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        int first = Values.toInt(wParam);
        int second = Values.toInt(lParam);
        return switch (message) {
            case GET_ITEM_COUNT -> rows.size();
            case GET_SELECTED_COUNT -> rows.selected().length;
            case GET_SELECTION_MARK -> rows.next(-1, Row::isSelected);
            case GET_NEXT_ITEM -> rows.next(first, row -> (second & 3) == 0 || row.isSelected());
            case GET_COLUMN_WIDTH -> headings.has(first) ? flushed(() -> headings.width(first)) : 0;
            case GET_TOP_INDEX -> table.getVisibleRect().y / table.getRowHeight();
            case GET_EXTENDED_STYLE -> exStyle();
            case SET_COLUMN_WIDTH ->
                headings.has(first)
                                && headings.set(
                                        first,
                                        null,
                                        flushed(() -> headings.widthFor(
                                                first,
                                                (short) second,
                                                pane.getViewport().getWidth())),
                                        -1)
                        ? 1
                        : 0;
            case ENSURE_VISIBLE -> flushed(() -> reveal(first));
            case DELETE_COLUMN -> deleteColumn(first);
            case DELETE_ITEM, DELETE_ALL -> {
                Optional<Row> one = rows.at(first);
                rows.delete(row -> message == DELETE_ALL || one.equals(Optional.of(row)));
                yield message == DELETE_ALL || one.isPresent() ? 1 : 0;
            }
            case SET_EXTENDED_STYLE -> {
                int before = exStyle();
                setStyle(-1, first == 0 ? second : (before & ~first) | (second & first));
                yield before;
            }
            default -> super.send(message, wParam, lParam);
        };
    }

    @Override
    protected void remove() {
        rows.delete(row -> true);
        refresher.stop();
        super.remove();
    }

    /** From any thread: has the table catch up soon. */
    void refresh() {
        if (stale.compareAndSet(false, true)) {
            // Catching up takes longer with more rows, and should leave the script most of the time.
            refresher.setInitialDelay(REFRESH_MILLISECONDS + Math.min(SLOWEST_REFRESH_MILLISECONDS, rows.size() / 20));
            EventQueue.invokeLater(refresher::start);
        }
    }

    void remove(Row row) {
        rows.remove(row);
    }

    void changed(int row) {
        form.notice(this, ITEM_CHANGED, row, 0, null);
    }

    boolean selectsOne() {
        return has(SINGLE);
    }

    boolean hasCheckBoxes() {
        return States.has(exStyle(), CHECK_BOXES);
    }

    boolean alternates() {
        return alternates;
    }

    RowIcon icon(Row row, JCheckBox box) {
        box.setSelected(row.isChecked().orElse(false));
        BufferedImage own = row.picture(images);
        return new RowIcon(hasCheckBoxes() ? box : null, own == null ? picture : own, images);
    }

    private void flush() {
        if (!stale.getAndSet(false)) {
            return;
        }
        boolean widen = grown;
        grown = false;
        table.show(rows.copy());
        if (widen) {
            headings.fitCells();
        }
    }

    private int flushed(IntSupplier question) {
        flush();
        pane.validate();
        return question.getAsInt();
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
        int code = WindowMessages.clickCode(event);
        if (index < 0) {
            table.clearSelection();
        } else if (code == WindowMessages.NM_RIGHT_CLICK && !table.isRowSelected(index)) {
            table.setRowSelectionInterval(index, index);
        } else if (code != WindowMessages.NM_RIGHT_CLICK && event.getX() < RowIcon.SIZE + 4) {
            toggle(index);
        }
        form.notice(this, code, index, column, code == WindowMessages.NM_CLICK ? table.rowAt(index) : null);
        if (code == WindowMessages.NM_DOUBLE_CLICK && index >= 0) {
            form.notice(this, ITEM_ACTIVATE, index, column, null);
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

    private void headingClicked(int column) {
        IntConsumer action = onColumnClick;
        if (column >= 0 && isEnabled()) {
            clickedColumn = column;
            if (action != null) {
                form.gui().events().post(() -> action.accept(column));
            }
            form.notice(this, COLUMN_CLICK, -1, column, this);
        }
    }
}
