package dev.tappet.platform.win32.sdk;

import static com.sun.jna.platform.win32.WinError.ERROR_SUCCESS;

import com.sun.jna.LastErrorException;
import com.sun.jna.Native;
import com.sun.jna.platform.win32.Kernel32Util;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.system.SystemException;
import java.util.HexFormat;

/** Windows's error codes, in words. */
public final class Failures {
    private Failures() {}

    /** Throws the error of this thread's latest call, unless that succeeded. */
    public static void require(boolean succeeded, String action) throws SystemException {
        if (!succeeded) {
            throw last(action);
        }
    }

    /** For a function that returns its error. */
    public static void check(int status, String action) throws SystemException {
        if (status != ERROR_SUCCESS) {
            throw of(status, action);
        }
    }

    public static SystemException last(String action) {
        return of(Native.getLastError(), action);
    }

    public static SystemException of(int code, String action) {
        return new SystemException(code, "cannot " + action + ": " + describe(code));
    }

    /** The error of this thread's latest call, as the desktop services report one. */
    public static RefusedException refusal(String action) {
        return new RefusedException(last(action).getMessage());
    }

    /** Also takes an {@code HRESULT}. */
    public static String describe(int code) {
        try {
            return Kernel32Util.formatMessage(code).strip().replaceFirst("\\.$", "");
        } catch (LastErrorException e) {
            return "error 0x" + HexFormat.of().withUpperCase().toHexDigits(code);
        }
    }
}
