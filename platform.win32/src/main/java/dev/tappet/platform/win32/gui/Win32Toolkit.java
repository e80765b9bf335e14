package dev.tappet.platform.win32.gui;

import static dev.tappet.platform.win32.sdk.Constants.CS_DBLCLKS;
import static dev.tappet.platform.win32.sdk.Constants.WM_SETTEXT;
import static dev.tappet.platform.win32.sdk.Constants.WS_EX_TOPMOST;
import static dev.tappet.platform.win32.sdk.GuiConstants.COLOR_BTNFACE;
import static dev.tappet.platform.win32.sdk.GuiConstants.CS_HREDRAW;
import static dev.tappet.platform.win32.sdk.GuiConstants.CS_OWNDC;
import static dev.tappet.platform.win32.sdk.GuiConstants.CS_VREDRAW;
import static dev.tappet.platform.win32.sdk.GuiConstants.GA_PARENT;
import static dev.tappet.platform.win32.sdk.GuiConstants.GA_ROOT;
import static dev.tappet.platform.win32.sdk.GuiConstants.GWLP_WNDPROC;
import static dev.tappet.platform.win32.sdk.GuiConstants.HCBT_CREATEWND;
import static dev.tappet.platform.win32.sdk.GuiConstants.ILC_COLOR32;
import static dev.tappet.platform.win32.sdk.GuiConstants.ILC_MASK;
import static dev.tappet.platform.win32.sdk.GuiConstants.RDW_ALLCHILDREN;
import static dev.tappet.platform.win32.sdk.GuiConstants.RDW_ERASE;
import static dev.tappet.platform.win32.sdk.GuiConstants.RDW_INVALIDATE;
import static dev.tappet.platform.win32.sdk.GuiConstants.WH_CBT;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_NCDESTROY;
import static dev.tappet.platform.win32.sdk.GuiConstants.WS_POPUP;
import static dev.tappet.platform.win32.sdk.GuiDlls.COMCTL;
import static dev.tappet.platform.win32.sdk.GuiDlls.KERNEL;
import static dev.tappet.platform.win32.sdk.GuiDlls.USER;

import com.sun.jna.CallbackReference;
import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import com.sun.jna.WString;
import com.sun.jna.win32.StdCallLibrary;
import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.gui.GuiToolkit;
import dev.tappet.api.gui.GuiToolkitService;
import dev.tappet.api.gui.ImageListPeer;
import dev.tappet.api.gui.Size;
import dev.tappet.api.gui.WindowListener;
import dev.tappet.api.gui.WindowPeer;
import dev.tappet.platform.win32.screen.Dpi;
import dev.tappet.platform.win32.sdk.Struct;
import dev.tappet.platform.win32.window.ThreadMessages;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** One script's windows. Its thread owns them, and takes their messages whenever it waits or loops. */
public final class Win32Toolkit implements GuiToolkit, RunState {
    private static final int ALL_COMMON_CONTROLS = 0xFFFF;
    private static final int IDC_ARROW = 32_512;
    private static final int IDI_APPLICATION = 32_512;

    /** Offers it to the GUI functions. */
    @Component
    public static final class Service implements GuiToolkitService {
        @Override
        public GuiToolkit open(ScriptContext context) {
            return context.state(Win32Toolkit.class, () -> new Win32Toolkit(context));
        }
    }

    /** A window procedure, as JNA calls it. */
    public interface Procedure extends StdCallLibrary.StdCallCallback {
        long callback(long window, int message, long wParam, long lParam);
    }

    /** A hook procedure. */
    public interface Hook extends StdCallLibrary.StdCallCallback {
        long callback(int code, long wParam, long lParam);
    }

