package dev.tappet.platform.win32.process;

import static com.sun.jna.platform.win32.WinError.ERROR_NO_MORE_FILES;
import static com.sun.jna.platform.win32.WinNT.PROCESS_QUERY_LIMITED_INFORMATION;
import static com.sun.jna.platform.win32.WinNT.PROCESS_SET_INFORMATION;
import static com.sun.jna.platform.win32.WinNT.PROCESS_TERMINATE;
import static com.sun.jna.platform.win32.WinNT.PROCESS_VM_READ;
import static com.sun.jna.platform.win32.WinNT.SYNCHRONIZE;
import static dev.tappet.platform.win32.sdk.Constants.SEE_MASK_FLAG_NO_UI;
import static dev.tappet.platform.win32.sdk.Constants.SEE_MASK_NOASYNC;
import static dev.tappet.platform.win32.sdk.Constants.SEE_MASK_NOCLOSEPROCESS;

import com.sun.jna.Native;
import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.Shell32;
import com.sun.jna.platform.win32.ShellAPI.SHELLEXECUTEINFO;
import com.sun.jna.platform.win32.Tlhelp32;
import com.sun.jna.platform.win32.Tlhelp32.PROCESSENTRY32;
import com.sun.jna.platform.win32.WinBase.MEMORYSTATUSEX;
import com.sun.jna.platform.win32.WinDef.DWORD;
import com.sun.jna.platform.win32.WinNT.IO_COUNTERS;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.ScriptError;
import dev.tappet.api.system.ProcessService;
import dev.tappet.api.system.SystemException;
import dev.tappet.platform.win32.com.ComScope;
import dev.tappet.platform.win32.sdk.Dlls;
import dev.tappet.platform.win32.sdk.Failures;
import dev.tappet.platform.win32.sdk.Fields;
import dev.tappet.platform.win32.sdk.Owned;
import dev.tappet.platform.win32.sdk.Struct;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** Starting, listing and measuring processes. */
@Component
public final class Win32Processes implements ProcessService {
    private static final int KILOBYTE = 1024;

    @Override
    public Process start(Launch launch) throws SystemException {
        return Launcher.start(launch);
    }

    @Override
    public Process start(ScriptContext context, Launch launch) throws SystemException {
        String line = ProgramSearch.withFullPath(context, launch.commandLine(), launch.directory());
        return start(new Launch(
                line,
                launch.directory(),
                launch.environment(),
                launch.show(),
                launch.pipes(),
                launch.ownConsole(),
                launch.logon()));
    }

    @Override
    public Optional<Process> open(String file, String parameters, Path directory, String verb, int show)
            throws SystemException {
        SHELLEXECUTEINFO request = new SHELLEXECUTEINFO();
        request.fMask = SEE_MASK_NOCLOSEPROCESS | SEE_MASK_NOASYNC | SEE_MASK_FLAG_NO_UI;
        request.lpVerb = verb.isEmpty() ? null : verb;
        request.lpFile = file;
        request.lpParameters = parameters.isEmpty() ? null : parameters;
        request.lpDirectory = directory.toString();
        request.nShow = show;
        // The handler of a verb may be a COM object.
        ComScope scope = ComScope.enter();
        try (scope) {
            Failures.require(Shell32.INSTANCE.ShellExecuteEx(request), "open " + file);
        }
        return Optional.ofNullable(request.hProcess).map(process -> new Win32Process(new Owned(process), Map.of()));
    }

    @Override
    public Map<Long, String> names() {
        Map<Long, String> names = new HashMap<>();
        try (Owned snapshot = Owned.of(
                Kernel32.INSTANCE.CreateToolhelp32Snapshot(Tlhelp32.TH32CS_SNAPPROCESS, new DWORD(0)),
                "list the processes")) {
            PROCESSENTRY32 process = new PROCESSENTRY32();
            for (boolean more = Kernel32.INSTANCE.Process32First(snapshot.handle(), process);
                    more;
                    more = Kernel32.INSTANCE.Process32Next(snapshot.handle(), process)) {
                names.put(process.th32ProcessID.longValue(), Native.toString(process.szExeFile));
            }
            Failures.require(Native.getLastError() == ERROR_NO_MORE_FILES, "list the processes");
        } catch (SystemException e) {
            throw new ScriptError(e.getMessage(), null, e);
        }
        return names;
    }

