package dev.tappet.plugin.imagesearch.match;

import java.util.Arrays;

/**
 * One channel of a template, in square cells: as coarse as it can be while it still knows the template however the
 * frame's cells fall on it. The cells keep half a cell away from the edge, so what surrounds a copy does not matter.
 */
final class Sketch {
    private static final int[] CELL_SIZES = {16, 12, 8, 6, 4, 3, 2};
    private static final int MIN_CELLS = 30;
    private static final double MIN_FIDELITY = 0.55;
    /** With this many cells, chance resemblance is so faint that a lower fidelity stands out from it. */
    private static final int MANY_CELLS = 400;

    private static final double MIN_FIDELITY_OF_MANY = 0.3;
    private static final int GREEN_SHIFT = 8;

    /** The channel's place in a pixel. */
    final int shift;

    final int cellSize;
    final int inset;
    final int columns;
    final int rows;
    /** The cells with no transparent pixel near, each as {@code row * columns + column}. */
    final int[] cells;
    /** Each cell's brightness, less the mean, over the number of cells. */
    final float[] weights;

    final float mean;
    final float variance;
    /** The score of a perfect copy that lies as badly as it can on the frame's cells. */
    final double fidelity;

    private final Template template;

    private Sketch(Template template, int shift, int cellSize) {
        this.template = template;
        this.shift = shift;
        this.cellSize = cellSize;
        inset = cellSize / 2;
        columns = Math.max(0, (template.width - 2 * inset) / cellSize);
        rows = Math.max(0, (template.height - 2 * inset) / cellSize);
        int[] whole = new int[columns * rows];
        int count = 0;
        for (int cell = 0; cell < whole.length; cell++) {
            if (isSolid(cell)) {
                whole[count++] = cell;
            }
        }
        cells = Arrays.copyOf(whole, count);
        int[] sums = sums(0, 0);
        double area = (double) cellSize * cellSize;
        mean = (float) (Arrays.stream(sums).average().orElse(0) / area);
        variance = (float) (moments(sums, sums).wantedVariance() / (area * area));
        weights = new float[count];
        for (int i = 0; i < count; i++) {
            weights[i] = (float) ((sums[i] / area - mean) / count);
        }
        double worst = 1;
        int[] slips = {-inset, 0, cellSize - 1 - inset};
        for (int i = 0; i < 9 && count > 0 && cellSize > 1; i++) {
            worst = Math.min(
                    worst, Moments.score(cellSize * cellSize, moments(sums, sums(slips[i % 3], slips[i / 3]))));
        }
        fidelity = worst;
    }

    static Sketch of(Template template) {
        int shift = GREEN_SHIFT;
        // Green is most of brightness, and lies in the middle of a smoothed letter's coloured fringes.
        double variance = varianceOf(template, shift);
        for (int other : new int[] {0, 16}) {
            double rival = varianceOf(template, other);
            if (rival > 2 * variance) {
                shift = other;
                variance = rival;
            }
        }
        for (int cellSize : CELL_SIZES) {
            if (template.solid.length >= MIN_CELLS * cellSize * cellSize) {
                Sketch sketch = new Sketch(template, shift, cellSize);
                if (sketch.isFaithful(variance)) {
                    return sketch;
                }
            }
        }
        return new Sketch(template, shift, 1);
    }

    private boolean isFaithful(double fullVariance) {
        boolean keepsDetail = Moments.allowance(fullVariance) > 0
                || (Moments.allowance(variance) == 0 && variance > fullVariance / 20);
        return cells.length >= MIN_CELLS
                && keepsDetail
                && fidelity >= (cells.length >= MANY_CELLS && cellSize == 2 ? MIN_FIDELITY_OF_MANY : MIN_FIDELITY);
    }

    private static double varianceOf(Template template, int shift) {
        Moments moments = new Moments();
        for (int index : template.solid) {
            moments.add(template.pixels[index] >> shift & 0xFF, 0);
        }
        return moments.wantedVariance();
    }

    private static Moments moments(int[] wanted, int[] seen) {
        Moments moments = new Moments();
        for (int i = 0; i < wanted.length; i++) {
            moments.add(wanted[i], seen[i]);
        }
        return moments;
    }

    private boolean isSolid(int cell) {
        int corner = cell / columns * cellSize * template.width + cell % columns * cellSize;
        for (int y = 0; y < cellSize + 2 * inset; y++) {
            for (int x = 0; x < cellSize + 2 * inset; x++) {
                if (template.pixels[corner + y * template.width + x] == 0) {
                    return false;
                }
            }
        }
        return true;
    }

    private int[] sums(int slipX, int slipY) {
        int[] sums = new int[cells.length];
        for (int i = 0; i < cells.length; i++) {
            int left = cells[i] % columns * cellSize + inset + slipX;
            int top = cells[i] / columns * cellSize + inset + slipY;
            for (int y = top; y < top + cellSize; y++) {
                for (int x = left; x < left + cellSize; x++) {
                    sums[i] += template.pixels[y * template.width + x] >> shift & 0xFF;
                }
            }
        }
        return sums;
    }
}
