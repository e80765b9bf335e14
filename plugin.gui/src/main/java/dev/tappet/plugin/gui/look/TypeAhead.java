package dev.tappet.plugin.gui.look;

import java.awt.EventQueue;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Holds back the keys that follow a Tab until the focus has moved. AWT does so only for keys with a later time than the
 * Tab's, and {@code Send} types several within one millisecond.
 */
public final class TypeAhead implements KeyEventDispatcher {
    private final Deque<KeyEvent> held = new ArrayDeque<>();
    private boolean waiting;
    private @Nullable KeyEvent released;

    private TypeAhead() {}

    /** Starts to watch the keys of all windows, and returns what ends that. */
    public static Runnable install() {
        TypeAhead watcher = new TypeAhead();
        KeyboardFocusManager manager = KeyboardFocusManager.getCurrentKeyboardFocusManager();
        manager.addKeyEventDispatcher(watcher);
        return () -> manager.removeKeyEventDispatcher(watcher);
    }

    @Override
    public boolean dispatchKeyEvent(KeyEvent event) {
        if (!event.equals(released) && (waiting || !held.isEmpty())) {
            held.add(event);
            return true;
        }
        if (event.getID() == KeyEvent.KEY_PRESSED && event.getKeyCode() == KeyEvent.VK_TAB) {
            waiting = true;
            // The Tab has yet to queue its focus events, so only the second turn comes after them.
            EventQueue.invokeLater(() -> EventQueue.invokeLater(this::resume));
        }
        return false;
    }

    private void resume() {
        waiting = false;
        releaseNext();
    }

    /** The next turn is queued first, since a key may open a modal dialog, which needs the keys after it. */
    private void releaseNext() {
        if (!waiting && !held.isEmpty()) {
            EventQueue.invokeLater(this::releaseNext);
            released = held.remove();
            // This aims the event at whatever has the focus now.
            KeyboardFocusManager.getCurrentKeyboardFocusManager().dispatchEvent(released);
            released = null;
        }
    }
}
