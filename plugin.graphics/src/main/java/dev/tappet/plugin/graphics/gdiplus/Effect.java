package dev.tappet.plugin.graphics.gdiplus;

import dev.tappet.api.picture.Bitmap;
import java.awt.Color;
import java.awt.Rectangle;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** One of the effects of GDI+ 1.1. Microsoft does not publish their formulas, so these follow what it says of them. */
final class Effect {
    /** With the first part of its GUID, and the bytes of its parameters. */
    enum Kind {
        BLUR(0x633C80A4, 8),
        SHARPEN(0x63CBF3EE, 8),
        MATRIX(0x718F2615, 100),
        TABLE(0xA7CE72A9, 1024),
        BRIGHTNESS(0xD3A1DBE1, 8),
        HUE(0x8B2DD6C3, 12),
        LEVELS(0x99C354EC, 12),
        TINT(0x1077AF00, 8),
        BALANCE(0x537E597D, 12),
        RED_EYE(0x74D29D05, 16),
        CURVE(0xDD6A0022, 12);

        final int id;
        final int size;

        Kind(int id, int size) {
            this.id = id;
            this.size = size;
        }
    }

    final Kind kind;
    ByteBuffer parameters;
    List<Rectangle> eyes = List.of();

    Effect(Kind kind) {
        this.kind = kind;
        this.parameters = ByteBuffer.allocate(kind.size);
    }

    /** Changes a bitmap, and returns it. */
    Bitmap applied(Bitmap bitmap) {
        return switch (kind) {
            case BLUR -> blurred(bitmap, parameters.getFloat(0));
            case SHARPEN -> sharpened(bitmap);
            case RED_EYE -> withoutRedEyes(bitmap);
            case MATRIX -> {
                float[] matrix = new float[25];
                parameters.asFloatBuffer().get(matrix);
                yield Colours.changed(bitmap, Colours.matrix(matrix));
            }
            case TABLE ->
                Colours.changed(
                        bitmap,
                        pixel -> byChannel(shift -> parameters.get(shift * 32 + (pixel >> shift & 0xFF)) & 0xFF));
            case BRIGHTNESS ->
                Colours.changed(bitmap, Colours.curve(level -> contrasted(level + number(0) / 255.0, share(1))));
            case LEVELS ->
                Colours.changed(
                        bitmap,
                        Colours.curve(level ->
                                bent((level - share(2)) / Math.max(0.001, share(0) - share(2)), share(1))));
            case BALANCE ->
                Colours.changed(
                        bitmap,
                        pixel -> byChannel(shift -> shift == 24
                                ? pixel >>> 24
                                : Pixels.level((pixel >> shift & 0xFF) * (1 + share(2 - shift / 8)))));
            case HUE -> Colours.changed(bitmap, this::turned);
            case TINT -> Colours.changed(bitmap, this::tinted);
            case CURVE -> {
                int mask = number(1) == 0 ? Bitmap.RGB : 0xFF << (8 * (3 - number(1)));
                IntUnaryOperator curve = Colours.curve(this::adjusted);
                yield Colours.changed(bitmap, pixel -> (pixel & ~mask) | (curve.applyAsInt(pixel) & mask));
            }
        };
    }

    private int number(int index) {
        return parameters.getInt(index * Integer.BYTES);
    }

    private double share(int index) {
        return number(index) / 100.0;
    }

    private double adjusted(double level) {
        return switch (number(0)) {
            case 0, 1 -> level + number(2) / 255.0;
            case 2 -> contrasted(level, share(2));
            case 3 -> level + (level > 0.5 ? share(2) * Math.sin(2 * Math.PI * (level - 0.5)) / 6 : 0);
            case 4 -> level + (level < 0.5 ? share(2) * Math.sin(2 * Math.PI * level) / 6 : 0);
            case 5 -> bent(level, share(2));
            case 6 -> level * 255 / Math.max(1, number(2));
            default -> (level * 255 - number(2)) / Math.max(1, 255 - number(2));
        };
    }

