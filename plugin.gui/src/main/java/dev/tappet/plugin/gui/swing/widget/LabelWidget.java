package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.Styles.SS_CENTER;
import static dev.tappet.plugin.gui.form.Styles.SS_CENTERIMAGE;
import static dev.tappet.plugin.gui.form.Styles.SS_NOPREFIX;
import static dev.tappet.plugin.gui.form.Styles.SS_RIGHT;
import static dev.tappet.plugin.gui.form.Styles.SS_TYPEMASK;
import static dev.tappet.plugin.gui.form.Styles.WS_BORDER;

import dev.tappet.plugin.gui.api.Caption;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.TextPanel;
import dev.tappet.plugin.gui.look.Theme;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Color;
import java.util.Map;
import java.util.Set;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.SwingConstants;

/** Static text, or one of the lines, frames and rectangles that its styles make of it. */
public final class LabelWidget extends StaticWidget {

    private static final int SIMPLE = 0xB;
    private static final int NO_WRAP = 0xC;
    private static final int SUNKEN = 0x1000;
    private static final int ELLIPSIS = 0xC000;
    private static final int EDGES = 0x2_0201;
    private static final Map<Integer, Color> RECTANGLES = Map.of(4, Color.DARK_GRAY, 5, Color.GRAY, 6, Color.WHITE);
    private static final Set<Integer> FRAMES = Set.of(7, 8, 9, 0x12);
    private static final int ETCHED_ACROSS = 0x10;
    private static final int ETCHED_DOWN = 0x11;

    private final TextPanel panel;
    private String text;

    public LabelWidget(Widget.Spec spec) {
        super(spec);
        text = spec.text();
        panel = new TextPanel(caption()) {
            @Override
            public boolean contains(int x, int y) {
                return takesMouseAt(x, y);
            }
        };
        panel.setForeground(Color.BLACK);
        listen(panel);
    }

    @Override
    public JComponent outer() {
        return panel;
    }

    @Override
    protected void applyStyle() {
        int kind = style() & SS_TYPEMASK;
        Color line = new Color(Theme.LINE).darker();
        if (kind == ETCHED_ACROSS || kind == ETCHED_DOWN) {
            panel.setBorder(BorderFactory.createMatteBorder(
                    kind == ETCHED_ACROSS ? 1 : 0, kind == ETCHED_DOWN ? 1 : 0, 0, 0, line));
        } else {
            boolean framed = FRAMES.contains(kind) || has(SUNKEN | WS_BORDER) || States.has(exStyle(), EDGES);
            panel.setBorder(framed ? BorderFactory.createLineBorder(line) : null);
        }
        Color fill = RECTANGLES.get(kind);
        if (fill != null) {
            setBackground(fill.getRGB() & 0xFFFFFF);
        }
        panel.setCaption(caption());
    }

    @Override
    public void setBackground(int rgb) {
        panel.setOpaque(Ui.colour(rgb) != null);
        panel.setBackground(Ui.colour(rgb));
        panel.repaint();
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public void setText(String newText) {
        text = newText;
        panel.setCaption(caption());
    }

    private Caption caption() {
        int kind = style() & SS_TYPEMASK;
        Caption.Overflow overflow = has(ELLIPSIS)
                ? Caption.Overflow.ELLIPSIS
                : kind == SIMPLE || kind == NO_WRAP ? Caption.Overflow.CLIP : Caption.Overflow.WRAP;
        return new Caption(
                has(SS_NOPREFIX) ? text : Caption.withoutMarks(text),
                kind == SS_CENTER
                        ? SwingConstants.CENTER
                        : kind == SS_RIGHT ? SwingConstants.RIGHT : SwingConstants.LEFT,
                has(SS_CENTERIMAGE) ? SwingConstants.CENTER : SwingConstants.TOP,
                overflow);
    }
}
