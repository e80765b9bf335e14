package dev.tappet.dialect;

import dev.tappet.api.dialect.Place;

/** A part of a statement: a token, something in brackets, or a function without a name. */
public sealed interface Term permits Token, Group, Nested {
    /** Where it starts in the user's source. */
    Place place();

    /** Whether a space stands before it. */
    boolean spaced();

    Term withSpace(boolean space);

    /** Whether it is this word or symbol, in any case. */
    default boolean is(String text) {
        return false;
    }

    /** Whether it is a token of this kind. */
    default boolean is(Token.Kind kind) {
        return false;
    }

    /** Whether it is a group that opens with this bracket. */
    default boolean opensWith(String bracket) {
        return false;
    }

    /** Whether a value can end with it, so that a bracket after it subscripts or calls that value. */
    default boolean endsValue() {
        return true;
    }
}
