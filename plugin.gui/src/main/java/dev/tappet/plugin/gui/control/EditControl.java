package dev.tappet.plugin.gui.control;

import static dev.tappet.plugin.gui.form.Messages.EM_GETMODIFY;
import static dev.tappet.plugin.gui.form.Messages.EM_REPLACESEL;
import static dev.tappet.plugin.gui.form.Messages.EM_SCROLLCARET;
import static dev.tappet.plugin.gui.form.Messages.EM_SETLIMITTEXT;
import static dev.tappet.plugin.gui.form.Messages.EM_SETSEL;
import static dev.tappet.plugin.gui.form.Messages.EN_CHANGE;
import static dev.tappet.plugin.gui.form.Messages.EN_KILLFOCUS;
import static dev.tappet.plugin.gui.form.Messages.UDM_SETBUDDY;
import static dev.tappet.plugin.gui.form.Messages.WM_GETTEXTLENGTH;

import dev.tappet.plugin.gui.form.Docking;
import dev.tappet.plugin.gui.form.Element;
import dev.tappet.plugin.gui.form.PlacedControl;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An input or an edit. Its event comes when the user has changed it and is finished with it. */
public final class EditControl extends PlacedControl {
    private @Nullable PlacedControl arrows;
    private boolean unreported;

    EditControl(PlacedControl.Parts parts) {
        super(parts);
    }

    /** Gives an up-down control its room, now and after each move. */
    public void attach(PlacedControl upDown) {
        arrows = upDown;
        upDown.setDocking(Docking.NONE);
        setPlace(place());
    }

    @Override
    public boolean setData(Element.Data data) {
        if (data.extra().isEmpty()) {
            target.setText(data.text());
            caretToEnd();
            target.send(EM_SCROLLCARET, 0, 0);
        } else {
            target.send(EM_REPLACESEL, 1, data.text());
        }
        return true;
    }

    @Override
    public boolean setLimit(int most, int least) {
        target.send(EM_SETLIMITTEXT, Math.max(0, most), 0);
        return true;
    }

    @Override
    protected void fill(String text) {
        if (type == ControlType.EDIT) {
            caretToEnd();
        }
    }

    @Override
    protected void moved() {
        if (arrows != null && !arrows.isDeleted()) {
            arrows.target().send(UDM_SETBUDDY, handle(), 0);
        }
    }

    @Override
    protected void drop(List<String> texts) {
        target.setText(String.join(type == ControlType.EDIT ? "\r\n" : "|", texts));
    }

    @Override
    protected @Nullable Element commanded(int code) {
        unreported |= code == EN_CHANGE && !form.gui().events().isByScript();
        return code == EN_KILLFOCUS ? entered() : null;
    }

    /** A text that was set from outside leaves it unmodified. */
    @Override
    protected @Nullable Element entered() {
        boolean reports = unreported && target.ask(EM_GETMODIFY) != 0;
        unreported = false;
        return reports ? this : null;
    }

    private void caretToEnd() {
        int end = target.ask(WM_GETTEXTLENGTH);
        target.send(EM_SETSEL, end, end);
    }
}
