package dev.tappet.platform.win32.com;

import static com.sun.jna.platform.win32.Variant.VT_BSTR;
import static com.sun.jna.platform.win32.Variant.VT_BYREF;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Reference;
import dev.tappet.api.value.Values;
import dev.tappet.platform.win32.sdk.Dlls;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The variants of one {@code Invoke}, last first, and the variables that get what the object leaves in them. */
final class Arguments implements AutoCloseable {
    private final Variants variants;
    private final List<Object> given;
    private final List<Object> values;
    private final ByteBuffer before;
    private final Memory memory;
    private final Map<Integer, Variant> results = new HashMap<>();

    /**
     * @param given values or {@link Reference}s, last first
     * @param outTypes of the parameters that are results, by their position from the first
     */
    Arguments(Variants variants, List<Object> given, Map<Integer, Integer> outTypes) {
        this.variants = variants;
        this.given = given;
        this.values = new ArrayList<>(given.stream().map(Arguments::valueOf).toList());
        Map<Integer, Integer> types = new HashMap<>();
        outTypes.forEach((position, type) -> {
            int index = given.size() - 1 - position;
            if (index >= 0 && given.get(index) != Keyword.DEFAULT) {
                values.set(index, 0);
                types.put(index, type);
            }
        });
        before = variants.encode(values);
        types.forEach((index, type) -> {
            Variant result = new Variant(variants, type);
            results.put(index, result);
            before.putShort(index * Variants.SIZE, (short) (VT_BYREF | type))
                    .putLong(index * Variants.SIZE + Variants.VALUE, result.addressFor(type));
        });
        memory = new Memory(before.capacity() + 1L);
        memory.getByteBuffer(0, before.capacity()).put(0, before, 0, before.capacity());
    }

    static Object valueOf(Object argument) {
        return argument instanceof Reference variable ? variable.get() : argument;
    }

    long address() {
        return given.isEmpty() ? 0 : Pointer.nativeValue(memory);
    }

    /** Besides the declared results, an object in this process may overwrite any argument, and AutoIt takes that too. */
    void copyBack() {
        ByteBuffer after = Variants.room(given.size()).put(0, memory.getByteArray(0, before.capacity()));
        for (int i = 0; i < given.size(); i++) {
            if (given.get(i) instanceof Reference variable && hasChanged(after, i * Variants.SIZE)) {
                variable.set(variants.decode(after, i * Variants.SIZE));
            }
        }
    }

    @Override
    public void close() {
        try (memory) {
            results.values().forEach(Variant::close);
            for (int at = 0; at < before.capacity(); at += Variants.SIZE) {
                Dlls.Automation.DLL.variantClear(memory.share(at));
            }
        }
    }

    /** A new string often gets the address of the one that it replaces. */
    private boolean hasChanged(ByteBuffer after, int at) {
        int type = Variants.typeOf(after, at);
        return (type & VT_BYREF) != 0
                || !after.slice(at, Variants.SIZE).equals(before.slice(at, Variants.SIZE))
                || (type == VT_BSTR
                        && !variants.decode(after, at).equals(Values.toText(values.get(at / Variants.SIZE))));
    }
}
