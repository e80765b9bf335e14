package dev.tappet.plugin.kernel32;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Text;
import dev.tappet.api.system.ProcessMemory;
import dev.tappet.api.system.ProcessMemoryService;
import dev.tappet.api.system.ProcessService;
import dev.tappet.api.system.SystemException;
import dev.tappet.api.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Lists of processes, and of what they have loaded. */
@Dll("kernel32")
@Needs(services = {ProcessService.class, ProcessMemoryService.class})
public final class ProcessLists {
    private static final int OF_PROCESSES = 2;
    private static final int OF_MODULES = 0x18;
    private static final int NORMAL_PRIORITY = 8;
    private static final int MODULE_NAME = 256;

    private ProcessLists() {}

    /** Lists the processes, or the modules of one, for the functions that walk through them. */
    @Dll.Function(failure = -1)
    @Support(level = PARTIAL, on = LINUX, lacks = "It lists no threads and no heaps.")
    public static long createToolhelp32Snapshot(ScriptContext context, int kinds, int id) throws SystemException {
        long owner = id == 0 ? ProcessHandle.current().pid() : id;
        Snapshot snapshot = new Snapshot(owner);
        if ((kinds & OF_PROCESSES) != 0) {
            snapshot.processes.addAll(
                    new TreeMap<>(context.service(ProcessService.class).names()).entrySet());
        }
        if ((kinds & OF_MODULES) != 0) {
            snapshot.modules.addAll(modulesOf(context, owner));
        }
        return snapshot.open(context);
    }

    /** Fills a PROCESSENTRY32 for the first process. */
    @Dll.Function("Process32First Process32FirstW")
    public static boolean firstProcess(Snapshot snapshot, Text entry) {
        snapshot.nextProcess = 0;
        return nextProcess(snapshot, entry);
    }

    /** Fills a PROCESSENTRY32 for the next process. */
    @Dll.Function("Process32Next Process32NextW")
    public static boolean nextProcess(Snapshot snapshot, Text entry) {
        DllError.check(snapshot.nextProcess < snapshot.processes.size(), DllError.NO_MORE_FILES);
        Map.Entry<Long, String> process = snapshot.processes.get(snapshot.nextProcess++);
        long parent = ProcessHandle.of(process.getKey())
                .flatMap(ProcessHandle::parent)
                .map(ProcessHandle::pid)
                .orElse(0L);
        entry.plus(Integer.BYTES)
                .setInts(0, process.getKey().intValue(), 0, 0, 0, 0, 1, (int) parent, NORMAL_PRIORITY, 0);
        entry.plus(44).put(process.getValue(), FilePaths.MAX_PATH);
        return true;
    }

    /** Fills a MODULEENTRY32 for the first module. */
    @Dll.Function("Module32First Module32FirstW")
    public static boolean firstModule(Snapshot snapshot, Text entry) {
        snapshot.nextModule = 0;
        return nextModule(snapshot, entry);
    }

    /** Fills a MODULEENTRY32 for the next module. */
    @Dll.Function("Module32Next Module32NextW")
    public static boolean nextModule(Snapshot snapshot, Text entry) {
        DllError.check(snapshot.nextModule < snapshot.modules.size(), DllError.NO_MORE_FILES);
        ProcessMemory.Image module = snapshot.modules.get(snapshot.nextModule++);
        entry.plus(Integer.BYTES).setInts(1, (int) snapshot.owner, 1, 1);
        entry.plus(24).setLongs(module.base(), module.size(), module.base());
        entry.plus(48).put(module.name(), MODULE_NAME);
        entry.plus(48 + MODULE_NAME * entry.unit()).put(module.path(), FilePaths.MAX_PATH);
        return true;
    }

    /** Copies the ids of all processes, and gives their size in bytes. */
    @Dll.Function("psapi!EnumProcesses K32EnumProcesses")
    public static boolean enumProcesses(ScriptContext context, Buffer ids, int room, Buffer size) {
        int[] all = context.service(ProcessService.class).names().keySet().stream()
                .mapToInt(Long::intValue)
                .sorted()
                .limit(Math.max(0, room / Integer.BYTES))
                .toArray();
        return ids.setInts(all) && size.setInts(all.length * Integer.BYTES);
    }

