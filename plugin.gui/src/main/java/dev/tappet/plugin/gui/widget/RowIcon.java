package dev.tappet.plugin.gui.widget;

import dev.tappet.plugin.gui.look.Ui;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import javax.swing.Icon;
import javax.swing.JCheckBox;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** What goes before the text of a row or a node: a check box, a small picture, or both. */
record RowIcon(@Nullable JCheckBox box, @Nullable BufferedImage picture) implements Icon {
    static final int SIZE = 16;

    @Override
    public void paintIcon(Component component, Graphics graphics, int x, int y) {
        if (box != null) {
            UIManager.getIcon("CheckBox.icon").paintIcon(box, graphics, x, y + 1);
        }
        if (picture != null) {
            Graphics2D g = Ui.smooth(graphics);
            g.drawImage(picture, x + (box == null ? 0 : SIZE), y, SIZE, SIZE, null);
            g.dispose();
        }
    }

    @Override
    public int getIconWidth() {
        return (box == null ? 0 : SIZE) + (picture == null ? 0 : SIZE);
    }

    @Override
    public int getIconHeight() {
        return SIZE;
    }
}
