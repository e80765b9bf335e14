package dev.tappet.plugin.imagesearch.match;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/** The inner loops on the Vector API. It is compiled apart, and only {@link Kernels} names it. */
final class VectorKernel implements Kernel {
    private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    private static final int ALL_SPARE = Probes.RED_BLUE_SPARE | Probes.GREEN_SPARE;

    @Override
    public int scan(int[] pixels, int from, int to, Probes probes) {
        int lanes = INTS.length();
        int position = from;
        // One test serves every probe, since a second copy of it would double the time that the JIT takes.
        blocks:
        for (; position <= to - lanes; position += lanes) {
            IntVector passed = IntVector.broadcast(INTS, ALL_SPARE);
            for (int probe = 0; probe < probes.count; probe++) {
                IntVector block = IntVector.fromArray(INTS, pixels, position + probes.offsets[probe]);
                IntVector redBlue = block.and(Probes.RED_BLUE);
                IntVector green = block.and(Probes.GREEN);
                passed = passed.and(redBlue.add(probes.redBlueFloors[probe])
                        .and(IntVector.broadcast(INTS, probes.redBlueCeilings[probe])
                                .sub(redBlue))
                        .and(Probes.RED_BLUE_SPARE)
                        .or(green.add(probes.greenFloors[probe])
                                .and(IntVector.broadcast(INTS, probes.greenCeilings[probe])
                                        .sub(green))
                                .and(Probes.GREEN_SPARE)));
                if (!passed.eq(ALL_SPARE).anyTrue()) {
                    continue blocks;
                }
            }
            break;
        }
        while (position < to && !probes.passAt(pixels, position)) {
            position++;
        }
        return position;
    }

    @Override
    public void correlate(float[] plane, int from, int count, int[] offsets, float[] weights, float[] sums) {
        int lanes = FLOATS.length();
        // Four sums at a time hide the latency of addition.
        for (int i = 0; i < count; i += 4 * lanes) {
            FloatVector first = FloatVector.zero(FLOATS);
            FloatVector second = first;
            FloatVector third = first;
            FloatVector fourth = first;
            for (int tap = 0; tap < offsets.length; tap++) {
                int start = from + i + offsets[tap];
                FloatVector weight = FloatVector.broadcast(FLOATS, weights[tap]);
                first = first.add(FloatVector.fromArray(FLOATS, plane, start).mul(weight));
                second = second.add(
                        FloatVector.fromArray(FLOATS, plane, start + lanes).mul(weight));
                third = third.add(
                        FloatVector.fromArray(FLOATS, plane, start + 2 * lanes).mul(weight));
                fourth = fourth.add(
                        FloatVector.fromArray(FLOATS, plane, start + 3 * lanes).mul(weight));
            }
            first.intoArray(sums, i);
            second.intoArray(sums, i + lanes);
            third.intoArray(sums, i + 2 * lanes);
            fourth.intoArray(sums, i + 3 * lanes);
        }
    }
}
