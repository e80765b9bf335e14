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
        form.shell().noteActivated();
        form.send(Wm.ACTIVATE, 1, 0, null);
    }

    @Override
    public void windowDeactivated(WindowEvent event) {
        form.send(Wm.ACTIVATE, 0, 0, null);
    }

    /** What the script has asked for itself is already the shell's state, and raises no event. */
    @Override
    public void windowStateChanged(WindowEvent event) {
        int before = form.shell().state();
        int now = event.getNewState();
        form.shell().noteState(now);
        if (now == before) {
            return;
        }
        if (States.has(now, Frame.ICONIFIED)) {
            form.send(Wm.SYS_COMMAND, Wm.SC_MINIMIZE, 0, form.event(GuiEvent.MINIMIZE, null));
        } else if (now == Frame.MAXIMIZED_BOTH && !States.has(before, Frame.ICONIFIED)) {
            form.send(Wm.SYS_COMMAND, Wm.SC_MAXIMIZE, 0, form.event(GuiEvent.MAXIMIZE, null));
        } else {
            form.send(Wm.SYS_COMMAND, Wm.SC_RESTORE, 0, form.event(GuiEvent.RESTORE, null));
        }
    }
}
