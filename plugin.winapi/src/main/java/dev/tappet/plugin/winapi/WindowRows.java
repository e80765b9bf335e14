package dev.tappet.plugin.winapi;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.table.Rows;
import dev.tappet.api.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** WinAPISysWin.au3. */
@Needs(
        value = {"DllCallbackRegister", "DllCallbackGetPtr", "DllCallbackFree"},
        optional = "GUICtrlGetHandle",
        services = NativeMemory.class)
@FunctionTable("""
        [WinAPISysWin.au3 _WinAPI_ user32.dll]
        AdjustWindowRectEx(area, style, exStyle = 0, menu = False) := bool AdjustWindowRectEx(struct* area, dword style, bool menu, dword exStyle) \
            | Enlarges a rectangle by a window's frame.
        AnimateWindow(window, flags, milliseconds = 1000) := bool AnimateWindow(hwnd window, dword milliseconds, dword flags) | Shows or hides a window with an effect.
        handle BeginDeferWindowPos(int count = 1) | Starts a batch of moves.
        bool BringWindowToTop(hwnd window) | Raises a window.
        BroadcastSystemMessage(message, wParam = 0, lParam = 0, flags = 0, recipients = 0) := \
            long BroadcastSystemMessageW(dword flags, dword* recipients, uint message, wparam wParam, lparam lParam) \
            | result extended recipients; -1 if result = -1 | Sends a message to all programs.
        CallWindowProc := lresult CallWindowProcA(ptr procedure, hwnd window, uint message, wparam wParam, lparam lParam) | Passes a message to a procedure.
        CallWindowProcW := lresult CallWindowProcW(ptr procedure, hwnd window, uint message, wparam wParam, lparam lParam) | Passes a message to a procedure, in UTF-16.
        CascadeWindows(windows, area = 0, parent = 0, flags = 0, first = 0, last = -1) := word CascadeWindows(hwnd parent, uint flags, struct* area, \
            uint count(windows, first, last), struct* packed("hwnd", array(windows), first, last, 1)) | result; 0 | Lays windows over each other.
        bool ChangeWindowMessageFilterEx(hwnd window, uint message, dword action, out sized {dword;dword} filter) | 1 extended filter.2; 0 | Lets a message reach a window from less trusted programs.
        hwnd ChildWindowFromPointEx(hwnd window, struct point, uint flags = 0) | Returns the control at a point.
        bool CloseWindow(hwnd window) | Minimizes a window.
        hwnd CreateWindowExW(dword exStyle, wstr className, wstr text, dword style, int x, int y, int width, int height, hwnd parent, handle menu = 0, \
            handle instance = 0, struct* data = 0) | Makes a window or a control.
        handle DeferWindowPos(handle batch, hwnd window, hwnd after, int x, int y, int width, int height, uint flags) | Adds a move to a batch.
        DefWindowProc := lresult DefWindowProcA(hwnd window, uint message, wparam wParam, lparam lParam) | Does the usual thing about a message.
        DefWindowProcW := lresult DefWindowProcW(hwnd window, uint message, wparam wParam, lparam lParam) | Does the usual thing about a message, in UTF-16.
        bool DeregisterShellHookWindow(hwnd window) | Ends a window's messages from the shell.
        bool DestroyWindow(hwnd window) | Deletes a window.
        none shell32!DragAcceptFiles(hwnd window, bool accepts = True) | 1 | Says whether files can be dropped on a window.
        none shell32!DragFinish(handle drop) | 1 | Frees a list of dropped files.
        DragQueryFileEx(drop, kinds = 0) := uint shell32!DragQueryFileW(handle drop, uint -1, ptr 0, uint 0) | dropped(drop, result, kinds); 0 \
            | Returns the count and the paths of what was dropped: all (0), files (1) or folders (2).
        bool shell32!DragQueryPoint(handle drop, out $tagPOINT point) | point; 0 | Returns where files were dropped.
        bool EndDeferWindowPos(handle batch) | Makes a batch of moves.
        EnumChildWindows(window, visible = True) := bool EnumChildWindows(hwnd window, ptr collector("hwnd;lparam"), lparam 0) | collectedWindows(visible) \
            | Returns the handle and the class of each control in a window.
        EnumWindows(visible = True, parent = 0) := bool EnumChildWindows(hwnd parent, ptr collector("hwnd;lparam"), lparam 0) | withControls(visible, parent) \
            | Returns the handle and the class of each window and control.
        EnumWindowsPopup := bool EnumWindows(ptr collector("hwnd;lparam"), lparam 0) | popups() | Returns the handle and the class of each visible menu and tip.
        EnumWindowsTop := bool EnumWindows(ptr collector("hwnd;lparam"), lparam 0) | visibleWindows() | Returns the handle and the class of each visible top-level window.
        hwnd FindWindowW(wstr className, wstr title) | Returns the window with a class and a title.
        bool FlashWindow(hwnd window, bool flashes = True) | Flashes a window once.
        FlashWindowEx(window, parts = 3, count = 3, milliseconds = 0) := bool FlashWindowEx(struct* sized("tagFLASHWINFO", window, flashing(parts), count, milliseconds)) \
            | Flashes a window's caption (1) or button (2), until stopped (4) or until it is active (8).
        hwnd GetAncestor(hwnd window, uint which = 1) | Returns a window's parent, root or last owner.
        GetClassInfoEx(className, instance = 0) := bool GetClassInfoExW(handle instance, wstr|ptr className, out sized $tagWNDCLASSEX facts) | facts; 0 | Describes a class of windows.
        GetClassLongEx := ulong_ptr GetClassLongPtrW(hwnd window, int index) | result; 0 with error 0 | Returns a value of a window's class.
        int GetClassNameW(hwnd window(window), out wstr name, int 4096) | name extended result; "" with error 0 | Returns the name of a window's class.
        GetClientHeight := bool GetClientRect(hwnd window, out $tagRECT area) | area.Bottom; 0 | Returns the height of a window's client area.
        bool GetClientRect(hwnd window, out $tagRECT area) | area; 0 | Returns a window's client area.
        GetClientWidth := bool GetClientRect(hwnd window, out $tagRECT area) | area.Right; 0 | Returns the width of a window's client area.
        hwnd GetDesktopWindow() | Returns the desktop's window.
        hwnd GetDlgItem(hwnd window, int id) | Returns a window's control with an id.
        hwnd GetForegroundWindow() | Returns the active window.
        bool GetGUIThreadInfo(dword thread, out sized {dword;dword;hwnd;hwnd;hwnd;hwnd;hwnd;hwnd;long;long;long;long} facts) \
            | [facts.2, facts.3, facts.4, facts.5, facts.6, facts.7, facts.8, facts.9, facts.10, less(facts.11, facts.9), less(facts.12, facts.10)]; 0 \
            | Returns a thread's state, its special windows and its caret's place.
        hwnd GetLastActivePopup(hwnd window) | result; 0 | Returns which of a window's pop-ups was active last.
        lparam GetMessageExtraInfo() | Returns the number that goes with this thread's messages.
        hwnd GetParent(hwnd window) | Returns the window that holds or owns another.
        hwnd GetShellWindow() | Returns the shell's desktop window.
        int GetSysColor(int index) | Returns one of the system's colours.
        hwnd GetTopWindow(hwnd window) | Returns a window's foremost child.
        hwnd GetWindow(hwnd window, uint which) | Returns a window's sibling, owner or child.
        bool GetWindowDisplayAffinity(hwnd window, out dword affinity) | affinity; 0 | Tells whether a window can be captured.
        GetWindowHeight := bool GetWindowRect(hwnd window, out $tagRECT area) | less(area.Bottom, area.Top); 0 | Returns a window's height.
        bool GetWindowInfo(hwnd window, out sized $tagWINDOWINFO facts) | facts; 0 | Describes a window.
        GetWindowLong := long_ptr GetWindowLongPtrW(hwnd window, int index) | result; 0 | Returns a window's style or another of its values.
        bool GetWindowPlacement(hwnd window, out sized $tagWINDOWPLACEMENT placement) | placement; 0 | Returns a window's state and places.
        bool GetWindowRect(hwnd window, out $tagRECT area) | area; 0 | Returns a window's place on the screen.
        int GetWindowTextW(hwnd window, out wstr title, int 4096) | title extended result; "" | Returns a window's title.
        dword GetWindowThreadProcessId(hwnd window, ref dword process) | Returns a window's thread, and gives its process.
        GetWindowWidth := bool GetWindowRect(hwnd window, out $tagRECT area) | less(area.Right, area.Left); 0 | Returns a window's width.
        InProcess(window, last) := dword GetWindowThreadProcessId(hwnd window, out dword process) | isThisProcess(process, last) | Tells whether a window is this script's.
        IsChild(window, parent) := bool IsChild(hwnd parent, hwnd window) | Tells whether a window lies within another.
        IsClassName(window, names) := int GetClassNameW(hwnd window(window), out wstr name, int 4096) | isAmong(name, names) | Tells whether a window has one of some classes.
        bool IsHungAppWindow(hwnd window) | Tells whether a window has stopped answering.
        bool IsIconic(hwnd window) | Tells whether a window is minimized.
        bool IsWindow(hwnd window) | Tells whether a window exists.
        bool IsWindowUnicode(hwnd window) | Tells whether a window takes UTF-16.
        bool IsWindowVisible(hwnd window) | Tells whether a window is shown.
        bool IsZoomed(hwnd window) | Tells whether a window is maximized.
        bool KillTimer(hwnd window, uint_ptr id) | Stops a timer.
        bool MoveWindow(hwnd window, int x, int y, int width, int height, bool repaints = True) | Moves and sizes a window.
        bool OpenIcon(hwnd window) | Restores a minimized window.
        word RegisterClassW(struct* description) | Makes a class of windows.
        word RegisterClassExW(struct* description) | Makes a class of windows, with a small icon.
        bool RegisterShellHookWindow(hwnd window) | Has the shell send a window its messages.
        uint RegisterWindowMessageW(wstr name) | Returns the number of the message with a name.
        SendMessageTimeout(window, message, wParam = 0, lParam = 0, milliseconds = 1000, flags = 0) := \
            lresult SendMessageTimeoutW(hwnd window, uint message, wparam wParam, lparam lParam, uint flags, uint milliseconds, out dword_ptr answer) \
            | answer; -1 extended lastError() | Sends a message, and waits only so long for its answer.
        SetClassLongEx := ulong_ptr SetClassLongPtrW(hwnd window, int index, long_ptr value) | Sets a value of a window's class.
        SetFont(window, font, repaints = True) := lresult SendMessageW(hwnd window, uint 0x30, wparam font, lparam repaints) | 0 | Gives a control a font.
        bool SetForegroundWindow(hwnd window) | Makes a window the active one.
        SetLayeredWindowAttributes(window, colour, opacity = 255, flags = 3, asColourRef = False) := \
            bool SetLayeredWindowAttributes(hwnd window, int pick(asColourRef, colour, swapped(colour)), byte opacity, dword or(flags, 3)) | Makes a window see-through.
        lparam SetMessageExtraInfo(lparam value) | Sets the number that goes with this thread's messages.
        hwnd SetParent(hwnd window, hwnd parent) | Moves a window into another.
        uint_ptr SetTimer(hwnd window, uint_ptr id, uint milliseconds, ptr callback) | Starts a timer.
        bool SetWindowDisplayAffinity(hwnd window, dword affinity) | Says whether a window can be captured.
        SetWindowLong := long_ptr SetWindowLongPtrW(hwnd window, int index, long_ptr value) | Sets a window's style or another of its values.
        bool SetWindowPlacement(hwnd window, struct* placement) | Sets a window's state and places.
        bool SetWindowPos(hwnd window, hwnd after, int x, int y, int width, int height, uint flags) | Moves, sizes and orders a window.
        bool SetWindowTextW(hwnd window, wstr title) | Sets a window's title.
        bool ShowOwnedPopups(hwnd window, bool shown) | Shows or hides a window's pop-ups.
        bool ShowWindow(hwnd window, int command = 5) | Does what an @SW_ macro says.
        none SwitchToThisWindow(hwnd window, bool asAltTab = False) | 1 | Makes a window the active one.
        TileWindows(windows, area = 0, parent = 0, flags = 0, first = 0, last = -1) := word TileWindows(hwnd parent, uint flags, struct* area, \
            uint count(windows, first, last), struct* packed("hwnd", array(windows), first, last, 1)) | Lays windows side by side.
        bool UnregisterClassW(wstr className, handle instance = 0) | Removes a class of windows.
        bool UpdateLayeredWindow(hwnd window, handle screen, struct* place, struct* size, handle source, struct* origin, dword key, struct* blend, dword flags) \
            | Gives a layered window its picture.
        bool UpdateLayeredWindowIndirect(hwnd window, struct* description) | Gives a layered window its picture, by a struct.
        bool UpdateWindow(hwnd window) | Has a window painted now.
        hwnd WindowFromPoint(struct point) | Returns the window at a point.

        [WinAPIConv.au3 _WinAPI_ user32.dll]
        bool ClientToScreen(hwnd window, struct* point) | point; 0 | Turns a point in a window into one on the screen.
        bool ScreenToClient(hwnd window, struct* point) | Turns a point on the screen into one in a window.

        [WinAPIMisc.au3 _WinAPI_ user32.dll]
        GetMousePos(inClient = False, window = 0) := bool GetCursorPos(out $tagPOINT point) | within(point, inClient, window) | Returns the pointer's place.
        GetMousePosX(inClient = False, window = 0) := bool GetCursorPos(out $tagPOINT point) | partWithin(point, inClient, window, 1) | Returns how far right the pointer is.
        GetMousePosY(inClient = False, window = 0) := bool GetCursorPos(out $tagPOINT point) | partWithin(point, inClient, window, 2) | Returns how far down the pointer is.

        [WinAPIShellEx.au3 _WinAPI_ comctl32.dll]
        lresult DefSubclassProc(hwnd window, uint message, wparam wParam, lparam lParam) | Passes a message on from a subclass.
        bool GetWindowSubclass(hwnd window, ptr function, uint_ptr id, out dword_ptr data) | data; 0 | Returns a subclass's number.
        bool RemoveWindowSubclass(hwnd window, ptr function, uint_ptr id) | Removes a subclass.
        bool SetWindowSubclass(hwnd window, ptr function, uint_ptr id, dword_ptr data = 0) | Has a function take a window's messages first.

        [Misc.au3 _ user32.dll]
        MouseTrap(left = 0, top = 0, right = 0, bottom = 0) := bool ClipCursor(struct* trap(left, top, right, bottom)) | result <> 0; False | Keeps the pointer in a rectangle, or with none frees it.
        """)
