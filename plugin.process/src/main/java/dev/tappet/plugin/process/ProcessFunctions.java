package dev.tappet.plugin.process;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.system.ProcessService;
import dev.tappet.api.system.SystemException;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Finding, awaiting, measuring and ending processes. */
@Component(service = FunctionLibrary.class)
public final class ProcessFunctions implements FunctionLibrary {
    private static final int NO_EXIT_CODE = 0xCCCCCCCC;
    private static final long POLL_MILLISECONDS = 250;
    private static final long KILL_MILLISECONDS = 5000;
    private static final int HIGHEST_PRIORITY = 5;

    private final ProcessService service;
    private final Processes processes;

    @Activate
    public ProcessFunctions(@Reference ProcessService service) {
        this.service = service;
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
            service.terminate(pid);
        } catch (SystemException e) {
            return context.fail(1, e.code(), 0);
        }
        return context.await(() -> !service.isRunning(pid), 2, KILL_MILLISECONDS) ? 1 : context.fail(3, 0);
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
        OptionalLong id = Processes.idIn(process);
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
        try {
            return pid.isEmpty() ? context.fail(1, -1) : service.priorityOf(pid.getAsLong());
        } catch (SystemException e) {
            return context.fail(1, e.code(), -1);
        }
    }

    @Builtin(name = "ProcessSetPriority", doc = """
            Sets the priority of a process, from 0 (idle) through 2 (normal) to 5 (highest), and returns 1.
            On failure the result is 0 and @error is 1. On Linux, raising a priority needs privileges.""")
    public int setPriority(ScriptContext context, Object process, int priority) {
        OptionalLong pid = processes.find(process);
        if (pid.isEmpty() || priority < 0 || priority > HIGHEST_PRIORITY) {
            return context.fail(1, 0);
        }
        try {
            service.setPriority(pid.getAsLong(), priority);
            return 1;
        } catch (SystemException e) {
            if (e.code() == SystemException.NOT_SUPPORTED) {
                context.warnOnce(e.getMessage());
            }
            return context.fail(1, e.code(), 0);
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
            return type > 1
                    ? context.fail(1, 0)
                    : ScriptArray.copyOf(type == 1 ? service.transfersOf(pid) : service.memoryOf(pid));
        } catch (SystemException e) {
            return context.fail(1, 0);
        }
    }

    @Builtin(name = "MemGetStats", doc = """
            Returns seven figures about the machine's memory.
            They are the percentage in use, then the total and the available kilobytes of RAM, of RAM and swap \
            together, and of the script's address space.""")
    public ScriptArray memory() {
        return ScriptArray.copyOf(
                service.memoryOfMachine().stream().map(Long::doubleValue).toList());
    }

    private static long milliseconds(double seconds) {
        return seconds > 0 ? (long) (seconds * 1000) : -1;
    }
}
