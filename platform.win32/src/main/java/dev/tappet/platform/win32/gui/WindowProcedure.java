package dev.tappet.platform.win32.gui;

import static dev.tappet.platform.win32.sdk.Constants.WM_COMMAND;
import static dev.tappet.platform.win32.sdk.Constants.WM_LBUTTONUP;
import static dev.tappet.platform.win32.sdk.GuiConstants.BN_DOUBLECLICKED;
import static dev.tappet.platform.win32.sdk.GuiConstants.DC_HASDEFID;
import static dev.tappet.platform.win32.sdk.GuiConstants.DM_GETDEFID;
import static dev.tappet.platform.win32.sdk.GuiConstants.DM_SETDEFID;
import static dev.tappet.platform.win32.sdk.GuiConstants.HTCLIENT;
import static dev.tappet.platform.win32.sdk.GuiConstants.LVN_BEGINDRAG;
import static dev.tappet.platform.win32.sdk.GuiConstants.LVN_COLUMNCLICK;
import static dev.tappet.platform.win32.sdk.GuiConstants.NM_CLICK;
import static dev.tappet.platform.win32.sdk.GuiConstants.NM_CUSTOMDRAW;
import static dev.tappet.platform.win32.sdk.GuiConstants.SWP_NOACTIVATE;
import static dev.tappet.platform.win32.sdk.GuiConstants.SWP_NOSIZE;
import static dev.tappet.platform.win32.sdk.GuiConstants.SWP_NOZORDER;
import static dev.tappet.platform.win32.sdk.GuiConstants.TVHT_ONITEMSTATEICON;
import static dev.tappet.platform.win32.sdk.GuiConstants.TVN_BEGINDRAGW;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_ACTIVATE;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_CAPTURECHANGED;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_CREATE;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_CTLCOLORBTN;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_CTLCOLOREDIT;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_CTLCOLORLISTBOX;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_CTLCOLORSTATIC;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_DESTROY;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_DRAWITEM;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_DROPFILES;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_ERASEBKGND;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_HELP;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_MOVE;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_NCDESTROY;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_NOTIFY;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_PAINT;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_SETCURSOR;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_SIZING;
import static dev.tappet.platform.win32.sdk.GuiDlls.USER;

import com.sun.jna.Pointer;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.gui.Message;
import dev.tappet.api.gui.WindowListener;
import dev.tappet.platform.win32.sdk.Fields;
import dev.tappet.platform.win32.sdk.GuiDlls;
import dev.tappet.platform.win32.sdk.Struct;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Takes a window's messages: first to the script's function, then to AutoIt's handling, and then to what is done here. */
final class WindowProcedure {

    private final NativeWindow window;
    private final Win32Toolkit toolkit;
    private @Nullable Point origin;
    private int defaultId;
    private int draggedId;

    WindowProcedure(NativeWindow window) {
        this.window = window;
        this.toolkit = window.toolkit;
    }

    long receive(int code, long wParam, long lParam) {
        Message message = new Message(code, wParam, lParam, code == WM_NOTIFY && lParam != 0 ? noticeAt(lParam) : null);
        // As in AutoIt, a script hears only of the creation until it has the handle, which its functions count on.
        boolean isHeard = window.isMade || code == WM_CREATE;
        OptionalLong answer = !isHeard
                ? OptionalLong.empty()
                : toolkit.inScript(
                        () -> {
                            // A loop in the script's function must not take input from under the control that
                            // has sent this, such as the release that a scroll bar waits for.
                            OptionalLong own = window.listener.hears(code)
                                    ? toolkit.withoutInput(() -> window.listener.offer(window.handle, message))
                                    : OptionalLong.empty();
                            return own.isEmpty() && window.listener.react(asClick(message)) ? OptionalLong.of(0) : own;
                        },
                        OptionalLong.empty());
        if (code == WM_DESTROY) {
            window.controls.forEach(NativeControl::noteLostImageLists);
        } else if (code == WM_NCDESTROY) {
            window.release();
        }
        return answer.orElseGet(
                () -> handle(message).orElseGet(() -> USER.defWindowProcW(window.handle, code, wParam, lParam)));
    }

