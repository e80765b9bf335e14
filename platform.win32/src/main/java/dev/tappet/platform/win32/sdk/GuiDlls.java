package dev.tappet.platform.win32.sdk;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import com.sun.jna.WString;
import com.sun.jna.win32.StdCallLibrary;
import org.jspecify.annotations.Nullable;

/** The functions that script windows are made with, named as in {@link Dlls}. A handle is a {@code long}. */
public final class GuiDlls {
    public static final User USER = Dlls.load("user32", User.class);
    public static final Gdi GDI = Dlls.load("gdi32", Gdi.class);
    public static final Controls COMCTL = Dlls.load("comctl32", Controls.class);
    public static final Kernel KERNEL = Dlls.load("kernel32", Kernel.class);

    private GuiDlls() {}

    /** Of user32.dll. */
    public interface User extends StdCallLibrary {
        short registerClassExW(byte[] windowClass);

        long createWindowExW(
                int exStyle,
                WString className,
                WString text,
                int style,
                int x,
                int y,
                int width,
                int height,
                long parent,
                long menu,
                long module,
                long parameter);

        boolean destroyWindow(long window);

        boolean isWindow(long window);

        boolean isChild(long parent, long window);

        boolean isIconic(long window);

        long getAncestor(long window, int which);

        int getClassNameW(long window, char[] name, int capacity);

        int getDlgCtrlID(long window);

        int getWindowThreadProcessId(long window, int[] process);

        int getWindowLongW(long window, int index);

        int setWindowLongW(long window, int index, int value);

        long setWindowLongPtrW(long window, int index, long value);

        long defWindowProcW(long window, int message, long wParam, long lParam);

        long callWindowProcW(long procedure, long window, int message, long wParam, long lParam);

        long sendMessageW(long window, int message, long wParam, long lParam);

        boolean postMessageW(long window, int message, long wParam, long lParam);

        long setWindowsHookExW(int kind, Callback procedure, long module, int thread);

        long callNextHookEx(long hook, int code, long wParam, long lParam);

        boolean unhookWindowsHookEx(long hook);

        boolean isDialogMessageW(long window, Pointer message);

        long getNextDlgTabItem(long window, long after, boolean backwards);

        long createAcceleratorTableW(byte[] accelerators, int count);

        boolean destroyAcceleratorTable(long table);

        int translateAcceleratorW(long window, long table, Pointer message);

        short vkKeyScanW(short character);

        short getAsyncKeyState(int key);

        boolean showWindow(long window, int command);

        boolean enableWindow(long window, boolean enabled);

        boolean setWindowPos(long window, long after, int x, int y, int width, int height, int flags);

        boolean getWindowRect(long window, int[] rectangle);

        boolean getClientRect(long window, int[] rectangle);

        boolean adjustWindowRectEx(int[] rectangle, int style, boolean hasMenu, int exStyle);

        int mapWindowPoints(long from, long to, int[] points, int count);

        int getSystemMetrics(int index);

        boolean systemParametersInfoW(int action, int number, int[] data, int flags);

        boolean setForegroundWindow(long window);

        long getFocus();

        long setFocus(long window);

        long setCapture(long window);

        boolean releaseCapture();

        boolean trackMouseEvent(byte[] request);

        boolean getCursorPos(int[] point);

        long loadCursorW(long module, long id);

        long setCursor(long cursor);

        boolean setLayeredWindowAttributes(long window, int key, byte alpha, int flags);

        boolean lockWindowUpdate(long window);

        boolean redrawWindow(long window, int @Nullable [] rectangle, long region, int flags);

        long beginPaint(long window, byte[] paint);

        boolean endPaint(long window, byte[] paint);

        long getDC(long window);

        int releaseDC(long window, long context);

        int getSysColor(int index);

        int fillRect(long context, int[] rectangle, long brush);

        int frameRect(long context, int[] rectangle, long brush);

        boolean drawEdge(long context, int[] rectangle, int edge, int sides);

        boolean drawFocusRect(long context, int[] rectangle);

        int drawTextW(long context, WString text, int length, int[] rectangle, int format);

        long loadIconW(long module, long id);

        long loadImageW(long module, WString name, int type, int width, int height, int flags);

