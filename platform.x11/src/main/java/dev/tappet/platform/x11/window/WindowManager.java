package dev.tappet.platform.x11.window;

import dev.tappet.api.desktop.RefusedException;
import dev.tappet.platform.x11.wire.Connection;
import dev.tappet.platform.x11.wire.Core;
import dev.tappet.platform.x11.wire.Property;

/** The window manager, as EWMH lets a client talk to it. */
final class WindowManager {
    /** Says that a request stands for the user's own, which window managers do not second-guess. */
    static final int FROM_PAGER = 2;

    static final String ABSENT =
            "no window manager is running, so windows cannot be minimized, maximized, kept on top or flashed; start one, such as openbox";

    private static final String CHECK = "_NET_SUPPORTING_WM_CHECK";
    private static final String REQUEST_EXTENTS = "_NET_REQUEST_FRAME_EXTENTS";
    private static final long ANSWER_MILLISECONDS = 2000;
    private static final long GRACE_MILLISECONDS = 50;

    private final Connection x;
    private int probe;

    WindowManager(Connection x) {
        this.x = x;
    }

    /** One that has ended leaves its properties behind, but not its window. */
    boolean isRunning() {
        int window = Property.of(x, x.root(), CHECK).word(0);
        return window != 0
                && Property.take(x, Property.ask(x, window, CHECK))
                        .filter(check -> check.word(0) == window)
                        .isPresent();
    }

    /** Makes a request about a window, and waits until it has been dealt with. */
    void request(int window, String message, int... data) {
        if (!isRunning()) {
            throw new RefusedException(ABSENT);
        }
        x.sendMessage(x.root(), Core.WINDOW_MANAGER_MASK, window, message, data);
        settle();
    }

    /** Requests are taken in order, and one for a frame's size always gets an answer. */
    void settle() {
        if (!isRunning()) {
            return;
        }
        if (!Property.of(x, x.root(), "_NET_SUPPORTED").contains(x.atom(REQUEST_EXTENTS))) {
            x.awaitEvent(event -> false, GRACE_MILLISECONDS);
            return;
        }
        if (probe == 0) {
            probe = x.createHiddenWindow();
        }
        int extents = x.atom("_NET_FRAME_EXTENTS");
        x.dropEvents();
        x.sendMessage(x.root(), Core.WINDOW_MANAGER_MASK, probe, REQUEST_EXTENTS);
        x.awaitEvent(event -> event.type() == Core.PROPERTY_NOTIFY && event.s32(8) == extents, ANSWER_MILLISECONDS);
    }
}
