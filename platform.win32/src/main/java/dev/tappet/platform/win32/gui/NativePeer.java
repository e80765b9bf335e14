package dev.tappet.platform.win32.gui;

import static dev.tappet.platform.win32.sdk.GuiConstants.GWL_EXSTYLE;
import static dev.tappet.platform.win32.sdk.GuiConstants.GWL_STYLE;
import static dev.tappet.platform.win32.sdk.GuiConstants.SWP_FRAMECHANGED;
import static dev.tappet.platform.win32.sdk.GuiConstants.SWP_NOACTIVATE;
import static dev.tappet.platform.win32.sdk.GuiConstants.SWP_NOMOVE;
import static dev.tappet.platform.win32.sdk.GuiConstants.SWP_NOSIZE;
import static dev.tappet.platform.win32.sdk.GuiConstants.SWP_NOZORDER;
import static dev.tappet.platform.win32.sdk.GuiConstants.WS_VISIBLE;
import static dev.tappet.platform.win32.sdk.GuiDlls.USER;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.gui.Peer;
import dev.tappet.api.picture.Bitmap;
import java.util.List;

/** What windows and controls do alike. */
abstract class NativePeer implements Peer {
    static final int USUAL = -1;
    static final int NONE = -2;
    static final int KEEP_PLACE = SWP_NOMOVE | SWP_NOSIZE | SWP_NOACTIVATE;

    /** The system's cursors, in the order of {@code MouseGetCursor}'s numbers. The next number hides it. */
    private static final List<Integer> CURSORS = List.of(
            32_649, 32_650, 32_512, 32_515, 32_651, 32_513, 32_641, 32_648, 32_640, 32_646, 32_643, 32_645, 32_642,
            32_644, 32_516, 32_514);

    final Win32Toolkit toolkit;
    long handle;
    int background = USUAL;
    private int cursor = USUAL;

    NativePeer(Win32Toolkit toolkit) {
        this.toolkit = toolkit;
    }

    static boolean has(int flags, int flag) {
        return (flags & flag) != 0;
    }

    static int[] rectangle(Area area) {
        return new int[] {area.x(), area.y(), area.x() + area.width(), area.y() + area.height()};
    }

    static Area area(int[] rectangle) {
        return new Area(rectangle[0], rectangle[1], rectangle[2] - rectangle[0], rectangle[3] - rectangle[1]);
    }

    @Override
    public final long handle() {
        return handle;
    }

    @Override
    public final int style() {
        return USER.getWindowLongW(handle, GWL_STYLE);
    }

    @Override
    public final int exStyle() {
        return USER.getWindowLongW(handle, GWL_EXSTYLE);
    }

    @Override
    public void setStyles(int style, int exStyle) {
        USER.setWindowLongW(handle, GWL_STYLE, style | (style() & WS_VISIBLE));
        USER.setWindowLongW(handle, GWL_EXSTYLE, exStyle);
        USER.setWindowPos(handle, 0, 0, 0, 0, 0, KEEP_PLACE | SWP_NOZORDER | SWP_FRAMECHANGED);
        toolkit.repaint(handle);
    }

    @Override
    public final boolean isVisible() {
        return has(style(), WS_VISIBLE);
    }

    @Override
    public final void setEnabled(boolean enabled) {
        USER.enableWindow(handle, enabled);
    }

    @Override
    public void setBackground(int rgb) {
        background = rgb == USUAL || rgb == NONE ? rgb : rgb & Bitmap.RGB;
        toolkit.repaint(handle);
    }

    @Override
    public final void setCursor(int newCursor) {
        cursor = newCursor;
    }

    /** Shows its cursor, and returns whether it has one. */
    final boolean showCursor() {
        boolean hasOne = cursor >= 0 && cursor <= CURSORS.size();
        if (hasOne) {
            USER.setCursor(cursor == CURSORS.size() ? 0 : USER.loadCursorW(0, CURSORS.get(cursor)));
        }
        return hasOne;
    }

    final long send(int message, long wParam, long lParam) {
        return USER.sendMessageW(handle, message, wParam, lParam);
    }

    final int[] clientRectangle() {
        int[] rectangle = new int[4];
        USER.getClientRect(handle, rectangle);
        return rectangle;
    }
}
