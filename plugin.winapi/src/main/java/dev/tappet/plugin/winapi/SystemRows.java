package dev.tappet.plugin.winapi;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;

/** WinAPISys.au3, and the includes for errors, handles, COM and diagnostics. */
@Needs(
        value = {"DllCallbackRegister", "DllCallbackGetPtr", "DllCallbackFree"},
        optional = "GUICtrlGetHandle",
        services = NativeMemory.class)
@FunctionTable("""
        [WinAPISys.au3 _WinAPI_ user32.dll]
        handle ActivateKeyboardLayout(handle layout, uint flags = 0) | Changes the keyboard's layout.
        bool AddClipboardFormatListener(hwnd window) | Has a window told when the clipboard changes.
        lresult CallNextHookEx(handle hook, int code, wparam wParam, lparam lParam) | Passes an event to the next hook.
        bool CloseDesktop(handle desktop) | Closes a desktop's handle.
        bool CloseWindowStation(handle station) | Closes a window station's handle.
        CompressBuffer(plain, size, packed, room, format = 2) := ntstatus ntdll!RtlCompressBuffer(ushort format, struct* plain, ulong size, struct* packed, ulong room, \
            ulong 4096, out ulong count, out {byte[262144]} space) | count | Packs bytes, and returns their new size.
        ComputeCrc32 := dword ntdll!RtlComputeCrc32(dword 0, struct* usable(memory, size, 1), int size) | Returns the CRC-32 of some bytes.
        CreateDesktop(name, access = 2, flags = 0, heap = 0, security = 0) := \
            handle CreateDesktopW(wstr name, ptr 0, ptr 0, dword flags, dword access, struct* security) | ignoring(result, heap) | Makes a desktop.
        CreateWindowStation(name = "", access = 0, flags = 0, security = 0) := handle CreateWindowStationW(wstr name, dword flags, dword access, struct* security) | Makes a window station.
        DecompressBuffer(plain, room, packed, size, format = 2) := \
            ntstatus ntdll!RtlDecompressBuffer(ushort format, struct* plain, ulong room, struct* packed, ulong size, out ulong count) | count | Unpacks bytes, and returns their number.
        lresult DefRawInputProc(ptr inputs, int count, uint 24) | 1; 0 extended result if result <> 0 | Does the usual thing about raw input.
        bool EnableWindow(hwnd window, bool enabled = True) | Lets a window take input or not, and returns whether it was disabled.
        EnumDesktops := bool EnumDesktopsW(handle station, ptr collector("wstr;lparam"), lparam 0) | listed(0); 0 | Returns the count and the names of a station's desktops.
        EnumDesktopWindows(desktop, visible = True) := bool EnumDesktopWindows(handle desktop, ptr collector("hwnd;lparam"), lparam 0) | collectedWindows(visible) \
            | Returns the handle and the class of each window on a desktop.
        EnumWindowStations := bool EnumWindowStationsW(ptr collector("wstr;lparam"), lparam 0) | listed(0); 0 | Returns the count and the names of the window stations.
        dword kernel32!ExpandEnvironmentStringsW(wstr text, out wstr expanded, dword 32768) | expanded; "" | Replaces each %NAME% in a text.
        hwnd GetActiveWindow() | Returns this script's active window.
        short GetAsyncKeyState(int key) | Returns a negative number while a key is down.
        hwnd GetCapture() | Returns the window that follows the pointer.
        dword GetClipboardSequenceNumber() | Returns a number that grows as the clipboard changes.
        bool advapi32!GetCurrentHwProfileW(out {dword;wchar[39];wchar[80]} profile) | profile.*; 0 | Returns the docking state, the GUID and the name of the hardware's profile.
        bool winspool.drv!GetDefaultPrinterW(out wstr name, out dword room = 2048) | name; "" extended lastError() | Returns the usual printer.
        dword kernel32!GetDllDirectoryW(dword 4096, out wstr folder) | folder; "" with error 0 | Returns the folder that is also searched for DLLs.
        bool kernel32!GetHandleInformation(handle object, out dword flags) | flags; 0 with error 0 | Returns a handle's flags.
        GetIdleTime := bool GetLastInputInfo(out sized {uint;dword} input) | since(input.2); 0 | Returns the milliseconds since the last input.
        GetKeyboardLayout(window = 0) := handle GetKeyboardLayout(dword threadOf(window)) | Returns the keyboard layout of a window.
        int GetKeyboardLayoutList(int 64, out {handle[64]} layouts) | handles(layouts, result); 0 | Returns the count and the handles of the keyboard layouts.
        GetKeyboardLayoutLocale(window = 0) := int kernel32!GetLocaleInfoW(dword languageOf(window), dword 0x1001, out wstr name, int 256) | name | Returns the language of a window's keyboard layout, in English.
        bool GetKeyboardState(out {byte[256]} keys) | keys; 0 | Returns the state of each key.
        int GetKeyboardType(int which) | Returns the keyboard's type, subtype or number of function keys.
        int GetKeyNameTextW(long lParam, out wstr name, int 128) | name; "" with error 0 | Returns a key's name.
        short GetKeyState(int key) | Returns whether a key is down, and whether it is on.
        handle kernel32!GetModuleHandleW(wstr|ptr nameOrNull(name)) | Returns the handle of a loaded DLL, or of the program.
        GetModuleHandleEx(name, flags = 0) := bool kernel32!GetModuleHandleExW(dword flags, wstr|ptr nameOrNull(name), out ptr module) | module | Returns the handle of a loaded DLL.
        word comctl32!GetMUILanguage() | Returns the language of the common controls.
        bool psapi!GetPerformanceInfo(out sized {dword;ulong_ptr[10];dword;dword;dword} facts, dword 104) | performance(facts); 0 | Returns the machine's use of memory, and its counts of handles, processes and threads.
        bool kernel32!GetPhysicallyInstalledSystemMemory(out uint64 kilobytes) | kilobytes; 0 | Returns the machine's memory in kilobytes.
        ptr kernel32!GetProcAddress(handle module, str name) | result; 0 with error 0 | Returns the address of a DLL's function.
        bool kernel32!GetProcessShutdownParameters(out dword level, out dword flags) | level extended pick(flags, 0, 1); 0 | Returns how early this process is shut down.
        handle GetProcessWindowStation() | Returns this process's window station.
        uint GetRawInputBuffer(struct* buffer, uint* size, uint 24) | result; 0 extended -1 if result = 4294967295 | Reads waiting raw input.
        GetRawInputBufferLength := uint GetRawInputBuffer(ptr 0, out uint size, uint 24) | size; 0 if result = 0xFFFFFFFF | Returns the room that waiting raw input needs.
        GetRawInputData(input, buffer, size, which) := uint GetRawInputData(handle input, uint which, struct* buffer, uint* size, uint 24) \
            | or(result, size); 0 extended -1 if result = 4294967295 | Reads the data of one raw input.
        GetRawInputDeviceInfo(device, buffer, size, which) := uint GetRawInputDeviceInfoW(handle device, uint which, struct* buffer, uint* size) \
            | or(result, size); 0 extended -1 if result = 4294967295 | Describes a device of raw input.
        none kernel32!GetStartupInfoW(out $tagSTARTUPINFO facts) | facts | Tells how this process was started.
        uint kernel32!GetSystemDEPPolicy() | Tells which processes are kept from running data.
        GetSystemInfo := none kernel32!GetNativeSystemInfo(out {word;word;dword;ptr;ptr;dword_ptr;dword;dword;dword;word;word} facts) \
            | [facts.1, facts.3, facts.4, facts.5, facts.6, facts.7, facts.8, facts.9, facts.10, facts.11] | Describes the processors and the address space.
        int GetSystemMetrics(int index) | Returns a measure of the desktop.
        bool kernel32!GetSystemPowerStatus(out {byte;byte;byte;byte;int;int} power) | [power.1, power.2, power.3, power.5, power.6, power.4]; 0 | Describes the mains and the battery.
        bool kernel32!GetSystemTimes(out uint64 idle, out uint64 kernel, out uint64 user) | [idle, kernel, user]; 0 | Returns the processors' time: idle, in the kernel and in programs.
        uint kernel32!GetSystemWow64DirectoryW(out wstr folder, uint 4096) | folder; "" extended lastError() | Returns the system's folder for programs of 32 bits.
        dword kernel32!GetTickCount() | Returns the milliseconds since the system started, in 32 bits.
        uint64 kernel32!GetTickCount64() | Returns the milliseconds since the system started.
        GetVersion := bool kernel32!GetVersionExW(out sized $tagOSVERSIONINFO version) | dotted(version.2, version.3); 0 | Returns the version of Windows, such as 10.
        bool kernel32!GetVersionExW(out sized $tagOSVERSIONINFOEX version) | version; 0 | Describes the version of Windows.
        GetWorkArea := bool SystemParametersInfoW(uint 48, uint 0, out $tagRECT area, uint 0) | area; 0 | Returns the part of the screen that panels leave free.
        none comctl32!InitMUILanguage(word language) | 1 | Sets the language of the common controls.
        bool kernel32!IsProcessorFeaturePresent(dword feature) | Tells whether the processor has a feature.
        bool IsWindowEnabled(hwnd window) | Tells whether a window takes input.
        Keybd_Event(key, flags, scanCode = 0, extra = 0) := none keybd_event(byte key, byte scanCode, dword flags, ulong_ptr extra) | 1 | Presses or releases a key.
        handle LoadKeyboardLayoutW(wstr layoutName(language), uint flags = 0) | Loads the keyboard layout of a language.
        MapVirtualKey := int MapVirtualKeyExW(uint code, uint kind, uint_ptr layout = 0) | Turns a key's code into its scan code or character, or back.
        Mouse_Event := none mouse_event(dword flags, dword x = 0, dword y = 0, dword data = 0, ulong_ptr extra = 0) | 0 | Moves or clicks the pointer.
        OpenDesktop(name, access = 0, flags = 0, inherit = False) := handle OpenDesktopW(wstr name, dword flags, bool inherit, dword access) | Opens a desktop.
        OpenInputDesktop(access = 0, flags = 0, inherit = False) := handle OpenInputDesktop(dword flags, bool inherit, dword access) | Opens the desktop that has the input.
        OpenWindowStation(name, access = 0, inherit = False) := handle OpenWindowStationW(wstr name, bool inherit, dword access) | Opens a window station.
        bool kernel32!QueryPerformanceCounter(out int64 count) | count; 0 | Returns a fine, steady count.
        bool kernel32!QueryPerformanceFrequency(out int64 frequency) | frequency; 0 | Returns how often that count goes up in a second.
        QueryProcessCycleTime := bool kernel32!QueryProcessCycleTime(handle process(id, 0x1000) = 0, out uint64 cycles) | cycles; 0 | Returns the processor's cycles that a process has used.
        bool RegisterHotKey(hwnd window, int id, uint modifiers, uint key) | Has a key send a window WM_HOTKEY.
        handle RegisterPowerSettingNotification(handle window, struct* guid(setting), dword 0) | Has a window told when a power setting changes.
        bool RegisterRawInputDevices(struct* devices, uint count = 1, uint 16) | Has a window sent raw input.
        bool ReleaseCapture() | Undoes _WinAPI_SetCapture.
        bool RemoveClipboardFormatListener(hwnd window) | Undoes _WinAPI_AddClipboardFormatListener.
        hwnd SetActiveWindow(hwnd window) | Makes one of this script's windows the active one.
        hwnd SetCapture(hwnd window) | Has a window follow the pointer everywhere.
        bool winspool.drv!SetDefaultPrinterW(wstr name) | Chooses the usual printer.
        bool kernel32!SetDllDirectoryW(wstr? folder = Default) | Names a folder that is also searched for DLLs.
        SetKeyboardLayout(window, language, flags = 0) := lresult SendMessageW(hwnd window, uint 0x50, wparam flags, lparam loaded(language)) \
            | switched(window, language) | Asks a window to change its keyboard layout. | partial on Linux: It cannot change the active layout. Send types any character with any layout.
        bool SetKeyboardState(struct* keys) | Sets this thread's state of each key.
        SetProcessShutdownParameters(level, asks = False) := bool kernel32!SetProcessShutdownParameters(dword level, dword pick(asks, 0, 1)) | Says how early this process is shut down.
        bool SetProcessWindowStation(handle station) | Moves this process to a window station.
        bool SetUserObjectInformationW(handle object, int index, struct* data, dword sizeOf(data)) | Changes a desktop or a window station.
        handle SetWindowsHookExW(int kind, ptr callback, handle module, dword thread = 0) | Has a function hear of input or messages.
        SetWinEventHook(first, last, callback, process = 0, thread = 0, flags = 0) := \
            handle SetWinEventHook(uint first, uint last, ptr 0, ptr callback, dword process, dword thread, uint flags) | Has a function hear of what windows do.
        bool ShutdownBlockReasonCreate(hwnd window, wstr reason) | Says why the system should not shut down.
        bool ShutdownBlockReasonDestroy(hwnd window) | Takes that reason back.
        bool ShutdownBlockReasonQuery(hwnd window, out wstr reason, out dword room = 4096) | reason; "" | Returns that reason.
        bool SwitchDesktop(handle desktop) | Shows another desktop.
        bool SystemParametersInfoW(uint action, uint number = 0, struct* value = 0, uint flags = 0) | Reads or changes a setting of the desktop.
        TrackMouseEvent(window, flags, milliseconds = -1) := bool TrackMouseEvent(struct* sized("dword;dword;hwnd;dword", flags, window, milliseconds)) | Has a window told when the pointer rests or leaves.
        bool UnhookWindowsHookEx(handle hook) | Ends a hook.
        bool UnhookWinEvent(handle hook) | Undoes _WinAPI_SetWinEventHook.
        bool UnloadKeyboardLayout(handle layout) | Unloads a keyboard layout.
        bool UnregisterHotKey(hwnd window, int id) | Undoes _WinAPI_RegisterHotKey.
        bool UnregisterPowerSettingNotification(handle notification) | Undoes _WinAPI_RegisterPowerSettingNotification.

        [WinAPIError.au3 _WinAPI_ kernel32.dll]
        bool Beep(dword frequency = 500, dword milliseconds = 1000) | Sounds a tone.
        FormatMessage(flags, source, id, language, buffer, room, arguments) := \
            dword FormatMessageW(dword flags, struct* source, dword id, dword language, struct* buffer, dword room, ptr arguments) \
            | result; 0 extended lastError() | Copies a message into a struct, and returns its length.
        GetErrorMessage := dword FormatMessageW(dword 0x1200, ptr 0, dword code, dword language = 0, out wstr message, dword 4096, ptr 0) | trimmed(message); "" with error 0 | Returns what an error's code means.
        MessageBeep := bool user32!MessageBeep(uint soundOf(kind) = 1) | Plays the sound for OK (1), an error (2), a question (3), a warning (4) or a notice (5).

        [WinAPIHObj.au3 _WinAPI_ kernel32.dll]
        bool CloseHandle(handle object) | Closes a handle.
        bool DuplicateHandle(handle from, handle object, handle to, out handle copy, dword access, bool inherit, dword options) | copy; 0 with error 0 | Makes another handle for the same object.
        handle gdi32!GetCurrentObject(handle device, uint type) | result; 0 with error 0 | Returns a device's pen, brush, font or bitmap.
        handle GetCurrentProcess() | Returns the handle by which a process means itself.
        int gdi32!GetObjectW(handle object, int size, struct* into) | Describes a pen, a brush, a font or a bitmap.
        dword gdi32!GetObjectType(handle object) | Returns the type of one of GDI's objects.
        handle GetStdHandle(int streamOf(which)) | result; -1 with error 2 if which > 2 | Returns the standard input (0), output (1) or errors (2).
        handle gdi32!GetStockObject(int number) | Returns a stock pen, brush or font.
        handle gdi32!SelectObject(handle device, handle object) | Makes an object a device's present one, and returns the one before.
        bool SetHandleInformation(handle object, dword mask, dword flags) | Sets a handle's flags.

        [WinAPICom.au3 _WinAPI_ ole32.dll]
        hresult CLSIDFromProgID(wstr name, out $tagGUID id) | guidText(id); "" | Returns the GUID of a class.
        CoInitialize := hresult CoInitializeEx(ptr 0, dword flags = 0) | Prepares this thread for COM.
        ptr CoTaskMemAlloc(ulong_ptr size) | Returns new memory.
        none CoTaskMemFree(ptr memory) | 1 | Frees memory.
        ptr CoTaskMemRealloc(ptr memory, ulong_ptr size) | Moves memory into a block of another size.
        none CoUninitialize() | 1 | Undoes _WinAPI_CoInitialize.
        CreateGUID := hresult CoCreateGuid(out $tagGUID id) | guidText(id); "" | Returns a new GUID.
        hresult CreateStreamOnHGlobal(handle memory = 0, bool frees = True, out ptr stream) | stream | Returns a stream over some memory.
        hresult GetHGlobalFromStream(ptr stream, out ptr memory) | memory | Returns the memory under a stream.
        hresult ProgIDFromCLSID(struct* guid(id), out ptr name) | taken(name); "" | Returns the name of the class with a GUID.
        ReleaseStream := hresult oleaut32!DispCallFunc(ptr stream, ulong_ptr 16, uint 4, ushort 23, uint 0, ptr 0, ptr 0, out {byte[24]} answer) | Releases a stream.

        [WinAPIDiag.au3 _WinAPI_ kernel32.dll]
        uint GetErrorMode() | Tells which errors the system keeps quiet about.
        IsNetworkAlive := bool sensapi!IsNetworkAlive(out dword kinds) | kinds; 0 with error 0 | Returns the kinds of network that are connected.
        NtStatusToDosError := ulong ntdll!RtlNtStatusToDosError(long status) | Returns the error's code for a status of the kernel.
        RegisterApplicationRestart(flags = 0, arguments = "") := hresult RegisterApplicationRestart(wstr arguments, dword flags) | Has the script started again after a crash.
        uint SetErrorMode(uint mode) | Says which errors the system keeps quiet about.
        hresult UnregisterApplicationRestart() | Undoes _WinAPI_RegisterApplicationRestart.

        [WinAPILocale.au3 _WinAPI_ kernel32.dll]
        CompareString(locale, first, second, flags = 0) := int CompareStringW(dword or(locale, 0x400), dword flags, wstr first, int -1, wstr second, int -1) | Returns 1, 2 or 3 for the order of two texts.
        EnumSystemGeoID := bool EnumSystemGeoID(dword 16, long 0, ptr collector("long")) | listed(0); 0 | Returns the count and the identifiers of all countries.
        EnumSystemLocales := bool EnumSystemLocalesW(ptr collector("wstr"), dword which) | hexadecimal(); 0 | Returns the count and the identifiers of the locales.
        GetDateFormat(locale = 0, time = 0, flags = 0, picture = "") := \
            int GetDateFormatW(dword or(locale, 0x400), dword pick(picture, 0, flags), struct* time, wstr? picture, out wstr text, int 2048) | text; "" with error 0 | Spells a date.
        GetDurationFormat(locale, ticks, picture = "") := \
            int GetDurationFormat(dword or(locale, 0x400), dword 0, ptr 0, uint64 ticks, wstr? picture, out wstr text, int 2048) | text; "" | Spells a duration.
        GetGeoInfo(country, kind, language = 0) := int GetGeoInfoW(long country, dword kind, out wstr text, int 4096, word language) | text; 0 with error 0 | Returns a fact about a country.
        int GetLocaleInfoW(dword locale, dword kind, out wstr text, int 2048) | text; "" | Returns a fact about a locale.
        int GetNumberFormatW(dword or(locale, 0x400), dword 0, wstr number, struct* format = 0, out wstr text, int 2048) | text; "" with error 0 | Spells a number.
        word GetSystemDefaultLangID() | Returns the system's language.
        dword GetSystemDefaultLCID() | Returns the system's locale.
        word GetSystemDefaultUILanguage() | Returns the language of the system's windows.
        dword GetThreadLocale() | Returns this thread's locale.
        word GetThreadUILanguage() | Returns the language of this thread's windows.
        GetTimeFormat(locale = 0, time = 0, flags = 0, picture = "") := \
            int GetTimeFormatW(dword or(locale, 0x400), dword flags, struct* time, wstr? picture, out wstr text, int 2048) | text; "" | Spells a time.
        word GetUserDefaultLangID() | Returns the user's language.
        dword GetUserDefaultLCID() | Returns the user's locale.
        word GetUserDefaultUILanguage() | Returns the language of the user's windows.
        long GetUserGeoID(uint 16) | Returns the user's country.
        bool IsValidLocale(dword locale, dword flags = 0) | Tells whether there is a locale with an identifier.
        bool SetLocaleInfoW(dword locale, dword kind, wstr value) | Changes a fact about the user's locale.
        bool SetThreadLocale(dword locale) | Sets this thread's locale.
        SetThreadUILanguage := word SetThreadUILanguage(word language) | less(result, language) = 0 | Sets the language of this thread's windows.
        bool SetUserGeoID(long country) | Sets the user's country.
        """)
