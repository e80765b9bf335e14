package dev.tappet.lang.syntax;

import org.jspecify.annotations.Nullable;

/**
 * Something that is wrong in the source.
 *
 * @param hint the next step, if there is a plain one
 * @param unfinished whether something is still open where the text ends, so that more lines could mend it
 */
public record Fault(Span span, String message, @Nullable String hint, Effect effect, boolean unfinished) {
    /** What AutoIt does about a fault. */
    public enum Effect {
        /** The script does not start. */
        REJECTED,
        /** The script ends with an error if it reaches this code. */
        FATAL_IF_REACHED,
        /** The script runs as if the text were not there. */
        IGNORED
    }

    public Fault(Span span, String message, Effect effect) {
        this(span, message, null, effect, false);
    }

    public Position position() {
        return span.position();
    }

    @Override
    public String toString() {
        return position() + ": " + message;
    }

    Fault as(Effect other) {
        return new Fault(span, message, hint, other, unfinished);
    }
}
