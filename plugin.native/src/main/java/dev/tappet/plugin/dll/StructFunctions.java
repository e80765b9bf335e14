package dev.tappet.plugin.dll;

import dev.tappet.api.Builtin;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.memory.NativeCode;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.dll.layout.Field;
import dev.tappet.plugin.dll.layout.Layout;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** C structs. */
@Needs(services = NativeCode.class)
@Component(service = FunctionLibrary.class)
public final class StructFunctions implements FunctionLibrary {
    private static final int NOT_A_STRUCT = 1;
    private static final int NO_MEMORY = 3;

    @Builtin(name = "DllStructCreate", doc = """
            Makes a C struct from a description such as "int x; int y; char name[16]", in new zeroed memory or over \
            the memory at a pointer. The types are byte, boolean, char, wchar, short, ushort, word, int, long, bool, \
            uint, ulong, dword, int64, uint64, float, double, ptr, hwnd, handle and the _ptr types; "align N" and \
            "struct; ...; endstruct" change the padding. Elements can also be reached with a dot. Returns 0 with \
            @error 1 for a malformed description, 2 for an unknown type, and 3 for a null pointer or too much memory.""")
    public Object create(ScriptContext context, String description, @Nullable Object pointer) {
        NativeState state = NativeState.of(context);
        try {
            Layout layout = state.layout(description);
            if (pointer == null) {
                return new Struct(layout, Block.allocate(layout.size()));
            }
            long address = Values.toLong(pointer);
            return address == 0
                    ? context.fail(NO_MEMORY, 0)
                    : new Struct(layout, state.blockAt(address, layout.size()));
        } catch (Layout.Invalid e) {
            return context.fail(e.code(), 0);
        } catch (OutOfMemoryError e) {
            return context.fail(NO_MEMORY, 0);
        }
    }

    @Builtin(name = "DllStructGetData", doc = """
            Returns an element of a struct, given by name or by its number from 1. With no index, a char or wchar \
            array is read as text and a byte array as Binary. Returns 0 with @error 1 for no struct, 2 for no such \
            element, 3 for an index or an access past the end, and 5 for an index below 1.""")
    public Object getData(ScriptContext context, Object struct, Object element, @Nullable Object index) {
        return struct instanceof Struct target
                ? target.access(context, element, index, null)
                : context.fail(NOT_A_STRUCT, 0);
    }

    @Builtin(name = "DllStructSetData", doc = """
            Stores a value in an element of a struct, and returns what was stored. With no index, text or Binary fills \
            as much of an array as fits. Fails as DllStructGetData does.""")
    public Object setData(ScriptContext context, Object struct, Object element, Object value, @Nullable Object index) {
        return struct instanceof Struct target
                ? target.access(context, element, index, value)
                : context.fail(NOT_A_STRUCT, 0);
    }

    @Builtin(name = "DllStructGetPtr", doc = """
            Returns the address of a struct or of one of its elements, which holds for as long as a variable holds \
            the struct. Returns 0 with @error 1 for no struct, and 2 for no such element.""")
    public Object pointer(ScriptContext context, Object struct, @Nullable Object element) {
        if (!(struct instanceof Struct target)) {
            return context.fail(NOT_A_STRUCT, 0);
        }
        Field field = target.field(element == null ? 1 : element);
        if (field == null) {
            return context.fail(Struct.NO_SUCH_ELEMENT, 0);
        }
        return new Pointer(target.block().address(NativeState.of(context)) + field.offset());
    }

    @Builtin(
            name = "DllStructGetSize",
            doc = "Returns the size of a struct in bytes, or 0 with @error 1 for no struct.")
    public int size(ScriptContext context, Object struct) {
        return struct instanceof Struct target ? target.layout().size() : context.fail(NOT_A_STRUCT, 0);
    }
}
