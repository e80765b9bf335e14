package dev.tappet.plugin.ado;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a statement gave. One that is no query has no columns. */
record Result(List<Column> columns, List<List<@Nullable Object>> rows, int affected) {
    static Result ofCount(int affected) {
        return new Result(List.of(), List.of(), affected);
    }

    @Nullable
    Object first() {
        return rows.isEmpty() ? null : rows.get(0).get(0);
    }
}
