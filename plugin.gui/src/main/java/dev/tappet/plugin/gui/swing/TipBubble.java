package dev.tappet.plugin.gui.swing;

import dev.tappet.api.picture.Bitmap;
import dev.tappet.plugin.gui.look.Fonts;
import dev.tappet.plugin.gui.look.Pictures;
import dev.tappet.plugin.gui.look.TextPanel;
import dev.tappet.plugin.gui.look.Ui;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Insets;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.ImageIcon;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JWindow;
import javax.swing.SwingConstants;
import org.jspecify.annotations.Nullable;

/** How a tool tip control looks, and its window. */
final class TipBubble {
    private static final List<String> SIGNS = List.of("information", "warning", "error");

    private final boolean isBalloon;
    private @Nullable JWindow window;
    int background = 0xFF_FFFF;
    int colour;
    int widest = -1;
    int[] margins = new int[4];
    String title = "";
    int sign;

    TipBubble(boolean isBalloon) {
        this.isBalloon = isBalloon;
    }

    /** Around its text. */
    Insets insets() {
        int room = isBalloon ? 8 : 2;
        return new Insets(margins[1] + room, margins[0] + room + 3, margins[3] + room, margins[2] + room + 3);
    }

    JPanel panelFor(String text) {
        JPanel panel = new JPanel(new BorderLayout(0, 3));
        Insets room = insets();
        panel.setBackground(new Color(Bitmap.swapped(background)));
        panel.setBorder(BorderFactory.createCompoundBorder(
                BorderFactory.createLineBorder(Color.GRAY),
                BorderFactory.createEmptyBorder(room.top - 1, room.left - 1, room.bottom - 1, room.right - 1)));
        if (!title.isEmpty()) {
            JLabel heading = new JLabel(Ui.literal(title));
            heading.setFont(Fonts.of(9, 700, 0, ""));
            if (sign >= 1 && sign <= 2 * SIGNS.size()) {
                heading.setIcon(new ImageIcon(Pictures.render(
                        Pictures.sign(SIGNS.get((sign - 1) % SIGNS.size())), sign > SIGNS.size() ? 32 : 16)));
            }
            panel.add(heading, BorderLayout.NORTH);
        }
        // As in Windows, it has several lines only once it has been given a width.
        panel.add(TextPanel.wrapping(
                widest < 0 && !isBalloon ? text.replaceAll("\\R", "") : text,
                SwingConstants.LEFT,
                Fonts.of(9, 0, 0, ""),
                widest < 0 ? Short.MAX_VALUE : widest));
        Stream.of(panel.getComponents()).forEach(part -> part.setForeground(new Color(Bitmap.swapped(colour))));
        return panel;
    }

    void show(String text, Point at, boolean centred) {
        if (window == null) {
            window = new JWindow();
            window.setType(Window.Type.POPUP);
            window.setAlwaysOnTop(true);
            window.setFocusableWindowState(false);
        }
        window.setContentPane(panelFor(text));
        window.pack();
        Rectangle screen = window.getGraphicsConfiguration().getBounds();
        int left = at.x - (centred ? window.getWidth() / 2 : 0);
        window.setLocation(
                screen.contains(at)
                        ? Math.max(screen.x, Math.min(left, screen.x + screen.width - window.getWidth()))
                        : left,
                at.y);
        window.setVisible(true);
    }

    void hide() {
        if (window != null) {
            window.dispose();
            window = null;
        }
    }
}
