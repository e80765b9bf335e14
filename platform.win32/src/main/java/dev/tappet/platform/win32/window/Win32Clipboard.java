package dev.tappet.platform.win32.window;

import static com.sun.jna.platform.win32.WinUser.CF_HDROP;
import static com.sun.jna.platform.win32.WinUser.CF_UNICODETEXT;
import static dev.tappet.platform.win32.sdk.Constants.GMEM_MOVEABLE;
import static dev.tappet.platform.win32.sdk.Constants.HWND_MESSAGE;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.User32;
import com.sun.jna.platform.win32.WinDef.HWND;
import dev.tappet.api.desktop.Clipboard;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.platform.win32.sdk.Dlls;
import dev.tappet.platform.win32.sdk.Failures;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The clipboard. */
public final class Win32Clipboard implements Clipboard {
    private static final int TRIES = 50;
    private static final long PAUSE_NANOSECONDS = 20_000_000;
    private static final int LONGEST_PATH = 32_767;

    @Override
    public boolean isEmpty() {
        return Dlls.User.DLL.countClipboardFormats() == 0;
    }

    @Override
    public Optional<String> text() {
        return opened(() -> Optional.ofNullable(Dlls.User.DLL.getClipboardData(CF_UNICODETEXT))
                .flatMap(Win32Clipboard::textIn)
                .or(() -> Optional.ofNullable(Dlls.User.DLL.getClipboardData(CF_HDROP))
                        .map(Win32Clipboard::filesIn)));
    }

    @Override
    public void setText(String text) {
        // The copy is made first, so that a lack of memory does not lose what is there.
        Pointer memory = text.isEmpty() ? null : copyOf(text);
        boolean taken = false;
        try {
            taken = opened(() -> {
                if (!Dlls.User.DLL.emptyClipboard()
                        || (memory != null && Dlls.User.DLL.setClipboardData(CF_UNICODETEXT, memory) == null)) {
                    throw Failures.refusal("write to the clipboard");
                }
                return true;
            });
        } finally {
            if (memory != null && !taken) {
                Kernel32.INSTANCE.GlobalFree(memory);
            }
        }
    }

    @Override
    public void close() {}

    /** Writing needs a window to own the clipboard. It is destroyed at once, since nothing would answer its messages. */
    private static <T> T opened(Supplier<T> work) {
        HWND owner = User32.INSTANCE.CreateWindowEx(
                0, "STATIC", null, 0, 0, 0, 0, 0, new Handle(HWND_MESSAGE).hwnd(), null, null, null);
        // Without an owner the clipboard could be emptied, but not filled again.
        if (owner == null) {
            throw Failures.refusal("reach the clipboard");
        }
        try {
            for (int tries = 1; !Dlls.User.DLL.openClipboard(owner); tries++) {
                if (tries == TRIES) {
                    throw new RefusedException("another program keeps the clipboard open");
                }
                LockSupport.parkNanos(PAUSE_NANOSECONDS);
            }
            try {
                return work.get();
            } finally {
                Dlls.User.DLL.closeClipboard();
            }
        } finally {
            User32.INSTANCE.DestroyWindow(owner);
        }
    }

    private static Pointer copyOf(String text) {
        char[] units = (text + '\0').toCharArray();
        Pointer memory = Dlls.Kernel.DLL.globalAlloc(GMEM_MOVEABLE, (long) units.length * Character.BYTES);
        if (memory == null) {
            throw Failures.refusal("make room on the clipboard");
        }
        Pointer start = Dlls.Kernel.DLL.globalLock(memory);
        if (start == null) {
            RefusedException refusal = Failures.refusal("make room on the clipboard");
            Kernel32.INSTANCE.GlobalFree(memory);
            throw refusal;
        }
        start.write(0, units, 0, units.length);
        Dlls.Kernel.DLL.globalUnlock(memory);
        return memory;
    }

    /** The program that copied it may have left out the terminator. */
    private static Optional<String> textIn(Pointer memory) {
        return Optional.ofNullable(Dlls.Kernel.DLL.globalLock(memory)).map(start -> {
            try {
                return Native.toString(
                        start.getCharArray(0, (int) (Dlls.Kernel.DLL.globalSize(memory) / Character.BYTES)));
            } finally {
                Dlls.Kernel.DLL.globalUnlock(memory);
            }
        });
    }

    private static String filesIn(Pointer drop) {
        char[] path = new char[LONGEST_PATH + 1];
        return IntStream.range(0, Dlls.Shell.DLL.dragQueryFileW(drop, -1, path, 0))
                .mapToObj(index -> new String(path, 0, Dlls.Shell.DLL.dragQueryFileW(drop, index, path, path.length)))
                .collect(Collectors.joining("\n"));
    }
}
