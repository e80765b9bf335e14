package dev.tappet.platform.win32.window;

import static com.sun.jna.platform.win32.WinError.ERROR_ACCESS_DENIED;
import static com.sun.jna.platform.win32.WinError.ERROR_SUCCESS;
import static com.sun.jna.platform.win32.WinError.ERROR_TIMEOUT;
import static com.sun.jna.platform.win32.WinUser.SMTO_ABORTIFHUNG;
import static com.sun.jna.platform.win32.WinUser.SWP_NOACTIVATE;
import static com.sun.jna.platform.win32.WinUser.SWP_NOZORDER;
import static dev.tappet.platform.win32.sdk.Constants.WM_GETTEXT;
import static dev.tappet.platform.win32.sdk.Constants.WM_GETTEXTLENGTH;
import static dev.tappet.platform.win32.sdk.Constants.WM_NULL;
import static dev.tappet.platform.win32.sdk.Constants.WM_SETTEXT;
import static dev.tappet.platform.win32.sdk.GuiConstants.GA_ROOT;
import static dev.tappet.platform.win32.sdk.GuiConstants.SWP_NOMOVE;
import static dev.tappet.platform.win32.sdk.GuiConstants.SWP_NOSIZE;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.User32;
import com.sun.jna.platform.win32.WinDef.DWORD;
import com.sun.jna.platform.win32.WinDef.HWND;
import com.sun.jna.platform.win32.WinDef.RECT;
import com.sun.jna.platform.win32.WinUser.GUITHREADINFO;
import com.sun.jna.platform.win32.WinUser.WINDOWINFO;
import com.sun.jna.platform.win32.WinUser.WNDENUMPROC;
import com.sun.jna.ptr.IntByReference;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.desktop.VanishedException;
import dev.tappet.platform.win32.screen.Dpi;
import dev.tappet.platform.win32.sdk.Dlls;
import dev.tappet.platform.win32.sdk.Failures;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A window or a control. No method waits without limit for its program, and each throws if it has gone. */
public record Handle(long value) {
    private static final int PATIENCE_MILLISECONDS = 5000;

    /** Searches read the text of every control, and must not crawl because one program is busy. */
    private static final int TEXT_PATIENCE_MILLISECONDS = 250;

    private static final int LONGEST_CLASS = 256;
    private static final int LONGEST_TITLE = 1024;

    /** While it is open, this thread shares the focus and the state of the keys with a window's. */
    public interface Attachment extends AutoCloseable {
        /** Windows refuses to share with some threads, such as that of a console. */
        boolean isShared();

        @Override
        void close();
    }

    public static Optional<Handle> of(@Nullable HWND window) {
        return Optional.ofNullable(window).map(found -> new Handle(Pointer.nativeValue(found.getPointer())));
    }

    /** The top-level windows from front to back, or all that lie within {@code parent}, each before its own. */
    public static List<Handle> within(@Nullable Handle parent) {
        List<Handle> found = new ArrayList<>();
        WNDENUMPROC collector = (window, unused) -> found.add(of(window).orElseThrow());
        try {
            if (parent == null) {
                User32.INSTANCE.EnumWindows(collector, null);
            } else {
                User32.INSTANCE.EnumChildWindows(parent.hwnd(), collector, null);
            }
        } finally {
            // JNA would otherwise be free to collect the callback during the call.
            Reference.reachabilityFence(collector);
        }
        return found;
    }

    public HWND hwnd() {
        return new HWND(new Pointer(value));
    }

    public boolean exists() {
        return User32.INSTANCE.IsWindow(hwnd());
    }

    /** Throws unless the call just made on this window succeeded. */
    public void require(boolean succeeded, String action) {
        if (!succeeded) {
            int code = Native.getLastError();
            if (!exists()) {
                throw new VanishedException();
            }
            throw new RefusedException("cannot " + action + ": "
                    + switch (code) {
                        case ERROR_SUCCESS, ERROR_TIMEOUT -> "its program does not answer";
                        case ERROR_ACCESS_DENIED ->
                            "its program has more rights than the script, which must be run as an administrator";
                        default -> Failures.describe(code);
                    });
        }
    }

    /** For what is about to wait for the window's thread, and cannot be given a time limit. */
    public Handle awake() {
        send(WM_NULL, 0, 0);
        return this;
    }

    /** Empty once it has gone. */
    public String className() {
        char[] name = new char[LONGEST_CLASS + 1];
        return new String(name, 0, User32.INSTANCE.GetClassName(hwnd(), name, name.length));
    }

    /** The text that Windows keeps for it, which takes no answer from its program. Empty once it has gone. */
    public String title() {
        char[] title = new char[LONGEST_TITLE];
        return new String(title, 0, Dlls.User.DLL.internalGetWindowText(hwnd(), title, title.length));
    }

    /** The text that its program gives, or its title if that takes too long. */
    public String text() {
        long[] length = {0};
        if (Dlls.User.DLL.sendMessageTimeoutW(
                        hwnd(), WM_GETTEXTLENGTH, 0, 0, SMTO_ABORTIFHUNG, TEXT_PATIENCE_MILLISECONDS, length)
                == 0) {
            require(exists(), "read a control");
            return title();
        }
        char[] text = new char[Math.max(0, (int) length[0]) + 1];
        send(WM_GETTEXT, text.length, text);
        return Native.toString(text);
    }

