package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.DetailMessages.BCM_GETNOTE;
import static dev.tappet.plugin.gui.form.DetailMessages.BCM_GETNOTELENGTH;
import static dev.tappet.plugin.gui.form.DetailMessages.BCM_GETSPLITINFO;
import static dev.tappet.plugin.gui.form.DetailMessages.BCM_SETNOTE;
import static dev.tappet.plugin.gui.form.DetailMessages.BCM_SETSHIELD;
import static dev.tappet.plugin.gui.form.DetailMessages.BCM_SETSPLITINFO;
import static dev.tappet.plugin.gui.form.DetailMessages.BCN_DROPDOWN;
import static dev.tappet.plugin.gui.form.DetailMessages.BCSIF_IMAGE;
import static dev.tappet.plugin.gui.form.DetailMessages.BCSIF_SIZE;
import static dev.tappet.plugin.gui.form.DetailMessages.BCSIF_STYLE;
import static dev.tappet.plugin.gui.form.DetailMessages.BCSS_ALIGNLEFT;
import static dev.tappet.plugin.gui.form.DetailMessages.BCSS_NOSPLIT;
import static dev.tappet.plugin.gui.form.DetailMessages.BCSS_STRETCH;
import static dev.tappet.plugin.gui.form.DetailMessages.BS_COMMANDLINK;
import static dev.tappet.plugin.gui.form.DetailMessages.BS_SPLITBUTTON;
import static dev.tappet.plugin.gui.form.Styles.BS_TYPEMASK;

import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.api.Caption;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.Theme;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.swing.ImageList;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Map;
import java.util.OptionalLong;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;

/** What command links and split buttons add to a push button, and the shield that any may show. */
final class ButtonExtras {
    private static final int SHIELD = 16, USUAL_ARROW = 13, ARROW_MARGIN = 4;

    // Places in a BUTTON_SPLITINFO, as eight numbers.
    private static final int IMAGES = 2, STYLE = 4, WIDTH = 5, HEIGHT = 6;

    private final Widget button;
    private final int[] split = {0, 0, 0, 0, BCSS_STRETCH, USUAL_ARROW, 0, 0};
    private String note = "";
    private boolean shielded;

    ButtonExtras(Widget button) {
        this.button = button;
    }

    /** Empty for any other message. */
    OptionalLong answer(int message, Object lParam) {
        long answer = 1;
        switch (message) {
            case BCM_GETNOTELENGTH -> answer = note.length();
            case BCM_GETNOTE -> answer = Math.min(1, Widget.copy(note, lParam));
            case BCM_SETNOTE -> {
                note = isLink() ? Values.toText(lParam) : "";
                answer = isLink() ? 1 : 0;
            }
            case BCM_SETSHIELD -> shielded = Values.toBoolean(lParam);
            case BCM_GETSPLITINFO -> answer = Widget.fill(lParam, split);
            case BCM_SETSPLITINFO -> {
                int[] given =
                        lParam instanceof int[] numbers ? Arrays.copyOf(numbers, split.length) : new int[split.length];
                Map.of(IMAGES, BCSIF_IMAGE, STYLE, BCSIF_STYLE, WIDTH, BCSIF_SIZE, HEIGHT, BCSIF_SIZE)
                        .forEach((place, flag) ->
                                split[place] = States.has(given[0], flag) ? given[place] : split[place]);
            }
            default -> {
                return OptionalLong.empty();
            }
        }
        button.outer().repaint();
        return OptionalLong.of(answer);
    }

    /** Returns whether a press is on the arrow, of which the script has then been told. */
    boolean dropsDown(MouseEvent event) {
        boolean onArrow = event.getID() == MouseEvent.MOUSE_PRESSED
                && SwingUtilities.isLeftMouseButton(event)
                && button.isEnabled()
                && isSplit()
                && (States.has(split[STYLE], BCSS_NOSPLIT) || arrow().contains(event.getPoint()));
        if (onArrow) {
            button.notice(
                    BCN_DROPDOWN,
                    0,
                    0,
                    button.outer().getWidth(),
                    button.outer().getHeight());
        }
        return onArrow;
    }

