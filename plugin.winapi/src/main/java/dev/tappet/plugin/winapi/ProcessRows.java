package dev.tappet.plugin.winapi;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.object.Structs;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/** WinAPIProc.au3, WinAPIMem.au3 and Memory.au3. */
@Needs(
        value = {"DllCallbackRegister", "DllCallbackGetPtr", "DllCallbackFree"},
        optional = "GUICtrlGetHandle",
        services = NativeMemory.class)
@FunctionTable("""
        [WinAPIProc.au3 _WinAPI_ kernel32.dll]
        bool AssignProcessToJobObject(handle job, handle process) | Puts a process into a job.
        bool AttachConsole(dword process = -1) | Shares another process's console.
        bool user32!AttachThreadInput(dword thread, dword other, bool attached) | Joins the input of two threads.
        handle CreateEventW(struct* security = 0, bool manual = True, bool set = True, wstr? name = "") | result; 0 with error 0 extended lastError() | Makes an event.
        CreateJobObject(name = "", security = 0) := handle CreateJobObjectW(struct* security, wstr? name) | Makes a job.
        CreateMutex(name, owned = True, security = 0) := handle CreateMutexW(struct* security, bool owned, wstr name) | Makes a mutex.
        bool CreateProcessW(wstr? program, wstr? commandLine, struct* security, struct* threadSecurity, bool inherit, dword flags, struct* environment, \
            wstr? folder, struct* startup, struct* information) | Starts a program.
        CreateProcessWithToken(program, commandLine, flags, startup, information, token, logon = 0, environment = 0, folder = "") := \
            bool advapi32!CreateProcessWithTokenW(handle token, dword logon, wstr? program, wstr? commandLine, dword flags, struct* environment, wstr? folder, \
            struct* startup, struct* information) | Starts a program as another user.
        CreateSemaphore(name, count, most, security = 0) := handle CreateSemaphoreW(struct* security, long count, long most, wstr name) | Makes a semaphore.
        DuplicateTokenEx(token, access, level, type = 1, security = 0) := \
            bool advapi32!DuplicateTokenEx(handle token, dword access, struct* security, int level, int type, out handle copy) | copy; 0 with error 0 | Copies a token.
        bool psapi!EmptyWorkingSet(handle process(id, 0x1100) = 0) | 1; 0 | Has a process give back the memory that it does not need now.
        EnumChildProcess(id = 0) := handle CreateToolhelp32Snapshot(dword 2, dword 0) | childrenOf(result, id) | Returns the id and the name of each of a process's children.
        EnumProcessModules(id = 0, which = 0) := bool psapi!EnumProcessModulesEx(handle process(id, 0x1010), out {handle[2048]} modules, dword 16384, out dword size, dword which) \
            | modulesOf(id, modules, size); 0 | Returns the address and the path of each of a process's modules.
        EnumProcessWindows(id = 0, visible = True) := bool user32!EnumWindows(ptr collector("hwnd;lparam"), lparam 0) | windowsOf(id, visible) | Returns the handle and the class of each of a process's windows.
        none FatalAppExitW(uint 0, wstr message) | Shows a message, and ends the script.
        GetCurrentProcessExplicitAppUserModelID := hresult shell32!GetCurrentProcessExplicitAppUserModelID(out ptr name) | taken(name); "" | Returns the name by which the taskbar groups this process.
        GetCurrentProcessID := dword GetCurrentProcessId() | Returns this process's id.
        handle GetCurrentThread() | Returns the handle by which a thread means itself.
        dword GetCurrentThreadId() | Returns this thread's id.
        dword psapi!GetDeviceDriverBaseNameW(ptr driver, out wstr name, dword 4096) | name; "" with error 0 | Returns a driver's name.
        dword psapi!GetDeviceDriverFileNameW(ptr driver, out wstr path, dword 4096) | path; "" with error 0 | Returns a driver's path.
        bool GetExitCodeProcess(handle process, out dword code) | code; 0 with error 0 | Returns a process's exit code, or 259 while it runs.
        GetGuiResources(which = 0, process = -1) := dword user32!GetGuiResources(handle process, dword which) | Returns how many of GDI's objects or of windows a process has.
        dword psapi!GetModuleFileNameExW(handle process, handle module = 0, out wstr path, int 4096) | path; "" | Returns the path of a process's module.
        bool psapi!GetModuleInformation(handle process, handle module = 0, out $tagMODULEINFO facts, dword 24) | facts; 0 | Returns a module's address and size.
        GetParentProcess(id = 0) := handle CreateToolhelp32Snapshot(dword 2, dword 0) | factOf(result, id, 7, 0) | Returns the id of a process's parent.
        dword GetPriorityClass(handle process(id, 0x1000) = 0) | result; 0 with error 20 | Returns a process's class of priority.
        bool GetProcessAffinityMask(handle process, out dword_ptr own, out dword_ptr all) | [True, own, all]; 0 | Returns the processors that a process may use, and all.
        GetProcessFileName := dword psapi!GetModuleFileNameExW(handle process(id, 0x1010) = 0, handle 0, out wstr path, int 4096) | path; "" with error 20 | Returns the path of a process's program.
        bool GetProcessHandleCount(handle process(id, 0x1000) = 0, out dword count) | count; 0 with error 20 | Returns how many handles a process has.
        GetProcessID := dword GetProcessId(handle process) | Returns the id of a process with a handle.
        bool GetProcessIoCounters(handle process(id, 0x1000) = 0, out {uint64;uint64;uint64;uint64;uint64;uint64} counters) | counters.*; 0 with error 20 | Returns a process's counts of transfers and of their bytes.
        bool psapi!GetProcessMemoryInfo(handle process(id, 0x1010) = 0, out {dword;dword;ulong_ptr;ulong_ptr;ulong_ptr;ulong_ptr;ulong_ptr;ulong_ptr;ulong_ptr;ulong_ptr;ulong_ptr} use, int 80) \
            | [use.2, use.3, use.4, use.5, use.6, use.7, use.8, use.9, use.10, use.11]; 0 with error 20 | Returns a process's use of memory.
        GetProcessName(id = 0) := handle CreateToolhelp32Snapshot(dword 2, dword 0) | factOf(result, id, 10, "") | Returns a process's name.
        bool GetProcessTimes(handle process(id, 0x1000) = 0, out $tagFILETIME started, out uint64 ended, out uint64 kernel, out uint64 user) | [started, kernel, user]; 0 with error 20 \
            | Returns when a process started, and its time in the kernel and outside.
        handle user32!GetThreadDesktop(dword thread) | Returns a thread's desktop.
        dword GetThreadErrorMode() | Tells which errors the system keeps quiet about for this thread.
        GetWindowFileName := dword psapi!GetModuleFileNameExW(handle processOf(window), handle 0, out wstr path, int 4096) | path; "" with error 1 | Returns the path of a window's program.
        IsElevated := bool shell32!IsUserAnAdmin() | pick(result, 1, 0) | Tells whether this process has an administrator's rights.
        bool IsProcessInJob(handle process, handle job = 0, out bool within) | within; False with error 0 | Tells whether a process is in a job.
        bool IsWow64Process(handle process(id, 0x1000) = 0, out bool narrow) | narrow; False with error 20 | Tells whether a process has 32 bits.
        OpenEvent(name, access = 0x1F0003, inherit = False) := handle OpenEventW(dword access, bool inherit, wstr name) | result; 0 with error 0 extended lastError() | Opens an event.
        OpenJobObject(name, access = 0x1F001F, inherit = False) := handle OpenJobObjectW(dword access, bool inherit, wstr name) | Opens a job.
        OpenMutex(name, access = 0x1F0001, inherit = False) := handle OpenMutexW(dword access, bool inherit, wstr name) | Opens a mutex.
        OpenProcess(access, inherit, id, debugs = False) := handle OpenProcess(dword debugging(access, debugs), bool inherit, dword id) | result; 0 with error 100 | Returns a handle for a process.
        OpenProcessToken(access, process = 0) := bool advapi32!OpenProcessToken(handle or(process, -1), dword access, out handle token) | token; 0 with error 0 | Returns a process's token.
        OpenSemaphore(name, access = 0x1F0003, inherit = False) := handle OpenSemaphoreW(dword access, bool inherit, wstr name) | Opens a semaphore.
        bool QueryInformationJobObject(handle job, int kind, struct* facts, dword sizeOf(facts), out dword size) | size; 0 with error 0 | Describes a job.
        bool ReleaseMutex(handle mutex) | Gives up a mutex.
        bool ReleaseSemaphore(handle semaphore, long added = 1, out long before) | before; 0 | Adds to a semaphore's count, and returns what that was.
        bool ResetEvent(handle event) | Ends an event's signal.
        bool SetEvent(handle event) | Signals an event.
        bool SetInformationJobObject(handle job, int kind, struct* facts, dword sizeOf(facts)) | Sets a job's limits.
        SetPriorityClass(priority, id = 0) := bool SetPriorityClass(handle process(id, 0x1200), dword priority) | Sets a process's class of priority.
        bool SetProcessAffinityMask(handle process, ulong_ptr processors) | Says which processors a process may use.
        bool user32!SetThreadDesktop(handle desktop) | Moves this thread to a desktop.
        bool SetThreadErrorMode(dword mode, out dword before) | before; 0 | Says which errors the system keeps quiet about for this thread.
        dword SetThreadExecutionState(dword flags) | Keeps the machine or its screen awake.
        bool TerminateJobObject(handle job, uint code = 0) | Ends all of a job's processes.
        bool TerminateProcess(handle process, uint code = 0) | Ends a process.
        bool user32!UserHandleGrantAccess(handle object, handle job, bool granted) | Lets a job use a window's handle.
        WaitForInputIdle := dword user32!WaitForInputIdle(handle process, dword milliseconds = -1) | Waits until a new process takes input.
        int WaitForMultipleObjects(dword count, struct* handles, bool all = False, dword milliseconds = -1) | Waits for one or all of some objects.
        int WaitForSingleObject(handle object, dword milliseconds = -1) | Waits for an object.
        bool WriteConsoleW(handle console, wstr text, dword length(text), out dword count, ptr 0) | Writes to a console.

        [WinAPIMem.au3 _WinAPI_ kernel32.dll]
        CreateBuffer(size, old = 0, aborts = True) := ptr HeapAlloc(handle heap(old), dword 8, ulong_ptr size) | ignoring(result, aborts); 0 | Returns new zeroed memory, in place of an old block if that is given.
        CreateBufferFromStruct(source, old = 0, aborts = True) := ptr HeapAlloc(handle heap(old), dword 8, ulong_ptr sizeOf(source)) | ignoring(filled(result, source), aborts); 0 \
            | Returns new memory with a copy of a struct.
        CreateString(text, old = 0, length = -1, wide = True, aborts = True) := ptr HeapAlloc(handle heap(old), dword 8, ulong_ptr sizeOf(textStruct(text, length, wide))) \
            | ignoring(filled(result, textStruct(text, length, wide)), aborts) extended lengthOf(text, length); 0 | Returns new memory with a text.
        EqualMemory(first, second, size) := ulong_ptr ntdll!RtlCompareMemory(struct* usable(first, size, 11), struct* usable(second, size, 12), ulong_ptr size) | pick(less(result, size), 0, 1) | Returns 1 if two blocks are the same.
        FillMemory := none ntdll!RtlFillMemory(struct* usable(memory, size, 11), ulong_ptr size, byte value = 0) | 1 | Fills memory with a byte.
        FreeMemory := bool HeapValidate(handle heap(0), dword 0, ptr given(memory)) | ignoring(1, heap(memory)); 0 with error 1 | Frees a block.
        GetMemorySize := ulong_ptr HeapSize(handle heap(0), dword 0, ptr known(memory)) | result | Returns the size of a block.
        GlobalMemoryStatus := bool GlobalMemoryStatusEx(out sized {dword;dword;uint64;uint64;uint64;uint64;uint64;uint64;uint64} use) \
            | [use.2, use.3, use.4, use.5, use.6, use.7, use.8]; 0 | Returns the percentage of memory in use, and all and the free bytes of memory, paging and addresses.
        bool IsBadCodePtr(struct* address) | Tells whether there is no code at an address.
        bool IsBadReadPtr(struct* address, uint_ptr size) | Tells whether some bytes cannot be read.
        bool IsBadStringPtrW(struct* address, uint_ptr length) | Tells whether a text cannot be read.
        bool IsBadWritePtr(struct* address, uint_ptr size) | Tells whether some bytes cannot be written.
        IsMemory := bool HeapValidate(handle heap(0), dword 0, ptr given(memory)) | result; False with error 0 | Tells whether an address is that of a block.
        handle LocalFree(handle memory) | Frees memory, and returns 0.
        MoveMemory(to, from, size) := none ntdll!RtlMoveMemory(struct* usable(to, size, 11), struct* usable(from, size, 10), ulong_ptr size) | 1 | Copies memory.
        bool ReadProcessMemory(handle process, ptr address, struct* buffer, ulong_ptr size, ref ulong_ptr count) | Copies from a process's memory.
        WriteProcessMemory(process, address, buffer, size, count, type = "ptr") := \
            bool WriteProcessMemory(handle process, ptr address, struct* typed(buffer, type), ulong_ptr size, ref ulong_ptr count) | Copies into a process's memory.
        ZeroMemory := none ntdll!RtlZeroMemory(struct* usable(memory, size, 11), ulong_ptr size) | 1 | Fills memory with zeros.

        [Memory.au3 _Mem kernel32.dll]
        GlobalAlloc(size, flags = 0) := handle GlobalAlloc(uint flags, ulong_ptr size) | Returns the handle of new memory.
        ptr GlobalFree(handle memory) | Frees memory, and returns 0.
        ptr GlobalLock(handle memory) | Returns the address of memory with a handle.
        handle GlobalReAlloc(handle memory, ulong_ptr size, uint flags = 0) | Moves memory into a block of another size.
        ulong_ptr GlobalSize(handle memory) | Returns the size of memory with a handle.
        bool GlobalUnlock(handle memory) | Undoes _MemGlobalLock.
        MoveMemory(from, to, size) := none RtlMoveMemory(struct* to, struct* from, ulong_ptr size) | 0 | Copies memory.
        ptr VirtualAlloc(ptr address, ulong_ptr size, dword type, dword protection) | Returns new pages.
        ptr VirtualAllocEx(handle process, ptr address, ulong_ptr size, dword type, dword protection) | Returns new pages in a process.
        bool VirtualFree(ptr address, ulong_ptr size, dword type) | Frees pages.
        bool VirtualFreeEx(handle process, ptr address, ulong_ptr size, dword type) | Frees pages in a process.
        """)
