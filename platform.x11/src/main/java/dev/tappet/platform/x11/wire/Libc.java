package dev.tappet.platform.x11.wire;

import com.sun.jna.Platform;
import dev.tappet.platform.freedesktop.Natives;

/** The functions of the C library that go with a connection: naming it, waiting on it, and sharing memory with the server. */
public final class Libc {
    static {
        Natives.bind(Libc.class, Platform.C_LIBRARY_NAME, "");
    }

    private Libc() {}

    static native int poll(int[] descriptorAndEvents, long count, int milliseconds);

    static native int shutdown(int descriptor, int how);

    public static native int setenv(String name, String value, int overwrite);

    public static native int shmget(int key, long size, int flags);

    public static native long shmat(int id, long address, int flags);

    public static native int shmdt(long address);

    public static native int shmctl(int id, int command, long buffer);
}
