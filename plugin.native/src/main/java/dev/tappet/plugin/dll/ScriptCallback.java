package dev.tappet.plugin.dll;

import com.sun.jna.CallbackProxy;
import com.sun.jna.CallbackReference;
import com.sun.jna.Pointer;
import dev.tappet.api.thread.ScriptThread;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.dll.CallType.Kind;
import dev.tappet.plugin.dll.layout.Scalar;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A script's function as native code calls it. Any thread may do so. */
final class ScriptCallback implements CallbackProxy {

    private final ScriptThread script;
    private final ScriptFunction function;
    private final CallType result;
    private final List<CallType> parameters;

    private volatile boolean retired;

    ScriptCallback(ScriptThread script, ScriptFunction function, CallType result, List<CallType> parameters) {
        this.script = script;
        this.function = function;
        this.result = result;
        this.parameters = parameters;
    }

    long address() {
        return Pointer.nativeValue(CallbackReference.getFunctionPointer(this));
    }

    /** From now on it answers 0. */
    void retire() {
        retired = true;
    }

    @Override
    public Class<?>[] getParameterTypes() {
        return parameters.stream().map(type -> javaType(type.passed())).toArray(Class<?>[]::new);
    }

    @Override
    public Class<?> getReturnType() {
        return result.kind() == Kind.NONE ? void.class : javaType(result.passed());
    }

    @Override
    public @Nullable Object callback(Object[] raw) {
        Object[] arguments = new Object[raw.length];
        ByteBuffer cell = ByteBuffer.allocate(Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < raw.length; i++) {
            CallType type = parameters.get(i);
            type.passed()
                    .write(
                            cell,
                            0,
                            raw[i] instanceof Byte || raw[i] instanceof Short ? ((Number) raw[i]).intValue() : raw[i]);
            arguments[i] = type.received(cell, 0);
        }
        Object answer = retired ? 0 : script.call(() -> retired ? 0 : function.call(arguments), 0);
        return result.kind() == Kind.NONE ? null : toJava(answer);
    }

    private Object toJava(Object answer) {
        return switch (result.passed()) {
            case BYTE, CHAR -> (byte) Values.toLong(answer);
            case SHORT, USHORT, WCHAR -> (short) Values.toLong(answer);
            case INT, UINT -> (int) Values.toLong(answer);
            case INT64, POINTER -> Values.toLong(answer);
            case FLOAT -> (float) Values.toDouble(answer);
            case DOUBLE -> Values.toDouble(answer);
        };
    }

    private static Class<?> javaType(Scalar scalar) {
        return switch (scalar) {
            case BYTE, CHAR -> byte.class;
            case SHORT, USHORT, WCHAR -> short.class;
            case INT, UINT -> int.class;
            case INT64, POINTER -> long.class;
            case FLOAT -> float.class;
            case DOUBLE -> double.class;
        };
    }
}
