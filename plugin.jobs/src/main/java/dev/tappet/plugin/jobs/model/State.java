package dev.tappet.plugin.jobs.model;

import java.util.Locale;

/** Where a job stands. */
public enum State {
    QUEUED,
    RUNNING,
    SUCCEEDED,
    FAILED,
    CANCELLED,
    /** Its worker fell silent, so it may have done all of its work, or some, or none. */
    UNKNOWN;

    public boolean hasEnded() {
        return this != QUEUED && this != RUNNING;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
