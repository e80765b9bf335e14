package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;
import static dev.tappet.plugin.gui.form.DetailMessages.HDF_BITMAP;
import static dev.tappet.plugin.gui.form.DetailMessages.HDF_BITMAP_ON_RIGHT;
import static dev.tappet.plugin.gui.form.DetailMessages.HDF_CENTER;
import static dev.tappet.plugin.gui.form.DetailMessages.HDF_IMAGE;
import static dev.tappet.plugin.gui.form.DetailMessages.HDF_JUSTIFYMASK;
import static dev.tappet.plugin.gui.form.DetailMessages.HDF_OWNERDRAW;
import static dev.tappet.plugin.gui.form.DetailMessages.HDF_RIGHT;
import static dev.tappet.plugin.gui.form.DetailMessages.HDF_RTLREADING;
import static dev.tappet.plugin.gui.form.DetailMessages.HDF_STRING;
import static dev.tappet.plugin.gui.form.DetailMessages.HDI_BITMAP;
import static dev.tappet.plugin.gui.form.DetailMessages.HDI_FILTER;
import static dev.tappet.plugin.gui.form.DetailMessages.HDI_FORMAT;
import static dev.tappet.plugin.gui.form.DetailMessages.HDI_IMAGE;
import static dev.tappet.plugin.gui.form.DetailMessages.HDI_LPARAM;
import static dev.tappet.plugin.gui.form.DetailMessages.HDI_ORDER;
import static dev.tappet.plugin.gui.form.DetailMessages.HDI_TEXT;
import static dev.tappet.plugin.gui.form.DetailMessages.HDI_WIDTH;
import static dev.tappet.plugin.gui.form.DetailMessages.HDM_GETITEMW;
import static dev.tappet.plugin.gui.form.DetailMessages.HDM_GETORDERARRAY;
import static dev.tappet.plugin.gui.form.DetailMessages.HDM_HITTEST;
import static dev.tappet.plugin.gui.form.DetailMessages.HDM_INSERTITEMW;
import static dev.tappet.plugin.gui.form.DetailMessages.HDM_LAYOUT;
import static dev.tappet.plugin.gui.form.DetailMessages.HDM_SETITEMW;
import static dev.tappet.plugin.gui.form.DetailMessages.HDM_SETORDERARRAY;
import static dev.tappet.plugin.gui.form.DetailMessages.HDS_FILTERBAR;
import static dev.tappet.plugin.gui.form.DetailMessages.HDS_HIDDEN;
import static dev.tappet.plugin.gui.form.DetailMessages.HHT_ABOVE;
import static dev.tappet.plugin.gui.form.DetailMessages.HHT_BELOW;
import static dev.tappet.plugin.gui.form.DetailMessages.HHT_NOWHERE;
import static dev.tappet.plugin.gui.form.DetailMessages.HHT_ONDIVIDER;
import static dev.tappet.plugin.gui.form.DetailMessages.HHT_ONDIVOPEN;
import static dev.tappet.plugin.gui.form.DetailMessages.HHT_ONFILTER;
import static dev.tappet.plugin.gui.form.DetailMessages.HHT_ONFILTERBUTTON;
import static dev.tappet.plugin.gui.form.DetailMessages.HHT_ONHEADER;
import static dev.tappet.plugin.gui.form.DetailMessages.HHT_TOLEFT;
import static dev.tappet.plugin.gui.form.DetailMessages.HHT_TORIGHT;
import static dev.tappet.plugin.gui.form.Messages.HDF_SORTDOWN;
import static dev.tappet.plugin.gui.form.Messages.HDF_SORTUP;
import static dev.tappet.plugin.gui.form.Messages.HDM_GETITEMCOUNT;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.gui.Structure;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.table.Rows;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.ScriptMessages;
import dev.tappet.plugin.gui.control.ControlType;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Form;
import dev.tappet.plugin.gui.form.States;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiHeader.au3. A header stands alone, or is the one of a list view. */
@Component(service = FunctionLibrary.class)
@FunctionTable("""
        [GuiHeader.au3 _GUICtrlHeader_ message]
        GetItemCount := lresult 0x1200(hwnd control) | Returns the number of headings.
        DeleteItem := lresult 0x1202(hwnd control, int index) | result <> 0 | Deletes a heading.
        GetItem := lresult 0x120B(hwnd control, int index, struct* item) | result <> 0 | Fills a $tagHDITEM.
        SetItem := lresult 0x120C(hwnd control, int index, struct* item) | result <> 0 | Changes a heading as a $tagHDITEM says.
        SetItemText := lresult 0x120C(hwnd control, int index, struct* titled(text)) | result <> 0 | Sets a heading's text.
        SetItemWidth := lresult 0x120C(hwnd control, int index, struct* item(1, "cxy", width)) | result <> 0 | Sets a heading's width.
        SetItemFormat := lresult 0x120C(hwnd control, int index, struct* item(4, "fmt", format)) | result <> 0 | Sets a heading's $HDF_ flags.
        SetItemParam := lresult 0x120C(hwnd control, int index, struct* item(8, "lParam", number)) | result <> 0 | Attaches a number to a heading.
        SetItemImage := lresult 0x120C(hwnd control, int index, struct* item(0x20, "iImage", image)) | result <> 0 \
            | Gives a heading a picture from the image list.
        SetItemOrder := lresult 0x120C(hwnd control, int index, struct* item(0x80, "iOrder", place)) | result <> 0 \
            | Moves a heading to a place, counted from the left.
        OrderToIndex := lresult 0x120F(hwnd control, int place) | Returns the index of the heading at a place.
        GetItemRect := lresult 0x1207(hwnd control, int index, out $tagRECT area) | area.* | Returns the sides of a heading.
        GetItemRectEx := lresult 0x1207(hwnd control, int index, out $tagRECT area) | area | Returns the sides of a heading as a $tagRECT.
        GetImageList := handle 0x1209(hwnd control) | Returns the list whose pictures the headings show.
        SetImageList := handle 0x1208(hwnd control, int 0, handle images) | Names the list whose pictures the headings show, and returns the one before.
        CreateDragImage := handle 0x1210(hwnd control, int index) | Returns a new image list with a picture of a heading.
        GetBitmapMargin := lresult 0x1215(hwnd control) | Returns the gap beside a picture.
        SetBitmapMargin := lresult 0x1214(hwnd control, int width) | Sets the gap beside a picture, and returns the one before.
        SetHotDivider := lresult 0x1213(hwnd control, bool isPoint, int where) \
            | Highlights the divider with an index, or the one nearest to a point, and returns its index.
        EditFilter := lresult 0x1217(hwnd control, int index, bool discards = True) | result <> 0 | Lets the user type a heading's filter.
        ClearFilter := lresult 0x1218(hwnd control, int index) | result <> 0 | Empties a heading's filter.
        ClearFilterAll := lresult 0x1218(hwnd control, int -1) | result <> 0 | Empties every filter.
        SetFilterChangeTimeout := lresult 0x1216(hwnd control, int 0, int milliseconds) \
            | Sets how long after typing $HDN_FILTERCHANGE comes, and returns the time before.
        """)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class HeaderFunctions extends GuiLibrary {
    private static final String INCLUDE = "GuiHeader.au3";
    private static final int HEIGHT = 20, FILTER_HEIGHT = 22, LONGEST_FILTER = 4096;
    private static final int[] DISPLAYS = {HDF_BITMAP, HDF_BITMAP_ON_RIGHT, HDF_OWNERDRAW, HDF_STRING, HDF_IMAGE};
    private static final int[] FLAGS = {HDF_IMAGE, HDF_RTLREADING, HDF_SORTDOWN, HDF_SORTUP};

    @Activate
    public HeaderFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(
            name = "_GUICtrlHeader_Create",
            include = INCLUDE,
            doc = "Adds one along the top of a window, and returns its handle.")
    @Support(level = PARTIAL, on = LINUX, lacks = "The script cannot draw it, and it asks the script for no texts.")
    public Object create(ScriptContext context, Object window, @Default("70") int style) {
        Form form = gui(context).form(window);
        int width = form == null ? 0 : gui(context).call(form.peer()::size).width();
        int height =
                States.has(style, HDS_HIDDEN) ? 0 : HEIGHT + (States.has(style, HDS_FILTERBAR) ? FILTER_HEIGHT : 0);
        return create(context, window, ControlType.HEADER, new Area(0, 0, width, height), style, 0);
    }

    @Builtin(
            name = "_GUICtrlHeader_Destroy",
            include = INCLUDE,
            doc = "Deletes a header, and returns whether there was one.")
    public boolean destroy(ScriptContext context, dev.tappet.api.value.Reference control) {
        return isOf(target(context, control.get()), ControlType.HEADER)
                ? delete(context, control.get())
                : context.fail(2, false);
    }

    @Builtin(
            name = "_GUICtrlHeader_AddItem",
            include = INCLUDE,
            doc = "Adds a heading, aligned left (0), right (1) or centre (2), and returns its index or -1.")
    public long addItem(
            ScriptContext context,
            Object control,
            String text,
            @Default("50") int width,
            @Default("0") int alignment,
            @Default("-1") int image,
            @Default("False") boolean onRight) {
        return insertItem(
                context,
                control,
                target(context, control).ask(HDM_GETITEMCOUNT),
                text,
                width,
                alignment,
                image,
                onRight);
    }

    @Builtin(
            name = "_GUICtrlHeader_InsertItem",
            include = INCLUDE,
            doc = "Inserts a heading, and returns its index or -1.")
    public long insertItem(
            ScriptContext context,
            Object control,
            int index,
            String text,
            @Default("50") int width,
            @Default("0") int alignment,
            @Default("-1") int image,
            @Default("False") boolean onRight) {
        int format =
                HDF_STRING | aligned(alignment) | (image == -1 ? 0 : HDF_IMAGE) | (onRight ? HDF_BITMAP_ON_RIGHT : 0);
        int mask = HDI_WIDTH | HDI_TEXT | HDI_FORMAT | (image == -1 ? 0 : HDI_IMAGE);
        return send(
                context,
                control,
                HDM_INSERTITEMW,
                index,
                item(context, mask, "cxy", width)
                        .set("fmt", format)
                        .set("iImage", image)
                        .setText(text));
    }

    @Builtin(name = "_GUICtrlHeader_GetItemText", include = INCLUDE, doc = "Returns a heading's text.")
    public String getItemText(ScriptContext context, Object control, int index) {
        Structure item = item(context, HDI_TEXT, "fmt", 0).askForText();
        send(context, control, HDM_GETITEMW, index, item);
        return Objects.requireNonNullElse(item.text(), "");
    }

    @Builtin(name = "_GUICtrlHeader_GetItemWidth", include = INCLUDE, doc = "Returns a heading's width.")
    public int getItemWidth(ScriptContext context, Object control, int index) {
        return (int) get(context, control, index, HDI_WIDTH, "cxy");
    }

    @Builtin(name = "_GUICtrlHeader_GetItemFormat", include = INCLUDE, doc = "Returns a heading's $HDF_ flags.")
    public int getItemFormat(ScriptContext context, Object control, int index) {
        return (int) get(context, control, index, HDI_FORMAT, "fmt");
    }

    @Builtin(name = "_GUICtrlHeader_GetItemParam", include = INCLUDE, doc = "Returns the number attached to a heading.")
    public long getItemParam(ScriptContext context, Object control, int index) {
        return get(context, control, index, HDI_LPARAM, "lParam");
    }

    @Builtin(name = "_GUICtrlHeader_GetItemImage", include = INCLUDE, doc = "Returns the index of a heading's picture.")
    public int getItemImage(ScriptContext context, Object control, int index) {
        return (int) get(context, control, index, HDI_IMAGE, "iImage");
    }

    @Builtin(
            name = "_GUICtrlHeader_GetItemOrder",
            include = INCLUDE,
            doc = "Returns a heading's place, counted from the left.")
    public int getItemOrder(ScriptContext context, Object control, int index) {
        return (int) get(context, control, index, HDI_ORDER, "iOrder");
    }

    @Builtin(
            name = "_GUICtrlHeader_GetItemBitmap",
            include = INCLUDE,
            doc = "Returns the handle of a heading's bitmap.")
    public Pointer getItemBitmap(ScriptContext context, Object control, int index) {
        return new Pointer(get(context, control, index, HDI_BITMAP, "hbm"));
    }

    @Builtin(
            name = "_GUICtrlHeader_SetItemBitmap",
            include = INCLUDE,
            doc = "Gives a heading a bitmap, in place of a picture from the image list.")
    @Needs(services = {Handles.class, Bitmaps.class, NativeMemory.class})
    public boolean setItemBitmap(ScriptContext context, Object control, int index, long bitmap) {
        return ScriptMessages.send(gui(context), control, HDM_SETITEMW, index, item(context, HDI_BITMAP, "hbm", bitmap))
                        != 0
                && reformat(context, control, index, HDF_IMAGE, HDF_BITMAP);
    }

    @Builtin(
            name = "_GUICtrlHeader_GetItemAlign",
            include = INCLUDE,
            doc = "Returns whether a heading is aligned left (0), right (1) or centre (2).")
    public int getItemAlign(ScriptContext context, Object control, int index) {
        return getItemFormat(context, control, index) & HDF_JUSTIFYMASK;
    }

    @Builtin(
            name = "_GUICtrlHeader_SetItemAlign",
            include = INCLUDE,
            doc = "Aligns a heading left (0), right (1) or centre (2).")
    public boolean setItemAlign(ScriptContext context, Object control, int index, int alignment) {
        return reformat(context, control, index, HDF_JUSTIFYMASK, aligned(alignment));
    }

    @Builtin(
            name = "_GUICtrlHeader_GetItemDisplay",
            include = INCLUDE,
            doc =
                    "Returns what a heading shows: a bitmap (1), that on the right (2), the script's drawing (4), a text (8) and a listed picture (16).")
    public int getItemDisplay(ScriptContext context, Object control, int index) {
        return repack(getItemFormat(context, control, index), DISPLAYS);
    }

    @Builtin(
            name = "_GUICtrlHeader_SetItemDisplay",
            include = INCLUDE,
            doc = "Sets what a heading shows, and clears its other flags.")
    public boolean setItemDisplay(ScriptContext context, Object control, int index, int display) {
        return reformat(context, control, index, -1, unpack(display, DISPLAYS));
    }

    @Builtin(
            name = "_GUICtrlHeader_GetItemFlags",
            include = INCLUDE,
            doc =
                    "Returns whether a heading has a listed picture (1), reads backwards (2), and has an arrow down (4) or up (8).")
    public int getItemFlags(ScriptContext context, Object control, int index) {
        return repack(getItemFormat(context, control, index), FLAGS);
    }

    @Builtin(name = "_GUICtrlHeader_SetItemFlags", include = INCLUDE, doc = "Sets those flags of a heading.")
    public boolean setItemFlags(ScriptContext context, Object control, int index, int flags) {
        return reformat(context, control, index, unpack(-1, FLAGS), unpack(flags, FLAGS));
    }

    @Builtin(
            name = "_GUICtrlHeader_GetOrderArray",
            include = INCLUDE,
            doc = "Returns the number of headings, and their indexes from left to right.")
    public ScriptArray getOrderArray(ScriptContext context, Object control) {
        int count = target(context, control).ask(HDM_GETITEMCOUNT);
        return counted(
                count,
                IntStream.of(numbers(context, control, HDM_GETORDERARRAY, count, new int[count]))
                        .boxed());
    }

    @Builtin(
            name = "_GUICtrlHeader_SetOrderArray",
            include = INCLUDE,
            doc = "Puts the headings in the order of an array that starts with their number.")
    public boolean setOrderArray(ScriptContext context, Object control, Object order) {
        return target(context, control).tell(HDM_SETORDERARRAY, uncounted(order).length, uncounted(order));
    }

    @Builtin(name = "_GUICtrlHeader_HitTest", include = INCLUDE, doc = """
            Returns the index of the heading at a point or -1, and whether that is on nothing, a heading, a divider, a hidden \
            heading's divider, a filter or its button, or above, below, to the right or to the left.""")
    public ScriptArray hitTest(ScriptContext context, Object control, int x, int y) {
        int[] test = numbers(context, control, HDM_HITTEST, 0, x, y, 0, -1);
        return counted(
                test[3],
                IntStream.of(
                                HHT_NOWHERE,
                                HHT_ONHEADER,
                                HHT_ONDIVIDER,
                                HHT_ONDIVOPEN,
                                HHT_ONFILTER,
                                HHT_ONFILTERBUTTON,
                                HHT_ABOVE,
                                HHT_BELOW,
                                HHT_TORIGHT,
                                HHT_TOLEFT)
                        .mapToObj(flag -> States.has(test[2], flag)));
    }

    @Builtin(
            name = "_GUICtrlHeader_Layout",
            include = INCLUDE,
            doc = "Returns a $tagWINDOWPOS that puts a header at the top of a $tagRECT, and leaves the rest in that.")
    @Needs(services = {Handles.class, Bitmaps.class, NativeMemory.class})
    public NativeStruct layout(ScriptContext context, Object control, Object area) {
        NativeStruct place = struct(context, "tagWINDOWPOS", List.of());
        if (area instanceof NativeStruct room) {
            NativeStruct both = Rows.room(context, "ptr;ptr", false);
            both.setValue(1, room.address(context));
            both.setValue(2, place.address(context));
            ScriptMessages.send(gui(context), control, HDM_LAYOUT, 0, both);
        }
        return place;
    }

    @Builtin(
            name = "_GUICtrlHeader_GetFilterText",
            include = INCLUDE,
            doc = "Returns what has been typed as a heading's filter.")
    @Needs(services = {Handles.class, Bitmaps.class, NativeMemory.class})
    public Object getFilterText(ScriptContext context, Object control, int index) {
        NativeStruct filter = Rows.room(context, "ptr;int;wchar[" + LONGEST_FILTER + "]", false);
        filter.setValue(1, filter.address(context).address() + Long.BYTES + Integer.BYTES);
        filter.setValue(2, LONGEST_FILTER);
        NativeStruct item =
                struct(context, "tagHDITEM", List.of(HDI_FILTER, 0, 0, 0, 0, 0, 0, 0, 0, 0, filter.address(context)));
        ScriptMessages.send(gui(context), control, HDM_GETITEMW, index, item);
        return Rows.field(context, filter, 3);
    }

    static Structure item(ScriptContext context, int mask, String field, Object value) {
        return new Structure("HDITEMW").set("mask", mask).set(field, Values.toLong(value));
    }

    static Structure titled(ScriptContext context, Object text) {
        return item(context, HDI_TEXT, "fmt", 0).setText(Values.toText(text));
    }

    private long get(ScriptContext context, Object control, int index, int mask, String field) {
        Structure item = item(context, mask, field, 0);
        send(context, control, HDM_GETITEMW, index, item);
        return item.get(field);
    }

    private boolean reformat(ScriptContext context, Object control, int index, int cleared, int set) {
        int format = (getItemFormat(context, control, index) & ~cleared) | set;
        return target(context, control).tell(HDM_SETITEMW, index, item(context, HDI_FORMAT, "fmt", format));
    }

    private static int aligned(int alignment) {
        return alignment == HDF_RIGHT || alignment == HDF_CENTER ? alignment : 0;
    }
}
