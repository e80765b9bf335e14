package dev.tappet.plugin.excel.book;

import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.ExcelError;
import dev.tappet.plugin.excel.grid.Formulas;
import dev.tappet.plugin.excel.grid.Grid;
import dev.tappet.plugin.excel.grid.Move;
import dev.tappet.plugin.excel.grid.Reference;
import dev.tappet.plugin.excel.grid.Shift;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorksheet;

/** Moves cells within a sheet, and makes all that refers to them follow. */
public final class Rearrangement {
    private final Sheet sheet;
    private final Move move;

    private Rearrangement(Sheet sheet, Move move) {
        this.sheet = sheet;
        this.move = move;
    }

    public static void shift(Sheet sheet, Shift shift) {
        Area used = shift.inserting() ? sheet.grid().used().overlap(shift.affected()) : null;
        if (used != null && shift.apply(Area.cell(used.bottom(), used.right())) == null && sheet.hasContent(used)) {
            throw new ExcelError("that would push cells off the sheet");
        }
        Rearrangement rearrangement = new Rearrangement(sheet, shift);
        rearrangement.requireTablesKeepTheirColumns();
        sheet.book().revisions().shift(sheet, shift);
        rearrangement.follow();
    }

    /** Cuts an area and pastes it at another place on its sheet. */
    public static void cut(Sheet sheet, Area source, Area target) {
        int down = target.top() - source.top();
        int across = target.left() - source.left();
        Area landing = source.moved(down, across);
        Grid grid = sheet.grid();
        Grid carried = new Grid();
        grid.forEach(source, (row, column, cell) -> {
            carried.put(row + down, column + across, cell);
            grid.put(row, column, null);
        });
        grid.forEach(landing, (row, column, cell) -> grid.put(row, column, null));
        carried.forEach(landing, grid::put);
        Move move = area -> source.contains(area) ? area.moved(down, across) : landing.contains(area) ? null : area;
        sheet.book().revisions().follow(sheet, move);
        new Rearrangement(sheet, move).follow();
    }

    private void requireTablesKeepTheirColumns() {
        for (XSSFTable table : sheet.tables()) {
            Area before = parse(table.getCTTable().getRef());
            Area after = move.apply(before);
            if (after == null
                    || after.width() != before.width()
                    || after.height() < 2
                    || move.apply(before.resized(1, before.width())) == null) {
                throw new ExcelError(
                        "changing the columns or the heading of the table " + table.getName() + " is not supported");
            }
        }
    }

    private void follow() {
        List<Area> merged = sheet.merged();
        if (merged.stream().anyMatch(area -> !area.equals(move.apply(area)))) {
            sheet.unmerge(Area.ALL);
            merged.stream()
                    .map(move::apply)
                    .filter(moved -> moved != null && moved.size() > 1)
                    .forEach(moved -> sheet.poi().addMergedRegionUnsafe(moved.toPoi()));
        }
        followLinksAndComments();
        sheet.filter()
                .follow(
                        sheet.filter().area() == null
                                ? null
                                : move.apply(sheet.filter().area()));
        if (sheet.poi() instanceof XSSFSheet modern) {
            followRules(modern.getCTWorksheet());
        }
        for (XSSFTable table : sheet.tables()) {
            if (move.disturbs(parse(table.getCTTable().getRef()))) {
                sheet.book().changed(table.getDisplayName());
            }
            follow(
                    parse(table.getCTTable().getRef()),
                    moved -> table.getCTTable().setRef(moved.toString()));
            if (table.getCTTable().isSetAutoFilter()) {
                follow(
                        parse(table.getCTTable().getAutoFilter().getRef()),
                        moved -> table.getCTTable().getAutoFilter().setRef(moved.toString()));
            }
            table.updateReferences();
        }
    }

    private void followLinksAndComments() {
        List<Runnable> moves = new ArrayList<>();
        for (Hyperlink link : Links.within(sheet, Area.ALL)) {
            Area moved = move.apply(Links.areaOf(link));
            if (moved == null) {
                Links.remove(sheet, link);
            } else {
                moves.add(() -> Links.place(link, moved));
            }
        }
        moves.forEach(Runnable::run);
        Comments.move(sheet, move);
    }

    private void followRules(CTWorksheet xml) {
        Formulas.Change change = Revisions.following(sheet.name(), sheet.name(), move);
        xml.getConditionalFormattingList()
                .removeIf(rules -> moved(rules.getSqref()).isEmpty());
        xml.getConditionalFormattingList().forEach(rules -> {
            rules.setSqref(moved(rules.getSqref()));
            rules.getCfRuleList()
                    .forEach(rule -> rule.getFormulaList().replaceAll(formula -> Formulas.rewrite(formula, change)));
        });
        Validations.change(xml, this::moved, formula -> Formulas.rewrite(formula, change));
    }

    private List<String> moved(List<?> areas) {
        return areas.stream()
                .map(area -> move.apply(parse(area.toString())))
                .filter(Objects::nonNull)
                .map(Area::toString)
                .toList();
    }

    private void follow(Area area, Consumer<Area> ifItSurvives) {
        Area moved = move.apply(area);
        if (moved != null) {
            ifItSurvives.accept(moved);
        }
    }

    static Area parse(String text) {
        Reference reference = Reference.parse(text);
        if (reference == null) {
            throw new ExcelError("the workbook holds the invalid range " + text);
        }
        return reference.area();
    }
}
