package dev.tappet.plugin.gui.control;

import static dev.tappet.plugin.gui.form.Messages.LVIS_FOCUSED;
import static dev.tappet.plugin.gui.form.Messages.LVIS_SELECTED;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETCOLUMNWIDTH;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETIMAGELIST;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETSTRINGWIDTHW;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETBKCOLOR;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETCOLUMNWIDTH;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETEXTENDEDLISTVIEWSTYLE;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETTEXTBKCOLOR;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETTEXTCOLOR;
import static dev.tappet.plugin.gui.form.Messages.LVN_COLUMNCLICK;
import static dev.tappet.plugin.gui.form.Messages.LVSIL_SMALL;
import static dev.tappet.plugin.gui.form.Messages.NM_CLICK;

import dev.tappet.api.gui.Message;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.plugin.gui.form.Element;
import dev.tappet.plugin.gui.form.PlacedControl;
import dev.tappet.plugin.gui.form.States;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A list with columns. */
public final class ListViewControl extends PlacedControl {
    public static final String REPORT_ONLY =
            "The script cannot draw it. Of a virtual one, the Control functions read only the rows in sight.";

    private static final int ALTERNATE = 0xFE00_0000;
    private static final int TITLE_MARGIN = 20;
    private static final int CELL_MARGIN = 12;
    private static final int ROOM_FOR_ICON = 18;
    private static final int WIDEST = 150;
    private static final int NO_PICTURE = -2;

    private final ListItems items;
    private final ItemPictures pictures;
    /** For each column, the length of the longest text that it has been widened for. */
    private final Map<Integer, Integer> longest = new HashMap<>();
    /** The widths that columns were given here. One that has another is the script's or the user's to size. */
    private final Map<Integer, Integer> widths = new HashMap<>();

    private @Nullable IntConsumer onColumnClick;
    private int usualPicture = NO_PICTURE;
    private boolean hasPictures;
    private volatile boolean alternates;
    private int clickedColumn = -1;

    ListViewControl(PlacedControl.Parts parts) {
        super(parts);
        items = new ListItems(target);
        pictures = new ItemPictures(target, LVM_GETIMAGELIST, LVSIL_SMALL);
    }

    public ListItems items() {
        return items;
    }

    /** Adds columns that fit their titles. */
    public void addColumns(List<String> titles) {
        for (String title : titles) {
            int width = target.ask(LVM_GETSTRINGWIDTHW, 0, title) + TITLE_MARGIN;
            widths.put(
                    new ListColumns(target).insertNumbered(widths.size(), new ListColumns.Heading(title, width)),
                    width);
        }
    }

    /** On the script's thread: adds a row at the end, or where the sorting styles put it. */
    public @Nullable Row add(int id, List<String> cells) {
        int index = items.insert(-1, cells, usualPicture, id);
        for (int column = 0; index >= 0 && column < cells.size(); column++) {
            widen(column, cells.get(column));
        }
        return index < 0 ? null : new Row(id, index);
    }

    /** Names what runs, on the script's thread, when a heading is clicked. */
    public void onColumnClick(IntConsumer action) {
        onColumnClick = action;
    }

    @Override
    public Object read(boolean advanced, String separator) {
        return (int) items.parameter(items.nextSelected(-1));
    }

    @Override
    public boolean setData(Element.Data data) {
        List<String> titles = data.parts();
        IntStream.range(0, titles.size())
                .filter(i -> !titles.get(i).isEmpty())
                .forEach(i -> new ListColumns(target).set(i, new ListColumns.Heading(titles.get(i), -1)));
        return true;
    }

    @Override
    public int state() {
        return clickedColumn;
    }

    /** As in AutoIt, one number is both the window's extended style and the list's. */
    @Override
    public void setStyles(int style, int exStyle) {
        super.setStyles(style, exStyle);
        if (exStyle != -1) {
            target.send(LVM_SETEXTENDEDLISTVIEWSTYLE, 0, exStyle);
        }
    }

    @Override
    public boolean setColour(int rgb) {
        target.send(LVM_SETTEXTCOLOR, 0, swapped(Math.max(0, rgb)));
        return target.toolkit().repaint(handle());
    }

    @Override
    public boolean setBackground(int rgb) {
        if (rgb == ALTERNATE) {
            alternates = true;
        } else {
            target.send(LVM_SETBKCOLOR, 0, swapped(rgb < 0 ? Bitmap.RGB : rgb));
            target.send(LVM_SETTEXTBKCOLOR, 0, swapped(rgb < 0 ? Bitmap.RGB : rgb));
        }
        return target.toolkit().repaint(handle());
    }

    @Override
    public boolean setPicture(@Nullable Bitmap picture, int iconType) {
        usualPicture = indexOf(picture);
        IntStream.range(0, items.count()).forEach(index -> items.setImage(index, 0, usualPicture));
        return true;
    }

