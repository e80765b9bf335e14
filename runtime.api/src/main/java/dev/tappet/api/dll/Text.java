package dev.tappet.api.dll;

/** A pointer to text, or to a struct that holds some. A function that takes one has an {@code A} and a {@code W} form. */
public final class Text extends Buffer {
    Text(Buffer same, boolean wide) {
        super(same, wide);
    }
}
