package dev.tappet.plugin.imagesearch.match;

import dev.tappet.api.picture.Bitmap;

/** Takes a rough position to the best one nearby, judging by a sample of one channel. */
final class Aligner {
    private static final int SAMPLES = 768;
    private static final int MAX_CLIMB = 32;
    /** A position is dropped after this many samples if it is then this far behind the best. */
    private static final int GLANCE = 96;

    private static final double HOPELESS = 0.2;
    /** A prime above the number of samples, which shuffles a small template's pixels. */
    private static final int SHUFFLE = 7919;

    private final Bitmap frame;
    private final Template template;
    private final Sketch sketch;
    private final int[] offsets;
    private final int[] values;
    /** For each n, the sum over the first n values. */
    private final int[] valueSums;

    private final int[] valueSquares;
    private int bestX;
    private int bestY;
    private double best;

    Aligner(Bitmap frame, Template template) {
        this.frame = frame;
        this.template = template;
        sketch = template.sketch();
        offsets = new int[Math.min(SAMPLES, template.solid.length)];
        values = new int[offsets.length];
        valueSums = new int[offsets.length + 1];
        valueSquares = new int[offsets.length + 1];
        for (int i = 0; i < offsets.length; i++) {
            // Half come from edges, which an even sample of a mostly plain template would miss.
            int[] pool = i % 2 == 0 ? template.solid : template.runEnds;
            int index = offsets.length < SAMPLES
                    ? template.solid[i * SHUFFLE % offsets.length]
                    : pool[Sampling.place(i / 2, pool.length)];
            offsets[i] = template.offsetOf(index, frame.width());
            values[i] = template.pixels[index] >> sketch.shift & 0xFF;
            valueSums[i + 1] = valueSums[i] + values[i];
            valueSquares[i + 1] = valueSquares[i] + values[i] * values[i];
        }
    }

    /** The best position near a cell, with the sample's score. */
    Hit align(int column, int row) {
        best = -1;
        consider(column * sketch.cellSize - sketch.inset, row * sketch.cellSize - sketch.inset);
        int step = (sketch.cellSize + 3) / 4;
        if (!lookAround(step, sketch.cellSize < 4 ? 1 : 2)) {
            step /= 2;
        }
        for (int climbs = 0; step > 0 && climbs < MAX_CLIMB; climbs++) {
            if (!lookAround(step, 1)) {
                step /= 2;
            }
        }
        return new Hit(bestX, bestY, template.width, template.height, best);
    }

    private boolean lookAround(int step, int reach) {
        int x = bestX;
        int y = bestY;
        for (int down = -reach; down <= reach; down++) {
            for (int across = -reach; across <= reach; across++) {
                if (across != 0 || down != 0) {
                    consider(x + across * step, y + down * step);
                }
            }
        }
        return x != bestX || y != bestY;
    }

    private void consider(int roughX, int roughY) {
        int x = Math.max(0, Math.min(frame.width() - template.width, roughX));
        int y = Math.max(0, Math.min(frame.height() - template.height, roughY));
        int position = y * frame.width() + x;
        if (best > HOPELESS && offsets.length > 2 * GLANCE && scoreAt(position, GLANCE) < best - HOPELESS) {
            return;
        }
        double score = scoreAt(position, offsets.length);
        if (score > best) {
            best = score;
            bestX = x;
            bestY = y;
        }
    }

    private double scoreAt(int position, int count) {
        int[] pixels = frame.pixels();
        int shift = sketch.shift;
        int sum = 0;
        int squares = 0;
        int products = 0;
        for (int i = 0; i < count; i++) {
            int seen = pixels[position + offsets[i]] >> shift & 0xFF;
            sum += seen;
            squares += seen * seen;
            products += seen * values[i];
        }
        return Moments.score(count, valueSums[count], valueSquares[count], sum, squares, products);
    }
}