    private int turned(int pixel) {
        float[] hsb = Color.RGBtoHSB(pixel >> 16 & 0xFF, pixel >> 8 & 0xFF, pixel & 0xFF, null);
        int turned = Color.HSBtoRGB(hsb[0] + number(0) / 360f, hsb[1], hsb[2]);
        double middle = 255 * hsb[2] * (1 - hsb[1] / 2);
        return byChannel(shift -> {
            double level = middle + ((turned >> shift & 0xFF) - middle) * (1 + share(1));
            return shift == 24 ? pixel >>> 24 : Pixels.level(level + share(2) * (share(2) > 0 ? 255 - level : level));
        });
    }

    private int tinted(int pixel) {
        // A hue of 0 is blue.
        int tint = Color.HSBtoRGB((number(0) + 240) / 360f, 1, 1);
        return byChannel(shift -> shift == 24
                ? pixel >>> 24
                : Pixels.level((pixel >> shift & 0xFF)
                        + share(1) * ((tint >> shift & 0xFF) - Pixels.grey(tint)) * Pixels.grey(pixel) / 255));
    }

    private Bitmap sharpened(Bitmap bitmap) {
        int[] sharp = bitmap.pixels();
        int[] soft = blurred(bitmap.crop(0, 0, bitmap.width(), bitmap.height()), parameters.getFloat(0))
                .pixels();
        Arrays.setAll(
                sharp,
                i -> byChannel(shift -> Pixels.level((sharp[i] >> shift & 0xFF)
                        + (shift == 24
                                ? 0
                                : ((sharp[i] >> shift & 0xFF) - (soft[i] >> shift & 0xFF))
                                        * parameters.getFloat(4)
                                        / 100))));
        return bitmap;
    }

    private Bitmap withoutRedEyes(Bitmap bitmap) {
        Arrays.setAll(bitmap.pixels(), i -> {
            int pixel = bitmap.pixels()[i];
            int others = ((pixel >> 8 & 0xFF) + (pixel & 0xFF)) / 2;
            return (pixel >> 16 & 0xFF) > 2 * others
                            && eyes.stream().anyMatch(eye -> eye.contains(i % bitmap.width(), i / bitmap.width()))
                    ? (pixel & 0xFF00FFFF) | others << 16
                    : pixel;
        });
        return bitmap;
    }

    /** Three averages in each direction come close to a bell, in a time that the radius does not change. */
    private static Bitmap blurred(Bitmap bitmap, float radius) {
        int reach = Math.round(Math.min(255, radius) / 2.5f);
        Colours.changed(bitmap, Pixels::premultiplied);
        for (int pass = 0; pass < 3 && reach > 0; pass++) {
            for (int y = 0; y < bitmap.height(); y++) {
                average(bitmap.pixels(), y * bitmap.width(), 1, bitmap.width(), reach);
            }
            for (int x = 0; x < bitmap.width(); x++) {
                average(bitmap.pixels(), x, bitmap.width(), bitmap.height(), reach);
            }
        }
        return Colours.changed(bitmap, Pixels::unmultiplied);
    }

    private static void average(int[] pixels, int start, int step, int count, int reach) {
        int[] line = new int[count];
        for (int i = 0; i < count; i++) {
            line[i] = pixels[start + i * step];
            pixels[start + i * step] = 0;
        }
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            int sum = 0;
            for (int i = -2 * reach; i < count; i++) {
                sum += line[Math.max(0, Math.min(count - 1, i + reach))] >> shift & 0xFF;
                if (i >= 0) {
                    pixels[start + i * step] |= ((sum + reach) / (2 * reach + 1)) << shift;
                    sum -= line[Math.max(0, i - reach)] >> shift & 0xFF;
                }
            }
        }
    }

    private static double contrasted(double level, double share) {
        return 0.5 + (level - 0.5) * (share > 0 ? 1 / Math.max(0.004, 1 - share) : 1 + share);
    }

    private static double bent(double level, double share) {
        return Math.pow(Math.max(0, level), Math.pow(2, -share));
    }

    private static int byChannel(IntUnaryOperator levelAtShift) {
        return levelAtShift.applyAsInt(24) << 24
                | levelAtShift.applyAsInt(16) << 16
                | levelAtShift.applyAsInt(8) << 8
                | levelAtShift.applyAsInt(0);
    }
}
