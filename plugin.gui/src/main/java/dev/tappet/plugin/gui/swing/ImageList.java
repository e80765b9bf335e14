package dev.tappet.plugin.gui.swing;

import dev.tappet.api.gui.ImageListPeer;
import dev.tappet.api.gui.Size;
import dev.tappet.api.handle.HandleNumbers;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.plugin.gui.look.Pictures;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.LongConsumer;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** Pictures of one size. Any thread may use it. They are scaled as they are painted, which suits a scaled display. */
public final class ImageList implements ImageListPeer {
    public static final int USUAL_SIZE = 16;

    private final long handle = HandleNumbers.next();

    private final LongConsumer onDestroy;
    private final List<BufferedImage> pictures = new ArrayList<>();
    private volatile Size size;
    private volatile int background = -1;
    private long lent;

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

    /** Drops the last pictures, or adds blank ones. */
    public synchronized void setCount(int count) {
        pictures.subList(Math.min(count, count()), count()).clear();
        pictures.addAll(Collections.nCopies(count - count(), blank()));
    }

    /** It is empty afterwards. */
    public synchronized void resize(Size newSize) {
        pictures.clear();
        size = newSize;
    }

    /** As 0xBBGGRR, or -1 for none. */
    public int background() {
        return background;
    }

    public void setBackground(int colour) {
        background = colour;
    }

    /** Notes the handle of a copy that the script has been shown, and returns the one before. */
    public synchronized long lend(long bitmap) {
        long before = lent;
        lent = bitmap;
        return before;
    }

    synchronized void add(JComponent component, Rectangle part) {
        BufferedImage picture = blank();
        Graphics2D g = picture.createGraphics();
        g.translate(-part.x, -part.y);
        g.clip(part);
        component.print(g);
        g.dispose();
        pictures.add(picture);
    }

    private BufferedImage blank() {
        return new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_ARGB);
    }

    private synchronized @Nullable BufferedImage at(int index) {
        return index >= 0 && index < pictures.size() ? pictures.get(index) : null;
    }
}
