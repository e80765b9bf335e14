package dev.tappet.plugin.graphics.gdiplus;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.memory.NativeMemory;
import java.util.Arrays;

/** Streams over memory, through which GDI+ reads and writes pictures. */
@Dll(value = "ole32", failure = 0x80070057)
@Needs(services = NativeMemory.class)
public final class Streams {
    /** The memory is a block of {@code GlobalAlloc}. */
    static final class Block {
        final ScriptContext context;
        final boolean frees;
        long memory;
        int position;
        int users = 1;

        Block(ScriptContext context, long memory, boolean frees) {
            this.context = context;
            this.memory = memory;
            this.frees = frees;
        }

        byte[] content() {
            return new Buffer(context, memory, null, false)
                    .read(Math.max(0, context.service(NativeMemory.class).sizeOf(context, memory)));
        }

        /** Replaces all from an offset on. */
        void write(int start, byte[] bytes) {
            Buffer grown = Buffer.allocate(context, (long) start + bytes.length, false);
            grown.bytes(start + bytes.length)
                    .put(Arrays.copyOf(content(), start))
                    .put(bytes);
            context.service(NativeMemory.class).free(context, memory);
            memory = grown.address();
            position = start + bytes.length;
        }
    }

    private static final int ADD_REF = 8, RELEASE = 16;

    private Streams() {}

    /** Makes a stream over a block of memory, or an empty one. */
    @Dll.Function("ole32!CreateStreamOnHGlobal")
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks =
                    "The stream is for GDI+ alone, and writing to it gives it another block, which GetHGlobalFromStream tells.")
    public static void createStreamOnHGlobal(ScriptContext context, long memory, boolean frees, Buffer made) {
        Flat.check(memory == 0 || context.service(NativeMemory.class).sizeOf(context, memory) >= 0);
        Flat.give(context, made, new Block(context, memory, frees));
    }

    /** Gives the block of memory under a stream. */
    @Dll.Function("ole32!GetHGlobalFromStream")
    public static void getHGlobalFromStream(Block stream, Buffer memory) {
        memory.setLongs(stream.memory);
    }

    /** Returns a stream over a copy of some bytes. */
    @Dll.Function(value = "shlwapi!SHCreateMemStream", failure = 0)
    public static long createMemoryStream(ScriptContext context, Buffer bytes, int size) {
        Block stream = new Block(context, 0, true);
        if (size > 0) {
            stream.write(0, bytes.read(size));
        }
        return Flat.open(context, stream);
    }

    /** Calls a method of an object by its offset. */
    @Dll.Function(value = "oleaut32!DispCallFunc", failure = 0x80004001)
    @Support(level = PARTIAL, on = LINUX, lacks = "It calls only AddRef and Release of a stream.")
    public static void callMethod(ScriptContext context, long object, long offset) {
        Block stream = context.service(Handles.class).find(context, object, Block.class);
        if (stream == null || (offset != ADD_REF && offset != RELEASE)) {
            throw new DllError(DllError.NOT_IMPLEMENTED, "There is no COM here; see ObjCreate.");
        }
        stream.users += offset == ADD_REF ? 1 : -1;
        if (stream.users == 0 && Dlls.close(context, object, Block.class) && stream.frees) {
            context.service(NativeMemory.class).free(context, stream.memory);
        }
    }
}