    public void setText(String text) {
        int result = (int) send(WM_SETTEXT, 0, text);
        // Many a window takes the text and still answers 0, so that is believed only of Windows's own edit control.
        if (result < 0 || (result == 0 && className().equalsIgnoreCase("Edit"))) {
            throw new RefusedException("the control has no field for the text, or no room for it");
        }
    }

    public long send(int message, long word, long number) {
        long[] result = {0};
        Native.setLastError(ERROR_SUCCESS);
        require(
                Dlls.User.DLL.sendMessageTimeoutW(
                                hwnd(), message, word, number, SMTO_ABORTIFHUNG, PATIENCE_MILLISECONDS, result)
                        != 0,
                "reach a window");
        return result[0];
    }

    /** Only for messages whose text Windows itself carries between processes: those below {@code WM_USER}. */
    public long send(int message, long word, char[] text) {
        long[] result = {0};
        Native.setLastError(ERROR_SUCCESS);
        require(
                Dlls.User.DLL.sendMessageTimeoutW(
                                hwnd(), message, word, text, SMTO_ABORTIFHUNG, PATIENCE_MILLISECONDS, result)
                        != 0,
                "reach a window");
        return result[0];
    }

    public long send(int message, long word, String text) {
        return send(message, word, (text + '\0').toCharArray());
    }

    /** Does not wait, so it suits whatever may open a dialog. */
    public void post(int message, long word, long number) {
        require(Dlls.User.DLL.postMessageW(hwnd(), message, word, number), "reach a window");
    }

    /** In the desktop's pixels. In a script's own window, all but the window's corner is in the script's units. */
    public WINDOWINFO info() {
        if (!isScripts()) {
            return Dpi.physically(this::query);
        }
        Handle root = ancestor(GA_ROOT);
        RECT scaled = root.query().rcWindow;
        RECT real = Dpi.physically(root::query).rcWindow;
        WINDOWINFO info = query();
        for (RECT part : List.of(info.rcWindow, info.rcClient)) {
            part.left += real.left - scaled.left;
            part.right += real.left - scaled.left;
            part.top += real.top - scaled.top;
            part.bottom += real.top - scaled.top;
        }
        return info;
    }

    /** Its own thread's focus and caret. */
    public GUITHREADINFO threadInfo() {
        GUITHREADINFO info = new GUITHREADINFO();
        require(User32.INSTANCE.GetGUIThreadInfo(thread(), info), "examine a window");
        return info;
    }

    /** With {@code GA_PARENT} or {@code GA_ROOT}. */
    public Handle ancestor(int which) {
        return of(User32.INSTANCE.GetAncestor(hwnd(), which)).orElseThrow(VanishedException::new);
    }

    public int thread() {
        int thread = User32.INSTANCE.GetWindowThreadProcessId(hwnd(), null);
        require(thread != 0, "examine a window");
        return thread;
    }

    public long processId() {
        IntByReference pid = new IntByReference();
        require(User32.INSTANCE.GetWindowThreadProcessId(hwnd(), pid) != 0, "examine a window");
        return Integer.toUnsignedLong(pid.getValue());
    }

    /** Moves it to a place on the desktop or, for a control, within its parent. */
    public void move(Area place) {
        if (isScripts() && !ancestor(GA_ROOT).equals(this)) {
            place(place, 0);
        } else if (isScripts()) {
            Dpi.physically(() -> place(place, SWP_NOSIZE));
            place(place, SWP_NOMOVE);
        } else {
            Dpi.physically(() -> place(place, 0));
        }
    }

    private boolean place(Area place, int flags) {
        require(
                User32.INSTANCE.SetWindowPos(
                        awake().hwnd(),
                        null,
                        place.x(),
                        place.y(),
                        place.width(),
                        place.height(),
                        flags | SWP_NOZORDER | SWP_NOACTIVATE),
                "move a window");
        return true;
    }

    private WINDOWINFO query() {
        WINDOWINFO info = new WINDOWINFO();
        require(User32.INSTANCE.GetWindowInfo(hwnd(), info), "examine a window");
        return info;
    }

    /** Whether the script's thread made it, and so has it scaled. */
    private boolean isScripts() {
        return thread() == Kernel32.INSTANCE.GetCurrentThreadId();
    }

    public void show(int command) {
        User32.INSTANCE.ShowWindow(awake().hwnd(), command);
    }

    public void enable(boolean enabled) {
        Dlls.User.DLL.enableWindow(awake().hwnd(), enabled);
    }

    public Attachment attach() {
        DWORD own = new DWORD(Kernel32.INSTANCE.GetCurrentThreadId());
        DWORD other = new DWORD(awake().thread());
        boolean attached = User32.INSTANCE.AttachThreadInput(own, other, true);
        return new Attachment() {
            @Override
            public boolean isShared() {
                return attached || own.equals(other);
            }

            @Override
            public void close() {
                if (attached) {
                    User32.INSTANCE.AttachThreadInput(own, other, false);
                }
            }
        };
    }
}
