package dev.tappet.plugin.kernel32;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.system.ProcessMemory;
import dev.tappet.api.system.ProcessMemoryService;
import dev.tappet.api.system.ProcessService;
import dev.tappet.api.system.SystemException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;

/** Processes. */
@Dll(
        value = "kernel32",
        inert = {
            @Dll.Inert(
                    names =
                            "CreateThread CreateRemoteThread OpenThread TerminateThread GetThreadContext SetThreadContext",
                    why = "A script has one thread, and no other program's can be reached."),
            @Dll.Inert(
                    names = "SuspendThread ResumeThread",
                    result = -1,
                    why = "A script has one thread, and no other program's can be reached."),
            @Dll.Inert(
                    names =
                            "FindResource* FindResourceEx* LoadResource LockResource SizeofResource FreeResource EnumResourceNames*"
                                    + " EnumResourceTypes* EnumResourceLanguages* BeginUpdateResource* UpdateResource* EndUpdateResource*",
                    why = "Programs have no resources here."),
            @Dll.Inert(
                    names = "SetErrorMode GetErrorMode GetThreadErrorMode",
                    cosmetic = true,
                    why = "The system shows no dialogs about errors."),
        })
@Needs(services = {ProcessService.class, ProcessMemoryService.class})
public final class Processes {
    private static final int TERMINATE = 1;
    private static final int PARTIAL_COPY = 299;
    private static final int COMMITTED = 0x1000;
    private static final int FREE = 0x10000;
    /** In the order of {@code ProcessSetPriority}. */
    private static final List<Integer> PRIORITY_CLASSES = List.of(0x40, 0x4000, 0x20, 0x8000, 0x80, 0x100);

    private Processes() {}

    /** Returns the handle by which a process means itself. */
    public static long getCurrentProcess() {
        return OpenProcess.THIS;
    }

    /** Returns the handle by which a thread means itself. */
    public static long getCurrentThread() {
        return -2;
    }

    /** Returns the id of this process, which is also that of its script's thread. */
    @Dll.Function("GetCurrentProcessId GetCurrentThreadId")
    public static long getCurrentProcessId() {
        return ProcessHandle.current().pid();
    }

    /** Returns a handle for a process. */
    public static long openProcess(ScriptContext context, int rights, boolean inherit, int id) {
        ProcessHandle process = ProcessHandle.of(id)
                .filter(found -> id > 0)
                .orElseThrow(() -> new DllError(DllError.INVALID_PARAMETER));
        return new OpenProcess(process, rights, null).open(context);
    }

    /** Returns a process's id. */
    public static long getProcessId(OpenProcess process) {
        return process.id();
    }

