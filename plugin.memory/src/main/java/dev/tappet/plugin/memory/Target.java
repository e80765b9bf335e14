package dev.tappet.plugin.memory;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.system.ProcessMemory;
import dev.tappet.api.system.ProcessMemory.Image;
import dev.tappet.api.system.ProcessMemory.Region;
import dev.tappet.api.system.SystemException;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.dll.layout.Layout;
import dev.tappet.plugin.dll.layout.Scalar;
import dev.tappet.plugin.memory.Failure.Reason;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An open process, in a script's terms. A transfer is whole, or it fails. */
final class Target {
    /** Windows's code for a transfer that reached memory which is not there. */
    static final int PARTIAL_COPY = 299;

    private static final int LARGEST_VALUE = 1 << 28;
    private static final int TOO_LARGE = 3;

    private final ScriptContext context;
    private final ProcessMemory memory;
    private final Map<String, Layout> types = new HashMap<>();
    private ByteBuffer buffer = ByteBuffer.allocateDirect(0);

    Target(ScriptContext context, ProcessMemory memory) {
        this.context = context;
        this.memory = memory;
    }

    /** An address from 0x80000000 up is a negative Int32 to a script. */
    static long address(Object value) {
        long address = Values.toLong(value);
        return address == (int) address ? address & 0xFFFF_FFFFL : address;
    }

    ProcessMemory memory() {
        return memory;
    }

    /** A {@code DllStructCreate} description. Its first element is the value, and {@code ptr} has the target's size. */
    Layout type(String description) throws Failure {
        Layout type = types.get(description);
        try {
            if (type == null) {
                boolean isShortPointer =
                        memory.pointerSize() == Integer.BYTES && Scalar.named(description) == Scalar.POINTER;
                type = Layout.parse(isShortPointer ? "uint" : description);
                types.put(description, type);
            }
        } catch (Layout.Invalid e) {
            throw new Failure(Reason.TYPE, e.code());
        }
        if (type.size() > LARGEST_VALUE) {
            context.warnOnce("at most 256 MB of a process's memory can be moved at once");
            throw new Failure(Reason.TYPE, TOO_LARGE);
        }
        return type;
    }

    Object read(long address, Layout type) throws Failure {
        ByteBuffer bytes = readSome(address, type.size());
        if (bytes.limit() < type.size()) {
            throw new Failure(Reason.READ, PARTIAL_COPY);
        }
        return type.fields().get(0).read(bytes);
    }

    /** As many bytes as can be read, in a buffer that holds until the next transfer. */
    ByteBuffer readSome(long address, int length) throws Failure {
        try {
            ByteBuffer bytes = room(length);
            return bytes.limit(memory.read(address, bytes, length));
        } catch (SystemException e) {
            throw Failure.of(Reason.READ, e, context);
        }
    }

    int write(long address, Layout type, Object value) throws Failure {
        byte[] bytes = encode(type, value);
        // A value that runs off the end of its pages must not be half written.
        if (bytes.length > 1 && crossesPages(address, bytes.length) && !isWritable(address, bytes.length)) {
            throw new Failure(Reason.WRITE, PARTIAL_COPY);
        }
        try {
            if (memory.write(address, room(bytes.length).put(0, bytes), bytes.length) < bytes.length) {
                throw new Failure(Reason.WRITE, PARTIAL_COPY);
            }
            return 1;
        } catch (SystemException e) {
            throw Failure.of(Reason.WRITE, e, context);
        }
    }

    /** Adds each offset to the pointer at the address so far. */
    long follow(long start, List<Object> offsets) throws Failure {
        long address = start;
        for (Object offset : offsets) {
            address = Values.toLong(read(address, type("ptr"))) + Values.toLong(offset);
        }
        return address;
    }

    List<Region> regions() throws Failure {
        try {
            return memory.regions();
        } catch (SystemException e) {
            throw Failure.of(Reason.READ, e, context);
        }
    }

    List<Image> images() throws Failure {
        try {
            return memory.images();
        } catch (SystemException e) {
            throw Failure.of(Reason.READ, e, context);
        }
    }

    /** The module with a file name, in any case, or the program for the empty name. */
    Image image(String name) throws Failure {
        return images().stream()
                .filter(image -> name.isEmpty() || image.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new Failure(Reason.ARGUMENT, SystemException.NOT_FOUND));
    }

    static byte[] encode(Layout type, Object value) {
        ByteBuffer bytes = ByteBuffer.allocate(type.size()).order(ByteOrder.LITTLE_ENDIAN);
        type.fields().get(0).write(bytes, value);
        return bytes.array();
    }

    private static boolean crossesPages(long address, int length) {
        return address / Scan.PAGE != (address + length - 1) / Scan.PAGE;
    }

    private boolean isWritable(long address, int length) {
        long reached = address;
        try {
            for (Region region : memory.regions()) {
                // Windows lets code be written, by lifting its protection.
                boolean takesIt = region.writable() || (region.executable() && memory.handle() != 0);
                if (takesIt && region.start() <= reached && reached < region.start() + region.size()) {
                    reached = region.start() + region.size();
                }
            }
            return reached >= address + length;
        } catch (SystemException e) {
            // The handle may lack the right to ask. The write itself then tells.
            return true;
        }
    }

    private ByteBuffer room(int length) {
        if (buffer.capacity() < length) {
            buffer = ByteBuffer.allocateDirect(Math.max(length, Scan.PAGE)).order(ByteOrder.LITTLE_ENDIAN);
        }
        return buffer.clear();
    }
}
