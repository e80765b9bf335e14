package dev.tappet.plugin.gui.swing.widget;

import dev.tappet.api.gui.Size;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.swing.ImageList;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import javax.swing.Icon;
import javax.swing.JCheckBox;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** What goes before the text of a row or a node: a check box, a small picture, or both. */
record RowIcon(
        @Nullable JCheckBox box,
        @Nullable BufferedImage state,
        @Nullable BufferedImage picture,
        int width,
        int height) implements Icon {
    private static final int SIZE = ImageList.USUAL_SIZE;

    /** With a picture at the size of a list's. */
    RowIcon(@Nullable JCheckBox box, @Nullable BufferedImage picture, Size sizes) {
        this(box, null, picture, sizes);
    }

    /** With the picture of a state, which takes the place of the check box. */
    RowIcon(@Nullable JCheckBox box, @Nullable BufferedImage state, @Nullable BufferedImage picture, Size sizes) {
        this(box, state, picture, sizes.width(), sizes.height());
    }

    @Override
    public void paintIcon(Component component, Graphics graphics, int x, int y) {
        if (state != null) {
            graphics.drawImage(state, x, y + (getIconHeight() - SIZE) / 2, SIZE, SIZE, null);
        } else if (box != null) {
            UIManager.getIcon("CheckBox.icon").paintIcon(box, graphics, x, y + 1 + (getIconHeight() - SIZE) / 2);
        }
        if (picture != null) {
            Graphics2D g = Ui.smooth(graphics);
            g.drawImage(picture, x + getIconWidth() - width, y + (getIconHeight() - height) / 2, width, height, null);
            g.dispose();
        }
    }

    @Override
    public int getIconWidth() {
        return (box == null && state == null ? 0 : SIZE) + (picture == null ? 0 : width);
    }

    @Override
    public int getIconHeight() {
        return Math.max(SIZE, height);
    }
}
