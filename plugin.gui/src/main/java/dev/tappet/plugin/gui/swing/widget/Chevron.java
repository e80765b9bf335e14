package dev.tappet.plugin.gui.swing.widget;

import dev.tappet.plugin.gui.look.Ui;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import javax.swing.Icon;

/** A small arrowhead. */
record Chevron(boolean up) implements Icon {
    @Override
    public void paintIcon(Component component, Graphics graphics, int x, int y) {
        Graphics2D g = Ui.smooth(graphics);
        g.setColor(component.isEnabled() ? Color.DARK_GRAY : Color.LIGHT_GRAY);
        int tip = y + (up ? 0 : 3);
        int base = y + (up ? 3 : 0);
        g.drawPolyline(new int[] {x, x + 3, x + 6}, new int[] {base, tip, base}, 3);
        g.dispose();
    }

    @Override
    public int getIconWidth() {
        return 7;
    }

    @Override
    public int getIconHeight() {
        return 4;
    }
}
