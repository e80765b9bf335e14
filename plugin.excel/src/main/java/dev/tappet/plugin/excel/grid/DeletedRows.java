package dev.tappet.plugin.excel.grid;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Any number of deletions of rows as one move, which takes logarithmic time to extend or to apply. */
public final class DeletedRows implements Move {
    private static final int ROWS = Area.LAST_ROW + 1;

    // A sparse Fenwick tree that counts the deleted among the original rows.
    private final Map<Integer, Integer> counts = new HashMap<>();

    private final Area columns;

    /** The rows are deleted within the columns of this area. */
    public DeletedRows(Area area) {
        columns = area.wholeColumns();
    }

    public boolean hasColumnsOf(Area area) {
        return columns.equals(area.wholeColumns());
    }

    /** Deletes the row that is now at this position. */
    public void add(int row) {
        int original = 0;
        int toPass = row;
        for (int step = ROWS; step > 0; step /= 2) {
            int left = step - counts.getOrDefault(original + step, 0);
            if (original + step <= ROWS && left <= toPass) {
                original += step;
                toPass -= left;
            }
        }
        for (int node = original + 1; node <= ROWS; node += Integer.lowestOneBit(node)) {
            counts.merge(node, 1, Integer::sum);
        }
    }

    @Override
    public @Nullable Area apply(Area area) {
        if (area.isWholeColumns() || !columns.contains(area)) {
            return area;
        }
        int top = area.top() - above(area.top());
        int bottom = area.bottom() - above(area.bottom() + 1);
        return top > bottom ? null : new Area(top, area.left(), bottom, area.right());
    }

    @Override
    public boolean disturbs(Area area) {
        return columns.overlap(area) != null
                && above(area.bottom() + 1) > (columns.contains(area) ? above(area.top()) : 0);
    }

    private int above(int row) {
        int count = 0;
        for (int node = row; node > 0; node -= Integer.lowestOneBit(node)) {
            count += counts.getOrDefault(node, 0);
        }
        return count;
    }
}
