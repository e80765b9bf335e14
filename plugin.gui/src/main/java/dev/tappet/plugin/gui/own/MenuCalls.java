package dev.tappet.plugin.gui.own;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;
import static dev.tappet.plugin.gui.form.ControlMessages.MFS_CHECKED;
import static dev.tappet.plugin.gui.form.ControlMessages.MFS_DEFAULT;
import static dev.tappet.plugin.gui.form.ControlMessages.MFS_GRAYED;
import static dev.tappet.plugin.gui.form.ControlMessages.MFS_HILITE;
import static dev.tappet.plugin.gui.form.ControlMessages.MFT_MENUBARBREAK;
import static dev.tappet.plugin.gui.form.ControlMessages.MFT_MENUBREAK;
import static dev.tappet.plugin.gui.form.ControlMessages.MFT_OWNERDRAW;
import static dev.tappet.plugin.gui.form.ControlMessages.MFT_RADIOCHECK;
import static dev.tappet.plugin.gui.form.ControlMessages.MFT_RIGHTJUSTIFY;
import static dev.tappet.plugin.gui.form.ControlMessages.MFT_SEPARATOR;
import static dev.tappet.plugin.gui.form.ControlMessages.MF_BITMAP;
import static dev.tappet.plugin.gui.form.ControlMessages.MF_BYPOSITION;
import static dev.tappet.plugin.gui.form.ControlMessages.MF_POPUP;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Text;
import dev.tappet.api.gui.MenuPeer;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.gui.Structure;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.Pictures;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.swing.MenuEntry;
import dev.tappet.plugin.gui.swing.SwingMenu;
import dev.tappet.plugin.gui.swing.SwingToolkit;
import dev.tappet.plugin.gui.swing.SwingWindow;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javax.swing.MenuSelectionManager;

/** Menus, by the functions of Windows. An item is named by its position if the flags say so, and otherwise by its id. */
@Dll("user32")
@Needs(services = {OwnWindowService.class, Handles.class})
public final class MenuCalls {
    private static final int INVALID_MENU = 1401;
    private static final int NO_SUCH_ITEM = 1456;
    private static final int RETURNS_CHOICE = 0x100;
    private static final int TYPES =
            MFT_SEPARATOR | MFT_RADIOCHECK | MFT_MENUBREAK | MFT_MENUBARBREAK | MFT_RIGHTJUSTIFY | MFT_OWNERDRAW;
    private static final int STATES = MFS_GRAYED | MFS_CHECKED | MFS_HILITE | MFS_DEFAULT;

    private MenuCalls() {}

    /** Makes an empty menu, and returns its handle. */
    @Dll.Function("CreateMenu CreatePopupMenu")
    public static long createMenu(ScriptContext context) {
        SwingToolkit toolkit = toolkit(context);
        toolkit.require();
        return toolkit.caller().call(() -> new SwingMenu(toolkit).handle());
    }

    /** Destroys a menu with its submenus. */
    public static boolean destroyMenu(ScriptContext context, int menu) {
        return change(context, menu(context, menu)::destroy);
    }

    /** Returns whether a handle is that of one of the script's menus. */
    public static boolean isMenu(ScriptContext context, int menu) {
        return toolkit(context).menus().containsKey((long) menu);
    }

    /** Returns a window's menu bar, or 0. */
    public static long getMenu(ScriptContext context, int window) {
        SwingMenu bar = window(context, window).menu();
        return bar == null ? 0 : bar.handle();
    }

    /** Gives a window a menu bar, or for 0 none. */
    public static boolean setMenu(ScriptContext context, int window, int menu) {
        SwingWindow owner = window(context, window);
        SwingMenu bar = menu == 0 ? null : menu(context, menu);
        return change(context, () -> owner.setMenu(bar));
    }

    /** Returns the menu of a window's frame, or puts the usual one back and returns 0. */
    @Support(level = PARTIAL, on = LINUX, lacks = MenuItemInfo.FRAME_MENU)
    public static long getSystemMenu(ScriptContext context, int window, boolean reverts) {
        SwingWindow owner = window(context, window);
        return reverts && change(context, owner::resetSystemMenu)
                ? 0
                : toolkit(context).caller().call(owner::systemMenu).handle();
    }

    /** Returns how many items a menu has. */
    @Dll.Function(failure = -1)
    public static int getMenuItemCount(ScriptContext context, int menu) {
        return menu(context, menu).entries().size();
    }

