package dev.tappet.plugin.excel.formula;

import dev.tappet.plugin.excel.grid.ErrorValue;
import java.util.List;
import java.util.stream.Stream;

/** An array. Its elements can be ranges, as when {@code OFFSET} is given several offsets. */
final class Matrix implements Table {
    private static final int LARGEST = 1 << 24;

    private final int height;
    private final int width;
    private final Object[] elements;

    interface Filler {
        Object at(int row, int column);
    }

    private Matrix(int height, int width, Object[] elements) {
        this.height = height;
        this.width = width;
        this.elements = elements;
    }

    static Matrix of(int height, int width, Filler filler) {
        return of(height, width, height, filler);
    }

    /** Rows after the first {@code distinctRows} repeat the last of those. */
    static Matrix of(int height, int width, int distinctRows, Filler filler) {
        Failure.require(height > 0 && width > 0, ErrorValue.CALC);
        if ((long) distinctRows * width > LARGEST) {
            throw new Refusal("it needs an array of more than 16,777,216 values");
        }
        Object[] elements = new Object[distinctRows * width];
        for (int i = 0; i < elements.length; i++) {
            try {
                elements[i] = Coercion.finite(filler.at(i / width, i % width));
            } catch (Failure e) {
                elements[i] = e.error();
            }
        }
        return new Matrix(height, width, elements);
    }

    static Matrix column(List<?> values) {
        return of(values.size(), 1, (row, column) -> values.get(row));
    }

    @Override
    public int height() {
        return height;
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public int distinctRows() {
        return elements.length / width;
    }

    @Override
    public Object get(int row, int column) {
        Object element = element(row, column);
        return element instanceof Table inner ? inner.get(0, 0) : element;
    }

    /** As {@link #get}, but a range stays a range. */
    Object element(int row, int column) {
        return elements[Math.min(row * width, elements.length - width) + column];
    }

    Stream<Range> ranges() {
        return Stream.of(elements).filter(Range.class::isInstance).map(Range.class::cast);
    }

    @Override
    public Matrix part(int top, int left, int rows, int columns) {
        return of(
                rows,
                columns,
                Math.max(1, Math.min(rows, distinctRows() - top)),
                (row, column) -> get(top + row, left + column));
    }
}
