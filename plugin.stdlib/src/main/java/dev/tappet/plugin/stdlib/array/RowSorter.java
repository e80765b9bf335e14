package dev.tappet.plugin.stdlib.array;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.text.Collation;
import dev.tappet.api.value.Comparison;
import dev.tappet.api.value.Values;
import java.util.Arrays;
import java.util.Comparator;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Finds the sorted order of some keys.
 *
 * <p>It is a quicksort around the middle key, because that leaves equal keys in the order in which AutoIt leaves them,
 * and scripts print that order. Most comparisons read only a number that stands in for the key.
 */
final class RowSorter {
    private static final long UNRANKED = 0;
    private static final long EXACT_IN_A_DOUBLE = 1L << 53;
    private static final int DEEPEST = 64;
    private static final int LONG_RUN = 4096;

    private final ScriptContext context;
    private final Object[] keys;
    private final Comparator<Object> comparator;
    private final int direction;
    private final int shortRun;
    private final int[] order;
    private final long[] ranks;
    private final boolean ranksDecide;

    /** Runs of up to {@code shortRun} keys are sorted by insertion, which keeps equal keys in order. */
    RowSorter(ScriptContext context, Object[] keys, Comparator<Object> comparator, boolean descending, int shortRun) {
        this.context = context;
        this.keys = keys;
        this.comparator = comparator;
        this.direction = descending ? -1 : 1;
        this.shortRun = shortRun;
        order = new int[keys.length];
        ranks = new long[keys.length];
        for (int i = 0; i < order.length; i++) {
            order[i] = i;
        }
        ranksDecide = rankNumbers();
        if (!ranksDecide) {
            rankTexts();
        }
    }

    /** Two numbers by value, and any other pair as text. */
    static int naturally(Object one, Object other) {
        return one instanceof Number && other instanceof Number
                ? byOperators(one, other)
                : Collation.compareIgnoringCase(Values.toText(one), Values.toText(other));
    }

    static int byOperators(Object one, Object other) {
        return Comparison.less(one, other) ? -1 : Comparison.greater(one, other) ? 1 : 0;
    }

    /** For each place, the index of the key that belongs there. */
    int[] sort() {
        sort(0, order.length - 1, 0);
        return order;
    }

    private void sort(int first, int last, int depth) {
        if (last - first < shortRun) {
            insertEach(first, last);
            return;
        } else if (last - first > LONG_RUN) {
            context.checkStopped();
        }
        // Some orders make the middle key a bad pivot every time.
        int middle = depth < DEEPEST
                ? (first + last) >>> 1
                : ThreadLocalRandom.current().nextInt(first, last + 1);
        long pivotRank = ranks[middle];
        int pivot = order[middle];
        int left = first;
        int right = last;
        while (left <= right) {
            while (left < last && compare(left, pivotRank, pivot) < 0) {
                left++;
            }
            while (right > first && compare(right, pivotRank, pivot) > 0) {
                right--;
            }
            if (left <= right) {
                swap(left++, right--);
            }
        }
        sort(first, right, depth + 1);
        sort(left, last, depth + 1);
    }

    private void insertEach(int first, int last) {
        for (int next = first + 1; next <= last; next++) {
            for (int i = next; i > first && compare(i - 1, ranks[i], order[i]) > 0; i--) {
                swap(i - 1, i);
            }
        }
    }

    private int compare(int place, long otherRank, int other) {
        long rank = ranks[place];
        if (ranksDecide || (rank != otherRank && rank != UNRANKED && otherRank != UNRANKED)) {
            return Long.compare(rank, otherRank);
        }
        return direction * comparator.compare(keys[order[place]], keys[other]);
    }

    private void swap(int one, int other) {
        long rank = ranks[one];
        ranks[one] = ranks[other];
        ranks[other] = rank;
        int index = order[one];
        order[one] = order[other];
        order[other] = index;
    }

    private boolean rankNumbers() {
        for (int i = 0; i < keys.length; i++) {
            if (!(keys[i] instanceof Number number)
                    || (number instanceof Long && Math.abs(number.doubleValue()) >= (double) EXACT_IN_A_DOUBLE)) {
                Arrays.fill(ranks, 0, i, UNRANKED);
                return false;
            }
            double value = number.doubleValue();
            ranks[i] = Double.doubleToLongBits(Math.abs(value)) * (value < 0 ? -direction : direction);
        }
        return true;
    }

    private void rankTexts() {
        if (keys.length > LONG_RUN) {
            TextRanks texts = new TextRanks(keys);
            for (int i = 0; i < keys.length; i++) {
                ranks[i] = keys[i] instanceof String text ? direction * texts.rank(text) : UNRANKED;
            }
        }
    }
}
