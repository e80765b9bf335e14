package dev.tappet.plugin.excel.model;

import dev.tappet.api.object.Inspectable;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.excel.book.Paste;
import dev.tappet.plugin.excel.book.Sheet;
import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.ExcelError;
import dev.tappet.plugin.excel.grid.Reference;
import java.util.List;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.jspecify.annotations.Nullable;

/** A sheet of an open workbook. */
final class Worksheet extends ExcelObject implements Inspectable {
    private static final int VISIBLE = -1;
    private static final int VERY_HIDDEN = 2;

    private final Workbook workbook;
    private final Sheet sheet;
    private @Nullable Range selection;
    private @Nullable Properties sort;

    Worksheet(Workbook workbook, Sheet sheet) {
        super("_Worksheet");
        this.workbook = workbook;
        this.sheet = sheet;
    }

    Workbook workbook() {
        return workbook;
    }

    /** It fails once the workbook is closed, so that no write is lost unnoticed. */
    Sheet sheet() {
        workbook.document();
        return sheet;
    }

    Range range(Area area) {
        return new Range(this, area, Range.Unit.CELLS);
    }

    Range selection() {
        return selection == null ? range(Area.cell(0, 0)) : selection;
    }

    void select(Range range) {
        activate();
        selection = range;
    }

    void activate() {
        workbook.book().activate(sheet);
        workbook.application().activate(workbook);
    }

    @Override
    Object member(Invocation call) {
        return switch (call.name()) {
            case "range" -> Addresses.range(this, call);
            case "cells", "rows", "columns" -> range(Area.ALL).member(call);
            case "usedrange" -> range(sheet().used());
            case "name" -> sheet().name();
            case "index" -> sheet().index() + 1;
            case "parent" -> workbook;
            case "application" -> workbook.application();
            case "visible" ->
                sheet().isVisible()
                        ? VISIBLE
                        : workbook.book().poi().isSheetVeryHidden(sheet.index()) ? VERY_HIDDEN : 0;
            case "activate", "select" -> done(this::activate);
            case "delete" -> done(() -> workbook.book().remove(sheet));
            case "copy", "move" ->
                done(() -> Sheets.place(this, call, call.name().equals("copy")));
            case "paste" ->
                Editing.paste(call.argument(0, "") instanceof Range target ? target : selection(), Paste.EVERYTHING);
            case "names" -> indexed(call, new Names(workbook));
            case "hyperlinks" -> indexed(call, new Hyperlinks(range(Area.ALL)));
            case "shapes" -> indexed(call, new Shapes(this));
            case "autofilter" -> Filtering.describe(this);
            case "autofiltermode" -> sheet().filter().area() != null;
            case "filtermode" -> !sheet().filter().criteria().isEmpty();
            case "showalldata" -> done(sheet().filter()::showAll);
            case "sort" -> sort();
            case "pagesetup" -> Pages.setup(this);
            case "tab" -> tab();
            case "protect" -> done(() -> protect(Values.toText(call.argument(0, ""))));
            case "protectcontents" -> sheet().poi().getProtect();
            case "unprotect" -> done(() -> unprotect(Values.toText(call.argument(0, ""))));
            case "evaluate" -> evaluate(call.text(0).replaceFirst("^=", ""));
            case "calculate" -> true;
            case "exportasfixedformat", "printout" -> Pages.output(call, workbook, sheet(), null);
            default -> throw call.unknown();
        };
    }

    @Override
    void assign(Invocation call, Object value) {
        switch (call.name()) {
            case "name" -> workbook.book().rename(sheet, Values.toText(value));
            case "visible" -> show(Values.toInt(value));
            case "autofiltermode" -> {
                if (Values.toBoolean(value)) {
                    throw new ExcelError("it can only be turned off; use a range's AutoFilter");
                }
                sheet().filter().remove();
            }
            default -> super.assign(call, value);
        }
    }

    private Object evaluate(String formula) {
        return Reference.parse(formula) == null
                ? Content.forScript(sheet().book().calculator().evaluate(sheet, formula.replaceFirst("^=", "")))
                : Addresses.resolve(this, formula);
    }

    private void show(int state) {
        boolean hiding = state == 0 || state == VERY_HIDDEN;
        Sheet other = workbook.book().sheets().stream()
                .filter(each -> each.isVisible() && !each.equals(sheet))
                .findFirst()
                .orElse(null);
        if (hiding && other == null) {
            throw new ExcelError("a workbook must keep one visible sheet");
        } else if (hiding && other != null && workbook.book().active().equals(sheet)) {
            workbook.book().activate(other);
        }
        workbook.book()
                .poi()
                .setSheetVisibility(
                        sheet.index(),
                        !hiding
                                ? SheetVisibility.VISIBLE
                                : state == 0 ? SheetVisibility.HIDDEN : SheetVisibility.VERY_HIDDEN);
        workbook.book().setSaved(false);
    }

    private void protect(@Nullable String password) {
        sheet().poi().protectSheet(password);
        workbook.book().setSaved(false);
    }

    private void unprotect(String password) {
        if (sheet().poi() instanceof XSSFSheet modern
                && modern.getProtect()
                && !modern.validateSheetPassword(password)
                && !modern.validateSheetPassword(null)) {
            throw new ExcelError("the password is wrong");
        } else if (sheet.poi().getProtect()) {
            protect(null);
        }
    }

    private Properties sort() {
        if (sort == null) {
            sort = Sorter.describe(this);
        }
        return sort;
    }

    private Properties tab() {
        if (!(sheet().poi() instanceof XSSFSheet modern)) {
            throw new ExcelError("a tab's colour is supported in xlsx workbooks only");
        }
        return Colours.add(
                new Properties("Tab"),
                () -> modern.getTabColor() == null
                        ? -1
                        : Integer.parseUnsignedInt(modern.getTabColor().getARGBHex(), 16) & 0xFFFFFF,
                rgb -> {
                    modern.setTabColor(
                            new XSSFColor(new byte[] {(byte) 0xFF, (byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb}));
                    workbook.book().setSaved(false);
                },
                false,
                NONE);
    }

    @Override
    public List<String> properties() {
        return List.of("Name", "Index", "Visible", "UsedRange");
    }
}
