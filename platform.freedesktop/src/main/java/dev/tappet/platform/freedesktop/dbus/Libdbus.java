package dev.tappet.platform.freedesktop.dbus;

import dev.tappet.platform.freedesktop.Natives;
import org.jspecify.annotations.Nullable;

/** The functions of libdbus. Text is UTF-8 with a closing zero; bad text or a bad name would abort the process. */
final class Libdbus {
    static {
        Natives.bind(Libdbus.class, "libdbus-1.so.3", "dbus_");
    }

    private Libdbus() {}

    static native long connectionOpenPrivate(byte[] address, long error);

    static native boolean busRegister(long connection, long error);

    static native boolean connectionGetIsConnected(long connection);

    static native void connectionClose(long connection);

    static native void connectionUnref(long connection);

    static native boolean connectionSendWithReply(long connection, long message, long[] pending, int milliseconds);

    static native void connectionFlush(long connection);

    static native boolean connectionReadWrite(long connection, int milliseconds);

    static native long connectionPopMessage(long connection);

    static native int messageGetType(long message);

    static native String messageGetPath(long message);

    static native String messageGetMember(long message);

    static native void pendingCallBlock(long pending);

    static native long pendingCallStealReply(long pending);

    static native void pendingCallCancel(long pending);

    static native void pendingCallUnref(long pending);

    static native boolean validateBusName(byte[] name, long error);

    static native long messageNewMethodCall(byte[] destination, byte[] path, byte[] type, byte[] method);

    static native @Nullable String messageGetErrorName(long message);

    static native void messageUnref(long message);

    static native void messageIterInitAppend(long message, long iterator);

    static native boolean messageIterAppendBasic(long iterator, int type, long[] value);

    static native boolean messageIterOpenContainer(long iterator, int type, byte @Nullable [] signature, long inner);

    static native boolean messageIterCloseContainer(long iterator, long inner);

    static native boolean messageIterInit(long message, long iterator);

    static native int messageIterGetArgType(long iterator);

    static native void messageIterGetBasic(long iterator, long[] value);

    static native void messageIterRecurse(long iterator, long inner);

    static native boolean messageIterNext(long iterator);
}