    @Override
    public @Nullable MenuElement contextMenu() {
        Row row = items.rowOf(form.gui(), items.nextSelected(-1));
        return row == null || row.contextMenu() == null ? super.contextMenu() : row.contextMenu();
    }

    @Override
    protected String draggedText() {
        return String.join("|", items.cells(items.nextSelected(-1))) + "|";
    }

    @Override
    protected @Nullable Element commanded(int code) {
        return null;
    }

    @Override
    protected @Nullable Element notified(Message.Notice notice) {
        if (notice.code() != LVN_COLUMNCLICK) {
            return notice.code() == NM_CLICK ? items.rowOf(form.gui(), notice.row()) : null;
        }
        clickedColumn = notice.column();
        IntConsumer action = onColumnClick;
        if (action != null) {
            form.gui().events().post(() -> action.accept(notice.column()));
        }
        return this;
    }

    @Override
    protected void release() {
        pictures.release();
    }

    @Override
    protected void remove() {
        forgetRows();

        super.remove();
    }

    /** Frees the ids of all its rows. */
    public void forgetRows() {
        form.gui().forget(element -> element instanceof Row row && row.view() == this);
    }

    /** Only a text that is longer than those before is measured, since that takes the toolkit's thread. */
    private void widen(int column, String text) {
        if (text.length() <= longest.getOrDefault(column, 0)) {
            return;
        }
        longest.put(column, text.length());
        int icons = column > 0 ? 0 : (items.hasCheckBoxes() ? 1 : 0) + (hasPictures ? 1 : 0);
        int wanted = Math.min(WIDEST, target.ask(LVM_GETSTRINGWIDTHW, 0, text) + CELL_MARGIN + icons * ROOM_FOR_ICON);
        int width = target.ask(LVM_GETCOLUMNWIDTH, column, 0);
        if (wanted > width && width == widths.getOrDefault(column, -1)) {
            target.send(LVM_SETCOLUMNWIDTH, column, wanted);
            widths.put(column, wanted);
        }
    }

    /** The first picture makes the first column wider. */
    private int indexOf(@Nullable Bitmap picture) {
        if (picture != null && !hasPictures) {
            hasPictures = true;
            longest.remove(0);
            items.column(0).forEach(text -> widen(0, text));
        }
        return picture == null ? NO_PICTURE : pictures.add(picture);
    }

    private int colourOf(long id, int index, boolean background) {
        if (id <= 0 || !(form.gui().element(id) instanceof Row row)) {
            return -1;
        }
        return !background ? row.colour : alternates && index % 2 == 0 ? -1 : row.background;
    }

    /** A row. The list knows it by its id, which is its parameter. */
    public final class Row extends Element {
        private int lastIndex;
        private volatile int colour = -1;
        private volatile int background = -1;

        private Row(int id, int index) {
            super(ListViewControl.this.form, id);
            lastIndex = index;
        }

        public ListViewControl view() {
            return ListViewControl.this;
        }

        @Override
        public boolean needsToolkitThread() {
            return false;
        }

        @Override
        public Object read(boolean advanced, String separator) {
            int index = index();
            if (index < 0) {
                return 0;
            }
            return advanced && items.hasCheckBoxes()
                    ? States.mark(items.isChecked(index))
                    : String.join(separator, items.cells(index)) + separator;
        }

        /** An empty part leaves its cell alone, unless it is the last. */
        @Override
        public boolean setData(Element.Data data) {
            List<String> parts = data.parts();
            int index = index();
            for (int i = 0; index >= 0 && i < Math.min(parts.size(), items.columns()); i++) {
                if (!parts.get(i).isEmpty() || i == parts.size() - 1) {
                    items.setText(index, i, parts.get(i));
                }
            }
            return index >= 0;
        }

        @Override
        public boolean setState(int state) {
            int index = index();
            if (index >= 0 && States.has(state, States.CHECKED | States.UNCHECKED)) {
                items.setChecked(index, States.has(state, States.CHECKED));
            }
            if (index >= 0 && States.has(state, States.FOCUS | States.NO_FOCUS)) {
                items.setState(index, LVIS_SELECTED | LVIS_FOCUSED, States.has(state, States.FOCUS) ? -1 : 0);
            }
            return index >= 0;
        }

        @Override
        public boolean setColour(int rgb) {
            colour = Math.max(-1, rgb);
            peer.colourItems(ListViewControl.this::colourOf);
            return true;
        }

        @Override
        public boolean setBackground(int rgb) {
            background = Math.max(-1, rgb);
            peer.colourItems(ListViewControl.this::colourOf);
            return true;
        }

        @Override
        public boolean setPicture(@Nullable Bitmap picture, int iconType) {
            return items.setImage(index(), 0, indexOf(picture));
        }

        @Override
        protected void remove() {
            items.delete(form.gui(), index());
        }

        /** Rows move seldom, so it is first looked for where it was. */
        private int index() {
            lastIndex = items.parameter(lastIndex) == id() ? lastIndex : items.find(id());
            return lastIndex;
        }
    }
}
