package dev.tappet.plugin.gui.api;

import java.awt.Dimension;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.event.KeyEvent;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.SwingConstants;

/**
 * Text as a Windows control draws it: never as HTML, with {@code &} marking an access key. Scripts size their controls
 * for fonts that few systems have, so text that is a little too wide is narrowed before it is wrapped or cut.
 *
 * @param across {@link SwingConstants#LEFT}, {@code CENTER} or {@code RIGHT}
 * @param down {@link SwingConstants#TOP}, {@code CENTER} or {@code BOTTOM}
 */
public record Caption(String text, int across, int down, Overflow overflow) {
    /** What happens to a line that is too long. */
    public enum Overflow {
        WRAP,
        CLIP,
        ELLIPSIS
    }

    private static final double[] NARROWING = {1, 0.95, 0.9, 0.85, 0.8};
    private static final String DOTS = "\u2026";
    private static final int TAB_STOP = 8;

    /** What is shown of a text with access keys: {@code &&} is one {@code &}, and a single one is hidden. */
    public static String withoutMarks(String text) {
        return text.indexOf('&') < 0 ? text : text.replaceAll("&(.?)", "$1");
    }

    /** The key code of a text's access key, or 0. */
    public static int accessKey(String text) {
        String singles = text.replace("&&", "");
        int mark = singles.indexOf('&');
        return mark < 0 || mark + 1 == singles.length()
                ? 0
                : KeyEvent.getExtendedKeyCodeForChar(singles.charAt(mark + 1));
    }

    /** Gives a button that draws its own text the access key and the accessible name of that text. */
    public static void label(AbstractButton button, String text) {
        button.setMnemonic(accessKey(text));
        button.getAccessibleContext().setAccessibleName(withoutMarks(text));
        button.repaint();
    }

    /** Where something with this alignment starts, within the room to spare. */
    public static int offset(int alignment, int spare) {
        return switch (alignment) {
            case SwingConstants.RIGHT, SwingConstants.BOTTOM -> spare;
            case SwingConstants.CENTER -> spare / 2;
            default -> 0;
        };
    }

    /** The room that it takes if no line is to be longer than {@code width}. */
    public Dimension size(JComponent component, int width) {
        FontMetrics metrics = component.getFontMetrics(component.getFont());
        List<String> lines = lines(metrics, width);
        return new Dimension(widest(lines, metrics), lines.size() * lineHeight(component.getFont()));
    }

    /** Draws it in the font and colour of {@code graphics}. */
    public void paint(Graphics graphics, Rectangle area) {
        Graphics2D g = (Graphics2D) graphics.create();
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        Font font = g.getFont();
        int lineHeight = lineHeight(font);
        g.setFont(fitting(g, area, lineHeight));
        FontMetrics metrics = g.getFontMetrics();
        List<String> lines = lines(metrics, area.width);
        int top = area.y + offset(down, area.height - lines.size() * lineHeight);
        int baseline = (lines.size() > 1 ? Math.max(top, area.y) : top) + Math.round(font.getSize2D() * 0.96f);
        for (String line : lines) {
            int spare = Math.max(0, area.width - metrics.stringWidth(line));
            g.drawString(line, area.x + offset(across, spare), baseline);
            baseline += lineHeight;
        }
        g.dispose();
    }

    private Font fitting(Graphics2D g, Rectangle area, int lineHeight) {
        Font font = g.getFont();
        Font last = font;
        int room = Math.max(paragraphs().size(), (area.height + 2) / lineHeight);
        for (double factor : NARROWING) {
            last = factor == 1 ? font : font.deriveFont(AffineTransform.getScaleInstance(factor, 1));
            FontMetrics metrics = g.getFontMetrics(last);
            List<String> lines = overflow == Overflow.WRAP ? lines(metrics, area.width) : paragraphs();
            if (lines.size() <= room && widest(lines, metrics) <= area.width) {
                return last;
            }
        }
        return overflow == Overflow.ELLIPSIS ? font : last;
    }

    private List<String> paragraphs() {
        return text.lines().map(Caption::withoutTabs).toList();
    }

    private List<String> lines(FontMetrics metrics, int width) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : paragraphs()) {
            String rest = paragraph;
            while (overflow == Overflow.WRAP) {
                int fits = Math.max(1, fittingLength(rest, metrics, width));
                if (fits >= rest.length()) {
                    break;
                }
                int space = rest.lastIndexOf(' ', fits);
                int end = space > 0 ? space : rest.offsetByCodePoints(fits - 1, 1);
                lines.add(rest.substring(0, end).stripTrailing());
                rest = rest.substring(end).stripLeading();
            }
            if (overflow == Overflow.ELLIPSIS && metrics.stringWidth(rest) > width) {
                rest = rest.substring(0, fittingLength(rest, metrics, width - metrics.stringWidth(DOTS))) + DOTS;
            }
            if (!rest.isEmpty() || paragraph.isEmpty()) {
                lines.add(rest);
            }
        }
        return lines;
    }

    private static int fittingLength(String line, FontMetrics metrics, int width) {
        int low = 0;
        // No glyph that takes room is narrower than a pixel.
        int high = Math.min(line.length(), Math.max(0, width));
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (metrics.stringWidth(line.substring(0, middle)) <= width) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** A space is half as wide as the average character, by which Windows sets its tab stops. */
    private static String withoutTabs(String line) {
        StringBuilder spaced = new StringBuilder();
        int column = 0;
        for (int i = 0; i < line.length(); i++) {
            char next = line.charAt(i);
            int step = next == '\t' ? TAB_STOP - column % TAB_STOP : 1;
            spaced.append(next == '\t' ? " ".repeat(2 * step) : next);
            column += step;
        }
        return spaced.toString();
    }

    private static int widest(List<String> lines, FontMetrics metrics) {
        return lines.stream()
                .mapToInt(line -> metrics.stringWidth(line.stripTrailing()))
                .max()
                .orElse(0);
    }

    private static int lineHeight(Font font) {
        return Math.max(1, Math.round(font.getSize2D() * 1.2f));
    }
}
