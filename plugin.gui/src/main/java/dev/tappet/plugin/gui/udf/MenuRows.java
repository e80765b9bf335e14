package dev.tappet.plugin.gui.udf;

import static dev.tappet.plugin.gui.form.ControlMessages.MFS_CHECKED;
import static dev.tappet.plugin.gui.form.ControlMessages.MF_BYPOSITION;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.table.Rows;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import java.util.stream.Stream;

/** GuiMenu.au3, over the functions of user32. An item is named by its position, unless the last argument says by its id. */
@FunctionTable("""
        [GuiMenu.au3 _GUICtrlMenu_ user32.dll]
        bool DestroyMenu(handle menu) | Destroys a menu with its submenus.
        bool DrawMenuBar(hwnd window) | Has a window's menu bar painted again.
        handle GetMenu(hwnd window) | Returns a window's menu bar.
        bool SetMenu(hwnd window, handle menu) | Gives a window a menu bar, or for 0 none.
        handle GetSystemMenu(hwnd window, bool reverts = False) | Returns the menu of a window's frame, or puts the usual one back.
        bool IsMenu(handle menu) | Returns whether a handle is a menu's.
        GetItemCount := int GetMenuItemCount(handle menu) | Returns how many items a menu has, or -1.
        GetItemSubMenu := handle GetSubMenu(handle menu, int position) | Returns the submenu of an item.
        int GetMenuDefaultItem(handle menu, bool byPosition = True, uint flags = 0) | Returns the bold item, or -1.
        bool SetMenuDefaultItem(handle menu, uint item, bool byPosition = True) | Makes an item the bold one.
        CheckMenuItem(menu, item, ticked = True, byPosition = True) := dword CheckMenuItem(handle menu, uint item, uint tick(ticked, byPosition)) \
            | Ticks or unticks an item, and returns 8 if it was ticked.
        CheckRadioItem(menu, first, last, chosen, byPosition = True) := \
            bool CheckMenuRadioItem(handle menu, uint first, uint last, uint chosen, uint by(byPosition, 0)) \
            | Gives one of a range of items a dot, and unticks the others.
        EnableMenuItem(menu, item, state = 0, byPosition = True) := bool EnableMenuItem(handle menu, uint item, uint by(byPosition, state)) \
            | True; False with error 10 | Enables (0), greys (1) or disables (2) an item. As in AutoIt, it fails if that was enabled.
        DeleteMenu(menu, item, byPosition = True) := bool DeleteMenu(handle menu, uint item, uint by(byPosition, 0)) \
            | True; False with error 10 | Takes an item out, and destroys its submenu.
        RemoveMenu(menu, item, byPosition = True) := bool RemoveMenu(handle menu, uint item, uint by(byPosition, 0)) \
            | True; False with error 10 | Takes an item out, and keeps its submenu.
        bool AppendMenuW(handle menu, uint flags, uint_ptr id, wstr|ptr text) | True; False with error 10 | Adds an item, as $MF_ flags say.
        SetItemBitmaps(menu, item, ticked, unticked, byPosition = True) := \
            bool SetMenuItemBitmaps(handle menu, uint item, uint by(byPosition, 0), handle unticked, handle ticked) \
            | Names the pictures that an item shows when it is ticked, and when it is not.
        InsertMenuItemEx(menu, before, info, byPosition = True) := bool InsertMenuItemW(handle menu, uint before, bool byPosition, struct* info) \
            | Adds an item that a $tagMENUITEMINFO describes.
        SetItemInfo(menu, item, info, byPosition = True) := bool SetMenuItemInfoW(handle menu, uint item, bool byPosition, struct* sized(info)) \
            | Changes an item as a $tagMENUITEMINFO says.
        SetMenuInfo(menu, info) := bool SetMenuInfo(handle menu, struct* sized(info)) | Changes a menu as a $tagMENUINFO says.
        """)
final class MenuRows {
    private MenuRows() {}

    static int by(ScriptContext context, Object byPosition, Object flags) {
        return Values.toInt(flags) | (Values.toBoolean(byPosition) ? MF_BYPOSITION : 0);
    }

    static int tick(ScriptContext context, Object ticked, Object byPosition) {
        return by(context, byPosition, Values.toBoolean(ticked) ? MFS_CHECKED : 0);
    }

    static Object sized(ScriptContext context, Object info) {
        if (info instanceof NativeStruct struct) {
            struct.setValue(1, struct.size());
        }
        return info;
    }

    /** A new struct that starts with its size and a mask. */
    static NativeStruct struct(ScriptContext context, String layout, int mask) {
        NativeStruct info = Rows.room(context, Rows.layout(context, layout), true);
        info.setValue(2, mask);
        return info;
    }

    /** Calls a function of user32, and returns its result or 0. */
    static Object user(ScriptContext context, Object... call) {
        ScriptArray answer = Rows.call(
                context, Stream.concat(Stream.of("user32.dll"), Stream.of(call)).toArray());
        return answer == null ? 0 : answer.get(0);
    }
}
