package dev.tappet.platform.win32.gui;

import static dev.tappet.platform.win32.sdk.Constants.BM_CLICK;
import static dev.tappet.platform.win32.sdk.Constants.WM_LBUTTONDBLCLK;
import static dev.tappet.platform.win32.sdk.Constants.WM_LBUTTONDOWN;
import static dev.tappet.platform.win32.sdk.Constants.WM_LBUTTONUP;
import static dev.tappet.platform.win32.sdk.Constants.WM_RBUTTONDOWN;
import static dev.tappet.platform.win32.sdk.Constants.WM_SETTEXT;
import static dev.tappet.platform.win32.sdk.GuiConstants.BM_SETIMAGE;
import static dev.tappet.platform.win32.sdk.GuiConstants.DLGC_BUTTON;
import static dev.tappet.platform.win32.sdk.GuiConstants.TME_LEAVE;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_CHAR;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_ENABLE;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_ERASEBKGND;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_GETDLGCODE;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_KEYDOWN;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_KEYUP;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_KILLFOCUS;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_MOUSELEAVE;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_MOUSEMOVE;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_MOUSEWHEEL;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_NCDESTROY;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_PAINT;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_RBUTTONDBLCLK;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_RBUTTONUP;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_SETFOCUS;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_SIZE;
import static dev.tappet.platform.win32.sdk.GuiDlls.GDI;
import static dev.tappet.platform.win32.sdk.GuiDlls.USER;

import dev.tappet.api.gui.ControlPeer;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.platform.win32.sdk.Struct;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The procedure of a control that shows only a picture, and leaves its input to whoever paints that. */
final class TakenControl {
    /** {@code DLGC_WANTARROWS}, {@code WANTTAB}, {@code WANTALLKEYS} and {@code WANTCHARS}. */
    private static final int ALL_KEYS = 0x87;

    private static final Set<Integer> PASSED_ON = Set.of(
            WM_SIZE,
            WM_SETTEXT,
            WM_ENABLE,
            WM_SETFOCUS,
            WM_KILLFOCUS,
            WM_KEYDOWN,
            WM_KEYUP,
            WM_CHAR,
            WM_MOUSEMOVE,
            WM_MOUSEWHEEL,
            WM_MOUSELEAVE,
            WM_LBUTTONDOWN,
            WM_LBUTTONDBLCLK,
            WM_LBUTTONUP,
            WM_RBUTTONDOWN,
            WM_RBUTTONDBLCLK,
            WM_RBUTTONUP,
            BM_CLICK,
            BM_SETIMAGE);

    private final NativeControl control;
    private final long ownProcedure;
    private final ControlPeer.Input input;
    private @Nullable Bitmap picture;

    TakenControl(NativeControl control, long ownProcedure, ControlPeer.Input input) {
        this.control = control;
        this.ownProcedure = ownProcedure;
        this.input = input;
    }

    void show(@Nullable Bitmap newPicture) {
        picture = newPicture;
        control.toolkit.repaint(control.handle);
    }

    long receive(int message, long wParam, long lParam) {
        long handle = control.handle;
        switch (message) {
            case WM_NCDESTROY -> {
                return USER.callWindowProcW(ownProcedure, handle, message, wParam, lParam);
            }
            case WM_GETDLGCODE -> {
                return input.takesAllKeys() ? ALL_KEYS : DLGC_BUTTON;
            }
            case WM_ERASEBKGND -> {
                return 1;
            }
            case WM_PAINT -> Painting.within(handle, this::paint);
            case WM_MOUSEMOVE ->
                USER.trackMouseEvent(Struct.TRACKMOUSEEVENT
                        .create()
                        .set("cbSize", Struct.TRACKMOUSEEVENT.size())
                        .set("dwFlags", TME_LEAVE)
                        .set("hwndTrack", handle)
                        .bytes());
            case WM_LBUTTONDOWN, WM_LBUTTONDBLCLK -> {
                USER.setFocus(handle);
                USER.setCapture(handle);
            }
            case WM_LBUTTONUP -> USER.releaseCapture();
            default -> {}
        }
        long answer = USER.defWindowProcW(handle, message, wParam, lParam);
        if (PASSED_ON.contains(message)) {
            control.toolkit.inScript(
                    () -> {
                        input.receive(message, wParam, lParam);
                        return true;
                    },
                    false);
        }
        return answer;
    }

    private void paint(long context) {
        if (picture != null) {
            Bitmap shown = GdiPictures.over(picture, Painting.groundOf(control));
            GDI.setDIBitsToDevice(
                    context,
                    0,
                    0,
                    shown.width(),
                    shown.height(),
                    0,
                    0,
                    0,
                    shown.height(),
                    shown.pixels(),
                    GdiPictures.header(shown.width(), shown.height()),
                    0);
        }
    }
}
