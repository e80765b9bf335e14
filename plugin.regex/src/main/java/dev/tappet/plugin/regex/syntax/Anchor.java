package dev.tappet.plugin.regex.syntax;

/** A test of the position that takes no text. */
public enum Anchor implements Node {
    /** {@code \A}, and {@code ^} by default. */
    START,
    /** {@code ^} under {@code (?m)}. */
    LINE_START,
    /** {@code \z}. */
    END,
    /** {@code \Z}, and {@code $} by default. */
    LAST_LINE_END,
    /** {@code $} under {@code (?m)}. */
    LINE_END,
    /** {@code \G}. */
    SEARCH_START,
    WORD_BOUNDARY,
    NOT_WORD_BOUNDARY
}
