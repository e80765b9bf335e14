package dev.tappet.plugin.excel.formula;

import dev.tappet.plugin.excel.grid.Grid;
import org.jspecify.annotations.Nullable;

/** A sheet, as formulas see it. */
public interface Page {
    String name();

    Grid grid();

    /**
     * A cell's value, or {@code null} if it is blank.
     *
     * @throws Refusal if it has a formula that cannot be calculated
     */
    @Nullable
    Object operand(int row, int column);

    /** Whether a filter is hiding rows. */
    boolean isFiltered();
}
