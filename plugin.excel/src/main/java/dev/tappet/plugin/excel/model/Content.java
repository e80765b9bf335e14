package dev.tappet.plugin.excel.model;

import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.excel.book.Sheet;
import dev.tappet.plugin.excel.book.Styles;
import dev.tappet.plugin.excel.book.Trait;
import dev.tappet.plugin.excel.book.Typing;
import dev.tappet.plugin.excel.formula.Site;
import dev.tappet.plugin.excel.formula.Spelling;
import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.Cell;
import dev.tappet.plugin.excel.grid.ErrorValue;
import dev.tappet.plugin.excel.grid.ExcelError;
import dev.tappet.plugin.excel.grid.Formulas;
import dev.tappet.plugin.excel.text.Display;
import org.jspecify.annotations.Nullable;

/** A range's values and formulas. */
final class Content {
    private static final int LONGEST_TEXT = 32_767;
    private static final long LARGEST_EXACT_NUMBER = 1L << 53;
    private static final int ERROR_VALUES = 0x800A07D0;

    private final Range range;
    private final Sheet sheet;
    private boolean asArrays;
    private Cell.@Nullable Formula entered;

    private interface Reader {
        Object read(int row, int column);
    }

    /** {@code down} and {@code across} tell how far a single value has been spread. */
    private interface Writer {
        void write(Object value, int row, int column, int down, int across);
    }

    Content(Range range) {
        this.range = range;
        this.sheet = range.sheet();
    }

    /** An error such as {@code #N/A} comes through COM as a number. */
    static Object forScript(@Nullable Object value) {
        if (value instanceof Site.Result result) {
            return gather(
                    Area.cell(0, 0).resized(result.height(), result.width()),
                    (row, column) -> forScript(result.get(row, column)));
        }
        return value instanceof ErrorValue error ? (Object) (ERROR_VALUES + error.code()) : value == null ? "" : value;
    }

    @Nullable
    Object read(Invocation call) {
        return switch (call.name()) {
            case "" -> call.has(0) ? null : values(true);
            case "value" -> values(true);
            case "value2" -> values(false);
            case "formula", "formula2", "formulalocal", "formulaarray" -> gather(this::formula);
            case "formular1c1", "formula2r1c1" ->
                gather((row, column) -> hasFormula(row, column)
                        ? Formulas.toR1C1(formula(row, column), Area.cell(row, column))
                        : formula(row, column));
            case "text" -> common(sheet::text);
            case "hasformula" -> common(this::hasFormula);
            case "hasarray" ->
                common((row, column) -> sheet.grid().content(row, column) instanceof Cell.Formula formula
                        && formula.array() != null
                        && !formula.spills());
            case "calculate" -> true;
            default -> null;
        };
    }