final class ProcessRows extends Wrapping {
    private static final int ID = 2;
    private static final int PARENT = 6;
    private static final int NAME = 9;

    private ProcessRows() {}

    static Object childrenOf(ScriptContext context, Object snapshot, Object id) {
        List<List<Object>> rows = entriesOf(context, snapshot).stream()
                .filter(entry -> Values.toLong(entry.get(PARENT)) == idOf(id))
                .map(entry -> List.of(entry.get(ID), entry.get(NAME)))
                .toList();
        return rows.isEmpty() ? context.fail(20, 0) : ScriptArray.counted(rows, 2);
    }

    /** A field of a process's PROCESSENTRY32, counted from 1. */
    static Object factOf(ScriptContext context, Object snapshot, Object id, int field, Object missing) {
        return entriesOf(context, snapshot).stream()
                .filter(entry -> Values.toLong(entry.get(ID)) == idOf(id))
                .map(entry -> entry.get(field - 1))
                .findFirst()
                .orElseGet(() -> context.fail(1, DllError.NO_MORE_FILES, missing));
    }

    static Object modulesOf(ScriptContext context, Object id, Object modules, Object size) {
        ByteBuffer handles = ((NativeStruct) modules).bytes();
        return ScriptArray.counted(
                LongStream.generate(handles::getLong)
                        .limit(Math.min(handles.limit(), Values.toInt(size)) / Long.BYTES)
                        .mapToObj(module -> List.of(
                                new Pointer(module),
                                call(
                                                context,
                                                "dword psapi!GetModuleFileNameExW",
                                                "handle",
                                                process(context, id, QUERY | 0x10),
                                                "handle",
                                                module,
                                                "wstr",
                                                "",
                                                "int",
                                                4096)
                                        .get(3)))
                        .toList(),
                2);
    }

