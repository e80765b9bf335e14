package dev.tappet.plugin.gui.swing;

import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Outlines;
import dev.tappet.plugin.gui.look.Theme;
import java.awt.AWTEvent;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/** A window's client area, with what the script has drawn over it and over its controls. */
public final class ClientArea extends JPanel {
    private final transient WindowFrame frame;
    /** By their controls, and for the area itself by this. */
    private final transient Map<Object, BufferedImage> overlays = new ConcurrentHashMap<>();

    private int colourKey = -1;

    ClientArea(WindowFrame frame) {
        super(null);
        this.frame = frame;
        setBackground(new Color(Theme.FACE));
        enableEvents(AWTEvent.MOUSE_EVENT_MASK | AWTEvent.MOUSE_MOTION_EVENT_MASK | AWTEvent.MOUSE_WHEEL_EVENT_MASK);
    }

    /** From the script's thread. It grows with what it lies over. */
    public BufferedImage overlayOf(@Nullable Widget control) {
        Dimension size =
                control == null ? frame.geometry().size() : control.rectangle().getSize();
        return overlays.compute(control == null ? this : control, (key, old) -> {
            if (old != null && old.getWidth() >= size.width && old.getHeight() >= size.height) {
                return old;
            }
            BufferedImage made =
                    new BufferedImage(Math.max(1, size.width), Math.max(1, size.height), BufferedImage.TYPE_INT_ARGB);
            if (old != null) {
                made.setData(old.getRaster());
            }
            return made;
        });
    }

    /** From any thread. */
    public void erase(@Nullable Widget control) {
        overlays.forEach((key, overlay) -> {
            if (control == null || key.equals(control)) {
                Arrays.fill(((DataBufferInt) overlay.getRaster().getDataBuffer()).getData(), 0);
            }
        });
    }

    public BufferedImage snapshot(@Nullable Widget control) {
        Rectangle part = control == null ? new Rectangle(getSize()) : control.rectangle();
        BufferedImage picture =
                new BufferedImage(Math.max(1, part.width), Math.max(1, part.height), BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = picture.createGraphics();
        graphics.translate(-part.x, -part.y);
        print(graphics);
        graphics.dispose();
        return picture;
    }

    public void setShape(@Nullable Shape shape) {
        frame.top().setShape(shape);
    }

    public void setColourKey(int rgb) {
        colourKey = rgb;
        applyColourKey();
    }

    void applyColourKey() {
        if (colourKey >= 0 && frame.canBeShaped()) {
            BufferedImage picture = snapshot(null);
            setShape(Outlines.of(picture, pixel -> (pixel & Bitmap.RGB) != colourKey));
        }
    }

    void forget(Widget control) {
        overlays.remove(control);
    }

    @Override
    public boolean isOptimizedDrawingEnabled() {
        // Controls overlap.
        return false;
    }

    @Override
    public void doLayout() {
        frame.laidOut();
    }

    /** A control that painted alone would cover what is drawn over it. */
    @Override
    protected boolean isPaintingOrigin() {
        return !overlays.isEmpty();
    }

    @Override
    protected void paintComponent(Graphics g) {
        super.paintComponent(g);
        g.drawImage(overlays.get(this), 0, 0, null);
    }

    @Override
    protected void paintChildren(Graphics g) {
        super.paintChildren(g);
        overlays.forEach((key, overlay) -> {
            if (key instanceof Widget control && control.isVisible()) {
                g.drawImage(overlay, control.rectangle().x, control.rectangle().y, null);
            }
        });
    }

    @Override
    protected void paintBorder(Graphics g) {
        if (frame.hasPlainBorder()) {
            g.setColor(Color.GRAY);
            g.drawRect(0, 0, getWidth() - 1, getHeight() - 1);
        }
    }
}
