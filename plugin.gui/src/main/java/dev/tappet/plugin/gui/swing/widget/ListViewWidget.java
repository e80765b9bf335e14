package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.ControlMessages.LVIR_LABEL;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_CANCELEDITLABEL;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_EDITLABELA;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_EDITLABELW;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETBKCOLOR;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETCOLUMNORDERARRAY;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETCOUNTPERPAGE;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETEDITCONTROL;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETTEXTCOLOR;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETVIEW;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_REDRAWITEMS;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_SCROLL;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_SETCOLUMNORDERARRAY;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_SETITEMCOUNT;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_SETVIEW;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_UPDATE;
import static dev.tappet.plugin.gui.form.ControlMessages.LVN_KEYDOWN;
import static dev.tappet.plugin.gui.form.ControlMessages.LVSIL_NORMAL;
import static dev.tappet.plugin.gui.form.ControlMessages.LVSIL_STATE;
import static dev.tappet.plugin.gui.form.ControlMessages.LVS_EDITLABELS;
import static dev.tappet.plugin.gui.form.ControlMessages.LVS_EX_SUBITEMIMAGES;
import static dev.tappet.plugin.gui.form.ControlMessages.LVS_TYPEMASK;
import static dev.tappet.plugin.gui.form.ControlMessages.LV_VIEW_DETAILS;
import static dev.tappet.plugin.gui.form.ControlMessages.LV_VIEW_ICON;
import static dev.tappet.plugin.gui.form.ControlMessages.LV_VIEW_TILE;
import static dev.tappet.plugin.gui.form.DetailMessages.HDS_BUTTONS;
import static dev.tappet.plugin.gui.form.DetailMessages.HDS_DRAGDROP;
import static dev.tappet.plugin.gui.form.DetailMessages.HDS_FULLDRAG;
import static dev.tappet.plugin.gui.form.DetailMessages.HDS_HIDDEN;
import static dev.tappet.plugin.gui.form.DetailMessages.LVFI_NEARESTXY;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_GETISEARCHSTRINGW;
import static dev.tappet.plugin.gui.form.DetailMessages.LVS_NOSORTHEADER;
import static dev.tappet.plugin.gui.form.Messages.LVM_DELETECOLUMN;
import static dev.tappet.plugin.gui.form.Messages.LVM_ENSUREVISIBLE;
import static dev.tappet.plugin.gui.form.Messages.LVM_FINDITEMW;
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
import static dev.tappet.plugin.gui.form.Messages.LVM_SETITEMSTATE;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETTEXTCOLOR;
import static dev.tappet.plugin.gui.form.Messages.LVM_SUBITEMHITTEST;
import static dev.tappet.plugin.gui.form.Messages.LVSIL_SMALL;
import static dev.tappet.plugin.gui.form.Messages.WM_SETREDRAW;
import static dev.tappet.plugin.gui.form.Styles.LVS_EX_CHECKBOXES;
import static dev.tappet.plugin.gui.form.Styles.WS_CHILD;
import static dev.tappet.plugin.gui.form.Styles.WS_VISIBLE;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Item;
import dev.tappet.api.gui.ControlPeer;
import dev.tappet.api.gui.Structure;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.form.Element;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.swing.ImageList;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntSupplier;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** A list with columns. Its rows may be used on the script's thread, and all else on Swing's. */
public final class ListViewWidget extends Widget {
    private static final int SINGLE = 0x4;
    private static final int ASCENDING = 0x10;
    private static final int DESCENDING = 0x20;
    private static final int NO_HEADER = 0x4000;
    private static final int HEADER_STYLE = WS_CHILD | WS_VISIBLE | HDS_FULLDRAG | HDS_DRAGDROP;
    private static final int GRID_LINES = 0x1;

    private static final int REFRESH_MILLISECONDS = 25;
    private static final int SLOWEST_REFRESH_MILLISECONDS = 200;

    private final Rows rows = new Rows(this);
    private final RowTable table = new RowTable(this);
    private final Headings headings = new Headings(table);
    private final ListViewColumns columns = new ListViewColumns(table, headings);
    private final HeaderWidget header = new HeaderWidget(
            new Widget.Spec(form, new ControlPeer.Plan("SysHeader32", "", 0, place(), HEADER_STYLE, 0, null, false)),
            headings,
            this);
    private final ListLooks looks = new ListLooks(this);
    private final RowTiles tiles = new RowTiles(this, table);
    private final RowGroups groups = new RowGroups();
    private final CustomDraw customDraw = new CustomDraw(this);
    private final LabelEditor editor = new LabelEditor(this);

    private final JScrollPane pane = new JScrollPane(table);
    private final RowPlaces places = new RowPlaces(this, pane, table, tiles);
    private final RowMeasures measures = new RowMeasures(this, places, table, tiles);
    private final RowClicks clicks = new RowClicks(this, table, places);
    private final AtomicBoolean stale = new AtomicBoolean();
    private final Timer refresher = new Timer(REFRESH_MILLISECONDS, event -> flush());
    private final Map<Integer, ImageList> imageLists = new ConcurrentHashMap<>();
    private volatile ControlPeer.ItemColours colours = (parameter, index, background) -> -1;
    private volatile int listStyle;
    private int kind = LV_VIEW_DETAILS;
    private int kindOfStyle = LV_VIEW_DETAILS;

