package dev.tappet.plugin.gui.widget;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** Pictures that rows and nodes name by number. */
public record ImageList(List<BufferedImage> pictures) {
    public ImageList() {
        this(new CopyOnWriteArrayList<>());
    }

    @Nullable
    BufferedImage at(int index) {
        return index >= 0 && index < pictures.size() ? pictures.get(index) : null;
    }
}
