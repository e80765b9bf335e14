package dev.tappet.plugin.excel.book;

import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.Cell;
import dev.tappet.plugin.excel.grid.ExcelError;
import dev.tappet.plugin.excel.grid.Formulas;
import dev.tappet.plugin.excel.grid.Reference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/** A workbook. POI's copy of it has no cells, except while an xls file is being written. */
public final class Book {
    private final Workbook poi;
    private final List<Sheet> sheets = new ArrayList<>();
    private final Styles styles;
    private final Calculator calculator;
    private boolean saved = true;
    private boolean asLoaded = true;

    public Book(Workbook poi) {
        this.poi = poi;
        this.styles = new Styles(poi);
        this.calculator = new Calculator(this);
        poi.forEach(sheet -> sheets.add(new Sheet(this, sheet)));
    }

    /** A workbook with no sheets, for an xls file or for an xlsx file. */
    public static Book empty(boolean binary) {
        return new Book(binary ? new HSSFWorkbook() : new XSSFWorkbook());
    }

    public Workbook poi() {
        return poi;
    }

    public Styles styles() {
        return styles;
    }

    public Calculator calculator() {
        return calculator;
    }

    public Dates dates() {
        return new Dates(
                poi instanceof XSSFWorkbook modern
                        ? modern.isDate1904()
                        : ((HSSFWorkbook) poi).getInternalWorkbook().isUsing1904DateWindowing());
    }

    public List<Sheet> sheets() {
        return Collections.unmodifiableList(sheets);
    }

    public @Nullable Sheet find(String name) {
        int index = poi.getSheetIndex(name);
        // A new xls workbook claims a Sheet1 before it has any sheet.
        return index < 0 || sheets.isEmpty() ? null : sheets.get(index);
    }

    public Sheet active() {
        return sheets.get(Math.min(poi.getActiveSheetIndex(), sheets.size() - 1));
    }

    public void activate(Sheet sheet) {
        poi.setActiveSheet(sheet.index());
        poi.setSelectedTab(sheet.index());
    }

    public boolean isSaved() {
        return saved;
    }

    public void setSaved(boolean isSaved) {
        saved = isSaved;
    }

    /** Whether no content has changed, so that the results that the file had still hold. */
    boolean isAsLoaded() {
        return asLoaded;
    }

    /** Notes a change that formulas may depend on. */
    public void changed() {
        saved = false;
        asLoaded = false;
        calculator.forget();
    }

    /** The first of {@code prefix + 1 + suffix} and so on that no sheet has. */
    public String freeName(String prefix, int first, String suffix) {
        int number = first;
        while (find(prefix + number + suffix) != null) {
            number++;
        }
        return prefix + number + suffix;
    }

    public Sheet add(String name, int index) {
        requireFree(name, null);
        return adopt(poi.createSheet(name), index);
    }

    /** A copy with its pictures, charts and page settings. */
    public Sheet duplicate(Sheet original, int index) {
        Sheet copy = adopt(poi.cloneSheet(original.index()), index);
        Transplant.copyGrid(original, copy);
        return copy;
    }

    public void move(Sheet sheet, int index) {
        poi.setSheetOrder(sheet.name(), index);
        sheets.remove(sheet);
        sheets.add(index, sheet);
        changed();
    }

    public void remove(Sheet sheet) {
        if (sheets.stream().allMatch(other -> other.equals(sheet) || !other.isVisible())) {
            throw new ExcelError("a workbook must keep one visible sheet");
        }
        String name = sheet.name();
        rewrite(home -> reference -> reference.sheet().equalsIgnoreCase(name) ? null : reference, true);
        poi.removeSheetAt(sheet.index());
        sheets.remove(sheet);
        activate(active());
    }

    public void rename(Sheet sheet, String name) {
        requireFree(name, sheet);
        String old = sheet.name();
        // POI sees to names and charts.
        poi.setSheetName(sheet.index(), name);
        rewrite(
                home -> reference -> reference.sheet().equalsIgnoreCase(old)
                        ? new Reference(name, reference.area(), reference.absolute())
                        : reference,
                false);
    }

    /** Changes the references of every formula. {@code change} is told the name of the formula's sheet. */
    void rewrite(Function<String, Formulas.Change> change, boolean namesToo) {
        for (Sheet sheet : sheets) {
            Formulas.Change here = change.apply(sheet.name());
            sheet.grid().forEach(Area.ALL, (row, column, cell) -> {
                if (cell.content() instanceof Cell.Formula formula) {
                    Cell.Formula changed = formula.withText(Formulas.rewrite(formula.text(), here));
                    sheet.grid().put(row, column, new Cell(changed, cell.style(), cell.metadata()));
                }
            });
        }
        for (Name name : namesToo ? poi.getAllNames() : List.<Name>of()) {
            String old = name.isFunctionName() ? null : name.getRefersToFormula();
            String text = old == null ? null : Formulas.rewrite(old, change.apply(""));
            if (text != null && !text.equals(old)) {
                name.setRefersToFormula(text);
            }
        }
        changed();
    }

    private Sheet adopt(org.apache.poi.ss.usermodel.Sheet created, int index) {
        Sheet sheet = new Sheet(this, created);
        sheets.add(sheet);
        move(sheet, index);
        return sheet;
    }

    private void requireFree(String name, @Nullable Sheet owner) {
        WorkbookUtil.validateSheetName(name);
        Sheet namesake = find(name);
        if (namesake != null && !namesake.equals(owner)) {
            throw new ExcelError("there is already a sheet named " + name);
        }
    }
}
