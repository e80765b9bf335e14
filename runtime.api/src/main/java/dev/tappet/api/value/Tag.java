package dev.tappet.lang.runtime;

/** Marks a pair whose value is a number, held in its bits. See {@link Pairs}. */
public enum Tag {
    INT32,
    INT64,
    DOUBLE
}
