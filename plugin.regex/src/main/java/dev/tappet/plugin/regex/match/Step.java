package dev.tappet.plugin.regex.match;

import dev.tappet.plugin.regex.syntax.Anchor;
import dev.tappet.plugin.regex.syntax.CharSet;
import org.jspecify.annotations.Nullable;

/**
 * One node of a compiled pattern. A step that succeeds leads to {@link #next}; one that offers a choice has
 * {@link #other} too. Steps change only while their program is being built.
 */
// Which fields a step has depends on its operation, and the matcher's inner loop should not test them again.
@SuppressWarnings("NullAway.Init")
final class Step {
    enum Op {
        /** Takes {@code text}. */
        TEXT,
        /** Takes a character of {@code set}. */
        SET,
        /** Takes {@code min} to {@code max} characters of {@code set}, and never gives any back. */
        POSSESSIVE,
        /** As above, but gives them back one by one. */
        GREEDY,
        /** As above, but starts with the fewest. */
        LAZY,
        /** Tries {@code next}, and on failure {@code other}. */
        SPLIT,
        /** As a split, where {@code other} is what backtracking into a verb does. */
        VERB,
        /** Keeps the position in {@code register}. */
        STORE,
        /** Ends {@code group}, whose start is in {@code register}. */
        CLOSE,
        /** Goes to {@code next} if the position has moved since it was kept in {@code register}, else to {@code other}. */
        IF_MOVED,
        /** Goes to {@code next} if {@code group} has matched, else to {@code other}. */
        IF_SET,
        /** Goes to {@code next} if the innermost call is to {@code group}, or for -1 to any, else to {@code other}. */
        IF_CALLED,
        /** Keeps the number of open choices in {@code register}. */
        ENTER,
        /** Drops the choices made since {@code register} was kept. */
        CUT,
        /** Returns to the position in {@code register}. */
        REWIND,
        /** Moves back {@code min} characters. */
        BACK,
        ANCHOR,
        BACKREFERENCE,
        CASELESS_BACKREFERENCE,
        GRAPHEME,
        UNIT,
        /** Runs {@code other}, the body of {@code group}, up to its return. */
        CALL,
        RETURN,
        /** Gives up the whole search. */
        COMMIT,
        /** Gives up this start, and resumes at the position in {@code register} if that is set. */
        SKIP,
        /** Gives up this start. */
        PRUNE,
        FAIL,
        MATCH
    }

    final Op op;
    /** Its place in the program, by which an open choice names it. */
    final int index;

    Step next;
    Step other;
    String text;
    CharSet set;
    Anchor anchor;
    int min;
    int max;
    int group;
    int register;
    /** For a split or a repeat, what {@link #next} can start with, if that is known. */
    @Nullable
    FirstUnits guard;
    /** For a greedy repeat, that giving characters back could never help. */
    boolean keepsAll;

    Step(Op op, int index) {
        this.op = op;
        this.index = index;
    }
}
