package dev.tappet.plugin.conversion;

import dev.tappet.api.Builtin;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Pointer;
import org.osgi.service.component.annotations.Component;

/** Window handles as values. The container has no source of windows, so no value is the handle of one. */
@Component(service = FunctionLibrary.class)
public final class WindowHandleFunctions implements FunctionLibrary {
    @Builtin(name = "HWnd", doc = """
            Returns a value as the handle of a window.
            If no such window exists, it returns Ptr(0) and sets @error to 1.""")
    public Pointer toHandle(ScriptContext context, Object value) {
        return context.fail(1, Pointer.NULL);
    }

    @Builtin(name = "IsHWnd", doc = "Returns 1 if a value is the handle of a window that exists, and otherwise 0.")
    public int isHandle(Object value) {
        return 0;
    }
}
