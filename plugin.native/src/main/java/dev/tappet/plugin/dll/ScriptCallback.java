package dev.tappet.plugin.dll;

import com.sun.jna.CallbackProxy;
import com.sun.jna.CallbackReference;
import com.sun.jna.Pointer;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.dll.CallType.Kind;
import dev.tappet.plugin.dll.layout.Scalar;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A script's function as native code calls it. It always runs on the script's thread. */
final class ScriptCallback implements CallbackProxy {
    private static final long PATIENCE_SECONDS = 10;

    private final ScriptContext context;
    private final Caller caller;
    private final ScriptFunction function;
    private final CallType result;
    private final List<CallType> parameters;
    private final Thread scriptThread = Thread.currentThread();
    private volatile boolean retired;

    ScriptCallback(
            ScriptContext context, Caller caller, ScriptFunction function, CallType result, List<CallType> parameters) {
        this.context = context;
        this.caller = caller;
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
        Object answer =
                retired ? 0 : Thread.currentThread().equals(scriptThread) ? run(arguments) : handOver(arguments);
        return result.kind() == Kind.NONE ? null : toJava(answer);
    }

    private Object run(Object[] arguments) {
        return caller.callBack(() -> function.call(arguments));
    }

    /** The script may itself be waiting, in a native call, for the thread that waits here. */
    private Object handOver(Object[] arguments) {
        CompletableFuture<Object> answer = new CompletableFuture<>();
        context.post(() -> {
            if (answer.isDone()) {
                context.warnOnce("another thread called " + function.name()
                        + " while the script was in a native call, so it was answered with 0");
            } else {
                answer.complete(run(arguments));
            }
        });
        return answer.completeOnTimeout(0, PATIENCE_SECONDS, TimeUnit.SECONDS).join();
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
