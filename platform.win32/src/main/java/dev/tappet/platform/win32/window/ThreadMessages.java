package dev.tappet.platform.win32.window;

import static dev.tappet.platform.win32.sdk.Constants.MWMO_INPUTAVAILABLE;
import static dev.tappet.platform.win32.sdk.Constants.PM_REMOVE;
import static dev.tappet.platform.win32.sdk.Constants.QS_ALLINPUT;
import static dev.tappet.platform.win32.sdk.GuiConstants.QS_HOTKEY;
import static dev.tappet.platform.win32.sdk.GuiConstants.QS_PAINT;
import static dev.tappet.platform.win32.sdk.GuiConstants.QS_POSTMESSAGE;
import static dev.tappet.platform.win32.sdk.GuiConstants.QS_SENDMESSAGE;
import static dev.tappet.platform.win32.sdk.GuiConstants.QS_TIMER;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.WinNT.HANDLE;
import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.thread.MessagePump;
import dev.tappet.api.thread.MessagePumpService;
import dev.tappet.platform.win32.sdk.Dlls;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.osgi.service.component.annotations.Component;

/** The message queue of a script's thread. It is emptied as messages come while the script waits, and else on a tick. */
public final class ThreadMessages implements MessagePump, RunState {
    private static final long TICK_MILLISECONDS = 50;
    private static final int MESSAGES_AT_ONCE = 1000;
    private static final int MSG_SIZE = 48;
    private static final int WHILE_HELD = QS_POSTMESSAGE | QS_TIMER | QS_PAINT | QS_SENDMESSAGE | QS_HOTKEY;

    private final ScriptContext context;
    private final HANDLE woken = Kernel32.INSTANCE.CreateEvent(null, false, false, null);
    private final long[] handles = {Pointer.nativeValue(woken.getPointer())};
    private Predicate<Pointer> filter = message -> false;
    private boolean holdsInput;
    private boolean closed;

    /** Offers it to plugins that make windows on a script's thread. */
    @Component
    public static final class Service implements MessagePumpService {
        @Override
        public void pumpMessages(ScriptContext context) {
            start(context);
        }
    }

    private ThreadMessages(ScriptContext context) {
        this.context = context;
        context.thread().waitWith(this);
        scheduleTick();
    }

    public static ThreadMessages start(ScriptContext context) {
        return context.state(ThreadMessages.class, () -> new ThreadMessages(context));
    }

    /** Names what sees each {@code MSG} first, and says whether it has dealt with it. */
    public void filterWith(Predicate<Pointer> newFilter) {
        filter = newFilter;
    }

    @Override
    public void await(long nanoseconds) {
        int milliseconds = (int) Math.min(Integer.MAX_VALUE, (nanoseconds - 1) / 1_000_000 + 1);
        Dlls.User.DLL.msgWaitForMultipleObjectsEx(
                1, handles, milliseconds, holdsInput ? WHILE_HELD : QS_ALLINPUT, MWMO_INPUTAVAILABLE);
        dispatch();
    }

    @Override
    public boolean holdInput(boolean held) {
        boolean before = holdsInput;
        holdsInput = held;
        return before;
    }

    @Override
    public synchronized void wake() {
        if (!closed) {
            Kernel32.INSTANCE.SetEvent(woken);
        }
    }

    /** Nothing tells whether the thread still has a window. */
    @Override
    public boolean inUse() {
        return true;
    }

    @Override
    public synchronized void close() {
        closed = true;
        Kernel32.INSTANCE.CloseHandle(woken);
    }

    private void scheduleTick() {
        CompletableFuture.delayedExecutor(TICK_MILLISECONDS, TimeUnit.MILLISECONDS, context::post)
                .execute(() -> {
                    scheduleTick();
                    dispatch();
                });
    }

    /** A window procedure may wait, and so come here again. */
    private void dispatch() {
        int flags = PM_REMOVE | (holdsInput ? WHILE_HELD << Short.SIZE : 0);
        context.thread().runForeign(() -> {
            try (Memory message = new Memory(MSG_SIZE)) {
                for (int i = 0; i < MESSAGES_AT_ONCE && Dlls.User.DLL.peekMessageW(message, 0, 0, 0, flags); i++) {
                    if (!filter.test(message)) {
                        Dlls.User.DLL.translateMessage(message);
                        Dlls.User.DLL.dispatchMessageW(message);
                    }
                }
            }
        });
    }
}
