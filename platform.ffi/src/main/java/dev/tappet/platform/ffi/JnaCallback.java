package dev.tappet.platform.ffi;

import com.sun.jna.CallbackProxy;
import com.sun.jna.CallbackReference;
import com.sun.jna.Pointer;
import dev.tappet.api.memory.NativeCode;
import dev.tappet.api.memory.NativeCode.CType;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A function whose types are known only while running, as JNA calls it. */
final class JnaCallback implements CallbackProxy, NativeCode.Callback {
    private final CType result;
    private final List<CType> parameters;
    private final Function<Object[], Number> body;

    JnaCallback(CType result, List<CType> parameters, Function<Object[], Number> body) {
        this.result = result;
        this.parameters = parameters;
        this.body = body;
    }

    @Override
    public long address() {
        return Pointer.nativeValue(CallbackReference.getFunctionPointer(this));
    }

    @Override
    public Class<?>[] getParameterTypes() {
        return parameters.stream().map(JnaCallback::javaType).toArray(Class<?>[]::new);
    }

    @Override
    public Class<?> getReturnType() {
        return javaType(result);
    }

    @Override
    public @Nullable Object callback(Object[] arguments) {
        Number answer = body.apply(arguments);
        return switch (result) {
            case VOID, STRUCT -> null;
            case UINT8 -> answer.byteValue();
            case INT16, UINT16 -> answer.shortValue();
            case INT32, UINT32 -> answer.intValue();
            case INT64, POINTER -> answer.longValue();
            case FLOAT -> answer.floatValue();
            case DOUBLE -> answer.doubleValue();
        };
    }

    private static Class<?> javaType(CType type) {
        return switch (type) {
            case VOID -> void.class;
            case UINT8 -> byte.class;
            case INT16, UINT16 -> short.class;
            case INT32, UINT32 -> int.class;
            case INT64, POINTER -> long.class;
            case FLOAT -> float.class;
            case DOUBLE -> double.class;
            case STRUCT -> throw new IllegalArgumentException("a callback cannot take or give a struct by value");
        };
    }
}
