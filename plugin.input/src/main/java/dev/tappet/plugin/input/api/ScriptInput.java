package dev.tappet.plugin.input.api;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.Keyboard;
import dev.tappet.api.desktop.Mouse;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** A script's own keyboard and mouse: they follow its options and its emergency stop key, and let go when it ends. */
@ProviderType
public interface ScriptInput {
    /** Types as {@code Send} does, but past the script's own hotkeys and into whichever window is active. */
    void type(ScriptContext context, Object keys, boolean raw);

    /** Types with the script's delays on another keyboard, such as a control's own. */
    void type(ScriptContext context, Object keys, boolean raw, Keyboard keyboard);

    /** Names what {@code Send} does before each key from now on, or with {@code null} nothing. */
    default void beforeEachKey(ScriptContext context, @Nullable Runnable action) {
        throw new UnsupportedOperationException("this provider cannot act before each key");
    }

    Mouse mouse(ScriptContext context);

    /** Clicks where the pointer is, with the script's delays. */
    void click(ScriptContext context, Mouse.Button button, int clicks);
}
