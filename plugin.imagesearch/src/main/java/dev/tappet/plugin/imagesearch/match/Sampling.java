package dev.tappet.plugin.imagesearch.match;

/** Steps of the golden ratio, which cover a picture evenly and fall in with no grid that it shows. */
final class Sampling {
    private static final int GOLDEN_STEP = 0x9E3779B9;

    private Sampling() {}

    /** Where a sample lies in {@code [0, size)}. */
    static int place(int sample, int size) {
        return (int) ((Integer.toUnsignedLong(sample * GOLDEN_STEP) * size) >>> 32);
    }
}
