package dev.tappet.plugin.gui.widget;

import dev.tappet.plugin.gui.form.Docking;
import dev.tappet.plugin.gui.form.PositionedWidget;
import dev.tappet.plugin.gui.look.Pictures;
import dev.tappet.plugin.gui.look.Ui;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** A picture or an icon, stretched to the control. */
public final class PictureWidget extends StaticWidget {
    private static final int ICON_SIZE = 32;
    private static final int CENTRED = 0x200;
    private static final int KEEPS_SIZE = 0x40;

    private final boolean isIcon;
    private final JComponent view = new View();
    private @Nullable BufferedImage picture;
    private @Nullable BufferedImage fitted;

    public PictureWidget(PositionedWidget.Spec spec, @Nullable BufferedImage picture, boolean isIcon) {
        super(spec);
        this.picture = picture;
        this.isIcon = isIcon;
        listen(view);
    }

    @Override
    public JComponent outer() {
        return view;
    }

    @Override
    public @Nullable Dimension naturalSize() {
        return isIcon ? new Dimension(ICON_SIZE, ICON_SIZE) : null;
    }

    @Override
    protected Dimension defaultSize() {
        return new Dimension(150, 150);
    }

    @Override
    protected int defaultDocking() {
        return Docking.SIZE;
    }

    @Override
    protected void applyStyle() {
        view.setBorder(has(BORDER) ? BorderFactory.createLineBorder(Color.GRAY) : null);
        takeOwnSize();
    }

    @Override
    public int iconSize(boolean large) {
        return Math.max(16, Ui.toDesktop(place().width));
    }

    @Override
    public @Nullable BufferedImage picture() {
        return picture;
    }

    @Override
    public boolean setPicture(@Nullable BufferedImage newPicture) {
        picture = newPicture;
        fitted = null;
        takeOwnSize();
        view.repaint();
        return true;
    }

    /** As in Windows, the control takes the size of a bitmap. */
    @Override
    public boolean showBitmap(@Nullable BufferedImage bitmap) {
        if (bitmap != null && !isIcon && !has(CENTRED) && !has(KEEPS_SIZE)) {
            setPlace(new Rectangle(place().x, place().y, 0, 0));
        }
        return setPicture(bitmap);
    }

    private void takeOwnSize() {
        if (picture != null && place().width == 0 && place().height == 0) {
            setPlace(new Rectangle(place().x, place().y, picture.getWidth(), picture.getHeight()));
        }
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
            if (has(CENTRED)) {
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
