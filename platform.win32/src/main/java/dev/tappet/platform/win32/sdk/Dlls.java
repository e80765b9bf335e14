package dev.tappet.platform.win32.sdk;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.WString;
import com.sun.jna.platform.win32.Guid.GUID;
import com.sun.jna.platform.win32.WinDef.HKL;
import com.sun.jna.platform.win32.WinDef.HWND;
import com.sun.jna.platform.win32.WinNT.HANDLE;
import com.sun.jna.platform.win32.WinReg.HKEY;
import com.sun.jna.win32.StdCallLibrary;
import java.nio.ByteBuffer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Functions that jna-platform lacks, or declares with an {@code int} where 64-bit Windows writes eight bytes. A method
 * has its function's name, but for the first letter. Each DLL is loaded when its {@code DLL} is first used.
 */
public final class Dlls {
    private Dlls() {}

    static String symbolOf(String method) {
        return (Character.toUpperCase(method.charAt(0)) + method.substring(1))
                .replace("ImageList", "ImageList_")
                .replace("ShellNotify", "Shell_Notify");
    }

    static <T extends Library> T load(String name, Class<T> functions) {
        FunctionMapper capitalized = (library, method) -> symbolOf(method.getName());
        return Native.load(name, functions, Map.of(Library.OPTION_FUNCTION_MAPPER, capitalized));
    }

    /** Of user32.dll. */
    public interface User extends StdCallLibrary {
        User DLL = load("user32", User.class);

        short getKeyState(int key);

        boolean setKeyboardState(byte[] states);

        int toUnicodeEx(int key, int scanCode, byte[] states, char[] text, int capacity, int flags, HKL layout);

        boolean setCursorPos(int x, int y);

        int msgWaitForMultipleObjectsEx(int count, long[] handles, int milliseconds, int kinds, int flags);

        boolean peekMessageW(Pointer message, long window, int first, int last, int flags);

        boolean translateMessage(Pointer message);

        long dispatchMessageW(Pointer message);

        boolean getCursorInfo(byte[] info);

        long loadCursorW(long module, long id);

        long setThreadDpiAwarenessContext(long context);

        boolean openClipboard(HWND owner);

        boolean closeClipboard();

        boolean emptyClipboard();

        int countClipboardFormats();

        @Nullable
        Pointer getClipboardData(int format);

        @Nullable
        Pointer setClipboardData(int format, Pointer memory);

        long sendMessageTimeoutW(
                HWND window, int message, long word, long value, int flags, int timeout, long[] result);

        long sendMessageTimeoutW(
                HWND window, int message, long word, char[] text, int flags, int timeout, long[] result);

        boolean postMessageW(HWND window, int message, long word, long value);

        int internalGetWindowText(HWND window, char[] text, int capacity);

        boolean enableWindow(HWND window, boolean enabled);

        int getDlgCtrlID(HWND window);

        @Nullable
        HWND getShellWindow();

        long getMenu(HWND window);

        long getSubMenu(long menu, int position);

        int getMenuItemCount(long menu);

        boolean getMenuItemRect(@Nullable HWND window, long menu, int position, int[] edges);

        int getMenuItemID(long menu, int position);

        int getMenuState(long menu, int item, int flags);

        int getMenuStringW(long menu, int item, char[] text, int capacity, int flags);
    }

    /** Of kernel32.dll. */
    public interface Kernel extends StdCallLibrary {
        Kernel DLL = load("kernel32", Kernel.class);

        @Nullable
        Pointer globalAlloc(int flags, long size);

        @Nullable
        Pointer globalLock(Pointer memory);

        boolean globalUnlock(Pointer memory);

        long globalSize(Pointer memory);

        boolean readProcessMemory(HANDLE process, long address, ByteBuffer into, long length, long[] count);

        boolean writeProcessMemory(HANDLE process, long address, ByteBuffer from, long length, long[] count);

        boolean k32GetProcessMemoryInfo(HANDLE process, byte[] counters, int size);

        boolean initializeProcThreadAttributeList(@Nullable Pointer list, int count, int flags, long[] size);

