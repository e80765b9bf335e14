package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.ControlMessages.CLR_DEFAULT;
import static dev.tappet.plugin.gui.form.ControlMessages.SB_GETBORDERS;
import static dev.tappet.plugin.gui.form.ControlMessages.SB_GETICON;
import static dev.tappet.plugin.gui.form.ControlMessages.SB_GETRECT;
import static dev.tappet.plugin.gui.form.ControlMessages.SB_GETTIPTEXTW;
import static dev.tappet.plugin.gui.form.ControlMessages.SB_ISSIMPLE;
import static dev.tappet.plugin.gui.form.ControlMessages.SB_SETBKCOLOR;
import static dev.tappet.plugin.gui.form.ControlMessages.SB_SETICON;
import static dev.tappet.plugin.gui.form.ControlMessages.SB_SETMINHEIGHT;
import static dev.tappet.plugin.gui.form.ControlMessages.SB_SETTIPTEXTW;
import static dev.tappet.plugin.gui.form.ControlMessages.SB_SIMPLE;
import static dev.tappet.plugin.gui.form.Messages.SB_GETPARTS;
import static dev.tappet.plugin.gui.form.Messages.SB_GETTEXTLENGTHW;
import static dev.tappet.plugin.gui.form.Messages.SB_GETTEXTW;
import static dev.tappet.plugin.gui.form.Messages.SB_SETPARTS;
import static dev.tappet.plugin.gui.form.Messages.SB_SETTEXTW;
import static dev.tappet.plugin.gui.form.Messages.WM_SIZE;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Item;
import dev.tappet.api.gui.Message;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.api.Caption;
import dev.tappet.plugin.gui.form.Element;
import dev.tappet.plugin.gui.look.Theme;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.swing.HeldPicture;
import dev.tappet.plugin.gui.swing.ImageList;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.SwingConstants;
import org.jspecify.annotations.Nullable;

/** A row of texts along the bottom of a window. */
public final class StatusBarWidget extends Widget {
    private static final int HEIGHT = 22;
    private static final int INDENT = 5;
    private static final int GAP = 2;
    private static final int SIMPLE = 0xFF;

    private final JComponent view = new View();
    private final Map<Integer, String> texts = new HashMap<>();
    private final Map<Integer, Integer> flags = new HashMap<>();
    private final Map<Integer, String> tips = new HashMap<>();
    private final Map<Integer, HeldPicture> icons = new HashMap<>();
    private List<Integer> edges = List.of(-1);
    private int height = HEIGHT;
    private int background = CLR_DEFAULT;
    private boolean simple;

    public StatusBarWidget(Widget.Spec spec) {
        super(spec);
        view.setFocusable(false);
        view.addMouseListener(
                Ui.onPress(event -> notice(clickCode(event), partAt(event.getX()), 0, 0L, event.getX(), event.getY())));
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        int part = Values.toInt(wParam) & 0xFF;
        switch (message) {
            case SB_GETPARTS -> {
                fill(lParam, edges.stream().mapToInt(Integer::intValue).toArray());
                return parts();
            }
            case SB_GETTEXTW, SB_GETTEXTLENGTHW -> {
                int shown = simple ? SIMPLE : part;
                return Message.words(copy(part(shown), lParam), flags.getOrDefault(shown, 0));
            }
            case SB_SETTEXTW -> {
                flags.put(part, Values.toInt(wParam) & 0xFF00);
                setPart(part, Values.toText(lParam));
            }
            case SB_GETTIPTEXTW -> {
                return copy(tips.getOrDefault(part, ""), lParam);
            }
            case SB_SETTIPTEXTW -> {
                tips.put(part, Values.toText(lParam));
                view.setToolTipText("");
            }
            case SB_GETICON -> {
                return icons.getOrDefault(part, new HeldPicture(0, null)).handle();
            }
            case SB_SETICON -> {
                icons.compute(part, (key, old) -> lParam instanceof HeldPicture icon ? icon : null);
                view.repaint();
            }
            case SB_ISSIMPLE -> {
                return simple ? 1 : 0;
            }
            case SB_SIMPLE -> {
                simple = part != 0;
                view.repaint();
            }
            case SB_GETBORDERS -> fill(lParam, 0, GAP, GAP);
            case SB_GETRECT -> {
                return copy(part < parts() ? area(part) : null, lParam);
            }
            case SB_SETMINHEIGHT -> height = Math.max(HEIGHT, Values.toInt(wParam) + GAP);
            case SB_SETBKCOLOR -> {
                int before = background;
                background = Values.toInt(lParam);
                view.repaint();
                return before;
            }
            case SB_SETPARTS -> {
                // Each is the right edge of a part, and -1 is the window's.
                edges = lParam instanceof int[] given
                        ? Arrays.stream(given).boxed().toList()
                        : edges;
                view.repaint();
            }
            case WM_SIZE -> {
                Area window = form.windowFrame().geometry().client();
                setPlace(new Area(0, window.height() - height, window.width(), height));
            }
            default -> {
                return super.send(message, wParam, lParam);
            }
        }
        return 1;
    }

