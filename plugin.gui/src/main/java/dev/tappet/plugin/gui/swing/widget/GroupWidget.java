package dev.tappet.plugin.gui.swing.widget;

import dev.tappet.plugin.gui.api.Caption;
import dev.tappet.plugin.gui.look.Theme;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import javax.swing.JComponent;
import javax.swing.SwingConstants;

/** A titled frame. It never takes the mouse. */
public final class GroupWidget extends Widget {
    private static final int INDENT = 9;
    private static final int ALIGNMENT = 0x300;

    private final JComponent view = new View();
    private String text;

    public GroupWidget(Widget.Spec spec) {
        super(spec);
        text = spec.text();
        view.setForeground(Color.BLACK);
        view.setFocusable(false);
    }

    @Override
    public JComponent outer() {
        return view;
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public void setText(String newText) {
        text = newText;
        view.repaint();
    }

    private final class View extends JComponent {
        @Override
        public boolean contains(int x, int y) {
            return false;
        }

        @Override
        protected void paintComponent(Graphics graphics) {
            Caption title = new Caption(
                    Caption.withoutMarks(text), SwingConstants.LEFT, SwingConstants.TOP, Caption.Overflow.CLIP);
            Dimension size = title.size(this, 0);
            int width = Math.min(size.width, getWidth() - 2 * INDENT);
            int spare = getWidth() - 2 * INDENT - width;
            int left = INDENT
                    + ((style() & ALIGNMENT) == ALIGNMENT ? spare / 2 : (style() & ALIGNMENT) == 0x200 ? spare : 0);
            int top = getFont().getSize() * 3 / 5;
            Graphics2D g = Ui.smooth(graphics);
            java.awt.geom.Area outside = new java.awt.geom.Area(new Rectangle(getSize()));
            outside.subtract(new java.awt.geom.Area(new Rectangle(left - 3, 0, width + 6, size.height)));
            g.clip(outside);
            g.setColor(new Color(Theme.LINE));
            g.drawRoundRect(0, top, getWidth() - 1, getHeight() - top - 1, 5, 5);
            g.dispose();
            graphics.setColor(isEnabled() ? getForeground() : new Color(Theme.GREYED));
            title.paint(graphics, new Rectangle(left, 0, width, size.height));
        }
    }
}
