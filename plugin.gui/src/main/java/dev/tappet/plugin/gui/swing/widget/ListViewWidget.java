package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.ControlMessages.CLR_DEFAULT;
import static dev.tappet.plugin.gui.form.ControlMessages.LVIR_ICON;
import static dev.tappet.plugin.gui.form.ControlMessages.LVIR_LABEL;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_ARRANGE;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_CANCELEDITLABEL;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_EDITLABELA;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_EDITLABELW;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETBKCOLOR;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETCOLUMNORDERARRAY;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETCOUNTPERPAGE;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETEDITCONTROL;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETITEMPOSITION;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETITEMRECT;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETSELECTEDCOLUMN;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETSUBITEMRECT;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETTEXTBKCOLOR;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETTEXTCOLOR;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETVIEW;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_REDRAWITEMS;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_SCROLL;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_SETCOLUMNORDERARRAY;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_SETITEMCOUNT;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_SETSELECTEDCOLUMN;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_SETVIEW;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_UPDATE;
import static dev.tappet.plugin.gui.form.ControlMessages.LVN_BEGINLABELEDITW;
import static dev.tappet.plugin.gui.form.ControlMessages.LVN_ENDLABELEDITW;
import static dev.tappet.plugin.gui.form.ControlMessages.LVN_KEYDOWN;
import static dev.tappet.plugin.gui.form.ControlMessages.LVSIL_NORMAL;
import static dev.tappet.plugin.gui.form.ControlMessages.LVSIL_STATE;
import static dev.tappet.plugin.gui.form.ControlMessages.LVS_EDITLABELS;
import static dev.tappet.plugin.gui.form.ControlMessages.LVS_EX_HEADERDRAGDROP;
import static dev.tappet.plugin.gui.form.ControlMessages.LVS_EX_SUBITEMIMAGES;
import static dev.tappet.plugin.gui.form.ControlMessages.LVS_TYPEMASK;
import static dev.tappet.plugin.gui.form.ControlMessages.LV_VIEW_DETAILS;
import static dev.tappet.plugin.gui.form.ControlMessages.LV_VIEW_ICON;
import static dev.tappet.plugin.gui.form.ControlMessages.LV_VIEW_TILE;
import static dev.tappet.plugin.gui.form.Messages.LVIF_PARAM;
import static dev.tappet.plugin.gui.form.Messages.LVIF_TEXT;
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
import static dev.tappet.plugin.gui.form.Messages.LVM_SETITEMSTATE;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETTEXTBKCOLOR;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETTEXTCOLOR;
import static dev.tappet.plugin.gui.form.Messages.LVM_SUBITEMHITTEST;
import static dev.tappet.plugin.gui.form.Messages.LVN_COLUMNCLICK;
import static dev.tappet.plugin.gui.form.Messages.LVSIL_SMALL;
import static dev.tappet.plugin.gui.form.Messages.WM_SETREDRAW;
import static dev.tappet.plugin.gui.form.Styles.LVS_EX_CHECKBOXES;

