package dev.tappet.api.value;

/**
 * An array or a map. Scripts see them as values; they are copied only when one that has several holders is changed.
 *
 * <p>So a function may change only a container that it made itself or got from {@link Reference#getForUpdate}, and one
 * that it keeps after the call must pass through {@link Values#retain}.
 */
public abstract sealed class Container extends Held permits ScriptArray, ScriptMap {
    Container() {}

    /** For a holder about to change it: this container if nobody else holds it, or else a copy to hold instead. */
    public final Container unshared() {
        if (!isShared()) {
            return this;
        }
        Container copy = copy();
        copy.retain();
        release();
        return copy;
    }

    /** A copy that nobody holds yet. */
    public abstract Container copy();

    /** The number of elements or entries. */
    public abstract int size();
}
