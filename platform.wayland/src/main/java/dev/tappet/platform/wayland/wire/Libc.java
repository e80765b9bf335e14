package dev.tappet.platform.wayland.wire;

import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.platform.freedesktop.Natives;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Optional;

/** The functions of the C library that pass file descriptors, which Java's sockets cannot. */
public final class Libc {
    static final int CLOSE_ON_EXEC = 0x80000;
    static final int INTERRUPTED = 4;

    private static final int POLL_IN = 1;
    private static final int POLL_OUT = 4;
    private static final int PIPE_CHUNK = 4096;
    private static final int READ_CHUNK = 65_536;

    static {
        Natives.bind(Libc.class, Platform.C_LIBRARY_NAME, "");
    }

    private Libc() {}

    /** A new pipe's ends: for reading, and for writing. */
    public static int[] pipe() {
        int[] ends = new int[2];
        if (pipe2(ends, CLOSE_ON_EXEC) != 0) {
            throw new RefusedException("too many files are open");
        }
        return ends;
    }

    /** Reads a pipe to its end, and closes it. Empty if the writer stalls. */
    public static Optional<byte[]> drain(int descriptor, int stallMilliseconds) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        byte[] chunk = new byte[READ_CHUNK];
        long count = 1;
        while (count > 0 && poll(new int[] {descriptor, POLL_IN}, 1, stallMilliseconds) != 0) {
            count = read(descriptor, chunk, chunk.length);
            all.write(chunk, 0, (int) Math.max(0, count));
        }
        close(descriptor);
        return count == 0 ? Optional.of(all.toByteArray()) : Optional.empty();
    }

    /** Writes to a pipe for as long as its reader keeps up, and closes it. */
    public static void fill(int descriptor, byte[] data, int stallMilliseconds) {
        long count = 0;
        for (int at = 0;
                at < data.length && count >= 0 && poll(new int[] {descriptor, POLL_OUT}, 1, stallMilliseconds) != 0;
                at += (int) count) {
            byte[] chunk = Arrays.copyOfRange(data, at, Math.min(data.length, at + PIPE_CHUNK));
            count = write(descriptor, chunk, chunk.length);
        }
        close(descriptor);
    }

    public static native int close(int descriptor);

    static native int socket(int domain, int type, int protocol);

    static native int connect(int socket, byte[] address, int length);

    static native int shutdown(int socket, int how);

    static native long sendmsg(int socket, Pointer message, int flags);

    static native long recvmsg(int socket, Pointer message, int flags);

    static native int memfdCreate(String name, int flags);

    static native int ftruncate(int descriptor, long size);

    static native long mmap(long address, long size, int protection, int flags, int descriptor, long offset);

    static native int munmap(long address, long size);

    private static native int pipe2(int[] ends, int flags);

    private static native int poll(int[] descriptorAndEvents, long count, int milliseconds);

    private static native long read(int descriptor, byte[] data, long count);

    private static native long write(int descriptor, byte[] data, long count);
}
