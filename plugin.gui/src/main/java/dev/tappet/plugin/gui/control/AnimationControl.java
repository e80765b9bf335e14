package dev.tappet.plugin.gui.control;

import static dev.tappet.plugin.gui.form.Messages.ACM_OPENW;
import static dev.tappet.plugin.gui.form.Messages.ACM_PLAY;
import static dev.tappet.plugin.gui.form.Messages.ACM_STOP;

import dev.tappet.api.gui.Message;
import dev.tappet.plugin.gui.form.Element;
import dev.tappet.plugin.gui.form.PlacedControl;
import dev.tappet.plugin.gui.form.States;
import org.jspecify.annotations.Nullable;

/** A silent animation. */
final class AnimationControl extends PlacedControl {
    private static final int START = 1;
    private static final int CLOSE = 2;

    AnimationControl(PlacedControl.Parts parts) {
        super(parts);
    }

    /** As in AutoIt, any state without the flag to start stops it, even one that only shows or enables it. */
    @Override
    public boolean setState(int state) {
        super.setState(state);
        if (States.has(state, START) && !States.has(state, CLOSE)) {
            return target.tell(ACM_PLAY, -1, Message.words(0, -1));
        }
        target.send(ACM_STOP, 0, 0);
        if (States.has(state, CLOSE)) {
            target.send(ACM_OPENW, 0, 0);
        }
        return true;
    }

    @Override
    protected @Nullable Element commanded(int code) {
        return null;
    }
}
