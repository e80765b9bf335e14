package dev.tappet.platform.win32.gui;

import static dev.tappet.platform.win32.sdk.Constants.WM_LBUTTONDBLCLK;
import static dev.tappet.platform.win32.sdk.Constants.WM_LBUTTONDOWN;
import static dev.tappet.platform.win32.sdk.Constants.WM_LBUTTONUP;
import static dev.tappet.platform.win32.sdk.Constants.WM_RBUTTONDOWN;
import static dev.tappet.platform.win32.sdk.GuiConstants.GA_PARENT;
import static dev.tappet.platform.win32.sdk.GuiConstants.GA_ROOT;
import static dev.tappet.platform.win32.sdk.GuiConstants.GWL_EXSTYLE;
import static dev.tappet.platform.win32.sdk.GuiConstants.HTCAPTION;
import static dev.tappet.platform.win32.sdk.GuiConstants.VK_ESCAPE;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_KEYFIRST;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_KEYLAST;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_MOUSEMOVE;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_NCLBUTTONDOWN;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_RBUTTONDBLCLK;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_RBUTTONUP;
import static dev.tappet.platform.win32.sdk.GuiConstants.WS_CAPTION;
import static dev.tappet.platform.win32.sdk.GuiConstants.WS_CHILD;
import static dev.tappet.platform.win32.sdk.GuiConstants.WS_EX_CONTROLPARENT;
import static dev.tappet.platform.win32.sdk.GuiDlls.USER;

import com.sun.jna.Pointer;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.gui.Message;
import dev.tappet.api.gui.WindowListener;
import dev.tappet.platform.win32.com.ActiveX;
import dev.tappet.platform.win32.sdk.Dlls;
import dev.tappet.platform.win32.sdk.Fields;
import dev.tappet.platform.win32.sdk.Struct;
import java.util.Map;
import java.util.function.Predicate;

/** Sees the mouse and the keys before any control does: for events, accelerators, and the keys of a dialog. */
final class InputFilter implements Predicate<Pointer> {
    /** AutoIt's own flag, {@code $GUI_WS_EX_PARENTDRAG}. */
    private static final int PARENT_DRAG = 0x10_0000;

    private static final Map<Integer, WindowListener.Happening> HAPPENINGS = Map.of(
            WM_MOUSEMOVE, WindowListener.Happening.MOUSE_MOVE,
            WM_LBUTTONDOWN, WindowListener.Happening.PRIMARY_DOWN,
            WM_LBUTTONDBLCLK, WindowListener.Happening.PRIMARY_DOWN,
            WM_LBUTTONUP, WindowListener.Happening.PRIMARY_UP,
            WM_RBUTTONDOWN, WindowListener.Happening.SECONDARY_DOWN,
            WM_RBUTTONDBLCLK, WindowListener.Happening.SECONDARY_DOWN,
            WM_RBUTTONUP, WindowListener.Happening.SECONDARY_UP);

    private final Win32Toolkit toolkit;

    InputFilter(Win32Toolkit toolkit) {
        this.toolkit = toolkit;
    }

    /** Returns whether a {@code MSG} has been dealt with. */
    @Override
    public boolean test(Pointer queued) {
        Fields fields = Struct.MSG.at(Pointer.nativeValue(queued));
        int message = (int) fields.get("message");
        long target = fields.get("hwnd");
        WindowListener.Happening happening = HAPPENINGS.get(message);
        boolean isKey = message >= WM_KEYFIRST && message <= WM_KEYLAST;
        NativeWindow window = isKey || happening != null ? toolkit.windowAround(target) : null;
        if (window == null) {
            return false;
        } else if (happening == null) {
            return press(window, queued, fields.get("wParam") == VK_ESCAPE);
        }
        Point inTarget = Message.point(fields.get("lParam"));
        int[] at = {inTarget.x(), inTarget.y()};
        USER.mapWindowPoints(target, window.handle, at, 1);
        toolkit.inScript(
                () -> {
                    window.listener.happened(happening, new Point(at[0], at[1]));
                    return true;
                },
                false);
        if (message != WM_LBUTTONDOWN || !drags(window, target)) {
            return false;
        }
        Dlls.User.DLL.dispatchMessageW(queued);
        USER.releaseCapture();
        USER.sendMessageW(USER.getAncestor(target, GA_ROOT), WM_NCLBUTTONDOWN, HTCAPTION, 0);
        return true;
    }

    /** Tab goes round a child window unless that asks to be part of its parent, but Esc is always for the outermost. */
    private boolean press(NativeWindow nearest, Pointer queued, boolean isEscape) {
        NativeWindow dialog = nearest;
        for (NativeWindow at = nearest; at != null; at = toolkit.windowAround(USER.getAncestor(at.handle, GA_PARENT))) {
            if (at.translate(queued)) {
                return true;
            }
            dialog = isEscape || NativePeer.has(dialog.exStyle(), WS_EX_CONTROLPARENT) ? at : dialog;
        }
        long address = Pointer.nativeValue(queued);
        long host = ActiveX.hostOf(Struct.MSG.at(address).get("hwnd"));
        return host != 0 ? ActiveX.offerKey(host, address) : USER.isDialogMessageW(dialog.handle, queued);
    }

    private static boolean drags(NativeWindow window, long target) {
        int exStyle = USER.getWindowLongW(target, GWL_EXSTYLE);
        return target != window.handle
                ? NativePeer.has(exStyle, PARENT_DRAG)
                : NativePeer.has(exStyle, WS_EX_CONTROLPARENT)
                        && !NativePeer.has(window.style(), WS_CAPTION | WS_CHILD);
    }
}
