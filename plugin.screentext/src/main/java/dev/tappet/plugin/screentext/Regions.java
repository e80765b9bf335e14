package dev.tappet.plugin.screentext;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.picture.Bitmap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A picture, divided into background and ink. Background is whatever is wide and even, in any colour: panels, fields, and the
 * lines around them. So text of any colour is ink, on any background that is even or shaded.
 */
final class Regions {
    private static final int EVEN = 10;
    // No letter is this long.
    private static final int LONG_SIDE = 72;
    private static final double MOST = 0.65;
    private static final int SHORTEST_PANEL = 9;
    private static final int SHORTEST_FRAME = 13;
    private static final int SMALLEST_PANEL = 170;

    /** A blot of ink: a letter, letters that touch, or a part of an icon. */
    record Blot(Area box, int background) {}

    private final Bitmap picture;
    private final int width;
    private final int[] queue;
    private final BitSet isBackground = new BitSet();

    private Regions(Bitmap picture) {
        this.picture = picture;
        this.width = picture.width();
        this.queue = new int[picture.size()];
    }

    static List<Blot> blotsIn(Bitmap picture) {
        Regions regions = new Regions(picture);
        regions.markBackground();
        return regions.findBlots();
    }

    private void markBackground() {
        int[] pixels = picture.pixels();
        BitSet seen = new BitSet();
        for (int start = 0; start < picture.size(); start = seen.nextClearBit(start)) {
            int count = flood(start, seen, false, (from, to) -> Bitmap.distance(pixels[from], pixels[to]) <= EVEN);
            Area box = boxOf(count);
            boolean isPanel = count >= SMALLEST_PANEL
                    && Math.min(box.width(), box.height()) >= SHORTEST_PANEL
                    && isAround(box, count);
            // In a tight picture of one word, the background is what reaches the edges.
            boolean spans = box.width() == width || box.height() == picture.height();
            for (int i = 0; i < count && (isPanel || spans || Math.max(box.width(), box.height()) >= LONG_SIDE); i++) {
                isBackground.set(queue[i]);
            }
        }
    }

    /** Whether the last flood runs along most of each of its box's four sides, as no letter does. */
    private boolean isAround(Area box, int count) {
        int[] sides = new int[4];
        for (int i = 0; i < count; i++) {
            int x = queue[i] % width - box.x();
            int y = queue[i] / width - box.y();
            sides[0] += x == 0 ? 1 : 0;
            sides[1] += x == box.width() - 1 ? 1 : 0;
            sides[2] += y == 0 ? 1 : 0;
            sides[3] += y == box.height() - 1 ? 1 : 0;
        }
        return Math.min(sides[0], sides[1]) >= MOST * box.height()
                && Math.min(sides[2], sides[3]) >= MOST * box.width();
    }

    private List<Blot> findBlots() {
        List<Blot> blots = new ArrayList<>();
        BitSet seen = (BitSet) isBackground.clone();
        for (int start = seen.nextClearBit(0); start < picture.size(); start = seen.nextClearBit(start)) {
            int count = flood(start, seen, true, (from, to) -> true);
            Area box = boxOf(count);
            int background = backgroundBeside(count);
            int contrast = IntStream.range(0, count)
                    .map(i -> Bitmap.distance(picture.pixels()[queue[i]], background))
                    .max()
                    .orElse(0);
            if (contrast > 3 * EVEN && box.height() < 2 * LONG_SIDE && !isFrame(box, count)) {
                blots.add(new Blot(box, background));
            }
        }
        return blots;
    }

    /** Ink around a piece of background is the border of a button or a box. */
    private boolean isFrame(Area box, int count) {
        if (Math.min(box.width(), box.height()) < SHORTEST_FRAME) {
            return false;
        }
        boolean holdsBackground = IntStream.range(2, box.height() - 2)
                .anyMatch(y ->
                        isBackground.get((box.y() + y) * width + box.centre().x()));
        Point centre = box.centre();
        boolean isClosed = IntStream.of(
                        box.y() * width + centre.x(),
                        (box.y() + box.height() - 1) * width + centre.x(),
                        centre.y() * width + box.x(),
                        centre.y() * width + box.x() + box.width() - 1)
                .noneMatch(isBackground::get);
        return holdsBackground && isClosed && isAround(box, count);
    }

    /** The middle one, by brightness, of the colours that touch the last flood from the sides. */
    private int backgroundBeside(int count) {
        List<Integer> beside = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            for (int next : new int[] {queue[i] - 1, queue[i] + 1}) {
                if (next >= 0 && isBackground.get(next)) {
                    beside.add(picture.pixels()[next] & Bitmap.RGB);
                }
            }
        }
        beside.sort(Comparator.comparingInt(Strip::brightness));
        return beside.isEmpty() ? picture.pixels()[queue[0]] : beside.get(beside.size() / 2);
    }

    /** Fills the queue with the pixels that can be reached from one, and returns their number. */
    private int flood(int start, BitSet seen, boolean diagonally, Step step) {
        int count = 0;
        queue[count++] = start;
        seen.set(start);
        for (int i = 0; i < count; i++) {
            int x = queue[i] % width;
            int y = queue[i] / width;
            for (int toY = Math.max(0, y - 1); toY <= Math.min(picture.height() - 1, y + 1); toY++) {
                int reach = (diagonally || toY == y) ? 1 : 0;
                for (int toX = Math.max(0, x - reach); toX <= Math.min(width - 1, x + reach); toX++) {
                    int to = toY * width + toX;
                    if (!seen.get(to) && step.isOpen(queue[i], to)) {
                        seen.set(to);
                        queue[count++] = to;
                    }
                }
            }
        }
        return count;
    }

    private Area boxOf(int count) {
        int left = width;
        int right = 0;
        int bottom = 0;
        for (int i = 0; i < count; i++) {
            left = Math.min(left, queue[i] % width);
            right = Math.max(right, queue[i] % width);
            bottom = Math.max(bottom, queue[i] / width);
        }
        int top = queue[0] / width;
        return new Area(left, top, right - left + 1, bottom - top + 1);
    }

    private interface Step {
        boolean isOpen(int from, int to);
    }
}
