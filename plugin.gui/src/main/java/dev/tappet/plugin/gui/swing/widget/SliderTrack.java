package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.DetailMessages.TBTS_BOTTOM;
import static dev.tappet.plugin.gui.form.DetailMessages.TBTS_RIGHT;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.swing.JSlider;
import javax.swing.JToolTip;
import javax.swing.Popup;
import javax.swing.PopupFactory;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** A slider that also draws the selected range and the ticks that a script has placed, and shows its position in a tip. */
final class SliderTrack extends JSlider {
    private static final int USUAL_THUMB = 12, CHANNEL = 4, FOCUS_RING = 4;

    int selectionStart;
    int selectionEnd;
    int tipSide;
    private final transient Supplier<IntStream> givenTicks;
    private int thumb = USUAL_THUMB;
    private transient @Nullable Popup tip;

    SliderTrack(Supplier<IntStream> givenTicks) {
        super(0, 100, 0);
        this.givenTicks = givenTicks;
    }

    int thumb() {
        return thumb;
    }

    void setThumb(int size) {
        thumb = Math.max(CHANNEL, size);
        putClientProperty("FlatLaf.style", "thumbSize: " + thumb + "," + thumb);
    }

    /** The coordinate of a position. */
    int place(int value) {
        return margin()
                + (int) ((long) (value - getMinimum())
                        * (length() - 2 * margin())
                        / Math.max(1, getMaximum() - getMinimum()));
    }

    Rectangle thumbArea() {
        return part(place(getValue()) - thumb / 2, thumb, (breadth() - thumb) / 2, thumb);
    }

    /** As in Windows, it is told as if the slider lay across. */
    Rectangle channelArea() {
        return new Rectangle(margin(), (breadth() - CHANNEL) / 2, length() - 2 * margin(), CHANNEL);
    }

    /** Shows the position beside the thumb, or takes that away. */
    void showTip(boolean shown) {
        if (tip != null) {
            tip.hide();
        }
        tip = null;
        if (shown && isShowing()) {
            JToolTip text = createToolTip();
            text.setTipText(Integer.toString(getValue()));
            Dimension size = text.getPreferredSize();
            Rectangle at = thumbArea();
            boolean after = tipSide == TBTS_BOTTOM || tipSide == TBTS_RIGHT;
            Point corner = getOrientation() == VERTICAL
                    ? new Point(after ? getWidth() : -size.width, (int) at.getCenterY() - size.height / 2)
                    : new Point((int) at.getCenterX() - size.width / 2, after ? getHeight() : -size.height);
            SwingUtilities.convertPointToScreen(corner, this);
            tip = PopupFactory.getSharedInstance().getPopup(this, text, corner.x, corner.y);
            tip.show();
        }
    }

    @Override
    protected void paintComponent(Graphics g) {
        super.paintComponent(g);
        if (selectionEnd > selectionStart) {
            g.setColor(new Color(0x99C9EF));
            ((Graphics2D) g).fill(part(place(selectionStart), place(selectionEnd) - place(selectionStart), 2, 3));
        }
        g.setColor(Color.GRAY);
        givenTicks.get().forEach(tick -> ((Graphics2D) g).fill(part(place(tick), 1, breadth() - 4, 4)));
    }

    private int margin() {
        return thumb / 2 + FOCUS_RING;
    }

    private int length() {
        return getOrientation() == VERTICAL ? getHeight() : getWidth();
    }

    private int breadth() {
        return getOrientation() == VERTICAL ? getWidth() : getHeight();
    }

    private Rectangle part(int along, int length, int across, int thickness) {
        return getOrientation() == VERTICAL
                ? new Rectangle(across, along, thickness, length)
                : new Rectangle(along, across, length, thickness);
    }
}
