package dev.tappet.plugin.imagesearch.match;

import dev.tappet.api.picture.Bitmap;

/** Judges one position closely. */
public final class Likeness {
    private Likeness() {}

    /** From 0 to 1. It compares squares of four pixels, which hides how edges were smoothed. */
    public static double score(Bitmap frame, Template template, int x, int y) {
        Moments[] channels = compare(frame, template, x, y, 1);
        if (channels[0].count() * 3 > template.solid.length) {
            return Moments.score(4, channels);
        }
        // Thin lines on a transparent ground hold too few squares.
        return Moments.score(1, compare(frame, template, x, y, 0));
    }

    private static Moments[] compare(Bitmap frame, Template template, int x, int y, int reach) {
        Moments[] channels = {new Moments(), new Moments(), new Moments()};
        int[] pixels = template.pixels;
        int width = template.width;
        for (int row = 0; row < template.height - reach; row++) {
            for (int column = 0; column < width - reach; column++) {
                int i = row * width + column;
                int below = i + reach * width;
                if ((pixels[i] & pixels[i + reach] & pixels[below] & pixels[below + reach]) != 0) {
                    long wanted = sum(pixels, i, width, reach);
                    long seen = sum(frame.pixels(), (y + row) * frame.width() + x + column, frame.width(), reach);
                    channels[0].add((int) wanted & 0xFFFF, (int) seen & 0xFFFF);
                    channels[1].add((int) wanted >> 16, (int) seen >> 16);
                    channels[2].add((int) (wanted >> 32), (int) (seen >> 32));
                }
            }
        }
        return channels;
    }

    /** The sum of each channel, sixteen bits apart. */
    private static long sum(int[] pixels, int i, int width, int reach) {
        long corner = spread(pixels[i]);
        return reach == 0
                ? corner
                : corner + spread(pixels[i + 1]) + spread(pixels[i + width]) + spread(pixels[i + width + 1]);
    }

    private static long spread(int pixel) {
        return (pixel & (long) Probes.RED_BLUE) | (pixel & (long) Probes.GREEN) << 24;
    }

    /**
     * Whether a hit could be {@code original} resized by some method or other: each pixel must be within the tolerance
     * of the range of colours around its place in the original. The rim blends with its surroundings, and is left out.
     */
    public static boolean isResized(Bitmap frame, Template original, Hit hit, int tolerance) {
        for (int row = 0; row < hit.height(); row++) {
            for (int column = 0; column < hit.width(); column++) {
                int x = (int) ((column + 0.5) * original.width / hit.width());
                int y = (int) ((row + 0.5) * original.height / hit.height());
                int reach = Math.max(1, (int) Math.ceil(1.5 * original.width / hit.width()));
                if (!isAmongNeighbours(frame.at(hit.x() + column, hit.y() + row), original, x, y, reach, tolerance)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean isAmongNeighbours(int seen, Template original, int x, int y, int reach, int tolerance) {
        if (x < reach || y < reach || x + reach >= original.width || y + reach >= original.height) {
            return true;
        }
        boolean within = true;
        for (int shift = 0; shift < 24; shift += 8) {
            int lowest = 255;
            int highest = 0;
            for (int row = y - reach; row <= y + reach; row++) {
                for (int column = x - reach; column <= x + reach; column++) {
                    int pixel = original.pixels[row * original.width + column];
                    if (pixel == 0) {
                        return true;
                    }
                    lowest = Math.min(lowest, pixel >> shift & 0xFF);
                    highest = Math.max(highest, pixel >> shift & 0xFF);
                }
            }
            // Cubic and Lanczos filters overshoot at an edge.
            int slack = tolerance + (highest - lowest) / 4;
            int channel = seen >> shift & 0xFF;
            within &= channel >= lowest - slack && channel <= highest + slack;
        }
        return within;
    }
}
