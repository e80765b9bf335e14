package dev.tappet.plugin.graphics.gdi;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;

/** Pixels that GDI+ draws on. */
public interface Sheet {
    /** Call {@link #drawn} after changing it. */
    BufferedImage canvas();

    void drawn(Rectangle part);

    Rectangle bounds();

    /** Whether a pixel can be made see-through. */
    boolean keepsAlpha();

    /** Sets the origin and the clip that all drawing starts from. */
    default void prepare(Graphics2D graphics) {}

    /** The handle of a new device context for the same pixels. */
    long openDevice();
}
