package dev.tappet.plugin.recorder;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Point;
import java.awt.AWTError;
import java.awt.Color;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JWindow;
import javax.swing.SwingUtilities;

/** The red sign that shows, above all windows, that input is being recorded. It never takes the focus. */
final class Sign implements AutoCloseable {
    private static final Color RED = new Color(0xC62828);
    private static final int MARGIN = 12;

    private final JWindow window;
    private final Area place;

    Sign(String text) {
        try {
            window = CompletableFuture.supplyAsync(() -> show(text), SwingUtilities::invokeLater)
                    .join();
        } catch (CompletionException | AWTError | LinkageError e) {
            throw new CommandException(
                    "the recorder must show that it is recording, and this Java cannot show windows here; install one that is not headless",
                    e);
        }
        Rectangle pixels = window.getGraphicsConfiguration()
                .getDefaultTransform()
                .createTransformedShape(window.getBounds())
                .getBounds();
        place = new Area(pixels.x, pixels.y, pixels.width, pixels.height);
    }

    boolean covers(Point point) {
        return place.contains(point);
    }

    @Override
    public void close() {
        SwingUtilities.invokeLater(window::dispose);
    }

    private static JWindow show(String text) {
        JLabel label = new JLabel("● " + text);
        label.setFont(new Font(Font.SANS_SERIF, Font.BOLD, 13));
        label.setForeground(Color.WHITE);
        label.setBorder(BorderFactory.createEmptyBorder(MARGIN / 2, MARGIN, MARGIN / 2, MARGIN));
        label.putClientProperty(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        JWindow window = new JWindow();
        window.setType(JWindow.Type.POPUP);
        window.setFocusableWindowState(false);
        window.setAlwaysOnTop(true);
        window.getContentPane().setBackground(RED);
        window.add(label);
        window.pack();
        Rectangle screen = window.getGraphicsConfiguration().getBounds();
        window.setLocation(screen.x + (screen.width - window.getWidth()) / 2, screen.y);
        window.setVisible(true);
        return window;
    }
}
