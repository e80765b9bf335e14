package dev.tappet.plugin.dll;

import com.sun.jna.Native;
import dev.tappet.plugin.dll.CallType.Kind;
import dev.tappet.plugin.dll.layout.Field;
import dev.tappet.plugin.dll.layout.Layout;
import dev.tappet.plugin.dll.layout.Scalar;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The types of a call, prepared for libffi, which JNA exposes. JNA's own dynamic call prepares them anew each time and
 * inspects each argument through JNI, which takes several times as long as all the rest of a {@code DllCall}.
 */
final class Signature {
    // The codes and the size of libffi's ffi_type: { size_t size; short alignment; short type; ffi_type **elements; }.
    private static final int FFI_VOID = 0;
    private static final int FFI_STRUCT = 13;
    private static final int FFI_TYPE_SIZE = 24;
    private static final int DEFAULT_ABI = 0;

    private final CallType result;
    private final List<CallType> parameters;
    /** libffi points into these for as long as the call interface is used. */
    private final List<ByteBuffer> descriptions = new ArrayList<>();

    private final long callInterface;

    /** {@code structs} are the layouts of the structs that are passed by value, in order. */
    Signature(CallType result, List<CallType> parameters, List<Layout> structs) {
        this.result = result;
        this.parameters = parameters;
        List<Long> types = new ArrayList<>();
        int nextStruct = 0;
        for (CallType parameter : parameters) {
            boolean whole = parameter.kind() == Kind.STRUCT && !parameter.byReference();
            types.add(whole ? describe(structs.get(nextStruct++)) : describe(parameter.passed()));
        }
        long resultType = result.kind() == Kind.NONE ? describe(1, FFI_VOID, 0) : describe(result.passed());
        this.callInterface = Native.ffi_prep_cif(DEFAULT_ABI, types.size(), resultType, pointers(types));
    }

    CallType result() {
        return result;
    }

    List<CallType> parameters() {
        return parameters;
    }

    /** {@code arguments} is the address of an array of pointers to the values. */
    void call(long function, long resultAddress, long arguments) {
        Native.ffi_call(callInterface, function, resultAddress, arguments);
    }

    void free() {
        Native.free(callInterface);
    }

    private long describe(Scalar scalar) {
        int code = switch (scalar) {
            case FLOAT -> 2;
            case DOUBLE -> 3;
            case BYTE, CHAR -> 5;
            case USHORT, WCHAR -> 7;
            case SHORT -> 8;
            case UINT -> 9;
            case INT -> 10;
            case INT64 -> 12;
            case POINTER -> 14;
        };
        return describe(scalar.size(), code, 0);
    }

    /** Any padding beyond what libffi would add by itself, and any element that packing has moved, counts as bytes. */
    private long describe(Layout struct) {
        List<Long> elements = new ArrayList<>();
        long filler = describe(Scalar.BYTE);
        int end = 0;
        for (Field field : struct.fields()) {
            int size = field.type().size();
            boolean natural = field.offset() % size == 0;
            int gap = field.offset() - end;
            elements.addAll(Collections.nCopies(natural && gap < size ? 0 : gap, filler));
            elements.addAll(
                    natural
                            ? Collections.nCopies(field.count(), describe(field.type()))
                            : Collections.nCopies(field.size(), filler));
            end = field.offset() + field.size();
        }
        return describe(0, FFI_STRUCT, pointers(elements));
    }

    private long describe(int size, int code, long elements) {
        ByteBuffer type = NativeMemory.allocate(FFI_TYPE_SIZE);
        type.putLong(size).putShort((short) size).putShort((short) code).putLong(2 * Long.BYTES, elements);
        return kept(type.rewind());
    }

    /** An array that a null pointer ends. */
    private long pointers(List<Long> addresses) {
        ByteBuffer array = NativeMemory.allocate((addresses.size() + 1) * Long.BYTES);
        addresses.forEach(array::putLong);
        return kept(array.rewind());
    }

    private long kept(ByteBuffer description) {
        descriptions.add(description);
        return NativeMemory.addressOf(description);
    }
}
