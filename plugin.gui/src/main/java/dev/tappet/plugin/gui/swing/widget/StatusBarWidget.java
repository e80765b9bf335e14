package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.Messages.SB_GETPARTS;
import static dev.tappet.plugin.gui.form.Messages.SB_GETTEXTLENGTHW;
import static dev.tappet.plugin.gui.form.Messages.SB_GETTEXTW;
import static dev.tappet.plugin.gui.form.Messages.SB_SETPARTS;
import static dev.tappet.plugin.gui.form.Messages.SB_SETTEXTW;
import static dev.tappet.plugin.gui.form.Messages.WM_SIZE;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Item;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.api.Caption;
import dev.tappet.plugin.gui.look.Theme;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.SwingConstants;

/** A row of texts along the bottom of a window. */
public final class StatusBarWidget extends Widget {
    private static final int HEIGHT = 22;
    private static final int INDENT = 5;

    private final JComponent view = new View();
    private final Map<Integer, String> texts = new HashMap<>();
    private List<Integer> edges = List.of(-1);

    public StatusBarWidget(Widget.Spec spec) {
        super(spec);
        view.setFocusable(false);
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        int part = Values.toInt(wParam) & 0xFF;
        switch (message) {
            case SB_GETPARTS -> {
                return parts();
            }
            case SB_GETTEXTW, SB_GETTEXTLENGTHW -> {
                return copy(part(part), lParam);
            }
            case SB_SETTEXTW -> setPart(part, Values.toText(lParam));
            case SB_SETPARTS -> {
                // Each is the right edge of a part, and -1 is the window's.
                edges = lParam instanceof int[] given
                        ? Arrays.stream(given).boxed().toList()
                        : edges;
                view.repaint();
            }
            case WM_SIZE -> {
                Area window = form.windowFrame().geometry().client();
                setPlace(new Area(0, window.height() - HEIGHT, window.width(), HEIGHT));
            }
            default -> {
                return super.send(message, wParam, lParam);
            }
        }
        return 1;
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
        protected void paintComponent(Graphics g) {
            g.setColor(new Color(Theme.FACE));
            g.fillRect(0, 0, getWidth(), getHeight());
            int left = 0;
            for (int i = 0; i < parts(); i++) {
                int right = edges.get(i) < 0 || i == parts() - 1 ? getWidth() : edges.get(i);
                g.setColor(new Color(Theme.LINE));
                g.drawLine(left, 0, right, 0);
                g.drawLine(right, 4, right, getHeight() - 4);
                g.setColor(Color.BLACK);
                // One tab centres a text, and two put it on the right.
                String text = part(i);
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
