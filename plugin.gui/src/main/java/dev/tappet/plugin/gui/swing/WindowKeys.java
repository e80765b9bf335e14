package dev.tappet.plugin.gui.swing;

import static dev.tappet.plugin.gui.form.Messages.WM_COMMAND;

import dev.tappet.api.desktop.Mouse;
import dev.tappet.api.gui.Message;
import dev.tappet.api.gui.WindowListener;
import dev.tappet.api.gui.WindowPeer;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.swing.JButton;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;

/** What keys mean to a window as a whole: its accelerators, its help and its default button. */
final class WindowKeys {
    private final SwingWindow form;
    private Map<KeyStroke, Integer> accelerators = Map.of();
    private @Nullable Widget defaultButton;
    private @Nullable Predicate<KeyStroke> keyTaker;

    WindowKeys(SwingWindow form) {
        this.form = form;
    }

    void setTaker(@Nullable Predicate<KeyStroke> taker) {
        keyTaker = taker;
    }

    void setAccelerators(List<WindowPeer.Accelerator> keys) {
        accelerators = keys.stream()
                .collect(Collectors.toMap(KeyStrokes::of, WindowPeer.Accelerator::id, (first, later) -> first));
    }

    /** Does what a key means to the window as a whole, and returns whether it meant anything. */
    boolean press(KeyStroke key) {
        if (keyTaker != null && keyTaker.test(key)) {
            return true;
        }
        Integer id = accelerators.get(key);
        if (id != null) {
            form.tell(WM_COMMAND, Message.words(id, 1), 0);
        } else if (key.equals(KeyStroke.getKeyStroke(KeyEvent.VK_F1, 0))) {
            form.listener().happened(WindowListener.Happening.HELP, dev.tappet.api.desktop.Point.ZERO);
        }
        return id != null || (key.equals(KeyStroke.getKeyStroke(KeyEvent.VK_ENTER, 0)) && pressEnter());
    }

    void forget(Widget control) {
        defaultButton = defaultButton == control ? null : defaultButton;
    }

    void setDefaultButton(int id) {
        defaultButton = form.controls().stream()
                .filter(control -> control.id() == id)
                .findFirst()
                .orElse(null);
        form.windowFrame()
                .root()
                .setDefaultButton(defaultButton != null && defaultButton.inner() instanceof JButton push ? push : null);
    }

    private boolean pressEnter() {
        Widget focused = form.focused();
        Widget button = focused != null && focused.inner() instanceof JButton ? focused : defaultButton;
        if (button == null || !button.isEnabled() || (focused != null && focused.takesEnter())) {
            return false;
        }
        return button.click(Mouse.Button.LEFT, 1, null);
    }
}
