package dev.tappet.api.value;

/**
 * A value that counts the variables and containers that hold it. The count may be too high, but is never too low. An
 * object extends this if scripts rely on the moment at which they let go of it.
 */
public abstract class Held {
    private static final int FOREVER = Integer.MAX_VALUE;

    private int holders;

    protected Held() {}

    /** Counts one more holder. */
    public final void retain() {
        if (holders != FOREVER) {
            holders++;
        }
    }

    /** Undoes one {@link #retain}. Leaving it out is safe. */
    public final void release() {
        if (holders != FOREVER) {
            holders--;
        }
    }

    public final boolean isHeld() {
        return holders > 0;
    }

    /** Whether it has several holders. */
    public final boolean isShared() {
        return holders > 1;
    }
}
