package dev.tappet.plugin.imagesearch.match;

import dev.tappet.api.picture.Bitmap;
import java.util.Arrays;

/** Merges the positions of one template that show the same thing, as {@link Hit#overlaps} has it. */
public final class Overlaps {
    /** More positions than this around one thing are a plain area, where any is as good as another. */
    private static final int MAX_RIVALS = 400;

    private final Bitmap frame;
    private final Template template;
    private final int[] positions;
    private final boolean[] merged;

    private Overlaps(Bitmap frame, Template template, int[] positions) {
        this.frame = frame;
        this.template = template;
        this.positions = positions;
        merged = new boolean[positions.length];
    }

    /** Keeps the closest match of each group. Both arrays are in reading order. */
    public static int[] merge(Bitmap frame, Template template, int[] positions, Runnable checkStopped) {
        Overlaps overlaps = new Overlaps(frame, template, positions);
        int[] kept = new int[positions.length];
        int count = 0;
        for (int i = 0; i < positions.length; i++) {
            if (overlaps.isLoneCopy(positions[i])) {
                checkStopped.run();
                overlaps.merged[i] = true;
                kept[count++] = positions[i];
            }
        }
        for (int i = 0; i < count && count < positions.length; i++) {
            checkStopped.run();
            overlaps.takeAround(kept[i]);
        }
        for (int i = 0; i < positions.length; i++) {
            if (!overlaps.merged[i]) {
                checkStopped.run();
                int[] group = overlaps.takeAround(positions[i]);
                int best = group.length == 1 ? group[0] : overlaps.closest(group);
                if (best != positions[i]) {
                    overlaps.takeAround(best);
                }
                kept[count++] = best;
            }
        }
        Arrays.sort(kept, 0, count);
        return Arrays.copyOf(kept, count);
    }

    /** A perfect match that cannot slide is a thing of its own, as when a tall image spans rows that are alike. */
    private boolean isLoneCopy(int position) {
        return !has(position - 1)
                && !has(position + 1)
                && !has(position - frame.width())
                && !has(position + frame.width())
                && template.differenceAt(frame, position, 1) == 0;
    }

    private boolean has(int position) {
        return Arrays.binarySearch(positions, position) >= 0;
    }

    private int[] takeAround(int position) {
        int width = frame.width();
        int reachX = (template.width - 1) / 2;
        int reachY = (template.height - 1) / 2;
        int left = Math.max(0, position % width - reachX);
        int right = Math.min(width - 1, position % width + reachX);
        int[] group = new int[4];
        int count = 0;
        for (int y = Math.max(0, position / width - reachY); y <= position / width + reachY; y++) {
            int i = Arrays.binarySearch(positions, y * width + left);
            for (i = i < 0 ? -i - 1 : i; i < positions.length && positions[i] <= y * width + right; i++) {
                if (!merged[i] && count < MAX_RIVALS) {
                    group = count < group.length ? group : Arrays.copyOf(group, 2 * count);
                    group[count++] = positions[i];
                }
                merged[i] = true;
            }
        }
        return Arrays.copyOf(group, count);
    }

    private int closest(int[] group) {
        int best = group[0];
        long least = Long.MAX_VALUE;
        for (int position : group) {
            long difference = template.differenceAt(frame, position, least);
            if (difference < least) {
                least = difference;
                best = position;
            }
        }
        return best;
    }
}
