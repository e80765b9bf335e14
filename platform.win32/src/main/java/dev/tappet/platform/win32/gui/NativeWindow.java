package dev.tappet.platform.win32.gui;

import static dev.tappet.platform.win32.sdk.Constants.VK_LBUTTON;
import static dev.tappet.platform.win32.sdk.Constants.VK_RBUTTON;
import static dev.tappet.platform.win32.sdk.Constants.WS_EX_TOPMOST;
import static dev.tappet.platform.win32.sdk.GuiConstants.BS_AUTORADIOBUTTON;
import static dev.tappet.platform.win32.sdk.GuiConstants.BS_DEFPUSHBUTTON;
import static dev.tappet.platform.win32.sdk.GuiConstants.BS_OWNERDRAW;
import static dev.tappet.platform.win32.sdk.GuiConstants.BS_TYPEMASK;
import static dev.tappet.platform.win32.sdk.GuiConstants.EM_SETSEL;
import static dev.tappet.platform.win32.sdk.GuiConstants.FALT;
import static dev.tappet.platform.win32.sdk.GuiConstants.FCONTROL;
import static dev.tappet.platform.win32.sdk.GuiConstants.FSHIFT;
import static dev.tappet.platform.win32.sdk.GuiConstants.FVIRTKEY;
import static dev.tappet.platform.win32.sdk.GuiConstants.GWL_STYLE;
import static dev.tappet.platform.win32.sdk.GuiConstants.RDW_ALLCHILDREN;
import static dev.tappet.platform.win32.sdk.GuiConstants.RDW_UPDATENOW;
import static dev.tappet.platform.win32.sdk.GuiConstants.SM_CYCAPTION;
import static dev.tappet.platform.win32.sdk.GuiConstants.SM_CYMENU;
import static dev.tappet.platform.win32.sdk.GuiConstants.SM_SWAPBUTTON;
import static dev.tappet.platform.win32.sdk.GuiConstants.SPI_GETWORKAREA;
import static dev.tappet.platform.win32.sdk.GuiConstants.SWP_NOACTIVATE;
import static dev.tappet.platform.win32.sdk.GuiConstants.SWP_NOSIZE;
import static dev.tappet.platform.win32.sdk.GuiConstants.SWP_NOZORDER;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_SETICON;
import static dev.tappet.platform.win32.sdk.GuiConstants.WS_CAPTION;
import static dev.tappet.platform.win32.sdk.GuiConstants.WS_CHILD;
import static dev.tappet.platform.win32.sdk.GuiConstants.WS_EX_MDICHILD;
import static dev.tappet.platform.win32.sdk.GuiConstants.WS_TABSTOP;
import static dev.tappet.platform.win32.sdk.GuiDlls.KERNEL;
import static dev.tappet.platform.win32.sdk.GuiDlls.USER;

import com.sun.jna.Pointer;
import com.sun.jna.WString;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Modifier;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.gui.ControlPeer;
import dev.tappet.api.gui.MenuPeer;
import dev.tappet.api.gui.Size;
import dev.tappet.api.gui.WindowListener;
import dev.tappet.api.gui.WindowPeer;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.platform.win32.screen.Dpi;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A script's window. */
final class NativeWindow extends NativePeer implements WindowPeer {
    private static final Set<Integer> ACTIVATING = Set.of(1, 3, 5, 9, 10);
    private static final int CENTRING_OFFSET = 2;
    private static final int ACCEL_SIZE = 6;

    final WindowListener listener;
    final List<NativeControl> controls = new CopyOnWriteArrayList<>();
    boolean cursorOverrides;
    boolean isMade;
    private final WindowPeer.Plan plan;
    private final WindowProcedure procedure = new WindowProcedure(this);
    private final List<Runnable> releases = new ArrayList<>();
    private final long[] icons = new long[2];
    private long accelerators;
    private long focus;
    private @Nullable NativeMenu menuBar;

    NativeWindow(Win32Toolkit toolkit, WindowPeer.Plan plan, WindowListener listener) {
        super(toolkit);
        this.plan = plan;
        this.listener = listener;
    }

