package dev.tappet.plugin.excel.grid;

import org.jspecify.annotations.Nullable;

/**
 * What a cell holds.
 *
 * @param content a {@code Double}, {@code String}, {@code Boolean}, {@code FormulaError}, {@link RichText} or
 *     {@link Formula}, or {@code null} if it is blank
 * @param style an index into the workbook's styles
 * @param metadata XML attributes that tie the content to other parts of its file, or empty
 */
public record Cell(@Nullable Object content, int style, String metadata) {
    public Cell(@Nullable Object content, int style) {
        this(content, style, "");
    }

    public Cell withStyle(int newStyle) {
        return new Cell(content, newStyle, metadata);
    }

    /** Text in several fonts. {@code runs} is how its file had them: XML, or POI's string for an xls file. */
    public record RichText(String text, Object runs) {}

    /**
     * A formula, without its equals sign.
     *
     * @param stored the result that its file had, if any
     * @param array the area that an array formula fills
     * @param attributes for a data table, the XML attributes that define it, and otherwise empty
     */
    public record Formula(
            String text, @Nullable Object stored, @Nullable Area array, String attributes) {
        public Formula(String text) {
            this(text, null, null, "");
        }

        public Formula withText(String newText) {
            return newText.equals(text) ? this : new Formula(newText, stored, array, attributes);
        }
    }
}
