package dev.tappet.plugin.imagesearch.match;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * Chooses the kernel for each loop. Until the JIT has compiled it, vector code is a hundred times slower than scalar
 * code. So a thread rehearses it, and searches switch to it once it has proved the faster. That is a fact about the JVM,
 * which all runs share.
 */
public final class Kernels {
    public static final Kernel SCALAR = new ScalarKernel();

    private static final long PATIENCE_NANOSECONDS = TimeUnit.SECONDS.toNanos(20);
    private static final int WINS_NEEDED = 5;
    /** Enough for the JIT to take notice. After these the rehearsal leaves the processor to it. */
    private static final int BRISK_ROUNDS = 400;

    private static final int SAMPLE_SIZE = 2048;

    private Kernels() {}

    /** The best kernel so far for {@link Kernel#scan}. The first call starts the rehearsal. */
    public static Kernel forScan() {
        return Scanning.FASTEST.getNow(SCALAR);
    }

    /** The same for {@link Kernel#correlate}. */
    public static Kernel forCorrelation() {
        return Correlating.FASTEST.getNow(SCALAR);
    }

    /** Empty if this Java has no Vector API. */
    public static Optional<Kernel> vector() {
        try {
            return Optional.of(Class.forName(Kernels.class.getPackageName() + ".VectorKernel")
                    .asSubclass(Kernel.class)
                    .getDeclaredConstructor()
                    .newInstance());
        } catch (ReflectiveOperationException | LinkageError e) {
            return Optional.empty();
        }
    }

    private static CompletableFuture<Kernel> rehearse(Consumer<Kernel> exercise) {
        CompletableFuture<Kernel> fastest = new CompletableFuture<>();
        Thread thread = new Thread(
                () -> vector().filter(kernel -> overtakes(kernel, exercise)).ifPresent(fastest::complete),
                "tappet-vector-rehearsal");
        thread.setDaemon(true);
        thread.start();
        return fastest;
    }

    private static boolean overtakes(Kernel vector, Consumer<Kernel> exercise) {
        long start = System.nanoTime();
        int wins = 0;
        for (int round = 0; wins < WINS_NEEDED && System.nanoTime() - start < PATIENCE_NANOSECONDS; round++) {
            long taken = time(vector, exercise);
            wins = taken < time(SCALAR, exercise) ? wins + 1 : 0;
            if (wins == 0 && round > BRISK_ROUNDS) {
                LockSupport.parkNanos(taken);
            }
        }
        return wins == WINS_NEEDED;
    }

    private static long time(Kernel kernel, Consumer<Kernel> exercise) {
        long start = System.nanoTime();
        exercise.accept(kernel);
        return System.nanoTime() - start;
    }

    private static final class Scanning {
        static final CompletableFuture<Kernel> FASTEST = rehearse(exercise());

        /** It takes every branch, since the JIT would discard its code on meeting a new one. */
        private static Consumer<Kernel> exercise() {
            int[] pixels = new int[SAMPLE_SIZE + 1];
            SplittableRandom random = new SplittableRandom(1);
            for (int i = 0; i < 8; i++) {
                int position = random.nextInt(SAMPLE_SIZE);
                pixels[position] = 0x808080;
                pixels[position + i % 2] = 0x808080;
            }
            Probes probes = Probes.of(0x808080, 1);
            probes.set(1, 1, 0x808080, 1);
            return kernel -> {
                for (int from = 0; from < SAMPLE_SIZE; from += 256) {
                    kernel.scan(pixels, from, from + 256 - (from >> 8) % 2, probes);
                }
            };
        }
    }

    private static final class Correlating {
        static final CompletableFuture<Kernel> FASTEST = rehearse(exercise());

        private static Consumer<Kernel> exercise() {
            float[] plane = new float[SAMPLE_SIZE];
            float[] sums = new float[SAMPLE_SIZE];
            int[] offsets = {0, 1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144};
            float[] weights = new float[offsets.length];
            return kernel -> {
                for (int from = 0; from < 4; from++) {
                    kernel.correlate(plane, from, 192, offsets, weights, sums);
                }
            };
        }
    }
}
