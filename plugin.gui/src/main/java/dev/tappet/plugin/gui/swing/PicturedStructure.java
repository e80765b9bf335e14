package dev.tappet.plugin.gui.swing;

import dev.tappet.api.gui.Structure;
import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;

/** A message's structure, with the picture that its handle or its file stands for. */
public record PicturedStructure(Structure fields, @Nullable BufferedImage picture) {}
