package dev.tappet.plugin.regex.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of a pattern. Options are already applied: a letter under {@code (?i)} is a set of its cases. */
public sealed interface Node
        permits Anchor,
                Node.Literal,
                Node.OneOf,
                Node.Sequence,
                Node.Choice,
                Node.Capture,
                Node.Repeat,
                Node.Atomic,
                Node.Look,
                Node.Behind,
                Node.Backreference,
                Node.Call,
                Node.Conditional,
                Node.Verb,
                Node.Special {
    int UNBOUNDED = Integer.MAX_VALUE;

    record Literal(int code) implements Node {}

    record OneOf(CharSet set, boolean isDot) implements Node {
        OneOf(CharSet set) {
            this(set, false);
        }
    }

    record Sequence(List<Node> items) implements Node {}

    record Choice(List<Node> branches) implements Node {}

    record Capture(int number, Node body) implements Node {}

    record Repeat(Node body, int min, int max, boolean lazy, boolean possessive) implements Node {}

    record Atomic(Node body) implements Node {}

    /** A lookaround. In a lookbehind, each branch of the body is a {@link Behind}. */
    record Look(Node body, boolean negated) implements Node {}

    /** Steps back by the fixed length of its body, then matches that. */
    record Behind(Node body, int offset) implements Node {}

    record Backreference(GroupName group, boolean caseless) implements Node {}

    record Call(GroupName group) implements Node {}

    record Conditional(Condition condition, Node yes, Node no) implements Node {}

    /** A backtracking verb. Its name is empty if it has none. */
    record Verb(Control control, String name) implements Node {}

    enum Control {
        ACCEPT,
        FAIL,
        MARK,
        COMMIT,
        PRUNE,
        SKIP,
        THEN
    }

    /** {@code \X}, {@code \C} and {@code \K}. */
    enum Special implements Node {
        GRAPHEME,
        UNIT,
        KEEP
    }

    /** What a {@link Conditional} tests. */
    sealed interface Condition {}

    record Holds(Look assertion) implements Condition {}

    record IsSet(GroupName group) implements Condition {}

    /** Whether the innermost call is to this group, or with {@code null}, whether there is any. */
    record IsCalled(@Nullable GroupName group) implements Condition {}

    /** {@code DEFINE}, which is never true. */
    record Never() implements Condition {}
}
