package dev.tappet.plugin.jobs.model;

/**
 * An attempt with what it printed and showed. At their limits, and as Base64, the three fill 1.7 of the 2 MB that
 * Temporal allows a payload.
 *
 * @param screenshot a PNG, or empty
 */
@SuppressWarnings("ArrayRecordComponent") // It is only carried, never compared.
public record Outcome(Summary summary, byte[] out, byte[] err, byte[] screenshot) {
    public static final int MOST_OUT = 512 << 10;
    public static final int MOST_ERR = 128 << 10;
    public static final int MOST_SCREENSHOT = 640 << 10;

    public static Outcome of(Summary summary) {
        return new Outcome(summary, new byte[0], new byte[0], new byte[0]);
    }

    public Outcome with(Summary other) {
        return new Outcome(other, out, err, screenshot);
    }
}
