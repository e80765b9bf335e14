package dev.tappet.platform.x11.wire;

import dev.tappet.platform.freedesktop.Waits;

/** The processes behind windows. */
public final class Clients {
    private static final int QUERY_CLIENT_IDS = 4;
    private static final int PID_MASK = 2;
    private static final int IDLE_SAMPLES = 10;
    private static final long SAMPLE_MILLISECONDS = 6;

    private Clients() {}

    /** As the server knows it, or 0 for a client on another machine. */
    public static int processId(Connection x, int window) {
        int resources = x.extension("X-Resource");
        Packet ids = resources == 0 ? null : x.reply(x.ask(resources, QUERY_CLIENT_IDS, 1, window, PID_MASK));
        return ids != null && ids.s32(8) > 0 && ids.s32(40) == Integer.BYTES ? ids.s32(44) : 0;
    }

    /** For a program that takes no pings: one that keeps sleeping has no events left to read. */
    public static void awaitIdle(Connection x, int window, long milliseconds) {
        int pid = processId(x, window);
        int idle = 0;
        for (long waited = 0; idle < IDLE_SAMPLES && waited < milliseconds; waited += SAMPLE_MILLISECONDS) {
            x.sync();
            x.awaitEvent(event -> false, SAMPLE_MILLISECONDS);
            idle = Waits.isBusy(pid) ? 0 : idle + 1;
        }
    }
}