    @Override
    public void terminate(long pid) throws SystemException {
        try (Owned process = Owned.process(pid, PROCESS_TERMINATE | SYNCHRONIZE)) {
            if (!Kernel32.INSTANCE.TerminateProcess(process.handle(), 0)) {
                SystemException failure = Failures.last("end process " + pid);
                // Access is also denied to a process that has just ended by itself.
                if (!process.hasEnded()) {
                    throw failure;
                }
            }
        }
    }

    @Override
    public void setPriority(long pid, int priority) throws SystemException {

        try (Owned process = Owned.process(pid, PROCESS_SET_INFORMATION)) {
            Failures.require(
                    Kernel32.INSTANCE.SetPriorityClass(
                            process.handle(), priorityClasses().get(priority)),
                    "set the priority of process " + pid);
        }
    }

    @Override
    public int priorityOf(long pid) throws SystemException {
        try (Owned process = Owned.process(pid, PROCESS_QUERY_LIMITED_INFORMATION)) {
            DWORD found = Kernel32.INSTANCE.GetPriorityClass(process.handle());
            Failures.require(found.intValue() != 0, "read the priority of process " + pid);
            return priorityClasses().indexOf(found);
        }
    }

    @Override
    public List<Long> memoryOf(long pid) throws SystemException {
        Fields counters = Struct.PROCESS_MEMORY_COUNTERS.create();
        try (Owned process = openToMeasure(pid)) {
            Failures.require(
                    Dlls.Kernel.DLL.k32GetProcessMemoryInfo(
                            process.handle(), counters.bytes(), counters.bytes().length),
                    "measure process " + pid);
        }
        return List.of(counters.get("WorkingSetSize"), counters.get("PeakWorkingSetSize"));
    }

    @Override
    public List<Long> transfersOf(long pid) throws SystemException {
        IO_COUNTERS counted = new IO_COUNTERS();
        try (Owned process = Owned.process(pid, PROCESS_QUERY_LIMITED_INFORMATION)) {
            Failures.require(
                    Kernel32.INSTANCE.GetProcessIoCounters(process.handle(), counted), "measure process " + pid);
        }
        return List.of(
                counted.ReadOperationCount,
                counted.WriteOperationCount,
                counted.OtherOperationCount,
                counted.ReadTransferCount,
                counted.WriteTransferCount,
                counted.OtherTransferCount);
    }

    @Override
    public List<Long> memoryOfMachine() {
        MEMORYSTATUSEX memory = new MEMORYSTATUSEX();
        if (!Kernel32.INSTANCE.GlobalMemoryStatusEx(memory)) {
            throw new ScriptError(Failures.last("measure the memory").getMessage());
        }
        Stream<Long> sizes = Stream.of(
                        memory.ullTotalPhys,
                        memory.ullAvailPhys,
                        memory.ullTotalPageFile,
                        memory.ullAvailPageFile,
                        memory.ullTotalVirtual,
                        memory.ullAvailVirtual)
                .map(bytes -> bytes.longValue() / KILOBYTE);
        return Stream.concat(Stream.of(memory.dwMemoryLoad.longValue()), sizes).toList();
    }

    /** No constant, since that would load kernel32 with this class. */
    private static List<DWORD> priorityClasses() {
        return List.of(
                Kernel32.IDLE_PRIORITY_CLASS,
                Kernel32.BELOW_NORMAL_PRIORITY_CLASS,
                Kernel32.NORMAL_PRIORITY_CLASS,
                Kernel32.ABOVE_NORMAL_PRIORITY_CLASS,
                Kernel32.HIGH_PRIORITY_CLASS,
                Kernel32.REALTIME_PRIORITY_CLASS);
    }

    /** Microsoft asks for the right to read its memory too. Where that is refused, the call may yet do without. */
    private static Owned openToMeasure(long pid) throws SystemException {
        try {
            return Owned.process(pid, PROCESS_QUERY_LIMITED_INFORMATION | PROCESS_VM_READ);
        } catch (SystemException e) {
            return Owned.process(pid, PROCESS_QUERY_LIMITED_INFORMATION);
        }
    }
}
