package dev.tappet.platform.freedesktop.atspi;

import dev.tappet.api.desktop.DesktopSession;
import dev.tappet.api.desktop.Key;
import dev.tappet.api.desktop.Keyboard;
import dev.tappet.api.desktop.Mouse;
import dev.tappet.api.desktop.NamedKey;
import dev.tappet.api.desktop.Point;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The real keyboard and pointer, for what a program lets only a person do. They are opened on first use. */
final class Hands implements AutoCloseable {
    private final Stage stage;
    private @Nullable Keyboard keyboard;
    private @Nullable Mouse mouse;

    Hands(Stage stage) {
        this.stage = stage;
    }

    /** Presses keys in turn, whatever the state of Caps Lock. */
    void press(List<Key> keys) {
        typing(keys, board -> {
            boolean isLocked = board.isLocked(NamedKey.CAPS_LOCK);
            if (isLocked) {
                board.setLocked(NamedKey.CAPS_LOCK, false);
            }
            for (Key key : keys) {
                board.press(key);
                board.release(key);
            }
            if (isLocked) {
                board.setLocked(NamedKey.CAPS_LOCK, true);
            }
        });
    }

    void holding(Key key, Runnable action) {
        typing(List.of(), board -> {
            board.press(key);
            board.flush();
            try {
                action.run();
            } finally {
                board.release(key);
            }
        });
    }

    /** Clicks with the primary button, and leaves the pointer there: leaving at once would close a menu or light another entry. */
    void click(Point place) {
        if (mouse == null) {
            mouse = stage.openMouse();
        }
        Mouse.Button primary = mouse.isSwapped() ? Mouse.Button.RIGHT : Mouse.Button.LEFT;
        mouse.moveTo(place);
        mouse.press(primary);
        mouse.release(primary);
    }

    @Override
    public void close() {
        Stream.of(keyboard, mouse).filter(Objects::nonNull).forEach(DesktopSession::close);
    }

    private void typing(List<Key> keys, Consumer<Keyboard> burst) {
        if (keyboard == null) {
            keyboard = stage.openKeyboard();
        }
        keyboard.beginTyping(keys);
        try {
            burst.accept(keyboard);
        } finally {
            keyboard.endTyping();
        }
    }
}