final class WindowRows extends Wrapping {
    private WindowRows() {}

    /** The include's 8 is Windows's 12. */
    static Object flashing(ScriptContext context, Object parts) {
        return (Values.toInt(parts) & 8) == 0 ? parts : Values.toInt(parts) | 4;
    }

    static Object dropped(ScriptContext context, Object drop, Object count, Object kinds) {
        List<Object> paths = IntStream.range(0, Values.toInt(count))
                .mapToObj(i -> call(
                                context,
                                "uint shell32!DragQueryFileW",
                                "handle",
                                drop,
                                "uint",
                                i,
                                "wstr",
                                "",
                                "uint",
                                4096)
                        .get(3))
                .filter(path -> Values.toInt(kinds) == 0
                        || (ask(context, "bool shlwapi!PathIsDirectoryW", "wstr", path) != 0)
                                == (Values.toInt(kinds) == 2))
                .toList();
        return counted(paths);
    }

    static Object withControls(ScriptContext context, Object visible, Object parent) {
        List<Object> all = new ArrayList<>();
        for (Object window : collected(context, 0)) {
            all.add(window);
            if (!Values.toBoolean(parent)) {
                call(
                        context,
                        "bool user32!EnumChildWindows",
                        "hwnd",
                        window,
                        "ptr",
                        collector(context, "hwnd;lparam"),
                        "lparam",
                        0);
                all.addAll(collected(context, 0));
            }
        }
        return windowRows(context, all, visible);
    }

