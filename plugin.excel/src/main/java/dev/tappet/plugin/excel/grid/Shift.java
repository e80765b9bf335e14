package dev.tappet.plugin.excel.grid;

import org.jspecify.annotations.Nullable;

/** The insertion or deletion of a block of cells, which moves those below it or to its right. */
public record Shift(Area block, boolean vertical, boolean inserting) implements Move {
    /** The block, and all that moves. */
    public Area affected() {
        return new Area(
                block.top(),
                block.left(),
                vertical ? Area.LAST_ROW : block.bottom(),
                vertical ? block.right() : Area.LAST_COLUMN);
    }

    @Override
    public boolean disturbs(Area area) {
        return area.overlap(affected()) != null && (area.equals(apply(area)) || Move.super.disturbs(area));
    }

    /** An area that only partly moves stays. */
    @Override
    public @Nullable Area apply(Area area) {
        boolean follows = vertical
                ? block.left() <= area.left() && area.right() <= block.right() && !area.isWholeColumns()
                : block.top() <= area.top() && area.bottom() <= block.bottom() && !area.isWholeRows();
        if (!follows) {
            return area;
        }
        int first = edge(vertical ? area.top() : area.left(), 0);
        int last = Math.min(
                edge(vertical ? area.bottom() : area.right(), -1), vertical ? Area.LAST_ROW : Area.LAST_COLUMN);
        if (first > last) {
            return null;
        }
        return vertical
                ? new Area(first, area.left(), last, area.right())
                : new Area(area.top(), first, area.bottom(), last);
    }

    /** An edge within what is deleted goes to the gap, or with {@code slack} -1 to just before it. */
    private int edge(int position, int slack) {
        int start = vertical ? block.top() : block.left();
        int count = vertical ? block.height() : block.width();
        if (position < start) {
            return position;
        }
        return inserting ? position + count : Math.max(position - count, start + slack);
    }
}
