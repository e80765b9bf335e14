package dev.tappet.api.value;

/** The values {@code Default} and {@code Null}. Java's {@code null} is never a script value. */
public enum Keyword {
    DEFAULT,
    NULL
}
