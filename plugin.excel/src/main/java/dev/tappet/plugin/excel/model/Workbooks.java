package dev.tappet.plugin.excel.model;

import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Secret;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.excel.book.Book;
import dev.tappet.plugin.excel.file.Document;
import dev.tappet.plugin.excel.file.Format;
import dev.tappet.plugin.excel.file.TextOptions;
import dev.tappet.plugin.excel.grid.ExcelError;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The open workbooks of one application. */
final class Workbooks extends Items {
    private static final int FIXED_WIDTH = 2;
    private static final int MOST_SHEETS = 255;
    private static final int UTF_8_CODE_PAGE = 65_001;

    private final Application application;
    private final List<Workbook> open;
    private int created;

    Workbooks(Application application, List<Workbook> open) {
        super("Workbooks", () -> open);
        this.application = application;
        this.open = open;
    }

    @Override
    Object member(Invocation call) {
        return switch (call.name()) {
            case "add" -> add(call);
            case "open" ->
                open(call.text(0), Secret.reveal(call.argument(4, "")), call.flag(2, false), TextOptions.DETECT);
            case "opentext" -> open(call.text(0), "", false, textOptions(call));
            case "close" -> done(() -> List.copyOf(open).forEach(Workbook::close));
            case "application", "parent" -> application;
            default -> super.member(call);
        };
    }

    Workbook adopt(Book book) {
        return register(new Document(book, null, Format.XLSX, ""), "Book" + ++created);
    }

    private Workbook add(Invocation call) {
        if (Values.isText(call.argument(0, 0)) && !call.text(0).isEmpty()) {
            return adopt(Document.open(
                            application.resolve(call.text(0)), "", false, TextOptions.DETECT, call.context()::warnOnce)
                    .book());
        }
        int sheets = call.has(0) ? 1 : Values.toInt(application.get(call.context(), "SheetsInNewWorkbook"));
        if (sheets < 1 || sheets > MOST_SHEETS) {
            throw new ExcelError("SheetsInNewWorkbook must be from 1 to 255");
        }
        Book book = Book.empty(false);
        for (int i = 0; i < sheets; i++) {
            book.add("Sheet" + (i + 1), i);
        }
        book.setSaved(true);
        return adopt(book);
    }

    private Workbook open(String name, String password, boolean readOnly, TextOptions options) {
        Path file = application.resolve(name);
        for (Workbook workbook : open) {
            if (file.equals(workbook.document().file())) {
                application.activate(workbook);
                return workbook;
            }
        }
        return register(Document.open(file, password, readOnly, options, application.context()::warnOnce), "");
    }

    private Workbook register(Document document, String provisionalName) {
        Workbook workbook = new Workbook(application, document, provisionalName);
        open.add(workbook);
        application.activate(workbook);
        return workbook;
    }

    private static TextOptions textOptions(Invocation call) {
        StringBuilder separators = new StringBuilder();
        for (int i = 0; i < 4; i++) {
            separators.append(call.flag(6 + i, false) ? "\t;, ".substring(i, i + 1) : "");
        }
        separators.append(call.flag(10, false) ? Values.toText(call.argument(11, "")) : "");
        boolean fixed = call.integer(3, 1) == FIXED_WIDTH;
        List<Integer> starts = new ArrayList<>();
        Map<Integer, Integer> types = new HashMap<>();
        for (Object field : call.argument(12, "") instanceof ScriptArray fields ? fields.asList() : List.of()) {
            if (!(field instanceof ScriptArray pair) || pair.size() != 2) {
                throw new ExcelError("FieldInfo must be an array of pairs");
            }
            types.put(fixed ? starts.size() : Values.toInt(pair.get(0)) - 1, Values.toInt(pair.get(1)));
            starts.add(Values.toInt(pair.get(0)));
        }
        int qualifier = call.integer(4, 1);
        String decimalMark =
                Values.toText(call.argument(14, call.has(15) && call.text(15).equals(".") ? "," : ""));
        return new TextOptions(
                call.integer(2, 1),
                separators.toString(),
                qualifier == NONE ? '\0' : qualifier == 2 ? '\'' : '"',
                call.flag(5, false),
                decimalMark,
                call.flag(16, true),
                fixed ? starts : List.of(),
                types,
                charset(call.integer(1, 2)));
    }

    /** Excel's three platforms, and then code pages. For Windows the file's own bytes decide. */
    private static @Nullable Charset charset(int origin) {
        return switch (origin) {
            case 1 -> Charset.forName("x-MacRoman");
            case 2 -> null;
            case 3 -> Charset.forName("cp437");
            default ->
                Charset.forName(
                        origin == UTF_8_CODE_PAGE ? "UTF-8" : origin == 1200 ? "UTF-16LE" : "windows-" + origin);
        };
    }
}
