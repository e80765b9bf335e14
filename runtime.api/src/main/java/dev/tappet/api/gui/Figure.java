package dev.tappet.api.gui;

import java.util.List;

/**
 * A part of a drawing.
 *
 * @param line its colour as {@code 0xRRGGBB}, or negative for none, as is {@code fill}
 * @param pen the width of its line
 */
public record Figure(Kind kind, List<Integer> numbers, int line, int fill, int pen) {
    /** What the numbers mean. */
    public enum Kind {
        /** The left, the top, the width and the height. */
        RECTANGLE,
        /** As a rectangle. */
        ELLIPSE,
        /** The centre's x and y, the radius, and the start and the sweep in degrees. */
        PIE,
        /** A point, and then for each piece two control points and an end. It is closed if it is filled. */
        CURVE
    }
}
