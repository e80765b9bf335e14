package dev.tappet.plugin.gui;

import static dev.tappet.plugin.gui.form.Messages.TCM_SETCURSEL;

import dev.tappet.plugin.gui.control.TabControl;
import dev.tappet.plugin.gui.form.Gui;
import dev.tappet.plugin.gui.form.Target;
import dev.tappet.plugin.gui.own.Pointers;
import dev.tappet.plugin.gui.own.RichPointers;
import dev.tappet.plugin.gui.swing.SwingToolkit;

/** The messages that a script sends by their numbers. */
public final class ScriptMessages {
    private ScriptMessages() {}

    /** As {@link #send}, for a message that may be any, and so may have a function of the script's called. */
    public static long sendAny(Gui gui, Object window, int message, Object wParam, Object lParam) {
        return RichPointers.send(gui.context(), gui.target(window), message, wParam, lParam)
                .orElseGet(() -> send(gui, window, message, wParam, lParam));
    }

    /** To a control by its id, or to any window by its handle. A missing one answers 0. */
    public static long send(Gui gui, Object window, int message, Object wParam, Object lParam) {
        Target target = gui.target(window);
        long answer = target.toolkit() instanceof SwingToolkit swing
                ? Pointers.send(
                        gui.context(),
                        swing.classOf(target.handle()),
                        message,
                        wParam,
                        lParam,
                        (code, w, l) -> swing.sendWithPictures(target.handle(), code, w, l))
                : target.send(message, wParam, lParam);
        if (message == TCM_SETCURSEL) {
            gui.with(window, TabControl.class, false, TabControl::showSelected);
        }
        return answer;
    }
}
