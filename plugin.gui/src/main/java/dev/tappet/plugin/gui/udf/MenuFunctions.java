package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;
import static dev.tappet.plugin.gui.form.ControlMessages.MFS_CHECKED;
import static dev.tappet.plugin.gui.form.ControlMessages.MFS_DEFAULT;
import static dev.tappet.plugin.gui.form.ControlMessages.MFS_GRAYED;
import static dev.tappet.plugin.gui.form.ControlMessages.MFS_HILITE;
import static dev.tappet.plugin.gui.form.ControlMessages.MFT_SEPARATOR;
import static dev.tappet.plugin.gui.form.ControlMessages.MF_BYPOSITION;
import static dev.tappet.plugin.gui.form.ControlMessages.MF_DISABLED;
import static dev.tappet.plugin.gui.form.ControlMessages.MF_GRAYED;
import static dev.tappet.plugin.gui.form.ControlMessages.MIIM_BITMAP;
import static dev.tappet.plugin.gui.form.ControlMessages.MIIM_CHECKMARKS;
import static dev.tappet.plugin.gui.form.ControlMessages.MIIM_DATA;
import static dev.tappet.plugin.gui.form.ControlMessages.MIIM_FTYPE;
import static dev.tappet.plugin.gui.form.ControlMessages.MIIM_ID;
import static dev.tappet.plugin.gui.form.ControlMessages.MIIM_STATE;
import static dev.tappet.plugin.gui.form.ControlMessages.MIIM_STRING;
import static dev.tappet.plugin.gui.form.ControlMessages.MIIM_SUBMENU;
import static dev.tappet.plugin.gui.udf.MenuRows.user;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.table.Rows;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.States;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The functions of GuiMenu.au3 for single items. {@link MenuRows} has the others. */
@Needs(
        value = {
            "DllCall",
            "user32!GetMenuItemCount",
            "user32!InsertMenuItemW",
            "user32!GetMenuItemInfoW",
            "user32!SetMenuItemInfoW",
            "user32!GetMenuStringW",
        },
        services = NativeMemory.class)
