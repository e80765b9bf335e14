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

import dev.tappet.plugin.gui.api.Caption;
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
    private static final int PADDING = 7, GAP = 8, ARROW = 12;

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
                Math.max(leastSize.width, widthFor(text)), Math.max(leastSize.height, height + PADDING - 1));
    }

    /** Where each button is. A hidden one has no width. */
    List<Rectangle> places() {
        Dimension size = buttonSize();
        List<Rectangle> places = new ArrayList<>();
        Point next = new Point(indent, 0);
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
                next.move(indent, next.y + size.height);
            }
            places.add(new Rectangle(next.x, next.y, width, size.height));
            next.move(
                    tool.is(TBSTATE_WRAP) ? indent : next.x + width,
                    next.y + (tool.is(TBSTATE_WRAP) ? size.height : 0));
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

    /** A text that is not shown is the button's tip. */
    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        int index = indexAt(event.getPoint());
        return index < 0 || textRows > 0 || textOf(tools.get(index)).isEmpty()
                ? null
                : Ui.literal(Caption.withoutMarks(textOf(tools.get(index))));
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
    }

    private void paintButton(Graphics g, Tool tool, Rectangle place, boolean isHot) {
        boolean enabled = isEnabled() && tool.is(TBSTATE_ENABLED) && !tool.is(TBSTATE_INDETERMINATE);
        boolean down = tool.is(TBSTATE_CHECKED | TBSTATE_PRESSED | TBSTATE_MARKED);
        if (down || (isHot && enabled) || !States.has(widget.style(), TBSTYLE_FLAT)) {
            g.setColor(new Color(down ? 0xC5DCF3 : isHot ? 0xE0ECF9 : 0xFAFAFA));
            g.fillRoundRect(place.x, place.y, place.width - 1, place.height - 1, 4, 4);
            g.setColor(new Color(Theme.LINE));
            g.drawRoundRect(place.x, place.y, place.width - 1, place.height - 1, 4, 4);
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
                place.x + (isList() ? PADDING : width - pictureSize.width) / 2,
                place.y + (withText && !isList() ? PADDING : place.height - pictureSize.height) / 2,
                pictureSize.width,
                pictureSize.height,
                this);
        g.setColor(enabled ? Color.BLACK : new Color(Theme.GREYED));
        if (withText) {
            int left = isList() ? pictureSize.width + PADDING - 1 : 0;
            int top = isList() ? 0 : pictureSize.height + 2;
            new Caption(
                            Caption.withoutMarks(textOf(tool)),
                            isList() ? SwingConstants.LEFT : SwingConstants.CENTER,
                            SwingConstants.CENTER,
                            Caption.Overflow.ELLIPSIS)
                    .paint(g, new Rectangle(place.x + left, place.y + top, width - left, place.height - top));
        }
        if (hasArrow(tool)) {
            new Chevron(false).paintIcon(this, g, place.x + width, (int) place.getCenterY() - 2);
        }
    }

    private int textWidth(Tool tool) {
        return textRows == 0 ? 0 : getFontMetrics(getFont()).stringWidth(Caption.withoutMarks(textOf(tool)));
    }

    private int widthFor(int text) {
        return PADDING + (isList() && text > 0 ? pictureSize.width + text + 4 : Math.max(pictureSize.width, text + 4));
    }

    private boolean isList() {
        return States.has(widget.style(), TBSTYLE_LIST);
    }

    private static boolean hasArrow(Tool tool) {
        return tool.has(BTNS_DROPDOWN | BTNS_WHOLEDROPDOWN);
    }
}
