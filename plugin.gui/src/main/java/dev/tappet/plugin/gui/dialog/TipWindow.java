package dev.tappet.plugin.gui.dialog;

import dev.tappet.plugin.gui.look.Fonts;
import dev.tappet.plugin.gui.look.Pictures;
import dev.tappet.plugin.gui.look.TextPanel;
import dev.tappet.plugin.gui.look.Ui;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.ImageIcon;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JWindow;
import javax.swing.SwingConstants;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** A small window with a text, which never takes the focus: a tool tip, or a notification. */
public final class TipWindow {
    private static final int WIDEST = 900;
    private static final int WIDEST_NOTIFICATION = 300;
    private static final int GAP = 16;
    private static final List<String> SIGNS = List.of("information", "warning", "error");

    /** What it shows. The sign is 1 for information, 2 for a warning and 3 for an error. */
    public record Content(String title, String text, int sign) {}

    private final JWindow window = new JWindow();
    private final Timer expiry = new Timer(0, event -> hide());

    private @Nullable Content shown;

    private TipWindow() {
        window.setType(Window.Type.POPUP);
        window.setAlwaysOnTop(true);
        window.setFocusableWindowState(false);
        expiry.setRepeats(false);
    }

    public static TipWindow create() {
        return Ui.call(TipWindow::new);
    }

    /** Shows it at a place on the desktop, or with none beside the pointer. */
    public void showAt(Content content, @Nullable Integer x, @Nullable Integer y, boolean centred) {
        Ui.run(() -> {
            fill(content, WIDEST, 3);
            Point pointer = Ui.pointer();
            int left = x == null ? pointer.x + GAP : Ui.fromDesktop(x);
            int top = y == null ? pointer.y + GAP : Ui.fromDesktop(y);
            window.setLocation(
                    left - (centred ? window.getWidth() / 2 : 0), top - (centred ? window.getHeight() / 2 : 0));
            window.setVisible(true);
        });
    }

    /** Shows it for a while in the corner of the screen. */
    public void announce(Content content, int seconds) {
        Ui.run(() -> {
            fill(content, WIDEST_NOTIFICATION, 12);
            Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
            window.setLocation(
                    screen.x + screen.width - window.getWidth() - GAP,
                    screen.y + screen.height - window.getHeight() - GAP);
            window.setVisible(true);
            expiry.setInitialDelay(seconds * 1000);
            expiry.restart();
        });
    }

    public void hide() {
        Ui.run(() -> window.setVisible(false));
    }

    public void dispose() {
        Ui.run(() -> {
            expiry.stop();
            window.dispose();
        });
    }

    private void fill(Content content, int width, int margin) {
        // Scripts call ToolTip in tight loops, mostly with the same text.
        if (content.equals(shown)) {
            return;
        }
        shown = content;
        JPanel panel = new JPanel(new BorderLayout(6, 3));
        panel.setBackground(Color.WHITE);
        panel.setBorder(BorderFactory.createCompoundBorder(
                BorderFactory.createLineBorder(Color.GRAY),
                BorderFactory.createEmptyBorder(margin, margin + 3, margin, margin + 3)));
        if (!content.title.isEmpty()) {
            JLabel title = new JLabel(Ui.literal(content.title));
            title.setFont(Fonts.of(9, 700, 0, ""));
            if (content.sign >= 1 && content.sign <= SIGNS.size()) {
                title.setIcon(new ImageIcon(Pictures.render(Pictures.sign(SIGNS.get(content.sign - 1)), 16)));
            }
            panel.add(title, BorderLayout.NORTH);
        }
        panel.add(
                TextPanel.wrapping(content.text, SwingConstants.LEFT, Fonts.of(9, 0, 0, ""), width),
                BorderLayout.CENTER);
        panel.addMouseListener(Ui.onPress(event -> hide()));
        window.setContentPane(panel);
        window.pack();
    }
}
