package dev.tappet.plugin.excel.grid;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A list with its spare room where it was last changed, so that a run of insertions or removals moves little. */
final class GapList<T> {
    private final T filler;
    private @Nullable Object[] items = {};
    private int gap;
    private int size;

    /** {@code filler} stands wherever nothing was set. */
    GapList(T filler) {
        this.filler = filler;
    }

    int size() {
        return size;
    }

    @SuppressWarnings("unchecked")
    T get(int index) {
        Object item = index < size ? items[slot(index)] : null;
        return item == null ? filler : (T) item;
    }

    void set(int index, T item) {
        if (index >= size) {
            if (item.equals(filler)) {
                return;
            }
            open(size, index + 1 - size);
        }
        items[slot(index)] = item;
    }

    /** Inserts or removes items. Those that are pushed past {@code last} are dropped. */
    void splice(int start, int count, boolean inserting, int last) {
        if (start < size && inserting) {
            open(start, count);
            splice(last + 1, size, false, last);
        } else if (start < size) {
            moveGap(start);
            int removed = Math.min(count, size - start);
            Arrays.fill(items, slot(start), slot(start) + removed, null);
            size -= removed;
        }
    }

    private int slot(int index) {
        return index < gap ? index : index + items.length - size;
    }

    private void open(int start, int count) {
        if (size + count > items.length) {
            moveGap(size);
            items = Arrays.copyOf(items, size + count + size / 2);
        }
        moveGap(start);
        gap += count;
        size += count;
    }

    private void moveGap(int to) {
        int width = items.length - size;
        while (gap != to) {
            int from = gap < to ? gap + width : gap - 1;
            Object item = items[from];
            items[from] = null;
            items[gap < to ? gap++ : --gap + width] = item;
        }
    }
}
