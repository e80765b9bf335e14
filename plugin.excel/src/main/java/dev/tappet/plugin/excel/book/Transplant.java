package dev.tappet.plugin.excel.book;

import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.Cell;
import dev.tappet.plugin.excel.grid.ExcelError;
import dev.tappet.plugin.excel.grid.Formulas;
import dev.tappet.plugin.excel.grid.Grid;
import dev.tappet.plugin.excel.grid.Line;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.poi.hssf.record.aggregates.DataValidityTable;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.util.PaneInformation;
import org.jspecify.annotations.Nullable;

/** Carries cells from one workbook to another, whose styles, format and date system may differ. */
public final class Transplant {
    private final Book from;
    private final Book to;
    private final int daysLater;
    private final Map<Integer, Integer> styles = new HashMap<>();

    public Transplant(Book from, Book to) {
        this.from = from;
        this.to = to;
        this.daysLater = from.dates().offset() - to.dates().offset();
    }

    /** A copy for the other file format, with cells, sizes, merges, links, frozen panes and names. {@code lost} is told what it cannot hold. */
    public static Book convert(Book book, boolean toBinary, Consumer<String> lost) {
        Book copy = Book.empty(toBinary);
        copy.setDates(book.dates());
        for (Sheet sheet : book.sheets()) {
            copySheet(sheet, copy.add(sheet.name(), sheet.index()), lost);
            copy.poi().setSheetVisibility(sheet.index(), book.poi().getSheetVisibility(sheet.index()));
        }
        for (Name name : book.poi().getAllNames()) {
            if (!book.definition(name).isEmpty()
                    && !name.isDeleted()
                    && !name.getNameName().matches("_xlnm.*|_Filter.*|Print_.*")) {
                Name same = copy.poi().createName();
                try {
                    same.setSheetIndex(name.getSheetIndex());
                    same.setNameName(name.getNameName());
                    same.setRefersToFormula(book.definition(name));
                } catch (RuntimeException e) {
                    copy.poi().removeName(same);
                    lost.accept("the name " + name.getNameName());
                }
            }
        }
        copy.activate(copy.sheets().get(book.active().index()));
        copy.calculator().start(book.calculator().keepsOutdatedResults());
        if (book.calculator().hasChangedInputs()) {
            copy.changed();
        }
        return copy;
    }

    /** Whether {@link #copySheet} would leave something behind. */
    public static boolean wouldLose(Sheet sheet) {
        return sheet.poi().getDrawingPatriarch() != null
                || sheet.poi().getSheetConditionalFormatting().getNumConditionalFormattings() > 0
                || (sheet.poi() instanceof HSSFSheet binary
                        ? binary.getSheet().getRecords().stream().anyMatch(DataValidityTable.class::isInstance)
                        : !sheet.poi().getDataValidations().isEmpty())
                || !sheet.poi().getCellComments().isEmpty();
    }

    public static void copySheet(Sheet source, Sheet target, Consumer<String> lost) {
        copyGrid(source, target);
        // A file lists the workbooks that it refers to, and that list does not go along.
        target.forEachFormula(Area.ALL, (row, column, formula) -> {
            if (formula.stored() != null
                    && Formulas.references(formula.text()).stream()
                            .anyMatch(reference -> reference.sheet().contains("["))) {
                target.put(row, column, formula.stored());
                lost.accept("the formulas that refer to other workbooks, whose results take their place");
            }
        });
        source.poi().getMergedRegions().forEach(target.poi()::addMergedRegionUnsafe);
        for (Hyperlink link : source.poi().getHyperlinkList()) {
            try {
                Links.add(
                        target, Links.areaOf(link), link.getType(), Objects.requireNonNullElse(link.getAddress(), ""));
            } catch (IllegalArgumentException e) {
                lost.accept("the link to " + link.getAddress());
            }
        }
        PaneInformation pane = source.poi().getPaneInformation();
        if (pane != null && pane.isFreezePane()) {
            target.poi().createFreezePane(pane.getVerticalSplitPosition(), pane.getHorizontalSplitPosition());
        }
    }

    static void copyGrid(Sheet source, Sheet target) {
        Transplant transplant = new Transplant(source.book(), target.book());
        Grid grid = source.grid();
        grid.forEach(source.used(), (row, column, cell) -> {
            Cell copy = transplant.cell(cell);
            if (cell.content() instanceof Cell.Formula formula) {
                copy = copy.withFormula(
                        formula.withStored(transplant.daysLater == 0 ? resultOf(source, row, column, formula) : null));
            }
            target.grid().put(row, column, copy);
        });
        for (int row = 0; row < grid.rowCount(); row++) {
            target.grid().setRow(row, transplant.line(grid.row(row)));
        }
        for (int column = 0; column < grid.columnCount(); column++) {
            target.grid().setColumn(column, transplant.line(grid.column(column)));
        }
        target.book().watch();
        target.book().changed();
    }

    private static @Nullable Object resultOf(Sheet sheet, int row, int column, Cell.Formula formula) {
        try {
            return sheet.book().calculator().resultToSave(sheet, row, column, formula);
        } catch (ExcelError e) {
            return null;
        }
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
