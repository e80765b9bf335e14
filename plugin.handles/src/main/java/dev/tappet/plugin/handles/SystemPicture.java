package dev.tappet.plugin.handles;

import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Icon;
import dev.tappet.api.picture.SystemPictures;
import org.jspecify.annotations.Nullable;

/** A bitmap or an icon that the system holds. Any DLL can draw on it or release it, so it is read anew each time. */
record SystemPicture(SystemPictures system, long handle, boolean isIcon) implements AutoCloseable {
    /** A {@link Bitmap} or an {@link Icon}, or {@code null} if the handle stands for neither any more. */
    @Nullable
    Object read() {
        Bitmap picture = system.read(handle, isIcon);
        return picture == null || !isIcon ? picture : new Icon(picture);
    }

    @Override
    public void close() {
        system.release(handle, isIcon);
    }
}