        int privateExtractIconsW(
                WString file, int index, int width, int height, long[] icons, int[] ids, int count, int flags);

        long createIconIndirect(byte[] info);

        boolean getIconInfo(long icon, byte[] info);

        boolean destroyIcon(long icon);

        long createMenu();

        long createPopupMenu();

        boolean destroyMenu(long menu);

        long getMenu(long window);

        boolean setMenu(long window, long menu);

        boolean drawMenuBar(long window);

        boolean insertMenuItemW(long menu, int item, boolean byPosition, byte[] info);

        boolean getMenuItemInfoW(long menu, int item, boolean byPosition, byte[] info);

        boolean setMenuItemInfoW(long menu, int item, boolean byPosition, byte[] info);

        int getMenuStringW(long menu, int item, char @Nullable [] text, int capacity, int flags);

        boolean deleteMenu(long menu, int item, int flags);

        boolean trackPopupMenuEx(long menu, int flags, int x, int y, long window, long parameters);
    }

    /** Of gdi32.dll. */
    public interface Gdi extends StdCallLibrary {
        long getStockObject(int which);

        long selectObject(long context, long object);

        boolean deleteObject(long object);

        int getObjectType(long object);

        int getObjectW(long object, int size, byte[] description);

        long createFontW(
                int height,
                int width,
                int escapement,
                int orientation,
                int weight,
                int italic,
                int underlined,
                int struck,
                int characterSet,
                int outPrecision,
                int clipPrecision,
                int quality,
                int family,
                WString name);

        long createSolidBrush(int colour);

        long createPen(int style, int width, int colour);

        int setTextColor(long context, int colour);

        int setBkColor(long context, int colour);

        int setBkMode(long context, int mode);

        int saveDC(long context);

        boolean restoreDC(long context, int state);

        boolean offsetViewportOrgEx(long context, int x, int y, long before);

        boolean rectangle(long context, int left, int top, int right, int bottom);

        boolean ellipse(long context, int left, int top, int right, int bottom);

        boolean pie(long context, int left, int top, int right, int bottom, int startX, int startY, int endX, int endY);

        boolean polyBezier(long context, int[] points, int count);

        boolean beginPath(long context);

        boolean endPath(long context);

        boolean strokePath(long context);

        boolean strokeAndFillPath(long context);

        long createBitmap(int width, int height, int planes, int bitsPerPixel, byte[] bits);

        long createDIBSection(long context, byte[] info, int usage, long[] bits, long section, int offset);

        int getDIBits(long context, long bitmap, int firstLine, int lines, int[] bits, byte[] info, int usage);

        int setDIBitsToDevice(
                long context,
                int x,
                int y,
                int width,
                int height,
                int fromX,
                int fromY,
                int firstLine,
                int lines,
                int[] bits,
                byte[] info,
                int usage);
    }

    /** Of comctl32.dll. */
    public interface Controls extends StdCallLibrary {
        boolean initCommonControlsEx(int[] which);

        long imageListCreate(int width, int height, int flags, int initial, int growth);

        boolean imageListDestroy(long list);

        int imageListGetImageCount(long list);

        boolean imageListGetIconSize(long list, int[] width, int[] height);

        int imageListReplaceIcon(long list, int index, long icon);

        boolean imageListRemove(long list, int index);
    }

    /** Of kernel32.dll. */
    public interface Kernel extends StdCallLibrary {
        long getModuleHandleW(@Nullable WString name);

        long getProcAddress(long module, String name);

        long loadLibraryExW(WString file, long reserved, int flags);

        boolean freeLibrary(long module);

        int getCurrentThreadId();

        int getCurrentProcessId();
    }

    /** Of shell32.dll. */
    public interface Shell extends StdCallLibrary {
        Shell DLL = Dlls.load("shell32", Shell.class);

        void dragAcceptFiles(long window, boolean accepts);

        int dragQueryFileW(long drop, int index, char @Nullable [] path, int capacity);

        boolean dragQueryPoint(long drop, int[] point);

        void dragFinish(long drop);
    }

    /** Of uxtheme.dll. */
    public interface Theme extends StdCallLibrary {
        Theme DLL = Dlls.load("uxtheme", Theme.class);

        long getWindowTheme(long window);
    }
}
