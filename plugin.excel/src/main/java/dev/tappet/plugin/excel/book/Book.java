package dev.tappet.plugin.excel.book;

import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.ExcelError;
import dev.tappet.plugin.excel.text.Dates;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/** A workbook. POI's copy of it has no cells, except while an xls file is being written. */
public final class Book {
    /** The cells that a sheet of an xls file can have. */
    public static final Area BINARY_EXTENT = new Area(0, 0, 65_535, 255);

    private final Workbook poi;
    private final List<Sheet> sheets = new ArrayList<>();
    private final Styles styles;
    private final Calculator calculator;
    private final Revisions revisions = new Revisions(this);
    private boolean saved = true;
    private boolean abridged;
    private Dates dates;
    private @Nullable Map<String, LinkedSheet> linkedSheets;
    private @Nullable Path file;

    public Book(Workbook poi) {
        this.poi = poi;
        this.styles = new Styles(poi);
        this.calculator = new Calculator(this);
        this.dates = new Dates(
                poi instanceof XSSFWorkbook modern
                        ? modern.isDate1904()
                        : ((HSSFWorkbook) poi).getInternalWorkbook().isUsing1904DateWindowing());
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
        return dates;
    }

    /** For a workbook that has no cells yet. */
    public void setDates(Dates system) {
        dates = system;
        if (poi instanceof XSSFWorkbook modern) {
            modern.getCTWorkbook().getWorkbookPr().setDate1904(system.from1904());
        } else if (((HSSFWorkbook) poi).getInternalWorkbook().findFirstRecordBySid(DateWindow1904Record.sid)
                instanceof DateWindow1904Record record) {
            record.setWindowing((short) (system.from1904() ? 1 : 0));
        }
    }

    public void setFile(@Nullable Path saved) {
        file = saved;
        calculator.forget();
    }

    /** A sheet's own name comes before the workbook's. */
    public @Nullable Name name(String text, Sheet sheet) {
        // POI finds the names of an xls file only in their own case.
        return (poi instanceof HSSFWorkbook ? poi.getAllNames() : poi.getNames(text))
                .stream()
                        .filter(name -> text.equalsIgnoreCase(name.getNameName()))
                        .filter(name -> name.getSheetIndex() < 0 || name.getSheetIndex() == sheet.index())
                        .max(Comparator.comparingInt(Name::getSheetIndex))
                        .orElse(null);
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

    /** Whether its file was of a kind whose looks are not read. */
    public boolean isAbridged() {
        return abridged;
    }

    public void setAbridged() {
        abridged = true;
    }

    public boolean isSaved() {
        return saved;
    }

    public void setSaved(boolean isSaved) {
        saved = isSaved;
    }

    /** Notes a change that formulas may depend on. */
    public void changed() {
        saved = false;
        calculator.changes().note();
        calculator.forget();
    }

    /** Notes that a defined name or a table means other cells than it did. */
    public void changed(String name) {
        calculator.changes().noteName(name);
        changed();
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
        revisions.finish();
        rearranged();
    }

    public void remove(Sheet sheet) {
        if (sheets.stream().allMatch(other -> other.equals(sheet) || !other.isVisible())) {
            throw new ExcelError("a workbook must keep one visible sheet");
        }
        revisions.forget(sheet);
        poi.removeSheetAt(sheet.index());
        sheets.remove(sheet);
        activate(active());
    }

    public void rename(Sheet sheet, String name) {
        requireFree(name, sheet);
        String old = sheet.name();
        // POI sees to names and charts.
        poi.setSheetName(sheet.index(), name);
        revisions.rename(old, name);
    }

    @Nullable
    Path file() {
        return file;
    }

    Map<String, LinkedSheet> linkedSheets() {
        if (linkedSheets == null) {
            linkedSheets = LinkedSheet.allOf(this);
        }
        return linkedSheets;
    }

    /** All the cells that a sheet can have in its file. */
    Area extent() {
        return poi instanceof HSSFWorkbook ? BINARY_EXTENT : Area.ALL;
    }

    Revisions revisions() {
        return revisions;
    }

    /** Notes a change to the sheets, their order or their names. */
    void rearranged() {
        calculator.changes().noteSheets();
        changed();
    }

    /** Edits need to be noted only where there are stored results that they could outdate. */
    void watch() {
        if (sheets.stream().anyMatch(sheet -> sheet.grid().hasFormulas())) {
            sheets.forEach(sheet -> sheet.grid().watch());
        }
    }

    Stream<String> definitions() {
        return poi.getAllNames().stream().map(this::definition);
    }

    /** Empty for the name of a function, and for one that POI cannot read. */
    public String definition(Name name) {
        try {
            if (poi instanceof HSSFWorkbook binary && !name.isFunctionName()) {
                Ptg[] tokens =
                        binary.getNameRecord(binary.getAllNames().indexOf(name)).getNameDefinition();
                return tokens.length == 0 ? "" : Tokens.text(binary, tokens);
            }
            return name.isFunctionName() ? "" : Objects.requireNonNullElse(name.getRefersToFormula(), "");
        } catch (RuntimeException e) {
            return "";
        }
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
