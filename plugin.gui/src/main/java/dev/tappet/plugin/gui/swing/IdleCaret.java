package dev.tappet.plugin.gui.swing;

import java.awt.Component;
import javax.swing.Timer;
import javax.swing.UIManager;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/** Stops the caret blinking when nobody types, as Windows does. Repainting it is most of what an idle window costs. */
final class IdleCaret {
    private static final int REST_MILLISECONDS = 5000;

    private final Timer timer = new Timer(REST_MILLISECONDS, event -> rest());
    private @Nullable JTextComponent field;

    IdleCaret() {
        timer.setRepeats(false);
    }

    /** Notes that the user has done something to a component. */
    void wake(Component used) {
        if (used instanceof JTextComponent text) {
            field = text;
            if (text.getCaret().getBlinkRate() == 0) {
                text.getCaret().setBlinkRate(UIManager.getInt("TextField.caretBlinkRate"));
                text.getCaret().setVisible(text.getCaret().isVisible());
            }
            timer.restart();
        }
    }

    void stop() {
        timer.stop();
    }

    private void rest() {
        if (field != null && field.hasFocus() && field.isEditable()) {
            field.getCaret().setBlinkRate(0);
            field.getCaret().setVisible(false);
            field.getCaret().setVisible(true);
        }
    }
}
