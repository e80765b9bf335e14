package dev.tappet.platform.win32.input;

import static com.sun.jna.platform.win32.WinUser.IDC_APPSTARTING;
import static com.sun.jna.platform.win32.WinUser.IDC_ARROW;
import static com.sun.jna.platform.win32.WinUser.IDC_CROSS;
import static com.sun.jna.platform.win32.WinUser.IDC_HAND;
import static com.sun.jna.platform.win32.WinUser.IDC_HELP;
import static com.sun.jna.platform.win32.WinUser.IDC_IBEAM;
import static com.sun.jna.platform.win32.WinUser.IDC_NO;
import static com.sun.jna.platform.win32.WinUser.IDC_SIZEALL;
import static com.sun.jna.platform.win32.WinUser.IDC_SIZENESW;
import static com.sun.jna.platform.win32.WinUser.IDC_SIZENS;
import static com.sun.jna.platform.win32.WinUser.IDC_SIZENWSE;
import static com.sun.jna.platform.win32.WinUser.IDC_SIZEWE;
import static com.sun.jna.platform.win32.WinUser.IDC_UPARROW;
import static com.sun.jna.platform.win32.WinUser.IDC_WAIT;
import static com.sun.jna.platform.win32.WinUser.SM_SWAPBUTTON;
import static dev.tappet.platform.win32.sdk.Constants.CURSOR_SHOWING;
import static dev.tappet.platform.win32.sdk.Constants.MOUSEEVENTF_ABSOLUTE;
import static dev.tappet.platform.win32.sdk.Constants.MOUSEEVENTF_LEFTDOWN;
import static dev.tappet.platform.win32.sdk.Constants.MOUSEEVENTF_LEFTUP;
import static dev.tappet.platform.win32.sdk.Constants.MOUSEEVENTF_MIDDLEDOWN;
import static dev.tappet.platform.win32.sdk.Constants.MOUSEEVENTF_MIDDLEUP;
import static dev.tappet.platform.win32.sdk.Constants.MOUSEEVENTF_MOVE;
import static dev.tappet.platform.win32.sdk.Constants.MOUSEEVENTF_RIGHTDOWN;
import static dev.tappet.platform.win32.sdk.Constants.MOUSEEVENTF_RIGHTUP;
import static dev.tappet.platform.win32.sdk.Constants.MOUSEEVENTF_VIRTUALDESK;
import static dev.tappet.platform.win32.sdk.Constants.MOUSEEVENTF_WHEEL;
import static dev.tappet.platform.win32.sdk.Constants.MOUSEEVENTF_XDOWN;
import static dev.tappet.platform.win32.sdk.Constants.MOUSEEVENTF_XUP;
import static dev.tappet.platform.win32.sdk.Constants.VK_LBUTTON;
import static dev.tappet.platform.win32.sdk.Constants.VK_MBUTTON;
import static dev.tappet.platform.win32.sdk.Constants.VK_RBUTTON;
import static dev.tappet.platform.win32.sdk.Constants.VK_XBUTTON1;
import static dev.tappet.platform.win32.sdk.Constants.VK_XBUTTON2;
import static dev.tappet.platform.win32.sdk.Constants.WHEEL_DELTA;
import static dev.tappet.platform.win32.sdk.Constants.XBUTTON1;
import static dev.tappet.platform.win32.sdk.Constants.XBUTTON2;

import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.User32;
import com.sun.jna.platform.win32.WinDef.POINT;
import com.sun.jna.platform.win32.WinUser.LASTINPUTINFO;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Mouse;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.platform.win32.screen.Dpi;
import dev.tappet.platform.win32.screen.Win32Screen;
import dev.tappet.platform.win32.sdk.Dlls;
import dev.tappet.platform.win32.sdk.Failures;
import dev.tappet.platform.win32.sdk.Fields;
import dev.tappet.platform.win32.sdk.Struct;
import java.awt.Shape;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The pointer, through {@code SendInput}. */
public final class Win32Mouse implements Mouse {
    private static final int ABSOLUTE_RANGE = 1 << 16;
    private static final int FURTHEST_AHEAD_MILLISECONDS = 3_600_000;
    private static final Map<Integer, Shape> SHAPES = Map.ofEntries(
            Map.entry(IDC_HAND, Shape.HAND),
            Map.entry(IDC_APPSTARTING, Shape.APP_STARTING),
            Map.entry(IDC_ARROW, Shape.ARROW),
            Map.entry(IDC_CROSS, Shape.CROSS),
            Map.entry(IDC_HELP, Shape.HELP),
            Map.entry(IDC_IBEAM, Shape.I_BEAM),
            Map.entry(IDC_NO, Shape.NO),
            Map.entry(IDC_SIZEALL, Shape.SIZE_ALL),
            Map.entry(IDC_SIZENESW, Shape.SIZE_NESW),
            Map.entry(IDC_SIZENS, Shape.SIZE_NS),
            Map.entry(IDC_SIZENWSE, Shape.SIZE_NWSE),
            Map.entry(IDC_SIZEWE, Shape.SIZE_WE),
            Map.entry(IDC_UPARROW, Shape.UP_ARROW),
            Map.entry(IDC_WAIT, Shape.WAIT));

