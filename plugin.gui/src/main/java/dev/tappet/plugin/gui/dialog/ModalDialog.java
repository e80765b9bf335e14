package dev.tappet.plugin.gui.dialog;

import dev.tappet.api.ScriptContext;
import dev.tappet.plugin.gui.form.Form;
import dev.tappet.plugin.gui.look.Pictures;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.swing.SwingWindow;
import java.awt.BorderLayout;
import java.awt.Dialog;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.awt.Window;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;

/** A dialog that a script waits for. As in AutoIt, its Adlib, hotkey and event functions wait too, but callbacks are answered. */
public final class ModalDialog<T> {
    private static final int MARGIN = 12;
    private static final int BUTTON_WIDTH = 78;
    private static final int BUTTON_HEIGHT = 25;

    private final CompletableFuture<Optional<T>> result = new CompletableFuture<>();
    private final JDialog dialog;
    private final JPanel buttons = new JPanel(new FlowLayout(FlowLayout.RIGHT, 6, 0));

    /**
     * Where a dialog belongs.
     *
     * @param owner the window that it blocks
     */
    public record Setting(
            ScriptContext context, String title, @Nullable Form owner, int timeoutSeconds) {}

    private ModalDialog(Setting setting) {
        Window owner = setting.owner != null && setting.owner.peer() instanceof SwingWindow window
                ? window.windowFrame().top()
                : null;
        dialog = new JDialog(
                owner,
                setting.title,
                owner == null ? Dialog.ModalityType.MODELESS : Dialog.ModalityType.DOCUMENT_MODAL);
        dialog.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        dialog.setIconImage(Pictures.plain(32));
        buttons.setBorder(BorderFactory.createEmptyBorder(10, MARGIN, 10, 6));
    }

    /**
     * Builds a dialog on Swing's thread, and waits for it.
     *
     * @return empty if it was dismissed
     * @throws TimeoutException if nobody answered in time
     */
    static <T> Optional<T> show(Setting setting, Consumer<ModalDialog<T>> builder) throws TimeoutException {
        ModalDialog<T> prompt = Ui.call(setting.context.thread(), () -> {
            ModalDialog<T> built = new ModalDialog<>(setting);
            builder.accept(built);
            return built;
        });
        EventQueue.invokeLater(() -> prompt.dialog.setVisible(true));
        try {
            return prompt.await(setting);
        } finally {
            Ui.run(setting.context.thread(), prompt.dialog::dispose);
        }
    }

    /** For a dialog with no timeout. */
    static <T> Optional<T> showUntimed(Setting setting, Consumer<ModalDialog<T>> builder) {
        try {
            return show(setting, builder);
        } catch (TimeoutException e) {
            return Optional.empty();
        }
    }

    JDialog dialog() {
        return dialog;
    }

    void finish(@Nullable T value) {
        result.complete(Optional.ofNullable(value));
    }

    /** Has Escape and the close button give a result. */
    void dismissWith(@Nullable T value) {
        Ui.bind(dialog.getRootPane(), "ESCAPE", () -> finish(value));
        dialog.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                finish(value);
            }
        });
    }

    JButton addButton(String label, Runnable action) {
        JButton button = new JButton(label);
        button.setPreferredSize(new Dimension(Math.max(BUTTON_WIDTH, button.getPreferredSize().width), BUTTON_HEIGHT));
        button.addActionListener(event -> action.run());
        buttons.add(button);
        return button;
    }

    /** Lays out the content above the buttons, and centres the dialog. */
    void lay(JComponent content, @Nullable JComponent focus) {
        dialog.add(content, BorderLayout.CENTER);
        if (buttons.getComponentCount() > 0) {
            dialog.add(buttons, BorderLayout.SOUTH);
        }
        // A window that stays on top would otherwise hide the dialog that it waits for.
        dialog.setAlwaysOnTop(dialog.isAlwaysOnTop()
                || Arrays.stream(Window.getWindows()).anyMatch(other -> other.isShowing() && other.isAlwaysOnTop()));
        dialog.pack();
        Ui.place(dialog, -1, -1);
        if (focus != null) {
            focus.requestFocusInWindow();
        }
    }

    private Optional<T> await(Setting setting) throws TimeoutException {
        if (!setting.context.thread().await(result, setting.timeoutSeconds > 0 ? setting.timeoutSeconds * 1000L : -1)) {
            throw new TimeoutException();
        }
        return result.join();
    }
}
