package dev.tappet.plugin.imagesearch.match;

import java.util.Arrays;

/** The inner loops in plain Java. */
final class ScalarKernel implements Kernel {
    @Override
    public int scan(int[] pixels, int from, int to, Probes probes) {
        for (int position = from; position < to; position++) {
            position = skip(pixels, position, to, probes);
            if (position < to && probes.passAt(pixels, position)) {
                return position;
            }
        }
        return to;
    }

    /** Passes over what fails either of the first two probes, in a loop that keeps both in registers. */
    private static int skip(int[] pixels, int from, int to, Probes probes) {
        int second = Math.min(1, probes.count - 1);
        int offset = probes.offsets[0];
        int floor = probes.redBlueFloors[0];
        int ceiling = probes.redBlueCeilings[0];
        int greenFloor = probes.greenFloors[0];
        int greenCeiling = probes.greenCeilings[0];
        int nextOffset = probes.offsets[second];
        int nextFloor = probes.redBlueFloors[second];
        int nextCeiling = probes.redBlueCeilings[second];
        for (int position = from; position < to; position++) {
            int pixel = pixels[position + offset];
            if (within(pixel & Probes.RED_BLUE, floor, ceiling, Probes.RED_BLUE_SPARE)
                    && within(pixel & Probes.GREEN, greenFloor, greenCeiling, Probes.GREEN_SPARE)
                    && within(
                            pixels[position + nextOffset] & Probes.RED_BLUE,
                            nextFloor,
                            nextCeiling,
                            Probes.RED_BLUE_SPARE)) {
                return position;
            }
        }
        return to;
    }

    private static boolean within(int channels, int floor, int ceiling, int spare) {
        return ((channels + floor) & (ceiling - channels) & spare) == spare;
    }

    @Override
    public void correlate(float[] plane, int from, int count, int[] offsets, float[] weights, float[] sums) {
        Arrays.fill(sums, 0, count, 0);
        for (int tap = 0; tap < offsets.length; tap++) {
            int start = from + offsets[tap];
            float weight = weights[tap];
            for (int i = 0; i < count; i++) {
                sums[i] += plane[start + i] * weight;
            }
        }
    }
}
