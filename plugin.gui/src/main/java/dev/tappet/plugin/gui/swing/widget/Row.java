package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.ControlMessages.LVIF_GROUPID;
import static dev.tappet.plugin.gui.form.ControlMessages.LVIF_INDENT;
import static dev.tappet.plugin.gui.form.ControlMessages.LVIF_STATE;
import static dev.tappet.plugin.gui.form.Messages.BOX_CHECKED;
import static dev.tappet.plugin.gui.form.Messages.BOX_UNCHECKED;
import static dev.tappet.plugin.gui.form.Messages.LVIF_IMAGE;
import static dev.tappet.plugin.gui.form.Messages.LVIF_PARAM;
import static dev.tappet.plugin.gui.form.Messages.LVIF_TEXT;
import static dev.tappet.plugin.gui.form.Messages.LVIS_FOCUSED;
import static dev.tappet.plugin.gui.form.Messages.LVIS_SELECTED;
import static dev.tappet.plugin.gui.form.Messages.LVIS_STATEIMAGEMASK;

import dev.tappet.api.desktop.Item;
import dev.tappet.api.gui.Structure;
import dev.tappet.plugin.gui.form.States;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** A row of a list view. The script's thread changes it while Swing's draws it, so each field stands alone. */
class Row implements Item {
    private final ListViewWidget view;
    private volatile Object[] cells;
    private final int id;
    private volatile Map<Integer, Integer> cellImages = Map.of();
    private volatile int state;
    private volatile int image = -1;
    private volatile int indent;
    private volatile int group = -1;
    private volatile long parameter;

    Row(ListViewWidget view, int id, String text) {
        this.id = id;
        this.view = view;
        this.cells = new Object[] {text};
    }

    void setCell(int column, String text) {
        // Swing may see a text a moment late, since it is shown the rows again after each change.
        Object[] changed = column < cells.length ? cells : Arrays.copyOf(cells, Math.max(column + 1, view.columns()));
        changed[column] = text;
        cells = changed;
        view.refresh();
    }

    long parameter() {
        return parameter;
    }

    /** A number that it keeps wherever it goes. */
    int id() {
        return id;
    }

    int indent() {
        return indent;
    }

    int group() {
        return group;
    }

    int image(int column) {
        return column == 0 ? image : cellImages.getOrDefault(column, -1);
    }

    /** Takes all that an {@code LVITEMW} has, but the state. */
    void take(Structure item) {
        int column = item.getInt("iSubItem");
        if (item.has("mask", LVIF_TEXT) && item.text() != null) {
            setCell(column, Objects.requireNonNull(item.text()));
        }
        if (column == 0) {
            image = item.has("mask", LVIF_IMAGE) ? item.getInt("iImage") : image;
            parameter = item.has("mask", LVIF_PARAM) ? item.get("lParam") : parameter;
            indent = item.has("mask", LVIF_INDENT) ? item.getInt("iIndent") : indent;
            group = item.has("mask", LVIF_GROUPID) ? item.getInt("iGroupId") : group;
        } else if (item.has("mask", LVIF_IMAGE)) {
            Map<Integer, Integer> changed = new HashMap<>(cellImages);
            changed.put(column, item.getInt("iImage"));
            cellImages = changed;
        }
        view.refresh();
    }

    /** Fills in what an {@code LVITEMW} asks for. */
    void describe(Structure item) {
        int column = item.getInt("iSubItem");
        int shown = image(column);
        item.setText(item.has("mask", LVIF_TEXT) ? text(column) : "");
        Map.of(
                        "iImage",
                        LVIF_IMAGE,
                        "iIndent",
                        LVIF_INDENT,
                        "iGroupId",
                        LVIF_GROUPID,
                        "state",
                        LVIF_STATE,
                        "lParam",
                        LVIF_PARAM)
                .forEach((field, flag) -> {
                    if (item.has("mask", flag)) {
                        item.set(
                                field,
                                switch (flag) {
                                    case LVIF_IMAGE -> shown == -1 ? 0 : shown;
                                    case LVIF_INDENT -> indent;
                                    case LVIF_GROUPID -> group;
                                    case LVIF_STATE -> state() & item.getInt("stateMask");
                                    default -> parameter;
                                });
                    }
                });
    }

    /** Its {@code LVIS_} flags. */
    int state() {
        return state | (view.hasCheckBoxes() && !States.has(state, LVIS_STATEIMAGEMASK) ? BOX_UNCHECKED : 0);
    }

    /** Changes the flags within a mask, and nothing else. {@link Rows#setState} does the rest. */
    void mark(int mask, int flags) {
        state = (state & ~mask) | (flags & mask);
    }

    @Override
    public String text(int column) {
        Object[] now = cells;
        return column >= 0 && column < now.length && now[column] instanceof String text ? text : "";
    }

    @Override
    public boolean isSelected() {
        return States.has(state, LVIS_SELECTED);
    }

    @Override
    public boolean setSelected(boolean on) {
        view.rows().setState(this, -1, LVIS_SELECTED, on ? -1 : 0);
        return true;
    }

    @Override
    public Optional<Boolean> isChecked() {
        return view.hasCheckBoxes() ? Optional.of((state() & LVIS_STATEIMAGEMASK) == BOX_CHECKED) : Optional.empty();
    }

    @Override
    public boolean setChecked(boolean on) {
        view.rows().setState(this, -1, LVIS_STATEIMAGEMASK, on ? BOX_CHECKED : BOX_UNCHECKED);
        return true;
    }

    boolean isFocused() {
        return States.has(state, LVIS_FOCUSED);
    }

    void removeCell(int column) {
        cells = IntStream.range(0, cells.length)
                .filter(each -> each != column)
                .mapToObj(this::text)
                .toArray();
    }
}
