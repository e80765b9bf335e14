package dev.tappet.platform.posix;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.ScriptError;
import dev.tappet.api.system.ProcessService;
import dev.tappet.api.system.SystemException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** Starting, listing and measuring processes. It yields to a service that is written for one system. */
@Component(property = "service.ranking:Integer=-100")
public final class PosixProcesses implements ProcessService {
    private static final List<Integer> NICENESS = List.of(19, 10, 0, -5, -10, -20);
    private static final long ADDRESS_SPACE_KILOBYTES = 1L << 37;

    @Override
    public Process start(Launch launch) throws SystemException {
        return new Launcher(launch.environment(), launch.directory(), warning -> {}).start(launch);
    }

    @Override
    public Process start(ScriptContext context, Launch launch) throws SystemException {
        return new Launcher(launch.environment(), context.workingDirectory(), context::warnOnce).start(launch);
    }

    @Override
    public Optional<Process> open(String file, String parameters, Path directory, String verb, int show)
            throws SystemException {
        return Optional.of(
                new Launcher(System.getenv(), directory, warning -> {}).open(file, parameters, directory, verb));
    }

    @Override
    public Optional<Process> open(
            ScriptContext context, String file, String parameters, Path directory, String verb, int show)
            throws SystemException {
        return Optional.of(new Launcher(context.environment(), context.workingDirectory(), context::warnOnce)
                .open(file, parameters, directory, verb));
    }

    @Override
    public boolean canLogOn() {
        return false;
    }

    @Override
    public Map<Long, String> names() {
        return namesOf(ProcessTable.all());
    }

    @Override
    public Map<Long, String> named(String name) {
        return namesOf(ProcessTable.named(name));
    }

    @Override
    public boolean isRunning(long pid) {
        return ProcessTable.isRunning(pid);
    }

    @Override
    public boolean hasEnded(Process child) {
        return !child.isAlive() || ProcessTable.hasEnded(child.pid());
    }

    @Override
    public void terminate(long pid) throws SystemException {
        if (!ProcessHandle.of(pid).map(ProcessHandle::destroyForcibly).orElse(true)) {
            throw new SystemException(SystemException.ACCESS_DENIED, "process " + pid + " may not be ended");
        }
    }

    @Override
    public void setPriority(long pid, int priority) throws SystemException {
        List<String> command =
                new ArrayList<>(List.of("renice", NICENESS.get(priority).toString(), "-p"));
        // On Linux each thread has a priority of its own.
        String[] threads = new File("/proc/" + pid + "/task").list();
        command.addAll(threads == null ? List.of(Long.toString(pid)) : List.of(threads));
        try {
            Process renice = new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectErrorStream(true)
                    .start();
            // It also fails for a thread that has ended meanwhile, which does no harm.
            if (renice.onExit().join().exitValue() != 0
                    && ProcessTable.niceness(pid).orElse(Integer.MIN_VALUE) != NICENESS.get(priority)) {
                throw new SystemException(
                        SystemException.ACCESS_DENIED, "process " + pid + " may not have that priority");
            }
        } catch (IOException e) {
            throw new SystemException(
                    SystemException.NOT_SUPPORTED, "ProcessSetPriority needs the program renice: " + e.getMessage());
        }
    }

    @Override
    public int priorityOf(long pid) throws SystemException {
        int nice = ProcessTable.niceness(pid).orElseThrow(() -> noFigures(pid));
        return nice >= 15 ? 0 : nice > 0 ? 1 : nice == 0 ? 2 : nice > -10 ? 3 : nice > -20 ? 4 : 5;
    }

    @Override
    public List<Long> memoryOf(long pid) throws SystemException {
        return figures(pid, "status", 1024, "VmRSS", "VmHWM");
    }

    /** Linux does not count other operations. */
    @Override
    public List<Long> transfersOf(long pid) throws SystemException {
        return figures(pid, "io", 1, "syscr", "syscw", "", "rchar", "wchar", "");
    }

    @Override
    public List<Long> memoryOfMachine() {
        Map<String, Long> machine = ProcessTable.figures("meminfo");
        if (machine.isEmpty()) {
            throw new ScriptError("MemGetStats needs /proc/meminfo, which this system lacks");
        }
        long total = machine.getOrDefault("MemTotal", 1L);
        long available = machine.getOrDefault("MemAvailable", 0L);
        return List.of(
                100 * (total - available) / total,
                total,
                available,
                total + machine.getOrDefault("SwapTotal", 0L),
                available + machine.getOrDefault("SwapFree", 0L),
                ADDRESS_SPACE_KILOBYTES,
                ADDRESS_SPACE_KILOBYTES - ProcessTable.figures("self/status").getOrDefault("VmSize", 0L));
    }

    private static Map<Long, String> namesOf(List<Long> pids) {
        return pids.stream().collect(Collectors.toMap(pid -> pid, ProcessTable::name));
    }

    private static List<Long> figures(long pid, String file, int unit, String... names) throws SystemException {
        Map<String, Long> figures = ProcessTable.figures(pid + "/" + file);
        if (figures.isEmpty()) {
            throw noFigures(pid);
        }
        return Stream.of(names)
                .map(name -> figures.getOrDefault(name, 0L) * unit)
                .toList();
    }

    private static SystemException noFigures(long pid) {
        return new SystemException(SystemException.NOT_FOUND, "process " + pid + " gives no figures");
    }
}
