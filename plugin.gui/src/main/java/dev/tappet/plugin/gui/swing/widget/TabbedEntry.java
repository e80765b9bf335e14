package dev.tappet.plugin.gui.swing.widget;

import dev.tappet.plugin.gui.api.Caption;
import dev.tappet.plugin.gui.form.Element;
import dev.tappet.plugin.gui.look.Theme;
import java.awt.Color;
import java.awt.Component;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.util.stream.IntStream;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JList;
import javax.swing.SwingConstants;

/** Draws an entry of a list box in columns, where it has tabs. */
final class TabbedEntry extends DefaultListCellRenderer {
    /** Stops are in quarters of a character. */
    private static final int USUAL_STOP = 32;

    private int[] stops = {};
    private String text = "";

    void setStops(int[] newStops) {
        stops = newStops.clone();
    }

    @Override
    public Component getListCellRendererComponent(
            JList<?> list, Object value, int index, boolean selected, boolean focused) {
        text = value.toString();
        return super.getListCellRendererComponent(list, " ", index, selected, focused);
    }

    @Override
    protected void paintComponent(Graphics g) {
        super.paintComponent(g);
        g.setColor(isEnabled() ? getForeground() : new Color(Theme.GREYED));
        FontMetrics font = getFontMetrics(getFont());
        int x = 0;
        for (String part : Element.split(text, "\t")) {
            int width = font.stringWidth(part);
            new Caption(part, SwingConstants.LEFT, SwingConstants.CENTER, Caption.Overflow.CLIP)
                    .paint(g, new Rectangle(getInsets().left + x, 0, width + 2, getHeight()));
            x = stopAfter(x + width, font.charWidth('n') / 4.0);
        }
    }

    /** One stop alone is repeated. */
    private int stopAfter(int x, double unit) {
        int step = (int) Math.max(1, unit * (stops.length == 1 ? stops[0] : USUAL_STOP));
        return IntStream.of(stops)
                .map(stop -> (int) (stop * unit))
                .filter(stop -> stop > x)
                .findFirst()
                .orElse((x / step + 1) * step);
    }
}
