package dev.tappet.plugin.graphics.gdiplus;

import dev.tappet.api.picture.Bitmap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Ways to change the colours of pixels. */
final class Colours {
    private static final int SAMPLES = 1 << 16;
    /** Where a colour matrix's red, green, blue and alpha are in a pixel. */
    private static final int[] SHIFTS = {16, 8, 0, 24};

    private Colours() {}

    /** A matrix of five rows by five. */
    static IntUnaryOperator matrix(float[] m) {
        return pixel -> {
            int changed = 0;
            for (int i = 0; i < SHIFTS.length; i++) {
                changed |= Pixels.level((pixel >> 16 & 0xFF) * m[i]
                                + (pixel >> 8 & 0xFF) * m[5 + i]
                                + (pixel & 0xFF) * m[10 + i]
                                + (pixel >>> 24) * m[15 + i]
                                + 255 * m[20 + i])
                        << SHIFTS[i];
            }
            return changed;
        };
    }

    /** One curve from 0 to 1 for red, green and blue. */
    static IntUnaryOperator curve(DoubleUnaryOperator curve) {
        int[] levels = IntStream.range(0, 256)
                .map(i -> Pixels.level(255 * curve.applyAsDouble(i / 255.0)))
                .toArray();
        return pixel -> (pixel & Bitmap.OPAQUE)
                | levels[pixel >> 16 & 0xFF] << 16
                | levels[pixel >> 8 & 0xFF] << 8
                | levels[pixel & 0xFF];
    }

    /** Changes a bitmap, and returns it. */
    static Bitmap changed(Bitmap bitmap, IntUnaryOperator change) {
        Arrays.setAll(bitmap.pixels(), i -> change.applyAsInt(bitmap.pixels()[i]));
        return bitmap;
    }

    /** Colours that stand for a picture's, found by halving the widest group of them again and again. */
    static List<Integer> typical(Bitmap bitmap, int count) {
        Flat.check(count > 0 && count <= 256);
        int step = Math.max(1, bitmap.size() / SAMPLES);
        List<List<Integer>> groups = new ArrayList<>();
        groups.add(IntStream.range(0, bitmap.size() / step)
                .map(i -> bitmap.pixels()[i * step] | Bitmap.OPAQUE)
                .distinct()
                .boxed()
                .toList());
        while (groups.size() < count) {
            List<Integer> group = Collections.max(groups, Comparator.comparingInt(List::size));
            if (group.size() < 2) {
                break;
            }
            int shift = Collections.max(
                    List.of(0, 8, 16),
                    Comparator.comparingInt(at -> levels(group, at).max().orElse(0)
                            - levels(group, at).min().orElse(0)));
            List<Integer> sorted = group.stream()
                    .sorted(Comparator.comparingInt(colour -> colour >> shift & 0xFF))
                    .toList();
            groups.set(groups.indexOf(group), sorted.subList(0, sorted.size() / 2));
            groups.add(sorted.subList(sorted.size() / 2, sorted.size()));
        }
        return groups.stream()
                .map(group -> Bitmap.OPAQUE
                        | IntStream.of(0, 8, 16)
                                .map(shift -> Pixels.level(
                                                levels(group, shift).average().orElse(0))
                                        << shift)
                                .sum())
                .toList();
    }

    /** Hands what rounding a pixel loses on to its neighbours, after Floyd and Steinberg. */
    static void dither(Bitmap bitmap, Pixels to) {
        int[] all = bitmap.pixels();
        int[][] neighbours = {{1, 0, 7}, {-1, 1, 3}, {0, 1, 5}, {1, 1, 1}};
        for (int i = 0; i < all.length; i++) {
            int wanted = all[i];
            all[i] = to.rounded(wanted);
            for (int[] neighbour : neighbours) {
                int x = i % bitmap.width() + neighbour[0];
                int at = i + neighbour[0] + neighbour[1] * bitmap.width();
                for (int shift = 0; shift < 24 && x >= 0 && x < bitmap.width() && at < all.length; shift += Byte.SIZE) {
                    int lost = (wanted >> shift & 0xFF) - (all[i] >> shift & 0xFF);
                    all[at] = (all[at] & ~(0xFF << shift))
                            | Pixels.level((all[at] >> shift & 0xFF) + lost * neighbour[2] / 16.0) << shift;
                }
            }
        }
    }

    private static IntStream levels(List<Integer> colours, int shift) {
        return colours.stream().mapToInt(colour -> colour >> shift & 0xFF);
    }
}
