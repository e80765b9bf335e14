package dev.tappet.platform.win32.machine;

import static com.sun.jna.platform.win32.WinUser.EWX_FORCE;
import static com.sun.jna.platform.win32.WinUser.EWX_FORCEIFHUNG;
import static com.sun.jna.platform.win32.WinUser.EWX_LOGOFF;
import static com.sun.jna.platform.win32.WinUser.EWX_POWEROFF;
import static com.sun.jna.platform.win32.WinUser.EWX_REBOOT;
import static dev.tappet.platform.win32.sdk.Constants.SHTDN_REASON_FLAG_PLANNED;

import com.sun.jna.platform.win32.User32;
import com.sun.jna.platform.win32.WinDef.DWORD;
import com.sun.jna.platform.win32.WinDef.UINT;
import com.sun.jna.platform.win32.WinNT;
import dev.tappet.api.system.PowerService;
import dev.tappet.api.system.SystemException;
import dev.tappet.platform.win32.process.Privileges;
import dev.tappet.platform.win32.sdk.Dlls;
import dev.tappet.platform.win32.sdk.Failures;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** Logging off, shutting down and sleeping. */
@Component
public final class Win32Power implements PowerService {
    @Override
    public void request(Action action, Force force, Map<String, String> environment) throws SystemException {
        // If the user lacks the privilege, the request itself says so.
        Privileges.set(WinNT.SE_SHUTDOWN_NAME, true);
        if (action == Action.SUSPEND || action == Action.HIBERNATE) {
            Failures.require(
                    Dlls.Power.DLL.setSuspendState((byte) (action == Action.HIBERNATE ? 1 : 0), (byte) 0, (byte) 0)
                            != 0,
                    "sleep");
        } else {
            Failures.require(
                    User32.INSTANCE
                            .ExitWindowsEx(new UINT(flags(action, force)), new DWORD(SHTDN_REASON_FLAG_PLANNED))
                            .booleanValue(),
                    "end the session");
        }
    }

    static int flags(Action action, Force force) {
        return (action == Action.RESTART ? EWX_REBOOT : action == Action.POWER_OFF ? EWX_POWEROFF : EWX_LOGOFF)
                | (force == Force.ALL ? EWX_FORCE : force == Force.HUNG ? EWX_FORCEIFHUNG : 0);
    }
}
