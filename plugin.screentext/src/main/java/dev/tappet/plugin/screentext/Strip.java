package dev.tappet.plugin.screentext;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.picture.Bitmap;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;

/** One run of text as Tesseract reads it best: black on white, of one height, and with a margin. */
record Strip(int width, int height, ByteBuffer greys, double scale) {
    private static final int MARGIN = 12;
    private static final int WHITE = 255;
    private static final int WIDEST = 30_000;

    static Strip of(Bitmap picture, Regions.Blot run, int textHeight) {
        Area box = run.box();
        double[] ink = inkOf(picture, run);
        double scale = Math.min((double) textHeight / box.height(), (double) WIDEST / box.width());
        int width = (int) Math.ceil(box.width() * scale) + 2 * MARGIN;
        int height = (int) Math.ceil(box.height() * scale) + 2 * MARGIN;
        byte[] greys = new byte[width * height];
        double[] rows = new double[box.height()];
        for (int x = 0; x < width; x++) {
            for (int y = 0; y < rows.length; y++) {
                rows[y] = sample(ink, y * box.width(), box.width(), (x + 0.5 - MARGIN) / scale - 0.5, scale);
            }
            for (int y = 0; y < height; y++) {
                double value = sample(rows, 0, rows.length, (y + 0.5 - MARGIN) / scale - 0.5, scale);
                greys[y * width + x] = (byte) Math.round(WHITE * (1 - Math.max(0, Math.min(1, value))));
            }
        }
        return new Strip(width, height, ByteBuffer.wrap(greys), scale);
    }

    static int brightness(int colour) {
        return (3 * (colour >> 16 & 0xFF) + 6 * (colour >> 8 & 0xFF) + (colour & 0xFF)) / 10;
    }

    /** Where a part of the strip lies in the picture, given where its run does. */
    Area placeOf(Area part, Area run) {
        int left = (int) Math.max(0, Math.min(run.width() - 1, (part.x() - MARGIN) / scale));
        int right =
                (int) Math.max(left + 1, Math.min(run.width(), Math.ceil((part.x() + part.width() - MARGIN) / scale)));
        return new Area(run.x() + left, run.y(), right - left, run.height());
    }

    /** From 0 to 1 for each pixel. Brightness is the sharper measure, but text may differ from its background in hue alone. */
    private static double[] inkOf(Bitmap picture, Regions.Blot run) {
        int[] pixels = picture.crop(
                        run.box().x(),
                        run.box().y(),
                        run.box().width(),
                        run.box().height())
                .pixels();
        int[] byBrightness = IntStream.of(pixels)
                .map(pixel -> Math.abs(brightness(pixel) - brightness(run.background())))
                .toArray();
        int[] byColour = IntStream.of(pixels)
                .map(pixel -> Bitmap.distance(pixel, run.background()))
                .toArray();
        int[] measure = 3 * strongest(byBrightness) >= strongest(byColour) ? byBrightness : byColour;
        double full = strongest(measure);
        return IntStream.of(measure).mapToDouble(value -> value / full).toArray();
    }

    private static int strongest(int[] values) {
        return Math.max(
                1,
                IntStream.of(values)
                        .sorted()
                        .skip(values.length * 97L / 100)
                        .findFirst()
                        .orElse(1));
    }

    /** A value between those of a row, by a cubic curve. In shrinking, the curve widens so that no value is passed over. */
    private static double sample(double[] values, int start, int length, double at, double scale) {
        double narrowing = Math.min(1, scale);
        double sum = 0;
        for (int i = (int) Math.max(0, Math.ceil(at - 2 / narrowing)); i < length && i <= at + 2 / narrowing; i++) {
            double d = Math.abs(at - i) * narrowing;
            sum += values[start + i]
                    * narrowing
                    * (d < 1 ? (1.5 * d - 2.5) * d * d + 1 : ((2.5 - 0.5 * d) * d - 4) * d + 2);
        }
        return sum;
    }
}
