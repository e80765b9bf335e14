package dev.tappet.plugin.dll;

import dev.tappet.api.memory.NativeCode;
import dev.tappet.api.memory.NativeCode.CType;
import dev.tappet.api.thread.ScriptThread;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.Values;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** A script's function as native code calls it. Any thread may do so. */
final class ScriptCallback {
    private final ScriptThread script;
    private final NativeCode code;
    private final ScriptFunction function;
    private final CType result;
    private final List<CallType> parameters;
    private final NativeCode.Callback entry;
    private volatile boolean retired;

    ScriptCallback(
            ScriptThread script, NativeCode code, ScriptFunction function, CallType result, List<CallType> parameters) {
        this.script = script;
        this.code = code;
        this.function = function;
        this.result = Signature.typeOf(result);
        this.parameters = parameters;
        this.entry = code.callback(this.result, Signature.typesOf(parameters), this::answer);
    }

    long address() {
        return entry.address();
    }

    /** From now on it answers 0. */
    void retire() {
        retired = true;
    }

    private Number answer(Object[] raw) {
        Object[] arguments = new Object[raw.length];
        ByteBuffer cell = ByteBuffer.allocate(Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < raw.length; i++) {
            CallType type = parameters.get(i);
            boolean narrow = raw[i] instanceof Byte || raw[i] instanceof Short;
            type.passed().write(cell, 0, narrow ? ((Number) raw[i]).intValue() : raw[i]);
            arguments[i] = type.received(code, cell, 0);
        }
        return retired ? 0 : script.<Number>call(() -> retired ? 0 : toNumber(function.call(arguments)), 0);
    }

    private Number toNumber(Object answer) {
        if (result == CType.FLOAT || result == CType.DOUBLE) {
            return Values.toDouble(answer);
        }
        return Values.toLong(answer);
    }
}
