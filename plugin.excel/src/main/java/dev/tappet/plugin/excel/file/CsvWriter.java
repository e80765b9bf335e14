package dev.tappet.plugin.excel.file;

import dev.tappet.api.text.TextEncoding;
import dev.tappet.plugin.excel.book.Sheet;
import dev.tappet.plugin.excel.book.Styles;
import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.Cell;
import dev.tappet.plugin.excel.text.Display;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes what a sheet shows as a table of text. */
final class CsvWriter {
    private static final Pattern FORMULA = Pattern.compile("(?s)(?![-+][\\d.,]*$)[=+\\-@\\t\\r].*");
    private static final Pattern HIDES_FORMULA = Pattern.compile(",[=+\\-@]");
    private static final Dialect.Layout USUAL = new Dialect.Layout("", "\r\n", "\r\n", false, Map.of());
    private static final int BUFFER = 1 << 16;

    private final Sheet sheet;
    private final Dialect dialect;
    private final boolean guarded;
    private final Map<Written, Written> shared = new HashMap<>();

    /**
     * How a file had a field that would otherwise be written differently.
     *
     * @param text {@code null} if it only had quotes around it
     * @param format the cell's number format at the time
     */
    private record Written(@Nullable String text, String format) {}

    /** With {@code guarded}, text that looks like a formula gets an apostrophe before it. */
    CsvWriter(Sheet sheet, Dialect dialect, boolean guarded) {
        this.sheet = sheet;
        this.dialect = dialect;
        this.guarded = guarded;
    }

    /** Whether a spreadsheet would calculate this text on finding it in a field. */
    static boolean looksLikeFormula(String text) {
        return !text.isEmpty() && text.charAt(0) <= '@' && FORMULA.matcher(text).matches();
    }

    /** What a cell that was read from a field must remember for the field to be written as it was. */
    @Nullable
    Object toRemember(Field field, Cell cell) {
        String shown = shown(cell.content(), cell.style());
        String written = field.written();
        if (cell.content() != null
                && !looksLikeFormula(shown)
                && written.equals(needsQuotes(shown) ? quoted(shown) : shown)) {
            return null;
        }
        Written note = new Written(
                written.equals(quoted(shown)) ? null : written,
                sheet.book().styles().numberFormat(cell.style()));
        return note.text() == null || written.isEmpty() ? shared.computeIfAbsent(note, same -> same) : note;
    }

    void write(OutputStream out) throws IOException {
        Dialect.Layout layout = Objects.requireNonNullElse(dialect.layout(), USUAL);
        Area used = sheet.used();
        int[] lengths = new int[Math.max(sheet.grid().rowCount(), 1)];
        boolean[] fits = {true};
        sheet.grid().forEach(dialect.layout() == null ? used : Area.ALL, (row, column, cell) -> {
            lengths[row] = column + 1;
            Object value = sheet.value(row, column);
            boolean isPlainNumber = value instanceof Double && cell.style() == 0;
            fits[0] &= isPlainNumber
                    || (dialect.layout() != null && cell.source() instanceof Written)
                    || dialect.encoding().canEncode(shown(value, cell.style()));
        });
        Encoding encoding = fits[0] ? dialect.encoding() : new Encoding(TextEncoding.UTF8_BOM, null);
        int width = Arrays.stream(lengths).max().orElseThrow();
        int lastRow = IntStream.range(0, lengths.length)
                .filter(row -> lengths[row] > 0)
                .max()
                .orElse(0);
        out.write(encoding.kind().byteOrderMark());
        StringBuilder table = new StringBuilder(layout.head());
        for (int row = 0; row <= lastRow; row++) {
            for (int column = 0; column < (layout.ragged() ? lengths[row] : width); column++) {
                table.append(column == 0 ? "" : dialect.separator()).append(field(row, column));
            }
            table.append(row == lastRow ? layout.tail() : layout.oddEnds().getOrDefault(row, layout.lineEnd()));
            if (table.length() > BUFFER || row == lastRow) {
                encoding.write(table.toString(), out);
                table.setLength(0);
            }
        }
    }

    private String field(int row, int column) {
        Cell cell = sheet.grid().get(row, column);
        if (cell == null) {
            return "";
        }
        Object value = sheet.value(row, column);
        if (dialect.layout() != null
                && cell.source() instanceof Written written
                && written.format().equals(sheet.book().styles().numberFormat(cell.style()))) {
            return written.text() == null ? quoted(shown(value, cell.style())) : written.text();
        }
        String shown = shown(value, cell.style());
        String field = guarded && !(value instanceof Double) && looksLikeFormula(shown) ? "'" + shown : shown;
        return needsQuotes(field) ? quoted(field) : field;
    }

    private String shown(@Nullable Object value, int style) {
        if (!(value instanceof Double)) {
            return Display.plain(value);
        }
        Styles styles = sheet.book().styles();
        String shown = styles.numberFormat(style).equals("General")
                ? Display.plain(value)
                : styles.show(value, style, sheet.book().dates());
        return dialect.decimalComma() && !styles.isDate(style)
                ? shown.replace('.', '\0').replace(',', '.').replace('\0', ',')
                : shown;
    }

    /** Any usual separator is quoted, so that no reader's guess can start a field within this one. */
    private boolean needsQuotes(String field) {
        for (int i = 0; i < field.length(); i++) {
            if (field.charAt(i) == dialect.separator() || "\"\r\n\t;".indexOf(field.charAt(i)) >= 0) {
                return true;
            }
        }
        return field.indexOf(',') >= 0 && HIDES_FORMULA.matcher(field).find();
    }

    private static String quoted(String field) {
        return '"' + field.replace("\"", "\"\"") + '"';
    }
}
