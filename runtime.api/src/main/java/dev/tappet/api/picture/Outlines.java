package dev.tappet.api.picture;

import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.function.IntPredicate;

/** Shapes that follow pixels. */
public final class Outlines {
    private Outlines() {}

    /** The pixels of a picture that pass a test, each given as {@code 0xAARRGGBB}. */
    public static Shape of(BufferedImage picture, IntPredicate isInside) {
        Path2D runs = new Path2D.Float();
        int width = picture.getWidth();
        int[] row = new int[width];
        for (int y = 0; y < picture.getHeight(); y++) {
            picture.getRGB(0, y, width, 1, row, 0, width);
            for (int x = 0, start = 0; x <= width; x++) {
                if (x == width || !isInside.test(row[x])) {
                    if (x > start) {
                        runs.append(new Rectangle(start, y, x - start, 1), false);
                    }
                    start = x + 1;
                }
            }
        }
        return runs;
    }
}