final class SystemRows extends Wrapping {
    private SystemRows() {}

    static Object since(ScriptContext context, Object ticks) {
        return Integer.toUnsignedLong((int) (ask(context, "dword kernel32!GetTickCount") - Values.toLong(ticks)));
    }

    static Object threadOf(ScriptContext context, Object window) {
        return Values.toBoolean(window)
                ? ask(context, "dword user32!GetWindowThreadProcessId", "hwnd", window, "ptr", 0)
                : 0;
    }

    static Object languageOf(ScriptContext context, Object window) {
        return ask(context, "handle user32!GetKeyboardLayout", "dword", threadOf(context, window)) & 0xFFFF;
    }

    static Object layoutName(ScriptContext context, Object language) {
        return "%08X".formatted(Values.toLong(language) & 0xFFFF);
    }

    static Object loaded(ScriptContext context, Object language) {
        return Values.toBoolean(language)
                ? ask(context, "handle user32!LoadKeyboardLayoutW", "wstr", layoutName(context, language), "uint", 0)
                : 0;
    }

    /** Windows changes the layout in its own time. Elsewhere it is the right one already, or will not be. */
    static Object switched(ScriptContext context, Object window, Object language) {
        boolean works = ask(context, "bool user32!IsWindow", "hwnd", window) != 0
                && (Support.Platform.current() == Support.Platform.WINDOWS
                        || ask(context, "handle user32!ActivateKeyboardLayout", "handle", language, "uint", 0) != 0);
        return works ? (Object) 1 : context.fail(10, 0);
    }

