package dev.tappet.plugin.input;

import dev.tappet.api.desktop.Key;
import dev.tappet.api.desktop.Modifier;
import java.util.Set;

/** One thing that a {@code Send} string says to do. */
record Step(Set<Modifier> modifiers, Key key, Action action, int count) {
    enum Action {
        TAP,
        DOWN,
        UP,
        LOCK_ON,
        LOCK_OFF,
        TOGGLE
    }
}