    static Object visibleWindows(ScriptContext context) {
        return windowRows(context, collected(context, 0), true);
    }

    static Object popups(ScriptContext context) {
        List<Object> popups = collected(context, 0).stream()
                .filter(window -> Set.of("#32768", "ToolbarWindow32", "ToolTips_Class32", "BaseBar")
                        .contains(Values.toText(
                                call(context, "int user32!GetClassNameW", "hwnd", window, "wstr", "", "int", 256)
                                        .get(2))))
                .toList();
        return windowRows(context, popups, true);
    }

    static Object isThisProcess(ScriptContext context, Object process, Object unusedCache) {
        return Values.toLong(process) == ProcessHandle.current().pid();
    }

    static Object isAmong(ScriptContext context, Object name, Object names) {
        String separator = Values.toText(context.option("GUIDataSeparatorChar"));
        return Stream.of(Values.toText(names).split(Pattern.quote(separator), -1))
                .anyMatch(start -> Values.toText(name).regionMatches(true, 0, start, 0, start.length()));
    }

    static Object within(ScriptContext context, Object point, Object inClient, Object window) {
        return !Values.toBoolean(inClient)
                        || ask(context, "bool user32!ScreenToClient", "hwnd", window, "struct*", point) != 0
                ? point
                : context.fail(20, 0);
    }

    static Object partWithin(ScriptContext context, Object point, Object inClient, Object window, int field) {
        return Rows.field(context, within(context, point, inClient, window), field);
    }

    static Object trap(ScriptContext context, Object... edges) {
        return Stream.of(edges).noneMatch(Values::toBoolean) ? (Object) 0 : struct(context, "tagRECT", edges);
    }
}
