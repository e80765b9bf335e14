package dev.tappet.api.value;

import dev.tappet.api.ScriptError;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An array of one or more dimensions, stored row by row. An element that was never set is {@code ""}. */
public final class ScriptArray extends Container {
    public static final int MAX_ELEMENTS = 16_777_216;
    public static final int MAX_DIMENSIONS = 64;

    private static final long[] NO_BITS = {};

    private int[] bounds;
    private @Nullable Object[] elements;
    /** The bits of each element that is a {@link Tag}. It is empty until there is one, and then as long as they are. */
    private long[] bits = NO_BITS;

    private int size;
    // Repeats what bounds says, so that the commonest subscripts need not read it.
    private int vectorLength;
    private int gridRows;
    private int gridColumns;
    private boolean holdsCounted;

    /**
     * An array with these sizes. With none it has no dimensions and no elements, which some built-ins return.
     *
     * @throws ScriptError if a size is negative or the array would pass a limit
     */
    public ScriptArray(int... bounds) {
        this.bounds = bounds.clone();
        this.size = sizeOf(bounds);
        this.elements = new Object[size];
        cacheShape();
    }

    /** A one-dimensional array of these values. */
    public static ScriptArray of(Object... values) {
        return copyOf(Arrays.asList(values));
    }

    /** A one-dimensional array of these values. */
    public static ScriptArray copyOf(Collection<?> values) {
        ScriptArray array = new ScriptArray(values.size());
        int index = 0;
        for (Object value : values) {
            array.set(index++, value);
        }
        return array;
    }

