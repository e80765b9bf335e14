package dev.tappet.plugin.imagesearch.match;

import dev.tappet.api.picture.Bitmap;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/** The pixels of a template that best tell it from other things: those of unlike colours, and those far apart. */
final class Landmarks {
    /** The other probes are learnt during a search. */
    static final int CHOSEN = 8;

    private static final int COLOUR_PROBES = 5;
    private static final int FRAME_SAMPLES = 384;

    /** A streak's colour draws the search to this many times the area that it covers, roughly. */
    private static final int SPREAD = 4;

    /** How to search one frame: the pixels to probe, the streak to skip rows by, and the share of a full pass left. */
    static final class Plan {
        final int[] probed;
        final Streak streak;
        final double work;

        Plan(int[] probed, Streak streak, double work) {
            this.probed = probed;
            this.streak = streak;
            this.work = work;
        }
    }

    private final Streak[] streaks;
    private final int[] colourful;
    private final int[] scattered;

    Landmarks(Template template) {
        int width = template.width;
        int[] pixels = template.pixels;
        colourful = farthestApart(
                template.runEnds, Probes.CAPACITY, (first, second) -> Bitmap.distance(pixels[first], pixels[second]));
        streaks = new Streak[colourful.length];
        for (int i = 0; i < streaks.length; i++) {
            streaks[i] = Streak.through(template, colourful[i], Bands.ROWS);
        }
        scattered = farthestApart(
                template.solid,
                CHOSEN,
                (first, second) -> Math.abs(first % width - second % width) + Math.abs(first / width - second / width));
    }

    /** Takes, time after time, the pixel that is farthest from all taken so far. So one odd pixel is never missed. */
    private static int[] farthestApart(int[] indexes, int wanted, IntBinaryOperator distance) {
        int[] nearest = new int[indexes.length];
        Arrays.fill(nearest, Integer.MAX_VALUE);
        int[] taken = new int[wanted];
        int count = 0;
        for (int next = 0; count < wanted && nearest[next] > 0; ) {
            int latest = indexes[next];
            taken[count++] = latest;
            for (int i = 0; i < indexes.length; i++) {
                nearest[i] = Math.min(nearest[i], distance.applyAsInt(indexes[i], latest));
            }
            for (int i = 0; i < indexes.length; i++) {
                next = nearest[i] > nearest[next] ? i : next;
            }
        }
        return Arrays.copyOf(taken, count);
    }

    /** It prefers the colours that are rarest in a sample of this frame. */
    Plan plan(Bitmap frame, int tolerance, Probes scratch) {
        for (int i = 0; i < colourful.length; i++) {
            scratch.set(i, 0, streaks[i].colour(), tolerance);
        }
        int[] seen = new int[colourful.length];
        for (int sample = 0; sample < FRAME_SAMPLES; sample++) {
            tally(frame.pixels()[Sampling.place(sample, frame.size())], scratch, seen);
        }
        Streak best = streaks[0];
        double least = Double.MAX_VALUE;
        for (int i = 0; i < streaks.length; i++) {
            double work = 1.0 / streaks[i].rows() + (double) SPREAD * seen[i] / FRAME_SAMPLES;
            if (work < least) {
                least = work;
                best = streaks[i];
            }
        }
        return new Plan(rarestFirst(seen), best, Math.min(1, least));
    }

    private int[] rarestFirst(int[] seen) {
        int colours = Math.min(COLOUR_PROBES, colourful.length);
        int[] chosen = new int[Math.min(CHOSEN, colours + scattered.length - 1)];
        for (int i = 0; i < colours; i++) {
            int rarest = 0;
            for (int other = 1; other < seen.length; other++) {
                rarest = seen[other] < seen[rarest] ? other : rarest;
            }
            chosen[i] = colourful[rarest];
            seen[rarest] = Integer.MAX_VALUE;
        }
        System.arraycopy(scattered, 1, chosen, colours, chosen.length - colours);
        return chosen;
    }

    private static void tally(int pixel, Probes colours, int[] seen) {
        for (int i = 0; i < seen.length; i++) {
            seen[i] += colours.accepts(i, pixel);
        }
    }
}
