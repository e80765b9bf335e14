package dev.tappet.platform.win32.machine;

import static com.sun.jna.platform.win32.WinBase.INVALID_FILE_ATTRIBUTES;
import static com.sun.jna.platform.win32.WinDef.MAX_PATH;
import static com.sun.jna.platform.win32.WinError.ERROR_SUCCESS;
import static com.sun.jna.platform.win32.WinError.E_UNEXPECTED;
import static com.sun.jna.platform.win32.WinNT.FILE_ATTRIBUTE_NORMAL;
import static com.sun.jna.platform.win32.WinUser.SMTO_ABORTIFHUNG;
import static dev.tappet.platform.win32.sdk.Constants.SHERB_NOCONFIRMATION;
import static dev.tappet.platform.win32.sdk.Constants.SHERB_NOPROGRESSUI;
import static dev.tappet.platform.win32.sdk.Constants.SHERB_NOSOUND;
import static dev.tappet.platform.win32.sdk.Constants.WM_SETTINGCHANGE;

import com.sun.jna.Native;
import com.sun.jna.platform.win32.Guid.GUID;
import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.KnownFolders;
import com.sun.jna.platform.win32.Shell32;
import com.sun.jna.platform.win32.Shell32Util;
import com.sun.jna.platform.win32.Win32Exception;
import com.sun.jna.platform.win32.WinDef.DWORD;
import com.sun.jna.platform.win32.WinNT.OSVERSIONINFOEX;
import com.sun.jna.platform.win32.WinUser;
import dev.tappet.api.system.ShellService;
import dev.tappet.api.system.Shortcut;
import dev.tappet.api.system.SystemException;
import dev.tappet.platform.win32.sdk.Dlls;
import dev.tappet.platform.win32.sdk.Failures;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;

/** Files and folders as Windows and its shell see them. */
@Component
public final class Win32Shell implements ShellService {
    private static final int LONGEST_PATH = 32_767;
    private static final int PATIENCE_MILLISECONDS = 1000;

    /** Without this prefix, a path may have no more than 259 characters. */
    static String unlimited(String path) {
        if (path.length() < MAX_PATH || path.startsWith("\\\\?\\")) {
            return path;
        }
        return path.startsWith("\\\\") ? "\\\\?\\UNC" + path.substring(1) : "\\\\?\\" + path;
    }

    /** Undoes {@link #unlimited}. */
    static String plain(String path) {
        return path.replace("\\\\?\\UNC", "\\").replace("\\\\?\\", "");
    }

    @Override
    public int attributes(Path file) throws SystemException {
        int attributes = Kernel32.INSTANCE.GetFileAttributes(unlimited(file.toString()));
        // Each search for files comes here for every one, so the message is made only on failure.
        if (attributes == INVALID_FILE_ATTRIBUTES) {
            throw Failures.last("examine " + file);
        }
        return attributes;
    }

    @Override
    public void setAttributes(Path file, int attributes) throws SystemException {
        int others = attributes & ~FILE_ATTRIBUTE_NORMAL;
        Failures.require(
                Kernel32.INSTANCE.SetFileAttributes(
                        unlimited(file.toString()), new DWORD(others == 0 ? FILE_ATTRIBUTE_NORMAL : others)),
                "change " + file);
    }

    @Override
    public String shortName(Path file) throws SystemException {
        char[] name = new char[LONGEST_PATH + 1];
        String path = file.toString();
        Failures.require(Kernel32.INSTANCE.GetShortPathName(unlimited(path), name, name.length) > 0, "examine " + file);
        return unlimited(path).equals(path) ? Native.toString(name) : plain(Native.toString(name));
    }

    @Override
    public void writeShortcut(Path link, Shortcut shortcut, String hotkey) throws SystemException {
        Links.write(link, shortcut, hotkey);
    }

    @Override
    public Shortcut readShortcut(Path link) throws SystemException {
        return Links.read(link);
    }

    @Override
    public void emptyRecycleBin(String root) throws SystemException {
        int result = Shell32.INSTANCE.SHEmptyRecycleBin(
                null, root.isEmpty() ? null : root, SHERB_NOCONFIRMATION | SHERB_NOPROGRESSUI | SHERB_NOSOUND);
        // That is the result for a bin that is empty already.
        Failures.check(result == E_UNEXPECTED ? ERROR_SUCCESS : result, "empty the recycle bin");
    }

    @Override
    public String knownFolder(String name) throws SystemException {
        try {
            return Shell32Util.getKnownFolderPath(
                    (GUID) KnownFolders.class.getField("FOLDERID_" + name).get(null));
        } catch (ReflectiveOperationException | Win32Exception e) {
            throw new SystemException(SystemException.NOT_FOUND, "there is no known folder " + name);
        }
    }

    @Override
    public int buildNumber() {
        OSVERSIONINFOEX version = new OSVERSIONINFOEX();
        return Kernel32.INSTANCE.GetVersionEx(version) ? version.dwBuildNumber.intValue() : 0;
    }

    @Override
    public void announceEnvironment() {
        Dlls.User.DLL.sendMessageTimeoutW(
                WinUser.HWND_BROADCAST,
                WM_SETTINGCHANGE,
                0,
                "Environment\0".toCharArray(),
                SMTO_ABORTIFHUNG,
                PATIENCE_MILLISECONDS,
                new long[1]);
    }
}
