package dev.tappet.plugin.gui.api;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.Area;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The service through which a plugin adds controls of its own. They get an id and a handle, and the {@code GUICtrl} and
 * {@code Control} functions work on them. Call it on the script's thread; it calls back on Swing's.
 */
@ProviderType
public interface Forms {
    /**
     * Adds a control to the script's current window.
     *
     * @param place in the window, read as {@code GUICtrlCreateButton} reads it; a size of -1 means the preferred one
     * @param factory is given what to run when the user operates the control, which tells the script
     * @return the control's id, or 0 if the script has no window
     */
    int add(ScriptContext context, Area place, Function<Runnable, CustomControl> factory);

    /** Works on a control. Empty unless {@code id}, or -1 for the last one created, is a control of that type. */
    <T extends CustomControl, R> Optional<R> with(ScriptContext context, int id, Class<T> type, Function<T, R> action);

    /**
     * On Swing's thread, for a control that needs the script's answer: has the script do some work, and waits for it.
     * Swing goes on handling events meanwhile, so that other scripts' windows stay alive however long that takes.
     *
     * @param unanswered the result if the script has ended, or is so slow that the wait holds up another script
     */
    default <T> T ask(ScriptContext context, Supplier<T> work, T unanswered) {
        return context.thread().call(work, unanswered);
    }
}
