package dev.tappet.plugin.jobs.model;

import org.jspecify.annotations.Nullable;

/**
 * How an attempt at a job stands, in few enough bytes for a memo of Temporal's. A text that is not known is empty, and a
 * line 0.
 *
 * @param result the last line that the script printed
 */
public record Summary(
        State state,
        @Nullable Integer exitCode,
        String error,
        String file,
        int line,
        String result,
        String worker,
        int attempt) {
    public static final int TIMED_OUT = 124;
    public static final int NOT_KNOWN = 125;
    public static final int STOPPED = 130;

    private static final int LONGEST_ERROR = 400;
    private static final int LONGEST_TEXT = 200;

    public Summary {
        error = shortened(error, LONGEST_ERROR);
        file = shortened(file, LONGEST_TEXT);
        result = shortened(result, LONGEST_TEXT);
    }

    public static Summary of(State state) {
        return of(state, "", 0);
    }

    public static Summary of(State state, String worker, int attempt) {
        return new Summary(state, state == State.SUCCEEDED ? 0 : null, "", "", 0, "", worker, attempt);
    }

    /** What a running attempt comes to if no more is heard of it. */
    public Summary lost() {
        return lost("its worker fell silent");
    }

    public Summary lost(String why) {
        return new Summary(State.UNKNOWN, null, why + ", so it may have done its work", "", 0, result, worker, attempt);
    }

    /** The error, after its place if it has one. */
    public String problem() {
        return line == 0 ? error : file + ":" + line + ": " + error;
    }

    private static String shortened(String text, int longest) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest - 3)) + "...";
    }
}
