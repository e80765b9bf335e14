package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.ControlMessages.BTNS_AUTOSIZE;
import static dev.tappet.plugin.gui.form.ControlMessages.BTNS_DROPDOWN;
import static dev.tappet.plugin.gui.form.ControlMessages.BTNS_SEP;
import static dev.tappet.plugin.gui.form.ControlMessages.BTNS_WHOLEDROPDOWN;
import static dev.tappet.plugin.gui.form.ControlMessages.TBSTATE_CHECKED;
import static dev.tappet.plugin.gui.form.ControlMessages.TBSTATE_ENABLED;
import static dev.tappet.plugin.gui.form.ControlMessages.TBSTATE_HIDDEN;
import static dev.tappet.plugin.gui.form.ControlMessages.TBSTATE_INDETERMINATE;
import static dev.tappet.plugin.gui.form.ControlMessages.TBSTATE_MARKED;
import static dev.tappet.plugin.gui.form.ControlMessages.TBSTATE_PRESSED;
import static dev.tappet.plugin.gui.form.ControlMessages.TBSTATE_WRAP;
import static dev.tappet.plugin.gui.form.ControlMessages.TBSTYLE_FLAT;
import static dev.tappet.plugin.gui.form.ControlMessages.TBSTYLE_LIST;
import static dev.tappet.plugin.gui.form.ControlMessages.TBSTYLE_WRAPABLE;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_SETDISABLEDIMAGELIST;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_SETHOTIMAGELIST;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_SETIMAGELIST;
import static dev.tappet.plugin.gui.form.DetailMessages.CCS_VERT;
import static dev.tappet.plugin.gui.form.DetailMessages.DT_CENTER;
import static dev.tappet.plugin.gui.form.DetailMessages.DT_END_ELLIPSIS;
import static dev.tappet.plugin.gui.form.DetailMessages.DT_RIGHT;
import static dev.tappet.plugin.gui.form.DetailMessages.DT_SINGLELINE;
import static dev.tappet.plugin.gui.form.DetailMessages.DT_VCENTER;

import dev.tappet.plugin.gui.api.Caption;
import dev.tappet.plugin.gui.form.Element;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.Theme;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.swing.ImageList;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Image;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.swing.GrayFilter;
import javax.swing.JComponent;
import javax.swing.SwingConstants;
import org.jspecify.annotations.Nullable;

/** Lays out and draws the buttons of a toolbar. */
final class ToolStrip extends JComponent {
    private static final int GAP = 8, ARROW = 12;

    final transient List<Tool> tools = new ArrayList<>();
    final transient List<String> texts = new ArrayList<>();
    final transient List<BufferedImage> pictures = new ArrayList<>();
    /** By the messages that set them. */
    final transient Map<Integer, ImageList> imageLists = new HashMap<>();

    Dimension pictureSize = new Dimension(16, 16);
    Dimension leastSize = new Dimension();
    int textRows = 1;
    int indent;
    int hot = -1;
    boolean staysHot;
    final Dimension padding = new Dimension(7, 6);
    final Dimension spacing = new Dimension();

    /** The index of the button with the insertion mark, and 1 if that is after it. */
    int[] mark = {-1, 0};

    // As 0xBBGGRR. The light edge comes before the shaded one.
    int markColour;
    int[] edges = {Theme.LINE, Theme.LINE};

    int givenTextFlags = -1;
    private final transient Widget widget;

    ToolStrip(Widget widget) {
        this.widget = widget;
    }

    String textOf(Tool tool) {
        return tool.text != null
                ? tool.text
                : tool.textIndex >= 0 && tool.textIndex < texts.size() && !tool.has(BTNS_SEP)
                        ? texts.get(tool.textIndex)
                        : "";
    }

    /** The size that every button has, unless it asks for another. */
    Dimension buttonSize() {
        int text = tools.stream().mapToInt(this::textWidth).max().orElse(0);
        int line = text == 0 ? 0 : getFontMetrics(getFont()).getHeight();
        int height = isList() ? Math.max(pictureSize.height, line) : pictureSize.height + line;
        return new Dimension(
                Math.max(leastSize.width, widthFor(text)), Math.max(leastSize.height, height + padding.height));
    }

    /** Where each button is. A hidden one has no width. */
    List<Rectangle> places() {
        Dimension size = buttonSize();
        List<Rectangle> places = new ArrayList<>();
        Point next = new Point(indent, 0);
        boolean isWrapped = tools.stream().anyMatch(tool -> tool.is(TBSTATE_WRAP));
        for (Tool tool : tools) {
            int width = tool.is(TBSTATE_HIDDEN)
                    ? 0
                    : tool.width > 0
                            ? tool.width
                            : tool.has(BTNS_SEP)
                                    ? (tool.image > 0 ? tool.image : GAP)
                                    : (tool.has(BTNS_AUTOSIZE) ? widthFor(textWidth(tool)) : size.width)
                                            + (hasArrow(tool) ? ARROW : 0);
            if (States.has(widget.style(), TBSTYLE_WRAPABLE) && next.x > indent && next.x + width > getWidth()) {
                next.move(indent, next.y + size.height + spacing.height);
            }
            places.add(new Rectangle(next.x, next.y, width, size.height));
            boolean wraps = tool.is(TBSTATE_WRAP) || (States.has(widget.style(), CCS_VERT) && !isWrapped && width > 0);
            next.move(
                    wraps ? indent : next.x + width + (width > 0 ? spacing.width : 0),
                    next.y + (wraps ? size.height + spacing.height : 0));
        }
        return places;
    }

    Rectangle extent() {
        return places().stream().reduce(new Rectangle(0, 0, 0, buttonSize().height), Rectangle::union);
    }

