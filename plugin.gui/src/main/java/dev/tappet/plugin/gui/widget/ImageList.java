package dev.tappet.plugin.gui.widget;

import java.awt.Font;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** Pictures of one size, which rows and nodes name by number. */
public record ImageList(int width, int height, List<BufferedImage> pictures) {
    public ImageList(int width, int height) {
        this(width, height, new CopyOnWriteArrayList<>());
    }

    static ImageList none() {
        return new ImageList(RowIcon.SIZE, RowIcon.SIZE);
    }

    @Nullable
    BufferedImage at(int index) {
        // The script may remove one meanwhile.
        return index < 0 ? null : pictures.stream().skip(index).findFirst().orElse(null);
    }

    /** How high a row must be for these pictures and for text in a font. */
    int rowHeight(@Nullable Font font) {
        return Math.max(Math.max(RowIcon.SIZE, height) + 1, font == null ? 0 : font.getSize() * 3 / 2);
    }
}
