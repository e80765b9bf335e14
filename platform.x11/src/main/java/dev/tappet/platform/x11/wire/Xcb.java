package dev.tappet.platform.x11.wire;

import com.sun.jna.Pointer;
import dev.tappet.platform.freedesktop.Natives;

/** The functions of libxcb. Pointers are passed as numbers, so that a call allocates nothing. */
final class Xcb {
    static final int CHECKED = 1;
    static final int RAW = 2;
    static final int DISCARD_REPLY = 4;

    static {
        Natives.bind(Xcb.class, "libxcb.so.1", "xcb_");
    }

    private Xcb() {}

    static native long connectToDisplayWithAuthInfo(String display, long authInfo, int[] screen);

    static native int connectionHasError(long connection);

    static native void disconnect(long connection);

    static native int getFileDescriptor(long connection);

    static native Pointer getSetup(long connection);

    static native int generateId(long connection);

    static native long sendRequest64(long connection, int flags, long vector, long request);

    static native long waitForReply64(long connection, long sequence, long error);

    static native long requestCheck(long connection, int sequence);

    static native int flush(long connection);

    static native long pollForEvent(long connection);

    static native long waitForEvent(long connection);
}
