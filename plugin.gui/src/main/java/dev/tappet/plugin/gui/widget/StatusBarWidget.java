package dev.tappet.plugin.gui.widget;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Item;
import dev.tappet.plugin.gui.api.Caption;
import dev.tappet.plugin.gui.form.Docking;
import dev.tappet.plugin.gui.form.Form;
import dev.tappet.plugin.gui.form.PositionedWidget;
import dev.tappet.plugin.gui.look.Fonts;
import dev.tappet.plugin.gui.look.Theme;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.SwingConstants;

/** A row of texts along the bottom of a window. */
public final class StatusBarWidget extends PositionedWidget {
    private static final int HEIGHT = 22;
    private static final int INDENT = 5;

    private final JComponent view = new View();
    private final Map<Integer, String> texts = new HashMap<>();
    private List<Integer> edges = List.of(-1);

    public StatusBarWidget(Form form) {
        super(new PositionedWidget.Spec(form, "", -1, -1), "msctls_statusbar32", 0, 0);
        view.setFont(Fonts.standard());
        view.setFocusable(false);
    }

    /** Where it belongs in its window as that is now. */
    public Rectangle bottom() {
        Area window = form.windowFrame().geometry().client();
        return new Rectangle(0, window.height() - HEIGHT, window.width(), HEIGHT);
    }

    /** The right edge of each part; -1 is the window's. */
    public void setEdges(List<Integer> newEdges) {
        edges = newEdges;
        view.repaint();
    }

    public int parts() {
        return edges.size();
    }

    public String part(int index) {
        return texts.getOrDefault(index, "");
    }

    public void setPart(int index, String text) {
        texts.put(index, text);
        view.repaint();
    }

    @Override
    public JComponent outer() {
        return view;
    }

    @Override
    protected int defaultDocking() {
        return Docking.STATUS_BAR;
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
