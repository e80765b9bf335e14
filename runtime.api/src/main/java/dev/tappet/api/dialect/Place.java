package dev.tappet.api.dialect;

/** A place in what the user wrote, counted from 1. */
public record Place(Source source, int line, int column) {
    @Override
    public String toString() {
        return source.name() + ":" + line + ":" + column;
    }
}
