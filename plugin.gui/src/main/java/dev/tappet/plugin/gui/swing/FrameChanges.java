package dev.tappet.plugin.gui.swing;

import static dev.tappet.plugin.gui.form.Messages.WM_ENTERSIZEMOVE;
import static dev.tappet.plugin.gui.form.Messages.WM_EXITSIZEMOVE;
import static dev.tappet.plugin.gui.form.Messages.WM_GETMINMAXINFO;
import static dev.tappet.plugin.gui.form.Messages.WM_MOVING;
import static dev.tappet.plugin.gui.form.Messages.WM_SIZING;
import static dev.tappet.plugin.gui.form.Messages.WM_WINDOWPOSCHANGED;
import static dev.tappet.plugin.gui.form.Messages.WM_WINDOWPOSCHANGING;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.gui.Message;
import dev.tappet.plugin.gui.form.States;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.Toolkit;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/**
 * Asks a script about its window's new place and size. The desktop has made the change by then, so what the script wants
 * otherwise is put right, and once more when the user lets go.
 */
final class FrameChanges {
    private static final List<Integer> ASKED = List.of(
            WM_GETMINMAXINFO,
            WM_SIZING,
            WM_MOVING,
            WM_WINDOWPOSCHANGING,
            WM_WINDOWPOSCHANGED,
            WM_ENTERSIZEMOVE,
            WM_EXITSIZEMOVE);
    private static final int REST_MILLISECONDS = 100;
    // Places in a MINMAXINFO and in a WINDOWPOS, counted in ints.
    private static final int LEAST = 6, MOST = 8, PLACE = 4, FLAGS = 8;
    private static final int SWP_NOSIZE = 1, SWP_NOMOVE = 2, SWP_NOZORDER = 4;

    private final SwingWindow form;
    private final Timer rest = new Timer(REST_MILLISECONDS, event -> ask(this::finish));
    private final AtomicBoolean asking = new AtomicBoolean();
    /** What the script has last set or agreed to. */
    private volatile @Nullable Area agreed;

    private volatile @Nullable Area setByScript;
    private volatile boolean dragged;

    FrameChanges(SwingWindow form) {
        this.form = form;
        rest.setRepeats(false);
    }

    /** On the script's thread, when the window has been shown: lets the desktop keep to the least size by itself. */
    void begin() {
        agreed = onSwing(() -> form.windowFrame().geometry().frame());
        if (form.listener().hears(WM_GETMINMAXINFO)) {
            int[] limits = limits();
            onSwing(() -> {
                form.windowFrame().top().setMinimumSize(new Dimension(limits[LEAST], limits[LEAST + 1]));
                return true;
            });
        }
    }

    void expect(Area frame) {
        setByScript = frame;
    }

    /** On Swing's thread. */
    void changed() {
        if (agreed != null && ASKED.stream().anyMatch(form.listener()::hears) && asking.compareAndSet(false, true)) {
            // The desktop's word on what the script has set comes late, and must not pass for a drag.
            boolean pressed = dragged || form.toolkit().display().isButtonDown();
            ask(() -> {
                asking.set(false);
                follow(pressed);
            });
        }
    }

    private void ask(Runnable question) {
        form.toolkit().context().post(() -> {
            if (!form.isDeleted()) {
                question.run();
            }
        });
    }

    private void follow(boolean pressed) {
        Area before = Objects.requireNonNull(agreed);
        Area now = onSwing(() -> form.windowFrame().geometry().frame());
        if (now.equals(before) || form.windowFrame().state() != Frame.NORMAL) {
            return;
        }
        boolean byUser = pressed && !now.equals(setByScript);
        if (byUser && !dragged) {
            dragged = true;
            offer(WM_ENTERSIZEMOVE);
        }
        Area wanted = placed(before, limited(before, byUser ? tracked(before, now) : now, byUser));
        agreed = wanted;
        insist(now);
        form.listener().offerNumbers(WM_WINDOWPOSCHANGED, 0, position(before, wanted));
        if (dragged) {
            rest.restart();
        }
    }

    private void finish() {
        if (form.toolkit().display().isButtonDown()) {
            rest.restart();
        } else if (dragged) {
            follow(true);
            rest.stop();
            dragged = false;
            offer(WM_EXITSIZEMOVE);
        }
    }

    private void insist(Area now) {
        Area wanted = Objects.requireNonNull(agreed);
        if (!wanted.equals(now) && !form.isDeleted()) {
            onSwing(() -> {
                form.windowFrame().geometry().setFrame(wanted);
                return true;
            });
        }
    }

    /** Offers the rectangle that the user has dragged out, with the {@code WMSZ_} number of the side or the corner. */
    private Area tracked(Area before, Area now) {
        int across = now.width() == before.width() ? 0 : now.x() == before.x() ? 2 : 1;
        int down = now.height() == before.height() ? 0 : now.y() == before.y() ? 6 : 3;
        int[] sides = {now.x(), now.y(), now.x() + now.width(), now.y() + now.height()};
        form.listener().offerNumbers(across + down == 0 ? WM_MOVING : WM_SIZING, across + down, sides);
        return new Area(sides[0], sides[1], sides[2] - sides[0], sides[3] - sides[1]);
    }

    /** The side that was not dragged stays where it is. */
    private Area limited(Area before, Area now, boolean byUser) {
        if (hasSameSize(before, now)) {
            return now;
        }
        int[] limits = limits();
        int width = Math.max(limits[LEAST], Math.min(now.width(), limits[MOST]));
        int height = Math.max(limits[LEAST + 1], Math.min(now.height(), limits[MOST + 1]));
        return new Area(
                now.x() + (byUser && now.x() != before.x() ? now.width() - width : 0),
                now.y() + (byUser && now.y() != before.y() ? now.height() - height : 0),
                width,
                height);
    }

    private Area placed(Area before, Area now) {
        int[] position = position(before, now);
        form.listener().offerNumbers(WM_WINDOWPOSCHANGING, 0, position);
        Area place = new Area(position[PLACE], position[PLACE + 1], position[PLACE + 2], position[PLACE + 3]);
        Area corner = States.has(position[FLAGS], SWP_NOMOVE) ? before : place;
        Area size = States.has(position[FLAGS], SWP_NOSIZE) ? before : place;
        return new Area(corner.x(), corner.y(), size.width(), size.height());
    }

    private int[] position(Area before, Area now) {
        int flags = SWP_NOZORDER | (hasSameSize(before, now) ? SWP_NOSIZE : 0);
        return new int[] {(int) form.handle(), 0, 0, 0, now.x(), now.y(), now.width(), now.height(), flags, 0};
    }

    private int[] limits() {
        Dimension screen = Toolkit.getDefaultToolkit().getScreenSize();
        int[] limits = {0, 0, screen.width, screen.height, 0, 0, 0, 0, Short.MAX_VALUE, Short.MAX_VALUE};
        form.listener().offerNumbers(WM_GETMINMAXINFO, 0, limits);
        return limits;
    }

    private void offer(int message) {
        form.listener().offer(form.handle(), new Message(message, 0, 0));
    }

    private <T> T onSwing(Supplier<T> work) {
        return form.toolkit().caller().call(work);
    }

    private static boolean hasSameSize(Area one, Area other) {
        return one.width() == other.width() && one.height() == other.height();
    }
}
