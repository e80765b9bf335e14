package dev.tappet.plugin.ado;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptObject;
import dev.tappet.api.value.Values;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A workbook whose tables are its sheets, as {@code [Sheet1$]} or {@code [Sheet1$A2:C9]}, and its named ranges. */
final class Workbook extends Sheets {
    private static final Pattern ADDRESS = Pattern.compile("(?s)'?(.+?)\\$'?([A-Za-z]+\\d*(?::[A-Za-z]+\\d*)?)?");

    private final ScriptContext context;
    private final Path file;
    private final boolean hasHeadings;
    private final ScriptObject excel;
    private @Nullable ScriptObject book;
    private boolean isUnsaved;

    /** If there is no such file, {@code CREATE TABLE} makes it. */
    Workbook(ScriptContext context, Path file, ConnectionString settings) throws SQLException {
        super(false);
        this.context = context;
        this.file = file;
        this.hasHeadings = settings.isOn("hdr", true);
        this.excel = (ScriptObject) context.call("Tappet.Excel");
        try {
            put(excel, "DisplayAlerts", false);
            book = Files.exists(file) ? object(object(excel, "Workbooks"), "Open", file.toString()) : null;
        } catch (ObjectError e) {
            close();
            throw new SQLException(e.description(), e);
        }
    }

    @Override
    @Nullable
    String tableName(String word, boolean isExpected) {
        if (ADDRESS.matcher(word).matches()) {
            return word.replaceAll("^'|'$", "");
        }
        boolean isRange = isExpected && namesIn("Names").stream().anyMatch(word::equalsIgnoreCase);
        return isRange ? word : isExpected ? word + "$" : null;
    }

    @Override
    Sheet read(String name) throws SQLException {
        Matcher address = ADDRESS.matcher(name);
        if (book == null) {
            throw new SQLException("there is no file " + file);
        } else if (!address.matches()) {
            return new Cells(object(object(book, "Names", name), "RefersToRange"));
        }
        String sheetName = namesIn("Worksheets").stream()
                .filter(each ->
                        each.replace('.', '#').equalsIgnoreCase(address.group(1).replace('.', '#')))
                .findFirst()
                .orElseThrow(() -> new SQLException(
                        file.getFileName() + " has no sheet " + address.group(1) + "; it has "
                                + String.join(", ", namesIn("Worksheets")),
                        "42000"));
        ScriptObject sheet = object(book, "Worksheets", sheetName);
        ScriptObject used = object(sheet, "UsedRange");
        if (address.group(2) == null) {
            return new Cells(used);
        }
        // An address may leave its last row out, and rows past the sheet's last are none of the table's.
        int last = number(used, "Row") + number(object(used, "Rows"), "Count") - 1;
        ScriptObject range =
                object(sheet, "Range", address.group(2).replaceFirst("^([A-Za-z]+\\d+:[A-Za-z]+)$", "$1" + last));
        int height = Math.min(number(object(range, "Rows"), "Count"), last - number(range, "Row") + 1);
        return new Cells(object(range, "Resize", Math.max(1, height)));
    }

    @Override
    Sheet create(String name, List<Column> columns) throws SQLException {
        String sheetName = name.replaceFirst("\\$.*", "");
        if (namesIn("Worksheets").stream().anyMatch(sheetName::equalsIgnoreCase)) {
            throw new SQLException("the sheet " + sheetName + " exists already");
        }
        ScriptObject sheet;
        if (book == null) {
            book = object(object(excel, "Workbooks"), "Add");
            sheet = object(book, "Worksheets", 1);
        } else {
            ScriptObject sheets = object(book, "Worksheets");
            sheet = object(sheets, "Add", Keyword.DEFAULT, object(sheets, "Item", number(sheets, "Count")));
        }
        put(sheet, "Name", sheetName);
        for (int i = 0; i < columns.size(); i++) {
            put(
                    object(sheet, "Cells", 1, i + 1),
                    "Formula",
                    "'" + columns.get(i).name());
        }
        isUnsaved = true;
        flush();
        return new Cells(object(sheet, "UsedRange"), true);
    }

    @Override
    List<List<String>> tables() {
        return namesIn("Worksheets").stream()
                .map(name -> List.of(name.matches("[\\p{L}\\d_]+") ? name + "$" : "'" + name + "$'", "TABLE"))
                .toList();
    }

