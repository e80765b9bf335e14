package dev.tappet.plugin.excel.book;

import dev.tappet.plugin.excel.formula.Page;
import dev.tappet.plugin.excel.formula.Scope;
import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.text.Dates;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.jspecify.annotations.Nullable;

/** Shows a {@link Book} to formulas. It keeps what it has asked POI, and so serves only until the book changes. */
final class BookScope implements Scope {
    private final Book book;
    private final Map<String, Sheet> sheets = new HashMap<>();
    private final Map<List<Object>, String> definitions = new HashMap<>();
    private @Nullable List<Listing> tables;

    BookScope(Book book) {
        this.book = book;
    }

    @Override
    public List<Sheet> pages() {
        return book.sheets();
    }

    @Override
    public @Nullable Sheet page(String name) {
        return sheets.computeIfAbsent(name, book::find);
    }

    @Override
    public @Nullable Page linkedPage(String name) {
        return book.linkedSheets().get(name);
    }

    @Override
    public @Nullable String definition(String name, Page page) {
        String formula = definitions.computeIfAbsent(List.of(name, page), unused -> {
            Name found = book.name(name, (Sheet) page);
            // An xls file lists even its undefined names. So one that it lacks is another workbook's, which POI does
            // not say.
            return found != null ? book.definition(found) : book.poi() instanceof HSSFWorkbook ? "[?]!" + name : "";
        });
        return formula.isEmpty() ? null : formula;
    }

    @Override
    public List<Listing> tables() {
        if (tables == null) {
            tables = book.sheets().stream()
                    .flatMap(sheet -> sheet.tables().stream()
                            .map(XSSFTable::getCTTable)
                            .map(table -> new Listing(
                                    Objects.requireNonNullElse(table.getDisplayName(), ""),
                                    sheet,
                                    Rearrangement.parse(table.getRef()),
                                    (int) table.getHeaderRowCount(),
                                    (int) table.getTotalsRowCount(),
                                    table.getTableColumns().getTableColumnList().stream()
                                            .map(column -> column.getName().replace("_x000a_", "\n"))
                                            .toList())))
                    .toList();
        }
        return tables;
    }

    @Override
    public Area extent() {
        return book.extent();
    }

    @Override
    public Dates dates() {
        return book.dates();
    }

    @Override
    public @Nullable Path file() {
        return book.file();
    }
}
