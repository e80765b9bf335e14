package dev.tappet.plugin.imagesearch.match;

/** The two inner loops. Every implementation gives the same results, bit for bit. */
public interface Kernel {
    /** How far beyond its range {@link #correlate} may read and write. */
    int PADDING = 256;

    /** The first position in {@code [from, to)} that passes every probe, or else {@code to}. */
    int scan(int[] pixels, int from, int to, Probes probes);

    /** Sets each of the first {@code count} sums to that of {@code weights[tap] * plane[from + i + offsets[tap]]}. */
    void correlate(float[] plane, int from, int count, int[] offsets, float[] weights, float[] sums);
}