    /** The index of the button at a point, or -1. */
    int indexAt(Point at) {
        List<Rectangle> places = places();
        return IntStream.range(0, places.size())
                .filter(i -> places.get(i).contains(at) && !tools.get(i).has(BTNS_SEP))
                .findFirst()
                .orElse(-1);
    }

    boolean isOnArrow(int index, int x) {
        Tool tool = tools.get(index);
        return tool.has(BTNS_WHOLEDROPDOWN)
                || (tool.has(BTNS_DROPDOWN) && x >= places().get(index).getMaxX() - ARROW);
    }

    /** Unless the script has given one, a text that is not shown is the button's tip. */
    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        int index = indexAt(event.getPoint());
        String tip = index < 0
                ? ""
                : tools.get(index).tip.isEmpty() && textRows == 0
                        ? Caption.withoutMarks(textOf(tools.get(index)))
                        : tools.get(index).tip;
        return tip.isEmpty() ? null : Ui.literal(tip);
    }

    @Override
    protected void paintComponent(Graphics g) {
        List<Rectangle> places = places();
        for (int i = 0; i < places.size(); i++) {
            Rectangle place = places.get(i);
            if (place.width > 0 && tools.get(i).has(BTNS_SEP)) {
                g.setColor(new Color(Theme.LINE));
                g.fillRect((int) place.getCenterX(), place.y + 2, 1, place.height - 4);
            } else if (place.width > 0) {
                paintButton(g, tools.get(i), place, i == hot);
            }
        }
        if (mark[0] >= 0 && mark[0] < places.size()) {
            Rectangle place = places.get(mark[0]);
            int x = place.x + mark[1] * place.width;
            g.setColor(new Color(Element.swapped(markColour)));
            g.fillRect(x - 1, place.y, 2, place.height);
            g.fillRect(x - 3, place.y, 6, 1);
            g.fillRect(x - 3, place.y + place.height - 1, 6, 1);
        }
    }

    private void paintButton(Graphics g, Tool tool, Rectangle place, boolean isHot) {
        boolean enabled = isEnabled() && tool.is(TBSTATE_ENABLED) && !tool.is(TBSTATE_INDETERMINATE);
        boolean down = tool.is(TBSTATE_CHECKED | TBSTATE_PRESSED | TBSTATE_MARKED);
        if (down || (isHot && enabled) || !States.has(widget.style(), TBSTYLE_FLAT)) {
            g.setColor(new Color(down ? 0xC5DCF3 : isHot ? 0xE0ECF9 : 0xFAFAFA));
            g.fillRoundRect(place.x, place.y, place.width - 1, place.height - 1, 4, 4);
            g.setColor(new Color(Element.swapped(edges[down ? 1 : 0])));
            g.drawRoundRect(place.x, place.y, place.width - 1, place.height - 1, 4, 4);
            g.setColor(new Color(Element.swapped(edges[down ? 0 : 1])));
            g.drawPolyline(
                    new int[] {place.x + 2, place.x + place.width - 1, place.x + place.width - 1},
                    new int[] {place.y + place.height - 1, place.y + place.height - 1, place.y + 2},
                    3);
        }
        int width = place.width - (hasArrow(tool) ? ARROW : 0);
        boolean withText = textWidth(tool) > 0;
        BufferedImage own = ImageList.at(
                imageLists.get(!enabled ? TB_SETDISABLEDIMAGELIST : isHot ? TB_SETHOTIMAGELIST : TB_SETIMAGELIST),
                tool.image);
        BufferedImage usual = tool.image >= 0 && tool.image < pictures.size()
                ? pictures.get(tool.image)
                : ImageList.at(imageLists.get(TB_SETIMAGELIST), tool.image);
        Image picture = own != null ? own : usual == null || enabled ? usual : GrayFilter.createDisabledImage(usual);
        g.drawImage(
                picture,
                place.x + (isList() ? padding.width : width - pictureSize.width) / 2,
                place.y + (withText && !isList() ? padding.height + 1 : place.height - pictureSize.height) / 2,
                pictureSize.width,
                pictureSize.height,
                this);
        g.setColor(enabled ? Color.BLACK : new Color(Theme.GREYED));
        if (withText) {
            int left = isList() ? pictureSize.width + padding.width - 1 : 0;
            int top = isList() ? 0 : pictureSize.height + 2;
            new Caption(
                            Caption.withoutMarks(textOf(tool)),
                            States.has(textFlags(), DT_CENTER)
                                    ? SwingConstants.CENTER
                                    : States.has(textFlags(), DT_RIGHT) ? SwingConstants.RIGHT : SwingConstants.LEFT,
                            SwingConstants.CENTER,
                            Caption.Overflow.ELLIPSIS)
                    .paint(g, new Rectangle(place.x + left, place.y + top, width - left, place.height - top));
        }
        if (hasArrow(tool)) {
            new Chevron(false).paintIcon(this, g, place.x + width, (int) place.getCenterY() - 2);
        }
    }

    /** The {@code DT_} flags. */
    int textFlags() {
        return givenTextFlags >= 0
                ? givenTextFlags
                : DT_END_ELLIPSIS | (isList() ? DT_VCENTER | DT_SINGLELINE : DT_CENTER);
    }

    private int textWidth(Tool tool) {
        return textRows == 0 ? 0 : getFontMetrics(getFont()).stringWidth(Caption.withoutMarks(textOf(tool)));
    }

    private int widthFor(int text) {
        return padding.width
                + (isList() && text > 0 ? pictureSize.width + text + 4 : Math.max(pictureSize.width, text + 4));
    }

    private boolean isList() {
        return States.has(widget.style(), TBSTYLE_LIST);
    }

    private static boolean hasArrow(Tool tool) {
        return tool.has(BTNS_DROPDOWN | BTNS_WHOLEDROPDOWN);
    }
}
