package dev.tappet.plugin.gui.swing;

import static dev.tappet.plugin.gui.form.Messages.SB_THUMBPOSITION;
import static dev.tappet.plugin.gui.form.ScrollMessages.ESB_DISABLE_BOTH;
import static dev.tappet.plugin.gui.form.ScrollMessages.SB_ENDSCROLL;
import static dev.tappet.plugin.gui.form.ScrollMessages.SB_LINEDOWN;
import static dev.tappet.plugin.gui.form.ScrollMessages.SB_LINEUP;
import static dev.tappet.plugin.gui.form.ScrollMessages.SB_PAGEDOWN;
import static dev.tappet.plugin.gui.form.ScrollMessages.SB_PAGEUP;
import static dev.tappet.plugin.gui.form.ScrollMessages.SB_THUMBTRACK;

import dev.tappet.api.gui.Message;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.Theme;
import dev.tappet.plugin.gui.look.Ui;
import java.awt.AWTEvent;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.MouseEvent;
import java.awt.geom.AffineTransform;
import java.util.function.LongConsumer;
import javax.swing.JComponent;
import javax.swing.Timer;

/** A scroll bar as Windows has it: it tells what the user asks for, and moves only when the script says so. */
public final class ScrollBar extends JComponent {
    /** What {@code GetSystemMetrics} tells scripts. */
    public static final int THICKNESS = 17;

    private static final long serialVersionUID = 1L;
    private static final int SHORTEST_THUMB = 8, FIRST_PAUSE = 300, PAUSE = 50;

    /** The numbers of a {@code SCROLLINFO}. */
    public record State(int least, int most, int page, int position, int track) {
        /** With the page and the position brought within the range. */
        public State fitted() {
            if (least > most) {
                return new State(0, 0, page, position, track).fitted();
            }
            int shown = (int) Math.max(0, Math.min(page, (long) most - least + 1));
            int at = Math.max(least, Math.min(position, most - Math.max(0, shown - 1)));
            return new State(least, most, shown, at, at);
        }

        /** How far the position can go from the least. */
        public long travel() {
            return (long) most - least - Math.max(0, page - 1);
        }
    }

    private final boolean vertical;
    private final transient LongConsumer listener;
    private final Timer repeater = new Timer(PAUSE, event -> repeat());
    private transient State state = new State(0, 100, 0, 0, 0);
    private int disabledArrows;
    private int held = -1;
    private int pointer;
    private int grip;
    private int track;

    /** The listener gets the {@code wParam} of {@code WM_VSCROLL} or {@code WM_HSCROLL}. */
    public ScrollBar(boolean vertical, LongConsumer listener) {
        this.vertical = vertical;
        this.listener = listener;
        repeater.setInitialDelay(FIRST_PAUSE);
        setFocusable(false);
        enableEvents(AWTEvent.MOUSE_EVENT_MASK | AWTEvent.MOUSE_MOTION_EVENT_MASK);
    }

    public State state() {
        return held == SB_THUMBTRACK ? new State(state.least, state.most, state.page, state.position, track) : state;
    }

    public void setState(State wanted) {
        state = wanted.fitted();
        repaint();
    }

    /** 1 for the first arrow and 2 for the other. */
    public int disabledArrows() {
        return disabledArrows;
    }

    /** Returns whether that changed anything. */
    public boolean disableArrows(int arrows) {
        int before = disabledArrows;
        disabledArrows = arrows & ESB_DISABLE_BOTH;
        repaint();
        return disabledArrows != before;
    }

    /** Where the thumb starts and ends along the bar. */
    public int[] thumb() {
        int room = length() - 2 * THICKNESS;
        if (state.travel() <= 0 || room < SHORTEST_THUMB || disabledArrows == ESB_DISABLE_BOTH) {
            return new int[2];
        }
        int size = state.page == 0
                ? Math.min(room, THICKNESS)
                : (int) Math.max(SHORTEST_THUMB, (long) room * state.page / ((long) state.most - state.least + 1));
        int start = THICKNESS + (int) ((room - size) * ((long) state().track - state.least) / state.travel());
        return new int[] {start, start + size};
    }

    @Override
    public void removeNotify() {
        repeater.stop();
        super.removeNotify();
    }

    @Override
    protected void processMouseEvent(MouseEvent event) {
        pointer = vertical ? event.getY() : event.getX();
        if (event.getButton() != MouseEvent.BUTTON1 || !isEnabled()) {
            return;
        } else if (event.getID() == MouseEvent.MOUSE_PRESSED) {
            grip = pointer - thumb()[0];
            track = state.position;
            held = part();
            repeat();
            repeater.start();
        } else if (event.getID() == MouseEvent.MOUSE_RELEASED) {
            repeater.stop();
            if (held == SB_THUMBTRACK) {
                listener.accept(Message.words(SB_THUMBPOSITION, track));
                // The script hears of this later, and must then still find where the thumb was left.
                state = new State(state.least, state.most, state.page, state.position, track);
            }
            if (held >= 0) {
                listener.accept(SB_ENDSCROLL);
            }
            held = -1;
        }
        repaint();
    }

    @Override
    protected void processMouseMotionEvent(MouseEvent event) {
        pointer = vertical ? event.getY() : event.getX();
        int spare = length() - 2 * THICKNESS - (thumb()[1] - thumb()[0]);
        if (held == SB_THUMBTRACK && spare > 0) {
            int before = track;
            track = (int) (state.least
                    + Math.round(
                            state.travel() * Math.max(0, Math.min(1, (pointer - grip - THICKNESS) / (double) spare))));
            if (track != before) {
                listener.accept(Message.words(SB_THUMBTRACK, track));
                repaint();
            }
        }
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D g = Ui.smooth(graphics);
        g.setColor(new Color(0xF5F5F5));
        g.fillRect(0, 0, getWidth(), getHeight());
        if (!vertical) {
            g.transform(new AffineTransform(0, 1, 1, 0, 0, 0));
        }
        int middle = (vertical ? getWidth() : getHeight()) / 2;
        g.setColor(new Color(held == SB_THUMBTRACK ? Theme.GREYED : Theme.LINE));
        g.fillRoundRect(middle - 4, thumb()[0], 9, thumb()[1] - thumb()[0], 9, 9);
        for (int arrow = 0; arrow < 2; arrow++) {
            int tip = arrow == 0 ? 6 : length() - 7;
            int base = tip + (arrow == 0 ? 4 : -4);
            g.setColor(isEnabled() && !States.has(disabledArrows, 1 << arrow) ? Color.DARK_GRAY : Color.LIGHT_GRAY);
            g.drawPolyline(new int[] {middle - 4, middle, middle + 4}, new int[] {base, tip, base}, 3);
        }
        g.dispose();
    }

    private int length() {
        return vertical ? getHeight() : getWidth();
    }

    /** The request for what the pointer is over, or -1. */
    private int part() {
        int[] thumb = thumb();
        if (pointer < THICKNESS || pointer >= length() - THICKNESS) {
            int arrow = pointer < THICKNESS ? SB_LINEUP : SB_LINEDOWN;
            return States.has(disabledArrows, 1 << arrow) ? -1 : arrow;
        }
        return thumb[1] == 0 ? -1 : pointer < thumb[0] ? SB_PAGEUP : pointer >= thumb[1] ? SB_PAGEDOWN : SB_THUMBTRACK;
    }

    private void repeat() {
        if (held >= 0 && held != SB_THUMBTRACK && held == part()) {
            listener.accept(held);
        }
    }
}
