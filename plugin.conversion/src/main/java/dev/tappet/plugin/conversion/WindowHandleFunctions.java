package dev.tappet.plugin.conversion;

import dev.tappet.api.Builtin;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.ScriptError;
import dev.tappet.api.host.HostService;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.Values;
import org.osgi.service.component.annotations.Component;

/** Window handles as values. */
@Component(service = FunctionLibrary.class)
public final class WindowHandleFunctions implements FunctionLibrary {

    @Builtin(name = "HWnd", doc = """
            Returns a value as the handle of a window.
            If no such window exists, it returns Ptr(0) and sets @error to 1.""")
    @Needs(optional = "WinExists", services = HostService.class)
    public Pointer toHandle(ScriptContext context, Object value) {
        Pointer handle = new Pointer(Values.toLong(value));
        return exists(context, handle) ? handle : context.fail(1, Pointer.NULL);
    }

    @Builtin(name = "IsHWnd", doc = "Returns 1 if a value is the handle of a window that exists, and otherwise 0.")
    @Needs(optional = "WinExists", services = HostService.class)
    public int isHandle(ScriptContext context, Object value) {
        return value instanceof Pointer handle && exists(context, handle) ? 1 : 0;
    }

    /** It asks through a function, since a service reference would start the desktop's bundles for every conversion. */
    private static boolean exists(ScriptContext context, Pointer handle) {
        if (handle.address() == 0 || !context.service(HostService.class).mayHaveDesktop(context)) {
            return false;
        }
        try {
            ScriptFunction winExists = context.function("WinExists");
            return winExists != null && Values.toBoolean(winExists.call(handle));
        } catch (ScriptError e) {
            // Without a desktop there are no windows.
            return false;
        }
    }
}