    /** Sizes and centres it as AutoIt does, which adds no room for a title bar that the style only implies. */
    boolean create() {
        Area wanted = plan.place();
        int[] frame = {0, 0, wanted.width(), wanted.height()};
        int exStyle = plan.exStyle() & ~WS_EX_MDICHILD;
        USER.adjustWindowRectEx(frame, plan.style(), false, exStyle);
        int[] work = new int[4];
        USER.systemParametersInfoW(SPI_GETWORKAREA, 0, work, 0);
        int caption = (plan.style() & WS_CAPTION) == WS_CAPTION ? USER.getSystemMetrics(SM_CYCAPTION) : 0;
        int[] corner = {
            wanted.x() == -1 ? (work[0] + work[2] - wanted.width()) / 2 - CENTRING_OFFSET : wanted.x(),
            wanted.y() == -1 ? (work[1] + work[3] - wanted.height()) / 2 - CENTRING_OFFSET - caption / 2 : wanted.y()
        };
        if (followsParent()) {
            corner = new int[] {Math.max(0, wanted.x()), Math.max(0, wanted.y()) + caption};
            USER.mapWindowPoints(plan.parent(), 0, corner, 1);
        }
        Area outside = area(frame);
        long parent = USER.isWindow(plan.parent()) ? plan.parent() : 0;
        if (USER.createWindowExW(
                        exStyle,
                        new WString(plan.className()),
                        new WString(plan.title()),
                        plan.style(),
                        corner[0],
                        corner[1],
                        outside.width(),
                        outside.height(),
                        parent,
                        0,
                        KERNEL.getModuleHandleW(null),
                        0)
                == 0) {
            return false;
        }
        if (!followsParent() && !has(plan.style(), WS_CHILD) && (wanted.x() != -1 || wanted.y() != -1)) {
            Dpi.physically(() -> placeOnDesktop(wanted));
        }
        isMade = true;
        return true;
    }

    void setHandle(long made) {
        handle = made;
    }

    long receive(int message, long wParam, long lParam) {
        return procedure.receive(message, wParam, lParam);
    }

    @Override
    public @Nullable ControlPeer add(ControlPeer.Plan control) {
        NativeControl made = new NativeControl(this, control);
        if (made.handle == 0) {
            return null;
        }
        controls.add(made);
        toolkit.controls().put(made.handle, made);
        return made;
    }

    @Override
    public Size fit(ControlPeer.Plan control) {
        int type = control.style() & BS_TYPEMASK;
        boolean isLabel = control.className().equals("Static");
        Size text = Painting.measure(toolkit.objects().font(control.font()), control.text());
        boolean isPushed = !isLabel && (type <= BS_DEFPUSHBUTTON || type == BS_OWNERDRAW);
        int besides = isLabel || isPushed ? 8 : type == BS_AUTORADIOBUTTON ? 16 : 20;
        return new Size(text.width() + besides, text.height() + (isPushed ? 12 : 8));
    }

    @Override
    public MenuPeer menuBar() {
        if (menuBar == null) {
            menuBar = new NativeMenu(handle, USER.createMenu());
            USER.setMenu(handle, menuBar.handle());
        }
        return menuBar;
    }

    @Override
    public MenuPeer createPopupMenu() {
        NativeMenu menu = new NativeMenu(handle, USER.createPopupMenu());
        releases.add(menu::destroy);
        return menu;
    }

    @Override
    public Size size() {
        int[] client = clientRectangle();
        boolean hasBar = !has(style(), WS_CHILD) && USER.getMenu(handle) != 0;
        return new Size(client[2], client[3] + (hasBar ? USER.getSystemMetrics(SM_CYMENU) : 0));
    }

    @Override
    public Point origin() {
        int[] corner = new int[2];
        Dpi.physically(() -> USER.mapWindowPoints(handle, 0, corner, 1));
        return new Point(corner[0], corner[1]);
    }

    @Override
    public void show(int command) {
        toolkit.call(() -> {
            USER.showWindow(handle, command);
            if (ACTIVATING.contains(command) && !has(style(), WS_CHILD)) {
                USER.setForegroundWindow(handle);
            }
            // A script may go on to work for long, or to draw on it.
            return USER.redrawWindow(handle, null, 0, RDW_UPDATENOW | RDW_ALLCHILDREN);
        });
    }

    @Override
    public void setStyles(int style, int exStyle) {
        if (has(exStyle ^ exStyle(), WS_EX_TOPMOST)) {
            USER.setWindowPos(handle, has(exStyle, WS_EX_TOPMOST) ? -1 : -2, 0, 0, 0, 0, KEEP_PLACE);
        }
        super.setStyles(style, exStyle);
    }

    @Override
    public void setLocked(boolean locked) {
        USER.lockWindowUpdate(0);
        if (locked) {
            USER.lockWindowUpdate(handle);
        }
    }

    @Override
    public void setCursorOverrides(boolean overrides) {
        cursorOverrides = overrides;
    }

