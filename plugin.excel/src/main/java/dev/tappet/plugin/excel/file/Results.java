package dev.tappet.plugin.excel.file;

import dev.tappet.plugin.excel.book.Sheet;
import dev.tappet.plugin.excel.grid.ExcelError;
import org.jspecify.annotations.Nullable;

/** The results to save with formulas. One that cannot be calculated is saved with none, never with a stale one. */
final class Results {
    private @Nullable String firstFailure;

    @Nullable
    Object of(Sheet sheet, int row, int column) {
        try {
            return sheet.value(row, column);
        } catch (ExcelError e) {
            firstFailure = firstFailure == null ? e.getMessage() : firstFailure;
            return null;
        }
    }

    @Nullable
    String firstFailure() {
        return firstFailure;
    }
}