    public ListViewWidget(Widget.Spec spec) {
        super(spec);
        refresher.setRepeats(false);
        form.toolkit().expose(header.handle(), header);
        for (JComponent part : List.of(table, tiles)) {
            clicks.watch(part);
            noticeKeysAndFocus(part, LVN_KEYDOWN);
            Ui.bind(part, "F2", () -> edit(table.indexAt(table.getSelectedRow())));
        }
    }

    @Override
    public List<Widget> innerControls() {
        return List.of(header);
    }

    @Override
    protected Rectangle extent(Rectangle wanted) {
        Insets edge = pane.getInsets();
        header.setPlace(new Area(
                wanted.x + edge.left,
                wanted.y + edge.top,
                wanted.width - edge.left - edge.right,
                header.outer().getPreferredSize().height));
        return wanted;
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
    protected Component focusTarget() {
        return places.shown();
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
        header.setStyles(
                (header.style() & ~(HDS_HIDDEN | HDS_BUTTONS))
                        | (has(NO_HEADER) ? HDS_HIDDEN : 0)
                        | (has(LVS_NOSORTHEADER) ? 0 : HDS_BUTTONS),
                0);
        if ((style() & LVS_TYPEMASK) != kindOfStyle) {
            kindOfStyle = style() & LVS_TYPEMASK;
            setKind(kindOfStyle);
        }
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
        // What the script hears of must reach it before the message returns.
        return (Rows.answers(message) && !(message == LVM_SETITEMSTATE && isHeard()))
                || message == LVM_GETHEADER
                || message == LVM_GETEXTENDEDLISTVIEWSTYLE
                || message == LVM_GETIMAGELIST;
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        int first = Values.toInt(wParam);
        if (message == LVM_FINDITEMW && lParam instanceof Structure wanted && wanted.has("flags", LVFI_NEARESTXY)) {
            return Ui.call(form.toolkit().context().thread(), () -> flushed(() -> measures.nearest(wanted)));
        } else if (Rows.answers(message)) {
            return rows.answer(message, first, lParam).orElseGet(() -> super.send(message, wParam, lParam));
        } else if (RowMeasures.answers(message)) {
            return Integer.toUnsignedLong(flushed(() -> measures.answer(message, first, lParam)));
        } else if (message == LVM_GETHEADER || message == LVM_GETEXTENDEDLISTVIEWSTYLE) {
            return message == LVM_GETHEADER ? header.handle() : listStyle;
        } else if (message == LVM_GETIMAGELIST) {
            return ImageList.handleOf(imageLists.get(first));
        }
        OptionalLong ofGroups = groups.answer(message, first, lParam);
        if (ofGroups.isPresent()) {
            refresh();
            return ofGroups.getAsLong();
        }
        return looks.answer(message, first, lParam).orElseGet(() -> obey(message, first, wParam, lParam));
    }

    private long obey(int message, int first, Object wParam, Object lParam) {
        if (lParam instanceof Structure structure) {
            return message == LVM_HITTEST || message == LVM_SUBITEMHITTEST
                    ? flushed(() -> places.hit(structure))
                    : columns.answer(message, first, structure);
        } else if (lParam instanceof int[] numbers
                && (message == LVM_GETCOLUMNORDERARRAY || message == LVM_SETCOLUMNORDERARRAY)) {
            return message == LVM_GETCOLUMNORDERARRAY ? fill(numbers, headings.order()) : headings.setOrder(numbers);
        } else if (message == LVM_SETIMAGELIST) {
            ImageList list = form.toolkit().imageListIn(lParam);
            ImageList before = list == null ? imageLists.remove(first) : imageLists.put(first, list);
            fitRows();
            return ImageList.handleOf(before);
        } else if (message == LVM_GETISEARCHSTRINGW) {
            return copy(clicks.typed(), lParam);
        }
        int second = Values.toInt(lParam);
        return switch (message) {
            case LVM_GETSTRINGWIDTHW -> table.getFontMetrics(table.getFont()).stringWidth(Values.toText(lParam)) + 2;
            case LVM_GETCOLUMNWIDTH -> headings.width(first);
            case LVM_GETTOPINDEX -> table.getVisibleRect().y / table.getRowHeight();
            case LVM_SETCOLUMNWIDTH ->
                (short) second >= 0
                        ? columns.setWidth(first, (short) second)
                        : flushed(() -> columns.setWidth(first, (short) second));
            case LVM_ENSUREVISIBLE -> flushed(() -> places.reveal(first));
            case LVM_SCROLL -> flushed(() -> places.scrollBy(first, second));
            case LVM_GETCOUNTPERPAGE ->
                flushed(() ->
                        kind == LV_VIEW_DETAILS ? pane.getViewport().getHeight() / table.getRowHeight() : rows.size());
            case LVM_EDITLABELW, LVM_EDITLABELA -> edit(first);
            case LVM_GETEDITCONTROL -> editor.handle();
            case LVM_CANCELEDITLABEL -> editor.end(false) ? 1 : 0;
            case LVM_GETVIEW -> kind;
            case LVM_SETVIEW -> setKind(first);
            case LVM_SETITEMCOUNT, LVM_REDRAWITEMS, LVM_UPDATE, WM_SETREDRAW -> {
                // Only a virtual list has anything to do about its number of rows.
                VirtualRows virtual = rows.virtual();
                refresh();
                yield message == LVM_SETITEMCOUNT && virtual != null ? virtual.setCount(first) : 1;
            }
            case LVM_GETBKCOLOR -> Element.swapped(table.getBackground().getRGB() & Bitmap.RGB);
            case LVM_GETTEXTCOLOR -> Element.swapped(table.getForeground().getRGB() & Bitmap.RGB);
            case LVM_DELETECOLUMN -> deleteColumn(first);
            case LVM_SETTEXTCOLOR -> {
                setColour(Element.swapped(second));
                yield 1;
            }
            case LVM_SETBKCOLOR -> {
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
        editor.end(false);
        header.destroy();
        super.destroy();
    }

    Rows rows() {
        return rows;
    }

    Headings headings() {
        return headings;
    }

    ListLooks looks() {
        return looks;
    }

    /** Whether it has an {@code LVS_EX_} style. */
    boolean isListed(int flag) {
        return States.has(listStyle, flag);
    }

    /** Called when a range of lines is painted. */
    void painting(int first, int last) {
        VirtualRows virtual = rows.virtual();
        if (virtual != null) {
            virtual.painting(first, last);
        }
        if (kind == LV_VIEW_DETAILS) {
            customDraw.painting(table, first, last);
        }
    }

    /** From any thread: has the table catch up soon. */
    void refresh() {
        if (!stale.get() && stale.compareAndSet(false, true)) {
            // Catching up takes longer with more rows, and should leave the script most of the time.
            refresher.setInitialDelay(REFRESH_MILLISECONDS + Math.min(SLOWEST_REFRESH_MILLISECONDS, rows.size() / 20));
            EventQueue.invokeLater(refresher::start);
        }
    }

    RowGroups groups() {
        return groups;
    }

    /** The list of an {@code LVSIL_} type, or else any. */
    @Nullable
    ImageList images(int type) {
        return imageLists.containsKey(type)
                ? imageLists.get(type)
                : imageLists.get(type == LVSIL_SMALL ? LVSIL_NORMAL : LVSIL_SMALL);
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
    Color colour(Row row, int index, int column, boolean background) {
        int drawn = customDraw.colour(row, column, background);
        int own = drawn >= 0 ? drawn : colours.of(row.parameter(), index, background);
        return Ui.colour(own >= 0 ? own : looks.colour(index, column, background));
    }

    /** Rows show the pictures of a type, or else those of the other at the usual size. A state's picture stands for the check box. */
    RowIcon icon(Row row, int column, JCheckBox box, int type) {
        box.setSelected(row.isChecked().orElse(false));
        BufferedImage state = column > 0 || hasCheckBoxes()
                ? null
                : ImageList.at(imageLists.get(LVSIL_STATE), (row.state() >> 12) - 1);
        BufferedImage picture = column == 0 || States.has(listStyle, LVS_EX_SUBITEMIMAGES)
                ? ImageList.at(images(type), row.image(column))
                : null;
        return new RowIcon(
                column == 0 && hasCheckBoxes() ? box : null, state, picture, ImageList.sizeOf(imageLists.get(type)));
    }

    private int setKind(int newKind) {
        if (newKind < LV_VIEW_ICON || newKind > LV_VIEW_TILE) {
            return -1;
        } else if (newKind != kind) {
            kind = newKind;
            pane.setViewportView(kind == LV_VIEW_DETAILS ? table : tiles);
            pane.setColumnHeaderView(kind == LV_VIEW_DETAILS ? table.getTableHeader() : null);
            refresh();
        }
        return 1;
    }

    private long edit(int index) {
        Rectangle area = has(LVS_EDITLABELS) && flushed(() -> places.reveal(index)) != 0
                ? places.area(index, 0, LVIR_LABEL)
                : null;
        Row row = table.rowAt(table.lineOf(index));
        return area == null || row == null ? 0 : editor.begin(new RowLabel(this, row), area);
    }

    private void fitRows() {
        table.setRowHeight(ImageList.rowHeight(ImageList.sizeOf(imageLists.get(LVSIL_SMALL)), table.getFont()));
        refresh();
    }

    private void flush() {
        if (stale.getAndSet(false)) {
            customDraw.outdate();
            table.show(rows.copy());
            if (kind != LV_VIEW_DETAILS) {
                tiles.show(kind);
            }
        }
    }

    private int flushed(IntSupplier question) {
        flush();
        pane.validate();
        return question.getAsInt();
    }

    private int deleteColumn(int index) {
        if (headings.remove(index) == 0) {
            return 0;
        }
        rows.forEach(row -> row.removeCell(index));
        return 1;
    }
}
