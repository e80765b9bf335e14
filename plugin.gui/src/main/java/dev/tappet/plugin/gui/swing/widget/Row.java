package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.Messages.BOX_CHECKED;
import static dev.tappet.plugin.gui.form.Messages.BOX_UNCHECKED;
import static dev.tappet.plugin.gui.form.Messages.LVIF_IMAGE;
import static dev.tappet.plugin.gui.form.Messages.LVIF_PARAM;
import static dev.tappet.plugin.gui.form.Messages.LVIS_SELECTED;
import static dev.tappet.plugin.gui.form.Messages.LVIS_STATEIMAGEMASK;

import dev.tappet.api.desktop.Item;
import dev.tappet.api.gui.Structure;
import dev.tappet.plugin.gui.form.States;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A row of a list view. The script's thread changes it while Swing's draws it, so each field stands alone. */
final class Row implements Item {
    private final ListViewWidget view;
    private volatile List<String> cells;
    private volatile boolean selected;
    private volatile boolean checked;
    private volatile int image = -1;
    private volatile long parameter;

    Row(ListViewWidget view, String text) {
        this.view = view;
        this.cells = List.of(text);
    }

    void setCell(int column, String text) {
        List<String> changed = new ArrayList<>(cells);
        changed.addAll(Collections.nCopies(Math.max(0, column + 1 - changed.size()), ""));
        changed.set(column, text);
        cells = changed;
        view.refresh();
    }

    long parameter() {
        return parameter;
    }

    int image() {
        return image;
    }

    /** Takes the picture and the parameter of an {@code LVITEMW}, if it has them. */
    void take(Structure item) {
        image = item.has("mask", LVIF_IMAGE) ? item.getInt("iImage") : image;
        parameter = item.has("mask", LVIF_PARAM) ? item.get("lParam") : parameter;
        view.refresh();
    }

    /** Its {@code LVIS_} flags. */
    int state() {
        return (selected ? LVIS_SELECTED : 0) | (view.hasCheckBoxes() ? (checked ? BOX_CHECKED : BOX_UNCHECKED) : 0);
    }

    void setState(int mask, int state) {
        if (States.has(mask, LVIS_SELECTED)) {
            setSelected(States.has(state, LVIS_SELECTED));
        }
        if (States.has(mask, LVIS_STATEIMAGEMASK)) {
            setChecked((state & LVIS_STATEIMAGEMASK) == BOX_CHECKED);
        }
    }

    @Override
    public String text(int column) {
        List<String> now = cells;
        return column >= 0 && column < now.size() ? now.get(column) : "";
    }

    @Override
    public boolean isSelected() {
        return selected;
    }

    @Override
    public boolean setSelected(boolean on) {
        if (on && view.selectsOne()) {
            view.rows().forEach(other -> other.mark(false));
        }
        selected = on;
        view.refresh();
        return true;
    }

    @Override
    public Optional<Boolean> isChecked() {
        return view.hasCheckBoxes() ? Optional.of(checked) : Optional.empty();
    }

    @Override
    public boolean setChecked(boolean on) {
        checked = on;
        view.refresh();
        return true;
    }

    /** Notes what the table already shows. */
    void mark(boolean on) {
        selected = on;
    }

    void removeCell(int column) {
        List<String> changed = new ArrayList<>(cells);
        if (column < changed.size()) {
            changed.remove(column);
        }
        cells = changed;
    }
}
