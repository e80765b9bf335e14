package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_EDITLABELW;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETBKCOLOR;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETCOLUMNORDERARRAY;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETEDITCONTROL;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETITEMPOSITION;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETITEMRECT;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETSUBITEMRECT;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETVIEW;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_SETCOLUMNORDERARRAY;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_SETVIEW;
import static dev.tappet.plugin.gui.form.ControlMessages.LV_VIEW_DETAILS;
import static dev.tappet.plugin.gui.form.ControlMessages.LV_VIEW_ICON;
import static dev.tappet.plugin.gui.form.ControlMessages.LV_VIEW_LIST;
import static dev.tappet.plugin.gui.form.ControlMessages.LV_VIEW_SMALLICON;
import static dev.tappet.plugin.gui.form.ControlMessages.LV_VIEW_TILE;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETHEADER;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETIMAGELIST;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Element;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiListView.au3: how the rows are shown, and where they are. */
@Component(service = FunctionLibrary.class)
@FunctionTable("""
        _GUICtrlListView_GetTextColor(control) | GuiListView.au3 | message 0x1023 \
            | lresult(hwnd control) | result | Returns the colour of the text as 0xBBGGRR.
        _GUICtrlListView_GetTextBkColor(control) | GuiListView.au3 | message 0x1025 \
            | lresult(hwnd control) | result | Returns the background of the text as 0xBBGGRR.
        _GUICtrlListView_GetCounterPage(control) | GuiListView.au3 | message 0x1028 \
            | lresult(hwnd control) | result | Returns how many rows are in sight at once.
        _GUICtrlListView_GetStringWidth(control, text) | GuiListView.au3 | message 0x1057 \
            | lresult(hwnd control, int 0, wstr text) | result | Returns how wide a text is in the view's font.
        _GUICtrlListView_GetSelectedColumn(control) | GuiListView.au3 | message 0x10AE \
            | lresult(hwnd control) | result | Returns the shaded column, or -1.
        _GUICtrlListView_SetSelectedColumn(control, column) | GuiListView.au3 | message 0x108C \
            | lresult(hwnd control, int column) | 0 | Shades a column.
        _GUICtrlListView_Scroll(control, across, down) | GuiListView.au3 | message 0x1014 \
            | lresult(hwnd control, int across, int down) | result <> 0 | Scrolls by some pixels.
        _GUICtrlListView_Arrange(control, how = 0) | GuiListView.au3 | message 0x1016 \
            | lresult(hwnd control, int how) | result <> 0 | Puts the icons in rows.
        _GUICtrlListView_CancelEditLabel(control) | GuiListView.au3 | message 0x10B3 \
            | lresult(hwnd control) | 0 | Ends the editing of a row's text, which stays as it was.
        _GUICtrlListView_GetViewLarge(control) | GuiListView.au3 | message 0x108F \
            | lresult(hwnd control) | result = 0 | Returns whether it shows large icons.
        _GUICtrlListView_GetViewDetails(control) | GuiListView.au3 | message 0x108F \
            | lresult(hwnd control) | result = 1 | Returns whether it shows columns.
        _GUICtrlListView_GetViewSmall(control) | GuiListView.au3 | message 0x108F \
            | lresult(hwnd control) | result = 2 | Returns whether it shows small icons.
        _GUICtrlListView_GetViewList(control) | GuiListView.au3 | message 0x108F \
            | lresult(hwnd control) | result = 3 | Returns whether it shows a list.
        _GUICtrlListView_GetViewTile(control) | GuiListView.au3 | message 0x108F \
            | lresult(hwnd control) | result = 4 | Returns whether it shows tiles.
        """)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class ListLayoutFunctions extends GuiLibrary {
    private static final String INCLUDE = "GuiListView.au3";
    private static final List<Integer> VIEWS =
            List.of(LV_VIEW_ICON, LV_VIEW_DETAILS, LV_VIEW_LIST, LV_VIEW_SMALLICON, LV_VIEW_TILE);

    @Activate
    public ListLayoutFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    /** The views of Windows, in the include's order. */
    @Builtin(
            name = "_GUICtrlListView_GetView",
            include = INCLUDE,
            doc = "Returns whether it shows large icons (0), columns (1), small icons (2), a list (3) or tiles (4).")
    public long getView(ScriptContext context, Object control) {
        return send(context, control, LVM_GETVIEW, 0, 0);
    }

    @Builtin(
            name = "_GUICtrlListView_SetView",
            include = INCLUDE,
            doc = "Shows large icons (0), columns (1), a list (2), small icons (3) or tiles (4).")
    @Support(level = PARTIAL, on = LINUX, lacks = "A tile has only the first text, and only columns show groups.")
    public boolean setView(ScriptContext context, Object control, int view) {
        return view >= 0 && view < VIEWS.size() && send(context, control, LVM_SETVIEW, VIEWS.get(view), 0) > 0;
    }

    @Builtin(
            name = "_GUICtrlListView_GetBkColor",
            include = INCLUDE,
            doc = "Returns the background as the text 0xRRGGBB.")
    public String getBkColor(ScriptContext context, Object control) {
        return hex(send(context, control, LVM_GETBKCOLOR, 0, 0));
    }

    @Builtin(name = "_GUICtrlListView_GetHeader", include = INCLUDE, doc = "Returns the handle of the headings.")
    public Pointer getHeader(ScriptContext context, Object control) {
        return new Pointer(send(context, control, LVM_GETHEADER, 0, 0));
    }

    @Builtin(
            name = "_GUICtrlListView_GetImageList",
            include = INCLUDE,
            doc = "Returns the list of large pictures (0), small ones (1) or states (2).")
    public Pointer getImageList(ScriptContext context, Object control, int type) {
        return new Pointer(send(context, control, LVM_GETIMAGELIST, type, 0));
    }

    @Builtin(
            name = "_GUICtrlListView_GetEditControl",
            include = INCLUDE,
            doc = "Returns the handle of the field in which a row's text is being edited.")
    public Pointer getEditControl(ScriptContext context, Object control) {
        return new Pointer(send(context, control, LVM_GETEDITCONTROL, 0, 0));
    }

    @Builtin(
            name = "_GUICtrlListView_EditLabel",
            include = INCLUDE,
            doc = "Lets the user edit a row's text, and returns the handle of the field.")
    public Pointer editLabel(ScriptContext context, Object control, int index) {
        return new Pointer(with(context, control, 0L, view -> {
            view.toolkit().focus(view.handle());
            return view.send(LVM_EDITLABELW, index, 0);
        }));
    }

    @Builtin(
            name = "_GUICtrlListView_GetColumnOrder",
            include = INCLUDE,
            doc = "Returns the columns' indexes from left to right, joined by bars.")
    public String getColumnOrder(ScriptContext context, Object control) {
        return IntStream.of(order(context, control))
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(gui(context).separator()));
    }

    @Builtin(
            name = "_GUICtrlListView_GetColumnOrderArray",
            include = INCLUDE,
            doc = "Returns the number of columns, and their indexes from left to right.")
    public ScriptArray getColumnOrderArray(ScriptContext context, Object control) {
        return counted(
                rows(context, control).columns(),
                IntStream.of(order(context, control)).boxed());
    }

    @Builtin(
            name = "_GUICtrlListView_SetColumnOrder",
            include = INCLUDE,
            doc = "Puts the columns in the order of their indexes in a text.")
    public boolean setColumnOrder(ScriptContext context, Object control, String order) {
        return setOrder(
                context,
                control,
                Element.split(order, gui(context).separator()).stream()
                        .mapToInt(Values::toInt)
                        .toArray());
    }

    @Builtin(
            name = "_GUICtrlListView_SetColumnOrderArray",
            include = INCLUDE,
            doc = "Puts the columns in the order of an array that starts with their number.")
    public boolean setColumnOrderArray(ScriptContext context, Object control, Object order) {
        return setOrder(context, control, uncounted(order));
    }

    @Builtin(
            name = "_GUICtrlListView_GetItemRect",
            include = INCLUDE,
            doc = "Returns the sides of a row, or of the part that an $LVIR_ constant names.")
    public ScriptArray getItemRect(ScriptContext context, Object control, int index, @Default("3") int part) {
        return array(numbers(context, control, LVM_GETITEMRECT, index, part, 0, 0, 0));
    }

    @Builtin(
            name = "_GUICtrlListView_GetItemRectEx",
            include = INCLUDE,
            doc = "Returns the sides of a row as a $tagRECT.")
    @Needs(services = NativeMemory.class)
    public NativeStruct getItemRectEx(ScriptContext context, Object control, int index, @Default("3") int part) {
        return struct(
                context, "tagRECT", getItemRect(context, control, index, part).asList());
    }

    @Builtin(
            name = "_GUICtrlListView_GetSubItemRect",
            include = INCLUDE,
            doc = "Returns the sides of a cell, or for 1 of its picture.")
    public ScriptArray getSubItemRect(
            ScriptContext context, Object control, int index, int column, @Default("0") int part) {
        return array(numbers(context, control, LVM_GETSUBITEMRECT, index, part, column, 0, 0));
    }

    @Builtin(
            name = "_GUICtrlListView_GetItemPosition",
            include = INCLUDE,
            doc = "Returns the top left corner of a row.")
    public ScriptArray getItemPosition(ScriptContext context, Object control, int index) {
        return array(numbers(context, control, LVM_GETITEMPOSITION, index, 0, 0));
    }

    @Builtin(name = "_GUICtrlListView_GetItemPositionX", include = INCLUDE, doc = "Returns the left side of a row.")
    public Object getItemPositionX(ScriptContext context, Object control, int index) {
        return getItemPosition(context, control, index).get(0);
    }

    @Builtin(name = "_GUICtrlListView_GetItemPositionY", include = INCLUDE, doc = "Returns the top of a row.")
    public Object getItemPositionY(ScriptContext context, Object control, int index) {
        return getItemPosition(context, control, index).get(1);
    }

    private int[] order(ScriptContext context, Object control) {
        int count = rows(context, control).columns();
        return numbers(context, control, LVM_GETCOLUMNORDERARRAY, count, new int[count]);
    }

    private boolean setOrder(ScriptContext context, Object control, int[] order) {
        return send(context, control, LVM_SETCOLUMNORDERARRAY, order.length, order) != 0;
    }
}
