package dev.tappet.plugin.excel.file;

import dev.tappet.api.text.TextEncoding;
import dev.tappet.plugin.excel.book.Display;
import dev.tappet.plugin.excel.book.Sheet;
import dev.tappet.plugin.excel.book.Styles;
import dev.tappet.plugin.excel.grid.Area;
import java.io.IOException;
import java.io.OutputStream;
import java.util.regex.Pattern;

/** Writes what a sheet shows as a table of text. */
final class CsvWriter {
    private static final Pattern FORMULA = Pattern.compile("(?s)(?![-+][\\d.,]*$)[=+\\-@\\t\\r].*");

    private CsvWriter() {}

    /** Whether a spreadsheet would calculate this text on finding it in a field. */
    static boolean looksLikeFormula(String text) {
        return FORMULA.matcher(text).matches();
    }

    /** With {@code guarded}, text that looks like a formula gets an apostrophe before it. */
    static void write(Sheet sheet, Dialect dialect, boolean guarded, OutputStream out) throws IOException {
        Area used = sheet.grid().used();
        StringBuilder table = new StringBuilder();
        for (int row = 0; row <= used.bottom(); row++) {
            for (int column = 0; column <= used.right(); column++) {
                String field = field(sheet, row, column, dialect, guarded);
                // Any usual separator is quoted, so that no reader's guess can start a field within this one.
                boolean quoted =
                        field.chars().anyMatch(unit -> unit == dialect.separator() || "\"\r\n\t;".indexOf(unit) >= 0)
                                || field.matches("(?s).*,[=+\\-@].*");
                table.append(column == 0 ? "" : dialect.separator())
                        .append(quoted ? '"' + field.replace("\"", "\"\"") + '"' : field);
            }
            table.append("\r\n");
        }
        String text = table.toString();
        TextEncoding encoding = dialect.encoding();
        byte[] bytes = encoding.encode(text);
        if (encoding == TextEncoding.ANSI
                && !encoding.decode(bytes, 0, bytes.length).equals(text)) {
            encoding = TextEncoding.UTF8_BOM;
            bytes = encoding.encode(text);
        }
        out.write(encoding.byteOrderMark());
        out.write(bytes);
    }

    private static String field(Sheet sheet, int row, int column, Dialect dialect, boolean guarded) {
        Object value = sheet.value(row, column);
        if (!(value instanceof Double)) {
            String text = Display.plain(value);
            return guarded && looksLikeFormula(text) ? "'" + text : text;
        }
        Styles styles = sheet.book().styles();
        int style = sheet.grid().style(row, column);
        String shown = styles.numberFormat(style).equals("General") ? Display.plain(value) : sheet.text(row, column);
        return dialect.decimalComma() && !styles.isDate(style)
                ? shown.replace('.', '\0').replace(',', '.').replace('\0', ',')
                : shown;
    }
}
