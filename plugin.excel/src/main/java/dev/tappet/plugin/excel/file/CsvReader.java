package dev.tappet.plugin.excel.file;

import dev.tappet.api.text.TextEncoding;
import dev.tappet.plugin.excel.book.Sheet;
import dev.tappet.plugin.excel.book.Trait;
import dev.tappet.plugin.excel.book.Typing;
import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.Cell;
import dev.tappet.plugin.excel.grid.ExcelError;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a table of text into a sheet. No field becomes a formula, and none becomes a number if that would lose digits. */
final class CsvReader {
    private static final Pattern DECLARED_SEPARATOR = Pattern.compile("(?i)sep=(.)\\R");
    private static final Pattern WITH_POINT =
            Pattern.compile("[-+]?(\\d*|[1-9]\\d{0,2}(,\\d{3})+)(\\.\\d+)?([eE][-+]?\\d+)?[-%]?");
    private static final Pattern WITH_COMMA =
            Pattern.compile("[-+]?(\\d*|[1-9]\\d{0,2}(\\.\\d{3})+)(,\\d+)?([eE][-+]?\\d+)?[-%]?");
    private static final Pattern THOUSANDS_SPACE = Pattern.compile("[\\u00A0\\u202F]");
    private static final Pattern IDENTIFIER = Pattern.compile("0\\d+|\\+\\d+|\\d{16,}|\\d+[eE]\\d+");
    private static final Pattern DATE = Pattern.compile("(\\d{1,4})[-./]?(\\d{1,2})[-./]?(\\d{1,4})");
    private static final List<String> DATE_ORDERS = List.of("mdy", "dmy", "ymd", "myd", "dym", "ydm");
    private static final int GENERAL = 1;
    private static final int TEXT = 2;
    private static final int FIRST_DATE_TYPE = 3;
    private static final int SKIPPED = 9;

    private final Sheet sheet;
    private final TextOptions options;
    private final Consumer<String> warn;
    private boolean decimalComma;

    CsvReader(Sheet sheet, TextOptions options, Consumer<String> warn) {
        this.sheet = sheet;
        this.options = options;
        this.warn = warn;
    }

    Dialect read(byte[] file, char usualSeparator) {
        Charset charset = options.charset();
        CsvText decoded = charset == null
                ? CsvText.decode(file, warn)
                : new CsvText(new String(file, charset), TextEncoding.detect(file, file.length, true));
        String text = decoded.text().replaceFirst("^\uFEFF", "");
        if (text.indexOf('\0') >= 0) {
            throw new ExcelError("it is neither a workbook nor text");
        }
        String separators = options.separators();
        Matcher declared = DECLARED_SEPARATOR.matcher(text);
        if (declared.lookingAt()) {
            separators = declared.group(1);
            text = text.substring(declared.end());
        } else if (separators.isEmpty()) {
            separators = String.valueOf(Records.separatorOf(text, usualSeparator));
        }
        List<List<String>> rows = Records.split(text, separators, options);
        rows = rows.subList(Math.min(Math.max(options.startRow(), 1) - 1, rows.size()), rows.size());
        decimalComma = options.decimalMark().isEmpty()
                ? hasDecimalCommas(rows, separators.contains(";"))
                : options.decimalMark().equals(",");
        CsvDates dates = new CsvDates(rows, options.columnTypes(), warn);
        for (int row = 0; row < rows.size(); row++) {
            store(row, rows.get(row), dates);
        }
        return new Dialect(separators.charAt(0), decimalComma, decoded.encoding());
    }

