package dev.tappet.plugin.kernel32;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Needs;
import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.memory.NativeCode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Files as memory, and memory that scripts share by a name. */
@Dll("kernel32")
@Needs(services = NativeCode.class)
public final class Mappings {
    private static final int READ_ONLY = 2;
    private static final int INVALID_ADDRESS = 487;
    private static final int EMPTY_FILE = 1006;

    private Mappings() {}

    /** Maps a file, or for the handle -1 makes memory that others can open by its name. */
    @Support(level = PARTIAL, on = LINUX, lacks = "A mapping has at most 2 GB, and that of a file has no name.")
    public static long createFileMapping(
            ScriptContext context, long file, Buffer security, int protection, int sizeHigh, int size, String name)
            throws IOException {
        DllError.check(sizeHigh == 0 && size >= 0, DllError.NOT_ENOUGH_MEMORY);
        if ((int) file == -1) {
            DllError.check(size > 0, DllError.INVALID_PARAMETER);
            return new Mapping(SharedState.open(context, "mapping", name, size, memory -> {})).open(context);
        }
        OpenFile source = Dlls.held(context, file, OpenFile.class);
        long length = size == 0 ? source.channel().size() : size;
        DllError.check(length > 0, EMPTY_FILE);
        DllError.check(length <= Integer.MAX_VALUE, DllError.NOT_ENOUGH_MEMORY);
        Dlls.setLastError(context, 0);
        return new Mapping(source.map(length, (protection & 0xFF) != READ_ONLY), null).open(context);
    }

    /** Opens shared memory by its name. */
    public static long openFileMapping(ScriptContext context, int access, boolean inherit, String name)
            throws IOException {
        return new Mapping(SharedState.open(context, "mapping", name, 0, memory -> {})).open(context);
    }

    /** Returns the address of a part of a mapping. */
    public static long mapViewOfFile(
            ScriptContext context, Mapping mapping, int access, int offsetHigh, int offset, long size) {
        DllError.check(
                offsetHigh == 0 && offset >= 0 && offset + size <= mapping.memory.limit(), DllError.ACCESS_DENIED);
        long address = context.service(NativeCode.class).addressOf(mapping.memory) + offset;
        Views.of(context).open.add(Map.entry(address, mapping.memory));
        return address;
    }

    /** Ends a view. */
    public static boolean unmapViewOfFile(ScriptContext context, long address) {
        return Views.of(context).open.remove(Views.of(context).indexOf(address)) != null;
    }

    /** Writes a view's changes to its file. */
    public static boolean flushViewOfFile(ScriptContext context, long address) {
        Views views = Views.of(context);
        if (views.open.get(views.indexOf(address)).getValue() instanceof MappedByteBuffer mapped) {
            mapped.force();
        }
        return true;
    }

    static final class Mapping extends KernelObject {
        private final ByteBuffer memory;
        private final @Nullable SharedState shared;

        Mapping(SharedState shared) {
            this(shared.memory(), shared);
        }

        Mapping(ByteBuffer memory, @Nullable SharedState shared) {
            this.memory = memory;
            this.shared = shared;
        }

        @Override
        void release() throws IOException {
            if (shared != null) {
                shared.close();
            }
        }
    }

    /** A view outlasts its mapping's handle, so its memory is kept here. */
    private static final class Views implements RunState {
        private final List<Map.Entry<Long, ByteBuffer>> open = new ArrayList<>();

        static Views of(ScriptContext context) {
            return context.state(Views.class, Views::new);
        }

        int indexOf(long address) {
            int index = open.stream().map(Map.Entry::getKey).toList().indexOf(address);
            DllError.check(index >= 0, INVALID_ADDRESS);
            return index;
        }

        @Override
        public boolean inUse() {
            return !open.isEmpty();
        }

        @Override
        public void close() {
            open.clear();
        }
    }
}
