package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.Styles.SS_CENTERIMAGE;
import static dev.tappet.plugin.gui.form.Styles.SS_ICON;
import static dev.tappet.plugin.gui.form.Styles.SS_TYPEMASK;
import static dev.tappet.plugin.gui.form.Styles.WS_BORDER;

import dev.tappet.api.desktop.Area;
import dev.tappet.plugin.gui.look.Pictures;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.image.BufferedImage;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** A picture or an icon, stretched to the control. */
public final class PictureWidget extends StaticWidget {
    private static final int KEEPS_SIZE = 0x40;

    private final boolean isIcon;
    private final JComponent view = new View();
    private @Nullable BufferedImage picture;
    private @Nullable BufferedImage fitted;

    public PictureWidget(Widget.Spec spec) {
        super(spec);
        isIcon = (style() & SS_TYPEMASK) == SS_ICON;
        listen(view);
    }

    @Override
    public JComponent outer() {
        return view;
    }

    @Override
    protected void applyStyle() {
        view.setBorder(has(WS_BORDER) ? BorderFactory.createLineBorder(Color.GRAY) : null);
    }

    @Override
    public @Nullable BufferedImage picture() {
        return picture;
    }

    @Override
    public boolean showPicture(@Nullable BufferedImage newPicture) {
        picture = newPicture;
        fitted = null;
        view.repaint();
        return true;
    }

    /** As in Windows, the control takes the size of a bitmap. */
    @Override
    public boolean showBitmap(@Nullable BufferedImage bitmap) {
        if (bitmap != null && !isIcon && !has(SS_CENTERIMAGE) && !has(KEEPS_SIZE)) {
            setPlace(new Area(place().x(), place().y(), bitmap.getWidth(), bitmap.getHeight()));
        }
        return showPicture(bitmap);
    }

    private final class View extends JComponent {
        @Override
        public boolean contains(int x, int y) {
            return takesMouseAt(x, y);
        }

        @Override
        protected void paintComponent(Graphics g) {
            if (picture == null) {
                return;
            }
            if (has(SS_CENTERIMAGE)) {
                g.drawImage(
                        picture, (getWidth() - picture.getWidth()) / 2, (getHeight() - picture.getHeight()) / 2, null);
                return;
            }
            int width = Ui.toDesktop(getWidth());
            int height = Ui.toDesktop(getHeight());
            if (fitted == null || fitted.getWidth() != width || fitted.getHeight() != height) {
                fitted = Pictures.scaled(picture, width, height);
            }
            g.drawImage(fitted, 0, 0, getWidth(), getHeight(), null);
        }
    }
}
