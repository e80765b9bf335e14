package dev.tappet.plugin.process;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.ScriptError;
import dev.tappet.api.system.ProcessService;
import dev.tappet.api.system.SystemException;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/** Finding, awaiting, measuring and ending processes. */
@Component(service = FunctionLibrary.class)
public final class ProcessFunctions implements FunctionLibrary {
    private static final int NO_EXIT_CODE = 0xCCCCCCCC;
    private static final long POLL_MILLISECONDS = 250;
    private static final long KILL_MILLISECONDS = 5000;
    private static final List<Integer> NICENESS = List.of(19, 10, 0, -5, -10, -20);
    private static final double ADDRESS_SPACE_KILOBYTES = 0x1p37;

    private final Processes processes;

    @Activate
    public ProcessFunctions(@Reference(cardinality = ReferenceCardinality.OPTIONAL) @Nullable ProcessService service) {
        this.processes = new Processes(service);
    }

    @Builtin(name = "ProcessExists", doc = """
            Returns the id of the process with a name or an id, or 0 if there is none.
            A name is that of the program's file; its case and an ending .exe do not matter.""")
    public Object exists(Object process) {
        OptionalLong pid = processes.find(process);
        if (pid.isEmpty()) {
            return 0;
        }
        return (double) pid.getAsLong();
    }

    @Builtin(name = "ProcessList", doc = """
            Returns the processes, or those with a name, as rows of name and id.
            Element [0][0] is their number, and the rows start at 1.""")
    public ScriptArray list(@Default("") String name) {
        return ScriptArray.counted(
                processes.list(name).entrySet().stream()
                        .map(process -> List.<Object>of(
                                process.getValue(), process.getKey().doubleValue()))
                        .toList(),
                2);
    }

    @Builtin(name = "ProcessClose", doc = """
            Ends a process at once, giving it no chance to save anything, and returns 1.
            Of several with the name, it ends the one with the highest id. The result is 0 if there is none, and 0 \
            with @error 1 if it may not be ended.""")
    public int close(ScriptContext context, Object process) {
        OptionalLong found = processes.find(process);
        if (found.isEmpty()) {
            return 0;
        }
        long pid = found.getAsLong();
        if (pid == ProcessHandle.current().pid()) {
            // Other scripts may share this process.
            context.exit(0);
        }
        try {
            processes.terminate(pid);
        } catch (SystemException e) {
            return context.fail(1, e.code(), 0);
        }
        return context.await(() -> !processes.isRunning(pid), 2, KILL_MILLISECONDS) ? 1 : context.fail(3, 0);
    }

    @Builtin(name = "ProcessWait", doc = """
            Waits for a process with a name, and returns its id.
            The result is 0 once the timeout, in seconds, has passed. A timeout of 0 is no limit.""")
    public Object awaitStart(ScriptContext context, Object process, @Default("0") double timeout) {
        Object[] found = {0};
        context.await(
                () -> {
                    found[0] = exists(process);
                    return Values.toBoolean(found[0]);
                },
                POLL_MILLISECONDS,
                milliseconds(timeout));
        return found[0];
    }

    @Builtin(name = "ProcessWaitClose", doc = """
            Waits until no process has a name or an id, and returns 1.
            If the script started the process, @extended is its exit code. The result is 0 once the timeout, in \
            seconds, has passed. A timeout of 0 is no limit.""")
    public int awaitEnd(ScriptContext context, Object process, @Default("0") double timeout) {
        Children children = Children.of(context);
        OptionalLong id = ProcessTable.idIn(process);
        Child child =
                children.unreported(id.orElseGet(() -> processes.find(process).orElse(0)));
        boolean mustPoll = child == null || id.isEmpty();
        if (mustPoll
                && !context.await(() -> processes.find(process).isEmpty(), POLL_MILLISECONDS, milliseconds(timeout))) {
            return 0;
        }
        int exitCode = NO_EXIT_CODE;
        if (child != null) {
            OptionalInt ended = child.awaitExit(context, milliseconds(timeout));
            if (ended.isEmpty()) {
                return 0;
            }
            exitCode = ended.getAsInt();
            children.markReported(child);
        }
        context.setExtended(exitCode);
        return 1;
    }

