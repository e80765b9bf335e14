package dev.tappet.plugin.gui.swing.rich;

import static dev.tappet.plugin.gui.form.ControlMessages.WM_MBUTTONDOWN;
import static dev.tappet.plugin.gui.form.Messages.EN_KILLFOCUS;
import static dev.tappet.plugin.gui.form.Messages.EN_SETFOCUS;
import static dev.tappet.plugin.gui.form.Messages.WM_CHAR;
import static dev.tappet.plugin.gui.form.Messages.WM_CONTEXTMENU;
import static dev.tappet.plugin.gui.form.Messages.WM_KEYDOWN;
import static dev.tappet.plugin.gui.form.Messages.WM_KEYUP;
import static dev.tappet.plugin.gui.form.Messages.WM_LBUTTONDOWN;
import static dev.tappet.plugin.gui.form.Messages.WM_MOUSEMOVE;
import static dev.tappet.plugin.gui.form.Messages.WM_MOUSEWHEEL;
import static dev.tappet.plugin.gui.form.Messages.WM_RBUTTONDOWN;
import static dev.tappet.plugin.gui.form.RichMessages.ENM_KEYEVENTS;
import static dev.tappet.plugin.gui.form.RichMessages.ENM_LINK;
import static dev.tappet.plugin.gui.form.RichMessages.ENM_MOUSEEVENTS;
import static dev.tappet.plugin.gui.form.RichMessages.ENM_SCROLLEVENTS;
import static dev.tappet.plugin.gui.form.RichMessages.EN_LINK;
import static dev.tappet.plugin.gui.form.RichMessages.EN_MSGFILTER;

import dev.tappet.api.gui.Message;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.swing.KeyStrokes;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Cursor;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.stream.IntStream;
import javax.swing.SwingUtilities;
import javax.swing.text.Position;

/** Tells a rich edit's window what its event mask asks for. */
final class RichNotices extends MouseAdapter implements java.awt.event.KeyListener, FocusListener {
    private final Widget control;
    private final RichPane pane;
    int mask;

    RichNotices(Widget control, RichPane pane) {
        this.control = control;
        this.pane = pane;
        pane.addMouseListener(this);
        pane.addMouseMotionListener(this);
        pane.addKeyListener(this);
        pane.addFocusListener(this);
    }

    void command(int wanted, int code) {
        if (States.has(mask, wanted)) {
            control.command(code);
        }
    }

    void notice(int wanted, int code, int... fields) {
        if (States.has(mask, wanted)) {
            control.notice(
                    code,
                    fields[0],
                    fields[1],
                    IntStream.of(fields).skip(2).boxed().toArray());
        }
    }

    @Override
    public void mousePressed(MouseEvent event) {
        report(event, messageOf(event) + (event.getClickCount() % 2 == 0 ? 2 : 0));
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        report(event, messageOf(event) + 1);
        if (SwingUtilities.isRightMouseButton(event)) {
            control.window()
                    .tell(
                            WM_CONTEXTMENU,
                            control.handle(),
                            Message.words(Ui.toDesktop(event.getXOnScreen()), Ui.toDesktop(event.getYOnScreen())));
        }
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        pane.setCursor(
                Cursor.getPredefinedCursor(report(event, WM_MOUSEMOVE) ? Cursor.HAND_CURSOR : Cursor.TEXT_CURSOR));
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        notice(
                ENM_SCROLLEVENTS,
                EN_MSGFILTER,
                WM_MOUSEWHEEL,
                (int) Message.words(0, -120 * event.getWheelRotation()),
                0,
                0,
                0);
    }

    @Override
    public void keyPressed(KeyEvent event) {
        notice(ENM_KEYEVENTS, EN_MSGFILTER, WM_KEYDOWN, KeyStrokes.virtualKey(event.getKeyCode()), 0, 0, 0);
    }

    @Override
    public void keyReleased(KeyEvent event) {
        notice(ENM_KEYEVENTS, EN_MSGFILTER, WM_KEYUP, KeyStrokes.virtualKey(event.getKeyCode()), 0, 0, 0);
    }

    @Override
    public void keyTyped(KeyEvent event) {
        notice(ENM_KEYEVENTS, EN_MSGFILTER, WM_CHAR, event.getKeyChar() == '\n' ? '\r' : event.getKeyChar(), 0, 0, 0);
    }

    @Override
    public void focusGained(FocusEvent event) {
        control.command(EN_SETFOCUS);
    }

    @Override
    public void focusLost(FocusEvent event) {
        control.command(EN_KILLFOCUS);
    }

    /** Returns whether the pointer is on a link. These structs are packed, so each parameter takes two fields. */
    private boolean report(MouseEvent event, int message) {
        int at = (int) Message.words(event.getX() + pane.getX(), event.getY() + pane.getY());
        notice(ENM_MOUSEEVENTS, EN_MSGFILTER, message, 0, 0, at, 0);
        Position.Bias[] side = new Position.Bias[1];
        int offset = pane.getUI().viewToModel2D(pane, event.getPoint(), side);
        int[] link = pane.text.linkAt(Math.max(0, offset - (side[0] == Position.Bias.Backward ? 1 : 0)));
        if (link[1] > link[0]) {
            notice(ENM_LINK, EN_LINK, message, 0, 0, at, 0, link[0], link[1]);
        }
        return link[1] > link[0];
    }

    /** That for pressing its button. The next two are for letting go and for a double click. */
    private static int messageOf(MouseEvent event) {
        return SwingUtilities.isLeftMouseButton(event)
                ? WM_LBUTTONDOWN
                : SwingUtilities.isRightMouseButton(event) ? WM_RBUTTONDOWN : WM_MBUTTONDOWN;
    }
}
