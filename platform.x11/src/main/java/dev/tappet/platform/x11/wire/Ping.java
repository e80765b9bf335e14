package dev.tappet.platform.x11.wire;

import dev.tappet.api.desktop.VanishedException;

/** Waits for a program to catch up: it answers a ping only after the events that were sent before. */
public final class Ping {
    private Ping() {}

    /** Returns whether the window, or one that it lies in, takes pings and has answered in time. */
    public static boolean await(Connection x, int window, long milliseconds) {
        try {
            int ping = x.atom("_NET_WM_PING");
            int target = window;
            while (target != x.root()
                    && target != 0
                    && !Property.of(x, target, "WM_PROTOCOLS").contains(ping)) {
                target = x.query(Core.QUERY_TREE, 0, target).s32(12);
            }
            return target != x.root() && target != 0 && exchange(x, target, ping, milliseconds);
        } catch (VanishedException e) {
            return false;
        }
    }

    private static boolean exchange(Connection x, int window, int ping, long milliseconds) {
        int destroyNotify = 17;
        int structureNotifyMask = 1 << 17;
        // The last word is echoed, and tells this answer from one to the window manager or to an earlier ping.
        int token = (int) System.nanoTime();
        // GTK answers to those who watch the root's children, and Qt to those who watch the root.
        x.selectEvents(x.root(), Core.SUBSTRUCTURE_NOTIFY_MASK | structureNotifyMask);
        x.selectEvents(window, structureNotifyMask);
        x.sendMessage(window, 0, window, "WM_PROTOCOLS", ping, 0, window, 0, token);
        Packet answer = x.awaitEvent(
                event -> event.type() == Core.CLIENT_MESSAGE
                        ? event.s32(12) == ping
                                && event.s32(20) == window
                                && (event.s32(28) == token || event.s32(28) == 0)
                        : event.type() == destroyNotify && event.s32(8) == window,
                milliseconds);
        x.selectEvents(x.root(), 0);
        x.selectEvents(window, 0);
        x.flush();
        return answer != null;
    }
}
