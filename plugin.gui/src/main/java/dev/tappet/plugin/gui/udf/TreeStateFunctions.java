package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;
import static dev.tappet.plugin.gui.form.ControlMessages.TVIF_CHILDREN;
import static dev.tappet.plugin.gui.form.ControlMessages.TVIS_CUT;
import static dev.tappet.plugin.gui.form.ControlMessages.TVIS_DROPHILITED;
import static dev.tappet.plugin.gui.form.ControlMessages.TVIS_EXPANDEDONCE;
import static dev.tappet.plugin.gui.form.ControlMessages.TVIS_FOCUSED;
import static dev.tappet.plugin.gui.form.ControlMessages.TVM_EDITLABELW;
import static dev.tappet.plugin.gui.form.ControlMessages.TVM_GETBKCOLOR;
import static dev.tappet.plugin.gui.form.ControlMessages.TVM_GETEDITCONTROL;
import static dev.tappet.plugin.gui.form.ControlMessages.TVM_GETLINECOLOR;
import static dev.tappet.plugin.gui.form.ControlMessages.TVM_GETTEXTCOLOR;
import static dev.tappet.plugin.gui.form.ControlMessages.TVM_SETLINECOLOR;
import static dev.tappet.plugin.gui.form.ControlMessages.TVSIL_NORMAL;
import static dev.tappet.plugin.gui.form.ControlMessages.TVSIL_STATE;
import static dev.tappet.plugin.gui.form.DetailMessages.ILD_TRANSPARENT;
import static dev.tappet.plugin.gui.form.DetailMessages.TVIF_INTEGRAL;
import static dev.tappet.plugin.gui.form.DetailMessages.TVM_CREATEDRAGIMAGE;
import static dev.tappet.plugin.gui.form.DetailMessages.TVM_SETINSERTMARK;
import static dev.tappet.plugin.gui.form.Messages.LVIS_STATEIMAGEMASK;
import static dev.tappet.plugin.gui.form.Messages.TVIF_IMAGE;
import static dev.tappet.plugin.gui.form.Messages.TVIF_PARAM;
import static dev.tappet.plugin.gui.form.Messages.TVIF_SELECTEDIMAGE;
import static dev.tappet.plugin.gui.form.Messages.TVIS_BOLD;
import static dev.tappet.plugin.gui.form.Messages.TVIS_EXPANDED;
import static dev.tappet.plugin.gui.form.Messages.TVIS_SELECTED;
import static dev.tappet.plugin.gui.form.Messages.TVM_GETIMAGELIST;
import static dev.tappet.plugin.gui.form.Messages.TVM_SETBKCOLOR;
import static dev.tappet.plugin.gui.form.Messages.TVM_SETIMAGELIST;
import static dev.tappet.plugin.gui.form.Messages.TVM_SETTEXTCOLOR;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.gui.GuiToolkit;
import dev.tappet.api.gui.ImageListPeer;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.gui.Structure;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.picture.SystemPictures;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.table.Rows;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.plugin.gui.control.TreeItems;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Element;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.Pictures;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiTreeView.au3: how a tree and its items look. */
@Component(service = FunctionLibrary.class)
@FunctionTable("""
        _GUICtrlTreeView_GetHeight(control) | GuiTreeView.au3 | message 0x111C \
            | lresult(hwnd control) | result | Returns the height of a line.
        _GUICtrlTreeView_SetHeight(control, height) | GuiTreeView.au3 | message 0x111B \
            | lresult(hwnd control, int height) | result | Sets the height of a line, and returns the one before.
        _GUICtrlTreeView_GetIndent(control) | GuiTreeView.au3 | message 0x1106 \
            | lresult(hwnd control) | result | Returns by how much each level is indented.
        _GUICtrlTreeView_SetIndent(control, indent) | GuiTreeView.au3 | message 0x1107 \
            | lresult(hwnd control, int indent) | 0 | Sets by how much each level is indented.
        _GUICtrlTreeView_GetVisibleCount(control) | GuiTreeView.au3 | message 0x1110 \
            | lresult(hwnd control) | result | Returns how many lines are in sight at once.
        _GUICtrlTreeView_EndEdit(control, cancels = False) | GuiTreeView.au3 | message 0x1116 \
            | lresult(hwnd control, bool cancels) | result <> 0 | Ends the editing of an item's text.
        [GuiTreeView.au3 _GUICtrlTreeView_ message]
        GetInsertMarkColor := dword 0x1126(hwnd control) | Returns the colour of the insertion mark.
        SetInsertMarkColor := dword 0x1125(hwnd control, int 0, int colour) | Sets the colour of the insertion mark to 0xBBGGRR, and returns the one before.
        GetISearchString := lresult 0x1140(hwnd control, int 0, out wstr typed) | typed | Returns what the user has just typed to find an item.
        GetScrollTime := lresult 0x1122(hwnd control) | Returns how many milliseconds scrolling may take.
        SetScrollTime := lresult 0x1121(hwnd control, int milliseconds) | Sets how long scrolling may take, and returns the time before. Swing always takes none.
        GetToolTips := hwnd 0x1119(hwnd control) | Returns its tool tip control.
        SetToolTips := hwnd 0x1118(hwnd control, hwnd tips) | Names its tool tip control, and returns the one before. \
            | partial on Linux: That shows only the tools that the script adds to it.
        """)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class TreeStateFunctions extends TreeLibrary {
    private static final String INCLUDE = "GuiTreeView.au3";
    private static final int STATE_IMAGE_SHIFT = 12;

    @Activate
    public TreeStateFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(name = "_GUICtrlTreeView_GetState", include = INCLUDE, doc = "Returns an item's $TVIS_ flags.")
    public int getState(ScriptContext context, Object control, @Default("0") Object item) {
        return withItem(context, control, item, 0, TreeItems::state);
    }

    @Builtin(
            name = "_GUICtrlTreeView_SetState",
            include = INCLUDE,
            doc = "Sets or clears some of an item's $TVIS_ flags.")
    public boolean setState(
            ScriptContext context, Object control, Object item, @Default("0") int flags, @Default("True") boolean on) {
        return withItem(context, control, item, false, (tree, found) -> tree.setState(found, flags, on ? flags : 0));
    }

    @Builtin(name = "_GUICtrlTreeView_GetExpanded", include = INCLUDE, doc = "Returns whether an item is open.")
    public boolean getExpanded(ScriptContext context, Object control, Object item) {
        return States.has(getState(context, control, item), TVIS_EXPANDED);
    }

    @Builtin(
            name = "_GUICtrlTreeView_ExpandedOnce",
            include = INCLUDE,
            doc = "Returns whether an item has ever been open.")
    public boolean expandedOnce(ScriptContext context, Object control, Object item) {
        return States.has(getState(context, control, item), TVIS_EXPANDEDONCE);
    }

    @Builtin(name = "_GUICtrlTreeView_GetBold", include = INCLUDE, doc = "Returns whether an item is bold.")
    public boolean getBold(ScriptContext context, Object control, Object item) {
        return States.has(getState(context, control, item), TVIS_BOLD);
    }

    @Builtin(name = "_GUICtrlTreeView_SetBold", include = INCLUDE, doc = "Says whether an item is bold.")
    public boolean setBold(ScriptContext context, Object control, Object item, @Default("True") boolean on) {
        return setState(context, control, item, TVIS_BOLD, on);
    }

    @Builtin(name = "_GUICtrlTreeView_GetCut", include = INCLUDE, doc = "Returns whether an item is marked as cut.")
    public boolean getCut(ScriptContext context, Object control, Object item) {
        return States.has(getState(context, control, item), TVIS_CUT);
    }

    @Builtin(name = "_GUICtrlTreeView_SetCut", include = INCLUDE, doc = "Says whether an item is marked as cut.")
    public boolean setCut(ScriptContext context, Object control, Object item, @Default("True") boolean on) {
        return setState(context, control, item, TVIS_CUT, on);
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetDropTarget",
            include = INCLUDE,
            doc = "Returns whether an item is marked as the target of a drop.")
    public boolean getDropTarget(ScriptContext context, Object control, Object item) {
        return States.has(getState(context, control, item), TVIS_DROPHILITED);
    }

    @Builtin(
            name = "_GUICtrlTreeView_SetDropTarget",
            include = INCLUDE,
            doc = "Says whether an item is marked as the target of a drop.")
    public boolean setDropTarget(ScriptContext context, Object control, Object item, @Default("True") boolean on) {
        return setState(context, control, item, TVIS_DROPHILITED, on);
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetFocused",
            include = INCLUDE,
            doc = "Returns whether an item is marked as having the focus.")
    public boolean getFocused(ScriptContext context, Object control, Object item) {
        return States.has(getState(context, control, item), TVIS_FOCUSED);
    }

    @Builtin(
            name = "_GUICtrlTreeView_SetFocused",
            include = INCLUDE,
            doc = "Says whether an item is marked as having the focus.")
    public boolean setFocused(ScriptContext context, Object control, Object item, @Default("True") boolean on) {
        return setState(context, control, item, TVIS_FOCUSED, on);
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetSelected",
            include = INCLUDE,
            doc = "Returns whether an item is marked as selected.")
    public boolean getSelected(ScriptContext context, Object control, Object item) {
        return States.has(getState(context, control, item), TVIS_SELECTED);
    }

    @Builtin(
            name = "_GUICtrlTreeView_SetSelected",
            include = INCLUDE,
            doc = "Says whether an item is marked as selected.")
    public boolean setSelected(ScriptContext context, Object control, Object item, @Default("True") boolean on) {
        return setState(context, control, item, TVIS_SELECTED, on);
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetImageIndex",
            include = INCLUDE,
            doc = "Returns the index of an item's picture.")
    public long getImageIndex(ScriptContext context, Object control, Object item) {
        return get(context, control, item, TVIF_IMAGE, "iImage");
    }

    @Builtin(name = "_GUICtrlTreeView_SetImageIndex", include = INCLUDE, doc = "Gives an item a picture.")
    public boolean setImageIndex(ScriptContext context, Object control, Object item, int image) {
        return set(context, control, item, TVIF_IMAGE, "iImage", image);
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetSelectedImageIndex",
            include = INCLUDE,
            doc = "Returns the index of an item's picture for when it is selected.")
    public long getSelectedImageIndex(ScriptContext context, Object control, Object item) {
        return get(context, control, item, TVIF_SELECTEDIMAGE, "iSelectedImage");
    }

    @Builtin(
            name = "_GUICtrlTreeView_SetSelectedImageIndex",
            include = INCLUDE,
            doc = "Gives an item a picture for when it is selected.")
    public boolean setSelectedImageIndex(ScriptContext context, Object control, Object item, int image) {
        return set(context, control, item, TVIF_SELECTEDIMAGE, "iSelectedImage", image);
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetBkColor",
            include = INCLUDE,
            doc = "Returns the colour of the background as the text 0xRRGGBB.")
    public String getBkColor(ScriptContext context, Object control) {
        return hex(send(context, control, TVM_GETBKCOLOR, 0, 0));
    }

    @Builtin(
            name = "_GUICtrlTreeView_SetBkColor",
            include = INCLUDE,
            doc = "Sets the colour of the background to 0xRRGGBB, and returns the one before.")
    public String setBkColor(ScriptContext context, Object control, int colour) {
        return hex(send(context, control, TVM_SETBKCOLOR, 0, Element.swapped(colour)));
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetTextColor",
            include = INCLUDE,
            doc = "Returns the colour of the text as the text 0xRRGGBB.")
    public String getTextColor(ScriptContext context, Object control) {
        return hex(send(context, control, TVM_GETTEXTCOLOR, 0, 0));
    }

    @Builtin(
            name = "_GUICtrlTreeView_SetTextColor",
            include = INCLUDE,
            doc = "Sets the colour of the text to 0xRRGGBB, and returns the one before.")
    public String setTextColor(ScriptContext context, Object control, int colour) {
        return hex(send(context, control, TVM_SETTEXTCOLOR, 0, Element.swapped(colour)));
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetLineColor",
            include = INCLUDE,
            doc = "Returns the colour of the lines as the text 0xRRGGBB.")
    public String getLineColor(ScriptContext context, Object control) {
        return hex(send(context, control, TVM_GETLINECOLOR, 0, 0));
    }

    @Builtin(
            name = "_GUICtrlTreeView_SetLineColor",
            include = INCLUDE,
            doc = "Sets the colour of the lines to 0xRRGGBB, and returns the one before.")
    @Support(level = PARTIAL, on = LINUX, lacks = "A tree draws no lines.")
    public String setLineColor(ScriptContext context, Object control, int colour) {
        return hex(send(context, control, TVM_SETLINECOLOR, 0, Element.swapped(colour)));
    }

    @Builtin(name = "_GUICtrlTreeView_GetItemParam", include = INCLUDE, doc = "Returns the number attached to an item.")
    public long getItemParam(ScriptContext context, Object control, @Default("0") Object item) {
        return get(context, control, item, TVIF_PARAM, "lParam");
    }

    @Builtin(name = "_GUICtrlTreeView_SetItemParam", include = INCLUDE, doc = "Attaches a number to an item.")
    public boolean setItemParam(ScriptContext context, Object control, Object item, long parameter) {
        return set(context, control, item, TVIF_PARAM, "lParam", parameter);
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetParentParam",
            include = INCLUDE,
            doc = "Returns the number attached to the item above.")
    public long getParentParam(ScriptContext context, Object control, @Default("0") Object item) {
        return withItem(context, control, item, 0L, (tree, found) -> tree.parameter(tree.parent(found)));
    }

    @Builtin(
            name = "_GUICtrlTreeView_SetChildren",
            include = INCLUDE,
            doc = "Says whether an item can be opened although nothing is under it yet.")
    public boolean setChildren(ScriptContext context, Object control, Object item, @Default("True") boolean has) {
        return set(context, control, item, TVIF_CHILDREN, "cChildren", has ? 1 : 0);
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetStateImageIndex",
            include = INCLUDE,
            doc = "Returns which picture of the state list an item shows.")
    public int getStateImageIndex(ScriptContext context, Object control, Object item) {
        return getState(context, control, item) >> STATE_IMAGE_SHIFT & 0xF;
    }

    @Builtin(
            name = "_GUICtrlTreeView_SetStateImageIndex",
            include = INCLUDE,
            doc = "Gives an item a picture of the state list, or for 0 none.")
    public boolean setStateImageIndex(ScriptContext context, Object control, Object item, int image) {
        return withItem(
                context,
                control,
                item,
                false,
                (tree, found) -> tree.setState(found, LVIS_STATEIMAGEMASK, image << STATE_IMAGE_SHIFT));
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetNormalImageList",
            include = INCLUDE,
            doc = "Returns the list whose pictures the items show.")
    public Pointer getNormalImageList(ScriptContext context, Object control) {
        return new Pointer(send(context, control, TVM_GETIMAGELIST, TVSIL_NORMAL, 0));
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetStateImageList",
            include = INCLUDE,
            doc = "Returns the list of pictures for states.")
    public Pointer getStateImageList(ScriptContext context, Object control) {
        return new Pointer(send(context, control, TVM_GETIMAGELIST, TVSIL_STATE, 0));
    }

    @Builtin(
            name = "_GUICtrlTreeView_SetStateImageList",
            include = INCLUDE,
            doc = "Names the list of pictures for states, and returns the one before.")
    public Pointer setStateImageList(ScriptContext context, Object control, long images) {
        return new Pointer(send(context, control, TVM_SETIMAGELIST, TVSIL_STATE, images));
    }

    @Builtin(
            name = "_GUICtrlTreeView_SetIcon",
            include = INCLUDE,
            doc = "Gives an item an icon from a file, for when it is not selected (2), when it is (4), or both.")
    @Needs(
            services = {Handles.class, Bitmaps.class},
            optionalServices = {SystemPictures.class, OwnWindowService.class})
    public boolean setIcon(
            ScriptContext context,
            Object control,
            @Default("0") Object item,
            @Default("") String file,
            @Default("0") int icon,
            @Default("6") int when) {
        Bitmap picture = Pictures.readIcon(context, file, icon, 16);
        GuiToolkit toolkit = gui(context).toolkit();
        ImageListPeer given = toolkit.findImageList(send(context, control, TVM_GETIMAGELIST, TVSIL_NORMAL, 0));
        ImageListPeer list = given == null && picture != null ? toolkit.createImageList(16, 16) : given;
        if (picture == null || list == null) {
            return context.fail(1, false);
        } else if (given == null) {
            // The other items have the first picture, so that is blank.
            list.put(-1, new Bitmap(16, 16));
            send(context, control, TVM_SETIMAGELIST, TVSIL_NORMAL, list);
        }

        int image = list.put(-1, picture);
        return withItem(
                context,
                control,
                item,
                false,
                (tree, found) -> tree.setImage(
                        found, (when & TVIF_IMAGE) | (States.has(when, 4) ? TVIF_SELECTEDIMAGE : 0), image));
    }

    @Builtin(
            name = "_GUICtrlTreeView_EditText",
            include = INCLUDE,
            doc = "Lets the user edit an item's text, and returns the handle of the field.")
    public Pointer editText(ScriptContext context, Object control, Object item) {
        return relative(context, control, item, (tree, found) -> {
            tree.target().toolkit().focus(tree.target().handle());
            return tree.target().send(TVM_EDITLABELW, 0, found);
        });
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetEditControl",
            include = INCLUDE,
            doc = "Returns the handle of the field in which an item's text is being edited.")
    public Pointer getEditControl(ScriptContext context, Object control) {
        return new Pointer(send(context, control, TVM_GETEDITCONTROL, 0, 0));
    }

    @Builtin(
            name = "_GUICtrlTreeView_SetInsertMark",
            include = INCLUDE,
            doc = "Draws a line after or before an item, or for 0 none.")
    public boolean setInsertMark(ScriptContext context, Object control, Object item, @Default("True") boolean after) {
        long found = handleOf(context, item);
        return withTree(
                context,
                control,
                false,
                tree -> (found == 0 || tree.exists(found))
                        && tree.target().tell(TVM_SETINSERTMARK, after ? 1 : 0, found));
    }

    @Builtin(
            name = "_GUICtrlTreeView_SetItemHeight",
            include = INCLUDE,
            doc = "Makes an item as high as a number of lines.")
    public boolean setItemHeight(ScriptContext context, Object control, Object item, int lines) {
        return withItem(
                context,
                control,
                item,
                false,
                (tree, found) -> tree.set(new Structure("TVITEMEXW")
                        .set("mask", TVIF_INTEGRAL)
                        .set("hItem", found)
                        .set("iIntegral", lines)));
    }

    @Builtin(
            name = "_GUICtrlTreeView_CreateDragImage",
            include = INCLUDE,
            doc = "Returns a new image list with a picture of an item, if the tree has an image list.")
    public Pointer createDragImage(ScriptContext context, Object control, Object item) {
        return relative(context, control, item, (tree, found) -> tree.target().send(TVM_CREATEDRAGIMAGE, 0, found));
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetImageListIconHandle",
            include = INCLUDE,
            doc = "Returns a new icon with a picture of its image list.")
    @Needs({"DllCall", "comctl32!ImageList_GetIcon"})
    public Object getImageListIconHandle(ScriptContext context, Object control, int index) {
        ScriptArray answer = Rows.call(
                context,
                "comctl32.dll",
                "handle",
                "ImageList_GetIcon",
                "handle",
                getNormalImageList(context, control),
                "int",
                index,
                "uint",
                ILD_TRANSPARENT);
        return answer == null ? Pointer.NULL : answer.get(0);
    }

    private long get(ScriptContext context, Object control, Object item, int mask, String field) {
        return withItem(
                context,
                control,
                item,
                0L,
                (tree, found) -> tree.get(found, mask).get(field));
    }

    private boolean set(ScriptContext context, Object control, Object item, int mask, String field, long value) {
        return withItem(
                context,
                control,
                item,
                false,
                (tree, found) -> tree.set(TreeItems.item(found, mask).set(field, value)));
    }
}
