package dev.tappet.plugin.pictures;

import dev.tappet.api.picture.Bitmap;

/** Smooth scaling, one direction at a time. A pixel counts by its alpha, so what is transparent tints nothing. */
final class Scaling {
    private Scaling() {}

    static Bitmap scale(Bitmap source, int width, int height) {
        // In the order that keeps the picture in between the smaller.
        return (long) width * source.height() <= (long) source.width() * height
                ? stretch(stretch(source, width, true), height, false)
                : stretch(stretch(source, height, false), width, true);
    }

    private static Bitmap stretch(Bitmap source, int length, boolean across) {
        Bitmap result = new Bitmap(across ? length : source.width(), across ? source.height() : length);
        int count = across ? source.width() : source.height();
        double step = (double) count / length;
        for (int y = 0; y < result.height(); y++) {
            for (int x = 0; x < result.width(); x++) {
                double centre = ((across ? x : y) + 0.5) * step - 0.5;
                result.pixels()[y * result.width() + x] = across
                        ? mix(source.pixels(), y * source.width(), 1, count, centre, Math.max(1, step))
                        : mix(source.pixels(), x, source.width(), count, centre, Math.max(1, step));
            }
        }
        return result;
    }

    /** Mixes the pixels of a row or a column that lie within {@code reach} of {@code centre}, the nearer the more. */
    private static int mix(int[] pixels, int start, int stride, int count, double centre, double reach) {
        double[] channels = new double[3];
        double opacity = 0;
        double weights = 0;
        for (int i = Math.max(0, (int) Math.floor(centre - reach) + 1); i < Math.min(count, centre + reach); i++) {
            int pixel = pixels[start + i * stride];
            double weight = reach - Math.abs(i - centre);
            weights += weight;
            opacity += weight * (pixel >>> 24);
            for (int channel = 0; channel < channels.length; channel++) {
                channels[channel] += weight * (pixel >>> 24) * (pixel >> (channel * Byte.SIZE) & 0xFF);
            }
        }
        int mixed = (int) Math.round(opacity / weights) << 24;
        for (int channel = 0; channel < channels.length && opacity > 0; channel++) {
            mixed |= (int) Math.round(channels[channel] / opacity) << (channel * Byte.SIZE);
        }
        return mixed;
    }
}
