package dev.tappet.plugin.gui.form;

import static dev.tappet.plugin.gui.form.Messages.WM_GETTEXT;
import static dev.tappet.plugin.gui.form.Messages.WM_GETTEXTLENGTH;
import static dev.tappet.plugin.gui.form.Messages.WM_SETTEXT;

import dev.tappet.api.gui.GuiToolkit;

/** A window or a control, as something to send messages to. It need not be one that the script made. */
public record Target(GuiToolkit toolkit, long handle) {
    public long send(int message, Object wParam, Object lParam) {
        return toolkit.send(handle, message, wParam, lParam);
    }

    public int ask(int message, Object wParam, Object lParam) {
        return (int) send(message, wParam, lParam);
    }

    public int ask(int message) {
        return ask(message, 0, 0);
    }

    /** For a message that answers whether it worked. */
    public boolean tell(int message, Object wParam, Object lParam) {
        return send(message, wParam, lParam) != 0;
    }

    /** The text that a message copies to where its second parameter points. */
    @SuppressWarnings("UnnecessaryStringBuilder") // The receiver fills it.
    public String receive(int message, Object wParam, int length) {
        StringBuilder text = new StringBuilder(length + 1);
        if (length > 0) {
            send(message, wParam, text);
        }
        return text.toString();
    }

    public String text() {
        int length = Math.max(0, ask(WM_GETTEXTLENGTH));
        return receive(WM_GETTEXT, length + 1, length);
    }

    public void setText(String text) {
        send(WM_SETTEXT, 0, text);
    }

    public boolean exists() {
        return !toolkit.classOf(handle).isEmpty();
    }
}
