package dev.tappet.platform.x11.screen;

import com.sun.jna.Pointer;
import dev.tappet.api.desktop.Area;
import dev.tappet.platform.x11.wire.Connection;
import dev.tappet.platform.x11.wire.Libc;
import dev.tappet.platform.x11.wire.Words;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;

/** Memory that the server captures into, so that no pixel passes through the socket. */
final class SharedImage {
    private static final int ATTACH = 1;
    private static final int DETACH = 2;
    private static final int GET_IMAGE = 4;
    private static final int CREATE_FOR_OWNER = 0x200 | 0x180;
    private static final int REMOVE = 0;

    private final Connection x;
    private final int opcode;
    private final int segment;
    private final long address;
    private final IntBuffer memory;
    private final int[] request;

    private SharedImage(Connection x, int opcode, int segment, long address, int pixels) {
        this.x = x;
        this.opcode = opcode;
        this.segment = segment;
        this.address = address;
        this.memory = new Pointer(address)
                .getByteBuffer(0, 4L * pixels)
                .order(ByteOrder.nativeOrder())
                .asIntBuffer();
        this.request = new int[] {x.root(), 0, 0, X11Screen.ALL_PLANES, X11Screen.Z_PIXMAP, segment, 0};
    }

    /** Returns {@code null} if the server is on another machine, or cannot share memory for another reason. */
    static @Nullable SharedImage create(Connection x, int pixels) {
        int opcode = x.extension("MIT-SHM");
        int id = opcode == 0 ? -1 : Libc.shmget(0, 4L * pixels, CREATE_FOR_OWNER);
        if (id < 0) {
            return null;
        }
        long address = Libc.shmat(id, 0, 0);
        // It now goes with its last user, however this process ends. Linux still lets the server attach it.
        Libc.shmctl(id, REMOVE, 0);
        int segment = x.newId();
        if (address != -1 && x.attempt(opcode, ATTACH, segment, id, 0)) {
            return new SharedImage(x, opcode, segment, address, pixels);
        }
        Libc.shmdt(address);
        return null;
    }

    int capacity() {
        return memory.capacity();
    }

    /** Returns whether the server could do it. */
    boolean capture(Area area, int[] pixels) {
        request[1] = Words.shorts(area.x(), area.y());
        request[2] = Words.shorts(area.width(), area.height());
        if (!x.succeeded(x.ask(opcode, GET_IMAGE, request))) {
            return false;
        }
        memory.get(0, pixels, 0, area.width() * area.height());
        return true;
    }

    void release() {
        Libc.shmdt(address);
        x.tell(opcode, DETACH, segment);
    }
}
