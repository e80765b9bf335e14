package dev.tappet.platform.win32.sdk;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import com.sun.jna.WString;
import com.sun.jna.platform.win32.Guid.GUID;
import com.sun.jna.win32.StdCallLibrary;
import org.jspecify.annotations.Nullable;

/** The functions that dialogs, tool tips and the tray are made with, named as in {@link Dlls}. */
public final class DialogDlls {
    private DialogDlls() {}

    /** Of user32.dll. */
    public interface User extends StdCallLibrary {
        User DLL = Dlls.load("user32", User.class);

        int messageBoxW(long owner, WString text, WString title, int flags);

        long dialogBoxIndirectParamW(long module, Pointer template, long owner, Callback procedure, long parameter);

        boolean endDialog(long dialog, long result);

        long getDlgItem(long dialog, int id);

        int getWindowTextW(long window, char[] text, int capacity);

        boolean setWindowTextW(long window, WString text);

        long findWindowExW(long parent, long after, WString className, @Nullable WString title);

        long monitorFromRect(int[] rectangle, int flags);

        long setTimer(long window, long id, int milliseconds, @Nullable Callback procedure);

        boolean killTimer(long window, long id);

        int registerWindowMessageW(WString name);

        boolean setPropW(long window, WString name, long value);

        long getPropW(long window, WString name);
    }

    /** Of comdlg32.dll. */
    public interface Common extends StdCallLibrary {
        Common DLL = Dlls.load("comdlg32", Common.class);

        boolean getOpenFileNameW(byte[] request);

        boolean getSaveFileNameW(byte[] request);

        boolean chooseColorW(byte[] request);

        int commDlgExtendedError();
    }

    /** Of shell32.dll. */
    public interface Shell extends StdCallLibrary {
        Shell DLL = Dlls.load("shell32", Shell.class);

        boolean shellNotifyIconW(int action, byte[] icon);

        int sHCreateItemFromParsingName(WString name, long binding, GUID interfaceId, long[] item);
    }
}
