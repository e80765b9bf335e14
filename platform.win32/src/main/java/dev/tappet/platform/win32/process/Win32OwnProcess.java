package dev.tappet.platform.win32.process;

import static com.sun.jna.platform.win32.WinError.ERROR_CANCELLED;
import static dev.tappet.platform.win32.sdk.Constants.SEE_MASK_FLAG_NO_UI;
import static dev.tappet.platform.win32.sdk.Constants.SEE_MASK_NOASYNC;
import static dev.tappet.platform.win32.sdk.Constants.SEE_MASK_NOCLOSEPROCESS;

import com.sun.jna.Native;
import com.sun.jna.WString;
import com.sun.jna.platform.win32.Advapi32;
import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.Shell32;
import com.sun.jna.platform.win32.ShellAPI.SHELLEXECUTEINFO;
import com.sun.jna.platform.win32.WinNT;
import com.sun.jna.platform.win32.WinUser;
import com.sun.jna.ptr.IntByReference;
import dev.tappet.api.ScriptError;
import dev.tappet.api.host.OwnProcessService;
import dev.tappet.platform.win32.com.ComScope;
import dev.tappet.platform.win32.sdk.Dlls;
import dev.tappet.platform.win32.sdk.Failures;
import dev.tappet.platform.win32.sdk.Modules;
import dev.tappet.platform.win32.sdk.Owned;
import java.nio.file.Path;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** This process's folder, variables and rights. */
@Component
public final class Win32OwnProcess implements OwnProcessService {
    @Override
    public Path workingDirectory() {
        char[] path = new char[Dlls.Kernel.DLL.getCurrentDirectoryW(0, new char[1])];
        Dlls.Kernel.DLL.getCurrentDirectoryW(path.length, path);
        return Path.of(Native.toString(path));
    }

    @Override
    public boolean setWorkingDirectory(Path directory) {
        return Dlls.Kernel.DLL.setCurrentDirectoryW(new WString(directory.toString()));
    }

    @Override
    public Map<String, String> environment() {
        return new ProcessEnvironment();
    }

    @Override
    public boolean isElevated() {
        return Dlls.Shell.DLL.isUserAnAdmin();
    }

    @Override
    public void startElevated(Path directory) {
        SHELLEXECUTEINFO request = new SHELLEXECUTEINFO();
        request.fMask = SEE_MASK_NOCLOSEPROCESS | SEE_MASK_NOASYNC | SEE_MASK_FLAG_NO_UI;
        request.lpVerb = "runas";
        request.lpFile = Modules.fileOf(0);
        request.lpParameters = afterProgram(Dlls.Kernel.DLL.getCommandLineW().getWideString(0));
        request.lpDirectory = directory.toString();
        request.nShow = WinUser.SW_SHOWNORMAL;
        ComScope scope = ComScope.enter();
        try (scope) {
            if (!Shell32.INSTANCE.ShellExecuteEx(request)) {
                int error = Native.getLastError();
                if (error != ERROR_CANCELLED) {
                    throw refusal(Failures.describe(error));
                }
            }
        }
        if (request.hProcess != null) {
            try (Owned started = new Owned(request.hProcess)) {
                // With User Account Control off it has our rights, and would start the next one, without end.
                if (isKnownToLackRights(started)) {
                    Kernel32.INSTANCE.TerminateProcess(started.handle(), 1);
                    throw refusal("Windows did not offer them");
                }
            }
        }
    }

    /** The program's name ends at the first blank outside quotes. */
    static String afterProgram(String commandLine) {
        return commandLine.replaceFirst("^(?:\"[^\"]*+\"?|[^\"\\s]++)*+\\s*+", "");
    }

    /** The token of another user's process cannot be read. */
    private static boolean isKnownToLackRights(Owned process) {
        WinNT.HANDLEByReference found = new WinNT.HANDLEByReference();
        if (!Advapi32.INSTANCE.OpenProcessToken(process.handle(), WinNT.TOKEN_QUERY, found)) {
            return false;
        }
        try (Owned token = new Owned(found.getValue())) {
            WinNT.TOKEN_ELEVATION elevation = new WinNT.TOKEN_ELEVATION();
            return Advapi32.INSTANCE.GetTokenInformation(
                            token.handle(),
                            WinNT.TOKEN_INFORMATION_CLASS.TokenElevation,
                            elevation,
                            elevation.size(),
                            new IntByReference())
                    && elevation.TokenIsElevated == 0;
        }
    }

    private static ScriptError refusal(String cause) {
        return new ScriptError(
                "#RequireAdmin cannot get an administrator's rights: " + cause, "start the script as an administrator");
    }
}
