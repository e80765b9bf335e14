package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;
import static dev.tappet.plugin.gui.form.ControlMessages.MIM_BACKGROUND;
import static dev.tappet.plugin.gui.form.ControlMessages.MIM_HELPID;
import static dev.tappet.plugin.gui.form.ControlMessages.MIM_MAXHEIGHT;
import static dev.tappet.plugin.gui.form.ControlMessages.MIM_MENUDATA;
import static dev.tappet.plugin.gui.form.ControlMessages.MIM_STYLE;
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
import org.osgi.service.component.annotations.Component;

/** The functions of GuiMenu.au3 for a menu as a whole. {@link MenuRows} has the others. */
@Needs(
        value = {"DllCall", "user32!CreateMenu", "user32!CreatePopupMenu", "user32!GetMenuInfo", "user32!SetMenuInfo"},
        services = NativeMemory.class)
@Component(service = FunctionLibrary.class)
@Support(level = PARTIAL, on = LINUX, lacks = "It works on the script's own menus, and not on another program's.")
public final class WholeMenuFunctions implements FunctionLibrary {
    private static final String INCLUDE = "GuiMenu.au3";
    private static final int STYLE = 3, HEIGHT = 4, BACKGROUND = 5, HELP = 6, MENU_DATA = 7;
    private static final int ALL_OF_MENU = 0x1F;

    @Override
    public boolean defaultMeansOmitted() {
        return true;
    }

    @Builtin(
            name = "_GUICtrlMenu_CreateMenu",
            include = INCLUDE,
            doc = "Makes an empty menu for a bar, and returns its handle.")
    public Object createMenu(ScriptContext context, @Default("67108864") int style) {
        return styled(context, user(context, "handle", "CreateMenu"), style);
    }

    @Builtin(
            name = "_GUICtrlMenu_CreatePopup",
            include = INCLUDE,
            doc = "Makes an empty menu that pops up, and returns its handle.")
    public Object createPopup(ScriptContext context, @Default("67108864") int style) {
        return styled(context, user(context, "handle", "CreatePopupMenu"), style);
    }

    @Builtin(name = "_GUICtrlMenu_GetMenuInfo", include = INCLUDE, doc = "Returns a menu's $tagMENUINFO.")
    public NativeStruct getMenuInfo(ScriptContext context, Object menu) {
        NativeStruct info = MenuRows.struct(context, "tagMENUINFO", ALL_OF_MENU);
        user(context, "bool", "GetMenuInfo", "handle", menu, "struct*", info);
        return info;
    }

    @Builtin(name = "_GUICtrlMenu_GetMenuStyle", include = INCLUDE, doc = "Returns a menu's $MNS_ flags.")
    public Object getMenuStyle(ScriptContext context, Object menu) {
        return Rows.field(context, getMenuInfo(context, menu), STYLE);
    }

    @Builtin(name = "_GUICtrlMenu_SetMenuStyle", include = INCLUDE, doc = "Sets a menu's $MNS_ flags.")
    public Object setMenuStyle(ScriptContext context, Object menu, Object value) {
        return setOfMenu(context, menu, MIM_STYLE, STYLE, value);
    }

    @Builtin(name = "_GUICtrlMenu_GetMenuHeight", include = INCLUDE, doc = "Returns a menu's greatest height.")
    public Object getMenuHeight(ScriptContext context, Object menu) {
        return Rows.field(context, getMenuInfo(context, menu), HEIGHT);
    }

    @Builtin(name = "_GUICtrlMenu_SetMenuHeight", include = INCLUDE, doc = "Sets a menu's greatest height.")
    @Support(level = PARTIAL, on = LINUX, lacks = "A menu keeps the colours of the theme, and its own height.")
    public Object setMenuHeight(ScriptContext context, Object menu, Object value) {
        return setOfMenu(context, menu, MIM_MAXHEIGHT, HEIGHT, value);
    }