    private Rectangle area(int index) {
        int left = simple || index == 0 ? 0 : edges.get(index - 1) + GAP;
        return new Rectangle(
                left,
                GAP,
                (simple || edges.get(index) < 0 ? view.getWidth() : edges.get(index)) - left,
                view.getHeight() - GAP);
    }

    private int partAt(int x) {
        return IntStream.range(0, parts())
                .filter(index -> x <= area(index).getMaxX())
                .findFirst()
                .orElse(-1);
    }

    private int parts() {
        return edges.size();
    }

    private String part(int index) {
        return texts.getOrDefault(index, "");
    }

    private void setPart(int index, String text) {
        texts.put(index, text);
        view.repaint();
    }

    @Override
    public JComponent outer() {
        return view;
    }

    @Override
    public String text() {
        return part(0);
    }

    @Override
    public void setText(String text) {
        setPart(0, text);
    }

    @Override
    public List<Item> items() {
        return IntStream.range(0, parts())
                .<Item>mapToObj(index -> column -> part(index))
                .toList();
    }

    private final class View extends JComponent {
        @Override
        public @Nullable String getToolTipText(MouseEvent event) {
            String tip = tips.get(partAt(event.getX()));
            return tip == null || tip.isEmpty() ? null : Ui.literal(tip);
        }

        @Override
        protected void paintComponent(Graphics g) {
            g.setColor(new Color(background < 0 ? Theme.FACE : Element.swapped(background)));
            g.fillRect(0, 0, getWidth(), getHeight());
            int left = 0;
            for (int i = 0; i < (simple ? 1 : parts()); i++) {
                int right = simple || edges.get(i) < 0 || i == parts() - 1 ? getWidth() : edges.get(i);
                g.setColor(new Color(Theme.LINE));
                g.drawLine(left, 0, right, 0);
                g.drawLine(right, 4, right, getHeight() - 4);
                g.setColor(Color.BLACK);
                HeldPicture icon = icons.get(simple ? SIMPLE : i);
                if (icon != null && icon.image() != null) {
                    g.drawImage(
                            icon.image(),
                            left + INDENT,
                            (getHeight() - ImageList.USUAL_SIZE) / 2,
                            ImageList.USUAL_SIZE,
                            ImageList.USUAL_SIZE,
                            null);
                    left += ImageList.USUAL_SIZE + GAP;
                }
                // One tab centres a text, and two put it on the right.
                String text = part(simple ? SIMPLE : i);
                int across = text.startsWith("\t\t")
                        ? SwingConstants.RIGHT
                        : text.startsWith("\t") ? SwingConstants.CENTER : SwingConstants.LEFT;
                new Caption(text.replace("\t", ""), across, SwingConstants.CENTER, Caption.Overflow.ELLIPSIS)
                        .paint(g, new Rectangle(left + INDENT, 1, right - left - 2 * INDENT, getHeight() - 1));
                left = right;
            }
        }
    }
}
