package dev.tappet.platform.ffi;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Memory outside the Java heap. Loading this class loads JNA's native part. */
final class MappedMemory {
    private static final int PAGE = 4096;
    private static final int MS_ASYNC = 1;
    private static final int READ_WRITE_EXECUTE = 7;

    private MappedMemory() {}

    static long addressOf(ByteBuffer direct) {
        return Pointer.nativeValue(Native.getDirectBufferPointer(direct));
    }

    /** As many of {@code size} bytes as are mapped, since touching any other would end the whole container. */
    static ByteBuffer mappedAt(long address, int size) {
        int length = address == 0 ? 0 : size;
        if (length > 0 && Platform.isLinux() && !isMapped(address, size)) {
            length = 0;
            while (length < size && isMapped(address + length, 1)) {
                length += PAGE - (int) ((address + length) & (PAGE - 1));
            }
        }
        ByteBuffer memory =
                length == 0 ? ByteBuffer.allocate(0) : new Pointer(address).getByteBuffer(0, Math.min(length, size));
        return memory.order(ByteOrder.LITTLE_ENDIAN);
    }

    static boolean makeExecutable(long address, int size) {
        if (!Platform.isLinux() || !Platform.isIntel()) {
            return false;
        }
        long page = address & -(long) Posix.PAGE_SIZE;
        return Posix.mprotect(page, address - page + size, READ_WRITE_EXECUTE) == 0;
    }

    private static boolean isMapped(long address, int size) {
        long page = address & -(long) Posix.PAGE_SIZE;
        return Posix.msync(page, address - page + size, MS_ASYNC) == 0;
    }

    /** Bound on first use, and only on Linux. */
    private static final class Posix {
        static final int PAGE_SIZE = bind();

        static native int msync(long address, long length, int flags);

        static native int mprotect(long address, long length, int protection);

        static native int getpagesize();

        private static int bind() {
            Native.register(Posix.class, NativeLibrary.getInstance(Platform.C_LIBRARY_NAME));
            return getpagesize();
        }
    }
}