    @Builtin(name = "_GUICtrlMenu_GetMenuBackground", include = INCLUDE, doc = "Returns a menu's brush.")
    public Object getMenuBackground(ScriptContext context, Object menu) {
        return Rows.field(context, getMenuInfo(context, menu), BACKGROUND);
    }

    @Builtin(name = "_GUICtrlMenu_SetMenuBackground", include = INCLUDE, doc = "Sets a menu's brush.")
    @Support(level = PARTIAL, on = LINUX, lacks = "A menu keeps the colours of the theme, and its own height.")
    public Object setMenuBackground(ScriptContext context, Object menu, Object value) {
        return setOfMenu(context, menu, MIM_BACKGROUND, BACKGROUND, value);
    }

    @Builtin(name = "_GUICtrlMenu_GetMenuContextHelpID", include = INCLUDE, doc = "Returns a menu's id for help.")
    public Object getMenuContextHelpID(ScriptContext context, Object menu) {
        return Rows.field(context, getMenuInfo(context, menu), HELP);
    }

    @Builtin(name = "_GUICtrlMenu_SetMenuContextHelpID", include = INCLUDE, doc = "Sets a menu's id for help.")
    public Object setMenuContextHelpID(ScriptContext context, Object menu, Object value) {
        return setOfMenu(context, menu, MIM_HELPID, HELP, value);
    }

    @Builtin(name = "_GUICtrlMenu_GetMenuData", include = INCLUDE, doc = "Returns a menu's attached number.")
    public Object getMenuData(ScriptContext context, Object menu) {
        return Rows.field(context, getMenuInfo(context, menu), MENU_DATA);
    }

    @Builtin(name = "_GUICtrlMenu_SetMenuData", include = INCLUDE, doc = "Sets a menu's attached number.")
    public Object setMenuData(ScriptContext context, Object menu, Object value) {
        return setOfMenu(context, menu, MIM_MENUDATA, MENU_DATA, value);
    }

    @Builtin(
            name = "_GUICtrlMenu_TrackPopupMenu",
            include = INCLUDE,
            doc =
                    "Opens a menu at a place on the screen, or at the pointer, and waits until it closes. With 2 for notify, it returns the id that was chosen.")
    @Needs(value = "user32!TrackPopupMenu", optional = "user32!GetCursorPos")
    public Object trackPopupMenu(
            ScriptContext context,
            Object menu,
            Object window,
            @Default("-1") int x,
            @Default("-1") int y,
            @Default("1") int alignX,
            @Default("1") int alignY,
            @Default("0") int notify,
            @Default("0") int buttons) {
        NativeStruct pointer = Rows.room(context, "int;int", false);
        if (x == -1 || y == -1) {
            user(context, "bool", "GetCursorPos", "struct*", pointer);
        }

        // The include's order is centre, left and right, and then bottom, top and centre.
        int flags = (alignX == 1 ? 0 : alignX == 2 ? 8 : 4)
                | (alignY == 1 ? 0 : alignY == 2 ? 0x10 : 0x20)
                | (notify & 3) << 7
                | (buttons == 1 ? 2 : 0);
        return user(
                context,
                "bool",
                "TrackPopupMenu",
                "handle",
                menu,
                "uint",
                flags,
                "int",
                x == -1 ? pointer.values().get(0) : x,
                "int",
                y == -1 ? pointer.values().get(1) : y,
                "int",
                0,
                "hwnd",
                window,
                "ptr",
                0);
    }

    private static Object styled(ScriptContext context, Object menu, int style) {
        setOfMenu(context, menu, MIM_STYLE, STYLE, style);
        return menu;
    }

    private static Object setOfMenu(ScriptContext context, Object menu, int mask, int field, Object value) {
        NativeStruct info = MenuRows.struct(context, "tagMENUINFO", mask);
        info.setValue(field, value);
        return user(context, "bool", "SetMenuInfo", "handle", menu, "struct*", info);
    }
}
