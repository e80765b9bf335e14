package dev.tappet.api.desktop;

import java.util.Set;

/**
 * Something that was done with the keyboard or the pointer, in any program. An event is synthetic if a program made it,
 * as {@code Send} does.
 */
public sealed interface InputEvent {
    boolean isSynthetic();

    /**
     * A key goes down, repeats or goes up.
     *
     * @param key what the key is without Shift or AltGr
     * @param text what it types, with the accent of a dead key before it. It is empty for a release, a dead key, a key
     *     such as Enter, and a shortcut.
     * @param modifiers those that were down before it
     * @param scanCode the number of the physical key, or 0
     */
    record KeyChange(Key key, boolean isDown, String text, Set<Modifier> modifiers, int scanCode, boolean isSynthetic)
            implements InputEvent {
        public KeyChange {
            modifiers = Set.copyOf(modifiers);
        }
    }

    /** A button goes down or up. The left one is the primary one, however the buttons are set up. */
    record ButtonChange(Mouse.Button button, boolean isDown, Point place, Set<Modifier> modifiers, boolean isSynthetic)
            implements InputEvent {
        public ButtonChange {
            modifiers = Set.copyOf(modifiers);
        }
    }

    /** The pointer moves. */
    record Motion(Point place, boolean isSynthetic) implements InputEvent {}

    /** The wheel turns by a notch. */
    record Wheel(boolean isUp, Point place, boolean isSynthetic) implements InputEvent {}
}
