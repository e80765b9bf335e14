package dev.tappet.api.value;

/**
 * An array or a map. Scripts see them as values; they are copied only when one that has several holders is changed.
 *
 * <p>So a function may change only a container that it made itself or got from {@link Reference#getForUpdate}, and one
 * that it keeps after the call must pass through {@link Values#retain}.
 */
public abstract sealed class Container permits ScriptArray, ScriptMap {
    private static final int FOREVER = Integer.MAX_VALUE;

    // Too high a count costs one needless copy; too low a count would let a change show through another variable.
    private int holders;

    Container() {}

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

    /** Whether a holder must copy this before changing it. */
    public final boolean isShared() {
        return holders > 1;
    }

    /** For a holder about to change it: this container if nobody else holds it, or else a copy to hold instead. */
    public final Container unshared() {
        if (!isShared()) {
            return this;
        }
        Container copy = copy();
        copy.holders = 1;
        release();
        return copy;
    }

    /** A copy that nobody holds yet. */
    public abstract Container copy();

    /** The number of elements or entries. */
    public abstract int size();
}