    private final Set<Button> pressed = EnumSet.noneOf(Button.class);

    /** A pixel's middle on the scale of absolute movements, which runs from 0 to 65,535 across the whole desktop. */
    static int absolute(int pixel, int origin, int extent) {
        long within = Math.max(0, Math.min(extent - 1L, (long) pixel - origin));
        return (int) ((2 * within + 1) * ABSOLUTE_RANGE / (2L * extent));
    }

    /** Tick counts wrap after 49 days. A program that sends input may stamp it with one that is still to come. */
    static long elapsed(int then, int now) {
        int difference = now - then;
        return difference < 0 && difference > -FURTHEST_AHEAD_MILLISECONDS ? 0 : Integer.toUnsignedLong(difference);
    }

    @Override
    public Point position() {

        POINT point = new POINT();
        if (!Dpi.physically(() -> User32.INSTANCE.GetCursorPos(point))) {
            throw Failures.refusal("find the pointer");
        }
        return new Point(point.x, point.y);
    }

    @Override
    public void moveTo(Point point) {
        Area desktop = Win32Screen.desktop();
        if (desktop.width() == 0 || desktop.height() == 0) {
            throw new RefusedException("cannot move the pointer: Windows tells of no screen");
        }
        // Programs that read raw input see only the event, and only the second call is exact.
        Injector.sendMouse(
                MOUSEEVENTF_MOVE | MOUSEEVENTF_ABSOLUTE | MOUSEEVENTF_VIRTUALDESK,
                absolute(point.x(), desktop.x(), desktop.width()),
                absolute(point.y(), desktop.y(), desktop.height()),
                0);
        if (!Dpi.physically(() -> Dlls.User.DLL.setCursorPos(point.x(), point.y()))) {
            throw Failures.refusal("move the pointer, as happens while a program with more rights is active");
        }
    }

    @Override
    public void press(Button button) {
        send(button, true);
        pressed.add(button);
    }

    @Override
    public void release(Button button) {
        pressed.remove(button);
        send(button, false);
    }

    @Override
    public boolean isDown(Button button) {
        return Injector.isDown(
                switch (button) {
                    case LEFT -> VK_LBUTTON;
                    case MIDDLE -> VK_MBUTTON;
                    case RIGHT -> VK_RBUTTON;
                    case BACK -> VK_XBUTTON1;
                    case FORWARD -> VK_XBUTTON2;
                });
    }

    @Override
    public boolean isSwapped() {
        return User32.INSTANCE.GetSystemMetrics(SM_SWAPBUTTON) != 0;
    }

    @Override
    public void scroll(boolean up) {
        Injector.sendMouse(MOUSEEVENTF_WHEEL, 0, 0, up ? WHEEL_DELTA : -WHEEL_DELTA);
    }

    @Override
    public long idleMilliseconds() {
        LASTINPUTINFO last = new LASTINPUTINFO();
        return User32.INSTANCE.GetLastInputInfo(last) ? elapsed(last.dwTime, Kernel32.INSTANCE.GetTickCount()) : 0;
    }

    @Override
    public Shape shape() {
        Fields info = Struct.CURSORINFO.create().set("cbSize", Struct.CURSORINFO.size());
        if (!Dlls.User.DLL.getCursorInfo(info.bytes())) {
            return Shape.UNKNOWN;
        } else if ((info.get("flags") & CURSOR_SHOWING) == 0) {
            return Shape.NONE;
        }
        return SHAPES.entrySet().stream()
                .filter(shape -> Dlls.User.DLL.loadCursorW(0, shape.getKey()) == info.get("hCursor"))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(Shape.UNKNOWN);
    }

    @Override
    public void close() {
        try {
            List.copyOf(pressed).forEach(this::release);
        } catch (RefusedException e) {
            // The screen is locked, and Windows forgets what was down when it is unlocked.
        }
    }

    private static void send(Button button, boolean down) {
        int flags = switch (button) {
            case LEFT -> down ? MOUSEEVENTF_LEFTDOWN : MOUSEEVENTF_LEFTUP;
            case MIDDLE -> down ? MOUSEEVENTF_MIDDLEDOWN : MOUSEEVENTF_MIDDLEUP;
            case RIGHT -> down ? MOUSEEVENTF_RIGHTDOWN : MOUSEEVENTF_RIGHTUP;
            case BACK, FORWARD -> down ? MOUSEEVENTF_XDOWN : MOUSEEVENTF_XUP;
        };
        Injector.sendMouse(flags, 0, 0, button == Button.BACK ? XBUTTON1 : button == Button.FORWARD ? XBUTTON2 : 0);
    }
}
