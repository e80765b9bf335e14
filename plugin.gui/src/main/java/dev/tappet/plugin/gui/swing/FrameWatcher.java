package dev.tappet.plugin.gui.swing;

import static dev.tappet.plugin.gui.form.ControlMessages.WM_NCACTIVATE;
import static dev.tappet.plugin.gui.form.Messages.SC_MAXIMIZE;
import static dev.tappet.plugin.gui.form.Messages.SC_MINIMIZE;
import static dev.tappet.plugin.gui.form.Messages.SC_RESTORE;
import static dev.tappet.plugin.gui.form.Messages.WM_ACTIVATE;
import static dev.tappet.plugin.gui.form.Messages.WM_SYSCOMMAND;

import dev.tappet.plugin.gui.form.States;
import java.awt.Frame;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;

/** Reports what the user does to a window's frame. */
final class FrameWatcher extends WindowAdapter {
    private final SwingWindow form;

    FrameWatcher(SwingWindow form) {
        this.form = form;
    }

    @Override
    public void windowClosing(WindowEvent event) {
        form.requestClose();
    }

    @Override
    public void windowActivated(WindowEvent event) {
        form.windowFrame().noteActivated();
        form.tell(WM_NCACTIVATE, 1, 0);
        form.tell(WM_ACTIVATE, 1, 0);
    }

    @Override
    public void windowDeactivated(WindowEvent event) {
        form.tell(WM_NCACTIVATE, 0, 0);
        form.tell(WM_ACTIVATE, 0, 0);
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
            form.tell(WM_SYSCOMMAND, SC_MINIMIZE, 0);
        } else if (now == Frame.MAXIMIZED_BOTH && !States.has(before, Frame.ICONIFIED)) {
            form.tell(WM_SYSCOMMAND, SC_MAXIMIZE, 0);
        } else {
            form.tell(WM_SYSCOMMAND, SC_RESTORE, 0);
        }
    }
}
