package dev.tappet.plugin.excel.model;

import dev.tappet.api.object.Inspectable;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.Secret;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.excel.book.Book;
import dev.tappet.plugin.excel.book.Sheet;
import dev.tappet.plugin.excel.file.Document;
import dev.tappet.plugin.excel.file.Format;
import dev.tappet.plugin.excel.grid.ExcelError;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An open workbook. */
final class Workbook extends ExcelObject implements Inspectable {
    private final Application application;
    private final String provisionalName;
    private final Map<Sheet, Worksheet> worksheets = new HashMap<>();
    private @Nullable Document document;
    private @Nullable Properties window;

    Workbook(Application application, Document document, String provisionalName) {
        super("_Workbook");
        this.application = application;
        this.document = document;
        this.provisionalName = provisionalName;
    }

    Application application() {
        return application;
    }

    Document document() {
        if (document == null) {
            throw new ExcelError("the workbook has been closed");
        }
        return document;
    }

    Book book() {
        return document().book();
    }

    String name() {
        Path file = document().file();
        return file == null ? provisionalName : String.valueOf(file.getFileName());
    }

    Worksheet worksheet(Sheet sheet) {
        return worksheets.computeIfAbsent(sheet, unused -> new Worksheet(this, sheet));
    }

    Worksheet activeSheet() {
        return worksheet(book().active());
    }

    Properties window() {
        if (window == null) {
            window = Window.of(this);
        }
        return window;
    }

    void close() {
        application.closed(this);
        document = null;
        worksheets.clear();
    }

    @Override
    Object member(Invocation call) {
        Path file = document().file();
        return switch (call.name()) {
            case "name" -> name();
            case "fullname" -> file == null ? name() : file.toString();
            case "path" -> file == null ? "" : String.valueOf(file.getParent());
            case "fileformat" -> document().format().number();
            case "saved" -> book().isSaved();
            case "readonly" -> document().readOnly();
            case "date1904" -> book().dates().from1904();
            case "application", "parent" -> application;
            case "sheets", "worksheets" -> indexed(call, new Sheets(this));
            case "activesheet" -> activeSheet();
            case "names" -> indexed(call, new Names(this));
            case "windows" -> call.has(0) ? window() : new Items("Windows", () -> List.of(window()));
            case "activate" -> done(() -> application.activate(this));
            case "save" -> done(() -> saveAs(document()));
            case "saveas" -> done(() -> saveAs(renamed(call)));
            case "savecopyas" ->
                done(() -> write(new Document(
                        book(),
                        application.resolve(call.text(0)),
                        document().format(),
                        document().dialect(),
                        document().password(),
                        false)));
            case "close" -> done(() -> close(call));
            case "exportasfixedformat", "printout" -> Pages.output(call, this, null, null);
            default -> throw call.unknown();
        };
    }

    @Override
    void assign(Invocation call, Object value) {
        if (call.name().equals("saved")) {
            book().setSaved(Values.toBoolean(value));
        } else {
            super.assign(call, value);
        }
    }

    private void close(Invocation call) {
        if (call.flag(0, false) && !book().isSaved()) {
            saveAs(call.has(1) ? at(call.text(1), Format.XLSX.number(), "") : document());
        }
        close();
    }

    private Document renamed(Invocation call) {
        if (!Values.toText(call.argument(3, "")).isEmpty()) {
            throw new ExcelError("a password for writing is not supported");
        }
        return at(
                call.text(0),
                call.integer(1, Format.XLSX.number()),
                Secret.reveal(call.argument(2, document().password())));
    }

    private Document at(String name, int formatNumber, String password) {
        Path file = application.resolve(name);
        Format format = Format.choose(formatNumber, file);
        if (!String.valueOf(file.getFileName()).contains(".")) {
            file = file.resolveSibling(file.getFileName() + "." + format.extension());
        }
        // A table that was read with semicolons is written with them.
        return format == document().format()
                ? new Document(book(), file, format, document().dialect(), password, false)
                : new Document(book(), file, format, password);
    }

    private void saveAs(Document target) {
        write(target);
        document = target;
        book().setFile(target.file());
        book().setSaved(true);
    }

    private void write(Document target) {
        target.save(!application.parsesText(), application.context()::warnOnce);
    }

    @Override
    public List<String> properties() {
        return List.of("Name", "FullName", "Saved", "ReadOnly", "ActiveSheet", "Sheets");
    }
}
