package dev.tappet.plugin.imagesearch;

import dev.tappet.api.picture.Bitmap;
import dev.tappet.plugin.imagesearch.picture.SearchFailure;
import dev.tappet.plugin.imagesearch.picture.SearchFailure.Kind;
import org.jspecify.annotations.Nullable;

/** The rectangle that one search looks at, of the screen or of a picture. Its pixels are read only when needed. */
final class Scene {
    /** Reads a rectangle. The result may last only until the next call. */
    interface Source {
        Bitmap read(int x, int y, int width, int height);
    }

    /** Tells sources apart in the cache of places. */
    final String name;

    final int left;
    final int top;
    final int width;
    final int height;

    private final Source source;
    private @Nullable Bitmap whole;

    Scene(String name, int left, int top, int width, int height, Source source) {
        this.name = name;
        this.left = left;
        this.top = top;
        this.width = width;
        this.height = height;
        this.source = source;
    }

    static Scene of(String name, Bitmap picture) {
        return new Scene(
                name,
                0,
                0,
                picture.width(),
                picture.height(),
                (x, y, width, height) -> width == picture.width() && height == picture.height()
                        ? picture
                        : picture.crop(x, y, width, height));
    }

    /** A part of this. Right and bottom lie outside it; if they are 0 or less, they are this scene's own. */
    Scene within(int fromX, int fromY, int toX, int toY) {
        int right = toX > 0 ? toX : Integer.MAX_VALUE;
        int bottom = toY > 0 ? toY : Integer.MAX_VALUE;
        return clipped(
                Math.min(fromX, right), Math.min(fromY, bottom), Math.max(fromX, right), Math.max(fromY, bottom));
    }

    /** The part of this that lies in a rectangle, whose right and bottom are outside it. */
    Scene clipped(long fromX, long fromY, long toX, long toY) {
        long x = Math.max(left, fromX);
        long y = Math.max(top, fromY);
        long right = Math.min(left + width, toX);
        long bottom = Math.min(top + height, toY);
        if (right <= x || bottom <= y) {
            throw new SearchFailure(
                    Kind.EMPTY_AREA,
                    "the area from %d,%d is empty, or lies outside %s (%d x %d)"
                            .formatted(fromX, fromY, name, width, height));
        }
        return new Scene(name, (int) x, (int) y, (int) (right - x), (int) (bottom - y), source);
    }

    boolean contains(int x, int y, int partWidth, int partHeight) {
        return x >= left && y >= top && x <= left + width - partWidth && y <= top + height - partHeight;
    }

    Bitmap whole() {
        if (whole == null) {
            whole = source.read(left, top, width, height);
        }
        return whole;
    }

    /** A rectangle that it contains, in the coordinates of its source. */
    Bitmap part(int x, int y, int partWidth, int partHeight) {
        return whole == null
                ? source.read(x, y, partWidth, partHeight)
                : whole.crop(x - left, y - top, partWidth, partHeight);
    }
}
