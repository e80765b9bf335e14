package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.DetailMessages.CLR_NONE;
import static dev.tappet.plugin.gui.form.DetailMessages.RBBS_BREAK;
import static dev.tappet.plugin.gui.form.DetailMessages.RBBS_FIXEDSIZE;
import static dev.tappet.plugin.gui.form.DetailMessages.RBBS_GRIPPERALWAYS;
import static dev.tappet.plugin.gui.form.DetailMessages.RBBS_HIDDEN;
import static dev.tappet.plugin.gui.form.DetailMessages.RBBS_NOGRIPPER;
import static dev.tappet.plugin.gui.form.DetailMessages.RBHT_CAPTION;
import static dev.tappet.plugin.gui.form.DetailMessages.RBHT_CLIENT;
import static dev.tappet.plugin.gui.form.DetailMessages.RBHT_GRABBER;
import static dev.tappet.plugin.gui.form.DetailMessages.RBHT_NOWHERE;
import static dev.tappet.plugin.gui.form.DetailMessages.RBS_BANDBORDERS;

import dev.tappet.api.gui.Size;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.plugin.gui.api.Caption;
import dev.tappet.plugin.gui.form.Element;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.Theme;
import dev.tappet.plugin.gui.swing.ImageList;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.SwingConstants;
import org.jspecify.annotations.Nullable;

/** Lays out and draws the bands of a rebar. Their controls stay the window's, and are laid over them. */
final class BandStrip extends JComponent {
    static final int LINE = 2;
    private static final int GAP = 4, LOWEST = 16;

    final transient List<Band> bands = new ArrayList<>();
    transient @Nullable ImageList images;

    // As 0xBBGGRR, or negative for the usual ones.
    int background = CLR_NONE;
    int textColour = CLR_NONE;

    /** The light colour comes before the shaded one. */
    int[] edges = {Bitmap.RGB, Theme.LINE};

    private final transient Widget widget;

    BandStrip(Widget widget) {
        this.widget = widget;
    }

    List<Band> shown() {
        return bands.stream().filter(band -> !band.has(RBBS_HIDDEN)).toList();
    }

    List<Band> rowOf(Band member) {
        return shown().stream().filter(band -> band.row == member.row).toList();
    }

    /** Gives each band its place, and returns the height of all. */
    int layOut(int width) {
        List<List<Band>> rows = new ArrayList<>();
        int used = 0;
        for (Band band : shown()) {
            band.header = band.fields.get("cxHeader") > 0
                    ? band.fields.getInt("cxHeader")
                    : textStart(band) + (band.title().isEmpty() ? 0 : textWidth(band) + GAP);
            if (rows.isEmpty() || band.has(RBBS_BREAK) || used + band.leastWidth() > width) {
                rows.add(new ArrayList<>());
                used = 0;
            }
            band.row = rows.size() - 1;
            rows.get(band.row).add(band);
            used += band.leastWidth() + line();
        }
        int top = 0;
        for (List<Band> row : rows) {
            top += layOut(row, top, width) + line();
        }
        return Math.max(0, top - line());
    }

    /** The {@code RBHT_} part at a point, and the index of the band or -1. */
    int[] hit(int x, int y) {
        for (Band band : shown()) {
            if (band.place.contains(x, y)) {
                int within = x - band.place.x;
                return new int[] {
                    hasGrip(band) && within < Band.GRIP
                            ? RBHT_GRABBER
                            : within < band.header ? RBHT_CAPTION : RBHT_CLIENT,
                    bands.indexOf(band)
                };
            }
        }
        return new int[] {RBHT_NOWHERE, -1};
    }

    /** A band's own colour, or else the bar's or the theme's, as 0xBBGGRR. */
    int colourOf(Band band, boolean ofText) {
        int own = band.fields.getInt(ofText ? "clrFore" : "clrBack");
        int bars = ofText ? textColour : background;
        return own >= 0 ? own : bars >= 0 ? bars : ofText ? 0 : Theme.FACE;
    }

    int line() {
        return States.has(widget.style(), RBS_BANDBORDERS) ? LINE : 0;
    }

    @Override
    protected void paintComponent(Graphics g) {
        g.setFont(getFont());
        for (Band band : shown()) {
            Rectangle place = band.place;
            fill(g, colourOf(band, false), place.x, place.y, place.width, place.height);
            for (int i = 0; i < LINE; i++) {
                fill(g, edges[i], place.x + 3 + i, place.y + 3, hasGrip(band) ? 1 : 0, place.height - 6);
                fill(g, edges[1 - i], place.x + place.width + i, place.y, line() / LINE, place.height);
                fill(g, edges[1 - i], place.x, place.y + place.height + i, place.width + LINE, line() / LINE);
            }
            Size size = ImageList.sizeOf(images);
            g.drawImage(
                    pictureOf(band),
                    place.x + textStart(band) - size.width() - GAP,
                    (int) place.getCenterY() - size.height() / 2,
                    size.width(),
                    size.height(),
                    null);
            g.setColor(new Color(Element.swapped(colourOf(band, true))));
            new Caption(band.title(), SwingConstants.LEFT, SwingConstants.CENTER, Caption.Overflow.ELLIPSIS)
                    .paint(
                            g,
                            new Rectangle(
                                    place.x + textStart(band), place.y, band.header - textStart(band), place.height));
        }
    }

    /** Each band gets the width that it asks for while there is room, and the last the rest. Returns the height. */
    private int layOut(List<Band> row, int top, int width) {
        int height = Math.max(LOWEST, row.stream().mapToInt(Band::height).max().orElse(0));
        int spare = width
                - row.stream().mapToInt(band -> band.leastWidth() + line()).sum()
                + line();
        int left = 0;
        for (Band band : row) {
            int extra = Math.max(
                    0,
                    band == row.get(row.size() - 1) && !band.has(RBBS_FIXEDSIZE)
                            ? spare
                            : Math.min(spare, band.wantedWidth() - band.leastWidth()));
            band.place.setBounds(left, top, band.leastWidth() + extra, height);
            spare -= extra;
            left += band.place.width + line();
        }
        return height;
    }

    private boolean hasGrip(Band band) {
        return band.has(RBBS_GRIPPERALWAYS) || (!band.has(RBBS_NOGRIPPER | RBBS_FIXEDSIZE) && shown().size() > 1);
    }

    private int textStart(Band band) {
        return (hasGrip(band) ? Band.GRIP : GAP)
                + (pictureOf(band) == null ? 0 : ImageList.sizeOf(images).width() + GAP);
    }

    private int textWidth(Band band) {
        return getFontMetrics(getFont()).stringWidth(band.title()) + 2;
    }

    private @Nullable BufferedImage pictureOf(Band band) {
        return ImageList.at(images, band.fields.getInt("iImage"));
    }

    private static void fill(Graphics g, int colour, int x, int y, int width, int height) {
        g.setColor(new Color(Element.swapped(colour)));
        g.fillRect(x, y, width, height);
    }
}