    /** Copies the addresses of a process's modules, its program first, and gives the room that all would need. */
    @Dll.Function("psapi!EnumProcessModules psapi!EnumProcessModulesEx K32EnumProcessModules K32EnumProcessModulesEx")
    public static boolean enumProcessModules(
            ScriptContext context, OpenProcess process, Buffer modules, int room, Buffer needed)
            throws SystemException {
        List<ProcessMemory.Image> all = modulesOf(context, process.id());
        return modules.setLongs(all.stream()
                        .mapToLong(ProcessMemory.Image::base)
                        .limit(Math.max(0, room / Long.BYTES))
                        .toArray())
                && needed.setInts(all.size() * Long.BYTES);
    }

    /** Copies the path of a process's module, or for 0 of its program. */
    @Dll.Function("psapi!GetModuleFileNameEx* K32GetModuleFileNameEx*")
    public static int getModuleFileNameEx(ScriptContext context, OpenProcess process, long module, Text path, int room)
            throws SystemException {
        return path.put(pathOf(context, process, module), room);
    }

    /** Copies the name of a process's module, or for 0 of its program. */
    @Dll.Function("psapi!GetModuleBaseName* K32GetModuleBaseName*")
    public static int getModuleBaseName(ScriptContext context, OpenProcess process, long module, Text name, int room)
            throws SystemException {
        return name.put(pathOf(context, process, module).replaceFirst(".*/", ""), room);
    }

    /** Copies the path of a process's program. */
    @Dll.Function("psapi!GetProcessImageFileName* K32GetProcessImageFileName*")
    public static int getProcessImageFileName(ScriptContext context, OpenProcess process, Text path, int room)
            throws SystemException {
        return path.put(pathOf(context, process, 0), room);
    }

    /** Copies the path of a process's program, and gives its length. */
    public static boolean queryFullProcessImageName(
            ScriptContext context, OpenProcess process, int flags, Text path, Buffer room) throws SystemException {
        return room.setInts(path.put(pathOf(context, process, 0), room.getInt(0)));
    }

    /** Fills a MODULEINFO with a module's address and size. */
    @Dll.Function("psapi!GetModuleInformation K32GetModuleInformation")
    public static boolean getModuleInformation(
            ScriptContext context, OpenProcess process, long module, Buffer information) throws SystemException {
        ProcessMemory.Image image = moduleOf(context, process, module);
        return information.setLongs(image.base(), image.size(), 0);
    }

    /** Copies the path of the program that runs this script. */
    @Needs("@AutoItExe")
    public static int getModuleFileName(ScriptContext context, long module, Text path, int room) {
        return path.put(Values.toText(context.requireFunction("@AutoItExe").call()), room);
    }

    private static String pathOf(ScriptContext context, OpenProcess process, long module) throws SystemException {
        return module == 0
                ? process.process().info().command().orElseThrow(() -> new DllError(DllError.ACCESS_DENIED))
                : moduleOf(context, process, module).path();
    }

    private static ProcessMemory.Image moduleOf(ScriptContext context, OpenProcess process, long module)
            throws SystemException {
        return modulesOf(context, process.id()).stream()
                .filter(image -> module == 0 || image.base() == module)
                .findFirst()
                .orElseThrow(() -> new DllError(DllError.INVALID_HANDLE));
    }

    private static List<ProcessMemory.Image> modulesOf(ScriptContext context, long id) throws SystemException {
        try (ProcessMemory memory = context.service(ProcessMemoryService.class).open(id, ProcessMemory.READ)) {
            return memory.images();
        }
    }

    static final class Snapshot extends KernelObject {
        private final long owner;
        private final List<Map.Entry<Long, String>> processes = new ArrayList<>();
        private final List<ProcessMemory.Image> modules = new ArrayList<>();
        private int nextProcess;
        private int nextModule;

        Snapshot(long owner) {
            this.owner = owner;
        }
    }
}
