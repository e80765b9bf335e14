package dev.tappet.api.thread;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The way into a script from other threads. Script code never runs on two threads at once.
 *
 * <p>A script answers a call at its next loop turn or function call, and in any wait. One call interrupts another only
 * where that one waits. {@code @error} and {@code @extended} are kept across a call. If its work throws, as after
 * {@code Exit} or a fatal error, the caller gets no answer and the script ends as if it had thrown that itself.
 */
@ProviderType
public interface ScriptThread {
    /**
     * From any thread: has the script do some work, and does not wait for it.
     *
     * @return the answer, which is cancelled if there will be none. Cancel it to withdraw work that has not begun.
     */
    <T> CompletableFuture<T> submit(Supplier<T> work);

    /**
     * From any thread: has the script do some work, and waits however long that takes. On the script's own thread it is
     * done at once. It never throws, so native code may be beneath it.
     *
     * @param unanswered the result if the script has ended, or ends in this call
     */
    <T> T call(Supplier<T> work, T unanswered);

    /**
     * Waits for another thread's result, even if the script is told to stop. The script answers calls meanwhile, but runs
     * no Adlib function or posted handler. Any thread that is not the script's just waits.
     *
     * @throws java.util.concurrent.CompletionException as {@link CompletableFuture#join} does
     */
    <T> T join(CompletableFuture<T> result);

    /**
     * On the script's thread: as {@link #join}, for a long wait such as a dialog or a pause, which a stop ends.
     *
     * @param timeoutMilliseconds how long to wait, or a negative number for no limit
     * @return whether it was done in time
     */
    boolean await(CompletableFuture<?> done, long timeoutMilliseconds);

    /**
     * On the script's thread: runs foreign code that may call back, or wait for a thread that does. If that takes more
     * than a moment, a spare thread answers calls in the script's place. So {@code foreign} must touch the script only
     * through {@link #call}.
     */
    void runForeign(Runnable foreign);

    /** On the script's thread, for a platform: makes every wait of the script go through {@code pump}. */
    void waitWith(MessagePump pump);
}
