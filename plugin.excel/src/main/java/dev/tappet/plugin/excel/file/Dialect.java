package dev.tappet.plugin.excel.file;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a text file writes its table.
 *
 * @param layout {@code null} unless the table was read from such a file, whose fields are then written as they were
 */
public record Dialect(
        char separator,
        boolean decimalComma,
        Encoding encoding,
        @Nullable Layout layout) {
    /**
     * What a file has around its fields.
     *
     * @param head what stands before the first row
     * @param tail what stands after the last field
     * @param ragged whether its rows differ in their number of fields
     * @param oddEnds by row, the ends of those lines that do not have the usual one
     */
    public record Layout(String head, String lineEnd, String tail, boolean ragged, Map<Integer, String> oddEnds) {}
}