    /** A number that can be read in one way only decides for those, such as 1,234, that can be read in two. */
    private boolean hasDecimalCommas(List<List<String>> rows, boolean otherwise) {
        int balance = 0;
        String ambiguous = null;
        for (List<String> row : rows) {
            for (String field : row) {
                if (field.length() > 1 && (field.indexOf(',') >= 0 || field.indexOf('.') >= 0)) {
                    boolean point = WITH_POINT.matcher(field).matches();
                    boolean comma = WITH_COMMA.matcher(field).matches();
                    balance += Boolean.compare(comma, point);
                    ambiguous = point && comma && (otherwise || field.contains(",")) ? field : ambiguous;
                }
            }
        }
        if (balance == 0 && ambiguous != null) {
            warn.accept("a number such as " + ambiguous + " is ambiguous; the decimal mark is taken to be a "
                    + (otherwise ? "comma" : "point") + ", which _Excel_BookOpenText can change");
        }
        return balance == 0 ? otherwise : balance > 0;
    }

    private void store(int row, List<String> fields, CsvDates dates) {
        if (!Area.fits(row, 0, row, fields.size() - 1L)) {
            throw new ExcelError("it has more than a sheet's 1,048,576 rows or 16,384 columns");
        }
        int column = 0;
        for (int i = 0; i < fields.size(); i++) {
            int type = options.columnTypes().getOrDefault(i, GENERAL);
            if (type != SKIPPED && !fields.get(i).isEmpty()) {
                String field = fields.get(i);
                CsvDates.Reading date = type == GENERAL ? dates.read(field.strip(), i) : null;
                Typing typed =
                        type == TEXT ? new Typing(field, "@") : date == null ? typed(field, type) : dated(field, date);
                int style = typed.format().isEmpty()
                        ? 0
                        : sheet.book().styles().with(0, Trait.NUMBER_FORMAT, typed.format());
                sheet.grid().put(row, column, new Cell(typed.content(), style));
            }
            column += type == SKIPPED ? 0 : 1;
        }
    }

    private Typing typed(String field, int type) {
        if (field.startsWith("'") && CsvWriter.looksLikeFormula(field.substring(1))) {
            return new Typing(field.substring(1), "");
        }
        String bare = field.strip();
        // Only the spaces that cannot break are taken for thousands, since telephone numbers have the plain one.
        if (bare.indexOf('\u00A0') > 0 || bare.indexOf('\u202F') > 0) {
            bare = THOUSANDS_SPACE.matcher(bare).replaceAll(decimalComma ? "." : ",");
        }
        Matcher date = DATE.matcher(bare);
        if (type >= FIRST_DATE_TYPE && type < FIRST_DATE_TYPE + DATE_ORDERS.size() && date.matches()) {
            String order = DATE_ORDERS.get(type - FIRST_DATE_TYPE);
            int year = Integer.parseInt(date.group(order.indexOf('y') + 1));
            year += year < 30 ? 2000 : year < 100 ? 1900 : 0;
            return orText(
                    field, year + "-" + date.group(order.indexOf('m') + 1) + "-" + date.group(order.indexOf('d') + 1));
        } else if (IDENTIFIER.matcher(bare).matches()) {
            return new Typing(field, "");
        } else if ((decimalComma ? WITH_COMMA : WITH_POINT).matcher(bare).matches()) {
            return number(field, decimalComma ? bare.replace(".", "").replace(',', '.') : bare.replace(",", ""));
        }
        return orText(field, field);
    }

    private Typing dated(String field, CsvDates.Reading date) {
        Typing typed = orText(field, date.yearFirst());
        return typed.content() instanceof Double ? new Typing(typed.content(), date.format()) : typed;
    }

    private Typing number(String field, String digits) {
        boolean negated = options.trailingMinus() && digits.endsWith("-");
        Typing typed = orText(field, negated ? "-" + digits.substring(0, digits.length() - 1) : digits);
        // The format keeps the zeros of 1.50 for when the file is saved.
        boolean padded = typed.content() instanceof Double && digits.matches("-?\\d*\\.\\d*0");
        return padded
                ? new Typing(typed.content(), "0." + "0".repeat(digits.length() - digits.indexOf('.') - 1))
                : typed;
    }

    private Typing orText(String field, String normalised) {
        Typing typed = Typing.of(normalised, sheet.book().dates());
        return typed.content() instanceof String ? new Typing(field, "") : typed;
    }
}