    @Override
    public void setIcon(Bitmap large, Bitmap small) {
        for (int which = 0; which < icons.length; which++) {
            long before = icons[which];
            icons[which] = GdiPictures.icon(which == 0 ? small : large);
            send(WM_SETICON, which, icons[which]);
            USER.destroyIcon(before);
        }
    }

    @Override
    public void setAccelerators(List<WindowPeer.Accelerator> keys) {
        ByteBuffer table = ByteBuffer.allocate(keys.size() * ACCEL_SIZE).order(ByteOrder.LITTLE_ENDIAN);
        for (WindowPeer.Accelerator key : keys) {
            int typed = key.virtualKey() != 0 ? key.virtualKey() : USER.vkKeyScanW((short) key.character());
            int flags = (key.modifiers().contains(Modifier.SHIFT) || has(typed, 0x100) ? FSHIFT : 0)
                    | (key.modifiers().contains(Modifier.CONTROL) || has(typed, 0x200) ? FCONTROL : 0)
                    | (key.modifiers().contains(Modifier.ALT) || has(typed, 0x400) ? FALT : 0);
            table.putShort((short) (FVIRTKEY | flags))
                    .putShort((short) (typed & 0xFF))
                    .putShort((short) key.id());
        }
        USER.destroyAcceleratorTable(accelerators);
        accelerators = keys.isEmpty() ? 0 : USER.createAcceleratorTableW(table.array(), keys.size());
    }

    @Override
    public WindowPeer.Pointing pointing() {
        Point at = pointer();
        boolean swapped = USER.getSystemMetrics(SM_SWAPBUTTON) != 0;
        NativeControl under = controlAt(at, control -> true);
        return new WindowPeer.Pointing(
                at,
                USER.getAsyncKeyState(swapped ? VK_RBUTTON : VK_LBUTTON) < 0,
                USER.getAsyncKeyState(swapped ? VK_LBUTTON : VK_RBUTTON) < 0,
                under == null ? 0 : under.id());
    }

    @Override
    public void destroy() {
        USER.destroyWindow(handle);
    }

    /** Where the pointer is in its client area. */
    Point pointer() {
        int[] at = new int[2];
        USER.getCursorPos(at);
        USER.mapWindowPoints(0, handle, at, 1);
        return new Point(at[0], at[1]);
    }

    /** The last of the visible controls at a point that passes. One that only frames others is never it. */
    @Nullable
    NativeControl controlAt(Point at, Predicate<NativeControl> test) {
        return controls.stream()
                .filter(control -> control.isVisible()
                        && !control.isGroupBox()
                        && control.place().contains(at))
                .filter(test)
                .reduce((lower, upper) -> upper)
                .orElse(null);
    }

    /** Whether a key message was one of its accelerators. */
    boolean translate(Pointer message) {
        return accelerators != 0 && USER.translateAcceleratorW(handle, accelerators, message) != 0;
    }

    /** Whether it keeps its place on the window that owns it. */
    boolean follows(NativeWindow owner) {
        return followsParent() && plan.parent() == owner.handle;
    }

    void noteFocus(long control) {
        focus = USER.isChild(handle, control) ? control : focus;
    }

    /** As a dialog does when it becomes active. With no control to stop at, Windows would offer the first. */
    void restoreFocus() {
        long control = USER.isWindow(focus) ? focus : USER.getNextDlgTabItem(handle, 0, false);
        if (control != 0 && (control == focus || has(USER.getWindowLongW(control, GWL_STYLE), WS_TABSTOP))) {
            if (control != focus && toolkit.classOf(control).equals("Edit")) {
                USER.sendMessageW(control, EM_SETSEL, 0, -1);
            }
            USER.setFocus(control);
        }
    }

    /** After Windows has destroyed it. */
    void release() {
        controls.forEach(NativeControl::release);
        releases.forEach(Runnable::run);
        Arrays.stream(icons).forEach(USER::destroyIcon);
        USER.destroyAcceleratorTable(accelerators);
    }

    private boolean followsParent() {
        return has(plan.exStyle(), WS_EX_MDICHILD) && plan.parent() != 0 && !has(plan.style(), WS_CHILD);
    }

    private boolean placeOnDesktop(Area wanted) {
        int[] now = new int[4];
        USER.getWindowRect(handle, now);
        int x = wanted.x() == -1 ? now[0] : wanted.x();
        int y = wanted.y() == -1 ? now[1] : wanted.y();
        return (x == now[0] && y == now[1])
                || USER.setWindowPos(handle, 0, x, y, 0, 0, SWP_NOSIZE | SWP_NOZORDER | SWP_NOACTIVATE);
    }
}
