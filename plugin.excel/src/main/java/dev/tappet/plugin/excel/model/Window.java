package dev.tappet.plugin.excel.model;

import dev.tappet.api.value.Values;
import dev.tappet.plugin.excel.grid.Area;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.Sheet;

/** A workbook's window. It is never shown, but its panes, zoom and gridlines are saved with the active sheet. */
final class Window {
    private final Workbook workbook;
    private int splitRow;
    private int splitColumn;
    private int zoom = 100;

    private Window(Workbook workbook) {
        this.workbook = workbook;
    }

    static Properties of(Workbook workbook) {
        Window window = new Window(workbook);
        return new Properties("Window")
                .readable("name", workbook::name)
                .readable("caption", workbook::name)
                .readable(
                        "activate",
                        () -> ExcelObject.done(() -> workbook.application().activate(workbook)))
                .setting("visible", true)
                .setting("windowstate", -4143)
                .writable("splitrow", () -> window.splitRow, value -> window.splitRow = Values.toInt(value))
                .writable("splitcolumn", () -> window.splitColumn, value -> window.splitColumn = Values.toInt(value))
                .writable(
                        "freezepanes", () -> window.sheet().getPaneInformation() != null, window.saving(window::freeze))
                .writable("zoom", () -> window.zoom, window.saving(window::setZoom))
                .writable(
                        "displaygridlines",
                        () -> window.sheet().isDisplayGridlines(),
                        window.saving(value -> window.sheet().setDisplayGridlines(Values.toBoolean(value))));
    }

    private void freeze(Object wanted) {
        Area corner = splitRow + splitColumn > 0
                ? Area.cell(splitRow, splitColumn)
                : workbook.activeSheet().selection().area();
        boolean frozen = Values.toBoolean(wanted);
        sheet().createFreezePane(frozen ? corner.left() : 0, frozen ? corner.top() : 0);
    }

    private void setZoom(Object percent) {
        sheet().setZoom(Values.toInt(percent));
        zoom = Values.toInt(percent);
    }

    private Consumer<Object> saving(Consumer<Object> change) {
        return change.andThen(unused -> workbook.book().setSaved(false));
    }

    private Sheet sheet() {
        return workbook.book().active().poi();
    }
}
