package dev.tappet.plugin.gui.swing;

import static dev.tappet.plugin.gui.form.ControlMessages.WM_NCACTIVATE;
import static dev.tappet.plugin.gui.form.Messages.SC_MAXIMIZE;
import static dev.tappet.plugin.gui.form.Messages.SC_MINIMIZE;
import static dev.tappet.plugin.gui.form.Messages.SC_RESTORE;
import static dev.tappet.plugin.gui.form.Messages.WM_ACTIVATE;
import static dev.tappet.plugin.gui.form.Messages.WM_ACTIVATEAPP;
import static dev.tappet.plugin.gui.form.Messages.WM_SYSCOMMAND;

import dev.tappet.api.gui.Message;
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
        if (event.getOppositeWindow() == null) {
            form.tell(WM_ACTIVATEAPP, 1, 0);
        }
        form.tell(WM_NCACTIVATE, 1, 0);
        form.tell(WM_ACTIVATE, 1, 0);
    }

    @Override
    public void windowDeactivated(WindowEvent event) {
        form.tell(WM_NCACTIVATE, 0, 0);
        form.tell(WM_ACTIVATE, 0, 0);
        if (event.getOppositeWindow() == null) {
            form.tell(WM_ACTIVATEAPP, 0, 0);
        }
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
        boolean grows = now == Frame.MAXIMIZED_BOTH && !States.has(before, Frame.ICONIFIED);
        int command = States.has(now, Frame.ICONIFIED) ? SC_MINIMIZE : grows ? SC_MAXIMIZE : SC_RESTORE;
        form.listener()
                .queueFrameChange(
                        new Message(WM_SYSCOMMAND, command, 0),
                        () -> form.toolkit().caller().call(() -> {
                            // The script's function may have chosen a state of its own, or hidden the window.
                            if (form.windowFrame().state() == now) {
                                form.windowFrame().setState(before);
                            }
                            return true;
                        }));
    }
}
