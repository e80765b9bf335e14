package dev.tappet.plugin.gui.control;

import static dev.tappet.plugin.gui.form.Messages.BM_GETCHECK;
import static dev.tappet.plugin.gui.form.Messages.BM_SETCHECK;
import static dev.tappet.plugin.gui.form.Messages.BN_CLICKED;
import static dev.tappet.plugin.gui.form.Messages.DM_SETDEFID;
import static dev.tappet.plugin.gui.form.Styles.BS_DEFPUSHBUTTON;
import static dev.tappet.plugin.gui.form.Styles.BS_TYPEMASK;

import dev.tappet.api.picture.Bitmap;
import dev.tappet.plugin.gui.form.Element;
import dev.tappet.plugin.gui.form.PlacedControl;
import dev.tappet.plugin.gui.form.States;
import org.jspecify.annotations.Nullable;

/** A push button, a check box or a radio button. */
public class ButtonControl extends PlacedControl {
    ButtonControl(PlacedControl.Parts parts) {
        super(parts);
    }

    @Override
    public Object read(boolean advanced, String separator) {
        if (advanced || isPushed()) {
            return target.text();
        }
        int mark = target.ask(BM_GETCHECK);
        return mark == 0 ? States.UNCHECKED : mark;
    }

    @Override
    public boolean setState(int state) {
        if (!isPushed() && States.has(state, States.CHECKED | States.INDETERMINATE | States.UNCHECKED)) {
            mark(Integer.lowestOneBit(state) % States.UNCHECKED);
        }
        if (isPushed() && States.has(state, States.DEFAULT)) {
            form.target().send(DM_SETDEFID, id(), 0);
        }
        return super.setState(state);
    }

    @Override
    public void setStyles(int style, int exStyle) {
        super.setStyles(style, exStyle);
        fill("");
    }

    @Override
    public int iconSize(boolean large) {
        return large ? 32 : 16;
    }

    @Override
    public boolean setPicture(@Nullable Bitmap picture, int iconType) {
        return peer.setPicture(picture);
    }

    @Override
    protected void fill(String text) {
        if (isPushed() && (peer.style() & BS_TYPEMASK) == BS_DEFPUSHBUTTON) {
            form.target().send(DM_SETDEFID, id(), 0);
        }
    }

    @Override
    protected @Nullable Element commanded(int code) {
        return code == BN_CLICKED ? this : null;
    }

    private boolean isPushed() {
        return type == ControlType.BUTTON || type == ControlType.CUSTOM;
    }

    private void mark(int mark) {
        if (type == ControlType.RADIO && mark == States.CHECKED) {
            form.controls().stream()
                    .filter(other -> other != this && other.group() == group())
                    .filter(other -> other instanceof ButtonControl button && button.type == ControlType.RADIO)
                    .forEach(other -> other.target().send(BM_SETCHECK, 0, 0));
        }
        target.send(BM_SETCHECK, mark, 0);
    }
}
