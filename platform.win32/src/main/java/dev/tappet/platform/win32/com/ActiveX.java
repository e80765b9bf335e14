package dev.tappet.platform.win32.com;

import static com.sun.jna.platform.win32.WinError.ERROR_SUCCESS;
import static com.sun.jna.platform.win32.WinError.E_NOINTERFACE;

import com.sun.jna.Function;
import dev.tappet.platform.win32.sdk.ComId;
import dev.tappet.platform.win32.sdk.ComMethod;

/** Shows controls in the container that Windows has in atl.dll. */
final class ActiveX {
    private ActiveX() {}

    /** The container subclasses the window, and lives until that is destroyed. */
    static void embed(NativeObject object, long window) {
        try (ComScope scope = ComScope.enter()) {
            long control = scope.own(ComId.OLE_OBJECT.of(object.address()));
            Apartment.check(control == 0 ? E_NOINTERFACE : ERROR_SUCCESS, "an object that is no ActiveX control");
            object.apartment.useOle();
            // The container takes an attached control to be initialised. One that is so already refuses, harmlessly.
            long state = scope.own(ComId.PERSIST_STREAM_INIT.of(control));
            if (state != 0) {
                ComMethod.INIT_NEW.call(state);
            }
            Function.getFunction("atl", "AtlAxWinInit").invokeInt(new Object[0]);
            long[] container = {0};
            int[] result = {0};
            object.apartment.callOut(() -> result[0] = Function.getFunction("atl", "AtlAxAttachControl")
                    .invokeInt(new Object[] {control, window, container}));
            Apartment.check(result[0], "showing an ActiveX control");
            scope.own(container[0]);
        }
    }
}
