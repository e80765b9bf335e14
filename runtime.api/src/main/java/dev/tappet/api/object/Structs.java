package dev.tappet.api.object;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptObject;
import dev.tappet.api.value.Values;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** Reaches native memory through the DllStruct functions, so that only a call with a struct starts their plugin. */
public final class Structs {
    private Structs() {}

    public static boolean isStruct(Object value) {
        return value instanceof ScriptObject object && object.typeName().equals("DLLStruct");
    }

    /** Sees a struct or the memory at a pointer with another layout. A null pointer or too small a struct gives null. */
    public static @Nullable Object overlay(ScriptContext context, String layout, Object structOrPointer) {
        boolean isStruct = isStruct(structOrPointer);
        long address = Values.toLong(isStruct ? context.call("DllStructGetPtr", structOrPointer) : structOrPointer);
        if (address == 0) {
            return null;
        }
        Object view = context.call("DllStructCreate", layout, new Pointer(address));
        return isStruct(view) && (!isStruct || size(context, view) <= size(context, structOrPointer)) ? view : null;
    }

    /** A new struct whose first fields have these values. */
    public static Object create(ScriptContext context, String layout, Object... fields) {
        Object struct = context.call("DllStructCreate", layout);
        for (int i = 0; i < fields.length; i++) {
            context.call("DllStructSetData", struct, i + 1, fields[i]);
        }
        return struct;
    }

    public static int size(ScriptContext context, Object struct) {
        return Values.toInt(context.call("DllStructGetSize", struct));
    }

    /** The first bytes of a struct or at a pointer, in the machine's order, or {@code null} as for {@link #overlay}. */
    public static @Nullable ByteBuffer read(ScriptContext context, Object structOrPointer, int count) {
        Object view = overlay(context, "byte[" + count + "]", structOrPointer);
        return view == null
                ? null
                : Values.toBinary(context.call("DllStructGetData", view, 1))
                        .asBuffer()
                        .order(ByteOrder.nativeOrder());
    }
}
