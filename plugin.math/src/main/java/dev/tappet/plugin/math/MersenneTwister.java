package dev.tappet.plugin.math;

import dev.tappet.api.RunState;
import java.util.concurrent.ThreadLocalRandom;

/** The generator MT19937 of Matsumoto and Nishimura. */
final class MersenneTwister implements RunState {
    private static final int WORDS = 624;
    private static final int MIDDLE = 397;

    private final int[] state = new int[WORDS];
    private int index;
    private boolean seededByScript;

    MersenneTwister() {
        fill(ThreadLocalRandom.current().nextInt());
    }

    void seed(int seed) {
        seededByScript = true;
        fill(seed);
    }

    private void fill(int seed) {
        state[0] = seed;
        for (int i = 1; i < WORDS; i++) {
            state[i] = 1_812_433_253 * (state[i - 1] ^ (state[i - 1] >>> 30)) + i;
        }
        index = WORDS;
    }

    /** The next 32 bits. */
    int next() {
        if (index == WORDS) {
            twist();
        }
        int bits = state[index++];
        bits ^= bits >>> 11;
        bits ^= (bits << 7) & 0x9D2C5680;
        bits ^= (bits << 15) & 0xEFC60000;
        return bits ^ (bits >>> 18);
    }

    private void twist() {
        for (int i = 0; i < WORDS; i++) {
            int joined = (state[i] & Integer.MIN_VALUE) | (state[(i + 1) % WORDS] & Integer.MAX_VALUE);
            state[i] = state[(i + MIDDLE) % WORDS] ^ (joined >>> 1) ^ (-(joined & 1) & 0x9908B0DF);
        }
        index = 0;
    }

    /** A script that chose a seed relies on the sequence, which a new generator would break. */
    @Override
    public boolean inUse() {
        return seededByScript;
    }

    @Override
    public void close() {}
}
