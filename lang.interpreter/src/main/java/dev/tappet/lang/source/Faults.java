package dev.tappet.lang.source;

import dev.tappet.lang.syntax.Fault;
import dev.tappet.lang.syntax.Position;
import java.util.List;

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

    /** Passes on each of the parser's faults, by its effect. */
    default void report(List<Fault> faults) {
        for (Fault fault : faults) {
            if (fault.effect() == Fault.Effect.IGNORED) {
                warn(fault.position(), fault.message());
            } else if (fault.effect() == Fault.Effect.REJECTED) {
                reject(new SyntaxError(fault));
            } else {
                defer(new SyntaxError(fault));
            }
        }
    }
}
