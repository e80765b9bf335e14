package dev.tappet.api.gui;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Buffer;
import java.awt.Font;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** The service by which the functions of Windows's DLLs reach a script's own Swing windows. It is for the script's thread. */
@ProviderType
public interface OwnWindowService {
    /**
     * A message for the window of another script, which runs in a process, or with a window of 0 for those of all.
     *
     * @param milliseconds how long to wait for the answer: 0 for not at all, and a negative number for no limit
     */
    record Errand(long process, long window, int message, long wParam, Buffer lParam, long milliseconds) {}

    /** Gives the answer, or nothing if no script takes that message there. They take {@code WM_COPYDATA}, and all from {@code WM_USER} on. */
    OptionalLong sendToScript(ScriptContext context, Errand errand);

    /** The script's window or control with a handle, or {@code null}. */
    @Nullable
    OwnWindow find(ScriptContext context, long handle);

    /** The handle of the script's control that has the keyboard, or 0. */
    long focused(ScriptContext context);

    /** Adds a control of a standard class to one of the script's windows, and returns its handle or 0. */
    long create(ScriptContext context, long window, ControlPeer.Plan plan);

    /** The font that a control would have for this. It also readies Java2D, so call it before the first drawing. */
    Font fontOf(ScriptContext context, @Nullable Lettering lettering);
}
