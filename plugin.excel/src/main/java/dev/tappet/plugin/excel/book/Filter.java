package dev.tappet.plugin.excel.book;

import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.ExcelError;
import dev.tappet.plugin.excel.grid.Grid;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.apache.poi.hssf.record.AutoFilterInfoRecord;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTAutoFilter;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTFilterColumn;

/** A sheet's AutoFilter, which hides the rows that fail its criteria. An xls file keeps its arrows and hidden rows only. */
public final class Filter {
    private static final short FILTER_MODE = 0x9B;

    private final Sheet sheet;
    private final Map<Integer, Criterion> criteria = new TreeMap<>();
    private @Nullable Area area;
    private boolean loaded;

    Filter(Sheet sheet) {
        this.sheet = sheet;
    }

    /** With its heading row, or {@code null} if the sheet has no filter. */
    public @Nullable Area area() {
        CTAutoFilter xml = loaded ? null : xml();
        loaded = true;
        if (xml != null) {
            area = Rearrangement.parse(xml.getRef());
            for (CTFilterColumn column : xml.getFilterColumnList()) {
                criteria.compute((int) column.getColId(), (field, old) -> Criterion.read(column));
            }
        }
        return area;
    }

    /** By field, counted from 0. */
    public Map<Integer, Criterion> criteria() {
        return area() == null ? Map.of() : Map.copyOf(criteria);
    }

    boolean isActive() {
        CTAutoFilter xml = xml();
        return (xml != null && xml.sizeOfFilterColumnArray() > 0)
                || !criteria().isEmpty()
                || sheet.tables().stream()
                        .map(table -> table.getCTTable().getAutoFilter())
                        .anyMatch(filter -> filter != null && filter.sizeOfFilterColumnArray() > 0)
                || (sheet.poi() instanceof HSSFSheet binary
                        && binary.getSheet().findFirstRecordBySid(FILTER_MODE) != null);
    }

    public void start(Area range) {
        area();
        area = range;
        sheet.poi().setAutoFilter(range.toPoi());
        sheet.book().setSaved(false);
    }

    /** With {@code null} the field lets everything through. */
    public void set(int field, @Nullable Criterion criterion) {
        Area range = area();
        if (range == null || field < 0 || field >= range.width()) {
            throw new ExcelError("the filter has no field " + (field + 1));
        }
        criteria.compute(field, (unused, old) -> criterion);
        apply(range);
    }

    public void showAll() {
        Area range = area();
        criteria.clear();
        if (range != null) {
            apply(range);
        }
    }

    public void remove() {
        showAll();
        follow(null);
    }

    /** Its cells have moved, or with {@code null} are gone. */
    void follow(@Nullable Area moved) {
        Area before = area();
        area = moved;
        CTAutoFilter xml = xml();
        if (before != null && (moved == null || moved.width() != before.width())) {
            criteria.clear();
            if (xml != null) {
                xml.getFilterColumnList().clear();
            }
        }
        if (xml != null && moved != null) {
            xml.setRef(moved.toString());
        } else if (xml != null) {
            ((XSSFSheet) sheet.poi()).getCTWorksheet().unsetAutoFilter();
        } else if (before != null && moved == null && sheet.poi() instanceof HSSFSheet binary) {
            binary.getSheet().getRecords().removeIf(AutoFilterInfoRecord.class::isInstance);
        }
    }

    private void apply(Area range) {
        Grid grid = sheet.grid();
        int last = Math.min(range.bottom(), grid.used().bottom());
        List<IntPredicate> tests = new ArrayList<>();
        if (last > range.top()) {
            criteria.forEach((field, criterion) -> tests.add(
                    criterion.on(sheet, new Area(range.top() + 1, range.left() + field, last, range.left() + field))));
        }
        for (int row = range.top() + 1; row <= last; row++) {
            int tested = row;
            grid.setRow(row, grid.row(row).withHidden(!tests.stream().allMatch(test -> test.test(tested))));
        }
        CTAutoFilter xml = xml();
        if (xml != null) {
            xml.getFilterColumnList().clear();
            criteria.forEach((field, criterion) -> {
                CTFilterColumn column = xml.addNewFilterColumn();
                column.setColId(field);
                criterion.write(column);
            });
        }
        sheet.book().changed();
    }

    private @Nullable CTAutoFilter xml() {
        return sheet.poi() instanceof XSSFSheet modern ? modern.getCTWorksheet().getAutoFilter() : null;
    }
}