    private OptionalLong handle(Message message) {
        long wParam = message.wParam();
        long lParam = message.lParam();
        switch (message.code()) {
            case WM_ERASEBKGND,
                    WM_PAINT,
                    WM_DRAWITEM,
                    WM_CTLCOLORSTATIC,
                    WM_CTLCOLORBTN,
                    WM_CTLCOLOREDIT,
                    WM_CTLCOLORLISTBOX -> {
                return Painting.answer(window, message);
            }
            case WM_NOTIFY -> {
                return message.notice() == null ? OptionalLong.empty() : notified(message.notice(), lParam);
            }
            case WM_SETCURSOR -> {
                NativeControl control = toolkit.controls().get(wParam);
                boolean isOwn = window.cursorOverrides || wParam == window.handle;
                boolean shown = (short) lParam == HTCLIENT
                        && ((isOwn && window.showCursor()) || (control != null && control.showCursor()));
                return shown ? OptionalLong.of(1) : OptionalLong.empty();
            }
            case WM_ACTIVATE -> {
                if ((short) wParam == 0) {
                    window.noteFocus(USER.getFocus());
                } else if (!USER.isIconic(window.handle)) {
                    USER.setFocus(window.handle);
                    window.restoreFocus();
                }
                return OptionalLong.of(0);
            }
            case DM_GETDEFID -> {
                NativeControl focused = toolkit.controls().get(USER.getFocus());
                int id = focused != null && focused.isPushButton() ? focused.id() : defaultId;
                return OptionalLong.of(id == 0 ? 0 : Message.words(id, DC_HASDEFID));
            }
            case DM_SETDEFID -> {
                defaultId = (int) wParam;
                window.controls.forEach(control -> control.setDefault(control.id() == defaultId));
                return OptionalLong.of(1);
            }
            case WM_MOVE -> takeFollowersAlong();
            case WM_SIZING -> tell(WindowListener.Happening.RESIZED);
            case WM_HELP -> {
                tell(WindowListener.Happening.HELP);
                return OptionalLong.of(1);
            }
            case WM_DROPFILES -> dropFiles(wParam);
            case WM_LBUTTONUP -> dropItem(Message.point(lParam));
            case WM_CAPTURECHANGED -> draggedId = 0;
            default -> {}
        }
        return OptionalLong.empty();
    }

    private OptionalLong notified(Message.Notice notice, long address) {
        NativeControl control = toolkit.controls().get(notice.from());
        if (control == null) {
            return OptionalLong.empty();
        } else if (notice.code() == NM_CUSTOMDRAW) {
            return Painting.colourItem(control, address);
        } else if (notice.code() == LVN_BEGINDRAG || notice.code() == TVN_BEGINDRAGW) {
            if (window.controls.stream().anyMatch(other -> other.acceptsDrops)) {
                control.selectItemUnderPointer(-1);
            }
            // Scripts that drag rows themselves count on the window getting the pointer's messages.
            USER.setCapture(window.handle);
            draggedId = control.id();
        } else if (notice.code() == NM_CLICK) {
            // A click on an item's check box is to raise its event, as one on its text does.
            control.selectItemUnderPointer(TVHT_ONITEMSTATEICON);
        }
        return OptionalLong.empty();
    }

    /** A button that is drawn here tells of a second click as a double one. */
    private Message asClick(Message message) {
        NativeControl from = message.code() == WM_COMMAND ? toolkit.controls().get(message.lParam()) : null;
        return from != null && from.isColouredButton() && message.wParam() == Message.words(from.id(), BN_DOUBLECLICKED)
                ? new Message(WM_COMMAND, from.id(), message.lParam())
                : message;
    }

    private Message.Notice noticeAt(long address) {
        Fields header = Struct.NMHDR.at(address);
        int code = (int) header.get("code");
        boolean hasCell = (code == NM_CLICK || code == LVN_COLUMNCLICK)
                && toolkit.classOf(header.get("hwndFrom")).equals("SysListView32");
        int[] cell = hasCell ? new Pointer(address).getIntArray(Struct.NMHDR.size(), 2) : new int[2];
        return new Message.Notice(header.get("hwndFrom"), (int) header.get("idFrom"), code, cell[0], cell[1]);
    }

    private void tell(WindowListener.Happening what) {
        toolkit.inScript(
                () -> {
                    window.listener.happened(what, window.pointer());
                    return true;
                },
                false);
    }

    private void takeFollowersAlong() {
        int[] now = new int[4];
        Point before = origin;
        if (USER.isIconic(window.handle) || !USER.getWindowRect(window.handle, now)) {
            return;
        }
        origin = new Point(now[0], now[1]);
        for (NativeWindow other : List.copyOf(toolkit.windows())) {
            int[] place = new int[4];
            if (before != null && other.follows(window) && USER.getWindowRect(other.handle, place)) {
                USER.setWindowPos(
                        other.handle,
                        0,
                        place[0] + now[0] - before.x(),
                        place[1] + now[1] - before.y(),
                        0,
                        0,
                        SWP_NOSIZE | SWP_NOZORDER | SWP_NOACTIVATE);
            }
        }
    }

    private void dropFiles(long drop) {
        GuiDlls.Shell shell = GuiDlls.Shell.DLL;
        int[] at = new int[2];
        shell.dragQueryPoint(drop, at);
        List<String> files = new ArrayList<>();
        for (int i = 0; i < shell.dragQueryFileW(drop, -1, null, 0); i++) {
            char[] path = new char[shell.dragQueryFileW(drop, i, null, 0) + 1];
            files.add(new String(path, 0, shell.dragQueryFileW(drop, i, path, path.length)));
        }
        shell.dragFinish(drop);
        NativeControl receiver = window.controlAt(new Point(at[0], at[1]), control -> control.acceptsDrops);
        if (receiver != null && !files.isEmpty()) {
            toolkit.inScript(
                    () -> {
                        window.listener.dropped(receiver.id(), files);
                        return true;
                    },
                    false);
        }
    }

    private void dropItem(Point at) {
        int from = draggedId;
        if (from == 0) {
            return;
        }
        USER.releaseCapture();
        NativeControl receiver = window.controlAt(at, control -> control.acceptsDrops);
        if (receiver != null) {
            toolkit.inScript(
                    () -> {
                        window.listener.dragged(from, receiver.id());
                        return true;
                    },
                    false);
        }
    }
}
