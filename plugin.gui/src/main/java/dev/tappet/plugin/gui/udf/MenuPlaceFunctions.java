package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Form;
import dev.tappet.plugin.gui.form.States;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiMenu.au3: where menus are. */
@Component(service = FunctionLibrary.class)
@FunctionTable("""
        [GuiMenu.au3 _GUICtrlMenu_ user32.dll]
        GetItemRect := bool GetMenuItemRect(hwnd window, handle menu, uint position, out $tagRECT area) | area.* | Returns the sides of an item on the screen.
        GetItemRectEx := bool GetMenuItemRect(hwnd window, handle menu, uint position, out $tagRECT area) | area | Returns the sides of an item as a $tagRECT.
        GetMenuBarInfo(window, item = 0, which = 1) := \
            bool GetMenuBarInfo(hwnd window, long objectId(which), long item, out sized {dword Size;long Left;long Top;long Right;long Bottom;handle Menu;hwnd Sub;int Focus} info) \
            | [info.2, info.3, info.4, info.5, info.6, info.7, bit(info.8, 1), bit(info.8, 2)] \
            | Returns the sides of a window's menu bar or of its item from 1, the menu, the submenu's window, and whether bar and item have the focus.
        CalculatePopupWindowPosition(x, y, width, height, flags = 0, excluded = 0) := \
            bool CalculatePopupWindowPosition(struct* pair(x, y), struct* pair(width, height), uint flags, struct* excluded, out $tagRECT area) \
            | area; 0 | Returns as a $tagRECT where a pop-up of a size goes, aligned at a point as $TPM_ flags say.
        handle LoadMenuW(handle module, wstr name) | Loads a menu from a program's resources.
        """)
public final class MenuPlaceFunctions extends GuiLibrary {
    private static final String INCLUDE = "GuiMenu.au3";

    @Activate
    public MenuPlaceFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(
            name = "_GUICtrlMenu_FindParent",
            include = INCLUDE,
            doc = "Returns the handle of the window whose bar a menu is, or 0.")
    @Needs({"DllCall", "user32!GetMenu"})
    @Support(level = PARTIAL, lacks = "It looks only at the script's own windows.")
    public Object findParent(ScriptContext context, long menu) {
        return gui(context).forms().stream()
                .filter(form -> menu != 0
                        && Values.toLong(MenuRows.user(context, "handle", "GetMenu", "hwnd", form.pointer())) == menu)
                .<Object>map(Form::pointer)
                .findFirst()
                .orElse(0);
    }

    @Builtin(
            name = "_GUICtrlMenu_MenuItemFromPoint",
            include = INCLUDE,
            doc = "Returns the position of the item at a point on the screen or under the pointer, or -1.")
    @Needs(
            value = {"DllCall", "user32!MenuItemFromPoint"},
            optional = "user32!GetCursorPos",
            services = NativeMemory.class)
    public Object menuItemFromPoint(
            ScriptContext context, Object window, Object menu, @Default("-1") int x, @Default("-1") int y) {
        NativeStruct point = pair(context, x, y);
        if (x == -1 || y == -1) {
            MenuRows.user(context, "bool", "GetCursorPos", "struct*", point);
            point = pair(
                    context,
                    x == -1 ? point.values().get(0) : x,
                    y == -1 ? point.values().get(1) : y);
        }
        return MenuRows.user(
                context,
                "int",
                "MenuItemFromPoint",
                "hwnd",
                window,
                "handle",
                menu,
                "int64",
                point.bytes().getLong(0));
    }

    /** The {@code OBJID_} number of a pop-up (0), the bar (1) or the frame's menu (2). */
    static int objectId(ScriptContext context, Object which) {
        return Values.toInt(which) == 0 ? -4 : Values.toInt(which) == 2 ? -1 : -3;
    }

    static boolean bit(ScriptContext context, Object flags, int flag) {
        return States.has(Values.toInt(flags), flag);
    }
}
