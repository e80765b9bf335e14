package dev.tappet.api.desktop;

import java.util.Set;

/** A key with modifiers. */
public record Chord(Set<Modifier> modifiers, Key key) {
    public Chord {
        modifiers = Set.copyOf(modifiers);
    }
}