    static Object windowsOf(ScriptContext context, Object id, Object visible) {
        List<Object> own = collected(context, 0).stream()
                .filter(window -> ownerOf(context, window) == idOf(id))
                .toList();
        Object rows = windowRows(context, own, visible);
        return ((ScriptArray) rows).bound(0) > 1 ? rows : context.fail(11, 0);
    }

    static Object processOf(ScriptContext context, Object window) {
        long owner = ownerOf(context, window);
        return owner == 0 ? (Object) 0 : process(context, owner, QUERY | 0x10);
    }

    static Object debugging(ScriptContext context, Object access, Object debugs) {
        if (Values.toBoolean(debugs)) {
            call(context, "long ntdll!RtlAdjustPrivilege", "ulong", 20, "boolean", 1, "boolean", 0, "boolean*", 0);
        }
        return access;
    }

    /** The heap for a new block, after an old one has been freed. */
    static Object heap(ScriptContext context, Object old) {
        Object heap = call(context, "handle kernel32!GetProcessHeap").get(0);
        if (Values.toBoolean(old) && Values.toBoolean(block(context, old))) {
            call(context, "bool kernel32!HeapFree", "handle", heap, "dword", 0, "ptr", old);
        }
        return heap;
    }

    /** The address if it is that of a block, and otherwise 0. */
    static Object block(ScriptContext context, Object memory) {
        return Values.toBoolean(memory)
                        && ask(
                                        context,
                                        "bool kernel32!HeapValidate",
                                        "handle",
                                        heap(context, 0),
                                        "dword",
                                        0,
                                        "ptr",
                                        memory)
                                != 0
                ? memory
                : 0;
    }

