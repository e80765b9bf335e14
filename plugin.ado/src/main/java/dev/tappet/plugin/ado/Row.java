package dev.tappet.plugin.ado;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A row of a record set, with the changes that the database has not seen. */
final class Row {
    private final int bookmark;
    private List<@Nullable Object> stored;
    private final Map<Integer, @Nullable Object> changes = new TreeMap<>();
    private boolean isNew;

    Row(int bookmark, List<@Nullable Object> stored, boolean isNew) {
        this.bookmark = bookmark;
        this.stored = stored;
        this.isNew = isNew;
    }

    int bookmark() {
        return bookmark;
    }

    boolean isNew() {
        return isNew;
    }

    boolean isChanged() {
        return isNew || !changes.isEmpty();
    }

    @Nullable
    Object get(int column) {
        return changes.containsKey(column) ? changes.get(column) : stored.get(column);
    }

    @Nullable
    Object stored(int column) {
        return stored.get(column);
    }

    Map<Integer, @Nullable Object> changes() {
        return changes;
    }

    /** The changes are now what the database has. */
    void settle() {
        stored = new ArrayList<>(stored);
        changes.forEach(stored::set);
        changes.clear();
        isNew = false;
    }
}
