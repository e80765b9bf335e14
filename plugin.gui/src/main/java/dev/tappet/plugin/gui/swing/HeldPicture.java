package dev.tappet.plugin.gui.swing;

import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;

/** A picture as a message brings it to a control, with the handle by which the script knows it. */
public record HeldPicture(long handle, @Nullable BufferedImage image) {}
