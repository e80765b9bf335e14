package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;
import static dev.tappet.plugin.gui.form.ControlMessages.TCIF_PARAM;
import static dev.tappet.plugin.gui.form.ControlMessages.TCIF_STATE;
import static dev.tappet.plugin.gui.form.ControlMessages.TCM_ADJUSTRECT;
import static dev.tappet.plugin.gui.form.ControlMessages.TCM_GETITEMRECT;
import static dev.tappet.plugin.gui.form.ControlMessages.TCM_HITTEST;
import static dev.tappet.plugin.gui.form.ControlMessages.TCM_SETITEMSIZE;
import static dev.tappet.plugin.gui.form.Messages.TCIF_IMAGE;
import static dev.tappet.plugin.gui.form.Messages.TCIF_TEXT;
import static dev.tappet.plugin.gui.form.Messages.TCM_GETIMAGELIST;
import static dev.tappet.plugin.gui.form.Messages.TCM_GETITEMCOUNT;
import static dev.tappet.plugin.gui.form.Messages.TCM_GETITEMW;
import static dev.tappet.plugin.gui.form.Messages.TCM_INSERTITEMW;
import static dev.tappet.plugin.gui.form.Messages.TCM_SETIMAGELIST;
import static dev.tappet.plugin.gui.form.Messages.TCM_SETITEMW;
import static dev.tappet.plugin.gui.form.Styles.WS_CLIPSIBLINGS;
import static dev.tappet.plugin.gui.form.Styles.WS_TABSTOP;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.gui.Message;
import dev.tappet.api.gui.Structure;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.control.ControlType;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.PlacedControl;
import java.util.Objects;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiTab.au3: the tabs themselves. */
@Component(service = FunctionLibrary.class)
@FunctionTable("""
        _GUICtrlTab_DeleteItem(control, index) | GuiTab.au3 | message 0x1308 \
            | lresult(hwnd control, int index) | result <> 0 | Deletes a tab.
        _GUICtrlTab_DeleteAllItems(control) | GuiTab.au3 | message 0x1309 \
            | lresult(hwnd control) | result <> 0 | Deletes every tab.
        _GUICtrlTab_HighlightItem(control, index, on = True) | GuiTab.au3 | message 0x1333 \
            | lresult(hwnd control, int index, bool on) | result <> 0 | Highlights a tab, or not.
        _GUICtrlTab_GetRowCount(control) | GuiTab.au3 | message 0x132C \
            | lresult(hwnd control) | result | Returns how many rows the tabs take.
        _GUICtrlTab_SetMinTabWidth(control, width) | GuiTab.au3 | message 0x1331 \
            | lresult(hwnd control, int 0, int width) | result \
            | Sets the least width of a tab, and returns the one before.
        [GuiTab.au3 _GUICtrlTab_ message]
        DeselectAll := lresult 0x1332(hwnd control, bool keepsOpenOne = True) | 0 | Releases the buttons of a control with $TCS_BUTTONS.
        RemoveImage := lresult 0x132A(hwnd control, int index) | 0 | Removes a picture from the image list. The tabs keep the others.
        SetPadding := lresult 0x132B(hwnd control, int 0, int words(across, down)) | 0 | Sets the room around a tab's text.
        GetExtendedStyle := lresult 0x1335(hwnd control) | Returns its $TCS_EX_ flags.
        SetExtendedStyle := lresult 0x1334(hwnd control, int 0, int style) | Sets its $TCS_EX_ flags, and returns the former ones. \
            | partial on Linux: Only the separators have an effect.
        GetToolTips := hwnd 0x132D(hwnd control) | Returns its tool tip control.
        SetToolTips := lresult 0x132E(hwnd control, hwnd tips) | 0 | Names its tool tip control. \
            | partial on Linux: That shows only the tools that the script adds to it.
        """)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class TabFunctions extends GuiLibrary {
    private static final String INCLUDE = "GuiTab.au3";

    @Activate
    public TabFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(name = "_GUICtrlTab_Create", include = INCLUDE, doc = "Adds one to a window, and returns its handle.")
    public Object create(
            ScriptContext context,
            Object window,
            int x,
            int y,
            @Default("150") int width,
            @Default("150") int height,
            @Default("64") int style,
            @Default("0") int exStyle) {
        return create(
                context,
                window,
                ControlType.TABS,
                new Area(x, y, width, height),
                Math.max(0, style) | WS_TABSTOP | WS_CLIPSIBLINGS,
                exStyle);
    }

    @Builtin(name = "_GUICtrlTab_InsertItem", include = INCLUDE, doc = "Inserts a tab, and returns its index or -1.")
    public long insertItem(
            ScriptContext context,
            Object control,
            int index,
            String text,
            @Default("-1") int image,
            @Default("0") long parameter) {
        return send(
                context,
                control,
                TCM_INSERTITEMW,
                index,
                item(TCIF_TEXT | TCIF_IMAGE | TCIF_PARAM)
                        .setText(text)
                        .set("iImage", image)
                        .set("lParam", parameter));
    }

    @Builtin(
            name = "_GUICtrlTab_GetItem",
            include = INCLUDE,
            doc = "Returns a tab's $TCIS_ flags, text, picture and parameter.")
    public ScriptArray getItem(ScriptContext context, Object control, int index) {
        Structure tab = item(TCIF_TEXT | TCIF_IMAGE | TCIF_PARAM | TCIF_STATE)
                .set("dwStateMask", -1)
                .askForText();
        send(context, control, TCM_GETITEMW, index, tab);
        return ScriptArray.of(
                tab.getInt("dwState"),
                Objects.requireNonNullElse(tab.text(), ""),
                tab.getInt("iImage"),
                tab.get("lParam"));
    }

    @Builtin(name = "_GUICtrlTab_GetItemState", include = INCLUDE, doc = "Returns a tab's $TCIS_ flags.")
    public Object getItemState(ScriptContext context, Object control, int index) {
        return getItem(context, control, index).get(0);
    }

    @Builtin(name = "_GUICtrlTab_GetItemText", include = INCLUDE, doc = "Returns a tab's text.")
    public Object getItemText(ScriptContext context, Object control, int index) {
        return getItem(context, control, index).get(1);
    }

    @Builtin(name = "_GUICtrlTab_GetItemImage", include = INCLUDE, doc = "Returns the index of a tab's picture.")
    public Object getItemImage(ScriptContext context, Object control, int index) {
        return getItem(context, control, index).get(2);
    }

    @Builtin(name = "_GUICtrlTab_GetItemParam", include = INCLUDE, doc = "Returns the number attached to a tab.")
    public Object getItemParam(ScriptContext context, Object control, int index) {
        return getItem(context, control, index).get(3);
    }

    @Builtin(
            name = "_GUICtrlTab_SetItem",
            include = INCLUDE,
            doc = "Sets a tab's text, $TCIS_ flags, picture and parameter, unless they are -1.")
    public boolean setItem(
            ScriptContext context,
            Object control,
            int index,
            @Default("-1") Object text,
            @Default("-1") int state,
            @Default("-1") int image,
            @Default("-1") long parameter) {
        int mask = (text instanceof String ? TCIF_TEXT : 0)
                | (state == -1 ? 0 : TCIF_STATE)
                | (image == -1 ? 0 : TCIF_IMAGE)
                | (parameter == -1 ? 0 : TCIF_PARAM);
        return send(
                        context,
                        control,
                        TCM_SETITEMW,
                        index,
                        item(mask)
                                .setText(Values.toText(text))
                                .set("dwState", state)
                                .set("dwStateMask", state)
                                .set("iImage", image)
                                .set("lParam", parameter))
                != 0;
    }

    @Builtin(name = "_GUICtrlTab_SetItemText", include = INCLUDE, doc = "Sets a tab's text.")
    public boolean setItemText(ScriptContext context, Object control, int index, String text) {
        return setItem(context, control, index, text, -1, -1, -1);
    }

    @Builtin(name = "_GUICtrlTab_SetItemState", include = INCLUDE, doc = "Sets some of a tab's $TCIS_ flags.")
    public boolean setItemState(ScriptContext context, Object control, int index, int state) {
        return setItem(context, control, index, -1, state, -1, -1);
    }

    @Builtin(name = "_GUICtrlTab_SetItemImage", include = INCLUDE, doc = "Gives a tab a picture from the image list.")
    public boolean setItemImage(ScriptContext context, Object control, int index, int image) {
        return setItem(context, control, index, -1, -1, image, -1);
    }

    @Builtin(name = "_GUICtrlTab_SetItemParam", include = INCLUDE, doc = "Attaches a number to a tab.")
    public boolean setItemParam(ScriptContext context, Object control, int index, long parameter) {
        return setItem(context, control, index, -1, -1, -1, parameter);
    }

    @Builtin(name = "_GUICtrlTab_SetItemSize", include = INCLUDE, doc = "Sets the size of the tabs.")
    @Support(level = PARTIAL, on = LINUX, lacks = "A tab grows wider if its text needs that.")
    public long setItemSize(ScriptContext context, Object control, int width, int height) {
        return send(context, control, TCM_SETITEMSIZE, 0, Message.words(width, height));
    }

    @Builtin(
            name = "_GUICtrlTab_FindTab",
            include = INCLUDE,
            doc = "Returns the index of the first tab that is a text, or holds it, or -1.")
    public int findTab(
            ScriptContext context,
            Object control,
            String text,
            @Default("False") boolean within,
            @Default("0") int start) {
        return IntStream.range(Math.max(0, start), (int) send(context, control, TCM_GETITEMCOUNT, 0, 0))
                .filter(index -> matches(Values.toText(getItemText(context, control, index)), text, within))
                .findFirst()
                .orElse(-1);
    }

    @Builtin(
            name = "_GUICtrlTab_GetImageList",
            include = INCLUDE,
            doc = "Returns the list whose pictures the tabs show.")
    public Pointer getImageList(ScriptContext context, Object control) {
        return new Pointer(send(context, control, TCM_GETIMAGELIST, 0, 0));
    }

    @Builtin(
            name = "_GUICtrlTab_SetImageList",
            include = INCLUDE,
            doc = "Names the list whose pictures the tabs show, and returns the one before.")
    public Pointer setImageList(ScriptContext context, Object control, long images) {
        return new Pointer(send(context, control, TCM_SETIMAGELIST, 0, images));
    }

    @Builtin(name = "_GUICtrlTab_GetItemRect", include = INCLUDE, doc = "Returns the sides of a tab.")
    public ScriptArray getItemRect(ScriptContext context, Object control, int index) {
        return array(numbers(context, control, TCM_GETITEMRECT, index, new int[4]));
    }

    @Builtin(name = "_GUICtrlTab_GetItemRectEx", include = INCLUDE, doc = "Returns the sides of a tab as a $tagRECT.")
    @Needs(services = NativeMemory.class)
    public NativeStruct getItemRectEx(ScriptContext context, Object control, int index) {
        return struct(context, "tagRECT", getItemRect(context, control, index).asList());
    }

    @Builtin(
            name = "_GUICtrlTab_GetDisplayRect",
            include = INCLUDE,
            doc = "Returns the sides of the sheet under the tabs.")
    public ScriptArray getDisplayRect(ScriptContext context, Object control) {
        Area place = gui(context).with(control, PlacedControl.class, new Area(0, 0, 0, 0), PlacedControl::place);
        return array(numbers(context, control, TCM_ADJUSTRECT, 0, 0, 0, place.width(), place.height()));
    }

    @Builtin(
            name = "_GUICtrlTab_GetDisplayRectEx",
            include = INCLUDE,
            doc = "Returns the sides of the sheet as a $tagRECT.")
    @Needs(services = NativeMemory.class)
    public NativeStruct getDisplayRectEx(ScriptContext context, Object control) {
        return struct(context, "tagRECT", getDisplayRect(context, control).asList());
    }

    @Builtin(
            name = "_GUICtrlTab_HitTest",
            include = INCLUDE,
            doc = "Returns the index of the tab at a point or -1, and the $TCHT_ flags.")
    public ScriptArray hitTest(ScriptContext context, Object control, int x, int y) {
        int[] test = {x, y, 0};
        long index = send(context, control, TCM_HITTEST, 0, test);
        return ScriptArray.of(index, test[2]);
    }

    private static Structure item(int mask) {
        return new Structure("TCITEMW").set("mask", mask);
    }
}
