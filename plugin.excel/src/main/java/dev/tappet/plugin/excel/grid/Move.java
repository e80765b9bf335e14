package dev.tappet.plugin.excel.grid;

import org.jspecify.annotations.Nullable;

/** A rearrangement of a sheet's cells. */
public interface Move {
    /** Where an area is afterwards, or {@code null} if it is gone. */
    @Nullable
    Area apply(Area area);

    /** Whether a reference to the area, having followed it, means other cells than before. */
    default boolean disturbs(Area area) {
        Area moved = apply(area);
        return moved == null || moved.size() != area.size();
    }
}
