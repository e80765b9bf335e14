package dev.tappet.plugin.gui.form;

import java.awt.Frame;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;

/** Reports what the user does to a window's frame. */
final class FrameWatcher extends WindowAdapter {
    private final Form form;

    FrameWatcher(Form form) {
        this.form = form;
    }

    @Override
    public void windowClosing(WindowEvent event) {
        form.requestClose();
    }

    @Override
    public void windowActivated(WindowEvent event) {
        form.windowFrame().noteActivated();
        form.send(WindowMessages.ACTIVATE, 1, 0, null);
    }

    @Override
    public void windowDeactivated(WindowEvent event) {
        form.send(WindowMessages.ACTIVATE, 0, 0, null);
    }

    /** What the script has asked for itself is already the frame's state, and raises no event. */
    @Override
    public void windowStateChanged(WindowEvent event) {
        int before = form.windowFrame().state();
        int now = event.getNewState();
        form.windowFrame().noteState(now);
        if (now == before) {
            return;
        }
        if (States.has(now, Frame.ICONIFIED)) {
            form.send(WindowMessages.SYS_COMMAND, WindowMessages.SC_MINIMIZE, 0, form.event(GuiEvent.MINIMIZE, null));
        } else if (now == Frame.MAXIMIZED_BOTH && !States.has(before, Frame.ICONIFIED)) {
            form.send(WindowMessages.SYS_COMMAND, WindowMessages.SC_MAXIMIZE, 0, form.event(GuiEvent.MAXIMIZE, null));
        } else {
            form.send(WindowMessages.SYS_COMMAND, WindowMessages.SC_RESTORE, 0, form.event(GuiEvent.RESTORE, null));
        }
    }
}
