package dev.tappet.plugin.dll;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.memory.NativeCode;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.Values;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Libraries by the functions of Windows. A provided function's address is a number that {@code DllCallAddress} knows. */
@Dll("kernel32")
@Needs(services = NativeCode.class)
public final class Modules {
    private static final int MODULE_NOT_FOUND = 126;
    private static final int FUNCTION_NOT_FOUND = 127;
    private static final int LAST_ORDINAL = 0xFFFF;

    private Modules() {}

    /** Loads a library as DllOpen does, and returns its handle. No name stands for the program itself. */
    @Dll.Function("LoadLibrary* LoadLibraryEx* GetModuleHandle*")
    @Support(level = PARTIAL, on = LINUX, lacks = "A library has no resources, and its handle is not an address.")
    public static long loadLibrary(ScriptContext context, @Nullable String name) {
        Libraries libraries = NativeState.of(context).libraries();
        Library library = name == null ? new Library(context, "", null) : libraries.find(name);
        return libraries.numberOf(DllError.require(library, MODULE_NOT_FOUND).stem(), Objects.requireNonNull(library));
    }

    /** Finds a library as LoadLibrary does. */
    public static boolean getModuleHandleEx(ScriptContext context, int flags, @Nullable String name, Buffer module) {
        return module.setLongs(loadLibrary(context, name));
    }

    /** Tells whether a handle is a library's. The library stays loaded, since other scripts may share it. */
    public static boolean freeLibrary(ScriptContext context, long module) {
        library(context, module);
        return true;
    }

    /** Returns the address of a library's function, for DllCallAddress. */
    public static long getProcAddress(ScriptContext context, long module, Buffer name) {
        if (name.address() <= LAST_ORDINAL) {
            throw DllError.unsupported("a function's ordinal");
        }
        Object entry = DllError.require(library(context, module).entry(name.text()), FUNCTION_NOT_FOUND);
        return entry instanceof ScriptFunction provided
                ? NativeState.of(context).libraries().numberOf(provided.name(), provided)
                : Values.toLong(entry);
    }

    /** Returns the code of the last failure of a DLL's function. */
    public static int getLastError(ScriptContext context) {
        return Dlls.lastError(context);
    }

    /** Sets what GetLastError returns. */
    public static void setLastError(ScriptContext context, int code) {
        Dlls.setLastError(context, code);
    }

    private static Library library(ScriptContext context, long module) {
        if (NativeState.of(context).libraries().numbered(module) instanceof Library library) {
            return library;
        }
        throw new DllError(MODULE_NOT_FOUND);
    }
}
