package dev.tappet.platform.win32.control;

import static dev.tappet.platform.win32.sdk.Constants.MF_BYPOSITION;
import static dev.tappet.platform.win32.sdk.Constants.MF_CHECKED;
import static dev.tappet.platform.win32.sdk.Constants.WM_COMMAND;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Item;
import dev.tappet.platform.win32.sdk.Dlls;
import dev.tappet.platform.win32.window.Handle;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** An entry of a window's menu. */
record MenuEntry(Handle window, long menu, int position) implements Item {
    private static final int LONGEST_TEXT = 1024;

    static List<Item> in(Handle window, long menu) {
        return IntStream.range(0, menu == 0 ? 0 : Dlls.User.DLL.getMenuItemCount(menu))
                .<Item>mapToObj(position -> new MenuEntry(window, menu, position))
                .toList();
    }

    @Override
    public String text(int column) {
        char[] text = new char[LONGEST_TEXT];
        return column != 0
                ? ""
                : new String(text, 0, Dlls.User.DLL.getMenuStringW(menu, position, text, text.length, MF_BYPOSITION));
    }

    @Override
    public List<Item> children() {
        return in(window, Dlls.User.DLL.getSubMenu(menu, position));
    }

    /** Without a window, Windows looks for the one that shows the menu, and fails if it is closed. */
    @Override
    public Optional<Area> bounds() {
        int[] edges = new int[4];
        boolean isInBar = menu == Dlls.User.DLL.getMenu(window.hwnd());
        return Dlls.User.DLL.getMenuItemRect(isInBar ? window.hwnd() : null, menu, position, edges)
                ? Optional.of(new Area(edges[0], edges[1], edges[2] - edges[0], edges[3] - edges[1]))
                : Optional.empty();
    }

    @Override
    public Optional<Boolean> isChecked() {
        int state = Dlls.User.DLL.getMenuState(menu, position, MF_BYPOSITION);
        return state == -1 ? Optional.empty() : Optional.of((state & MF_CHECKED) != 0);
    }

    /** Programs enable their entries only as the menu opens, so one that looks grey is chosen too. */
    @Override
    public boolean choose() {
        int command = Dlls.User.DLL.getMenuItemID(menu, position);
        if (command != -1) {
            window.post(WM_COMMAND, command & 0xFFFF, 0);
        }
        return command != -1;
    }
}
