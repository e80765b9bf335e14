package dev.tappet.plugin.net;

/** Reads chains of exceptions, in which network libraries bury what went wrong. */
public final class Causes {
    private Causes() {}

    public static boolean include(Throwable failure, Class<? extends Throwable> kind) {
        Throwable cause = failure.getCause();
        return kind.isInstance(failure) || (cause != null && include(cause, kind));
    }

    /** The innermost message, on one line. */
    public static String describe(Throwable failure) {
        String message = failure.getClass().getSimpleName();
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            message = cause.getMessage() == null ? message : cause.getMessage();
        }
        return message.strip().replaceAll("\\s+", " ");
    }
}
