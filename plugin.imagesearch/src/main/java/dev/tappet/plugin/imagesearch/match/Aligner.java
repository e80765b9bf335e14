package dev.tappet.plugin.imagesearch.match;

import dev.tappet.plugin.imagesearch.picture.Picture;

/** Takes a rough position to the best one nearby, judging by a sample of one channel. */
final class Aligner {
    private static final int SAMPLES = 768;
    private static final int MAX_CLIMB = 32;

    private final Picture frame;
    private final Template template;
    private final Sketch sketch;
    private final int[] offsets;
    private final int[] values;
    private final int valueSum;
    private final int valueSquares;
    private int bestX;
    private int bestY;
    private double best;

    Aligner(Picture frame, Template template) {
        this.frame = frame;
        this.template = template;
        sketch = template.sketch();
        offsets = new int[Math.min(SAMPLES, template.solid.length)];
        values = new int[offsets.length];
        int sum = 0;
        int squares = 0;
        for (int i = 0; i < offsets.length; i++) {
            // Half come from edges, which an even sample of a mostly plain template would miss.
            int[] pool = i % 2 == 0 ? template.solid : template.runEnds;
            int index = offsets.length < SAMPLES ? template.solid[i] : pool[Sampling.place(i / 2, pool.length)];
            offsets[i] = template.offsetOf(index, frame.width());
            values[i] = template.pixels[index] >> sketch.shift & 0xFF;
            sum += values[i];
            squares += values[i] * values[i];
        }
        valueSum = sum;
        valueSquares = squares;
    }

    /** The best position near a cell, with the sample's score. */
    Hit align(int column, int row) {
        best = -1;
        consider(column * sketch.cellSize - sketch.inset, row * sketch.cellSize - sketch.inset);
        int step = (sketch.cellSize + 3) / 4;
        lookAround(step, sketch.cellSize < 4 ? 1 : 2);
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
        int[] pixels = frame.pixels();
        int position = y * frame.width() + x;
        int shift = sketch.shift;
        int sum = 0;
        int squares = 0;
        int products = 0;
        for (int i = 0; i < offsets.length; i++) {
            int seen = pixels[position + offsets[i]] >> shift & 0xFF;
            sum += seen;
            squares += seen * seen;
            products += seen * values[i];
        }
        double score = Moments.score(1, new Moments(offsets.length, valueSum, valueSquares, sum, squares, products));
        if (score > best) {
            best = score;
            bestX = x;
            bestY = y;
        }
    }
}
