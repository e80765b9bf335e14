package dev.tappet.plugin.excel.grid;

import java.util.function.BiConsumer;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** A rectangle of cells. Its edges count from 0, and belong to it. */
public record Area(int top, int left, int bottom, int right) {
    public static final int LAST_ROW = 1_048_575;
    public static final int LAST_COLUMN = 16_383;
    public static final Area ALL = new Area(0, 0, LAST_ROW, LAST_COLUMN);

    public Area {
        if (!fits(top, left, bottom, right)) {
            throw new ExcelError("that range would reach beyond the sheet, or hold no cell");
        }
    }

    public static boolean fits(long top, long left, long bottom, long right) {
        return 0 <= top && top <= bottom && bottom <= LAST_ROW && 0 <= left && left <= right && right <= LAST_COLUMN;
    }

    public static Area cell(int row, int column) {
        return new Area(row, column, row, column);
    }

    public static Area of(CellRangeAddress range) {
        return new Area(
                Math.max(range.getFirstRow(), 0),
                Math.max(range.getFirstColumn(), 0),
                range.getLastRow() < 0 ? LAST_ROW : range.getLastRow(),
                range.getLastColumn() < 0 ? LAST_COLUMN : range.getLastColumn());
    }

    public CellRangeAddress toPoi() {
        return new CellRangeAddress(top, bottom, left, right);
    }

    public int height() {
        return bottom - top + 1;
    }

    public int width() {
        return right - left + 1;
    }

    public long size() {
        return (long) height() * width();
    }

    public boolean isWholeRows() {
        return left == 0 && right == LAST_COLUMN;
    }

    public boolean isWholeColumns() {
        return top == 0 && bottom == LAST_ROW;
    }

    public Area wholeRows() {
        return new Area(top, 0, bottom, LAST_COLUMN);
    }

    public Area wholeColumns() {
        return new Area(0, left, LAST_ROW, right);
    }

    public Area moved(int rows, int columns) {
        return new Area(top + rows, left + columns, bottom + rows, right + columns);
    }

    public Area resized(int height, int width) {
        return new Area(top, left, top + height - 1, left + width - 1);
    }

    public boolean contains(int row, int column) {
        return top <= row && row <= bottom && left <= column && column <= right;
    }

    public boolean contains(Area other) {
        return contains(other.top, other.left) && contains(other.bottom, other.right);
    }

    /** The smallest area that holds both. */
    public Area around(Area other) {
        return new Area(
                Math.min(top, other.top),
                Math.min(left, other.left),
                Math.max(bottom, other.bottom),
                Math.max(right, other.right));
    }

    public @Nullable Area overlap(Area other) {
        int first = Math.max(top, other.top);
        int last = Math.min(bottom, other.bottom);
        int from = Math.max(left, other.left);
        int to = Math.min(right, other.right);
        return fits(first, from, last, to) ? new Area(first, from, last, to) : null;
    }

    /** Gives the row and the column of each cell, row by row. */
    public void forEach(BiConsumer<Integer, Integer> action) {
        for (int row = top; row <= bottom; row++) {
            for (int column = left; column <= right; column++) {
                action.accept(row, column);
            }
        }
    }

    /** Such as {@code A1:B2}. */
    @Override
    public String toString() {
        String start = Reference.letters(left) + (top + 1);
        return size() == 1 ? start : start + ":" + Reference.letters(right) + (bottom + 1);
    }
}
