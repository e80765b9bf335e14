package dev.tappet.plugin.gui.look;

import dev.tappet.plugin.gui.api.Caption;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import javax.swing.JComponent;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;

/** A label that draws a {@link Caption}. */
public class TextPanel extends JComponent {
    private transient Caption caption;

    @SuppressWarnings("this-escape") // No subclass overrides setFocusable.
    public TextPanel(Caption caption) {
        this.caption = caption;
        setFocusable(false);
    }

    /** Text that wraps, and asks for the room that it needs within {@code width}. */
    public static TextPanel wrapping(String text, int across, Font font, int width) {
        TextPanel panel = new TextPanel(new Caption(text, across, SwingConstants.CENTER, Caption.Overflow.WRAP));
        panel.setFont(font);
        Dimension size = panel.caption.size(panel, width);
        panel.setPreferredSize(new Dimension(size.width + 2, size.height + 2));
        return panel;
    }

    public void setCaption(Caption caption) {
        this.caption = caption;
        repaint();
    }

    @Override
    protected void paintComponent(Graphics g) {
        if (isOpaque()) {
            g.setColor(getBackground());
            g.fillRect(0, 0, getWidth(), getHeight());
        }
        g.setColor(isEnabled() ? getForeground() : new Color(Theme.GREYED));
        caption.paint(g, SwingUtilities.calculateInnerArea(this, null));
    }
}
