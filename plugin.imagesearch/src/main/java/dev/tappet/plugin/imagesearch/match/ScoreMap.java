package dev.tappet.plugin.imagesearch.match;

import dev.tappet.api.picture.Bitmap;
import java.util.Arrays;

/** A sketch's score at every cell of a frame. Its buffers serve one search after another. */
final class ScoreMap {
    /** Taken off every value, which keeps the sums of squares precise. */
    private static final float MIDDLE = 128;

    private static final int WORTH_SHARING = 200_000;

    /** Cells to add up, each as its offset in the plane and its weight. */
    private static final class Taps {
        final int[] offsets;
        final float[] weights;

        Taps(int[] offsets, float[] weights) {
            this.offsets = offsets;
            this.weights = weights;
        }

        static Taps averaging(int[] offsets) {
            float[] weights = new float[offsets.length];
            Arrays.fill(weights, 1f / offsets.length);
            return new Taps(offsets, weights);
        }

        static Taps line(int count, int step) {
            int[] offsets = new int[count];
            Arrays.setAll(offsets, i -> i * step);
            return averaging(offsets);
        }
    }

    /** One worker's rows. */
    private static final class Rows {
        final int[] channel;
        final float[] partial;
        final float[] covariances;
        final float[] means;
        final float[] meanSquares;

        Rows(int width) {
            channel = new int[width];
            partial = new float[width + 2 * Kernel.PADDING];
            covariances = new float[partial.length];
            means = new float[partial.length];
            meanSquares = new float[partial.length];
        }
    }

    private final Rows[] workers = new Rows[Bands.WORKERS];
    private final Runnable checkStopped;
    private float[] plane = new float[0];
    private float[] squares = plane;
    private float[] scores = plane;
    private int stride;
    private int columns;
    private int rows;

    ScoreMap(Runnable checkStopped) {
        this.checkStopped = checkStopped;
        Arrays.fill(workers, new Rows(0));
    }

    void compute(Bitmap frame, Sketch sketch, Kernel kernel) {
        stride = frame.width() / sketch.cellSize;
        int planeRows = frame.height() / sketch.cellSize;
        columns = stride - sketch.columns + 1;
        rows = planeRows - sketch.rows + 1;
        if (plane.length < stride * planeRows + Kernel.PADDING) {
            plane = new float[stride * planeRows + Kernel.PADDING];
            squares = new float[plane.length];
            scores = new float[plane.length];
        }
        if (workers[0].channel.length < frame.width()) {
            Arrays.setAll(workers, worker -> new Rows(frame.width()));
        }
        boolean shared = frame.size() >= WORTH_SHARING;
        Bands.run(planeRows, shared, checkStopped, (worker, top, bottom) -> {
            for (int row = top; row < bottom; row++) {
                shrink(frame, sketch, row, workers[worker].channel);
            }
            return true;
        });
        int[] offsets = new int[sketch.cells.length];
        Arrays.setAll(offsets, i -> sketch.cells[i] / sketch.columns * stride + sketch.cells[i] % sketch.columns);
        Taps pattern = new Taps(offsets, sketch.weights);
        // The mean of a full rectangle is that of its columns' means, which takes far fewer taps.
        boolean full = offsets.length == sketch.columns * sketch.rows;
        Taps down = full ? Taps.line(sketch.rows, stride) : Taps.averaging(offsets);
        Taps across = Taps.line(full ? sketch.columns : 1, 1);
        int span = full ? stride : columns;
        Bands.run(rows, shared, checkStopped, (worker, top, bottom) -> {
            Rows own = workers[worker];
            for (int start = top * stride; start < bottom * stride; start += stride) {
                kernel.correlate(plane, start, columns, pattern.offsets, pattern.weights, own.covariances);
                kernel.correlate(plane, start, span, down.offsets, down.weights, own.partial);
                kernel.correlate(own.partial, 0, columns, across.offsets, across.weights, own.means);
                kernel.correlate(squares, start, span, down.offsets, down.weights, own.partial);
                kernel.correlate(own.partial, 0, columns, across.offsets, across.weights, own.meanSquares);
                score(sketch, own, start);
            }
            return true;
        });
    }

    private void shrink(Bitmap frame, Sketch sketch, int row, int[] channel) {
        int size = sketch.cellSize;
        int width = frame.width();
        int shift = sketch.shift;
        int[] pixels = frame.pixels();
        Arrays.fill(channel, 0, width, 0);
        for (int start = row * size * width; start < (row + 1) * size * width; start += width) {
            for (int x = 0; x < width; x++) {
                channel[x] += pixels[start + x] >> shift & 0xFF;
            }
        }
        // As running totals, a cell's sum is one subtraction.
        for (int x = 1, total = channel[0]; x < width; x++) {
            total += channel[x];
            channel[x] = total;
        }
        float perPixel = 1f / (size * size);
        for (int column = 0, before = 0; column < stride; column++) {
            int total = channel[column * size + size - 1];
            float value = (total - before) * perPixel - MIDDLE;
            plane[row * stride + column] = value;
            squares[row * stride + column] = value * value;
            before = total;
        }
    }

    /** The formula of {@link Moments}, in a loop that the JIT can vectorise. */
    private void score(Sketch sketch, Rows own, int start) {
        float allowance = Moments.allowance(sketch.variance);
        float fixed = sketch.variance + allowance;
        float wantedMean = sketch.mean - MIDDLE;
        float[] covariances = own.covariances;
        float[] means = own.means;
        float[] meanSquares = own.meanSquares;
        for (int i = 0; i < columns; i++) {
            float shift = means[i] - wantedMean;
            covariances[i] = (2 * covariances[i] + allowance)
                    / (fixed + meanSquares[i] - means[i] * means[i] + Moments.BRIGHTNESS_WEIGHT * shift * shift);
        }
        System.arraycopy(covariances, 0, scores, start, columns);
    }

    /** The cells that reach {@code least} and beat their neighbours, worst first. The other methods take them apart. */
    long[] peaks(float least) {
        long[] peaks = new long[256];
        int count = 0;
        for (int row = 0; row < rows; row++) {
            for (int column = nextPeak(row, 0, least); column < columns; column = nextPeak(row, column + 1, least)) {
                int cell = row * stride + column;
                peaks = count < peaks.length ? peaks : Arrays.copyOf(peaks, 2 * count);
                peaks[count++] = (long) Float.floatToIntBits(scores[cell]) << 32 | (Integer.MAX_VALUE - cell);
            }
        }
        Arrays.sort(peaks, 0, count);
        return Arrays.copyOf(peaks, count);
    }

    private int nextPeak(int row, int from, float least) {
        for (int column = from; column < columns; column++) {
            if (scores[row * stride + column] >= least && isPeak(row, column)) {
                return column;
            }
        }
        return columns;
    }

    /** Of equal neighbours, the first in reading order is the peak. */
    private boolean isPeak(int row, int column) {
        int cell = row * stride + column;
        for (int y = Math.max(0, row - 1); y <= Math.min(rows - 1, row + 1); y++) {
            for (int x = Math.max(0, column - 1); x <= Math.min(columns - 1, column + 1); x++) {
                int other = y * stride + x;
                if (other < cell ? scores[other] >= scores[cell] : scores[other] > scores[cell]) {
                    return false;
                }
            }
        }
        return true;
    }

    float scoreOf(long peak) {
        return Float.intBitsToFloat((int) (peak >> 32));
    }

    int columnOf(long peak) {
        return (Integer.MAX_VALUE - (int) peak) % stride;
    }

    int rowOf(long peak) {
        return (Integer.MAX_VALUE - (int) peak) / stride;
    }
}
