package dev.tappet.plugin.gui.control;

import static dev.tappet.plugin.gui.form.Messages.LBN_SELCHANGE;
import static dev.tappet.plugin.gui.form.Messages.LB_SETHORIZONTALEXTENT;

import dev.tappet.plugin.gui.form.Element;
import dev.tappet.plugin.gui.form.PlacedControl;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list box or a combo box. */
final class ChoiceControl extends PlacedControl {
    private final Entries entries;

    ChoiceControl(PlacedControl.Parts parts) {
        super(parts);
        entries = new Entries(target, type == ControlType.COMBO);
    }

    @Override
    public Object read(boolean advanced, String separator) {
        return entries.inCombo() ? target.text() : entries.text(entries.ask(Entries.Request.GET_SELECTION, 0, 0));
    }

    @Override
    public boolean setData(Element.Data data) {
        List<String> parts = data.parts();
        if (parts.get(0).isEmpty()) {
            entries.send(Entries.Request.RESET, 0, 0);
        }
        if (parts.size() > 1 || !select(data.text())) {
            int end = parts.get(parts.size() - 1).isEmpty() ? parts.size() - 1 : parts.size();
            parts.subList(Math.min(end, parts.get(0).isEmpty() ? 1 : 0), end)
                    .forEach(part -> entries.send(Entries.Request.ADD, 0, part));
        }
        select(data.extra());
        return true;
    }

    @Override
    public boolean setLimit(int most, int least) {
        if (!entries.inCombo()) {
            target.send(LB_SETHORIZONTALEXTENT, most, 0);
        }
        return !entries.inCombo();
    }

    @Override
    protected void fill(String text) {
        if (!text.isEmpty()) {
            entries.send(Entries.Request.SET_SELECTION, entries.ask(Entries.Request.ADD, 0, text), 0);
        }
    }

    @Override
    protected @Nullable Element commanded(int code) {
        return code == LBN_SELCHANGE ? this : null;
    }

    private boolean select(String text) {
        int index = text.isEmpty() ? -1 : entries.ask(Entries.Request.FIND_EXACT, -1, text);
        if (index >= 0) {
            entries.send(Entries.Request.SET_SELECTION, index, 0);
        }
        return index >= 0;
    }
}