    /** Returns the id of the item at a position, or -1 if it opens a submenu. */
    @Dll.Function(failure = -1)
    public static int getMenuItemID(ScriptContext context, int menu, int position) {
        MenuEntry entry = entry(context, menu, position, MF_BYPOSITION);
        return entry.submenu() == null ? entry.id() : -1;
    }

    /** Returns the submenu of the item at a position, or 0. */
    public static long getSubMenu(ScriptContext context, int menu, int position) {
        return entry(context, menu, position, MF_BYPOSITION).handle();
    }

    /** Returns an item's flags, and in the second byte how many items its submenu has. */
    @Dll.Function(failure = -1)
    public static int getMenuState(ScriptContext context, int menu, int item, int flags) {
        MenuEntry entry = entry(context, menu, item, flags);
        SwingMenu submenu = entry.submenu();
        int state = entry.fields().getInt("fState") | entry.fields().getInt("fType");
        return submenu == null
                ? state
                : (state & 0xFF) | MF_POPUP | submenu.entries().size() << Byte.SIZE;
    }

    /** Copies an item's text, and returns its length. */
    public static int getMenuString(ScriptContext context, int menu, int item, Text text, int room, int flags) {
        String found = entry(context, menu, item, flags).text();
        return text.isNull() || room == 0 ? found.length() : text.put(found, room);
    }

    /** Adds an item at the end. With flag 0x10, its id is a submenu. */
    @Support(level = PARTIAL, on = LINUX, lacks = MenuItemInfo.NOT_DRAWN)
    public static boolean appendMenu(ScriptContext context, int menu, int flags, long id, Text text) {
        return insertMenu(context, menu, -1, flags | MF_BYPOSITION, id, text);
    }

    /** Adds an item before another. */
    @Support(level = PARTIAL, on = LINUX, lacks = MenuItemInfo.NOT_DRAWN)
    public static boolean insertMenu(ScriptContext context, int menu, int before, int flags, long id, Text text) {
        return insert(context, menu, before, flags, described(flags, id, text));
    }

    /** Replaces an item. */
    @Support(level = PARTIAL, on = LINUX, lacks = MenuItemInfo.NOT_DRAWN)
    public static boolean modifyMenu(ScriptContext context, int menu, int item, int flags, long id, Text text) {
        return apply(context, entry(context, menu, item, flags), described(flags, id, text));
    }

    /** Adds an item that a MENUITEMINFO describes before another. */
    @Dll.Function("InsertMenuItem*")
    @Support(level = PARTIAL, on = LINUX, lacks = MenuItemInfo.NOT_DRAWN)
    public static boolean insertMenuItem(ScriptContext context, int menu, int before, boolean byPosition, Buffer info) {
        Structure given = MenuItemInfo.read(info);
        // One with nothing to show is a line.
        if (given.text() == null && given.get("hbmpItem") == 0) {
            given.set("fType", given.get("fType") | MFT_SEPARATOR);
        }
        return insert(context, menu, before, byPosition ? MF_BYPOSITION : 0, given);
    }

    /** Changes an item as a MENUITEMINFO says. */
    @Dll.Function("SetMenuItemInfo*")
    @Support(level = PARTIAL, on = LINUX, lacks = MenuItemInfo.NOT_DRAWN)
    public static boolean setMenuItemInfo(ScriptContext context, int menu, int item, boolean byPosition, Buffer info) {
        return apply(context, entry(context, menu, item, byPosition ? MF_BYPOSITION : 0), MenuItemInfo.read(info));
    }

    /** Fills a MENUITEMINFO. */
    @Dll.Function("GetMenuItemInfo*")
    public static boolean getMenuItemInfo(ScriptContext context, int menu, int item, boolean byPosition, Buffer info) {
        MenuItemInfo.write(
                entry(context, menu, item, byPosition ? MF_BYPOSITION : 0).fields(), info);
        return true;
    }

    /** Names the pictures that an item shows when it is not ticked, and when it is. */
    public static boolean setMenuItemBitmaps(
            ScriptContext context, int menu, int item, int flags, long unticked, long ticked) {
        return apply(
                context,
                entry(context, menu, item, flags),
                new Structure("").set("hbmpUnchecked", unticked).set("hbmpChecked", ticked));
    }