    /** Saving takes too long to follow each statement. */
    @Override
    void flush() throws SQLException {
        if (isUnsaved && book != null) {
            isUnsaved = false;
            try {
                if (Files.exists(file)) {
                    book.get(context, "Save");
                } else {
                    book.get(context, "SaveAs", file.toString(), file.toString().matches("(?i).*\\.xls") ? 56 : 51);
                }
            } catch (ObjectError e) {
                isUnsaved = true;
                throw new SQLException(e.description(), e);
            }
        }
    }

    @Override
    public void close() throws SQLException {
        try {
            super.close();
        } finally {
            if (book != null) {
                book.get(context, "Close", false);
            }
            excel.get(context, "Quit");
        }
    }

    private List<String> namesIn(String collection) {
        List<String> names = new ArrayList<>();
        if (book != null) {
            object(book, collection)
                    .elements(context)
                    .forEachRemaining(each -> names.add(Values.toText(((ScriptObject) each).get(context, "Name"))));
        }
        return names;
    }

    private ScriptObject object(ScriptObject owner, String member, Object... arguments) {
        return (ScriptObject) owner.get(context, member, arguments);
    }

    private int number(ScriptObject owner, String member) {
        return Values.toInt(owner.get(context, member));
    }

    private void put(ScriptObject owner, String member, Object value) {
        owner.set(context, member, new Object[0], value);
    }

    private final class Cells implements Sheet {
        private final ScriptObject range;
        private final int headingRows;
        private final List<String> headings = new ArrayList<>();
        private final List<List<@Nullable Object>> rows = new ArrayList<>();

        Cells(ScriptObject range) {
            this(range, hasHeadings);
        }

        Cells(ScriptObject range, boolean hasHeading) {
            this.range = range;
            this.headingRows = hasHeading ? 1 : 0;
            ScriptArray shown = grid("Value");
            ScriptArray plain = grid("Value2");
            for (int column = 0; column < shown.bound(0); column++) {
                headings.add(hasHeading ? Values.toText(shown.get(column, 0)) : "");
            }
            for (int place = headingRows; place < shown.bound(1); place++) {
                List<@Nullable Object> row = new ArrayList<>();
                for (int column = 0; column < shown.bound(0); column++) {
                    row.add(valueOf(shown.get(column, place), plain.get(column, place)));
                }
                rows.add(row);
            }
        }

        @Override
        public List<String> headings() {
            return headings;
        }

        @Override
        public List<List<@Nullable Object>> rows() {
            return rows;
        }

        @Override
        public boolean isStale() {
            return false;
        }

        /** A cell whose value is the same is not touched, so a formula there stays one. */
        @Override
        public void store(SortedMap<Integer, List<@Nullable Object>> changed) throws SQLException {
            if (!Files.isWritable(file)) {
                throw new SQLException(file + " is read-only");
            }
            changed.forEach((place, row) -> {
                while (rows.size() <= place) {
                    rows.add(Collections.nCopies(row.size(), null));
                }
                for (int column = 0; column < row.size(); column++) {
                    Object entry = entryOf(row.get(column));
                    if (!Values.toText(entry)
                            .equals(Values.toText(entryOf(rows.get(place).get(column))))) {
                        put(object(range, "Cells", headingRows + place + 1, column + 1), "Formula", entry);
                        isUnsaved = true;
                    }
                }
                rows.set(place, row);
            });
        }

        /** By column and then row, as AutoIt has COM's tables. */
        private ScriptArray grid(String member) {
            Object value = range.get(context, member);
            if (value instanceof ScriptArray table) {
                return table;
            }
            ScriptArray single = new ScriptArray(1, 1);
            single.set(0, 0, value);
            return single;
        }

        /** A date shows as text, but is a number underneath. */
        private static @Nullable Object valueOf(Object shown, Object plain) {
            if (shown instanceof String text) {
                return plain instanceof Number ? DataType.parseDate(text) : text.isEmpty() ? null : text;
            }
            return shown instanceof Number || shown instanceof Boolean ? shown : null;
        }

        /** What to type into a cell. The apostrophe keeps text from becoming a formula or a number. */
        private static Object entryOf(@Nullable Object value) {
            if (value instanceof LocalDateTime time) {
                return DataType.iso(time).replace(" 00:00:00", "");
            }
            return value == null ? "" : value instanceof String ? "'" + value : DataType.ANY.toScript(value);
        }
    }
}
