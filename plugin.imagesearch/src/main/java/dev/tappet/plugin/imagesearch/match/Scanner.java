package dev.tappet.plugin.imagesearch.match;

import dev.tappet.api.picture.Bitmap;
import java.util.Arrays;

/** One worker's part in an exact search. Its buffers serve one search after another. */
final class Scanner {
    /** What is searched, for what, and how. */
    record Job(Bitmap frame, Template template, int tolerance, boolean firstOnly, Kernel kernel) {}

    /** Once the streak's colour is seen, this many pixels are taken to have it. */
    private static final int STRIDE = 48;

    final Probes probes = new Probes();
    int[] found = new int[64];
    int foundCount;

    /** For each column, the frame pixel that last ruled it out, as {@code y << 16 | x}. */
    private int[] obstacles = new int[0];

    private final Probes streakColour = new Probes();
    /** The columns worth searching in the current rows, as pairs of from and to. */
    private int[] ranges = new int[0];

    private int lastObstacle;
    private int chosenCount;
    private int nextLearnt;

    void prepare(Job job, Landmarks.Plan plan) {
        int[] chosen = plan.probed;
        streakColour.set(0, 0, plan.streak.colour(), job.tolerance() + Streak.SLACK);
        probes.count = 0;
        for (int i = 0; i < chosen.length; i++) {
            setProbe(job, i, chosen[i]);
        }
        chosenCount = chosen.length;
        nextLearnt = chosenCount;
        foundCount = 0;
        if (obstacles.length < job.frame().width()) {
            obstacles = new int[job.frame().width()];
            ranges = new int[2 * (obstacles.length / STRIDE + 1)];
        }
    }

    /** Returns false once the search needs no more. */
    boolean scan(Job job, Streak streak, int top, int bottom) {
        int step = streak.rows() > 1 ? streak.rows() : bottom - top;
        for (int first = top; first < bottom; first += step) {
            int count = streak.rows() > 1 ? findRanges(job, streak, first) : takeWholeRow(job);
            for (int y = first; count > 0 && y < Math.min(bottom, first + step); y++) {
                for (int i = 0; i < count; i += 2) {
                    if (!scanRange(job, y, ranges[i], ranges[i + 1])) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private int takeWholeRow(Job job) {
        ranges[0] = 0;
        ranges[1] = job.frame().width() - job.template().width + 1;
        return 2;
    }

    /** Looks along the one row that every copy's streak crosses, if its top is in the rows from {@code y} on. */
    private int findRanges(Job job, Streak streak, int y) {
        int[] pixels = job.frame().pixels();
        int columns = job.frame().width() - job.template().width + 1;
        int start = (y + streak.top() + streak.rows() - 1) * job.frame().width();
        int end = start + columns + streak.right();
        int count = 0;
        for (int position = start + streak.left(); position < end; position += STRIDE) {
            position = job.kernel().scan(pixels, position, end, streakColour);
            if (position < end) {
                int from = Math.max(0, position - start - streak.right());
                if (count == 0 || from > ranges[count - 1] + STRIDE) {
                    ranges[count] = from;
                    count += 2;
                }
                ranges[count - 1] = Math.min(columns, position - start + STRIDE - streak.left());
            }
        }
        return count;
    }

    private boolean scanRange(Job job, int y, int from, int to) {
        int[] pixels = job.frame().pixels();
        int start = y * job.frame().width();
        int end = start + to;
        for (int position = start + from; position < end; position++) {
            position = job.kernel().scan(pixels, position, end, probes);
            // Candidates come in runs, along which this is quicker than the probes.
            for (boolean followsHit = false; position < end; position++) {
                followsHit = matches(job, position - start, y, followsHit);
                if (!followsHit) {
                    break;
                }
                add(position);
                if (job.firstOnly()) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean matches(Job job, int x, int y, boolean followsHit) {
        if (blocks(job, lastObstacle, x, y)) {
            obstacles[x] = lastObstacle;
            return false;
        }
        if (blocks(job, obstacles[x], x, y)) {
            lastObstacle = obstacles[x];
            return false;
        }
        Template template = job.template();
        int position = y * job.frame().width() + x;
        int failed = followsHit
                ? mismatchAtRunEnds(job, position)
                : template.mismatchAt(job.frame(), position, job.tolerance());
        if (failed < 0) {
            return true;
        }
        lastObstacle = (y + failed / template.width) << 16 | (x + failed % template.width);
        obstacles[x] = lastObstacle;
        // What told this look-alike from the template may well tell the next one.
        setProbe(job, nextLearnt, failed);
        nextLearnt = nextLearnt + 1 < Probes.CAPACITY ? nextLearnt + 1 : chosenCount;
        return false;
    }

    /** A speck on a plain background rules out every position that covers it, each by another template pixel. */
    private static boolean blocks(Job job, int obstacle, int x, int y) {
        Template template = job.template();
        int column = (obstacle & 0xFFFF) - x;
        int row = (obstacle >>> 16) - y;
        return column >= 0
                && column < template.width
                && row >= 0
                && row < template.height
                && template.rejects(
                        row * template.width + column, job.frame().at(x + column, y + row), job.tolerance());
    }

    private static int mismatchAtRunEnds(Job job, int position) {
        Template template = job.template();
        int[] pixels = job.frame().pixels();
        for (int index : template.runEnds) {
            if (template.rejects(
                    index,
                    pixels[position + template.offsetOf(index, job.frame().width())],
                    job.tolerance())) {
                return index;
            }
        }
        return -1;
    }

    private void setProbe(Job job, int probe, int index) {
        Template template = job.template();
        probes.set(probe, template.offsetOf(index, job.frame().width()), template.pixels[index], job.tolerance());
    }

    private void add(int position) {
        if (foundCount == found.length) {
            found = Arrays.copyOf(found, 2 * foundCount);
        }
        found[foundCount++] = position;
    }
}
