package dev.tappet.plugin.excel.formula;

import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.text.Dates;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A workbook, as formulas see it. */
public interface Scope {
    /** A table that formulas can name. {@code headers} and {@code totals} count the rows of its area that are no data. */
    record Listing(String name, Page page, Area area, int headers, int totals, List<String> columns) {}

    List<? extends Page> pages();

    @Nullable
    Page page(String name);

    /** What the file has kept of a sheet of another workbook. */
    @Nullable
    Page linkedPage(String name);

    /** The formula that a name stands for on a sheet. */
    @Nullable
    String definition(String name, Page page);

    List<Listing> tables();

    /** All the cells that a sheet can have. */
    Area extent();

    Dates dates();

    @Nullable
    Path file();
}
