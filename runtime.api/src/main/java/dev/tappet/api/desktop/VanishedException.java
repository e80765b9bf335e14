package dev.tappet.api.desktop;

/** A window or control no longer exists. This can happen between any two calls, and means "not found". */
public final class VanishedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public VanishedException() {
        super("the window or control no longer exists", null, false, false);
    }
}
