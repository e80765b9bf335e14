package dev.tappet.platform.freedesktop.atspi;

import dev.tappet.api.desktop.VanishedException;
import dev.tappet.platform.freedesktop.Waits;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** A toolkit may accept a request and do nothing, or do it later. So a change counts only once it can be seen. */
final class Outcome {

    private Outcome() {}

    /** Tries each way in turn until the goal holds. A way returns false if it is not open. */
    static boolean reach(BooleanSupplier goal, BooleanSupplier... ways) {
        return goal.getAsBoolean() || Stream.of(ways).anyMatch(way -> way.getAsBoolean() && awaitUnlessGone(goal));
    }

    /** A choice may close its window. */
    static boolean awaitUnlessGone(BooleanSupplier goal) {
        try {
            return Waits.until(goal);
        } catch (VanishedException e) {
            return true;
        }
    }
}
