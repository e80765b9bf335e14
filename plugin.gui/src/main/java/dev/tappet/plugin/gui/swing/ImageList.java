package dev.tappet.plugin.gui.swing;

import dev.tappet.api.gui.ImageListPeer;
import dev.tappet.api.gui.Size;
import dev.tappet.api.handle.HandleNumbers;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.plugin.gui.look.Pictures;
import java.awt.Font;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Pictures of one size. Any thread may use it. They are scaled as they are painted, which suits a scaled display. */
public final class ImageList implements ImageListPeer {
    public static final int USUAL_SIZE = 16;

    private final long handle = HandleNumbers.next();
    private final Size size;
    private final LongConsumer onDestroy;
    private final List<BufferedImage> pictures = new ArrayList<>();

    ImageList(int width, int height, LongConsumer onDestroy) {
        this.size = new Size(width, height);
        this.onDestroy = onDestroy;
    }

    /** The handle of a list, which is 0 for none. */
    public static long handleOf(@Nullable ImageList list) {
        return list == null ? 0 : list.handle;
    }

    /** How high a row must be for pictures of a size and for text in a font. */
    public static int rowHeight(Size pictures, @Nullable Font font) {
        return Math.max(Math.max(USUAL_SIZE, pictures.height()) + 1, font == null ? 0 : font.getSize() * 3 / 2);
    }

    public static Size sizeOf(@Nullable ImageList list) {
        return list == null ? new Size(USUAL_SIZE, USUAL_SIZE) : list.size;
    }

    public static @Nullable BufferedImage at(@Nullable ImageList list, int index) {
        return list == null ? null : list.at(index);
    }

    @Override
    public long handle() {
        return handle;
    }

    @Override
    public Size size() {
        return size;
    }

    @Override
    public synchronized int count() {
        return pictures.size();
    }

    @Override
    public synchronized int put(int index, Bitmap picture) {
        if (index == -1) {
            pictures.add(Pictures.imageOf(picture));
            return pictures.size() - 1;
        } else if (at(index) == null) {
            return -1;
        }
        pictures.set(index, Pictures.imageOf(picture));
        return index;
    }

    @Override
    public synchronized boolean remove(int index) {
        if (index != -1 && at(index) == null) {
            return false;
        }
        (index == -1 ? pictures : pictures.subList(index, index + 1)).clear();
        return true;
    }

    @Override
    public void destroy() {
        onDestroy.accept(handle);
    }

    private synchronized @Nullable BufferedImage at(int index) {
        return index >= 0 && index < pictures.size() ? pictures.get(index) : null;
    }
}
