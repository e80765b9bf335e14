package dev.tappet.platform.win32.com;

import static com.sun.jna.platform.win32.Variant.VT_BOOL;
import static com.sun.jna.platform.win32.Variant.VT_BYREF;
import static com.sun.jna.platform.win32.Variant.VT_CLSID;
import static com.sun.jna.platform.win32.Variant.VT_DISPATCH;
import static com.sun.jna.platform.win32.Variant.VT_EMPTY;
import static com.sun.jna.platform.win32.Variant.VT_I8;
import static com.sun.jna.platform.win32.Variant.VT_LPSTR;
import static com.sun.jna.platform.win32.Variant.VT_LPWSTR;
import static com.sun.jna.platform.win32.Variant.VT_PTR;
import static com.sun.jna.platform.win32.Variant.VT_R4;
import static com.sun.jna.platform.win32.Variant.VT_R8;
import static com.sun.jna.platform.win32.Variant.VT_RECORD;
import static com.sun.jna.platform.win32.Variant.VT_UI8;
import static com.sun.jna.platform.win32.Variant.VT_VARIANT;
import static com.sun.jna.platform.win32.Variant.VT_VOID;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import com.sun.jna.platform.win32.Guid.GUID;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.text.Ansi;
import dev.tappet.api.text.TextEncoding;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Reference;
import dev.tappet.api.value.Values;
import dev.tappet.platform.win32.com.InterfaceMethod.CallType;
import dev.tappet.platform.win32.sdk.ComMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One call of a described method on 64-bit Windows, and the memory of its arguments. */
final class InterfaceCall implements AutoCloseable {
    private static final int TEXT_BUFFER = 65_536;
    private static final int GUID_SIZE = 16;

    /** What the method is given, and how to read what it left there, if a variable is to get that. */
    private record Passed(Object argument, @Nullable Supplier<Object> after) {}

    private final ScriptContext context;
    private final Apartment apartment;
    private final List<Runnable> cleanUps = new ArrayList<>();

    InterfaceCall(ScriptContext context, Apartment apartment) {
        this.context = context;
        this.apartment = apartment;
    }

    Object make(long object, InterfaceMethod method, Object[] arguments) {
        List<Passed> passed = IntStream.range(0, arguments.length)
                .mapToObj(i -> pass(method.parameters().get(i), Arguments.valueOf(arguments[i])))
                .toList();
        List<Object> all = new ArrayList<>(List.of(object));
        CallType type = method.result();
        // A method returns a whole variant into memory that its caller names after the object.
        Variant result = own(new Variant(apartment.variants(), VT_EMPTY));
        if (type.kind() == VT_VARIANT && !type.byReference()) {
            all.add(result.addressFor(VT_VARIANT));
        }
        passed.forEach(each -> all.add(each.argument));
        Function code = ComMethod.at(object, method.slot());
        long[] bits = {0};
        apartment.callOut(() -> bits[0] = invoke(code, type, all.toArray()));
        for (int i = 0; i < arguments.length; i++) {
            Supplier<Object> after = passed.get(i).after;
            if (after != null && arguments[i] instanceof Reference variable) {
                variable.set(after.get());
            }
        }
        return type.kind() == VT_VARIANT && !type.byReference() ? result.value() : result(type, bits[0]);
    }

    @Override
    public void close() {
        cleanUps.forEach(Runnable::run);
    }

    private static long invoke(Function code, CallType result, Object[] arguments) {
        return switch (result.byReference() ? VT_PTR : result.kind()) {
            case VT_R4 -> Float.floatToRawIntBits(code.invokeFloat(arguments));
            case VT_R8 -> Double.doubleToRawLongBits(code.invokeDouble(arguments));
            default -> code.invokeLong(arguments);
        };
    }

    private Object result(CallType type, long bits) {
        int kind = type.kind();
        if (kind == VT_VOID) {
            return "";
        } else if (kind == VT_RECORD || (bits == 0 && type.byReference())) {
            return bits;
        } else if (kind == VT_CLSID) {
            return guidAt(bits);
        } else if (kind == VT_LPSTR || kind == VT_LPWSTR) {
            return textAt(kind, type.byReference() ? new Pointer(bits).getLong(0) : bits);
        }
        Variant value = own(new Variant(apartment.variants(), type.byReference() ? VT_BYREF | kind : kind));
        value.setBits(bits);
        return value.value();
    }

