package dev.tappet.plugin.excel.grid;

/**
 * The settings of a row or a column.
 *
 * @param size a height in points or a width in characters, or {@link #UNSET}
 * @param fixed whether the size was chosen, rather than fitted to the content
 * @param style that of its empty cells, or {@link #UNSET}
 */
public record Line(double size, boolean fixed, boolean hidden, int style, int outlineLevel, boolean collapsed) {
    public static final int UNSET = -1;
    public static final Line PLAIN = new Line(UNSET, false, false, UNSET, 0, false);

    public Line withSize(double newSize) {
        return new Line(newSize, newSize != UNSET, hidden, style, outlineLevel, collapsed);
    }

    public Line withHidden(boolean isHidden) {
        return new Line(size, fixed, isHidden, style, outlineLevel, collapsed);
    }

    public Line withStyle(int newStyle) {
        return new Line(size, fixed, hidden, newStyle, outlineLevel, collapsed);
    }
}
