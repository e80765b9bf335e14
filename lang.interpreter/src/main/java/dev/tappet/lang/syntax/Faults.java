package dev.tappet.lang.syntax;

/** Receives the faults after which reading can go on. AutoIt finds some before a run and most only during it. */
public interface Faults {
    /** As a run needs it: the first rejection is thrown, and the rest wait until their line is reached. */
    Faults FOR_RUN = new Faults() {
        @Override
        public void reject(SyntaxError error) {
            throw error;
        }

        @Override
        public void defer(SyntaxError error) {
            // The tree holds an Expr.Malformed in its place.
        }
    };

    /** A fault that keeps the whole script from starting. */
    void reject(SyntaxError error);

    /** A fault that matters only if its line runs. */
    void defer(SyntaxError error);

    /** Valid code that may not do what was meant. */
    default void warn(Position position, String message) {}
}
