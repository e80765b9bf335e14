package dev.tappet.plugin.gui.widget;

import dev.tappet.api.desktop.Item;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.form.Widget;
import dev.tappet.plugin.gui.look.Ui;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A row of a list view. The script's thread changes it while Swing's draws it, so each field stands alone. */
public final class Row extends Widget implements Item {
    private final ListViewWidget view;
    private volatile List<String> cells;
    private volatile boolean selected;
    private volatile boolean checked;
    private volatile int image = -1;
    private volatile @Nullable BufferedImage picture;
    private volatile @Nullable Color colour;
    private volatile @Nullable Color background;
    private @Nullable Long parameter;

    public Row(ListViewWidget view, List<String> cells) {
        super(view.form());
        this.view = view;
        this.cells = cells;
    }

    public void setCell(int column, String text) {
        List<String> changed = new ArrayList<>(cells);
        changed.addAll(Collections.nCopies(Math.max(0, column + 1 - changed.size()), ""));
        changed.set(column, text);
        cells = changed;
        view.refresh();
    }

    public List<String> cells() {
        return IntStream.range(0, view.columns()).mapToObj(this::text).toList();
    }

    /** The number that a script has attached, or else its id. */
    public long parameter() {
        return parameter == null ? id() : parameter;
    }

    public void setParameter(long value) {
        parameter = value;
    }

    public void setImage(int index) {
        image = index;
        view.refresh();
    }

    @Override
    public boolean needsSwing() {
        return false;
    }

    @Override
    public Object read(boolean advanced, String separator) {
        return advanced && view.hasCheckBoxes() ? States.mark(checked) : String.join(separator, cells()) + separator;
    }

    /** An empty part leaves its cell alone, unless it is the last. */
    @Override
    public boolean setData(Widget.Data data) {
        List<String> parts = data.parts();
        for (int i = 0; i < Math.min(parts.size(), view.columns()); i++) {
            if (!parts.get(i).isEmpty() || i == parts.size() - 1) {
                setCell(i, parts.get(i));
            }
        }
        return true;
    }

    @Override
    public boolean setState(int state) {
        setChecked(States.switched(state, States.CHECKED, States.UNCHECKED, checked));
        return !States.has(state, States.FOCUS | States.NO_FOCUS) || setSelected(States.has(state, States.FOCUS));
    }

    @Override
    public boolean setColour(int rgb) {
        colour = Ui.colour(rgb);
        view.refresh();
        return true;
    }

    @Override
    public boolean setBackground(int rgb) {
        background = Ui.colour(rgb);
        view.refresh();
        return true;
    }

    @Override
    public boolean setPicture(@Nullable BufferedImage newPicture) {
        picture = newPicture;
        view.refresh();
        return true;
    }

    @Override
    protected void remove() {
        view.remove(this);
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

    @Nullable
    BufferedImage picture(ImageList images) {
        return picture != null ? picture : images.at(image);
    }

    @Nullable
    Color colour() {
        return colour;
    }

    @Nullable
    Color background() {
        return background;
    }
}
