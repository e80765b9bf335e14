package dev.tappet.plugin.excel.book;

import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.Cell;
import dev.tappet.plugin.excel.grid.Grid;
import dev.tappet.plugin.excel.grid.Line;
import java.util.HashMap;
import java.util.Map;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.util.PaneInformation;

/** Carries cells from one workbook to another, whose styles, format and date system may differ. */
public final class Transplant {
    private final Book from;
    private final Book to;
    private final int daysLater;
    private final Map<Integer, Integer> styles = new HashMap<>();

    public Transplant(Book from, Book to) {
        this.from = from;
        this.to = to;
        this.daysLater = From1904.DAYS_LATER
                * Boolean.compare(from.dates().from1904(), to.dates().from1904());
    }

    /** A copy for the other file format, with cells, sizes, merges, links, frozen panes and names. */
    public static Book convert(Book book, boolean toBinary) {
        Book copy = Book.empty(toBinary);
        for (Sheet sheet : book.sheets()) {
            copySheet(sheet, copy.add(sheet.name(), sheet.index()));
            copy.poi().setSheetVisibility(sheet.index(), book.poi().getSheetVisibility(sheet.index()));
        }
        for (Name name : book.poi().getAllNames()) {
            if (!name.isFunctionName()
                    && !name.isDeleted()
                    && !name.getNameName().matches("_xlnm.*|_Filter.*|Print_.*")) {
                Name same = copy.poi().createName();
                same.setSheetIndex(name.getSheetIndex());
                same.setNameName(name.getNameName());
                same.setRefersToFormula(name.getRefersToFormula());
            }
        }
        copy.activate(copy.sheets().get(book.active().index()));
        return copy;
    }

    /** Whether {@link #copySheet} would leave something behind. */
    public static boolean wouldLose(Sheet sheet) {
        return sheet.poi().getDrawingPatriarch() != null
                || sheet.poi().getSheetConditionalFormatting().getNumConditionalFormattings() > 0
                || !sheet.poi().getDataValidations().isEmpty()
                || !sheet.poi().getCellComments().isEmpty();
    }

    public static void copySheet(Sheet source, Sheet target) {
        copyGrid(source, target);
        source.poi().getMergedRegions().forEach(target.poi()::addMergedRegionUnsafe);
        for (Hyperlink link : source.poi().getHyperlinkList()) {
            Links.add(target, Links.areaOf(link), link.getType(), link.getAddress());
        }
        PaneInformation pane = source.poi().getPaneInformation();
        if (pane != null && pane.isFreezePane()) {
            target.poi().createFreezePane(pane.getVerticalSplitPosition(), pane.getHorizontalSplitPosition());
        }
    }

    static void copyGrid(Sheet source, Sheet target) {
        Transplant transplant = new Transplant(source.book(), target.book());
        Grid grid = source.grid();
        grid.forEach(Area.ALL, (row, column, cell) -> target.grid().put(row, column, transplant.cell(cell)));
        for (int row = 0; row < grid.rowCount(); row++) {
            target.grid().setRow(row, transplant.line(grid.row(row)));
        }
        for (int column = 0; column < grid.columnCount(); column++) {
            target.grid().setColumn(column, transplant.line(grid.column(column)));
        }
        target.book().changed();
    }

    public Cell cell(Cell cell) {
        if (from.equals(to)) {
            return cell;
        }
        Object content = cell.content() instanceof Cell.RichText rich ? rich.text() : cell.content();
        if (content instanceof Double serial && serial >= 1 && from.styles().isDate(cell.style())) {
            content = serial + daysLater;
        }
        return new Cell(content, style(cell.style()));
    }

    public int style(int style) {
        return styles.computeIfAbsent(style, unused -> to.styles().like(from.styles(), style));
    }

    private Line line(Line line) {
        return line.style() == Line.UNSET ? line : line.withStyle(style(line.style()));
    }
}
