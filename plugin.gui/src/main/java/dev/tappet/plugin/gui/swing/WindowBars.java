package dev.tappet.plugin.gui.swing;

import static dev.tappet.plugin.gui.form.Messages.WM_HSCROLL;
import static dev.tappet.plugin.gui.form.ScrollMessages.SB_HORZ;
import static dev.tappet.plugin.gui.form.ScrollMessages.SB_VERT;
import static dev.tappet.plugin.gui.form.Styles.WS_HSCROLL;

import dev.tappet.plugin.gui.form.States;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JRootPane;

/** A window's own scroll bars. As in Windows, they take their room from its client area. */
public final class WindowBars {
    private final SwingWindow form;
    private final JRootPane root;
    private final List<ScrollBar> bars = new ArrayList<>();
    private int shown;

    WindowBars(SwingWindow form, JRootPane root, int style) {
        this.form = form;
        this.root = root;
        follow(style);
    }

    /** Whether they have been shown or set. */
    public boolean exist() {
        return !bars.isEmpty();
    }

    /** {@code SB_HORZ} or {@code SB_VERT}. */
    public ScrollBar get(int which) {
        for (int i = bars.size(); i <= SB_VERT; i++) {
            int message = WM_HSCROLL + i;
            ScrollBar bar = new ScrollBar(i == SB_VERT, request -> form.tell(message, request, 0));
            bar.setVisible(false);
            bars.add(bar);
            root.add(bar);
        }
        return bars.get(which);
    }

    public void show(int which, boolean visible) {
        int bit = WS_HSCROLL << which;
        form.setStyles(visible ? form.style() | bit : form.style() & ~bit, form.exStyle());
    }

    /** What is left of a size for the client area. */
    Dimension within(Dimension size) {
        return new Dimension(size.width - room(SB_VERT), size.height - room(SB_HORZ));
    }

    /** Shows those that a style asks for, and returns whether that changed anything. */
    boolean follow(int style) {
        int wanted = style & (WS_HSCROLL | WS_HSCROLL << SB_VERT);
        if (wanted == shown) {
            return false;
        }
        shown = wanted;
        get(SB_HORZ).setVisible(room(SB_HORZ) > 0);
        get(SB_VERT).setVisible(room(SB_VERT) > 0);
        root.setBorder(BorderFactory.createEmptyBorder(0, 0, room(SB_HORZ), room(SB_VERT)));
        root.validate();
        return true;
    }

    /** Puts them beside the client area. */
    void place(Rectangle client) {
        if (exist()) {
            get(SB_HORZ).setBounds(0, client.y + client.height, client.width, ScrollBar.THICKNESS);
            get(SB_VERT).setBounds(client.width, client.y, ScrollBar.THICKNESS, client.height);
        }
    }

    private int room(int which) {
        return States.has(shown, WS_HSCROLL << which) ? ScrollBar.THICKNESS : 0;
    }
}