    /** Takes an item out, and destroys its submenu. */
    public static boolean deleteMenu(ScriptContext context, int menu, int item, int flags) {
        return change(context, entry(context, menu, item, flags)::destroy);
    }

    /** Takes an item out, and keeps its submenu. */
    public static boolean removeMenu(ScriptContext context, int menu, int item, int flags) {
        return change(context, entry(context, menu, item, flags)::remove);
    }

    /** Ticks an item with flag 8, or else unticks it, and returns the flag that it had. */
    @Dll.Function(failure = -1)
    public static int checkMenuItem(ScriptContext context, int menu, int item, int flags) {
        return setState(context, entry(context, menu, item, flags), MFS_CHECKED, flags);
    }

    /** Disables an item with flag 1 or 2, or else enables it, and returns the flags that it had. */
    @Dll.Function(failure = -1)
    public static int enableMenuItem(ScriptContext context, int menu, int item, int flags) {
        return setState(context, entry(context, menu, item, flags), MFS_GRAYED, flags);
    }

    /** Gives one of a range of items a dot, and unticks the others. */
    public static boolean checkMenuRadioItem(
            ScriptContext context, int menu, int first, int last, int chosen, int flags) {
        MenuEntry dotted = entry(context, menu, chosen, flags);
        return change(context, () -> {
            dotted.fields().set("fType", dotted.fields().get("fType") | MFT_RADIOCHECK);
            for (MenuEntry entry : dotted.menu().entries()) {
                int key = States.has(flags, MF_BYPOSITION) ? entry.position() : entry.id();
                if (key >= first && key <= last) {
                    entry.set(MenuPeer.Mark.CHECKED, entry == dotted);
                }
            }
        });
    }

    /** Makes an item the bold one, or for -1 none. */
    public static boolean setMenuDefaultItem(ScriptContext context, int menu, int item, boolean byPosition) {
        List<MenuEntry> entries = menu(context, menu).entries();
        MenuEntry chosen = item == -1 ? null : entry(context, menu, item, byPosition ? MF_BYPOSITION : 0);
        return change(context, () -> entries.forEach(entry -> entry.set(MenuPeer.Mark.DEFAULT, entry == chosen)));
    }

    /** Returns the position or the id of the bold item, or -1. One that is disabled counts only with flag 1. */
    @Dll.Function(failure = -1)
    public static int getMenuDefaultItem(ScriptContext context, int menu, boolean byPosition, int flags) {
        return menu(context, menu).entries().stream()
                .filter(entry -> entry.has(MenuPeer.Mark.DEFAULT)
                        && (States.has(flags, 1) || !entry.has(MenuPeer.Mark.DISABLED)))
                .mapToInt(entry -> byPosition ? entry.position() : entry.id())
                .findFirst()
                .orElse(-1);
    }

    /** Fills a MENUINFO. */
    public static boolean getMenuInfo(ScriptContext context, int menu, Buffer info) {
        MenuItemInfo.write(MenuItemInfo.OF_MENU, menu(context, menu).info(), info);
        return true;
    }

    /** Changes a menu as a MENUINFO says. */
    @Support(level = PARTIAL, on = LINUX, lacks = MenuItemInfo.MENU_LOOKS)
    public static boolean setMenuInfo(ScriptContext context, int menu, Buffer info) {
        SwingMenu found = menu(context, menu);
        Structure given = MenuItemInfo.read(MenuItemInfo.OF_MENU, info);
        return change(context, () -> given.fields().forEach(found.info()::set));
    }

    /** Opens a menu, and waits until it closes. With flag 0x100 it returns the id that was chosen, which is then no event. */
    public static int trackPopupMenu(ScriptContext context, int menu, int flags, int x, int y, int unused, int window) {
        return trackPopupMenuEx(context, menu, flags, x, y, window);
    }

    /** Is as TrackPopupMenu. */
    public static int trackPopupMenuEx(ScriptContext context, int menu, int flags, int x, int y, int window) {
        SwingMenu found = menu(context, menu);
        Own own = own(context, window);
        boolean silent = States.has(flags, RETURNS_CHOICE);
        int chosen = own.form().gui().menuWait().choose(silent, () -> {
            change(context, () -> found.popUp(own.window(), new Point(x, y), flags));
            // A choice is told in the same turn of Swing's thread in which the menu closes.
            context.await(
                    () -> Ui.call(
                            context.thread(),
                            () -> MenuSelectionManager.defaultManager().getSelectedPath().length == 0),
                    20,
                    -1);
        });
        return silent ? chosen : 1;
    }

