package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_GETHOTITEM;
import static dev.tappet.plugin.gui.form.Messages.LVCFMT_BITMAP_ON_RIGHT;
import static dev.tappet.plugin.gui.form.Messages.LVCFMT_COL_HAS_IMAGES;
import static dev.tappet.plugin.gui.form.Messages.LVCFMT_IMAGE;
import static dev.tappet.plugin.gui.form.Messages.LVCFMT_JUSTIFYMASK;
import static dev.tappet.plugin.gui.form.Messages.LVHT_NOWHERE;
import static dev.tappet.plugin.gui.form.Messages.LVHT_ONITEMICON;
import static dev.tappet.plugin.gui.form.Messages.LVHT_ONITEMLABEL;
import static dev.tappet.plugin.gui.form.Messages.LVHT_ONITEMSTATEICON;
import static dev.tappet.plugin.gui.form.Messages.LVM_DELETECOLUMN;
import static dev.tappet.plugin.gui.form.Messages.LVM_ENSUREVISIBLE;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETCOLUMNWIDTH;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETEXTENDEDLISTVIEWSTYLE;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETTOPINDEX;
import static dev.tappet.plugin.gui.form.Messages.LVM_HITTEST;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETBKCOLOR;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETCOLUMNWIDTH;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETEXTENDEDLISTVIEWSTYLE;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETIMAGELIST;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETTEXTBKCOLOR;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETTEXTCOLOR;
import static dev.tappet.plugin.gui.form.Messages.LVM_SUBITEMHITTEST;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.gui.Structure;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.control.ControlType;
import dev.tappet.plugin.gui.control.ListColumns;
import dev.tappet.plugin.gui.control.ListViewControl;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Element;
import dev.tappet.plugin.gui.form.Form;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiListView.au3: the view and its columns. */
@Component(service = FunctionLibrary.class)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class ListViewFunctions extends GuiLibrary {
    static final String INCLUDE = "GuiListView.au3";
    private static final int USUAL_WIDTH = 75;

    @Activate
    public ListViewFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(name = "_GUICtrlListView_Create", include = INCLUDE, doc = "Adds one to a window, and returns its handle.")
    @Support(level = PARTIAL, on = LINUX, lacks = ListViewControl.REPORT_ONLY)
    public Object create(
            ScriptContext context,
            Object window,
            String text,
            int x,
            int y,
            @Default("150") int width,
            @Default("150") int height,
            @Default("13") int style,
            @Default("0") int exStyle,
            @Default("False") boolean coInit) {
        List<String> titles =
                text.isEmpty() ? List.of() : Element.split(text, gui(context).separator());
        return create(
                context,
                window,
                new Form.Request(
                        ControlType.LIST_VIEW,
                        "",
                        new Area(x, y, width, height),
                        style == -1 ? ControlType.LIST_VIEW.style(-1) : style,
                        Math.max(0, exStyle)),
                view -> IntStream.range(0, titles.size())
                        .forEach(i -> new ListColumns(view.target())
                                .insert(i, new ListColumns.Heading(titles.get(i), USUAL_WIDTH))));
    }

    @Builtin(
            name = "_GUICtrlListView_AddColumn",
            include = INCLUDE,
            doc = "Adds a column, aligned left (0), right (1) or centre (2), and returns its index.")
    public long addColumn(
            ScriptContext context,
            Object control,
            String text,
            @Default("50") int width,
            @Default("-1") int alignment,
            @Default("-1") int image,
            @Default("False") boolean onRight) {
        return insertColumn(context, control, rows(context, control).columns(), text, width, alignment, image, onRight);
    }

    @Builtin(
            name = "_GUICtrlListView_InsertColumn",
            include = INCLUDE,
            doc = "Inserts a column, and returns its index or -1.")
    public long insertColumn(
            ScriptContext context,
            Object control,
            int index,
            String text,
            @Default("50") int width,
            @Default("-1") int alignment,
            @Default("-1") int image,
            @Default("False") boolean onRight) {
        return with(
                context,
                control,
                -1,
                view -> new ListColumns(view)
                        .insert(index, new ListColumns.Heading(text, width, alignment, image, onRight)));
    }

    @Builtin(
            name = "_GUICtrlListView_DeleteColumn",
            include = INCLUDE,
            doc = "Deletes a column, and returns whether there was one.")
    public boolean deleteColumn(ScriptContext context, Object control, int column) {
        return send(context, control, LVM_DELETECOLUMN, column, 0) != 0;
    }

    @Builtin(name = "_GUICtrlListView_GetColumnCount", include = INCLUDE, doc = "Returns the number of columns.")
    public long getColumnCount(ScriptContext context, Object control) {
        return rows(context, control).columns();
    }

    @Builtin(
            name = "_GUICtrlListView_GetColumn",
            include = INCLUDE,
            doc = "Returns an array with a column's alignment at 0, its width at 4 and its title at 5.")
    public Object getColumn(ScriptContext context, Object control, int column) {
        return this.<Object>with(context, control, 0, view -> {
            Structure found = new ListColumns(view).get(column);
            return ScriptArray.of(
                    found.getInt("fmt") & LVCFMT_JUSTIFYMASK,
                    found.has("fmt", LVCFMT_IMAGE),
                    found.has("fmt", LVCFMT_BITMAP_ON_RIGHT),
                    found.has("fmt", LVCFMT_COL_HAS_IMAGES),
                    found.getInt("cx"),
                    Objects.requireNonNullElse(found.text(), ""),
                    found.getInt("iSubItem"),
                    found.getInt("iImage"),
                    found.getInt("iOrder"));
        });
    }

    @Builtin(
            name = "_GUICtrlListView_SetColumn",
            include = INCLUDE,
            doc = "Sets a column's title, and its width and alignment unless they are -1.")
    public boolean setColumn(
            ScriptContext context,
            Object control,
            int column,
            String text,
            @Default("-1") int width,
            @Default("-1") int alignment,
            @Default("-1") int image,
            @Default("False") boolean onRight) {
        return new ListColumns(target(context, control))
                .set(column, new ListColumns.Heading(text, width, alignment, image, onRight));
    }

    @Builtin(
            name = "_GUICtrlListView_JustifyColumn",
            include = INCLUDE,
            doc = "Aligns a column left (0), right (1) or centre (2).")
    public boolean justifyColumn(ScriptContext context, Object control, int column, @Default("-1") int alignment) {
        return new ListColumns(target(context, control))
                .set(column, new ListColumns.Heading(null, -1, Math.max(0, alignment), -1, false));
    }

    @Builtin(name = "_GUICtrlListView_GetColumnWidth", include = INCLUDE, doc = "Returns a column's width.")
    public long getColumnWidth(ScriptContext context, Object control, int column) {
        return send(context, control, LVM_GETCOLUMNWIDTH, column, 0);
    }

    @Builtin(
            name = "_GUICtrlListView_SetColumnWidth",
            include = INCLUDE,
            doc = "Sets a column's width; -1 fits its cells and -2 its title too. Returns 1, or 0 on failure.")
    public long setColumnWidth(ScriptContext context, Object control, int column, int width) {
        return send(context, control, LVM_SETCOLUMNWIDTH, column, width);
    }

    @Builtin(name = "_GUICtrlListView_HideColumn", include = INCLUDE, doc = "Gives a column no width.")
    public boolean hideColumn(ScriptContext context, Object control, int column) {
        return setColumnWidth(context, control, column, 0) != 0;
    }

    @Builtin(
            name = "_GUICtrlListView_GetExtendedListViewStyle",
            include = INCLUDE,
            doc = "Returns the $LVS_EX_ styles.")
    public long getExtendedListViewStyle(ScriptContext context, Object control) {
        return send(context, control, LVM_GETEXTENDEDLISTVIEWSTYLE, 0, 0);
    }

    @Builtin(
            name = "_GUICtrlListView_SetExtendedListViewStyle",
            include = INCLUDE,
            doc = "Sets the $LVS_EX_ styles, or those within a mask, and returns the former ones.")
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks =
                    "Only check boxes, grid lines, pictures in cells, dragged headings, borders and tracking have an effect. "
                            + OWN_ONLY)
    public long setExtendedListViewStyle(ScriptContext context, Object control, int style, @Default("0") int mask) {
        return send(context, control, LVM_SETEXTENDEDLISTVIEWSTYLE, mask, style);
    }

    @Builtin(
            name = "_GUICtrlListView_EnsureVisible",
            include = INCLUDE,
            doc = "Scrolls to a row. Returns 1, or 0 if there is none.")
    public long ensureVisible(ScriptContext context, Object control, int index, @Default("False") boolean partly) {
        return send(context, control, LVM_ENSUREVISIBLE, index, partly ? 1 : 0);
    }

    @Builtin(
            name = "_GUICtrlListView_GetTopIndex",
            include = INCLUDE,
            doc = "Returns the index of the first row in sight.")
    public long getTopIndex(ScriptContext context, Object control) {
        return send(context, control, LVM_GETTOPINDEX, 0, 0);
    }

    @Builtin(
            name = "_GUICtrlListView_GetHotItem",
            include = INCLUDE,
            doc = "Returns the index of the row under the pointer, or -1.")
    public int getHotItem(ScriptContext context, Object control) {
        int hot = with(context, control, -1, view -> view.ask(LVM_GETHOTITEM));
        return hot >= 0 ? hot : hit(context, control, LVM_HITTEST, -1, -1).getInt("iItem");
    }

    @Builtin(
            name = "_GUICtrlListView_HitTest",
            include = INCLUDE,
            doc = "Returns an array that starts with the index of the row at a point, or under the pointer.")
    public ScriptArray hitTest(ScriptContext context, Object control, @Default("-1") int x, @Default("-1") int y) {
        Structure test = hit(context, control, LVM_HITTEST, x, y);
        return counted(test.getInt("iItem"), parts(test));
    }

    @Builtin(
            name = "_GUICtrlListView_SubItemHitTest",
            include = INCLUDE,
            doc = "Returns an array that starts with the row and the column at a point, or under the pointer.")
    public ScriptArray subItemHitTest(
            ScriptContext context, Object control, @Default("-1") int x, @Default("-1") int y) {
        Structure test = hit(context, control, LVM_SUBITEMHITTEST, x, y);
        return counted(test.getInt("iItem"), Stream.concat(Stream.of(test.getInt("iSubItem")), parts(test)));
    }

    @Builtin(name = "_GUICtrlListView_SetBkColor", include = INCLUDE, doc = "Sets the background to 0xBBGGRR.")
    public boolean setBkColor(ScriptContext context, Object control, int colour) {
        return recolour(context, control, LVM_SETBKCOLOR, colour);
    }

    @Builtin(
            name = "_GUICtrlListView_SetTextBkColor",
            include = INCLUDE,
            doc = "Sets the background of the text to 0xBBGGRR.")
    public boolean setTextBkColor(ScriptContext context, Object control, int colour) {
        return recolour(context, control, LVM_SETTEXTBKCOLOR, colour);
    }

    @Builtin(
            name = "_GUICtrlListView_SetTextColor",
            include = INCLUDE,
            doc = "Sets the colour of the text to 0xBBGGRR.")
    public boolean setTextColor(ScriptContext context, Object control, int colour) {
        return recolour(context, control, LVM_SETTEXTCOLOR, colour);
    }

    @Builtin(
            name = "_GUICtrlListView_SetImageList",
            include = INCLUDE,
            doc = "Names the image list whose pictures the rows show, and returns the one before.")
    public Object setImageList(ScriptContext context, Object control, Object images, @Default("0") int type) {
        return new Pointer(send(context, control, LVM_SETIMAGELIST, type, Values.toLong(images)));
    }

    private boolean recolour(ScriptContext context, Object control, int message, int colour) {
        return with(
                context,
                control,
                false,
                view -> view.tell(message, 0, colour) && view.toolkit().repaint(view.handle()));
    }

    /** A coordinate of -1 is the pointer's. */
    private Structure hit(ScriptContext context, Object control, int message, int x, int y) {
        Point pointer = pointerIn(context, control);
        Structure test = new Structure("LVHITTESTINFO")
                .set("pt.x", x == -1 ? pointer.x() : x)
                .set("pt.y", y == -1 ? pointer.y() : y)
                .set("iItem", -1);
        send(context, control, message, 0, test);
        return test;
    }

    /** Whether a point is on nothing, on each part of a row, on any of them, and off each side. */
    private static Stream<Boolean> parts(Structure test) {
        int onRow = LVHT_ONITEMICON | LVHT_ONITEMLABEL | LVHT_ONITEMSTATEICON;
        boolean isAbove = test.getInt("iItem") < 0;
        return IntStream.of(
                        LVHT_NOWHERE,
                        LVHT_ONITEMICON,
                        LVHT_ONITEMLABEL,
                        isAbove ? 0 : LVHT_ONITEMSTATEICON,
                        isAbove ? 0 : onRow,
                        isAbove ? 8 : 0,
                        0x10,
                        0x40,
                        0x20)
                .mapToObj(flag -> test.has("flags", flag));
    }
}