@Component(service = FunctionLibrary.class)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class MenuFunctions extends GuiLibrary {
    private static final String INCLUDE = "GuiMenu.au3";
    private static final int TYPE = 3,
            STATE = 4,
            ID = 5,
            SUBMENU = 6,
            TICKED = 7,
            UNTICKED = 8,
            DATA = 9,
            TEXT = 10,
            BITMAP = 12;
    private static final int ALL_OF_ITEM = 0x3F, LONGEST_TEXT = 4096;

    @Activate
    public MenuFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(
            name = "_GUICtrlMenu_AddMenuItem",
            include = INCLUDE,
            doc = "Adds an item, or for no text a line, and returns its position or -1.")
    public int addMenuItem(
            ScriptContext context, Object menu, String text, @Default("0") int id, @Default("0") Object submenu) {
        int count = count(context, menu);
        return Values.toBoolean(insertMenuItem(context, menu, count, text, id, submenu)) ? count : -1;
    }

    @Builtin(name = "_GUICtrlMenu_InsertMenuItem", include = INCLUDE, doc = "Inserts an item, or for no text a line.")
    public Object insertMenuItem(
            ScriptContext context,
            Object menu,
            int position,
            String text,
            @Default("0") int id,
            @Default("0") Object submenu) {
        NativeStruct info = MenuRows.struct(
                context, "tagMENUITEMINFO", MIIM_ID | MIIM_SUBMENU | (text.isEmpty() ? MIIM_FTYPE : MIIM_STRING));
        info.setValue(TYPE, text.isEmpty() ? MFT_SEPARATOR : 0);
        info.setValue(ID, id);
        info.setValue(SUBMENU, submenu);
        return withText(context, "InsertMenuItemW", menu, position, true, info, text);
    }

    @Builtin(name = "_GUICtrlMenu_GetItemInfo", include = INCLUDE, doc = "Returns an item's $tagMENUITEMINFO.")
    public NativeStruct getItemInfo(ScriptContext context, Object menu, int item, @Default("True") boolean byPosition) {
        return item(context, menu, item, byPosition, ALL_OF_ITEM);
    }

    @Builtin(name = "_GUICtrlMenu_GetItemText", include = INCLUDE, doc = "Returns an item's text.")
    public String getItemText(ScriptContext context, Object menu, int item, @Default("True") boolean byPosition) {
        ScriptArray answer = Rows.call(
                context,
                "user32.dll",
                "int",
                "GetMenuStringW",
                "handle",
                menu,
                "uint",
                item,
                "wstr",
                "",
                "int",
                LONGEST_TEXT,
                "uint",
                byPosition ? MF_BYPOSITION : 0);
        return answer == null ? "" : Values.toText(answer.get(3));
    }

    @Builtin(name = "_GUICtrlMenu_SetItemText", include = INCLUDE, doc = "Sets an item's text.")
    public Object setItemText(
            ScriptContext context, Object menu, int item, String text, @Default("True") boolean byPosition) {
        return withText(
                context,
                "SetMenuItemInfoW",
                menu,
                item,
                byPosition,
                MenuRows.struct(context, "tagMENUITEMINFO", MIIM_STRING),
                text);
    }

    @Builtin(
            name = "_GUICtrlMenu_FindItem",
            include = INCLUDE,
            doc = "Returns the position of the first item that is a text, or holds it, or -1.")
    public int findItem(
            ScriptContext context,
            Object menu,
            String text,
            @Default("False") boolean within,
            @Default("0") int start) {
        return IntStream.range(Math.max(0, start), count(context, menu))
                .filter(item -> matches(getItemText(context, menu, item, true).replace("&", ""), text, within))
                .findFirst()
                .orElse(-1);
    }

    @Builtin(
            name = "_GUICtrlMenu_MapAccelerator",
            include = INCLUDE,
            doc = "Returns the position of the item with an access key, or -1.")
    public int mapAccelerator(ScriptContext context, Object menu, String key) {
        return IntStream.range(0, count(context, menu))
                .filter(item -> matches(getItemText(context, menu, item, true), "&" + key, true))
                .findFirst()
                .orElse(-1);
    }

    @Builtin(name = "_GUICtrlMenu_GetItemType", include = INCLUDE, doc = "Returns an item's $MFT_ flags.")
    public Object getItemType(ScriptContext context, Object menu, int item, @Default("True") boolean byPosition) {
        return Rows.field(context, item(context, menu, item, byPosition, MIIM_FTYPE), TYPE);
    }

    @Builtin(name = "_GUICtrlMenu_SetItemType", include = INCLUDE, doc = "Sets an item's $MFT_ flags.")
    public Object setItemType(
            ScriptContext context, Object menu, int item, Object value, @Default("True") boolean byPosition) {
        return set(context, menu, item, byPosition, MIIM_FTYPE, TYPE, value);
    }

    @Builtin(name = "_GUICtrlMenu_GetItemID", include = INCLUDE, doc = "Returns an item's id.")
    public Object getItemID(ScriptContext context, Object menu, int item, @Default("True") boolean byPosition) {
        return Rows.field(context, item(context, menu, item, byPosition, MIIM_ID), ID);
    }

    @Builtin(name = "_GUICtrlMenu_SetItemID", include = INCLUDE, doc = "Sets an item's id.")
    public Object setItemID(
            ScriptContext context, Object menu, int item, Object value, @Default("True") boolean byPosition) {
        return set(context, menu, item, byPosition, MIIM_ID, ID, value);
    }

    @Builtin(name = "_GUICtrlMenu_GetItemData", include = INCLUDE, doc = "Returns an item's attached number.")
    public Object getItemData(ScriptContext context, Object menu, int item, @Default("True") boolean byPosition) {
        return Rows.field(context, item(context, menu, item, byPosition, MIIM_DATA), DATA);
    }

    @Builtin(name = "_GUICtrlMenu_SetItemData", include = INCLUDE, doc = "Sets an item's attached number.")
    public Object setItemData(
            ScriptContext context, Object menu, int item, Object value, @Default("True") boolean byPosition) {
        return set(context, menu, item, byPosition, MIIM_DATA, DATA, value);
    }

    @Builtin(name = "_GUICtrlMenu_GetItemBmp", include = INCLUDE, doc = "Returns an item's picture.")
    public Object getItemBmp(ScriptContext context, Object menu, int item, @Default("True") boolean byPosition) {
        return Rows.field(context, item(context, menu, item, byPosition, MIIM_BITMAP), BITMAP);
    }

    @Builtin(name = "_GUICtrlMenu_SetItemBmp", include = INCLUDE, doc = "Sets an item's picture.")
    public Object setItemBmp(
            ScriptContext context, Object menu, int item, Object value, @Default("True") boolean byPosition) {
        return set(context, menu, item, byPosition, MIIM_BITMAP, BITMAP, value);
    }

    @Builtin(
            name = "_GUICtrlMenu_GetItemBmpChecked",
            include = INCLUDE,
            doc = "Returns an item's picture for when it is ticked.")
    public Object getItemBmpChecked(ScriptContext context, Object menu, int item, @Default("True") boolean byPosition) {
        return Rows.field(context, item(context, menu, item, byPosition, MIIM_CHECKMARKS), TICKED);
    }

    @Builtin(
            name = "_GUICtrlMenu_SetItemBmpChecked",
            include = INCLUDE,
            doc = "Sets an item's picture for when it is ticked.")
    public Object setItemBmpChecked(
            ScriptContext context, Object menu, int item, Object value, @Default("True") boolean byPosition) {
        return set(context, menu, item, byPosition, MIIM_CHECKMARKS, TICKED, value);
    }

    @Builtin(
            name = "_GUICtrlMenu_GetItemBmpUnchecked",
            include = INCLUDE,
            doc = "Returns an item's picture for when it is not ticked.")
    public Object getItemBmpUnchecked(
            ScriptContext context, Object menu, int item, @Default("True") boolean byPosition) {
        return Rows.field(context, item(context, menu, item, byPosition, MIIM_CHECKMARKS), UNTICKED);
    }

    @Builtin(
            name = "_GUICtrlMenu_SetItemBmpUnchecked",
            include = INCLUDE,
            doc = "Sets an item's picture for when it is not ticked.")
    public Object setItemBmpUnchecked(
            ScriptContext context, Object menu, int item, Object value, @Default("True") boolean byPosition) {
        return set(context, menu, item, byPosition, MIIM_CHECKMARKS, UNTICKED, value);
    }

    @Builtin(name = "_GUICtrlMenu_SetItemSubMenu", include = INCLUDE, doc = "Sets an item's submenu.")
    public Object setItemSubMenu(
            ScriptContext context, Object menu, int item, Object value, @Default("True") boolean byPosition) {
        return set(context, menu, item, byPosition, MIIM_SUBMENU, SUBMENU, value);
    }

    @Builtin(name = "_GUICtrlMenu_GetItemStateEx", include = INCLUDE, doc = "Returns an item's $MFS_ flags.")
    public int getItemStateEx(ScriptContext context, Object menu, int item, @Default("True") boolean byPosition) {
        return Values.toInt(Rows.field(context, item(context, menu, item, byPosition, MIIM_STATE), STATE));
    }

    @Builtin(
            name = "_GUICtrlMenu_GetItemState",
            include = INCLUDE,
            doc = "Returns the sum of ticked (1), bold (2), disabled (4), grey (8) and highlighted (16).")
    public int getItemState(ScriptContext context, Object menu, int item, @Default("True") boolean byPosition) {
        int state = getItemStateEx(context, menu, item, byPosition);
        return repack(state, MFS_CHECKED, MFS_DEFAULT, MFS_GRAYED, MFS_GRAYED, MFS_HILITE);
    }

    @Builtin(
            name = "_GUICtrlMenu_SetItemState",
            include = INCLUDE,
            doc = "Sets or clears some of an item's $MFS_ flags.")
    public Object setItemState(
            ScriptContext context,
            Object menu,
            int item,
            int flags,
            @Default("True") boolean on,
            @Default("True") boolean byPosition) {
        int state = getItemStateEx(context, menu, item, byPosition);
        return set(context, menu, item, byPosition, MIIM_STATE, STATE, on ? state | flags : state & ~flags);
    }

    @Builtin(name = "_GUICtrlMenu_GetItemChecked", include = INCLUDE, doc = "Returns whether an item is ticked.")
    public boolean getItemChecked(ScriptContext context, Object menu, int item, @Default("True") boolean byPosition) {
        return States.has(getItemStateEx(context, menu, item, byPosition), MFS_CHECKED);
    }

    @Builtin(name = "_GUICtrlMenu_SetItemChecked", include = INCLUDE, doc = "Makes an item ticked, or not.")
    public Object setItemChecked(
            ScriptContext context,
            Object menu,
            int item,
            @Default("True") boolean on,
            @Default("True") boolean byPosition) {
        return setItemState(context, menu, item, MFS_CHECKED, on, byPosition);
    }

    @Builtin(name = "_GUICtrlMenu_GetItemDefault", include = INCLUDE, doc = "Returns whether an item is bold.")
    public boolean getItemDefault(ScriptContext context, Object menu, int item, @Default("True") boolean byPosition) {
        return States.has(getItemStateEx(context, menu, item, byPosition), MFS_DEFAULT);
    }

    @Builtin(name = "_GUICtrlMenu_SetItemDefault", include = INCLUDE, doc = "Makes an item bold, or not.")
    public Object setItemDefault(
            ScriptContext context,
            Object menu,
            int item,
            @Default("True") boolean on,
            @Default("True") boolean byPosition) {
        return setItemState(context, menu, item, MFS_DEFAULT, on, byPosition);
    }

    @Builtin(name = "_GUICtrlMenu_GetItemDisabled", include = INCLUDE, doc = "Returns whether an item is disabled.")
    public boolean getItemDisabled(ScriptContext context, Object menu, int item, @Default("True") boolean byPosition) {
        return States.has(getItemStateEx(context, menu, item, byPosition), MF_DISABLED);
    }

    @Builtin(name = "_GUICtrlMenu_SetItemDisabled", include = INCLUDE, doc = "Makes an item disabled, or not.")
    public Object setItemDisabled(
            ScriptContext context,
            Object menu,
            int item,
            @Default("True") boolean on,
            @Default("True") boolean byPosition) {
        return setItemState(context, menu, item, MFS_GRAYED, on, byPosition);
    }

    @Builtin(name = "_GUICtrlMenu_GetItemGrayed", include = INCLUDE, doc = "Returns whether an item is grey.")
    public boolean getItemGrayed(ScriptContext context, Object menu, int item, @Default("True") boolean byPosition) {
        return States.has(getItemStateEx(context, menu, item, byPosition), MF_GRAYED);
    }

    @Builtin(name = "_GUICtrlMenu_SetItemGrayed", include = INCLUDE, doc = "Makes an item grey, or not.")
    public Object setItemGrayed(
            ScriptContext context,
            Object menu,
            int item,
            @Default("True") boolean on,
            @Default("True") boolean byPosition) {
        return setItemState(context, menu, item, MFS_GRAYED, on, byPosition);
    }

    @Builtin(
            name = "_GUICtrlMenu_GetItemHighlighted",
            include = INCLUDE,
            doc = "Returns whether an item is highlighted.")
    public boolean getItemHighlighted(
            ScriptContext context, Object menu, int item, @Default("True") boolean byPosition) {
        return States.has(getItemStateEx(context, menu, item, byPosition), MFS_HILITE);
    }

    @Builtin(name = "_GUICtrlMenu_SetItemHighlighted", include = INCLUDE, doc = "Makes an item highlighted, or not.")
    @Support(level = PARTIAL, on = LINUX, lacks = "Only the pointer and the keys highlight an item.")
    public Object setItemHighlighted(
            ScriptContext context,
            Object menu,
            int item,
            @Default("True") boolean on,
            @Default("True") boolean byPosition) {
        return setItemState(context, menu, item, MFS_HILITE, on, byPosition);
    }

    @Builtin(name = "_GUICtrlMenu_GetItemEnabled", include = INCLUDE, doc = "Returns whether an item is enabled.")
    public boolean getItemEnabled(ScriptContext context, Object menu, int item, @Default("True") boolean byPosition) {
        return !States.has(getItemStateEx(context, menu, item, byPosition), MF_DISABLED);
    }

    @Builtin(name = "_GUICtrlMenu_SetItemEnabled", include = INCLUDE, doc = "Makes an item enabled, or not.")
    public Object setItemEnabled(
            ScriptContext context,
            Object menu,
            int item,
            @Default("True") boolean on,
            @Default("True") boolean byPosition) {
        return setItemState(context, menu, item, MFS_GRAYED, !on, byPosition);
    }

    private static int count(ScriptContext context, Object menu) {
        return Values.toInt(user(context, "int", "GetMenuItemCount", "handle", menu));
    }

    private static NativeStruct item(ScriptContext context, Object menu, int item, boolean byPosition, int mask) {
        NativeStruct info = MenuRows.struct(context, "tagMENUITEMINFO", mask);
        user(context, "bool", "GetMenuItemInfoW", "handle", menu, "uint", item, "bool", byPosition, "struct*", info);
        return info;
    }

    private static Object set(
            ScriptContext context, Object menu, int item, boolean byPosition, int mask, int field, Object value) {
        NativeStruct info = item(context, menu, item, byPosition, mask);
        info.setValue(field, value);
        return user(
                context, "bool", "SetMenuItemInfoW", "handle", menu, "uint", item, "bool", byPosition, "struct*", info);
    }

    private static Object withText(
            ScriptContext context,
            String function,
            Object menu,
            int item,
            boolean byPosition,
            NativeStruct info,
            String text) {
        NativeStruct room = Rows.room(context, "wchar[" + (text.length() + 1) + "]", false);
        room.setValue(1, text);
        info.setValue(TEXT, room.address(context));
        try {
            return user(context, "bool", function, "handle", menu, "uint", item, "bool", byPosition, "struct*", info);
        } finally {
            java.lang.ref.Reference.reachabilityFence(room);
        }
    }
}