    /** Closes the menu that is open. */
    public static boolean endMenu(ScriptContext context) {
        return toolkit(context).menus().isEmpty()
                || change(context, () -> MenuSelectionManager.defaultManager().clearSelectedPath());
    }

    private static Structure described(int flags, long id, Text text) {
        Structure given = new Structure("")
                .set("wID", id)
                .set("fState", flags & STATES)
                .set("hSubMenu", States.has(flags, MF_POPUP) ? id : 0);
        if (States.has(flags, MF_BITMAP | MFT_OWNERDRAW)) {
            given.set(States.has(flags, MF_BITMAP) ? "hbmpItem" : "dwItemData", text.address());
        } else if (!States.has(flags, MFT_SEPARATOR)) {
            given.setText(text.text());
        }
        return given.set("fType", (flags & TYPES) | (text.isNull() ? MFT_SEPARATOR : 0));
    }

    private static boolean insert(ScriptContext context, int menu, int before, int flags, Structure given) {
        SwingMenu found = menu(context, menu);
        MenuEntry next = found.find(before, States.has(flags, MF_BYPOSITION));
        SwingMenu holder = next == null ? found : next.menu();
        Consumer<MenuEntry> change = changeOf(context, holder, given);
        return change(context, () -> change.accept(holder.insert(next == null ? -1 : next.position())));
    }

    private static boolean apply(ScriptContext context, MenuEntry entry, Structure given) {
        Consumer<MenuEntry> change = changeOf(context, entry.menu(), given);
        return change(context, () -> change.accept(entry));
    }

    /** Looks up the handles, which only the script's thread can. */
    private static Consumer<MenuEntry> changeOf(ScriptContext context, SwingMenu holder, Structure given) {
        SwingMenu submenu = given.get("hSubMenu") == 0 ? null : menu(context, given.getInt("hSubMenu"));
        DllError.check(submenu == null || !submenu.holds(holder), DllError.INVALID_PARAMETER);
        Map<String, BufferedImage> pictures = new HashMap<>();
        given.fields().forEach((field, handle) -> {
            Bitmap bitmap = field.startsWith("hbmp") && handle != 0
                    ? context.service(Handles.class).find(context, handle, Bitmap.class)
                    : null;
            if (bitmap != null) {
                pictures.put(field, Pictures.imageOf(bitmap));
            }
        });
        return entry -> {
            given.fields().forEach((field, value) -> {
                entry.fields().set(field, value);
                entry.setPicture(field, pictures.get(field));
            });
            if (given.fields().containsKey("hSubMenu")) {
                entry.setSubmenu(submenu);
            }
            entry.setText(Objects.requireNonNullElse(given.text(), entry.text()));
        };
    }

    private static int setState(ScriptContext context, MenuEntry entry, int mask, int state) {
        int before = entry.fields().getInt("fState") & mask;
        change(context, () -> entry.setState(mask, state));
        return before;
    }

    private static boolean change(ScriptContext context, Runnable work) {
        return toolkit(context).caller().call(() -> {
            work.run();
            return true;
        });
    }

    static SwingToolkit toolkit(ScriptContext context) {
        if (context.service(OwnWindowService.class) instanceof OwnWindows windows
                && windows.gui(context).toolkit() instanceof SwingToolkit swing) {
            return swing;
        }
        throw new DllError(INVALID_MENU);
    }

    static SwingMenu menu(ScriptContext context, int handle) {
        return DllError.require(toolkit(context).menus().get((long) handle), INVALID_MENU);
    }

    static MenuEntry entry(ScriptContext context, int menu, int item, int flags) {
        return DllError.require(menu(context, menu).find(item, States.has(flags, MF_BYPOSITION)), NO_SUCH_ITEM);
    }

    static SwingWindow window(ScriptContext context, int handle) {
        return own(context, handle).window();
    }

    private static Own own(ScriptContext context, int handle) {
        if (context.service(OwnWindowService.class).find(context, Integer.toUnsignedLong(handle)) instanceof Own own) {
            return own;
        }
        throw new DllError(DllError.INVALID_WINDOW);
    }
}
