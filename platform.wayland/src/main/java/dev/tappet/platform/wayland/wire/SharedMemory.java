package dev.tappet.platform.wayland.wire;

import com.sun.jna.Pointer;
import dev.tappet.api.desktop.RefusedException;

/** Memory that the compositor sees too. It passes as a file descriptor. */
public final class SharedMemory implements AutoCloseable {
    private static final int READ = 1;
    private static final int READ_AND_WRITE = 3;
    private static final int SHARED = 1;
    private static final int PRIVATE = 2;

    private final int descriptor;
    private final int size;
    private final long address;

    private SharedMemory(int descriptor, int size, int protection, int flags) {
        this.descriptor = descriptor;
        this.size = size;
        this.address = Libc.mmap(0, size, protection, flags, descriptor, 0);
        if (address == -1) {
            Libc.close(descriptor);
            throw new RefusedException("no memory can be shared with the compositor");
        }
    }

    /** It is filled with zeros. */
    public static SharedMemory create(int size) {
        int descriptor = Libc.memfdCreate("tappet", 1);
        Libc.ftruncate(descriptor, size);
        return new SharedMemory(descriptor, size, READ_AND_WRITE, SHARED);
    }

    /** Takes over a descriptor that has been received, for reading. */
    public static SharedMemory received(int descriptor, int size) {
        return new SharedMemory(descriptor, size, READ, PRIVATE);
    }

    public Wire.Descriptor descriptor() {
        return new Wire.Descriptor(descriptor);
    }

    public Pointer contents() {
        return new Pointer(address);
    }

    /** Makes a {@code wl_buffer} of all of it. */
    public int toBuffer(Wire wire, int width, int height, int stride, int format) {
        int pool = wire.create(wire.bind("wl_shm", 1), 0, event -> {}, Wire.NEW, descriptor(), size);
        int buffer = wire.create(pool, 0, event -> {}, Wire.NEW, 0, width, height, stride, format);
        wire.send(pool, 1);
        return buffer;
    }

    @Override
    public void close() {
        Libc.munmap(address, size);
        Libc.close(descriptor);
    }
}
