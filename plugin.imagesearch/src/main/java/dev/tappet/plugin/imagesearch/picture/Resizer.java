package dev.tappet.plugin.imagesearch.picture;

import dev.tappet.api.picture.Bitmap;

/** Smooth resizing: linear between pixels when enlarging, and a weighted average of them when shrinking. */
public final class Resizer {
    private Resizer() {}

    /** Each pixel must be opaque or 0. One that draws on a transparent pixel becomes transparent. */
    public static Bitmap resize(Bitmap source, int width, int height) {
        Bitmap result = new Bitmap(width, height);
        double stepX = (double) source.width() / width;
        double stepY = (double) source.height() / height;
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                result.pixels()[y * width + x] = blend(
                        source,
                        (x + 0.5) * stepX - 0.5,
                        (y + 0.5) * stepY - 0.5,
                        Math.max(1, stepX),
                        Math.max(1, stepY));
            }
        }
        return result;
    }

    private static int blend(Bitmap source, double centreX, double centreY, double reachX, double reachY) {
        int left = Math.max(0, (int) Math.floor(centreX - reachX) + 1);
        int top = Math.max(0, (int) Math.floor(centreY - reachY) + 1);
        double red = 0;
        double green = 0;
        double blue = 0;
        double total = 0;
        for (int y = top; y < Math.min(source.height(), centreY + reachY); y++) {
            for (int x = left; x < Math.min(source.width(), centreX + reachX); x++) {
                int pixel = source.at(x, y);
                if (pixel == 0) {
                    return 0;
                }
                double weight = (reachX - Math.abs(x - centreX)) * (reachY - Math.abs(y - centreY));
                red += weight * (pixel >> 16 & 0xFF);
                green += weight * (pixel >> 8 & 0xFF);
                blue += weight * (pixel & 0xFF);
                total += weight;
            }
        }
        return Bitmap.OPAQUE
                | (int) (red / total + 0.5) << 16
                | (int) (green / total + 0.5) << 8
                | (int) (blue / total + 0.5);
    }
}
