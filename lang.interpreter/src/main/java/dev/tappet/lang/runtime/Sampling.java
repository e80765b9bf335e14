package dev.tappet.lang.runtime;

/** Helps the profiler. The JIT is told not to inline this class. */
public final class Sampling {
    private Sampling() {}

    /** The JVM shows a thread's stack only at a call or a loop's end, so each line of profiled code makes this call. */
    public static void mark() {}
}
