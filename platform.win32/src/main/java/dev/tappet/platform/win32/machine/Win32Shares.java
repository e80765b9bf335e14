package dev.tappet.platform.win32.machine;

import static com.sun.jna.platform.win32.WinError.ERROR_CONNECTION_UNAVAIL;
import static com.sun.jna.platform.win32.WinError.ERROR_SUCCESS;
import static dev.tappet.platform.win32.sdk.Constants.CONNECT_INTERACTIVE;
import static dev.tappet.platform.win32.sdk.Constants.CONNECT_REDIRECT;
import static dev.tappet.platform.win32.sdk.Constants.CONNECT_UPDATE_PROFILE;
import static dev.tappet.platform.win32.sdk.Constants.RESOURCETYPE_ANY;
import static dev.tappet.platform.win32.sdk.Constants.RESOURCETYPE_DISK;
import static dev.tappet.platform.win32.sdk.Constants.RESOURCETYPE_PRINT;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.WString;
import com.sun.jna.platform.win32.Mpr;
import com.sun.jna.platform.win32.Winnetwk.NETRESOURCE;
import com.sun.jna.ptr.IntByReference;
import dev.tappet.api.system.ShareService;
import dev.tappet.api.system.SystemException;
import dev.tappet.platform.win32.sdk.Dlls;
import dev.tappet.platform.win32.sdk.Failures;
import org.osgi.service.component.annotations.Component;

/** Network drives. */
@Component
public final class Win32Shares implements ShareService {
    private static final int LONGEST_NAME = 1024;

    @Override
    public String connect(String device, String share, int flags, String user, String password) throws SystemException {
        boolean anyLetter = device.equals("*");
        NETRESOURCE resource = new NETRESOURCE();
        resource.dwType = device.isEmpty()
                ? RESOURCETYPE_ANY
                : device.regionMatches(true, 0, "LPT", 0, 3) ? RESOURCETYPE_PRINT : RESOURCETYPE_DISK;
        resource.lpLocalName = anyLetter || device.isEmpty() ? null : device;
        resource.lpRemoteName = share;
        int options = (flags & (CONNECT_UPDATE_PROFILE | CONNECT_INTERACTIVE)) | (anyLetter ? CONNECT_REDIRECT : 0);
        try (Memory chosen = new Memory((long) LONGEST_NAME * Character.BYTES)) {
            chosen.clear();
            Failures.check(
                    Mpr.INSTANCE.WNetUseConnection(
                            null,
                            resource,
                            user.isEmpty() && password.isEmpty() ? null : password,
                            user.isEmpty() ? null : user,
                            options,
                            chosen,
                            new IntByReference(LONGEST_NAME),
                            new IntByReference()),
                    "connect to " + share);
            return chosen.getWideString(0);
        }
    }

    @Override
    public void disconnect(String deviceOrShare) throws SystemException {
        // Open files would lose their unsaved changes if it were forced.
        Failures.check(
                Mpr.INSTANCE.WNetCancelConnection2(deviceOrShare, CONNECT_UPDATE_PROFILE, false),
                "disconnect " + deviceOrShare);
    }

    @Override
    public String shareOf(String device) throws SystemException {
        char[] share = new char[LONGEST_NAME];
        int status = Dlls.Network.DLL.wNetGetConnectionW(new WString(device), share, new int[] {share.length});
        // A remembered connection has its name even while the server is away.
        boolean isRemembered = status == ERROR_CONNECTION_UNAVAIL && share[0] != 0;
        Failures.check(isRemembered ? ERROR_SUCCESS : status, "find the share of " + device);
        return Native.toString(share);
    }
}
