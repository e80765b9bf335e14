package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.plugin.gui.form.ControlMessages.LVFI_WRAP;
import static dev.tappet.plugin.gui.form.ControlMessages.LVIS_CUT;
import static dev.tappet.plugin.gui.form.ControlMessages.LVIS_DROPHILITED;
import static dev.tappet.plugin.gui.form.DetailMessages.LVBKIF_SOURCE_HBITMAP;
import static dev.tappet.plugin.gui.form.DetailMessages.LVBKIF_SOURCE_MASK;
import static dev.tappet.plugin.gui.form.DetailMessages.LVBKIF_SOURCE_URL;
import static dev.tappet.plugin.gui.form.DetailMessages.LVBKIF_STYLE_TILE;
import static dev.tappet.plugin.gui.form.DetailMessages.LVFI_NEARESTXY;
import static dev.tappet.plugin.gui.form.DetailMessages.LVIS_OVERLAYMASK;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_GETBKIMAGEW;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_GETGROUPRECT;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_SETBKIMAGEW;
import static dev.tappet.plugin.gui.form.DetailMessages.RDW_ERASE;
import static dev.tappet.plugin.gui.form.DetailMessages.RDW_INVALIDATE;
import static dev.tappet.plugin.gui.form.DetailMessages.RDW_UPDATENOW;
import static dev.tappet.plugin.gui.form.DetailMessages.VK_DOWN;
import static dev.tappet.plugin.gui.form.DetailMessages.VK_END;
import static dev.tappet.plugin.gui.form.DetailMessages.VK_HOME;
import static dev.tappet.plugin.gui.form.DetailMessages.VK_LEFT;
import static dev.tappet.plugin.gui.form.DetailMessages.VK_NEXT;
import static dev.tappet.plugin.gui.form.DetailMessages.VK_PRIOR;
import static dev.tappet.plugin.gui.form.DetailMessages.VK_RIGHT;
import static dev.tappet.plugin.gui.form.DetailMessages.VK_UP;
import static dev.tappet.plugin.gui.form.Messages.LVIS_FOCUSED;
import static dev.tappet.plugin.gui.form.Messages.LVIS_SELECTED;
import static dev.tappet.plugin.gui.form.Messages.LVIS_STATEIMAGEMASK;
import static dev.tappet.plugin.gui.form.Messages.LVM_FINDITEMW;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.gui.Structure;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.table.Rows;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.ScriptMessages;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.look.Pictures;
import java.util.List;
import java.util.Objects;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiListView.au3: the places of icons, the background, and what follows the pointer. */
@Component(service = FunctionLibrary.class)
@FunctionTable("""
        [GuiListView.au3 _GUICtrlListView_ message]
        ApproximateViewRect(control, count = -1, width = -1, height = -1) := lresult 0x1040(hwnd control, int count, int words(width, height)) \
            | halves(result) | Returns the width and the height that a number of rows need.
        ApproximateViewWidth(control, count = -1, width = -1, height = -1) := lresult 0x1040(hwnd control, int count, int words(width, height)) \
            | low(result) | Returns the width that a number of rows need.
        ApproximateViewHeight(control, count = -1, width = -1, height = -1) := lresult 0x1040(hwnd control, int count, int words(width, height)) \
            | high(result) | Returns the height that a number of rows need.
        GetItemSpacing := lresult 0x1033(hwnd control, bool small = False) | halves(result) | Returns how far apart icons are, across and down.
        GetItemSpacingX := lresult 0x1033(hwnd control, bool small = False) | low(result) | Returns how far apart icons are across.
        GetItemSpacingY := lresult 0x1033(hwnd control, bool small = False) | high(result) | Returns how far apart icons are down.
        SetIconSpacing := lresult 0x1035(hwnd control, int 0, int words(across, down)) | halves(result) \
            | Sets how far apart large icons are, or for -1 the usual, and returns what that was.
        SetItemPosition := lresult 0x100F(hwnd control, int index, int words(x, y)) | result <> 0 | Moves an icon.
        SetItemPosition32 := lresult 0x1031(hwnd control, int index, struct* ints(x, y)) | result <> 0 | Moves an icon, also beyond 32,767 pixels.
        GetOrigin := lresult 0x1029(hwnd control, int 0, out $tagPOINT origin) | origin.* | Returns how far icons have been scrolled, across and down.
        GetOriginX := lresult 0x1029(hwnd control, int 0, out $tagPOINT origin) | origin.1 | Returns how far icons have been scrolled across.
        GetOriginY := lresult 0x1029(hwnd control, int 0, out $tagPOINT origin) | origin.2 | Returns how far icons have been scrolled down.
        GetViewRect := lresult 0x1022(hwnd control, int 0, out $tagRECT area) | area.* | Returns the sides of what all icons take.
        SetWorkAreas := lresult 0x1041(hwnd control, int 1, struct* ints(left, top, right, bottom)) | 0 | Names the rectangle in which icons are arranged.
        GetNumberOfWorkAreas := lresult 0x1049(hwnd control, int 0, out int count) | count | Returns how many such rectangles it has.
        CreateDragImage := handle 0x1021(hwnd control, int index, out $tagPOINT corner) | [result, corner.1, corner.2] \
            | Returns a new image list with a picture of a row, and the x and y of that row.
        GetOutlineColor := lresult 0x10B0(hwnd control) | Returns the colour of a selected icon's border.
        SetOutlineColor := lresult 0x10B1(hwnd control, int 0, int colour) \
            | Sets the colour of the border that $LVS_EX_BORDERSELECT draws to 0xBBGGRR, and returns the one before.
        SetHotItem := lresult 0x103C(hwnd control, int index) | Has a row look as if under the pointer, and returns the one before, or -1.
        GetHotCursor := handle 0x103F(hwnd control) | Returns the cursor for a row under the pointer, or a null handle for the usual one.
        GetHoverTime := dword 0x1048(hwnd control) | Returns after how many milliseconds $LVS_EX_TRACKSELECT selects the row under the pointer.
        SetHoverTime := dword 0x1047(hwnd control, int 0, int milliseconds) | Sets that time, or for -1 the usual one, and returns the one before.
        GetCallbackMask := lresult 0x100A(hwnd control) | packed(result) \
            | Returns which states the script keeps: cut (1), target (2), focus (4), selection (8), overlay (16) and state picture (32).
        SetCallBackMask := lresult 0x100B(hwnd control, int unpacked(states)) | result <> 0 | Says which states $LVN_GETDISPINFO asks for. \
            | partial on Linux: Only a virtual list view asks, and it keeps the focus and the selection itself.
        GetISearchString := lresult 0x1075(hwnd control, int 0, out wstr typed) | typed | Returns what the user has just typed to find a row.
        GetFocusedGroup := lresult 0x105D(hwnd control) | Returns the index of the group that has the focus, or -1.
        GetToolTips := hwnd 0x104E(hwnd control) | Returns its tool tip control.
        # Windows takes it from the first parameter, and Wine from the second.
        SetToolTips := hwnd 0x104A(hwnd control, hwnd tips, hwnd tips) | Names its tool tip control, and returns the one before. \
            | partial on Linux: That shows only the tools that the script adds to it.
        """)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class ListIconFunctions extends GuiLibrary {
    private static final String INCLUDE = "GuiListView.au3";
    private static final int[] STATES = {
        LVIS_CUT, LVIS_DROPHILITED, LVIS_FOCUSED, LVIS_SELECTED, LVIS_OVERLAYMASK, LVIS_STATEIMAGEMASK
    };
    private static final List<Integer> DIRECTIONS =
            List.of(VK_LEFT, VK_RIGHT, VK_UP, VK_DOWN, VK_HOME, VK_END, VK_PRIOR, VK_NEXT);

    @Activate
    public ListIconFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(
            name = "_GUICtrlListView_FindNearest",
            include = INCLUDE,
            doc =
                    "Returns the index of the nearest icon to the left of a point (0), to the right (1), above (2) or below (3), or -1.")
    public long findNearest(
            ScriptContext context,
            Object control,
            int x,
            int y,
            @Default("0") int direction,
            @Default("-1") int after,
            @Default("True") boolean wraps) {
        return send(
                context,
                control,
                LVM_FINDITEMW,
                after,
                new Structure("LVFINDINFOW")
                        .set("flags", LVFI_NEARESTXY | (wraps ? LVFI_WRAP : 0))
                        .set("pt.x", x)
                        .set("pt.y", y)
                        .set("vkDirection", DIRECTIONS.get(Math.floorMod(direction, DIRECTIONS.size()))));
    }

    @Builtin(
            name = "_GUICtrlListView_GetGroupRect",
            include = INCLUDE,
            doc = "Returns the sides of a group (0), or of its heading (1).")
    public ScriptArray getGroupRect(ScriptContext context, Object control, int id, @Default("0") int part) {
        int[] sides = {0, part, 0, 0};
        return target(context, control).tell(LVM_GETGROUPRECT, id, sides)
                ? array(sides)
                : context.fail(1, array(sides));
    }

    @Builtin(
            name = "_GUICtrlListView_GetBkImage",
            include = INCLUDE,
            doc =
                    "Returns whether the background is a bitmap (1) or a file (2), that file, and how many percent across and down it lies.")
    public ScriptArray getBkImage(ScriptContext context, Object control) {
        Structure image = new Structure("LVBKIMAGEW").askForText();
        send(context, control, LVM_GETBKIMAGEW, 0, image);
        int source = image.getInt("ulFlags") & LVBKIF_SOURCE_MASK;
        return ScriptArray.of(
                source == 0 ? "" : source,
                Objects.requireNonNullElse(image.text(), ""),
                image.getInt("xOffsetPercent"),
                image.getInt("yOffsetPercent"));
    }

    @Builtin(
            name = "_GUICtrlListView_SetBkImage",
            include = INCLUDE,
            doc = "Lays a picture file behind the rows, once (0) or tiled (1), or for the empty text none.")
    @Needs(services = {Handles.class, Bitmaps.class, NativeMemory.class})
    public boolean setBkImage(
            ScriptContext context,
            Object control,
            @Default("") String file,
            @Default("0") int style,
            @Default("0") int across,
            @Default("0") int down) {
        String path = file.isEmpty() || file.contains("://")
                ? file
                : Pictures.located(context, file).toString();
        return setBackground(
                context,
                control,
                backdrop(file.isEmpty() ? 0 : LVBKIF_SOURCE_URL, style, across, down)
                        .setText(path));
    }

    @Builtin(
            name = "_GUICtrlListView_SetBkHBITMAP",
            include = INCLUDE,
            doc = "Lays a bitmap behind the rows, or for 0 none. The last argument releases the bitmap.")
    @Needs(services = {Handles.class, Bitmaps.class, NativeMemory.class})
    public boolean setBkBitmap(
            ScriptContext context,
            Object control,
            long bitmap,
            @Default("0") int style,
            @Default("0") int across,
            @Default("0") int down,
            @Default("False") boolean releases) {
        Handles handles = context.service(Handles.class);
        Bitmap found = handles.find(context, bitmap, Bitmap.class);
        // A list view takes its bitmap over, so it gets a copy.
        long copy = found == null
                ? 0
                : handles.open(context, found.opaque(), ListIconFunctions.class).address();
        boolean done = setBackground(
                context,
                control,
                backdrop(copy == 0 ? 0 : LVBKIF_SOURCE_HBITMAP, style, across, down)
                        .set("hbm", copy));
        if (releases) {
            handles.close(context, bitmap, Bitmap.class);
        }
        return done;
    }

    @Builtin(
            name = "_GUICtrlListView_DrawDragImage",
            include = INCLUDE,
            doc = "Draws what _GUICtrlListView_CreateDragImage has made at the pointer, and rubs out the one before.")
    @Needs({"DllCall", "user32!GetDC", "user32!ReleaseDC", "user32!RedrawWindow", "comctl32!ImageList_Draw"})
    public int drawDragImage(ScriptContext context, Object control, Object drag) {
        Point at = pointerIn(context, control);
        long view = target(context, control).handle();
        if (drag instanceof ScriptArray parts && parts.hasIndex(0) && view != 0) {
            MenuRows.user(
                    context,
                    "bool",
                    "RedrawWindow",
                    "hwnd",
                    view,
                    "ptr",
                    0,
                    "ptr",
                    0,
                    "uint",
                    RDW_INVALIDATE | RDW_ERASE | RDW_UPDATENOW);
            Object device = MenuRows.user(context, "handle", "GetDC", "hwnd", view);
            Rows.call(
                    context,
                    "comctl32.dll",
                    "bool",
                    "ImageList_Draw",
                    "handle",
                    parts.get(0),
                    "int",
                    0,
                    "handle",
                    device,
                    "int",
                    at.x(),
                    "int",
                    at.y(),
                    "uint",
                    0);
            MenuRows.user(context, "int", "ReleaseDC", "hwnd", view, "handle", device);
        }
        return 0;
    }

    static int packed(ScriptContext context, Object states) {
        return repack(Values.toInt(states), STATES);
    }

    static int unpacked(ScriptContext context, Object states) {
        return unpack(Values.toInt(states), STATES);
    }

    private boolean setBackground(ScriptContext context, Object control, Structure image) {
        return ScriptMessages.send(gui(context), control, LVM_SETBKIMAGEW, 0, image) != 0;
    }

    private static Structure backdrop(int source, int style, int across, int down) {
        return new Structure("LVBKIMAGEW")
                .set("ulFlags", source | (style == 1 ? LVBKIF_STYLE_TILE : 0))
                .set("xOffsetPercent", across)
                .set("yOffsetPercent", down);
    }
}