    /** Gives a process's exit code, or 259 while it runs. */
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks = "Once a process has ended, it knows only the code of one that CreateProcess started.")
    public static boolean getExitCodeProcess(OpenProcess process, Buffer code) {
        return code.setInts(process.exitCode());
    }

    /** Ends a process. For its own, it ends the script. */
    public static boolean terminateProcess(ScriptContext context, OpenProcess process, int code)
            throws SystemException {
        process.requireRight(TERMINATE);
        if (process.isThis()) {
            context.exit(code);
        }
        context.service(ProcessService.class).terminate(process.id());
        process.setExitCode(code);
        return true;
    }

    /** Ends the script. */
    @Dll.Function("ExitProcess FatalExit msvcrt!exit")
    public static void exitProcess(ScriptContext context, int code) {
        context.exit(code);
    }

    /** Shows a message, and ends the script. */
    @Needs("MsgBox")
    public static void fatalAppExit(ScriptContext context, int action, String message) {
        context.call("MsgBox", 0x10, "Fatal Application Exit", message);
        context.exit(1);
    }

    /** Returns a process's class of priority. */
    public static int getPriorityClass(ScriptContext context, OpenProcess process) throws SystemException {
        return PRIORITY_CLASSES.get(context.service(ProcessService.class).priorityOf(process.id()));
    }

    /** Sets a process's class of priority. */
    public static boolean setPriorityClass(ScriptContext context, OpenProcess process, int priority)
            throws SystemException {
        DllError.check(PRIORITY_CLASSES.contains(priority), DllError.INVALID_PARAMETER);
        context.service(ProcessService.class).setPriority(process.id(), PRIORITY_CLASSES.indexOf(priority));
        return true;
    }

    /** Gives when a process started, and the processor's time that it has used. */
    @Support(level = PARTIAL, on = LINUX, lacks = "All of the time counts as the user's, and none as the kernel's.")
    public static boolean getProcessTimes(
            OpenProcess process, Buffer created, Buffer ended, Buffer kernel, Buffer user) {
        ProcessHandle.Info info = process.process().info();
        return created.setLongs(
                        Clocks.ticksOf(info.startInstant().orElseThrow(() -> new DllError(DllError.ACCESS_DENIED))))
                && ended.setLongs(0)
                && kernel.setLongs(0)
                && user.setLongs(info.totalCpuDuration().orElse(Duration.ZERO).toNanos() / 100);
    }

    /** Fills an IO_COUNTERS. */
    public static boolean getProcessIoCounters(ScriptContext context, OpenProcess process, Buffer counters)
            throws SystemException {
        return counters.setLongs(context.service(ProcessService.class).transfersOf(process.id()).stream()
                .mapToLong(Long::longValue)
                .toArray());
    }

    /** Fills the working set and its peak into a PROCESS_MEMORY_COUNTERS. */
    @Dll.Function("psapi!GetProcessMemoryInfo K32GetProcessMemoryInfo")
    @Support(level = PARTIAL, on = LINUX, lacks = "The counters other than those of the working set are 0.")
    public static boolean getProcessMemoryInfo(ScriptContext context, OpenProcess process, Buffer counters, int size)
            throws SystemException {
        List<Long> memory = context.service(ProcessService.class).memoryOf(process.id());
        Heap.zero(counters, size);
        return counters.setInts(size) && counters.plus(Long.BYTES).setLongs(memory.get(1), memory.get(0));
    }

    /** Gives whether a process has 32 bits. */
    public static boolean isWow64Process(ScriptContext context, OpenProcess process, Buffer narrow)
            throws SystemException {
        return narrow.setInts(!process.isThis() && process.memory(context).pointerSize() == Integer.BYTES ? 1 : 0);
    }

    /** Copies from a process's memory, and gives how much. */
    public static boolean readProcessMemory(
            ScriptContext context, OpenProcess process, Buffer there, Buffer here, int size, Buffer count) {
        return copy(context, process, there, here, size, count, ProcessMemory.READ);
    }

    /** Copies into a process's memory, and gives how much. */
    public static boolean writeProcessMemory(
            ScriptContext context, OpenProcess process, Buffer there, Buffer here, int size, Buffer count) {
        return copy(context, process, there, here, size, count, ProcessMemory.WRITE);
    }

    /** Fills a MEMORY_BASIC_INFORMATION for the region at an address, or for the gap before the next one. */
    public static long virtualQueryEx(ScriptContext context, OpenProcess process, long address, Buffer information)
            throws SystemException {
        long page = address & -4096;
        ProcessMemory.Region region = process.memory(context).regions().stream()
                .filter(next -> next.start() >= 0 && next.start() + next.size() > page)
                .findFirst()
                .orElseThrow(() -> new DllError(DllError.INVALID_PARAMETER));
        boolean isGap = region.start() > page;
        int access = isGap || !region.readable() ? 1 : region.writable() ? 4 : 2;
        long protection = region.executable() && access > 1 ? access << 4 : access;
        long end = isGap ? region.start() : region.start() + region.size();
        long type = isGap ? 0 : region.name().startsWith("/") ? 0x100_0000 : 0x2_0000;
        information.setLongs(
                page,
                isGap ? 0 : region.start(),
                protection,
                end - page,
                protection << Integer.SIZE | (isGap ? FREE : COMMITTED),
                type);
        return 6 * Long.BYTES;
    }

    private static boolean copy(
            ScriptContext context, OpenProcess process, Buffer there, Buffer here, int size, Buffer count, int right) {
        process.requireRight(right);
        count.setInts(0);
        ByteBuffer local = here.bytes(size);
        int done;
        try {
            if (process.isThis()) {
                DllError.check(there.has(size), PARTIAL_COPY);
                Heap.move(right == ProcessMemory.READ ? here : there, right == ProcessMemory.READ ? there : here, size);
                done = size;
            } else {
                done = right == ProcessMemory.READ
                        ? process.memory(context).read(there.address(), local, size)
                        : process.memory(context).write(there.address(), local, size);
            }
        } catch (SystemException e) {
            throw e.code() == SystemException.ACCESS_DENIED
                    ? new DllError(e.code(), e.getMessage())
                    : new DllError(PARTIAL_COPY);
        }
        // Scripts from the days of 32 bits give room for no more than that.
        boolean given = count.has(Long.BYTES) ? count.setLongs(done) : count.setInts(done);
        DllError.check(done == size, PARTIAL_COPY);
        return given;
    }
}