    @Builtin(name = "_ProcessGetPriority", include = "Process.au3", doc = """
            Returns the priority of a process, given its name or id: from 0 for idle through 2 for normal to 5 for realtime.
            It fails with -1 and @error 1.""")
    public int priorityOf(ScriptContext context, Object process) {
        OptionalLong pid = processes.find(process);
        ProcessService service = processes.service();
        if (pid.isEmpty()) {
            return context.fail(1, -1);
        } else if (service != null) {
            try {
                return service.priorityOf(pid.getAsLong());
            } catch (SystemException e) {
                return context.fail(1, e.code(), -1);
            }
        }
        OptionalInt found = ProcessTable.niceness(pid.getAsLong());
        if (found.isEmpty()) {
            return context.fail(1, -1);
        }
        int nice = found.getAsInt();
        return nice >= 15 ? 0 : nice > 0 ? 1 : nice == 0 ? 2 : nice > -10 ? 3 : nice > -20 ? 4 : 5;
    }

    @Builtin(name = "ProcessSetPriority", doc = """
            Sets the priority of a process, from 0 (idle) through 2 (normal) to 5 (highest), and returns 1.
            On failure the result is 0 and @error is 1. On Linux, raising a priority needs privileges.""")
    public int setPriority(ScriptContext context, Object process, int priority) {
        OptionalLong pid = processes.find(process);
        if (pid.isEmpty() || priority < 0 || priority >= NICENESS.size()) {
            return context.fail(1, 0);
        }
        ProcessService service = processes.service();
        if (service != null) {
            try {
                service.setPriority(pid.getAsLong(), priority);
                return 1;
            } catch (SystemException e) {
                return context.fail(1, e.code(), 0);
            }
        }
        List<String> command =
                new ArrayList<>(List.of("renice", NICENESS.get(priority).toString(), "-p"));
        // On Linux each thread has a priority of its own.
        String[] threads = new File("/proc/" + pid.getAsLong() + "/task").list();
        command.addAll(threads == null ? List.of(Long.toString(pid.getAsLong())) : List.of(threads));
        try {
            int exitCode = Child.start(context, command, context.workingDirectory(), 0)
                    .awaitExit(context, -1)
                    .orElseThrow();
            return exitCode == 0 ? 1 : context.fail(1, 0);
        } catch (IOException e) {
            context.warnOnce("ProcessSetPriority needs the program renice: " + e.getMessage());
            return context.fail(1, 0);
        }
    }

    @Builtin(name = "ProcessGetStats", doc = """
            Returns figures about a process, by default the script's own, or 0 with @error 1.
            Type 0 gives the bytes of memory that it holds, now and at most. Type 1 gives its numbers of reads, writes \
            and other operations, then the bytes of each; Linux does not count the other operations.""")
    public Object statistics(ScriptContext context, @Default("-1") Object process, @Default("0") int type) {
        boolean isOwn = process == Keyword.DEFAULT || Values.toText(process).equals("-1");
        long pid =
                isOwn ? ProcessHandle.current().pid() : processes.find(process).orElse(0);
        try {
            return type > 1 ? context.fail(1, 0) : ScriptArray.copyOf(processes.statistics(pid, type == 1));
        } catch (SystemException e) {
            return context.fail(1, 0);
        }
    }

    @Builtin(name = "MemGetStats", doc = """
            Returns seven figures about the machine's memory.
            They are the percentage in use, then the total and the available kilobytes of RAM, of RAM and swap \
            together, and of the script's address space.""")
    public ScriptArray memory() {
        ProcessService service = processes.service();
        if (service != null) {
            return ScriptArray.copyOf(
                    service.memoryOfMachine().stream().map(Long::doubleValue).toList());
        }
        Map<String, Long> machine = ProcessTable.figures("meminfo");
        if (machine.isEmpty()) {
            throw new ScriptError("MemGetStats needs /proc/meminfo, which this system lacks");
        }
        double total = machine.getOrDefault("MemTotal", 0L).doubleValue();
        double available = machine.getOrDefault("MemAvailable", 0L).doubleValue();
        long mapped = ProcessTable.figures("self/status").getOrDefault("VmSize", 0L);
        return ScriptArray.of(
                Math.floor(100 * (total - available) / total),
                total,
                available,
                total + machine.getOrDefault("SwapTotal", 0L),
                available + machine.getOrDefault("SwapFree", 0L),
                ADDRESS_SPACE_KILOBYTES,
                ADDRESS_SPACE_KILOBYTES - mapped);
    }

    private static long milliseconds(double seconds) {
        return seconds > 0 ? (long) (seconds * 1000) : -1;
    }
}
