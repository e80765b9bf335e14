package dev.tappet.api.handle;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Pointer;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The service that keeps what a script holds by a handle. Any plugin that knows the type can find it there. A handle
 * belongs to one run, and these methods are for that run's thread.
 *
 * <p>A bad handle is no exception. A function that finds nothing returns what AutoIt's would, usually 0.
 */
@ProviderType
public interface Handles {
    /**
     * Keeps something until its handle is closed or the run ends. If it is {@link AutoCloseable} it is then closed.
     *
     * @param maker any class of the plugin that made it. The run stays on that version while the handle is open.
     * @return {@link Pointer#NULL}, after a warning, if the run holds too much already
     */
    Pointer open(ScriptContext context, Object resource, Class<?> maker);

    /**
     * What a handle stands for, or {@code null} if it is closed, is another run's, or stands for another type. A script
     * may give it as a pointer, a number or the text of either.
     */
    <T> @Nullable T find(ScriptContext context, Object handle, Class<T> type);

    /** Closes a handle if {@link #find} finds it, and tells whether it did. */
    boolean close(ScriptContext context, Object handle, Class<?> type);
}
