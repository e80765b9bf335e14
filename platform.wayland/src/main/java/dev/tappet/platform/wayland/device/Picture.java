package dev.tappet.platform.wayland.device;

import com.sun.jna.Pointer;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.picture.Bitmap;
import java.nio.ByteOrder;
import java.nio.IntBuffer;

/**
 * What one monitor shows, in memory that the compositor has filled with four bytes to a pixel.
 *
 * @param turn as an {@link Outputs.Output} has it
 */
public record Picture(
        Pointer memory, int width, int height, int stride, boolean isRedFirst, boolean isUpsideDown, int turn) {
    /** Draws it, as if it filled {@code place}, into the pixels of {@code area}. */
    public void draw(Area place, Area area, int[] pixels) {
        int left = Math.max(place.x(), area.x());
        int count = Math.min(place.x() + place.width(), area.x() + area.width()) - left;
        int bottom = Math.min(place.y() + place.height(), area.y() + area.height());
        IntBuffer source = memory.getByteBuffer(0, (long) stride * height)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asIntBuffer();
        boolean isAsIs = turn == 0 && width == place.width() && height == place.height();
        for (int y = Math.max(place.y(), area.y()); y < bottom && count > 0; y++) {
            int at = (y - area.y()) * area.width() + left - area.x();
            if (isAsIs) {
                source.get(indexOf(left - place.x(), y - place.y()), pixels, at, count);
            }
            for (int i = 0; i < count && !isAsIs; i++) {
                pixels[at + i] = source.get(
                        indexAt((left + i - place.x() + 0.5) / place.width(), (y - place.y() + 0.5) / place.height()));
            }
            for (int i = 0; i < count && isRedFirst; i++) {
                pixels[at + i] = Bitmap.swapped(pixels[at + i]);
            }
        }
    }

    /** The pixel at shares of the monitor's width and height, as the user sees it. */
    private int indexAt(double across, double down) {
        double x = turn >= 4 ? 1 - across : across;
        double y = down;
        for (int i = 0; i < turn % 4; i++) {
            double before = x;
            x = y;
            y = 1 - before;
        }
        return indexOf((int) (x * width), (int) (y * height));
    }

    private int indexOf(int x, int y) {
        return (isUpsideDown ? height - 1 - y : y) * (stride / Integer.BYTES) + x;
    }
}