    private final ScriptContext context;
    private final Map<Long, NativeWindow> windows = new LinkedHashMap<>();
    private final Map<Long, NativeControl> controls = new HashMap<>();
    private final Set<Long> imageLists = new HashSet<>();
    private final Set<Long> toolTips = new HashSet<>();
    private final GdiObjects objects = new GdiObjects();
    // Windows calls these for as long as a window lasts, so they must stay reachable.
    private final Procedure procedure = this::receive;
    private final Hook hook = this::adopt;
    private @Nullable NativeWindow opening;
    private @Nullable Runnable stopScaling;
    private boolean calledScript;

    private Win32Toolkit(ScriptContext context) {
        this.context = context;
    }

    @Override
    public void require() {
        if (stopScaling == null) {
            stopScaling = Dpi.scaleWindows();
            COMCTL.initCommonControlsEx(new int[] {2 * Integer.BYTES, ALL_COMMON_CONTROLS});
            ThreadMessages.start(context).filterWith(new InputFilter(this));
        }
    }

    @Override
    public <T> T call(Supplier<T> work) {
        T result = work.get();
        if (calledScript) {
            calledScript = false;
            // A function for a message may have ended the script, which could not be thrown through Windows.
            context.thread().join(CompletableFuture.completedFuture(true));
        }
        return result;
    }

    @Override
    public @Nullable WindowPeer open(WindowPeer.Plan plan, WindowListener listener) {
        register(plan.className());
        NativeWindow window = new NativeWindow(this, plan, listener);
        // The class serves every script and every version of this plugin, so each window gets its procedure by itself.
        opening = window;
        long installed = USER.setWindowsHookExW(WH_CBT, hook, 0, KERNEL.getCurrentThreadId());
        boolean isMade = window.create();
        USER.unhookWindowsHookEx(installed);
        opening = null;
        return isMade ? window : null;
    }

    @Override
    public String classOf(long handle) {
        char[] name = new char[256];
        return new String(name, 0, handle == 0 ? 0 : USER.getClassNameW(handle, name, name.length));
    }

    @Override
    public long send(long handle, int message, Object wParam, Object lParam) {
        if (handle == 0) {
            return 0;
        }
        long answer = Parameters.send(context, handle, message, wParam, lParam);
        NativeControl control = message == WM_SETTEXT ? controls.get(handle) : null;
        if (control != null && control.isSeeThrough()) {
            control.repaintWithBackground();
        }
        return answer;
    }

    @Override
    public boolean post(long handle, int message, long wParam, long lParam) {
        return USER.postMessageW(handle, message, wParam, lParam);
    }

    @Override
    public int idOf(long handle) {
        return USER.getDlgCtrlID(handle);
    }

    @Override
    public long focused() {
        return USER.getFocus();
    }

    @Override
    public void focus(long handle) {
        NativeWindow top = windows.get(USER.getAncestor(handle, GA_ROOT));
        if (top != null) {
            top.noteFocus(handle);
        }
        USER.setFocus(handle);
    }

    @Override
    public boolean repaint(long handle) {
        return handle != 0 && USER.redrawWindow(handle, null, 0, RDW_INVALIDATE | RDW_ERASE | RDW_ALLCHILDREN);
    }

    @Override
    public long createToolTips(long owner, int style) {
        long handle = USER.createWindowExW(
                WS_EX_TOPMOST,
                new WString("tooltips_class32"),
                new WString(""),
                style | WS_POPUP,
                0,
                0,
                0,
                0,
                owner,
                0,
                0,
                0);
        toolTips.add(handle);
        return handle;
    }

    @Override
    public @Nullable ImageListPeer createImageList(int width, int height) {
        long handle = COMCTL.imageListCreate(width, height, ILC_COLOR32 | ILC_MASK, 4, 4);
        imageLists.add(handle);
        return findImageList(handle);
    }

    /** Windows checks an address itself, but not a number that is too small to be one. */
    @Override
    public @Nullable ImageListPeer findImageList(long handle) {
        int[] width = {0};
        int[] height = {0};
        return handle > 0xFFFF && COMCTL.imageListGetIconSize(handle, width, height)
                ? new NativeImageList(handle, new Size(width[0], height[0]), imageLists::remove)
                : null;
    }

