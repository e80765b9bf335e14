package dev.tappet.dialect;

import dev.tappet.api.dialect.Place;

/** A function that is defined where its value is used. */
public record Nested(Routine routine, Place place, boolean spaced) implements Term {
    @Override
    public Nested withSpace(boolean space) {
        return new Nested(routine, place, space);
    }
}
