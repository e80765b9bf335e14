package dev.tappet.plugin.graphics.gdiplus;

import java.awt.geom.AffineTransform;
import org.jspecify.annotations.Nullable;

/** Whatever has a matrix, which is changed in place. */
interface Transformed {
    AffineTransform transform();

    /** The order 0 puts a step before those that are there, and 1 after them. */
    default void combine(AffineTransform step, int order) {
        Flat.check(order == 0 || order == 1);
        if (order == 0) {
            transform().concatenate(step);
        } else {
            transform().preConcatenate(step);
        }
    }

    /** A matrix by itself. */
    record Matrix(AffineTransform transform) implements Transformed {
        static AffineTransform orIdentity(@Nullable Matrix matrix) {
            return matrix == null ? new AffineTransform() : matrix.transform;
        }
    }
}
