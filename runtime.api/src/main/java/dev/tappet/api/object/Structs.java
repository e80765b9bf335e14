package dev.tappet.api.object;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** Short ways to use structs. A function that calls these {@link dev.tappet.api.Needs} the service {@link NativeMemory}. */
public final class Structs {
    private Structs() {}

    public static boolean isStruct(Object value) {
        return value instanceof NativeStruct;
    }

    /** Sees a struct or the memory at a pointer with another layout. A null pointer or too small a struct gives null. */
    public static @Nullable Object overlay(ScriptContext context, String layout, Object structOrPointer) {
        try {
            return context.service(NativeMemory.class).overlay(context, layout, structOrPointer);
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    /** A new struct whose first fields have these values, or 0 if the layout is malformed. */
    public static Object create(ScriptContext context, String layout, Object... fields) {
        try {
            NativeStruct struct = context.service(NativeMemory.class).create(context, layout);
            for (int i = 0; i < fields.length; i++) {
                struct.setValue(i + 1, fields[i]);
            }
            return struct;
        } catch (IllegalArgumentException e) {
            return 0;
        }
    }

    public static int size(ScriptContext context, Object struct) {
        return struct instanceof NativeStruct known ? known.size() : 0;
    }

    /** The first bytes of a struct or at a pointer, in the machine's order, or {@code null} as for {@link #overlay}. */
    public static @Nullable ByteBuffer read(ScriptContext context, Object structOrPointer, int count) {
        Object source =
                isStruct(structOrPointer) ? structOrPointer : overlay(context, "byte[" + count + "]", structOrPointer);
        ByteBuffer bytes = source instanceof NativeStruct struct ? struct.bytes() : null;
        return bytes == null || count < 1 || bytes.limit() < count
                ? null
                : ByteBuffer.allocate(count).order(ByteOrder.nativeOrder()).put(0, bytes, 0, count);
    }
}