    static Object handles(ScriptContext context, Object struct, Object count) {
        ByteBuffer bytes = ((NativeStruct) struct).bytes();
        return counted(IntStream.range(0, Values.toInt(count))
                .mapToObj(i -> new Pointer(bytes.getLong()))
                .toList());
    }

    static Object nameOrNull(ScriptContext context, Object name) {
        return Values.toBoolean(name) ? name : 0;
    }

    /** The struct counts in pages, whose size is its tenth figure. */
    static Object performance(ScriptContext context, Object struct) {
        ByteBuffer bytes = ((NativeStruct) struct).bytes();
        long page = bytes.getLong(10 * Long.BYTES);
        return ScriptArray.copyOf(IntStream.range(0, 13)
                .mapToObj(i -> i < 10
                        ? bytes.getLong((i + 1) * Long.BYTES) * (i < 9 ? page : 1)
                        : bytes.getInt(11 * Long.BYTES + (i - 10) * Integer.BYTES))
                .toList());
    }

    static Object dotted(ScriptContext context, Object major, Object minor) {
        return Values.toNumber(major + "." + minor);
    }

    static Object trimmed(ScriptContext context, Object message) {
        return Values.toText(message).stripTrailing();
    }

    static Object soundOf(ScriptContext context, Object kind) {
        int number = Values.toInt(kind);
        return number >= 1 && number <= 5 ? (number - 1) * 16 : -1;
    }

    static Object streamOf(ScriptContext context, Object which) {
        return -10 - Values.toInt(which);
    }

    static Object hexadecimal(ScriptContext context) {
        return counted(collected(context, 0).stream()
                .map(digits -> Integer.parseUnsignedInt(Values.toText(digits), 16))
                .toList());
    }
}
