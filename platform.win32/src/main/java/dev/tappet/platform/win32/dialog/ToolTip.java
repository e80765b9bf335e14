package dev.tappet.platform.win32.dialog;

import static dev.tappet.platform.win32.sdk.Constants.WS_EX_TOPMOST;
import static dev.tappet.platform.win32.sdk.DialogConstants.ICC_BAR_CLASSES;
import static dev.tappet.platform.win32.sdk.DialogConstants.SM_CXCURSOR;
import static dev.tappet.platform.win32.sdk.DialogConstants.SM_CXSCREEN;
import static dev.tappet.platform.win32.sdk.DialogConstants.TTF_ABSOLUTE;
import static dev.tappet.platform.win32.sdk.DialogConstants.TTF_TRACK;
import static dev.tappet.platform.win32.sdk.DialogConstants.TTM_TRACKACTIVATE;
import static dev.tappet.platform.win32.sdk.DialogConstants.TTM_TRACKPOSITION;
import static dev.tappet.platform.win32.sdk.DialogConstants.TTM_UPDATETIPTEXTW;
import static dev.tappet.platform.win32.sdk.GuiConstants.RDW_ERASE;
import static dev.tappet.platform.win32.sdk.GuiConstants.RDW_INVALIDATE;
import static dev.tappet.platform.win32.sdk.GuiConstants.RDW_UPDATENOW;
import static dev.tappet.platform.win32.sdk.GuiConstants.SWP_NOACTIVATE;
import static dev.tappet.platform.win32.sdk.GuiConstants.SWP_NOSIZE;
import static dev.tappet.platform.win32.sdk.GuiConstants.SWP_NOZORDER;
import static dev.tappet.platform.win32.sdk.GuiConstants.TTF_CENTERTIP;
import static dev.tappet.platform.win32.sdk.GuiConstants.TTM_ADDTOOLW;
import static dev.tappet.platform.win32.sdk.GuiConstants.TTM_SETMAXTIPWIDTH;
import static dev.tappet.platform.win32.sdk.GuiConstants.TTM_SETTITLEW;
import static dev.tappet.platform.win32.sdk.GuiConstants.TTS_ALWAYSTIP;
import static dev.tappet.platform.win32.sdk.GuiConstants.TTS_BALLOON;
import static dev.tappet.platform.win32.sdk.GuiConstants.TTS_NOPREFIX;
import static dev.tappet.platform.win32.sdk.GuiConstants.WS_POPUP;
import static dev.tappet.platform.win32.sdk.GuiDlls.COMCTL;
import static dev.tappet.platform.win32.sdk.GuiDlls.USER;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import com.sun.jna.WString;
import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.gui.ControlPeer;
import dev.tappet.api.gui.Message;
import dev.tappet.platform.win32.screen.Dpi;
import dev.tappet.platform.win32.sdk.DialogDlls;
import dev.tappet.platform.win32.sdk.Struct;
import dev.tappet.platform.win32.window.ThreadMessages;
import org.jspecify.annotations.Nullable;

/** A script's one tool tip. Its window is kept from call to call, so that a changing text does not flicker. */
final class ToolTip implements RunState {
    /** What a window cannot be relied on to change. */
    private record Kind(boolean balloon, boolean centred, boolean titled) {}

    private long window;
    private Kind kind = new Kind(false, false, false);

    static ToolTip of(ScriptContext context) {
        ThreadMessages.start(context);
        return context.state(ToolTip.class, ToolTip::new);
    }

    /** Its place is counted in real pixels, as the pointer's is. */
    void show(ControlPeer.Tip tip, @Nullable Integer x, @Nullable Integer y) {
        Kind wanted = new Kind(tip.balloon(), tip.centred(), !tip.title().isEmpty());
        if (!wanted.equals(kind) || tip.text().isEmpty()) {
            close();
        }
        kind = wanted;
        if (!tip.text().isEmpty()) {
            Dpi.physically(() -> update(tip, x, y));
        }
    }

    @Override
    public boolean inUse() {
        return window != 0;
    }

    @Override
    public void close() {
        if (window != 0) {
            USER.destroyWindow(window);
            window = 0;
        }
    }

    private boolean update(ControlPeer.Tip tip, @Nullable Integer x, @Nullable Integer y) {
        int[] pointer = new int[2];
        USER.getCursorPos(pointer);
        int clearance = USER.getSystemMetrics(SM_CXCURSOR) / 2;
        int left = x == null ? pointer[0] + clearance : x;
        int top = y == null ? pointer[1] + clearance : y;
        try (Texts texts = new Texts();
                Memory tool = new Memory(Struct.TTTOOLINFOW.size())) {
            // The older controls refuse the last field.
            byte[] fields = Struct.TTTOOLINFOW
                    .create()
                    .set("cbSize", Struct.TTTOOLINFOW.offset("lpReserved"))
                    .set("uFlags", TTF_TRACK | (!kind.balloon ? 0 : kind.centred ? TTF_CENTERTIP : TTF_ABSOLUTE))
                    .set("lpszText", texts.addressOf(tip.text()))
                    .bytes();
            tool.write(0, fields, 0, fields.length);
            long address = Pointer.nativeValue(tool);
            if (window == 0) {
                create(address);
            }
            if (kind.titled) {
                USER.sendMessageW(window, TTM_SETTITLEW, tip.icon(), texts.addressOf(tip.title()));
            }
            USER.sendMessageW(window, TTM_UPDATETIPTEXTW, 0, address);
            USER.sendMessageW(window, TTM_TRACKPOSITION, 0, Message.words(left, top));
            USER.sendMessageW(window, TTM_TRACKACTIVATE, 1, address);
        }
        if (kind.centred && !kind.balloon) {
            int[] bounds = new int[4];
            USER.getWindowRect(window, bounds);
            left -= (bounds[2] - bounds[0]) / 2;
            top -= (bounds[3] - bounds[1]) / 2;
            USER.setWindowPos(window, 0, left, top, 0, 0, SWP_NOSIZE | SWP_NOZORDER | SWP_NOACTIVATE);
        }
        // Other programs find the tip by its title, and the script may be busy before it next takes messages.
        DialogDlls.User.DLL.setWindowTextW(window, new WString(tip.text()));
        return USER.redrawWindow(window, null, 0, RDW_INVALIDATE | RDW_ERASE | RDW_UPDATENOW);
    }

    private void create(long tool) {
        COMCTL.initCommonControlsEx(new int[] {2 * Integer.BYTES, ICC_BAR_CLASSES});
        int style = WS_POPUP | TTS_ALWAYSTIP | TTS_NOPREFIX | (kind.balloon ? TTS_BALLOON : 0);
        window = USER.createWindowExW(
                WS_EX_TOPMOST, new WString("tooltips_class32"), new WString(""), style, 0, 0, 0, 0, 0, 0, 0, 0);
        USER.sendMessageW(window, TTM_ADDTOOLW, 0, tool);
        // Only a tip that has a greatest width breaks its lines.
        USER.sendMessageW(window, TTM_SETMAXTIPWIDTH, 0, USER.getSystemMetrics(SM_CXSCREEN));
    }
}
