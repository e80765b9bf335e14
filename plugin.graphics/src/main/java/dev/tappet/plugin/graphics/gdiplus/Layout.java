package dev.tappet.plugin.graphics.gdiplus;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A text that has been broken into lines and placed in a rectangle, whose sides may be 0 for no limit. */
final class Layout {
    /** What GDI+ calls a string format. */
    static final class Format {
        int flags;
        int alignment;
        int lineAlignment;
        int trimming = 1;
        int hotkeys;
        /** Whether there is no room before and after a line. */
        boolean isTight;
        /** A start and a length for each. */
        int[] ranges = {};

        boolean has(int flag) {
            return (flags & flag) != 0;
        }
    }

    private record Line(String text, int start, Rectangle2D box) {}

    static final int NO_CLIP = 0x4000;

    private static final int RIGHT_TO_LEFT = 1,
            VERTICAL = 2,
            TRAILING_SPACES = 0x800,
            NO_WRAP = 0x1000,
            WHOLE_LINES = 0x2000;
    private static final int FIRST_ELLIPSIS = 3;
    /** A text must fit the size that was measured for it, after that has been rounded. */
    private static final double SLACK = 0.01;

    private final Typeface.Sized sized;
    private final Font font;
    private final Format format;
    private final double margin;
    /** From the lines, which always run across from (0, 0), to the script's coordinates. */
    private final AffineTransform place;

    private final List<Line> lines = new ArrayList<>();
    private int fitted;

    Layout(String written, Typeface.Sized sized, Rectangle2D box, @Nullable Format wanted) {
        this.sized = sized;
        font = sized.font();
        format = wanted == null ? new Format() : wanted;
        margin = format.isTight ? 0 : sized.em() / 6;
        boolean isVertical = format.has(VERTICAL);
        double width = Math.max(0, isVertical ? box.getHeight() : box.getWidth());
        double height = Math.max(0, isVertical ? box.getWidth() : box.getHeight());
        String text = format.hotkeys == 0 ? written : written.replaceAll("&(.)", "$1");
        breakUp(
                text,
                width == 0 ? Double.MAX_VALUE : width - 2 * margin + SLACK,
                height == 0
                        ? Integer.MAX_VALUE
                        : format.has(WHOLE_LINES)
                                ? Math.floor(height / sized.spacing() + SLACK)
                                : Math.max(1, Math.ceil(height / sized.spacing() - 0.25)));
        int alignment = format.has(RIGHT_TO_LEFT) && !isVertical ? 2 - format.alignment : format.alignment;
        double top = (height - lines.size() * sized.spacing()) * format.lineAlignment / 2;
        for (int i = 0; i < lines.size(); i++) {
            double length = widthOf(lines.get(i).text) + 2 * margin;
            double y = top + i * sized.spacing();
            lines.get(i)
                    .box
                    .setRect(
                            (width - length) * alignment / 2,
                            isVertical && !format.has(RIGHT_TO_LEFT) ? height - y - sized.spacing() : y,
                            length,
                            sized.spacing());
        }
        place = isVertical
                ? new AffineTransform(0, 1, -1, 0, box.getX() + height, box.getY())
                : AffineTransform.getTranslateInstance(box.getX(), box.getY());
    }

    int lineCount() {
        return lines.size();
    }

    /** How many characters found room. */
    int fitted() {
        return fitted;
    }

    Rectangle2D bounds() {
        return place.createTransformedShape(lines.stream()
                        .map(Line::box)
                        .reduce(Rectangle2D::createUnion)
                        .orElse(new Rectangle()))
                .getBounds2D();
    }

    void draw(Graphics2D graphics) {
        graphics.transform(place);
        graphics.setFont(font);
        lines.forEach(line -> graphics.drawString(
                shown(line.text), (float) (line.box.getX() + margin), (float) line.box.getY() + sized.ascent()));
    }

    void addTo(Outline path) {
        lines.stream()
                .filter(line -> !line.text.isEmpty())
                .forEach(line -> path.append(new TextLayout(shown(line.text), font, Typeface.EXACT)
                        .getOutline(AffineTransform.getTranslateInstance(
                                line.box.getX() + margin, line.box.getY() + sized.ascent()))
                        .getPathIterator(place)));
    }

    /** The cells of some characters. */
    Area areaOf(int start, int length) {
        Area area = new Area();
        for (Line line : lines) {
            double left =
                    widthOf(line.text.substring(0, Math.max(0, Math.min(line.text.length(), start - line.start))));
            double right = widthOf(
                    line.text.substring(0, Math.max(0, Math.min(line.text.length(), start + length - line.start))));
            area.add(new Area(
                    Flat.box(line.box.getX() + margin + left, line.box.getY(), right - left, line.box.getHeight())));
        }
        return area.createTransformedArea(place);
    }

    private void breakUp(String text, double room, double mostLines) {
        while (fitted < text.length() && lines.size() < mostLines) {
            int newLine = text.indexOf('\n', fitted);
            String rest = text.substring(fitted, newLine < 0 ? text.length() : newLine);
            boolean isLast = format.has(NO_WRAP) || lines.size() + 1 >= mostLines;
            int length = format.has(NO_WRAP) && format.trimming == 0
                    ? rest.length()
                    : fitting(rest, room, !isLast || format.trimming % 2 == 0);
            String line = rest.substring(0, length);
            if (isLast && length < rest.length() && format.trimming >= FIRST_ELLIPSIS) {
                line = rest.substring(0, fitting(rest, room - widthOf("…"), format.trimming % 2 == 0))
                                .stripTrailing() + "…";
            }
            lines.add(new Line(
                    format.has(TRAILING_SPACES) ? line : line.stripTrailing(), fitted, new Rectangle2D.Double()));
            fitted = Math.min(
                    text.length(),
                    fitted + (length == rest.length() || format.has(NO_WRAP) ? rest.length() + 1 : length));
        }
    }

    /** How much of a text goes on a line, which is at least one character. */
    private int fitting(String text, double room, boolean byWords) {
        int most = Math.min(1, text.length());
        for (int tooMany = text.length() + 1, tried = text.length(); most + 1 < tooMany; tried = (most + tooMany) / 2) {
            if (widthOf(text.substring(0, tried).stripTrailing()) <= room) {
                most = tried;
            } else {
                tooMany = tried;
            }
        }
        if (most == text.length() || !byWords) {
            return most;
        }
        BreakIterator breaks = BreakIterator.getLineInstance(Locale.ROOT);
        breaks.setText(text);
        int before = breaks.preceding(most + 1);
        return before > 0 ? before : most;
    }

    private double widthOf(String text) {
        return font.getStringBounds(shown(text), Typeface.EXACT).getWidth();
    }

    private static String shown(String text) {
        return text.replace("\t", "    ").replace("\r", "");
    }
}
