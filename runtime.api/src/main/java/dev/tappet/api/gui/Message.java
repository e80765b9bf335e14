package dev.tappet.api.gui;

import dev.tappet.api.desktop.Point;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Windows message for a window.
 *
 * @param notice for {@code WM_NOTIFY}, what {@code lParam} points to. A toolkit that has no such memory passes 0.
 */
public record Message(
        int code, long wParam, long lParam, @Nullable Notice notice) {
    /**
     * An {@code NMHDR} and the two numbers that follow it, which for a list view are a row and a column.
     *
     * @param rest the fields after those: an {@code Integer} has four bytes, a {@code Long} is as large as a pointer, and a
     *     {@code String} is pointed to. After a custom draw, the list has the numbers that the script left there.
     */
    public record Notice(long from, int id, int code, int row, int column, List<Object> rest) {
        public Notice(long from, int id, int code, int row, int column) {
            this(from, id, code, row, column, List.of());
        }
    }

    public Message(int code, long wParam, long lParam) {
        this(code, wParam, lParam, null);
    }

    /** Two numbers in one parameter. */
    public static long words(int low, int high) {
        return (low & 0xFFFFL) | (high & 0xFFFFL) << Short.SIZE;
    }

    /** The point that a parameter holds. */
    public static Point point(long words) {
        return new Point((short) words, (short) (words >> Short.SIZE));
    }
}
