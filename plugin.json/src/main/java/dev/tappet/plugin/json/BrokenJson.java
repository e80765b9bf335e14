package dev.tappet.plugin.json;

/** Text that cannot be read, or a value that cannot be written, with the {@code @error} for it. */
final class BrokenJson extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int code;
    private final int position;

    /** {@code position} counts from 1. */
    BrokenJson(int code, int position) {
        super("the JSON is broken at position " + position, null, false, false);
        this.code = code;
        this.position = position;
    }

    int code() {
        return code;
    }

    int position() {
        return position;
    }
}
