package dev.tappet.plugin.imagesearch.match;

import dev.tappet.api.picture.Bitmap;
import dev.tappet.plugin.imagesearch.picture.Resizer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A picture to look for, with what has been worked out about it. A pixel of 0 matches anything. */
public final class Template {
    /** In place of a transparent colour. */
    public static final int NO_COLOUR = -1;

    final int width;
    final int height;
    final int[] pixels;
    /** The index of each pixel that counts. */
    final int[] solid;
    /** Of those, each that differs from its right neighbour. After a match, only they are in doubt one step on. */
    final int[] runEnds;

    private final Bitmap picture;
    private @Nullable Landmarks landmarks;
    private @Nullable Sketch sketch;

    private Template(Bitmap picture) {
        this.picture = picture;
        width = picture.width();
        height = picture.height();
        pixels = picture.pixels();
        int[] solids = new int[pixels.length];
        int[] ends = new int[pixels.length];
        int solidCount = 0;
        int endCount = 0;
        for (int i = 0; i < pixels.length; i++) {
            if (pixels[i] != 0) {
                solids[solidCount++] = i;
                if ((i + 1) % width == 0 || pixels[i + 1] != pixels[i]) {
                    ends[endCount++] = i;
                }
            }
        }
        solid = Arrays.copyOf(solids, solidCount);
        runEnds = Arrays.copyOf(ends, endCount);
    }

    /** Only the most opaque pixels count: what the others look like depends on what lies behind them. */
    public static Template of(Bitmap source, int transparentColour) {
        int[] from = source.pixels();
        int mostOpaque = 1;
        for (int i = 0; i < source.size(); i++) {
            mostOpaque = Math.max(mostOpaque, from[i] >>> 24);
        }
        int[] masked = new int[source.size()];
        for (int i = 0; i < masked.length; i++) {
            if (from[i] >>> 24 == mostOpaque && (from[i] & Bitmap.RGB) != transparentColour) {
                masked[i] = from[i] | Bitmap.OPAQUE;
            }
        }
        return new Template(new Bitmap(source.width(), source.height(), masked));
    }

    public Template resized(int newWidth, int newHeight) {
        return new Template(Resizer.resize(picture, newWidth, newHeight));
    }

    public Bitmap picture() {
        return picture;
    }

    public boolean isInvisible() {
        return solid.length == 0;
    }

    boolean canBeFoundIn(Bitmap frame) {
        return !isInvisible() && width <= frame.width() && height <= frame.height();
    }

    Landmarks landmarks() {
        if (landmarks == null) {
            landmarks = new Landmarks(this);
        }
        return landmarks;
    }

    Sketch sketch() {
        if (sketch == null) {
            sketch = Sketch.of(this);
        }
        return sketch;
    }

    /** How far one of its pixels is from its corner, in a frame of this width. */
    int offsetOf(int index, int frameWidth) {
        return index / width * frameWidth + index % width;
    }

    public boolean matchesAt(Bitmap frame, int x, int y, int tolerance) {
        return mismatchAt(frame, y * frame.width() + x, tolerance) < 0;
    }

    /** The last pixel that fails, or -1. The last is under the template longest as the search moves on. */
    int mismatchAt(Bitmap frame, int position, int tolerance) {
        for (int row = height - 1; row >= 0; row--) {
            int column = mismatchInRow(frame.pixels(), position + row * frame.width(), row * width, tolerance);
            if (column >= 0) {
                return row * width + column;
            }
        }
        return -1;
    }

    private int mismatchInRow(int[] frame, int frameStart, int start, int tolerance) {
        for (int column = width - 1; column >= 0; column--) {
            if (rejects(start + column, frame[frameStart + column], tolerance)) {
                return column;
            }
        }
        return -1;
    }

    boolean rejects(int index, int seen, int tolerance) {
        int wanted = pixels[index];
        return wanted != (seen | Bitmap.OPAQUE) && wanted != 0 && Bitmap.distance(wanted, seen) > tolerance;
    }

    /** The sum of each pixel's distance from the frame's. It stops adding once that reaches {@code enough}. */
    long differenceAt(Bitmap frame, int position, long enough) {
        int[] seen = frame.pixels();
        long sum = 0;
        for (int row = 0; row < height && sum < enough; row++) {
            int start = position + row * frame.width();
            for (int column = 0; column < width; column++) {
                int wanted = pixels[row * width + column];
                sum += wanted == 0 ? 0 : Bitmap.distance(wanted, seen[start + column]);
            }
        }
        return sum;
    }

    /** 1 for the very same pixels, and less as they differ. */
    public double closenessAt(Bitmap frame, int x, int y) {
        return 1 - differenceAt(frame, y * frame.width() + x, Long.MAX_VALUE) / (255.0 * solid.length);
    }
}
