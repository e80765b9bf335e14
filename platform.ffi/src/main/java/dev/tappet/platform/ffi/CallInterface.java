package dev.tappet.platform.ffi;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import dev.tappet.api.memory.NativeCode;
import dev.tappet.api.memory.NativeCode.CType;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The types of a call, prepared for libffi, which JNA exposes. JNA's own dynamic call prepares them anew each time and
 * inspects each argument through JNI, which takes several times as long as all the rest of a {@code DllCall}.
 */
final class CallInterface implements NativeCode.Signature {
    // The codes and the size of libffi's ffi_type: { size_t size; short alignment; short type; ffi_type **elements; }.

    private static final int FFI_STRUCT = 13;
    private static final int FFI_TYPE_SIZE = 24;

    static final int DEFAULT_ABI = 0;
    /** As libffi numbers it on x86-64 outside Windows. */
    static final int WINDOWS_ABI = 3;

    /** libffi points into these for as long as the call interface is used. */
    private final List<ByteBuffer> descriptions = new ArrayList<>();

    private final long callInterface;

    CallInterface(int abi, CType result, List<CType> parameters, List<List<CType>> structs) {
        long types = describe(parameters, structs.iterator());
        this.callInterface = Native.ffi_prep_cif(abi, parameters.size(), describe(result), types);
    }

    @Override
    public void call(long function, long resultAddress, long arguments) {
        if (Platform.isWindows()) {
            LastError.callKeeping(callInterface, function, resultAddress, arguments);
        } else {
            Native.ffi_call(callInterface, function, resultAddress, arguments);
        }
    }

    long address() {
        return callInterface;
    }

    @Override
    public void free() {
        Native.free(callInterface);
    }

    private long describe(List<CType> types, Iterator<List<CType>> structs) {
        Map<CType, Long> scalars = new HashMap<>();
        List<Long> described = new ArrayList<>();
        for (CType type : types) {
            if (type != CType.STRUCT && !scalars.containsKey(type)) {
                scalars.put(type, describe(type));
            }
            described.add(
                    type == CType.STRUCT
                            ? describe(0, FFI_STRUCT, describe(structs.next(), structs))
                            : Objects.requireNonNull(scalars.get(type)));
        }
        return pointers(described);
    }

    private long describe(CType type) {
        return switch (type) {
            case VOID -> describe(1, 0, 0);
            case FLOAT -> describe(4, 2, 0);
            case DOUBLE -> describe(8, 3, 0);
            case UINT8 -> describe(1, 5, 0);
            case UINT16 -> describe(2, 7, 0);
            case INT16 -> describe(2, 8, 0);
            case UINT32 -> describe(4, 9, 0);
            case INT32 -> describe(4, 10, 0);
            case INT64 -> describe(8, 12, 0);
            case POINTER -> describe(8, 14, 0);
            case STRUCT -> throw new IllegalArgumentException("a struct cannot be a result");
        };
    }

    private long describe(int size, int code, long elements) {
        ByteBuffer type = ByteBuffer.allocateDirect(FFI_TYPE_SIZE).order(ByteOrder.nativeOrder());
        type.putLong(size).putShort((short) size).putShort((short) code).putLong(2 * Long.BYTES, elements);
        return kept(type.rewind());
    }

    /** An array that a null pointer ends. */
    private long pointers(List<Long> addresses) {
        ByteBuffer array =
                ByteBuffer.allocateDirect((addresses.size() + 1) * Long.BYTES).order(ByteOrder.nativeOrder());
        addresses.forEach(array::putLong);
        return kept(array.rewind());
    }

    private long kept(ByteBuffer description) {
        descriptions.add(description);
        return MappedMemory.addressOf(description);
    }
}