import dev.tappet.api.desktop.Item;
import dev.tappet.api.gui.ControlPeer;
import dev.tappet.api.gui.Structure;
import dev.tappet.api.handle.HandleNumbers;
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
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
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
    private static final int GRID_LINES = 0x1;
    private static final int SELECTED_COLUMN = 0xF7F7F7;
    private static final int REFRESH_MILLISECONDS = 25;
    private static final int SLOWEST_REFRESH_MILLISECONDS = 200;

    private final Rows rows = new Rows(this);
    private final RowTable table = new RowTable(this);
    private final ListViewColumns headings = new ListViewColumns(this, table);
    private final RowTiles tiles = new RowTiles(this, table);
    private final RowGroups groups = new RowGroups();
    private final CustomDraw customDraw = new CustomDraw(this);
    private final LabelEditor editor = new LabelEditor(this);
    private final long headerHandle = HandleNumbers.next();
    private final JScrollPane pane = new JScrollPane(table);
    private final RowPlaces places = new RowPlaces(this, pane, table, tiles);
    private final AtomicBoolean stale = new AtomicBoolean();
    private final Timer refresher = new Timer(REFRESH_MILLISECONDS, event -> flush());
    private final Map<Integer, ImageList> imageLists = new ConcurrentHashMap<>();
    private volatile ControlPeer.ItemColours colours = (parameter, index, background) -> -1;
    private volatile int listStyle;
    private int kind = LV_VIEW_DETAILS;
    private int kindOfStyle = LV_VIEW_DETAILS;
    private int selectedColumn = -1;
    private int textBackground = CLR_DEFAULT;

    public ListViewWidget(Widget.Spec spec) {
        super(spec);
        refresher.setRepeats(false);
        form.toolkit().expose(headerHandle, headings);
        RowClicks clicks = new RowClicks(this, table, places);
        for (JComponent part : List.of(table, tiles)) {
            part.addMouseListener(new MouseAdapter() {
                @Override
                public void mouseReleased(MouseEvent event) {
                    clicks.released(event);
                }
            });
            noticeKeysAndFocus(part, LVN_KEYDOWN);
            Ui.bind(part, "SPACE", () -> clicks.toggle(table.getSelectedRow()));
            Ui.bind(part, "F2", () -> edit(table.indexAt(table.getSelectedRow())));
        }
        table.getTableHeader().addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                int column = table.getTableHeader().columnAtPoint(event.getPoint());
                if (column >= 0 && isEnabled()) {
                    notice(LVN_COLUMNCLICK, -1, table.convertColumnIndexToModel(column));
                }
            }
        });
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
        table.getTableHeader().setPreferredSize(has(NO_HEADER) ? new Dimension() : null);
        table.getTableHeader().setReorderingAllowed(States.has(listStyle, LVS_EX_HEADERDRAGDROP));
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
        if (Rows.answers(message)) {
            return rows.answer(message, first, lParam).orElseGet(() -> super.send(message, wParam, lParam));
        }
        OptionalLong ofGroups = groups.answer(message, first, lParam);
        if (ofGroups.isPresent()) {
            refresh();
            return ofGroups.getAsLong();
        } else if (lParam instanceof Structure structure) {
            return message == LVM_HITTEST || message == LVM_SUBITEMHITTEST
                    ? flushed(() -> places.hit(structure))
                    : headings.answer(message, first, structure);
        } else if (lParam instanceof int[] numbers && numbers.length > 0) {
            return flushed(() -> answer(message, first, numbers));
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
            case LVM_GETSELECTEDCOLUMN -> selectedColumn;
            case LVM_SETSELECTEDCOLUMN, LVM_REDRAWITEMS, LVM_UPDATE, LVM_SETITEMCOUNT, LVM_ARRANGE, WM_SETREDRAW -> {
                // Rows need no room beforehand, and icons are always arranged.
                selectedColumn = message == LVM_SETSELECTEDCOLUMN ? first : selectedColumn;
                refresh();
                yield 1;
            }
            case LVM_GETBKCOLOR -> Element.swapped(table.getBackground().getRGB() & Bitmap.RGB);
            case LVM_GETTEXTCOLOR -> Element.swapped(table.getForeground().getRGB() & Bitmap.RGB);
            case LVM_GETTEXTBKCOLOR -> textBackground;
            case LVM_SETTEXTBKCOLOR -> {
                textBackground = second;
                refresh();
                yield 1;
            }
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

    RowGroups groups() {
        return groups;
    }

    CustomDraw customDraw() {
        return customDraw;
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
        return Ui.colour(
                own >= 0 || !background
                        ? own
                        : column == selectedColumn
                                ? SELECTED_COLUMN
                                : textBackground < 0 ? -1 : Element.swapped(textBackground));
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

    private int answer(int message, int first, int[] numbers) {
        return switch (message) {
            case LVM_GETCOLUMNORDERARRAY -> fill(numbers, headings.order());
            case LVM_SETCOLUMNORDERARRAY -> headings.setOrder(numbers);
            case LVM_GETITEMRECT -> copy(places.area(first, 0, numbers[0]), numbers);
            case LVM_GETITEMPOSITION -> copy(places.area(first, 0, LVIR_ICON), numbers);
            case LVM_GETSUBITEMRECT ->
                copy(places.area(first, numbers[Math.min(1, numbers.length - 1)], numbers[0]), numbers);
            default -> (int) super.send(message, first, numbers);
        };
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
        return area == null || row == null
                ? 0
                : editor.begin(
                        new LabelEditor.Label() {
                            @Override
                            public String text() {
                                return row.text(0);
                            }

                            @Override
                            public void accept(String text) {
                                row.setCell(0, text);
                            }

                            @Override
                            public long ask(boolean starts, Object text) {
                                return ListViewWidget.this.ask(
                                        starts ? LVN_BEGINLABELEDITW : LVN_ENDLABELEDITW,
                                        LVIF_TEXT | LVIF_PARAM,
                                        rows.indexOf(row),
                                        List.of(
                                                0,
                                                0,
                                                0,
                                                text,
                                                text instanceof String given ? given.length() + 1 : 0,
                                                row.image(0),
                                                row.parameter()));
                            }
                        },
                        area);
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
        if (!headings.has(index)) {
            return 0;
        }
        headings.remove(index);
        rows.forEach(row -> row.removeCell(index));
        return 1;
    }
}
