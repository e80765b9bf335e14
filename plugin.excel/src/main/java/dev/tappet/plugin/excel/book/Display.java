package dev.tappet.plugin.excel.book;

import java.util.Locale;
import org.apache.poi.ss.format.CellFormat;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.NumberToTextConverter;
import org.jspecify.annotations.Nullable;

/** Values as text, the way an English Excel with wide enough columns shows them. */
public final class Display {
    private @Nullable DataFormatter formatter;

    /** With no format, and with all fifteen digits. */
    public static String plain(@Nullable Object value) {
        if (value instanceof Double number) {
            return NumberToTextConverter.toText(number);
        } else if (value instanceof Boolean truth) {
            return truth ? "TRUE" : "FALSE";
        }
        return value instanceof FormulaError error ? error.getString() : value == null ? "" : value.toString();
    }

    String text(@Nullable Object value, String format, Dates dates) {
        if (!(value instanceof Double number) || format.equals("@")) {
            return plain(value);
        } else if (format.contains(";") && !DateUtil.isADateFormat(-1, format)) {
            return CellFormat.getInstance(Locale.US, format).apply(number).text;
        }
        if (formatter == null) {
            formatter = new DataFormatter(Locale.US);
            formatter.setUse4DigitYearsInAllDateFormats(false);
        }
        return formatter.formatRawCellContents(
                number, -1, format.equals("m/d/yy") ? "m/d/yyyy" : format, dates.from1904());
    }
}
