package dev.tappet.platform.win32.dialog;

import static dev.tappet.platform.win32.sdk.Constants.WM_COMMAND;
import static dev.tappet.platform.win32.sdk.Constants.WM_NULL;
import static dev.tappet.platform.win32.sdk.DialogConstants.IDCANCEL;
import static dev.tappet.platform.win32.sdk.GuiDlls.KERNEL;
import static dev.tappet.platform.win32.sdk.GuiDlls.USER;

import com.sun.jna.WString;
import com.sun.jna.win32.StdCallLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.gui.DialogService.Setting;
import dev.tappet.platform.win32.com.ComScope;
import dev.tappet.platform.win32.screen.Dpi;
import dev.tappet.platform.win32.sdk.DialogDlls;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;

/** A dialog that takes the thread's messages itself. A timer closes it when its time is up, or the script is to end. */
final class Modal {
    private static final int TICK_MILLISECONDS = 50;
    private static final WString DIALOG_CLASS = new WString("#32770");

    /** A timer's procedure. */
    public interface Tick extends StdCallLibrary.StdCallCallback {
        void callback(long window, int message, long id, int time);
    }

    private final Setting setting;
    private final LongConsumer close;
    private final List<Long> before = dialogs();
    private final long started = System.nanoTime();
    private long dialog;
    private boolean timedOut;

    /** {@code close} gets the dialog's handle. */
    Modal(Setting setting, LongConsumer close) {
        this.setting = setting;
        this.close = close;
    }

    /** For a dialog that has a button to cancel. */
    Modal(Setting setting) {
        this(setting, dialog -> USER.postMessageW(dialog, WM_COMMAND, IDCANCEL, 0));
    }

    /** A handle that is no window would keep the dialog from opening. */
    long owner() {
        return USER.isWindow(setting.owner()) ? setting.owner() : 0;
    }

    long run(LongSupplier show) {
        setting.context().flush();
        Tick tick = (window, message, id, time) -> tick();
        long timer = DialogDlls.User.DLL.setTimer(0, 0, TICK_MILLISECONDS, tick);
        Runnable stopScaling = Dpi.scaleWindows();
        ComScope scope = ComScope.enter();
        try (scope) {
            long[] result = {0};
            setting.context().thread().runForeign(() -> result[0] = show.getAsLong());
            return result[0];
        } finally {
            stopScaling.run();
            DialogDlls.User.DLL.killTimer(0, timer);
            Reference.reachabilityFence(tick);
        }
    }

    long runTimed(LongSupplier show) throws TimeoutException {
        long result = run(show);
        if (timedOut) {
            throw new TimeoutException();
        }
        return result;
    }

    private void tick() {
        if (!USER.isWindow(dialog)) {
            // A later one, which a callback has opened, lies before it.
            dialog = dialogs().stream().filter(each -> !before.contains(each)).reduce(0L, (first, second) -> second);
        }
        ScriptContext context = setting.context();
        boolean goesOn = context.thread()
                .call(
                        () -> {
                            context.checkStopped();
                            return true;
                        },
                        false);
        double timeout = setting.timeoutSeconds();
        timedOut = timeout > 0 && System.nanoTime() - started >= timeout * TimeUnit.SECONDS.toNanos(1);
        if (dialog != 0 && (timedOut || !goesOn)) {
            close.accept(dialog);
            // The dialog looks whether it has ended only after a message.
            USER.postMessageW(dialog, WM_NULL, 0, 0);
        }
    }

    /** Those of this thread, from the front. */
    private static List<Long> dialogs() {
        List<Long> found = new ArrayList<>();
        for (long at = next(0); at != 0; at = next(at)) {
            if (USER.getWindowThreadProcessId(at, new int[1]) == KERNEL.getCurrentThreadId()) {
                found.add(at);
            }
        }
        return found;
    }

    private static long next(long after) {
        return DialogDlls.User.DLL.findWindowExW(0, after, DIALOG_CLASS, null);
    }
}