    /** Whoever holds it goes on using it. */
    @Override
    public boolean inUse() {
        return true;
    }

    @Override
    public void close() {
        toolTips.forEach(USER::destroyWindow);
        List.copyOf(windows.values()).forEach(NativeWindow::destroy);
        imageLists.stream()
                .flatMap(handle -> Stream.ofNullable(findImageList(handle)))
                .toList()
                .forEach(ImageListPeer::destroy);
        objects.close();
        if (stopScaling != null) {
            stopScaling.run();
        }
    }

    /** Goes from a window procedure into the script or the code that serves it, which may throw. */
    <T> T inScript(Supplier<T> work, T unanswered) {
        calledScript = true;
        return context.thread().call(work, unanswered);
    }

    /** Leaves the mouse's and the keys' messages queued, unless the work waits. */
    <T> T withoutInput(Supplier<T> work) {
        ThreadMessages messages = ThreadMessages.start(context);
        boolean wasHeld = messages.holdInput(true);
        try {
            return work.get();
        } finally {
            messages.holdInput(wasHeld);
        }
    }

    Set<Long> imageLists() {
        return imageLists;
    }

    GdiObjects objects() {
        return objects;
    }

    Map<Long, NativeControl> controls() {
        return controls;
    }

    Collection<NativeWindow> windows() {
        return windows.values();
    }

    /** The script's window that a handle is, or lies nearest within. */
    @Nullable
    NativeWindow windowAround(long handle) {
        for (long at = handle; at != 0; at = USER.getAncestor(at, GA_PARENT)) {
            if (windows.containsKey(at)) {
                return windows.get(at);
            }
        }
        return null;
    }

    /** Puts the one procedure of this toolkit before a window's own, and returns that. */
    long subclass(long handle) {
        return USER.setWindowLongPtrW(
                handle, GWLP_WNDPROC, Pointer.nativeValue(CallbackReference.getFunctionPointer(procedure)));
    }

    private long adopt(int code, long handle, long details) {
        NativeWindow window = opening;
        if (code == HCBT_CREATEWND && window != null) {
            opening = null;
            window.setHandle(handle);
            windows.put(handle, window);
            subclass(handle);
        }
        return USER.callNextHookEx(0, code, handle, details);
    }

    private long receive(long handle, int message, long wParam, long lParam) {
        NativeWindow window = windows.get(handle);
        NativeControl control = controls.get(handle);
        long answer = window != null
                ? window.receive(message, wParam, lParam)
                : control != null
                        ? control.receive(message, wParam, lParam)
                        : USER.defWindowProcW(handle, message, wParam, lParam);
        if (message == WM_NCDESTROY) {
            windows.remove(handle);
        }
        return answer;
    }

    /** It fails harmlessly if the class is there already. */
    private static void register(String className) {
        long module = KERNEL.getModuleHandleW(null);
        long ownIcon = USER.loadIconW(module, 1);
        try (Memory name = Parameters.wide(className)) {
            USER.registerClassExW(Struct.WNDCLASSEXW
                    .create()
                    .set("cbSize", Struct.WNDCLASSEXW.size())
                    .set("style", CS_VREDRAW | CS_HREDRAW | CS_DBLCLKS | CS_OWNDC)
                    .set(
                            "lpfnWndProc",
                            KERNEL.getProcAddress(KERNEL.getModuleHandleW(new WString("user32")), "DefWindowProcW"))
                    .set("hInstance", module)
                    .set("hIcon", ownIcon != 0 ? ownIcon : USER.loadIconW(0, IDI_APPLICATION))
                    .set("hCursor", USER.loadCursorW(0, IDC_ARROW))
                    .set("hbrBackground", COLOR_BTNFACE + 1)
                    .set("lpszClassName", Pointer.nativeValue(name))
                    .bytes());
        }
    }
}
