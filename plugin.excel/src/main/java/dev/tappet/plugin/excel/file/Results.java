package dev.tappet.plugin.excel.file;

import dev.tappet.plugin.excel.book.Sheet;
import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.Cell;
import dev.tappet.plugin.excel.grid.ErrorValue;
import dev.tappet.plugin.excel.grid.ExcelError;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The results to save with formulas. One that cannot be calculated is saved with none, never with a stale one. */
final class Results {
    private @Nullable String firstFailure;
    private @Nullable String firstLoss;

    @Nullable
    Object of(Sheet sheet, int row, int column, Cell.Formula formula) {
        try {
            Object result = sheet.book().calculator().resultToSave(sheet, row, column, formula);
            return result instanceof ErrorValue error ? error.forFile() : result;
        } catch (ExcelError e) {
            firstFailure = firstFailure == null ? e.getMessage() + "; it is saved with no result" : firstFailure;
            return null;
        }
    }

    /** Notes that only the result of a formula is saved. */
    void lost(Sheet sheet, int row, int column) {
        if (firstLoss == null) {
            firstLoss = "an xls file cannot hold the formula in " + sheet.name() + "!" + Area.cell(row, column)
                    + ", so its result is saved in its place";
        }
    }

    void report(Consumer<String> warn) {
        Stream.of(firstFailure, firstLoss).filter(Objects::nonNull).forEach(warn);
    }
}