        boolean updateProcThreadAttribute(
                Pointer list, int flags, long attribute, Pointer value, long size, long previous, long previousSize);

        void deleteProcThreadAttributeList(Pointer list);

        boolean cancelIoEx(HANDLE file, long overlapped);

        boolean setThreadErrorMode(int mode, int[] previous);

        int getLogicalDrives();

        int getCurrentDirectoryW(int capacity, char[] path);

        boolean setCurrentDirectoryW(WString path);

        Pointer getCommandLineW();

        boolean isBadReadPtr(long address, long size);

        boolean getModuleHandleExW(int flags, long address, long[] module);

        int getModuleFileNameW(long module, char[] path, int capacity);

        boolean getFileTime(long file, long[] created, long[] accessed, long[] written);

        boolean setFileTime(long file, long[] created, long[] accessed, long[] written);

        boolean getSystemTimes(long[] idle, long[] kernel, long[] user);

        boolean getSystemTimeAdjustment(int[] adjustment, int[] period, int[] disabled);

        boolean setSystemTimeAdjustment(int adjustment, boolean disabled);

        boolean setTimeZoneInformation(byte[] zone);
    }

    /** Of gdi32.dll. */
    public interface Gdi extends StdCallLibrary {
        Gdi DLL = load("gdi32", Gdi.class);

        boolean gdiFlush();
    }

    /** Of shell32.dll. */
    public interface Shell extends StdCallLibrary {
        Shell DLL = load("shell32", Shell.class);

        boolean isUserAnAdmin();

        int dragQueryFileW(Pointer drop, int index, char[] path, int capacity);
    }

    /** Of advapi32.dll. */
    public interface Advapi extends StdCallLibrary {
        Advapi DLL = load("advapi32", Advapi.class);

        int regDeleteTreeW(HKEY key, WString path);
    }

    /** Of mpr.dll. */
    public interface Network extends StdCallLibrary {
        Network DLL = load("mpr", Network.class);

        int wNetGetConnectionW(WString device, char[] share, int[] capacity);
    }

    /** Of iphlpapi.dll. */
    public interface Internet extends StdCallLibrary {
        Internet DLL = load("iphlpapi", Internet.class);

        int getIpAddrTable(byte[] table, int[] size, boolean sorted);
    }

    /** Of powrprof.dll. */
    public interface Power extends StdCallLibrary {
        Power DLL = load("powrprof", Power.class);

        byte setSuspendState(byte hibernate, byte force, byte disableWaking);
    }

    /** Of ole32.dll. */
    public interface Ole extends StdCallLibrary {
        Ole DLL = load("ole32", Ole.class);

        int coCreateInstanceEx(
                GUID classId, long outer, int context, byte @Nullable [] server, int count, byte[] results);

        int coGetObject(WString name, long options, GUID interfaceId, long[] object);

        int progIDFromCLSID(GUID classId, long[] name);

        int getRunningObjectTable(int reserved, long[] table);

        int createBindCtx(int reserved, long[] binding);
    }

    /** Of oleaut32.dll. jna-platform's take structures that are read field by field, which is slow for an array. */
    public interface Automation extends StdCallLibrary {
        Automation DLL = load("oleaut32", Automation.class);

        long sysAllocStringLen(char[] text, int length);

        int sysStringLen(long text);

        void sysFreeString(long text);

        int getActiveObject(GUID classId, long reserved, long[] object);

        int variantClear(Pointer variant);

        int variantChangeType(Pointer target, Pointer source, short flags, short type);

        int queryPathOfRegTypeLib(GUID library, short major, short minor, int locale, long[] path);

        long safeArrayCreate(short type, int dimensions, byte[] bounds);

        int safeArrayGetDim(long array);

        int safeArrayGetElemsize(long array);

        int safeArrayGetLBound(long array, int dimension, int[] bound);

        int safeArrayGetUBound(long array, int dimension, int[] bound);

        int safeArrayAccessData(long array, long[] data);

        int safeArrayUnaccessData(long array);
    }
}
