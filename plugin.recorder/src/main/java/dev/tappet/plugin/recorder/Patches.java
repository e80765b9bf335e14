package dev.tappet.plugin.recorder;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.picture.Bitmap;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Cuts the picture by which a click's place can be found again. */
final class Patches {
    private static final List<Point> SIZES = List.of(new Point(48, 24), new Point(96, 40));
    // As _ImageSearch_WaitClick has it.
    private static final int TOLERANCE = 10;

    private Patches() {}

    /** The smallest one with the place in its middle that is on the screen only once. */
    static Optional<Bitmap> around(Eyes.Photo photo, Point place) {
        Bitmap screen = photo.picture();
        return SIZES.stream()
                .map(size -> new Area(place.x() - size.x() / 2, place.y() - size.y() / 2, size.x(), size.y())
                        .relativeTo(photo.origin()))
                .filter(area -> area.x() >= 0
                        && area.y() >= 0
                        && area.x() + area.width() <= screen.width()
                        && area.y() + area.height() <= screen.height())
                .map(area -> screen.crop(area.x(), area.y(), area.width(), area.height())
                        .opaque())
                .filter(patch -> isUnique(patch, screen))
                .findFirst();
    }

    private static boolean isUnique(Bitmap patch, Bitmap screen) {
        // The pixels least like its corner rule most places out at once.
        int[] order = IntStream.range(0, patch.size())
                .boxed()
                .sorted(Comparator.comparingInt(at -> -Bitmap.distance(patch.pixels()[at], patch.pixels()[0])))
                .mapToInt(at -> at)
                .toArray();
        int found = 0;
        for (int y = 0; y <= screen.height() - patch.height() && found < 2; y++) {
            for (int x = 0; x <= screen.width() - patch.width(); x++) {
                int same = 0;
                while (same < order.length
                        && Bitmap.distance(
                                        patch.pixels()[order[same]],
                                        screen.at(x + order[same] % patch.width(), y + order[same] / patch.width()))
                                <= TOLERANCE) {
                    same++;
                }
                found += same == order.length ? 1 : 0;
            }
        }
        return found == 1;
    }
}
