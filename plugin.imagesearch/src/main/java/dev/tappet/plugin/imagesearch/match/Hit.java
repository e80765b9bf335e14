package dev.tappet.plugin.imagesearch.match;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Where a template was found: its top left corner, its size, and a score of up to 1. */
public record Hit(int x, int y, int width, int height, double score) {
    /** Equal scores are in reading order. */
    public static final Comparator<Hit> BEST_FIRST = Comparator.comparingDouble(Hit::score)
            .reversed()
            .thenComparingInt(Hit::y)
            .thenComparingInt(Hit::x);

    public Hit moved(int right, int down) {
        return new Hit(x + right, y + down, width, height, score);
    }

    public int centreX() {
        return x + width / 2;
    }

    public int centreY() {
        return y + height / 2;
    }

    /** Whether the two share more than half of the smaller one's width and height, and so show one thing. */
    public boolean overlaps(Hit other) {
        int across = Math.min(x + width, other.x + other.width) - Math.max(x, other.x);
        int down = Math.min(y + height, other.y + other.height) - Math.max(y, other.y);
        return 2 * across > Math.min(width, other.width) && 2 * down > Math.min(height, other.height);
    }

    /** Up to {@code limit} hits, best first, without those that overlap a better one. */
    public static List<Hit> distinct(List<Hit> hits, int limit, Runnable checkStopped) {
        List<Hit> ranked = new ArrayList<>(hits);
        ranked.sort(BEST_FIRST);
        List<Hit> kept = new ArrayList<>();
        for (int i = 0; i < ranked.size() && kept.size() < limit; i++) {
            checkStopped.run();
            if (kept.stream().noneMatch(ranked.get(i)::overlaps)) {
                kept.add(ranked.get(i));
            }
        }
        return kept;
    }
}