    /** A table as AutoIt's functions give one: element [0][0] is the number of rows, which start at 1. */
    public static ScriptArray counted(List<List<Object>> rows, int columns) {
        ScriptArray table = new ScriptArray(rows.size() + 1, columns);
        table.set(0, 0, rows.size());
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < columns; column++) {
                table.set(row + 1, column, rows.get(row).get(column));
            }
        }
        return table;
    }

    public int dimensions() {
        return bounds.length;
    }

    /** The size of a dimension, counted from 0. */
    public int bound(int dimension) {
        return bounds[dimension];
    }

    @Override
    public int size() {
        return size;
    }

    /** Whether this has one dimension and {@code index} lies within it. */
    public boolean hasIndex(int index) {
        return index >= 0 && index < vectorLength;
    }

    /** Where an element is in row-by-row order, or -1 unless this has two dimensions and the element lies within. */
    public int positionOf(int row, int column) {
        return (row | column) >= 0 && row < gridRows && column < gridColumns ? row * gridColumns + column : -1;
    }

    /** The element at a position in row-by-row order, which in one dimension is its subscript. */
    public Object get(int position) {
        return GrowingText.settle(peek(position));
    }

    public Object get(int row, int column) {
        return get(positionOf(row, column));
    }

    /** As {@link #get(int)}, but text that is being appended to stays a {@link GrowingText}. */
    public Object peek(int position) {
        Object tag = tagAt(Objects.checkIndex(position, size));
        return tag instanceof Tag ? Tag.box(tag, bits[position]) : tag == null ? "" : tag;
    }

    /** For an interpreter: as {@link #peek}, but a number may be a {@link Tag}, and an unset element is {@code null}. */
    public @Nullable Object tagAt(int position) {
        return elements[position];
    }

    /** The bits of an element that is a {@link Tag}. */
    public long bitsAt(int position) {
        return bits[position];
    }

    /** For an interpreter: changes a number that is a {@link Tag} to another of its kind. */
    public void setBitsAt(int position, long newBits) {
        bits[position] = newBits;
    }

    /** For an interpreter: as {@link #set(int, Object)}, where a number may be a {@link Tag} and its bits. */
    public void store(int position, Object tag, long newBits) {
        if (tag instanceof Tag) {
            if (bits.length == 0) {
                bits = new long[elements.length];
            }
            bits[position] = newBits;
        }
        if (isChangedBy(position, tag)) {
            set(position, tag);
        }
    }

    /** As {@link #get(int)}, but an array or a map in that place may then be changed. */
    public Object getForUpdate(int position) {
        Object value = get(position);
        if (value instanceof Container inner && inner.isShared()) {
            value = inner.unshared();
            elements[position] = value;
        }
        return value;
    }

    public void set(int position, Object value) {
        Objects.checkIndex(position, size);
        if (value instanceof Held inner) {
            inner.retain();
            holdsCounted = true;
        }
        if (holdsCounted && elements[position] instanceof Held replaced) {
            replaced.release();
        }
        elements[position] = value;
    }

    public void set(int row, int column, Object value) {
        set(positionOf(row, column), value);
    }

    /**
     * Changes the sizes as {@code ReDim} does: what still fits is kept, unless the number of dimensions changes. Growing
     * the first dimension step by step takes amortised constant time.
     */
    public void resize(int... newBounds) {
        int newSize = sizeOf(newBounds);
        int rank = bounds.length;
        if (newBounds.length != rank || rank == 0) {
            elements = new Object[newSize];
            bits = NO_BITS;
        } else if (Arrays.equals(bounds, 1, rank, newBounds, 1, rank)) {
            resizeRows(newSize);
        } else {
            @Nullable Object[] moved = new Object[newSize];
            long[] movedBits = bits.length == 0 ? NO_BITS : new long[newSize];
            if (size > 0 && newSize > 0) {
                copyOverlap(0, 0, newBounds, elements, moved, 0);
                if (bits.length > 0) {
                    copyOverlap(0, 0, newBounds, bits, movedBits, 0);
                }
            }
            elements = moved;
            bits = movedBits;
        }
        bounds = newBounds.clone();
        size = newSize;
        cacheShape();
    }

    /** Adds an element to a one-dimensional array and returns its index. It is {@link #resize} and a set, but faster. */
    public int append(Object value) {
        if (bounds.length != 1) {
            throw new IllegalStateException("only a one-dimensional array can be appended to");
        }
        int index = size;
        if (index == elements.length) {
            resize(index + 1);
        } else {
            size = index + 1;
            vectorLength = size;
            bounds[0] = size;
        }
        set(index, value);
        return index;
    }

    /** The elements in row-by-row order, as a list that reads and sets them in place. */
    public List<Object> asList() {
        return new AbstractList<>() {
            @Override
            public Object get(int index) {
                return ScriptArray.this.get(index);
            }

            @Override
            public Object set(int index, Object value) {
                Object previous = get(index);
                ScriptArray.this.set(index, value);
                return previous;
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    @Override
    public ScriptArray copy() {
        ScriptArray copy = new ScriptArray(bounds);
        System.arraycopy(elements, 0, copy.elements, 0, size);
        copy.bits = bits.length == 0 ? NO_BITS : Arrays.copyOf(bits, size);
        copy.holdsCounted = holdsCounted;
        for (int i = 0; holdsCounted && i < size; i++) {
            if (elements[i] instanceof Held inner) {
                inner.retain();
            }
        }
        return copy;
    }

    private void cacheShape() {
        vectorLength = bounds.length == 1 ? size : 0;
        gridRows = bounds.length == 2 ? bounds[0] : 0;
        gridColumns = bounds.length == 2 ? bounds[1] : 0;
    }

    private void resizeRows(int newSize) {
        if (newSize > elements.length) {
            setCapacity(Math.max(newSize, Math.min(MAX_ELEMENTS, size + size / 2)));
        } else if (newSize < elements.length / 4) {
            setCapacity(newSize);
        }
        if (newSize < size) {
            Arrays.fill(elements, newSize, Math.min(size, elements.length), null);
        }
    }

    private void setCapacity(int capacity) {
        // In this order, running out of memory leaves the array whole.
        long[] newBits = bits.length == 0 ? NO_BITS : Arrays.copyOf(bits, capacity);
        elements = Arrays.copyOf(elements, capacity);
        bits = newBits;
    }

    /** A number that replaces one of its kind needs no reference store, and so no barrier. */
    private boolean isChangedBy(int position, Object tag) {
        return elements[position] != tag;
    }

    private void copyOverlap(int dimension, int from, int[] newBounds, Object old, Object target, int to) {
        int kept = Math.min(bounds[dimension], newBounds[dimension]);
        int source = from * bounds[dimension];
        int destination = to * newBounds[dimension];
        if (dimension == bounds.length - 1) {
            System.arraycopy(old, source, target, destination, kept);
            return;
        }
        for (int i = 0; i < kept; i++) {
            copyOverlap(dimension + 1, source + i, newBounds, old, target, destination + i);
        }
    }

    private static int sizeOf(int[] bounds) {
        if (bounds.length > MAX_DIMENSIONS) {
            throw new ScriptError("an array cannot have more than " + MAX_DIMENSIONS + " dimensions");
        }
        long size = bounds.length == 0 ? 0 : 1;
        for (int bound : bounds) {
            if (bound < 0) {
                throw new ScriptError("an array cannot have the size " + bound);
            }
            size = Math.min(size * bound, MAX_ELEMENTS + 1L);
        }
        if (size > MAX_ELEMENTS) {
            throw new ScriptError("an array cannot have more than 16,777,216 elements");
        }
        return (int) size;
    }
}
