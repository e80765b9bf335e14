package dev.tappet.plugin.flatbutton;

import dev.tappet.api.value.ScriptArray;
import dev.tappet.plugin.gui.api.ButtonStyle;
import dev.tappet.plugin.gui.api.Caption;
import dev.tappet.plugin.gui.api.CustomControl;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Image;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.image.BufferedImage;
import java.util.function.UnaryOperator;
import javax.swing.ButtonModel;
import javax.swing.GrayFilter;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** A button of plain colours. Swing's own gives it the mouse, the space bar and the access key. */
final class FlatButton implements CustomControl {

    private static final int TOOL_BUTTON = 0x1000;

    private static final int MARGIN = 4;
    private static final int GAP = 3;

    private final JButton button = new Face();
    private final ButtonStyle style;
    private Palette palette;
    private String caption = "";
    private boolean focused;
    private @Nullable BufferedImage picture;

    FlatButton(String caption, int style, Palette palette, Runnable onClick) {
        this.style = new ButtonStyle(Math.max(0, style));
        this.palette = palette;
        button.setRolloverEnabled(true);
        button.setBorder(null);
        button.addActionListener(event -> onClick.run());
        // Within another toolkit's window it is told of the focus, but Swing does not count it as having that.
        button.addFocusListener(new FocusListener() {
            @Override
            public void focusGained(FocusEvent event) {
                focused = true;
            }

            @Override
            public void focusLost(FocusEvent event) {
                focused = false;
            }
        });
        setCaption(caption);
    }

    void recolour(UnaryOperator<Palette> change) {
        palette = change.apply(palette);
        button.repaint();
    }

    /** Its x, y, width and height, with the place on the desktop. */
    ScriptArray place() {
        Window window = SwingUtilities.getWindowAncestor(button);
        Point corner = SwingUtilities.convertPoint(button, window.getLocation(), window);
        double scale = window.getGraphicsConfiguration().getDefaultTransform().getScaleX();
        return ScriptArray.of(
                (int) (corner.x * scale), (int) (corner.y * scale), button.getWidth(), button.getHeight());
    }

    @Override
    public JComponent component() {
        return button;
    }

    @Override
    public String className() {
        return "Button";
    }

    @Override
    public String caption() {
        return caption;
    }

    @Override
    public void setCaption(String newCaption) {
        caption = newCaption;
        Caption.label(button, caption);
    }

    @Override
    public boolean setPicture(@Nullable BufferedImage newPicture) {
        picture = newPicture;
        button.repaint();
        return true;
    }

    @Override
    public boolean press() {
        button.doClick(0);
        return true;
    }

    private Palette.Look look() {
        ButtonModel model = button.getModel();
        if (!button.isEnabled()) {
            return Palette.Look.NORMAL;
        } else if (model.isPressed() && model.isArmed()) {
            return Palette.Look.PRESSED;
        }
        return model.isRollover() ? Palette.Look.HOVER : focused ? Palette.Look.FOCUS : Palette.Look.NORMAL;
    }

    private Caption text() {
        return new Caption(
                Caption.withoutMarks(caption),
                style.across(SwingConstants.CENTER),
                SwingConstants.CENTER,
                style.isMultiline() ? Caption.Overflow.WRAP : Caption.Overflow.ELLIPSIS);
    }

    /** The picture and the text are placed as one block: side by side, or for a tool button one above the other. */
    private void paintContent(Graphics g, Rectangle area) {
        int gap = picture == null || caption.isEmpty() ? 0 : GAP;
        Dimension icon = picture == null ? new Dimension() : new Dimension(picture.getWidth(), picture.getHeight());
        boolean stacked = (style.flags() & TOOL_BUTTON) != 0;
        int beside = stacked ? 0 : icon.width + gap;
        int above = stacked ? icon.height + gap : 0;
        Dimension words = text().size(button, area.width - beside);
        if (!style.isMultiline()) {
            // Text that is too long is narrowed before it is cut, so it is given all the room there is.
            words.width = Math.min(area.width - beside, text().size(button, Short.MAX_VALUE).width);
        } else if (words.height > area.height - above) {
            words = new Dimension(area.width - beside, area.height - above);
        }
        int width = Math.max(icon.width, beside + words.width);
        int height = Math.max(icon.height, above + words.height);
        int left = area.x + Caption.offset(style.across(SwingConstants.CENTER), area.width - width);
        int top = area.y + Caption.offset(style.down(), area.height - height);
        if (picture != null) {
            Image shown = button.isEnabled() ? picture : GrayFilter.createDisabledImage(picture);
            g.drawImage(
                    shown,
                    left + (stacked ? (width - icon.width) / 2 : 0),
                    top + (stacked ? 0 : (height - icon.height) / 2),
                    button);
        }
        text().paint(g, new Rectangle(left + beside, top + above, width - beside, height - above));
    }

    private final class Face extends JButton {
        @Override
        public Dimension getPreferredSize() {
            Dimension size = text().size(this, Short.MAX_VALUE);
            return new Dimension(size.width + 4 * MARGIN, size.height + 3 * MARGIN);
        }

        @Override
        protected void paintComponent(Graphics g) {
            Palette.Look look = look();
            g.setColor(new Color(palette.border(look)));
            g.fillRect(0, 0, getWidth(), getHeight());
            g.setColor(new Color(palette.background(look)));
            g.fillRect(1, 1, getWidth() - 2, getHeight() - 2);
            g.setColor(new Color(isEnabled() ? palette.text(look) : palette.disabledText()));
            paintContent(g, new Rectangle(MARGIN, MARGIN, getWidth() - 2 * MARGIN, getHeight() - 2 * MARGIN));
        }
    }
}
