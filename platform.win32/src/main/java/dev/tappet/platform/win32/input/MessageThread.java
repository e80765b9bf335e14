package dev.tappet.platform.win32.input;

import static com.sun.jna.platform.win32.WinUser.WM_HOTKEY;
import static com.sun.jna.platform.win32.WinUser.WM_QUIT;
import static com.sun.jna.platform.win32.WinUser.WM_USER;
import static dev.tappet.platform.win32.sdk.Constants.PM_NOREMOVE;

import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.User32;
import com.sun.jna.platform.win32.WinUser.MSG;
import dev.tappet.platform.win32.sdk.Failures;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A thread with a message loop. Hotkeys and hooks belong to the thread that made them, and end with it. */
final class MessageThread implements AutoCloseable {
    private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
    private final int id;

    /** {@code onHotkey} gets the id that a hotkey was registered with. */
    MessageThread(Consumer<Integer> onHotkey) {
        CompletableFuture<Integer> started = new CompletableFuture<>();
        Thread thread = new Thread(() -> loop(started, onHotkey), "tappet-input-listener");
        thread.setDaemon(true);
        thread.start();
        this.id = started.join();
    }

    /** Runs work on the thread, and waits for it. */
    <T> T call(Supplier<T> work) {
        CompletableFuture<T> result = CompletableFuture.supplyAsync(work, tasks::add);
        if (User32.INSTANCE.PostThreadMessage(id, WM_USER, null, null) == 0) {
            throw Failures.refusal("listen to the keyboard");
        }
        try {
            return result.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    @Override
    public void close() {
        User32.INSTANCE.PostThreadMessage(id, WM_QUIT, null, null);
    }

    private void loop(CompletableFuture<Integer> started, Consumer<Integer> onHotkey) {
        MSG message = new MSG();
        // Until a thread has asked for a message it has no queue, and none can be posted to it.
        User32.INSTANCE.PeekMessage(message, null, 0, 0, PM_NOREMOVE);
        started.complete(Kernel32.INSTANCE.GetCurrentThreadId());
        while (User32.INSTANCE.GetMessage(message, null, 0, 0) > 0) {
            if (message.message == WM_HOTKEY) {
                onHotkey.accept(message.wParam.intValue());
            }
            for (Runnable task = tasks.poll(); task != null; task = tasks.poll()) {
                task.run();
            }
        }
    }
}