    boolean write(Invocation call, Object value) {
        switch (call.name()) {
            case "", "value", "value2" -> {
                boolean typed = range.application().parsesText();
                scatter(value, (each, row, column, down, across) -> {
                    if (typed && each instanceof String text) {
                        type(text, row, column, down, across);
                    } else {
                        store(each, row, column);
                    }
                });
            }
            case "formula", "formula2", "formulalocal", "formular1c1", "formula2r1c1" -> {
                asArrays = call.name().startsWith("formula2");
                scatter(value, (each, row, column, down, across) -> {
                    if (!(each instanceof String text)) {
                        store(each, row, column);
                    } else if (call.name().endsWith("r1c1") && text.startsWith("=")) {
                        type(Formulas.fromR1C1(text, Area.cell(row, column)), row, column, 0, 0);
                    } else {
                        type(text, row, column, down, across);
                    }
                });
            }
            case "formulaarray" -> {
                Area area = range.area();
                String text = Values.toText(value)
                        .replaceFirst("(?s)^\\{(=.*)}$", "$1")
                        .replaceFirst("^=", "");
                Cell.Formula formula = new Cell.Formula(
                        sheet.book().calculator().spell(sheet, area, text).stored(), null, area, false);
                sheet.releaseArrays(area);
                limited(area).forEach((row, column) -> sheet.set(row, column, formula));
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    /** With {@code dates}, a number that is formatted as a date is given as one. */
    Object values(boolean dates) {
        Styles styles = sheet.book().styles();
        return gather((row, column) -> {
            Object value = sheet.value(row, column);
            return dates
                            && value instanceof Double serial
                            && styles.isDate(sheet.grid().style(row, column))
                    ? sheet.book().dates().forScript(serial)
                    : forScript(value);
        });
    }

    String formula(int row, int column) {
        return sheet.grid().content(row, column) instanceof Cell.Formula formula
                ? formula.isSpilled() ? "" : "=" + Spelling.shown(formula.text())
                : Display.plain(sheet.value(row, column));
    }

    /** Enters text as a user would. */
    void type(String text, int row, int column, int down, int across) {
        Styles styles = sheet.book().styles();
        String format = styles.numberFormat(sheet.grid().style(row, column));
        if (format.equals("@") || text.isEmpty() || text.startsWith("'")) {
            storeText(text.startsWith("'") ? text.substring(1) : text, row, column);
        } else if (text.startsWith("=") && text.length() > 1) {
            sheet.set(row, column, formulaOf(text.substring(1), Area.cell(row, column), down, across));
        } else {
            Typing typed = Typing.of(text, sheet.book().dates());
            sheet.set(row, column, typed.content());
            if (!typed.format().isEmpty() && format.equals("General")) {
                restyle(row, column, Trait.NUMBER_FORMAT, typed.format());
            }
        }
    }

    void storeText(String text, int row, int column) {
        if (text.length() > LONGEST_TEXT) {
            throw new ExcelError("a cell holds at most 32,767 characters");
        }
        sheet.set(row, column, text.isEmpty() ? null : text);
        if (text.startsWith("=")) {
            // The prefix keeps it text even when a user edits the cell.
            restyle(row, column, Trait.QUOTED, true);
        }
    }

    /** One that is spread over a range is checked once, in its first cell. */
    private Cell.Formula formulaOf(String text, Area cell, int down, int across) {
        if (entered == null || (down == 0 && across == 0)) {
            Area first = cell.moved(-down, -across);
            Spelling spelling = sheet.book().calculator().spell(sheet, first, text);
            boolean spills = spelling.spills() || (asArrays && spelling.takesRanges());
            entered = new Cell.Formula(spelling.stored(), null, spills ? first : null, spills);
        }
        return entered.copied(down, across);
    }

    private void store(Object value, int row, int column) {
        if (value instanceof Boolean || value instanceof ErrorValue) {
            sheet.set(row, column, value);
        } else if (value instanceof Number number
                && !(value instanceof Long whole && (whole > LARGEST_EXACT_NUMBER || whole < -LARGEST_EXACT_NUMBER))) {
            sheet.set(
                    row,
                    column,
                    Double.isFinite(number.doubleValue()) ? (Object) number.doubleValue() : ErrorValue.NUM);
        } else {
            String text = value instanceof Keyword ? "" : Values.toText(value);
            if (text.startsWith("=") && text.length() > 1) {
                range.application()
                        .context()
                        .warnOnce(
                                "text that starts with = was written to a cell as text; use .Formula for a formula, or Opt(\""
                                        + Application.PARSE_TEXT + "\", 1)");
            }
            storeText(text, row, column);
        }
    }

    private <T> void restyle(int row, int column, Trait<T> trait, T value) {
        int style = sheet.book().styles().with(sheet.grid().style(row, column), trait, value);
        sheet.grid().put(row, column, new Cell(sheet.grid().content(row, column), style));
    }

    private boolean hasFormula(int row, int column) {
        return sheet.grid().content(row, column) instanceof Cell.Formula formula && !formula.isSpilled();
    }

    private Object gather(Reader reader) {
        return gather(range.area(), reader);
    }

    private static Object gather(Area area, Reader reader) {
        if (limited(area).size() == 1) {
            return reader.read(area.top(), area.left());
        }
        ScriptArray table = new ScriptArray(area.width(), area.height());
        for (int row = 0; row < area.height(); row++) {
            for (int column = 0; column < area.width(); column++) {
                table.set(column * area.height() + row, reader.read(area.top() + row, area.left() + column));
            }
        }
        return table;
    }

    /** What all the cells have, or {@code Null} if they differ. */
    private Object common(Reader reader) {
        Object all = gather(reader);
        if (all instanceof ScriptArray table) {
            return table.asList().stream().allMatch(table.get(0)::equals) ? table.get(0) : Keyword.NULL;
        }
        return all;
    }

    private void scatter(Object given, Writer writer) {
        Object value = given instanceof Range source ? source.values() : given;
        Table table = value instanceof ScriptArray array ? new Table(array) : null;
        for (Area whole : range.areas()) {
            Area area = "".equals(value) ? whole.overlap(sheet.grid().used()) : limited(whole);
            sheet.releaseArrays(whole);
            for (int down = 0; area != null && down < area.height(); down++) {
                range.application().context().checkStopped();
                for (int across = 0; across < area.width(); across++) {
                    Object each = table == null ? value : table.get(down, across);
                    Object plain = each == null ? ErrorValue.NA : Values.isText(each) ? Values.toText(each) : each;
                    writer.write(
                            plain,
                            area.top() + down,
                            area.left() + across,
                            table == null ? down : 0,
                            table == null ? across : 0);
                }
            }
        }
    }

    static Area limited(Area area) {
        if (area.size() > ScriptArray.MAX_ELEMENTS) {
            throw new ExcelError(area + " has more than 16,777,216 cells");
        }
        return area;
    }
}
