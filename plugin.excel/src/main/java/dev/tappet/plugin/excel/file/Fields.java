package dev.tappet.plugin.excel.file;

import dev.tappet.plugin.excel.book.Sheet;
import dev.tappet.plugin.excel.book.Trait;
import dev.tappet.plugin.excel.book.Typing;
import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.Cell;
import dev.tappet.plugin.excel.grid.ExcelError;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gives the fields of a table of text their kinds. None becomes a formula, and none becomes a number if that would lose digits. */
final class Fields {
    private static final Pattern WITH_POINT =
            Pattern.compile("[-+]?(\\d*|[1-9]\\d{0,2}(,\\d{3})+)(\\.\\d+)?([eE][-+]?\\d+)?[-%]?");
    private static final Pattern WITH_COMMA =
            Pattern.compile("[-+]?(\\d*|[1-9]\\d{0,2}(\\.\\d{3})+)(,\\d+)?([eE][-+]?\\d+)?[-%]?");
    private static final Pattern THOUSANDS_SPACE = Pattern.compile("[\\u00A0\\u202F]");
    private static final Pattern IDENTIFIER = Pattern.compile("0\\d+|\\+\\d+|[-+]?\\d{16,}(?:[.,]\\d*)?|\\d+[eE]\\d+");
    private static final Pattern DATE = Pattern.compile("(\\d{1,4})[-./]?(\\d{1,2})[-./]?(\\d{1,4})");
    private static final List<String> DATE_ORDERS = List.of("mdy", "dmy", "ymd", "myd", "dym", "ydm");
    private static final int GENERAL = 1;
    private static final int TEXT = 2;
    private static final int FIRST_DATE_TYPE = 3;
    private static final int SKIPPED = 9;

    private final Sheet sheet;
    private final TextOptions options;
    private final CsvDates dates;
    private final boolean decimalComma;

    /** {@code commaIsLikelier} decides the decimal mark if the rows do not. */
    Fields(
            Sheet sheet,
            Iterable<List<Field>> rows,
            TextOptions options,
            boolean commaIsLikelier,
            Consumer<String> warn) {
        this.sheet = sheet;
        this.options = options;
        this.decimalComma = options.decimalMark().isEmpty()
                ? hasDecimalCommas(rows, commaIsLikelier, warn)
                : options.decimalMark().equals(",");
        this.dates = new CsvDates(rows, options.columnTypes(), warn);
    }

    static boolean isNumber(String field) {
        return WITH_COMMA.matcher(field).matches() || WITH_POINT.matcher(field).matches();
    }

    boolean decimalComma() {
        return decimalComma;
    }

    /** {@code source} gives what the cell of a field is to remember of it. */
    void store(int row, List<Field> fields, BiFunction<Field, Cell, @Nullable Object> source) {
        if (!Area.fits(row, 0, row, Math.max(fields.size() - 1L, 0))) {
            throw new ExcelError("it has more than a sheet's 1,048,576 rows or 16,384 columns");
        }
        int column = 0;
        for (int i = 0; i < fields.size(); i++) {
            int type = fields.get(i).literal() ? TEXT : options.columnTypes().getOrDefault(i, GENERAL);
            if (type != SKIPPED) {
                Cell cell = cell(fields.get(i).text(), type, i);
                // An empty last field is remembered, so that the row keeps its length.
                boolean matters = !fields.get(i).written().isEmpty() || i == fields.size() - 1;
                Object remembered = matters ? source.apply(fields.get(i), cell) : null;
                if (cell.content() != null || remembered != null) {
                    sheet.grid().put(row, column, new Cell(cell.content(), cell.style(), remembered));
                }
                column++;
            }
        }
    }

    /** A number that can be read in one way only decides for those, such as 1,234, that can be read in two. */
    private static boolean hasDecimalCommas(Iterable<List<Field>> rows, boolean otherwise, Consumer<String> warn) {
        int balance = 0;
        String ambiguous = null;
        for (List<Field> row : rows) {
            for (Field each : row) {
                String field = each.text().strip();
                if (field.length() > 1
                        && field.charAt(0) <= '9'
                        && (field.indexOf(',') >= 0 || field.indexOf('.') >= 0)) {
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

    private Cell cell(String field, int type, int column) {
        if (field.isEmpty()) {
            return new Cell(null, 0);
        }
        CsvDates.Reading date = type == GENERAL ? dates.read(field.strip(), column) : null;
        Typing typed = type == TEXT ? new Typing(field, "@") : date == null ? typed(field, type) : dated(field, date);
        return new Cell(
                typed.content(),
                typed.format().isEmpty() ? 0 : sheet.book().styles().with(0, Trait.NUMBER_FORMAT, typed.format()));
    }

    private Typing typed(String field, int type) {
        if (field.startsWith("'") && CsvWriter.looksLikeFormula(field.substring(1))) {
            return new Typing(field.substring(1), "");
        }
        String bare = field.strip();
        if (bare.isEmpty()
                || (bare.charAt(0) > '9' && bare.length() != "TRUE".length() && bare.length() != "FALSE".length())) {
            return new Typing(field, "");
        }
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
