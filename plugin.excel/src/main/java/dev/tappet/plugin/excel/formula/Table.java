package dev.tappet.plugin.excel.formula;

import java.util.function.Consumer;

/** Rows and columns of values: a range or an array. */
sealed interface Table permits Range, Matrix {
    int height();

    int width();

    /** How many rows need a look. Any further ones repeat the last of those, as the empty end of a column does. */
    int distinctRows();

    Object get(int row, int column);

    Table part(int top, int left, int height, int width);

    default long size() {
        return (long) height() * width();
    }

    /** Counts row by row. */
    default Object get(int index) {
        return get(index / width(), index % width());
    }

    default boolean isShapedLike(Table other) {
        return height() == other.height() && width() == other.width();
    }

    /** Row by row. It may pass over blank cells. */
    default void forEach(Consumer<Object> action) {
        for (int row = 0; row < height(); row++) {
            for (int column = 0; column < width(); column++) {
                action.accept(get(row, column));
            }
        }
    }

    default Matrix transposed() {
        return Matrix.of(width(), height(), (row, column) -> get(column, row));
    }
}
