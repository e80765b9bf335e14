package dev.tappet.plugin.dll;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;
import static dev.tappet.api.Support.Platform.WINDOWS;

import dev.tappet.api.Builtin;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.memory.NativeCode;
import dev.tappet.api.thread.MessagePumpService;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.plugin.dll.CallType.Kind;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Native libraries, their functions, and functions for them to call. */
@Needs(services = NativeCode.class, optionalServices = MessagePumpService.class)
@Component(service = FunctionLibrary.class)
public final class CallFunctions implements FunctionLibrary {
    private static final int NO_LIBRARY = 1;
    private static final int NO_FUNCTION = 3;

    @Builtin(name = "DllOpen", doc = """
            Loads a native library and returns a handle for DllCall, or -1. Outside Windows, foo.dll means foo.so or \
            libfoo.so: beside the script, in the working folder, or installed. A DLL whose functions plugins provide, such \
            as user32.dll, opens too.""")
    @Support(level = PARTIAL, on = LINUX, lacks = "It cannot load the code in a DLL file.")
    @Support(level = PARTIAL, on = WINDOWS, lacks = "It cannot open a 32-bit DLL.")
    public int open(ScriptContext context, String library) {
        return NativeState.of(context).libraries().open(library);
    }

    @Builtin(name = "DllClose", doc = "Ends a handle that DllOpen returned. Returns 1, or 0 if it was not open.")
    public int close(ScriptContext context, int handle) {
        return NativeState.of(context).libraries().close(handle) ? 1 : 0;
    }

    @Builtin(name = "DllCall", doc = """
            Calls a function of a native library, given by name or by handle. Each parameter is a type and a value. \
            The types are those of DllStructCreate and none, str, wstr and struct; with * the value is passed by \
            reference. Returns an array: the result, then each parameter as the function left it. Returns 0 with \
            @error 1 for no such library or parameter type, 2 for an unknown result type, 3 for no such function, 4 \
            for a type without a value, and 5 if a struct to pass by value is none.""")
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks = "Of Windows's DLLs it reaches only the functions that plugins provide.")
    @Support(
            level = PARTIAL,
            on = WINDOWS,
            lacks = "A function cannot be named by its ordinal, and a 32-bit DLL cannot be called.")
    public Object call(
            ScriptContext context, Object library, String resultType, String function, Object... parameters) {
        NativeState state = NativeState.of(context);
        Library loaded = state.libraries().find(library);
        if (loaded == null) {
            return context.fail(NO_LIBRARY, 0);
        }
        Object entry = loaded.entry(function);
        if (entry == null) {
            loaded.explain(function);
            return context.fail(NO_FUNCTION, 0);
        }
        return state.caller().call(entry, false, resultType, parameters);
    }

    @Builtin(name = "DllCallAddress", doc = """
            Calls the native function at an address, as DllCall does. Returns 0 with @error 1 if nothing is there.""")
    public Object callAddress(ScriptContext context, String resultType, long address, Object... parameters) {
        NativeState state = NativeState.of(context);
        if (state.libraries().numbered(address) instanceof ScriptFunction provided) {
            return state.caller().call(provided, false, resultType, parameters);
        } else if (state.allocations().holdsCodeAt(address)) {
            return state.caller().call(address, true, resultType, parameters);
        } else if (!Libraries.ON_WINDOWS && state.pinned().at(address, 1) != null) {
            context.warnOnce("machine code can be called only in memory that VirtualAlloc has made executable");
            return context.fail(NO_LIBRARY, 0);
        }
        return state.code().memoryAt(address, 1).limit() == 0
                ? context.fail(NO_LIBRARY, 0)
                : state.caller().call(address, false, resultType, parameters);
    }

    @Builtin(name = "DllCallbackRegister", doc = """
            Makes one of the script's functions callable from native code. The parameter types are DllCall's, apart \
            from struct, separated by semicolons. Returns a handle for DllCallbackGetPtr, or 0 if a type is \
            unknown, or with @error 3 if the function is.""")
    public int register(ScriptContext context, Object function, String resultType, String parameterTypes) {
        List<CallType> parameters = new ArrayList<>();
        for (String name : parameterTypes.split(";", -1)) {
            CallType type = CallType.parse(name);
            if (type != null && type.kind() != Kind.STRUCT && type.kind() != Kind.NONE) {
                parameters.add(type);
            } else if (!name.isBlank() && (type == null || type.kind() == Kind.STRUCT)) {
                return 0;
            }
        }
        ScriptFunction target = function instanceof ScriptFunction given ? given : context.function(function);
        CallType result = CallType.parse(resultType);
        if (target == null) {
            return context.fail(NO_FUNCTION, 0);
        } else if (result == null || result.kind() == Kind.STRUCT) {
            return 0;
        }
        NativeState state = NativeState.of(context);
        ScriptCallback callback = new ScriptCallback(context.thread(), state.code(), target, result, parameters);
        int handle = 1;
        while (state.callbacks().putIfAbsent(handle, callback) != null) {
            handle++;
        }
        return handle;
    }

    @Builtin(name = "DllCallbackGetPtr", doc = "Returns the address at which native code calls a callback, or 0.")
    public Object address(ScriptContext context, int handle) {
        ScriptCallback callback = NativeState.of(context).callbacks().get(handle);
        return callback == null ? (Object) 0 : new Pointer(callback.address());
    }

    @Builtin(name = "DllCallbackFree", doc = """
            Frees a callback, after which native code must not call it. Returns 1, or 0 for an unknown handle.""")
    public int free(ScriptContext context, int handle) {
        ScriptCallback callback = NativeState.of(context).callbacks().remove(handle);
        if (callback == null) {
            return 0;
        }
        NativeState.of(context).retire(callback);
        return 1;
    }
}
