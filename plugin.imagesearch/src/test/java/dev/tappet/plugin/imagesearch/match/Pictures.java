package dev.tappet.plugin.imagesearch.match;

import dev.tappet.api.picture.Bitmap;
import java.util.Arrays;
import java.util.Random;

/** Random pictures. */
final class Pictures {
    private Pictures() {}

    static Bitmap plain(int width, int height, int colour) {
        Bitmap picture = new Bitmap(width, height);
        Arrays.fill(picture.pixels(), colour | Bitmap.OPAQUE);
        return picture;
    }

    /** A background with specks, from none to all, of a few colours that lie close to each other and to the limits. */
    static Bitmap speckled(Random random, int width, int height) {
        int[] levels = {0, 1, 9, 10, 11, 127, 128, 244, 245, 254, 255};
        int[] palette = new int[1 + random.nextInt(6)];
        Arrays.setAll(
                palette,
                i -> levels[random.nextInt(11)] << 16 | levels[random.nextInt(11)] << 8 | levels[random.nextInt(11)]);
        double density = Math.pow(random.nextDouble(), 4);
        Bitmap picture = new Bitmap(width, height);
        Arrays.setAll(
                picture.pixels(),
                i -> Bitmap.OPAQUE | palette[random.nextDouble() < density ? random.nextInt(palette.length) : 0]);
        return picture;
    }

    /** Overlapping rectangles of many sizes, as on a busy screen. */
    static Bitmap busy(Random random, int width, int height) {
        Bitmap picture = plain(width, height, random.nextInt());
        int largest = 3 + random.nextInt(14);
        for (int i = 0; i < 4 * width * height / (largest * largest); i++) {
            Bitmap patch = plain(1 + random.nextInt(largest), 1 + random.nextInt(largest), random.nextInt());
            paste(patch, picture, random.nextInt(width), random.nextInt(height));
        }
        return picture;
    }

    /** Transparent pixels, and those beyond the edge, are left out. */
    static void paste(Bitmap part, Bitmap whole, int left, int top) {
        for (int y = 0; y < Math.min(part.height(), whole.height() - top); y++) {
            for (int x = 0; x < Math.min(part.width(), whole.width() - left); x++) {
                if (part.at(x, y) >>> 24 == 255) {
                    whole.pixels()[(top + y) * whole.width() + left + x] = part.at(x, y);
                }
            }
        }
    }

    /** Often at one end or the other. */
    static int placeUpTo(Random random, int last) {
        return switch (random.nextInt(4)) {
            case 0 -> 0;
            case 1 -> last;
            default -> random.nextInt(last + 1);
        };
    }

    static Bitmap noisy(Random random, Bitmap source, int reach) {
        Bitmap result = new Bitmap(source.width(), source.height());
        for (int i = 0; i < source.size(); i++) {
            result.pixels()[i] = source.pixels()[i] & Bitmap.OPAQUE;
            for (int shift = 0; shift < 24; shift += 8) {
                int channel = (source.pixels()[i] >> shift & 0xFF) + random.nextInt(2 * reach + 1) - reach;
                result.pixels()[i] |= Math.max(0, Math.min(255, channel)) << shift;
            }
        }
        return result;
    }
}
