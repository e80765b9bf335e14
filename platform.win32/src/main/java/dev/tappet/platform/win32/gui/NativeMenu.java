package dev.tappet.platform.win32.gui;

import static dev.tappet.platform.win32.sdk.GuiConstants.MFS_CHECKED;
import static dev.tappet.platform.win32.sdk.GuiConstants.MFS_DEFAULT;
import static dev.tappet.platform.win32.sdk.GuiConstants.MFS_DISABLED;
import static dev.tappet.platform.win32.sdk.GuiConstants.MFT_RADIOCHECK;
import static dev.tappet.platform.win32.sdk.GuiConstants.MFT_SEPARATOR;
import static dev.tappet.platform.win32.sdk.GuiConstants.MIIM_FTYPE;
import static dev.tappet.platform.win32.sdk.GuiConstants.MIIM_ID;
import static dev.tappet.platform.win32.sdk.GuiConstants.MIIM_STATE;
import static dev.tappet.platform.win32.sdk.GuiConstants.MIIM_STRING;
import static dev.tappet.platform.win32.sdk.GuiConstants.MIIM_SUBMENU;
import static dev.tappet.platform.win32.sdk.GuiConstants.TPM_RIGHTBUTTON;
import static dev.tappet.platform.win32.sdk.GuiDlls.USER;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.gui.MenuPeer;
import dev.tappet.platform.win32.sdk.Fields;
import dev.tappet.platform.win32.sdk.Struct;
import org.jspecify.annotations.Nullable;

/** A menu bar, a menu or an entry. Its holder knows an entry by its id. */
final class NativeMenu implements MenuPeer {
    private final long window;
    private final long holder;
    private final int id;
    private long handle;

    /** One that lies in no other. */
    NativeMenu(long window, long handle) {
        this(window, 0, 0, handle);
    }

    private NativeMenu(long window, long holder, int id, long handle) {
        this.window = window;
        this.holder = holder;
        this.id = id;
        this.handle = handle;
    }

    @Override
    public long handle() {
        return handle;
    }

    @Override
    public MenuPeer add(MenuPeer.Kind kind, int newId, String text, int position) {
        long menu = kind == MenuPeer.Kind.MENU ? USER.createPopupMenu() : 0;
        int type =
                kind == MenuPeer.Kind.SEPARATOR ? MFT_SEPARATOR : kind == MenuPeer.Kind.RADIO_ITEM ? MFT_RADIOCHECK : 0;
        try (Memory title = Parameters.wide(text)) {
            Fields entry = info(MIIM_FTYPE | MIIM_ID | MIIM_SUBMENU | (type == MFT_SEPARATOR ? 0 : MIIM_STRING))
                    .set("fType", type)
                    .set("wID", newId)
                    .set("hSubMenu", menu)
                    .set("dwTypeData", Pointer.nativeValue(title));
            USER.insertMenuItemW(handle, position, true, entry.bytes());
        }
        USER.drawMenuBar(window);
        return new NativeMenu(window, handle, newId, menu);
    }

    @Override
    public String text() {
        char[] text = new char[USER.getMenuStringW(holder, id, null, 0, 0) + 1];
        return new String(text, 0, USER.getMenuStringW(holder, id, text, text.length, 0));
    }

    @Override
    public void setText(String text) {
        try (Memory title = Parameters.wide(text)) {
            change(info(MIIM_STRING).set("dwTypeData", Pointer.nativeValue(title)));
        }
    }

    @Override
    public boolean has(MenuPeer.Mark mark) {
        return NativePeer.has(state(), flag(mark));
    }

    @Override
    public void set(MenuPeer.Mark mark, boolean on) {
        if (on != has(mark)) {
            change(info(MIIM_STATE).set("fState", on ? state() | flag(mark) : state() & ~flag(mark)));
        }
    }

    @Override
    public void popUp(@Nullable Point place) {
        int[] at = new int[2];
        USER.getCursorPos(at);
        USER.trackPopupMenuEx(
                handle,
                TPM_RIGHTBUTTON,
                place == null ? at[0] : place.x(),
                place == null ? at[1] : place.y(),
                window,
                0);
    }

    @Override
    public void destroy() {
        if (holder != 0) {
            USER.deleteMenu(holder, id, 0);
            USER.drawMenuBar(window);
        } else if (handle != 0) {
            USER.destroyMenu(handle);
            handle = 0;
        }
    }

    private int state() {
        Fields entry = info(MIIM_STATE);
        USER.getMenuItemInfoW(holder, id, false, entry.bytes());
        return (int) entry.get("fState");
    }

    private void change(Fields entry) {
        USER.setMenuItemInfoW(holder, id, false, entry.bytes());
        USER.drawMenuBar(window);
    }

    private static int flag(MenuPeer.Mark mark) {
        return switch (mark) {
            case CHECKED -> MFS_CHECKED;
            case DISABLED -> MFS_DISABLED;
            case DEFAULT -> MFS_DEFAULT;
        };
    }

    private static Fields info(int mask) {
        return Struct.MENUITEMINFOW
                .create()
                .set("cbSize", Struct.MENUITEMINFOW.size())
                .set("fMask", mask);
    }
}