    /** Paints these parts, and returns the room that is left for the text. A command link has painted that too, and leaves none. */
    Rectangle paint(Graphics graphics, Rectangle room, int textWidth) {
        Graphics2D g = Ui.smooth(graphics);
        Rectangle left = new Rectangle(room);
        if (isSplit()) {
            paintArrow(g);
            left.width -= arrow().width;
            left.x += States.has(split[STYLE], BCSS_ALIGNLEFT) ? arrow().width : 0;
        }
        if (isLink()) {
            paintLink(g, room);
            left.setSize(0, 0);
        } else if (shielded) {
            int x = left.x + Math.max(0, (left.width - textWidth - SHIELD - 3) / 2);
            paintShield(g, x, (int) left.getCenterY() - SHIELD / 2);
            left = left.intersection(new Rectangle(x + SHIELD + 3, left.y, textWidth, left.height));
        }
        g.dispose();
        return left;
    }

    private void paintArrow(Graphics2D g) {
        Rectangle arrow = arrow();
        BufferedImage glyph = ImageList.at(button.window().toolkit().findImageList(split[IMAGES]), 0);
        if (glyph == null) {
            new Chevron(false).paintIcon(button.outer(), g, (int) arrow.getCenterX() - 4, (int) arrow.getCenterY() - 2);
        } else {
            g.drawImage(
                    glyph,
                    (int) arrow.getCenterX() - glyph.getWidth() / 2,
                    (int) arrow.getCenterY() - glyph.getHeight() / 2,
                    null);
        }
        if (!States.has(split[STYLE], BCSS_NOSPLIT)) {
            g.setColor(new Color(Theme.LINE));
            g.fillRect(arrow.x == 0 ? arrow.width : arrow.x, 4, 1, arrow.height - 8);
        }
    }

    private void paintLink(Graphics2D g, Rectangle room) {
        int x = room.x + 6;
        int y = room.y + 6;
        Font font = button.outer().getFont();
        g.setColor(new Color(button.isEnabled() ? Theme.ACCENT : Theme.GREYED));
        if (shielded) {
            paintShield((Graphics2D) g.create(), x, y + 2);
        } else {
            g.setStroke(new BasicStroke(1.5f));
            g.drawPolyline(
                    new int[] {x, x + 13, x + 8, x + 13, x + 8}, new int[] {y + 10, y + 10, y + 5, y + 10, y + 15}, 5);
        }
        int width = room.width - SHIELD - 14;
        g.setFont(font.deriveFont(font.getSize2D() * 4 / 3));
        new Caption(
                        Caption.withoutMarks(button.text()),
                        SwingConstants.LEFT,
                        SwingConstants.CENTER,
                        Caption.Overflow.ELLIPSIS)
                .paint(g, new Rectangle(x + SHIELD + 5, y, width, 20));
        g.setFont(font);
        new Caption(note, SwingConstants.LEFT, SwingConstants.TOP, Caption.Overflow.WRAP)
                .paint(g, new Rectangle(x + SHIELD + 5, y + 21, width, room.height - 27));
    }

    private static void paintShield(Graphics2D g, int x, int y) {
        g.setColor(new Color(Theme.ACCENT));
        g.fillPolygon(
                new int[] {x + 8, x + 15, x + 14, x + 8, x + 2, x + 1},
                new int[] {y, y + 3, y + 11, y + 16, y + 11, y + 3},
                6);
        g.setColor(new Color(0xFFC83D));
        g.fillPolygon(
                new int[] {x + 8, x + 15, x + 14, x + 2, x + 2, x + 8},
                new int[] {y, y + 3, y + 8, y + 8, y + 11, y + 16},
                6);
    }

    private Rectangle arrow() {
        int width = split[WIDTH] + ARROW_MARGIN;
        return new Rectangle(
                States.has(split[STYLE], BCSS_ALIGNLEFT) ? 0 : button.outer().getWidth() - width,
                0,
                width,
                button.outer().getHeight());
    }

    /** Each type is followed by that of its default button. */
    private boolean isSplit() {
        return (button.style() & BS_TYPEMASK & ~1) == BS_SPLITBUTTON;
    }

    private boolean isLink() {
        return (button.style() & BS_TYPEMASK & ~1) == BS_COMMANDLINK;
    }
}
