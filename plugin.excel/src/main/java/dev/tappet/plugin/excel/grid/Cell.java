package dev.tappet.plugin.excel.grid;

import org.jspecify.annotations.Nullable;

/**
 * What a cell holds.
 *
 * @param content a {@code Double}, {@code String}, {@code Boolean}, {@link ErrorValue}, {@link RichText} or
 *     {@link Formula}, or {@code null} if it is blank
 * @param style an index into the workbook's styles
 * @param source what else its file said of this content, in a form that only that kind of file knows
 */
public record Cell(
        @Nullable Object content, int style, @Nullable Object source) {
    public Cell(@Nullable Object content, int style) {
        this(content, style, null);
    }

    public Cell withStyle(int newStyle) {
        return new Cell(content, newStyle, source);
    }

    public Cell withFormula(Formula formula) {
        return new Cell(formula, style, source);
    }

    /** Text in several fonts. {@code runs} is how its file had them: XML, or POI's string for an xls file. */
    public record RichText(String text, Object runs) {}

    /**
     * A formula as a file has it: without its equals sign, and with the prefixes of newer functions.
     *
     * @param text empty in a cell that another's result has spilled into
     * @param stored the result that its file had, if any
     * @param array the area that an array formula fills. Each cell of it has the formula
     * @param spills whether that area follows the size of the result
     */
    public record Formula(
            String text, @Nullable Object stored, @Nullable Area array, boolean spills) {
        public Formula(String text) {
            this(text, null, null, false);
        }

        public Formula withStored(@Nullable Object result) {
            return new Formula(text, result, array, spills);
        }

        public boolean isSpilled() {
            return spills && text.isEmpty();
        }

        /** Whether it belongs to a what-if table, which Excel shows as {@code {=TABLE(row input, column input)}}. */
        public boolean isDataTable() {
            return array != null && text.startsWith("TABLE(");
        }

        /** As it is in a copy of its cell, which has no result yet. */
        public Formula copied(int rows, int columns) {
            Area moved = array == null
                            || !Area.fits(
                                    array.top() + rows,
                                    array.left() + columns,
                                    array.bottom() + rows,
                                    array.right() + columns)
                    ? null
                    : array.moved(rows, columns);
            return new Formula(Formulas.copied(text, rows, columns), null, moved, spills && moved != null);
        }
    }
}