    static Object given(ScriptContext context, Object memory) {
        require(Values.toBoolean(memory), 9);
        return memory;
    }

    static Object known(ScriptContext context, Object memory) {
        require(Values.toBoolean(block(context, given(context, memory))), 1);
        return memory;
    }

    static Object filled(ScriptContext context, Object memory, Object struct) {
        call(
                context,
                "none ntdll!RtlMoveMemory",
                "ptr",
                memory,
                "struct*",
                struct,
                "ulong_ptr",
                sizeOf(context, struct));
        return memory;
    }

    static Object lengthOf(ScriptContext context, Object text, Object length) {
        return Values.toInt(length) < 0 ? length(context, text) : length;
    }

    static Object textStruct(ScriptContext context, Object text, Object length, Object wide) {
        int kept = Values.toInt(lengthOf(context, text, length));
        String whole = Values.toText(text);
        return struct(
                context,
                (Values.toBoolean(wide) ? "wchar[" : "char[") + (kept + 1) + "]",
                whole.substring(0, Math.min(kept, whole.length())));
    }

    static Object typed(ScriptContext context, Object buffer, Object type) {
        String name = Values.toText(type);
        if (name.matches("w?str")) {
            return textStruct(context, buffer, -1, name.equals("wstr"));
        }
        return name.endsWith("*") && !name.equals("struct*")
                ? Structs.create(context, name.replace("*", ""), buffer)
                : buffer;
    }

    private static long ownerOf(ScriptContext context, Object window) {
        return Values.toLong(call(context, "dword user32!GetWindowThreadProcessId", "hwnd", window, "dword*", 0)
                .get(2));
    }

    private static long idOf(Object id) {
        return Values.toBoolean(id)
                ? Values.toLong(id)
                : ProcessHandle.current().pid();
    }

    /** It closes the snapshot. */
    private static List<List<Object>> entriesOf(ScriptContext context, Object snapshot) {
        NativeStruct entry = sized(context, "dword;dword;dword;ulong_ptr;dword;dword;dword;long;dword;wchar[260]");
        List<List<Object>> entries = new ArrayList<>();
        while (ask(
                        context,
                        entries.isEmpty() ? "bool kernel32!Process32FirstW" : "bool kernel32!Process32NextW",
                        "handle",
                        snapshot,
                        "struct*",
                        entry)
                != 0) {
            entries.add(entry.values());
        }
        closing(context, snapshot).release().run();
        return entries;
    }
}
