package dev.tappet.plugin.excel.grid;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A reference as a formula has it, such as {@code Sheet1!$A1:B$2}.
 *
 * @param sheet without quotes, or empty
 * @param absolute which edges have a dollar sign, as a sum of {@link #TOP} and its fellows
 */
public record Reference(String sheet, Area area, int absolute) {
    public static final int TOP = 1;
    public static final int LEFT = 2;
    public static final int BOTTOM = 4;
    public static final int RIGHT = 8;
    public static final int ROWS = TOP | BOTTOM;
    public static final int COLUMNS = LEFT | RIGHT;

    static final String SHEET =
            "(?:(?<sheet>'(?:[^']|'')++'|(?:\\[[^\\[\\]]++])?[\\p{L}\\p{M}\\w.]++(?::[\\p{L}\\p{M}\\w.]++)?)!)?";

    private static final String COLUMN = "\\$?[A-Za-z]{1,3}";
    private static final String ROW = "\\$?\\d{1,7}";
    /** The pattern of a reference with no sheet. */
    public static final String CELLS =
            COLUMN + ROW + "(?::" + COLUMN + ROW + ")?|" + COLUMN + ":" + COLUMN + "|" + ROW + ":" + ROW;

    static final String SYNTAX = SHEET + "(?<cells>" + CELLS + ")";

    private static final Pattern WHOLE = Pattern.compile(SYNTAX);
    private static final Pattern CORNER = Pattern.compile("(?:(\\$)?([A-Za-z]+))?(?:(\\$)?(\\d+))?");
    private static final Pattern PLAIN_SHEET =
            Pattern.compile("(?![A-Za-z]{1,3}\\d+$|[RrCc]\\d*$)(\\[\\d+])?[A-Za-z_][\\w.:]*");

    /** {@code null} if the text is no reference. */
    public static @Nullable Reference parse(String text) {
        Matcher match = WHOLE.matcher(text);
        return match.matches() ? of(match) : null;
    }

    static @Nullable Reference of(Matcher match) {
        String[] corners = match.group("cells").split(":", -1);
        Matcher one = CORNER.matcher(corners[0]);
        Matcher other = CORNER.matcher(corners[corners.length - 1]);
        if (!one.matches() || !other.matches()) {
            return null;
        }
        int[] rows = {row(one, 0), row(other, Area.LAST_ROW)};
        int[] columns = {column(one, 0), column(other, Area.LAST_COLUMN)};
        int absolute = (one.group(3) == null ? 0 : TOP)
                | (one.group(1) == null ? 0 : LEFT)
                | (other.group(3) == null ? 0 : BOTTOM)
                | (other.group(1) == null ? 0 : RIGHT);
        return between(sheetOf(match), rows[0], columns[0], rows[1], columns[1], absolute);
    }

    static String sheetOf(Matcher match) {
        String sheet = match.group("sheet") == null ? "" : match.group("sheet");
        return sheet.startsWith("'") ? sheet.substring(1, sheet.length() - 1).replace("''", "'") : sheet;
    }

    /** The corners may come in any order. {@code null} if one is beyond the sheet. */
    static @Nullable Reference between(String sheet, int row, int column, int otherRow, int otherColumn, int absolute) {
        int top = Math.min(row, otherRow);
        int left = Math.min(column, otherColumn);
        int bottom = Math.max(row, otherRow);
        int right = Math.max(column, otherColumn);
        return Area.fits(top, left, bottom, right)
                ? new Reference(sheet, new Area(top, left, bottom, right), absolute)
                : null;
    }

    /** The letters of a column that is counted from 0. */
    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** The column, counted from 0, of up to six letters. */
    public static int columnOf(String letters) {
        return letters.toUpperCase(Locale.ROOT).chars().reduce(0, (number, letter) -> number * 26 + letter - 'A' + 1)
                - 1;
    }

    public boolean isAbsolute(int edge) {
        return (absolute & edge) != 0;
    }

    public Reference withArea(Area newArea) {
        return new Reference(sheet, newArea, absolute);
    }

    /** What it becomes in a copy of its formula, or {@code null} if that is beyond the sheet. */
    public @Nullable Reference copied(int rows, int columns) {
        int down = area.isWholeColumns() ? 0 : rows;
        int across = area.isWholeRows() ? 0 : columns;
        return between(
                sheet,
                area.top() + (isAbsolute(TOP) ? 0 : down),
                area.left() + (isAbsolute(LEFT) ? 0 : across),
                area.bottom() + (isAbsolute(BOTTOM) ? 0 : down),
                area.right() + (isAbsolute(RIGHT) ? 0 : across),
                absolute);
    }

    /** Such as {@code 'My sheet'!}, or empty. */
    public String prefix() {
        if (sheet.isEmpty()) {
            return "";
        }
        return (PLAIN_SHEET.matcher(sheet).matches() ? sheet : "'" + sheet.replace("'", "''") + "'") + "!";
    }

    @Override
    public String toString() {
        String start = corner(area.top(), area.left(), TOP, LEFT);
        String end = corner(area.bottom(), area.right(), BOTTOM, RIGHT);
        return prefix() + (area.size() == 1 && start.equals(end) ? start : start + ":" + end);
    }

    private String corner(int row, int column, int rowEdge, int columnEdge) {
        String number = (isAbsolute(rowEdge) ? "$" : "") + (row + 1);
        String letters = (isAbsolute(columnEdge) ? "$" : "") + letters(column);
        return area.isWholeRows() ? number : area.isWholeColumns() ? letters : letters + number;
    }

    private static int row(Matcher corner, int otherwise) {
        return corner.group(4) == null ? otherwise : Integer.parseInt(corner.group(4)) - 1;
    }

    private static int column(Matcher corner, int otherwise) {
        return corner.group(2) == null ? otherwise : columnOf(corner.group(2));
    }
}
