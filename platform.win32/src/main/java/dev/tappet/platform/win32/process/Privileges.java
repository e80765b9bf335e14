package dev.tappet.platform.win32.process;

import static com.sun.jna.platform.win32.WinError.ERROR_NOT_ALL_ASSIGNED;
import static com.sun.jna.platform.win32.WinNT.SE_PRIVILEGE_ENABLED;
import static com.sun.jna.platform.win32.WinNT.TOKEN_ADJUST_PRIVILEGES;

import com.sun.jna.Native;
import com.sun.jna.platform.win32.Advapi32;
import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.WinDef.DWORD;
import com.sun.jna.platform.win32.WinNT.HANDLEByReference;
import com.sun.jna.platform.win32.WinNT.LUID;
import com.sun.jna.platform.win32.WinNT.LUID_AND_ATTRIBUTES;
import com.sun.jna.platform.win32.WinNT.TOKEN_PRIVILEGES;
import dev.tappet.platform.win32.sdk.Owned;

/** The privileges of this process. */
public final class Privileges {
    private Privileges() {}

    /** Returns whether the user holds it. */
    public static boolean set(String name, boolean enabled) {
        LUID id = new LUID();
        HANDLEByReference opened = new HANDLEByReference();
        if (!Advapi32.INSTANCE.LookupPrivilegeValue(null, name, id)
                || !Advapi32.INSTANCE.OpenProcessToken(
                        Kernel32.INSTANCE.GetCurrentProcess(), TOKEN_ADJUST_PRIVILEGES, opened)) {
            return false;
        }
        try (Owned token = new Owned(opened.getValue())) {
            TOKEN_PRIVILEGES change = new TOKEN_PRIVILEGES(1);
            change.Privileges[0] = new LUID_AND_ATTRIBUTES(id, new DWORD(enabled ? SE_PRIVILEGE_ENABLED : 0));
            // The call also succeeds for a privilege that the user lacks.
            return Advapi32.INSTANCE.AdjustTokenPrivileges(token.handle(), false, change, 0, null, null)
                    && Native.getLastError() != ERROR_NOT_ALL_ASSIGNED;
        }
    }
}
