package dev.tappet.plugin.excel.file;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a script says about a text file. Whatever is empty or {@code null} is found out from the file.
 *
 * @param quote 0 for none
 * @param starts where the columns of a fixed-width file begin
 * @param columnTypes Excel's {@code XlColumnDataType}, by column from 0
 */
public record TextOptions(
        int startRow,
        String separators,
        char quote,
        boolean joinSeparators,
        String decimalMark,
        boolean trailingMinus,
        List<Integer> starts,
        Map<Integer, Integer> columnTypes,
        @Nullable Charset charset) {
    public static final TextOptions DETECT = new TextOptions(1, "", '"', false, "", false, List.of(), Map.of(), null);
}
