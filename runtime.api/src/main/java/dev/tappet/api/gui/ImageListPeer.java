package dev.tappet.api.gui;

import dev.tappet.api.picture.Bitmap;
import org.osgi.annotation.versioning.ConsumerType;

/** Pictures of one size, which rows, items and tabs name by number. The script's thread may use it too. */
@ConsumerType
public interface ImageListPeer {
    long handle();

    Size size();

    int count();

    /** Puts a picture, scaled to its size, at an index, or for -1 at the end, and returns where it is, or -1. */
    int put(int index, Bitmap picture);

    /** Removes a picture, or for -1 all, and returns whether it could. */
    boolean remove(int index);

    void destroy();
}
