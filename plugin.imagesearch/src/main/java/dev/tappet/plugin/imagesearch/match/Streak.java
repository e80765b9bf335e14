package dev.tappet.plugin.imagesearch.match;

import dev.tappet.api.picture.Bitmap;

/**
 * Consecutive rows of a template that all have a pixel of nearly one colour, somewhere from column {@code left} to
 * {@code right}. A copy must cross every {@code rows}-th row of the frame with one of them, so a search need look
 * between those rows only near where they show that colour.
 */
record Streak(int colour, int top, int rows, int left, int right) {
    /** How far from the colour a pixel may be. */
    static final int SLACK = 6;

    private static final int REACH = 48;

    /** The streak through a pixel, of at most {@code most} rows. */
    static Streak through(Template template, int index, int most) {
        int colour = template.pixels[index];
        int x = index % template.width;
        int top = index / template.width;
        int rows = 1;
        int left = x;
        int right = x;
        for (boolean downwards : new boolean[] {true, false}) {
            while (rows < most) {
                int column = nearest(template, colour, x, downwards ? top + rows : top - 1);
                if (column < 0) {
                    break;
                }
                left = Math.min(left, column);
                right = Math.max(right, column);
                top -= downwards ? 0 : 1;
                rows++;
            }
        }
        return new Streak(colour, top, rows, left, right);
    }

    private static int nearest(Template template, int colour, int x, int y) {
        for (int i = 0; i <= 2 * REACH && y >= 0 && y < template.height; i++) {
            int column = x + (i % 2 == 0 ? i / 2 : -(i + 1) / 2);
            int pixel = column >= 0 && column < template.width ? template.pixels[y * template.width + column] : 0;
            if (pixel != 0 && Bitmap.distance(pixel, colour) <= SLACK) {
                return column;
            }
        }
        return -1;
    }
}
