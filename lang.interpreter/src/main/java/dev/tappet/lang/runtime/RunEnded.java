package dev.tappet.lang.runtime;

/** Unwinds the script's thread after {@code Exit} or a stop. It is an {@link Error} so that plugins let it pass. */
public final class RunEnded extends Error {
    private static final long serialVersionUID = 1L;

    private final boolean stopped;

    RunEnded(boolean stopped) {
        super(null, null, false, true);
        this.stopped = stopped;
    }

    /** Whether it was stopped from outside. */
    public boolean wasStopped() {
        return stopped;
    }
}
