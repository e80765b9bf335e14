package dev.tappet.platform.win32.com;

import static com.sun.jna.platform.win32.Variant.VT_DECIMAL;
import static com.sun.jna.platform.win32.Variant.VT_EMPTY;
import static com.sun.jna.platform.win32.Variant.VT_VARIANT;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import dev.tappet.api.object.ObjectError;
import dev.tappet.platform.win32.sdk.Dlls;
import java.util.List;

/** One {@code VARIANT} in native memory, which owns what it holds until it is closed. */
final class Variant implements AutoCloseable {
    private final Variants variants;
    private final Memory memory = new Memory(Variants.SIZE);

    /** A zero, a null pointer or an empty variant of this type. */
    Variant(Variants variants, int type) {
        this.variants = variants;
        memory.clear();
        memory.setShort(0, (short) (type == VT_VARIANT ? VT_EMPTY : type));
    }

    static Variant of(Variants variants, Object value) {
        byte[] bytes = variants.encode(List.of(value)).array();
        Variant variant = new Variant(variants, VT_EMPTY);
        variant.memory.write(0, bytes, 0, bytes.length);
        return variant;
    }

    /** A value as COM converts it to a type. What cannot be converted is zero, as in AutoIt. */
    static Variant of(Variants variants, Object value, int type) {
        if (type == VT_VARIANT) {
            return of(variants, value);
        }
        Variant converted = new Variant(variants, VT_EMPTY);
        try (Variant given = of(variants, value)) {
            if (Dlls.Automation.DLL.variantChangeType(converted.memory, given.memory, (short) 0, (short) type) >= 0) {
                return converted;
            }
        } catch (ObjectError e) {
            // A struct or a map is no more a number than a word is.
        }
        converted.close();
        return new Variant(variants, type);
    }

    /** Where a reference to a value of this type points: at the whole variant, or at its value. */
    long addressFor(int type) {
        return Pointer.nativeValue(memory) + (type == VT_VARIANT || type == VT_DECIMAL ? 0 : Variants.VALUE);
    }

    long bits() {
        return memory.getLong(Variants.VALUE);
    }

    void setBits(long bits) {
        memory.setLong(Variants.VALUE, bits);
    }

    Object value() {
        return variants.decode(Variants.room(1).put(0, memory.getByteArray(0, Variants.SIZE)), 0);
    }

    /** Trades what it holds, which is of this type, for what lies at an address. */
    void swap(long address, int type) {
        Pointer ours = new Pointer(addressFor(type));
        Pointer theirs = new Pointer(address);
        int size = Variants.sizeOf(type);
        byte[] before = theirs.getByteArray(0, size);
        theirs.write(0, ours.getByteArray(0, size), 0, size);
        ours.write(0, before, 0, size);
        if (type == VT_DECIMAL) {
            // A decimal lies over the variant's type, and owns nothing.
            memory.clear();
        }
    }

    @Override
    public void close() {
        try (memory) {
            Dlls.Automation.DLL.variantClear(memory);
        }
    }
}
