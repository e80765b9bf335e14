package dev.tappet.plugin.excel.model;

import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.excel.book.Sheet;
import dev.tappet.plugin.excel.file.Office;
import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.ExcelError;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.jspecify.annotations.Nullable;

/** Printing, PDF export and {@code PageSetup}. */
final class Pages {
    private static final int LANDSCAPE = 2;

    private Pages() {}

    /** {@code ExportAsFixedFormat} or {@code PrintOut}. */
    static Object output(Invocation call, Workbook workbook, @Nullable Sheet sheet, @Nullable Area area) {
        Office office = new Office(call.context(), workbook.document(), sheet, area);
        if (!call.name().equals("printout")) {
            if (call.integer(0, 0) != 0) {
                throw new ExcelError("only PDF is supported, not XPS");
            }
            String name = call.text(1);
            office.exportPdf(
                    workbook.application().resolve(name.matches(".*\\.[^./\\\\]+") ? name : name + ".pdf"),
                    pages(call, 5));
        } else if (call.flag(5, false)) {
            office.exportPdf(workbook.application().resolve(call.text(7)), pages(call, 0));
        } else if (pages(call, 0).isEmpty()) {
            office.print(Values.toText(call.argument(4, "")), call.integer(2, 1));
        } else {
            throw new ExcelError("a range of pages can be exported, but not printed");
        }
        return true;
    }

    static Properties setup(Worksheet worksheet) {
        Sheet sheet = worksheet.sheet();
        PrintSetup setup = sheet.poi().getPrintSetup();
        Consumer<Object> unsaved = unused -> sheet.book().setSaved(false);
        return new Properties("PageSetup")
                .writable(
                        "orientation",
                        () -> setup.getLandscape() ? LANDSCAPE : 1,
                        unsaved.andThen(value -> setup.setLandscape(Values.toInt(value) == LANDSCAPE)))
                .writable(
                        "papersize",
                        () -> (int) setup.getPaperSize(),
                        unsaved.andThen(value -> setup.setPaperSize((short) Values.toInt(value))))
                .writable(
                        "fittopageswide",
                        () -> (int) setup.getFitWidth(),
                        unsaved.andThen(value -> setup.setFitWidth((short) Values.toInt(value))))
                .writable(
                        "fittopagestall",
                        () -> (int) setup.getFitHeight(),
                        unsaved.andThen(value -> setup.setFitHeight((short) Values.toInt(value))))
                .writable(
                        "zoom",
                        () -> sheet.poi().getFitToPage() ? (Object) false : (Object) (int) setup.getScale(),
                        unsaved.andThen(value -> {
                            sheet.poi().setFitToPage(!Values.toBoolean(value));
                            setup.setScale((short) (Values.toBoolean(value) ? Values.toInt(value) : 100));
                        }))
                .writable(
                        "printarea",
                        () -> Objects.requireNonNullElse(sheet.book().poi().getPrintArea(sheet.index()), "")
                                .replaceAll("[^,]*!", ""),
                        unsaved.andThen(value -> {
                            if (Values.toText(value).isEmpty()) {
                                sheet.book().poi().removePrintArea(sheet.index());
                            } else {
                                sheet.book()
                                        .poi()
                                        .setPrintArea(
                                                sheet.index(),
                                                Addresses.resolve(worksheet, Values.toText(value))
                                                        .address());
                            }
                        }));
    }

    private static String pages(Invocation call, int first) {
        return call.has(first) || call.has(first + 1)
                ? call.integer(first, 1) + "-" + (call.has(first + 1) ? call.integer(first + 1, 1) : "")
                : "";
    }
}
