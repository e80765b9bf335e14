package dev.tappet.plugin.excel.model;

import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.excel.book.Sheet;
import dev.tappet.plugin.excel.book.Styles;
import dev.tappet.plugin.excel.book.Trait;
import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.Cell;
import dev.tappet.plugin.excel.grid.ExcelError;
import dev.tappet.plugin.excel.grid.Grid;
import dev.tappet.plugin.excel.grid.Line;
import dev.tappet.plugin.excel.text.Display;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sizes of a range's rows and columns, and its merged cells. */
record Layout(Range range) {
    private static final int WIDEST = 255;
    private static final int HIGHEST = 409;
    private static final double STANDARD_TWIPS = 220;

    @Nullable
    Object read(Invocation call) {
        Sheet sheet = range.sheet();
        Area area = range.area();
        return switch (call.name()) {
            case "columnwidth" -> common(columns(area).mapToObj(sheet::columnWidth));
            case "rowheight" -> common(rows(area).mapToObj(sheet::rowHeight));
            case "hidden" ->
                isColumns()
                        ? columns(area)
                                .allMatch(column -> sheet.grid().column(column).hidden())
                        : rows(area).allMatch(row -> sheet.grid().row(row).hidden());
            case "left" ->
                IntStream.range(0, area.left())
                        .mapToDouble(column -> points(sheet, column))
                        .sum();
            case "top" ->
                IntStream.range(0, area.top()).mapToDouble(sheet::rowHeight).sum();
            case "width" ->
                columns(area).mapToDouble(column -> points(sheet, column)).sum();
            case "height" -> rows(area).mapToDouble(sheet::rowHeight).sum();
            case "autofit" -> ExcelObject.done(this::fit);
            case "merge" -> ExcelObject.done(() -> merge(call.flag(0, false)));
            case "unmerge" -> ExcelObject.done(() -> range.areas().forEach(sheet::unmerge));
            case "mergecells" -> sheet.merged().stream().anyMatch(merged -> merged.contains(area));
            case "mergearea" ->
                range.at(sheet.merged().stream()
                        .filter(merged -> merged.contains(area))
                        .findFirst()
                        .orElse(area));
            default -> null;
        };
    }

    boolean write(Invocation call, Object value) {
        switch (call.name()) {
            case "columnwidth" -> changeColumns(sized(value, WIDEST, Sheet.PADDING));
            case "rowheight" -> changeRows(sized(value, HIGHEST, 0));
            case "hidden" -> {
                UnaryOperator<Line> change = line -> line.withHidden(Values.toBoolean(value));
                if (isColumns()) {
                    changeColumns(change);
                } else {
                    changeRows(change);
                }
            }
            case "mergecells" -> range.get(call.context(), Values.toBoolean(value) ? "Merge" : "UnMerge");
            default -> {
                return false;
            }
        }
        return true;
    }

    /** A column's width in points: seven pixels for a character, and five of padding. */
    static double points(Sheet sheet, int column) {
        double width = sheet.columnWidth(column);
        return width == 0 ? 0 : Math.round(width * 7 + 5) * 0.75;
    }

    private boolean isColumns() {
        return range.unit() == Range.Unit.COLUMNS
                || (range.unit() == Range.Unit.CELLS && range.area().isWholeColumns());
    }

    private static UnaryOperator<Line> sized(Object value, int most, double padding) {
        double size = Values.toDouble(value);
        if (!(size >= 0 && size <= most)) {
            throw new ExcelError("it must be from 0 to " + most);
        }
        return line ->
                size == 0 ? line.withHidden(true) : line.withHidden(false).withSize(size + padding);
    }

    private void changeColumns(UnaryOperator<Line> change) {
        Grid grid = range.sheet().grid();
        range.areas()
                .forEach(area ->
                        columns(area).forEach(column -> grid.setColumn(column, change.apply(grid.column(column)))));
        range.sheet().book().setSaved(false);
    }

    /** A whole column stands for the rows that are in use. */
    private void changeRows(UnaryOperator<Line> change) {
        Grid grid = range.sheet().grid();
        for (Area area : range.areas()) {
            rows(area)
                    .limit(area.isWholeColumns() ? grid.rowCount() : area.height())
                    .forEach(row -> grid.setRow(row, change.apply(grid.row(row))));
        }
        range.sheet().book().changed();
    }

    /** Widths come from counting characters, so that no font need be installed. A row with no height is fitted by whatever shows it. */
    private void fit() {
        Sheet sheet = range.sheet();
        if (!isColumns()) {
            changeRows(line -> line.withSize(Line.UNSET));
            return;
        }
        Styles styles = sheet.book().styles();
        List<Area> merged = sheet.merged();
        Map<Integer, Double> scales = new HashMap<>();
        Map<Integer, Double> widths = new HashMap<>();
        range.areas()
                .forEach(area -> sheet.grid().forEach(area, (row, column, cell) -> {
                    if (cell.content() != null
                            && merged.stream().noneMatch(block -> block.width() > 1 && block.contains(row, column))) {
                        double scale = scales.computeIfAbsent(
                                cell.style(),
                                style -> styles.get(style, Trait.FONT_TWIPS)
                                        / STANDARD_TWIPS
                                        * (styles.get(style, Trait.BOLD) ? 1.1 : 1));
                        widths.merge(
                                column,
                                scale
                                                * shown(sheet, row, column, cell)
                                                        .lines()
                                                        .mapToDouble(Layout::characters)
                                                        .max()
                                                        .orElse(0)
                                        + 1,
                                Math::max);
                    }
                }));
        widths.forEach((column, width) -> sheet.grid()
                .setColumn(column, sheet.grid().column(column).withSize(Math.min(width, WIDEST) + Sheet.PADDING)));
        sheet.book().setSaved(false);
    }

    private static String shown(Sheet sheet, int row, int column, Cell cell) {
        try {
            return sheet.text(row, column);
        } catch (ExcelError e) {
            return cell.content() instanceof Cell.Formula formula ? Display.plain(formula.stored()) : "";
        }
    }

    private static double characters(String line) {
        return line.chars()
                .mapToDouble(unit -> unit >= 0x2E80
                        ? 2
                        : "ijl.,:;'|! ".indexOf(unit) >= 0
                                ? 0.6
                                : Character.isUpperCase(unit) || unit == 'm' || unit == 'w' ? 1.35 : 1.05)
                .sum();
    }

    /** As in Excel, only the first value is kept. */
    private void merge(boolean eachRow) {
        Sheet sheet = range.sheet();
        for (Area area : eachRow
                ? rows(range.area())
                        .mapToObj(row -> new Area(
                                row, range.area().left(), row, range.area().right()))
                        .toList()
                : range.areas()) {
            List<Object> contents = new ArrayList<>();
            sheet.grid().forEach(area, (row, column, cell) -> {
                if (cell.content() != null) {
                    contents.add(cell.content());
                    sheet.set(row, column, null);
                }
            });
            contents.stream().findFirst().ifPresent(content -> sheet.set(area.top(), area.left(), content));
            sheet.unmerge(area);
            if (area.size() > 1) {
                sheet.poi().addMergedRegionUnsafe(area.toPoi());
            }
        }
    }

    private static Object common(Stream<Double> sizes) {
        List<Double> distinct = sizes.distinct().limit(2).toList();
        return distinct.size() == 1 ? distinct.get(0) : Keyword.NULL;
    }

    private static IntStream rows(Area area) {
        return IntStream.rangeClosed(area.top(), area.bottom());
    }

    private static IntStream columns(Area area) {
        return IntStream.rangeClosed(area.left(), area.right());
    }
}
