package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;
import static dev.tappet.plugin.gui.form.ControlMessages.LVGF_ALIGN;
import static dev.tappet.plugin.gui.form.ControlMessages.LVGF_GROUPID;
import static dev.tappet.plugin.gui.form.ControlMessages.LVGF_HEADER;
import static dev.tappet.plugin.gui.form.ControlMessages.LVGF_STATE;
import static dev.tappet.plugin.gui.form.ControlMessages.LVIF_GROUPID;
import static dev.tappet.plugin.gui.form.ControlMessages.LVIF_INDENT;
import static dev.tappet.plugin.gui.form.ControlMessages.LVIF_STATE;
import static dev.tappet.plugin.gui.form.ControlMessages.LVIS_CUT;
import static dev.tappet.plugin.gui.form.ControlMessages.LVIS_DROPHILITED;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETGROUPINFO;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETGROUPINFOBYINDEX;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_INSERTGROUP;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_SETGROUPINFO;
import static dev.tappet.plugin.gui.form.Messages.LVFI_PARAM;
import static dev.tappet.plugin.gui.form.Messages.LVIF_IMAGE;
import static dev.tappet.plugin.gui.form.Messages.LVIF_PARAM;
import static dev.tappet.plugin.gui.form.Messages.LVIF_TEXT;
import static dev.tappet.plugin.gui.form.Messages.LVIS_FOCUSED;
import static dev.tappet.plugin.gui.form.Messages.LVIS_SELECTED;
import static dev.tappet.plugin.gui.form.Messages.LVIS_STATEIMAGEMASK;
import static dev.tappet.plugin.gui.form.Messages.LVM_FINDITEMW;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETITEMSTATE;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETITEMW;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETITEMW;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.gui.Structure;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.table.Rows;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.ScriptMessages;
import dev.tappet.plugin.gui.control.ListItems;
import dev.tappet.plugin.gui.display.SharedDisplay;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiListView.au3: the states, pictures and groups of rows. */
@Component(service = FunctionLibrary.class)
@FunctionTable("""
        _GUICtrlListView_GetItemState(control, index, mask) | GuiListView.au3 | message 0x102C \
            | lresult(hwnd control, int index, int mask) | result | Returns a row's $LVIS_ flags within a mask.
        _GUICtrlListView_GetItemCut(control, index) | GuiListView.au3 | message 0x102C \
            | lresult(hwnd control, int index, int 4) | result <> 0 | Returns whether a row is marked as cut.
        _GUICtrlListView_GetItemDropHilited(control, index) | GuiListView.au3 | message 0x102C \
            | lresult(hwnd control, int index, int 8) | result <> 0 | Returns whether a row is marked as a target.
        _GUICtrlListView_GetItemFocused(control, index) | GuiListView.au3 | message 0x102C \
            | lresult(hwnd control, int index, int 1) | result <> 0 | Returns whether a row has the focus.
        _GUICtrlListView_SetSelectionMark(control, index) | GuiListView.au3 | message 0x1043 \
            | lresult(hwnd control, int 0, int index) | result \
            | Names the row at which a selection starts, and returns the one before.
        _GUICtrlListView_MapIndexToID(control, index) | GuiListView.au3 | message 0x10B4 \
            | lresult(hwnd control, int index) | result | Returns a number that a row keeps wherever it goes.
        _GUICtrlListView_MapIDToIndex(control, id) | GuiListView.au3 | message 0x10B5 \
            | lresult(hwnd control, int id) | result | Returns the index of the row with such a number, or -1.
        _GUICtrlListView_SetItemCount(control, count) | GuiListView.au3 | message 0x102F \
            | lresult(hwnd control, int count, int 3) | result <> 0 | Says how many rows are to come.
        _GUICtrlListView_RedrawItems(control, first, last) | GuiListView.au3 | message 0x1015 \
            | lresult(hwnd control, int first, int last) | result <> 0 | Has rows painted again.
        _GUICtrlListView_EnableGroupView(control, shown = True) | GuiListView.au3 | message 0x109D \
            | lresult(hwnd control, bool shown) | result \
            | Shows the rows by their groups, or not. Returns 1 if that is a change.
        _GUICtrlListView_GetGroupViewEnabled(control) | GuiListView.au3 | message 0x10AF \
            | lresult(hwnd control) | result <> 0 | Returns whether the rows are shown by their groups.
        _GUICtrlListView_GetGroupCount(control) | GuiListView.au3 | message 0x1098 \
            | lresult(hwnd control) | result | Returns the number of groups.
        _GUICtrlListView_RemoveGroup(control, id) | GuiListView.au3 | message 0x1096 \
            | lresult(hwnd control, int id) | result | Removes a group, and returns the index that it had, or -1.
        _GUICtrlListView_RemoveAllGroups(control) | GuiListView.au3 | message 0x10A0 \
            | lresult(hwnd control) | 0 | Removes every group.
        """)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class RowDetailFunctions extends GuiLibrary {
    private static final String INCLUDE = "GuiListView.au3";
    private static final int OVERLAY_SHIFT = 8, STATE_IMAGE_SHIFT = 12, GROUP_SIZE = 56;

    @Activate
    public RowDetailFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(
            name = "_GUICtrlListView_SetItemState",
            include = INCLUDE,
            doc = "Sets the $LVIS_ flags within a mask of a row, or for -1 of all.")
    public boolean setItemState(ScriptContext context, Object control, int index, int state, int mask) {
        return rows(context, control).setState(index, mask, state);
    }

    @Builtin(name = "_GUICtrlListView_SetItemCut", include = INCLUDE, doc = "Marks a row as cut, or not.")
    public boolean setItemCut(ScriptContext context, Object control, int index, @Default("True") boolean on) {
        return setItemState(context, control, index, on ? -1 : 0, LVIS_CUT);
    }

    @Builtin(
            name = "_GUICtrlListView_SetItemDropHilited",
            include = INCLUDE,
            doc = "Marks a row as the target of a drop, or not.")
    public boolean setItemDropHilited(ScriptContext context, Object control, int index, @Default("True") boolean on) {
        return setItemState(context, control, index, on ? -1 : 0, LVIS_DROPHILITED);
    }

    @Builtin(name = "_GUICtrlListView_SetItemFocused", include = INCLUDE, doc = "Gives a row the focus, or takes it.")
    public boolean setItemFocused(ScriptContext context, Object control, int index, @Default("True") boolean on) {
        return setItemState(context, control, index, on ? -1 : 0, LVIS_FOCUSED);
    }

    @Builtin(
            name = "_GUICtrlListView_GetItemStateImage",
            include = INCLUDE,
            doc = "Returns which picture of the state list a row shows, from 1.")
    public long getItemStateImage(ScriptContext context, Object control, int index) {
        return send(context, control, LVM_GETITEMSTATE, index, LVIS_STATEIMAGEMASK) >> STATE_IMAGE_SHIFT;
    }

    @Builtin(
            name = "_GUICtrlListView_SetItemStateImage",
            include = INCLUDE,
            doc = "Gives a row a picture of the state list, from 1.")
    public boolean setItemStateImage(ScriptContext context, Object control, int index, int image) {
        return setItemState(context, control, index, image << STATE_IMAGE_SHIFT, LVIS_STATEIMAGEMASK);
    }

    @Builtin(
            name = "_GUICtrlListView_GetItem",
            include = INCLUDE,
            doc = "Returns a cell's state, overlay, state picture, text, picture, parameter, indent and group.")
    public ScriptArray getItem(ScriptContext context, Object control, int index, @Default("0") int column) {
        Structure row =
                get(context, control, index, column, LVIF_STATE | LVIF_IMAGE | LVIF_PARAM | LVIF_INDENT | LVIF_GROUPID);
        int state = row.getInt("state");
        int flags = repack(state, LVIS_CUT, LVIS_DROPHILITED, LVIS_FOCUSED, LVIS_SELECTED);
        return ScriptArray.of(
                flags == 0 ? "" : flags,
                state >> OVERLAY_SHIFT & 0xF,
                state >> STATE_IMAGE_SHIFT & 0xF,
                rows(context, control).text(index, column),
                row.getInt("iImage"),
                row.get("lParam"),
                row.getInt("iIndent"),
                Math.max(0, row.getInt("iGroupId")));
    }

    @Builtin(
            name = "_GUICtrlListView_SetItem",
            include = INCLUDE,
            doc = "Sets a cell's text, and its picture, parameter and indent unless they are -1.")
    public boolean setItem(
            ScriptContext context,
            Object control,
            String text,
            @Default("0") int index,
            @Default("0") int column,
            @Default("-1") int image,
            @Default("-1") long parameter,
            @Default("-1") int indent) {
        int mask = LVIF_TEXT
                | (image == -1 ? 0 : LVIF_IMAGE)
                | (parameter == -1 ? 0 : LVIF_PARAM)
                | (indent == -1 ? 0 : LVIF_INDENT);
        return target(context, control)
                .tell(
                        LVM_SETITEMW,
                        0,
                        ListItems.item(index, column, mask)
                                .setText(text)
                                .set("iImage", image)
                                .set("lParam", parameter)
                                .set("iIndent", indent));
    }

    @Builtin(name = "_GUICtrlListView_GetItemEx", include = INCLUDE, doc = "Fills a $tagLVITEM.")
    @Needs(services = {Handles.class, Bitmaps.class, NativeMemory.class})
    public boolean getItemEx(ScriptContext context, Object control, Object item) {
        return ScriptMessages.send(gui(context), control, LVM_GETITEMW, 0, item) != 0;
    }

    @Builtin(name = "_GUICtrlListView_SetItemEx", include = INCLUDE, doc = "Changes a cell as a $tagLVITEM says.")
    @Needs(services = {Handles.class, Bitmaps.class, NativeMemory.class})
    public boolean setItemEx(ScriptContext context, Object control, Object item, @Default("0") Object unused) {
        return ScriptMessages.send(gui(context), control, LVM_SETITEMW, 0, item) != 0;
    }

    @Builtin(name = "_GUICtrlListView_GetItemImage", include = INCLUDE, doc = "Returns the index of a cell's picture.")
    public int getItemImage(ScriptContext context, Object control, int index, @Default("0") int column) {
        return get(context, control, index, column, LVIF_IMAGE).getInt("iImage");
    }

    @Builtin(
            name = "_GUICtrlListView_GetItemIndent",
            include = INCLUDE,
            doc = "Returns by how many pictures a row is indented.")
    public int getItemIndent(ScriptContext context, Object control, int index) {
        return get(context, control, index, 0, LVIF_INDENT).getInt("iIndent");
    }

    @Builtin(
            name = "_GUICtrlListView_SetItemIndent",
            include = INCLUDE,
            doc = "Indents a row by the width of some pictures.")
    public boolean setItemIndent(ScriptContext context, Object control, int index, int indent) {
        return target(context, control)
                .tell(LVM_SETITEMW, 0, ListItems.item(index, 0, LVIF_INDENT).set("iIndent", indent));
    }

    @Builtin(name = "_GUICtrlListView_GetItemGroupID", include = INCLUDE, doc = "Returns the id of a row's group.")
    public int getItemGroupID(ScriptContext context, Object control, int index) {
        return get(context, control, index, 0, LVIF_GROUPID).getInt("iGroupId");
    }

    @Builtin(name = "_GUICtrlListView_SetItemGroupID", include = INCLUDE, doc = "Puts a row into a group.")
    public boolean setItemGroupID(ScriptContext context, Object control, int index, int id) {
        return target(context, control)
                .tell(LVM_SETITEMW, 0, ListItems.item(index, 0, LVIF_GROUPID).set("iGroupId", id));
    }

    @Builtin(
            name = "_GUICtrlListView_FindParam",
            include = INCLUDE,
            doc = "Returns the index of the next row with a parameter, or -1.")
    public long findParam(ScriptContext context, Object control, long parameter, @Default("-1") int after) {
        return send(
                context,
                control,
                LVM_FINDITEMW,
                after,
                new Structure("LVFINDINFOW").set("flags", LVFI_PARAM).set("lParam", parameter));
    }

    @Builtin(
            name = "_GUICtrlListView_FindItem",
            include = INCLUDE,
            doc = "Returns the index of the next row that fits a $tagLVFINDINFO and a text, or -1.")
    public long findItem(ScriptContext context, Object control, int after, Object wanted, @Default("") String text) {
        return send(
                context,
                control,
                LVM_FINDITEMW,
                after,
                new Structure("LVFINDINFOW")
                        .setText(text)
                        .set("flags", Values.toLong(Rows.field(context, wanted, 1)))
                        .set("lParam", Values.toLong(Rows.field(context, wanted, 3))));
    }

    @Builtin(
            name = "_GUICtrlListView_CopyItems",
            include = INCLUDE,
            doc = "Copies or moves the selected rows, and those that are checked, to another list view.")
    public int copyItems(ScriptContext context, Object control, Object other, @Default("False") boolean moves) {

        ListItems from = rows(context, control);
        ListItems to = rows(context, other);
        int[] chosen = IntStream.range(0, from.count())
                .filter(index -> (from.hasCheckBoxes() && from.isChecked(index))
                        || send(context, control, LVM_GETITEMSTATE, index, LVIS_SELECTED) != 0)
                .toArray();
        IntStream.of(chosen)
                .forEach(index -> to.insert(-1, from.cells(index), getItemImage(context, control, index, 0), 0));
        for (int i = chosen.length - 1; moves && i >= 0; i--) {
            from.delete(gui(context), chosen[i]);
        }

        from.setState(-1, LVIS_SELECTED, 0);
        return 0;
    }

    @Builtin(
            name = "_GUICtrlListView_InsertGroup",
            include = INCLUDE,
            doc =
                    "Adds a group, whose title is on the left (0), in the centre (1) or on the right (2), and returns its index or -1.")
    public long insertGroup(
            ScriptContext context, Object control, int index, int id, String title, @Default("0") int alignment) {
        return send(
                context,
                control,
                LVM_INSERTGROUP,
                index,
                group(LVGF_GROUPID, alignment).set("iGroupId", id).setText(title));
    }

    @Builtin(
            name = "_GUICtrlListView_SetGroupInfo",
            include = INCLUDE,
            doc = "Sets a group's title, alignment and $LVGS_ flags.")
    @Support(level = PARTIAL, on = LINUX, lacks = "A group can be hidden, but not collapsed or selected.")
    public boolean setGroupInfo(
            ScriptContext context,
            Object control,
            int id,
            String title,
            @Default("0") int alignment,
            @Default("0") int state) {
        return send(
                        context,
                        control,
                        LVM_SETGROUPINFO,
                        id,
                        group(LVGF_STATE, alignment)
                                .set("stateMask", -1)
                                .set("state", state)
                                .setText(title))
                != -1;
    }

    @Builtin(name = "_GUICtrlListView_GetGroupInfo", include = INCLUDE, doc = "Returns a group's title and alignment.")
    public ScriptArray getGroupInfo(ScriptContext context, Object control, int id) {
        return ScriptArray.copyOf(
                describeGroup(context, control, LVM_GETGROUPINFO, id).subList(0, 2));
    }

    @Builtin(
            name = "_GUICtrlListView_GetGroupInfoByIndex",
            include = INCLUDE,
            doc = "Returns a group's title, alignment and id.")
    public ScriptArray getGroupInfoByIndex(ScriptContext context, Object control, int index) {
        return ScriptArray.copyOf(describeGroup(context, control, LVM_GETGROUPINFOBYINDEX, index));
    }

    private List<Object> describeGroup(ScriptContext context, Object control, int message, int which) {
        Structure group = group(LVGF_GROUPID, 0).askForText();
        send(context, control, message, which, group);
        return List.of(
                Objects.requireNonNullElse(group.text(), ""),
                group.getInt("uAlign") >> 1 & 3,
                group.getInt("iGroupId"));
    }

    private static Structure group(int mask, int alignment) {
        return new Structure("LVGROUP")
                .set("cbSize", GROUP_SIZE)
                .set("mask", mask | LVGF_HEADER | LVGF_ALIGN)
                .set("uAlign", 1 << Math.max(0, Math.min(2, alignment)));
    }

    private Structure get(ScriptContext context, Object control, int index, int column, int mask) {
        Structure row = ListItems.item(index, column, mask).set("stateMask", -1);
        send(context, control, LVM_GETITEMW, 0, row);
        return row;
    }
}
