package dev.tappet.plugin.gui.swing;

import static dev.tappet.plugin.gui.form.Messages.SIZE_MAXIMIZED;
import static dev.tappet.plugin.gui.form.Messages.WM_MOVE;
import static dev.tappet.plugin.gui.form.Messages.WM_SIZE;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.gui.Message;
import dev.tappet.api.gui.WindowListener;
import dev.tappet.plugin.gui.look.Ui;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.Insets;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/**
 * A window's place and size. Places on the desktop are in its pixels, and sizes in the script's units, which differ on
 * a scaled display.
 */
public final class Geometry {

    private static final int LARGEST_SIZE = 16_384;

    private final SwingWindow form;
    private final WindowFrame windowFrame;
    private final @Nullable Window window;
    private Dimension size;
    private Point location = new Point();
    private boolean shown;
    private boolean settled;
    private @Nullable Dimension frameSize;

    /** A child window has no {@code window} of its own. */
    Geometry(SwingWindow form, WindowFrame windowFrame, @Nullable Window window, Area wanted) {
        this.form = form;
        this.windowFrame = windowFrame;
        this.window = window;
        size = new Dimension(side(wanted.width()), side(wanted.height()));
        settled = window == null;
    }

    public Area client() {
        Point corner = SwingUtilities.convertPoint(windowFrame.canvas(), 0, 0, windowFrame.top());
        corner.translate(windowFrame.top().getX(), windowFrame.top().getY());
        int bar = windowFrame.root().getJMenuBar() == null
                ? 0
                : windowFrame.root().getJMenuBar().getPreferredSize().height;
        Dimension inside = windowFrame.bars().within(size);
        return new Area(Ui.toDesktop(corner.x), Ui.toDesktop(corner.y), inside.width, inside.height - bar);
    }

    /** The size of its client area together with its menu bar. */
    Dimension size() {
        return size;
    }

    Area frame() {
        if (window == null) {
            return new Area(client().x(), client().y(), size.width, size.height);
        }
        Dimension outside = settled ? window.getSize() : wantedFrame(window);
        return new Area(Ui.toDesktop(window.getX()), Ui.toDesktop(window.getY()), outside.width, outside.height);
    }

    void setFrame(Area frame) {
        Area before = frame();
        Dimension outside = new Dimension(side(frame.width()), side(frame.height()));
        if (window == null) {
            boolean stays = frame.origin().equals(before.origin());
            windowFrame
                    .root()
                    .setBounds(new Rectangle(
                            stays ? windowFrame.root().getLocation() : new Point(frame.x(), frame.y()), outside));
        } else {
            window.setBounds(new Rectangle(new Point(Ui.fromDesktop(frame.x()), Ui.fromDesktop(frame.y())), outside));
        }
        if (outside.width != before.width() || outside.height != before.height()) {
            frameSize = outside;
            takeSize(
                    new Dimension(
                            size.width + outside.width - before.width(),
                            size.height + outside.height - before.height()),
                    false);
        }
        windowFrame.outer().validate();
        form.changes().expect(frame());
    }

    /** Puts a new window in its place: on the desktop, or else within the client area {@code origin}. */
    void place(Window top, Area wanted, @Nullable Area origin) {
        Ui.place(
                top,
                origin == null ? wanted.x() : origin.x() + Ui.toDesktop(wanted.x()),
                origin == null ? wanted.y() : origin.y() + Ui.toDesktop(wanted.y()));
        location = top.getLocation();
    }

    void noteShown() {
        shown = true;
    }

    /** The window is about to get other borders. */
    void unsettle() {
        settled = false;
        frameSize = null;
    }

    /** AWT only guesses a frame's borders until it is on the screen. So sizes count from then, and are put right. */
    void settle() {
        if (!settled && window != null && window.isDisplayable()) {
            if (windowFrame.state() == Frame.NORMAL && !window.getSize().equals(wantedFrame(window))) {
                window.setSize(wantedFrame(window));
            }
            window.invalidate();
            window.validate();
            settled = true;
            takeSize(windowFrame.root().getSize(), false);
            form.appeared();
        }
    }

    /** Follows a change of the client area's size. */
    void resized(boolean byUser) {
        if (settled) {
            takeSize(windowFrame.root().getSize(), byUser);
        }
    }

    /** Takes along the windows that keep their place on this one. */
    void moved(Window top) {
        Point now = top.getLocation();
        for (SwingWindow other : form.toolkit().windows()) {
            if (other.windowFrame().parent() == form && other.windowFrame().followsParent()) {
                Window child = other.windowFrame().top();
                child.setLocation(child.getX() + now.x - location.x, child.getY() + now.y - location.y);
            }
        }
        location = now;
        if (shown) {
            form.changes().changed();
            form.tell(WM_MOVE, 0, Message.words(client().x(), client().y()));
        }
    }

    void tellSize() {
        form.tell(
                WM_SIZE,
                windowFrame.state() == Frame.MAXIMIZED_BOTH ? SIZE_MAXIMIZED : 0,
                Message.words(client().width(), client().height()));
    }

    private static int side(int given) {
        return Math.max(1, Math.min(given, LARGEST_SIZE));
    }

    private Dimension wantedFrame(Window top) {
        Insets borders = top.getInsets();
        return frameSize != null
                ? frameSize
                : new Dimension(size.width + borders.left + borders.right, size.height + borders.top + borders.bottom);
    }

    private void takeSize(Dimension now, boolean byUser) {
        if (now.equals(size) || now.width <= 0 || now.height <= 0) {
            return;
        }
        size = now;
        form.changes().changed();
        tellSize();
        if (byUser) {
            form.listener().happened(WindowListener.Happening.RESIZED, dev.tappet.api.desktop.Point.ZERO);
        }
    }
}
