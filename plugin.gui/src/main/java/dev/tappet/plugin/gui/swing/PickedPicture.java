package dev.tappet.plugin.gui.swing;

import dev.tappet.api.RunState;
import java.awt.AlphaComposite;
import java.awt.Container;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.image.BufferedImage;
import javax.swing.JComponent;
import javax.swing.JLayeredPane;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** The picture that a script drags across its window. It takes no clicks, and is for Swing's thread. */
public final class PickedPicture implements RunState {
    private static final float OPACITY = 0.7f;

    private final SwingToolkit toolkit;
    private @Nullable JComponent shown;
    private int gripX;
    private int gripY;
    private Point origin = new Point();

    public PickedPicture(SwingToolkit toolkit) {
        this.toolkit = toolkit;
    }

    public boolean begin(BufferedImage picture, int x, int y) {
        leave();
        gripX = x;
        gripY = y;
        shown = new JComponent() {
            @Override
            protected void paintComponent(Graphics g) {
                ((Graphics2D) g).setComposite(AlphaComposite.SrcOver.derive(OPACITY));
                g.drawImage(picture, 0, 0, null);
            }
        };
        shown.setSize(picture.getWidth(), picture.getHeight());
        return true;
    }

    /** With no window it goes into the active one, and its places count from the screen's corner. */
    public boolean enter(@Nullable SwingWindow window, @Nullable Widget control) {
        SwingWindow holder = window != null
                ? window
                : toolkit.windows().stream()
                        .filter(each -> each.windowFrame().top().isActive())
                        .findFirst()
                        .orElse(null);
        if (shown == null || holder == null) {
            return false;
        }
        JLayeredPane layers = holder.windowFrame().root().getLayeredPane();
        if (window == null) {
            origin = new Point();
            SwingUtilities.convertPointFromScreen(origin, layers);
        } else {
            origin = SwingUtilities.convertPoint(
                    control == null ? window.windowFrame().outer() : control.outer(), 0, 0, layers);
        }
        layers.add(shown, JLayeredPane.DRAG_LAYER);
        return true;
    }

    public boolean move(int x, int y) {
        if (shown != null) {
            shown.setLocation(origin.x + x - gripX, origin.y + y - gripY);
            shown.repaint();
        }
        return shown != null;
    }

    public boolean leave() {
        Container layers = shown == null ? null : shown.getParent();
        if (layers != null) {
            layers.remove(shown);
            layers.repaint();
        }
        return true;
    }

    public boolean end() {
        leave();
        shown = null;
        return true;
    }

    @Override
    public boolean inUse() {
        return false;
    }

    /** It goes with its window. */
    @Override
    public void close() {}
}
