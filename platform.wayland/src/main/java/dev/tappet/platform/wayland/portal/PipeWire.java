package dev.tappet.platform.wayland.portal;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import dev.tappet.platform.freedesktop.Natives;

/** The functions of libpipewire. */
final class PipeWire {
    static {
        Natives.bind(PipeWire.class, "libpipewire-0.3.so.0", "pw_");
        init(0, 0);
    }

    private PipeWire() {}

    /** Its data, and what else the event has. Arguments that an event lacks mean nothing. */
    public interface Handler extends Callback {
        void handle(long data, long first, long second);
    }

    static native long threadLoopNew(String name, long properties);

    static native long threadLoopGetLoop(long loop);

    static native int threadLoopStart(long loop);

    static native void threadLoopLock(long loop);

    static native void threadLoopUnlock(long loop);

    static native void threadLoopStop(long loop);

    static native void threadLoopDestroy(long loop);

    static native long contextNew(long loop, long properties, long size);

    static native long contextConnectFd(long context, int descriptor, long properties, long size);

    static native void contextDestroy(long context);

    static native long propertiesNewString(String properties);

    static native long streamNew(long core, String name, long properties);

    static native void streamAddListener(long stream, Pointer hook, Pointer events, long data);

    static native int streamConnect(long stream, int direction, int node, int flags, long[] parameters, int count);

    static native int streamUpdateParams(long stream, long[] parameters, int count);

    static native long streamDequeueBuffer(long stream);

    static native int streamQueueBuffer(long stream, long buffer);

    static native void streamDestroy(long stream);

    private static native void init(long argumentCount, long arguments);
}