    private Passed pass(CallType type, Object value) {
        return switch (type.kind()) {
            case VT_LPSTR, VT_LPWSTR -> passText(type, value);
            case VT_CLSID -> passGuid(type, value);
            case VT_RECORD -> new Passed(type.byReference() ? addressOf(value) : structByValue(value), null);
            default -> passVariant(type, value);
        };
    }

    private Passed passVariant(CallType type, Object value) {
        int kind = type.kind();
        Variant variant;
        if (value instanceof InterfaceObject object && (kind == VT_UI8 || kind == VT_I8)) {
            variant = own(Variant.of(apartment.variants(), object.address(), kind));
        } else if (value instanceof InterfaceObject object && kind == VT_DISPATCH) {
            variant = own(Variant.of(apartment.variants(), object));
        } else {
            variant = own(Variant.of(apartment.variants(), value, kind));
        }
        long bits = variant.bits();
        if (type.byReference()) {
            return new Passed(variant.addressFor(kind), variant::value);
        }
        Object argument = switch (kind) {
            case VT_VARIANT -> variant.addressFor(kind);
            case VT_R4 -> (Object) Float.intBitsToFloat((int) bits);
            case VT_R8 -> (Object) Double.longBitsToDouble(bits);
            case VT_BOOL -> (Object) (long) (short) bits;
            default -> (Object) (bits & (-1L >>> (Long.SIZE - Byte.SIZE * Variants.sizeOf(kind))));
        };
        return new Passed(argument, null);
    }

    /** Nothing tells how a string that the method stores was allocated, so it is not freed. */
    private Passed passText(CallType type, Object value) {
        TextEncoding encoding = type.kind() == VT_LPSTR ? TextEncoding.ANSI : TextEncoding.UTF16LE;
        byte[] bytes = encoding.encode(value instanceof Keyword || type.byReference() ? "" : Values.toText(value));
        Memory buffer = allocate(Math.max(bytes.length, TEXT_BUFFER * Character.BYTES) + Character.BYTES);
        buffer.write(0, bytes, 0, bytes.length);
        Memory pointer = allocate(Long.BYTES);
        pointer.setPointer(0, buffer);
        return new Passed(type.byReference() ? pointer : buffer, () -> textAt(type.kind(), pointer.getLong(0)));
    }

    private Passed passGuid(CallType type, Object value) {
        if (!Values.isText(value) && addressOf(value) != 0) {
            return new Passed(addressOf(value), null);
        }
        GUID id = Win32Com.idOf(Values.toText(value)).orElseGet(GUID::new);
        id.write();
        Memory copy = allocate(GUID_SIZE);
        copy.write(0, id.getPointer().getByteArray(0, GUID_SIZE), 0, GUID_SIZE);
        return new Passed(copy, type.byReference() ? () -> guidAt(Pointer.nativeValue(copy)) : null);
    }

    /** One that fits a register exactly goes there, and any other as the address of a copy. */
    private Object structByValue(Object value) {
        if (!(value instanceof NativeStruct struct)) {
            return Values.toLong(value);
        }
        byte[] bytes = new byte[struct.bytes().limit()];
        struct.bytes().get(0, bytes);
        Memory copy = allocate(Math.max(struct.size(), Long.BYTES));
        copy.write(0, bytes, 0, bytes.length);
        return struct.size() <= Long.BYTES && Integer.bitCount(struct.size()) == 1 ? (Object) copy.getLong(0) : copy;
    }

    private long addressOf(Object value) {
        return Values.toLong(value instanceof NativeStruct struct ? struct.address(context) : value);
    }

    private static String guidAt(long address) {
        return address == 0 ? "" : new GUID(new Pointer(address)).toGuidString();
    }

    private static String textAt(int kind, long address) {
        Pointer text = new Pointer(address);
        if (address == 0) {
            return "";
        }
        return kind == VT_LPWSTR
                ? text.getWideString(0)
                : Ansi.decode(text.getByteArray(0, (int) text.indexOf(0, (byte) 0)));
    }

    private Memory allocate(int size) {
        Memory memory = new Memory(size);
        cleanUps.add(memory::close);
        memory.clear();
        return memory;
    }

    private Variant own(Variant variant) {
        cleanUps.add(variant::close);
        return variant;
    }
}
