package dev.tappet.api.picture;

import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** Provided by a system whose own functions take pictures by handles, as Windows's do. */
@ConsumerType
public interface SystemPictures {
    /** Makes the system's copy of a bitmap or an icon, and returns its handle or 0. */
    long create(Bitmap picture, boolean icon);

    /** A copy of what a handle stands for, or {@code null} if it is not one of this kind. */
    @Nullable
    Bitmap read(long handle, boolean icon);

    /** Returns whether the handle was one of this kind. */
    boolean release(long handle, boolean icon);

    /**
     * An icon inside a program or a library, or {@code null}.
     *
     * @param which a place counted from 0, or negative for the icon with that number, or a name
     */
    @Nullable
    Bitmap extractIcon(String file, Object which, int size);
}
