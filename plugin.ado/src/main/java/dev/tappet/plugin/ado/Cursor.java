package dev.tappet.plugin.ado;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rows of a result, those of them that pass its filter, and the place among those. */
final class Cursor {
    private final List<Row> all = new ArrayList<>();
    private List<Row> shown = new ArrayList<>();
    private int place;
    private int bookmarks;

    /** A deleted row is gone from the lists at once, but the place is still said to be on it. */
    private boolean isOnDeleted;

    Cursor(List<List<@Nullable Object>> rows) {
        rows.forEach(values -> all.add(new Row(++bookmarks, values, false)));
        shown.addAll(all);
    }

    List<Row> all() {
        return all;
    }

    List<Row> shown() {
        return shown;
    }

    int place() {
        return place;
    }

    boolean isBeforeFirst() {
        return !isOnDeleted && (place < 0 || shown.isEmpty());
    }

    boolean isAfterLast() {
        return !isOnDeleted && (place >= shown.size() || shown.isEmpty());
    }

    @Nullable
    Row current() {
        return isOnDeleted || place < 0 || place >= shown.size() ? null : shown.get(place);
    }

    void moveTo(long newPlace) {
        place = (int) Math.max(-1, Math.min(newPlace, shown.size()));
        isOnDeleted = false;
    }

    void moveBy(int rows) {
        moveTo((long) place + rows - (isOnDeleted && rows > 0 ? 1 : 0));
    }

    void show(Predicate<Row> filter, Comparator<Row> order) {
        shown = all.stream().filter(filter).sorted(order).collect(Collectors.toCollection(ArrayList::new));
        moveTo(0);
    }

    void add(int width) {
        Row row = new Row(++bookmarks, Collections.nCopies(width, null), true);
        all.add(row);
        shown.add(row);
        moveTo(shown.size() - 1);
    }

    void removeCurrent() {
        all.remove(shown.remove(place));
        isOnDeleted = true;
    }
}
