package dev.tappet.plugin.dll;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.memory.NativeCode;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.dll.CallType.Kind;
import dev.tappet.plugin.dll.layout.Layout;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the native calls of one run. A callback may call again, so each level has scratch memory of its own. */
final class Caller {
    static final int UNKNOWN_RESULT_TYPE = 2;
    private static final int UNKNOWN_PARAMETER_TYPE = 1;
    private static final int UNPAIRED_PARAMETER = 4;
    private static final int BAD_PARAMETER = 5;
    private static final int MOST_PARAMETERS = 127;
    private static final int LARGEST_STRUCT_BY_VALUE = 4096;

    /** The signatures that start with the same types. Walking this builds no key for a call. */
    private static final class Branch {
        private final Map<Object, Branch> next = new HashMap<>();
        private @Nullable Signature signature;

        Branch follow(Object type) {
            Branch branch = next.get(type);
            if (branch == null) {
                branch = new Branch();
                next.put(type, branch);
            }
            return branch;
        }

        void free() {
            next.values().forEach(Branch::free);
            if (signature != null) {
                signature.prepared().free();
            }
        }
    }

    private final ScriptContext context;
    private final NativeState state;
    private final NativeCode code;
    private final Branch signatures = new Branch();
    private final List<Scratch> levels = new ArrayList<>();
    private int depth;

    Caller(ScriptContext context, NativeState state) {
        this.context = context;
        this.state = state;
        this.code = state.code();
    }

    /**
     * Returns the result and the parameters afterwards, or 0.
     *
     * @param function as {@link Library#entry} gives it
     * @param pairs each parameter's type and value
     */
    Object call(Object function, boolean asOnWindows, String resultType, Object[] pairs) {
        if (pairs.length % 2 != 0 || pairs.length / 2 > MOST_PARAMETERS) {
            return context.fail(UNPAIRED_PARAMETER, 0);
        }
        Signature signature = signature(asOnWindows, resultType, pairs);
        if (signature == null) {
            return 0;
        }
        if (depth == levels.size()) {
            levels.add(new Scratch(code, MOST_PARAMETERS));
        }
        Scratch scratch = levels.get(depth);
        List<CallType> parameters = signature.parameters();
        for (int i = 0; i < parameters.size(); i++) {
            pass(scratch, i, parameters.get(i), pairs[2 * i + 1], function instanceof ScriptFunction);
        }
        depth++;
        try {
            if (function instanceof ScriptFunction provided) {
                callProvided(provided, signature, scratch, pairs);
            } else if (state.callbacks().isEmpty()) {
                signature.prepared().call((Long) function, scratch.resultAddress(), scratch.argumentsAddress());
            } else {
                context.thread()
                        .runForeign(() -> signature
                                .prepared()
                                .call((Long) function, scratch.resultAddress(), scratch.argumentsAddress()));
            }
        } finally {
            depth--;
            // A struct that exists only as an argument must outlive the call.
            Reference.reachabilityFence(pairs);
        }

        ScriptArray results = new ScriptArray(parameters.size() + 1);
        results.set(0, signature.result().received(code, scratch.memory(), Scratch.RESULT));
        for (int i = 0; i < parameters.size(); i++) {
            CallType type = parameters.get(i);
            ByteBuffer text = type.isText() ? scratch.textOf(i) : null;
            results.set(
                    i + 1,
                    type.kind() == Kind.STRUCT && pairs[2 * i + 1] instanceof Struct struct
                            ? struct
                            : text != null
                                    ? type.textIn(text, text.limit() / type.characterSize())
                                    : type.pointedTo(code, scratch.memory(), scratch.value(i)));
        }
        return results;
    }

    void close() {
        signatures.free();
    }

    private void callProvided(ScriptFunction function, Signature signature, Scratch scratch, Object[] pairs) {
        Object[] arguments = new Object[pairs.length / 2];
        for (int i = 0; i < arguments.length; i++) {
            CallType type = signature.parameters().get(i);
            if (type.kind() == Kind.STRUCT && pairs[2 * i + 1] instanceof Struct struct) {
                ByteBuffer bytes = struct.block().memory();
                // As on 64-bit Windows, a small struct is passed as a number, and any other by its address.
                arguments[i] = !type.byReference() && bytes.limit() <= Long.BYTES
                        ? ByteBuffer.allocate(Long.BYTES)
                                .order(bytes.order())
                                .put(0, bytes, 0, bytes.limit())
                                .getLong()
                        : new Buffer(context, struct.block().address(state), bytes, false);
            } else if (type.isText() || (type.byReference() && type.kind() != Kind.STRUCT)) {
                arguments[i] = scratch.pointer(context, i, type);
            } else {
                arguments[i] = type.scalar().read(scratch.memory(), scratch.value(i));
            }
        }
        signature.result().passed().write(scratch.memory(), Scratch.RESULT, function.call(arguments));
        context.clearError();
    }

    private void pass(Scratch scratch, int index, CallType type, Object value, boolean isProvided) {
        ByteBuffer memory = scratch.memory();
        int slot = scratch.value(index);
        if (type.kind() == Kind.STRUCT) {
            long address = value instanceof Struct struct ? struct.block().address(state) : Values.toLong(value);
            memory.putLong(slot, address);
            if (!type.byReference()) {
                scratch.passAt(index, address);
                return;
            }
        } else if (type.isText()) {
            memory.putLong(
                    slot,
                    value == Keyword.NULL
                            ? 0
                            : scratch.text(index, Values.toText(value), type, isProvided && !type.byReference()));
        } else {
            type.scalar().write(memory, slot, value);
        }
        scratch.pass(index, type.byReference() && type.kind() != Kind.STRUCT);
    }

    /** Sets {@code @error} if there is none. */
    private @Nullable Signature signature(boolean asOnWindows, String resultType, Object[] pairs) {
        Branch branch = (asOnWindows ? signatures.follow(true) : signatures).follow(resultType);
        for (int i = 0; i < pairs.length; i += 2) {
            String type = Values.toText(pairs[i]);
            branch = branch.follow(type);
            if (pairs[i + 1] instanceof Struct struct && type.indexOf('*') < 0) {
                branch = branch.follow(struct.layout());
            }
        }
        if (branch.signature == null) {
            branch.signature = prepare(asOnWindows, resultType, pairs);
        }
        return branch.signature;
    }

    private @Nullable Signature prepare(boolean asOnWindows, String resultType, Object[] pairs) {
        CallType result = CallType.parse(resultType);
        if (result == null || (result.kind() == Kind.STRUCT && !result.byReference())) {
            context.setError(UNKNOWN_RESULT_TYPE);
            return null;
        }
        List<CallType> parameters = new ArrayList<>();
        List<Layout> structs = new ArrayList<>();
        for (int i = 0; i < pairs.length; i += 2) {
            CallType type = CallType.parse(Values.toText(pairs[i]));
            boolean byValue = type != null && type.kind() == Kind.STRUCT && !type.byReference();
            if (byValue
                    && pairs[i + 1] instanceof Struct struct
                    && struct.layout().size() <= LARGEST_STRUCT_BY_VALUE) {
                structs.add(struct.layout());
            } else if (type == null || type.kind() == Kind.NONE || byValue) {
                context.setError(byValue ? BAD_PARAMETER : UNKNOWN_PARAMETER_TYPE);
                return null;
            }
            parameters.add(type);
        }
        return Signature.prepare(
                code, asOnWindows, result.kind() == Kind.STRUCT ? CallType.ADDRESS : result, parameters, structs);
    }
}
