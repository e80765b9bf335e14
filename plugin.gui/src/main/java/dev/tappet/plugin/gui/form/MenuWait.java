package dev.tappet.plugin.gui.form;

import static dev.tappet.plugin.gui.form.Messages.WM_COMMAND;

import dev.tappet.api.gui.Message;
import org.jspecify.annotations.Nullable;

/** A script's wait for an entry of a menu. */
public final class MenuWait {
    private static final class Choice {
        final boolean silent;
        volatile int id;

        Choice(boolean silent) {
            this.silent = silent;
        }
    }

    private volatile @Nullable Choice choice;

    /** Returns the id of the entry that is chosen during a wait, or 0. If {@code silent}, that is no event. */
    public int choose(boolean silent, Runnable wait) {
        Choice awaited = new Choice(silent);
        choice = awaited;
        try {
            wait.run();
            return awaited.id;
        } finally {
            choice = null;
        }
    }

    /** On the toolkit's thread: whether a message is the choice that {@link #choose} keeps for itself. */
    boolean takes(Message message) {
        Choice awaited = choice;
        if (awaited == null || message.code() != WM_COMMAND || message.lParam() != 0) {
            return false;
        }
        awaited.id = (int) message.wParam();
        return awaited.silent;
    }
}
