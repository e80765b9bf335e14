package dev.tappet.platform.win32.com;

import static com.sun.jna.platform.win32.WinError.ERROR_SUCCESS;
import static com.sun.jna.platform.win32.WinError.E_NOINTERFACE;
import static com.sun.jna.platform.win32.WinError.E_NOTIMPL;
import static dev.tappet.platform.win32.sdk.GuiConstants.GA_PARENT;
import static dev.tappet.platform.win32.sdk.GuiDlls.KERNEL;
import static dev.tappet.platform.win32.sdk.GuiDlls.USER;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import com.sun.jna.WString;
import dev.tappet.platform.win32.sdk.ComId;
import dev.tappet.platform.win32.sdk.ComMethod;
import dev.tappet.platform.win32.sdk.DialogDlls;

/** Shows controls in the container that Windows has in atl.dll. */
public final class ActiveX {
    private static final WString HOST = new WString("Tappet.ActiveX");

    /** The container's own message, by which it offers its control a key. */
    private static final int WM_FORWARDMSG = 0x37F;

    private ActiveX() {}

    /** The window that shows the control which a window is a part of, or 0. */
    public static long hostOf(long window) {
        long at = window;
        while (at != 0 && DialogDlls.User.DLL.getPropW(at, HOST) == 0) {
            at = USER.getAncestor(at, GA_PARENT);
        }
        return at;
    }

    /** Returns whether a control has taken a {@code MSG} as one of its keys, such as Tab or Ctrl+C. */
    public static boolean offerKey(long host, long message) {
        return USER.sendMessageW(host, WM_FORWARDMSG, 0, message) != 0;
    }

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
            containers("AtlAxWinInit").invokeInt(new Object[0]);
            long[] container = {0};
            int[] result = {0};
            object.apartment.callOut(() ->
                    result[0] = containers("AtlAxAttachControl").invokeInt(new Object[] {control, window, container}));
            Apartment.check(result[0], "showing an ActiveX control");
            scope.own(container[0]);
            DialogDlls.User.DLL.setPropW(window, HOST, 1);
        }
    }

    /** The library is never freed, as JNA would do, since windows go on calling it. */
    private static Function containers(String name) {
        long address = KERNEL.getProcAddress(KERNEL.loadLibraryExW(new WString("atl.dll"), 0, 0), name);
        Apartment.check(address == 0 ? E_NOTIMPL : ERROR_SUCCESS, name + " of atl.dll");
        return Function.getFunction(new Pointer(address));
    }
}
