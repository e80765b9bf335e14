package dev.tappet.plugin.wmi;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.Values;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import oshi.software.os.OSProcess;
import oshi.software.os.OperatingSystem;

/** The classes of processes. */
final class ProcessClasses {
    private static final int ACCESS_DENIED = 2;
    private static final int PATH_NOT_FOUND = 9;
    private static final long TICKS_PER_MILLISECOND = 10_000;

    private record Sample(OSProcess process, double load) {}

    private ProcessClasses() {}

    static void declare(Catalog catalog) {
        catalog.many("Win32_Process", "Handle", () -> running(catalog))
                .with("Handle", process -> String.valueOf(process.getProcessID()))
                .with("ProcessId", OSProcess::getProcessID)
                .with("ParentProcessId", OSProcess::getParentProcessID)
                .with("Name Caption Description", ProcessClasses::name)
                .with("ExecutablePath", OSProcess::getPath)
                .with("CommandLine", ProcessClasses::commandLine)
                .with("CreationDate", process -> Instant.ofEpochMilli(process.getStartTime()))
                .with("ThreadCount", OSProcess::getThreadCount)
                .with("HandleCount", process -> (int) process.getOpenFiles())
                .with("WorkingSetSize", OSProcess::getResidentMemory)
                .with("PrivatePageCount", OSProcess::getPrivateResidentMemory)
                .with("VirtualSize", OSProcess::getVirtualSize)
                .with("PageFaults", process -> Values.toInt(process.getMinorFaults() + process.getMajorFaults()))
                .with("KernelModeTime", process -> process.getKernelTime() * TICKS_PER_MILLISECOND)
                .with("UserModeTime", process -> process.getUserTime() * TICKS_PER_MILLISECOND)
                .with("ReadTransferCount", OSProcess::getBytesRead)
                .with("WriteTransferCount", OSProcess::getBytesWritten)
                .withRun("CSName", (context, process) -> Catalog.computerName(context))
                .method("getowner", ProcessClasses::owner)
                .method(
                        "terminate",
                        (call, process) -> Values.toBoolean(call.context().call("ProcessClose", process.getProcessID()))
                                ? 0
                                : ACCESS_DENIED)
                .classMethod("create", ProcessClasses::create);
        catalog.asked(
                        "Win32_PerfFormattedData_PerfProc_Process",
                        "IDProcess",
                        (context, query) -> sample(catalog, context))
                .with("Name", sample -> name(sample.process()))
                .with("IDProcess", sample -> sample.process().getProcessID())
                .with("CreatingProcessID", sample -> sample.process().getParentProcessID())
                .with("PercentProcessorTime", sample -> Math.round(100 * sample.load()))
                .with("WorkingSet", sample -> sample.process().getResidentMemory())
                .with(
                        "WorkingSetPrivate PrivateBytes",
                        sample -> sample.process().getPrivateResidentMemory())
                .with("ThreadCount", sample -> sample.process().getThreadCount())
                .with("ElapsedTime", sample -> sample.process().getUpTime() / 1000);
    }

    private static List<OSProcess> running(Catalog catalog) {
        return catalog.system()
                .getProcesses(
                        process -> process.getState() != OSProcess.State.ZOMBIE
                                && process.getState() != OSProcess.State.INVALID,
                        OperatingSystem.ProcessSorting.PID_ASC,
                        0);
    }

    private static List<Sample> sample(Catalog catalog, ScriptContext context) {
        Map<Integer, OSProcess> before = new HashMap<>();
        running(catalog).forEach(process -> before.put(process.getProcessID(), process));
        context.sleep(Catalog.SAMPLE_MILLISECONDS);
        return running(catalog).stream()
                .map(now -> new Sample(now, now.getProcessCpuLoadBetweenTicks(before.get(now.getProcessID()))))
                .toList();
    }

    /** Linux keeps only the first 15 characters of a name. */
    private static String name(OSProcess process) {
        String file = process.getPath().substring(process.getPath().lastIndexOf('/') + 1);
        return process.getName().length() == 15 && file.startsWith(process.getName()) ? file : process.getName();
    }

    private static String commandLine(OSProcess process) {
        return process.getArguments().stream()
                .map(word -> word.isEmpty() || word.contains(" ") ? '"' + word + '"' : word)
                .collect(Collectors.joining(" "));
    }

    private static Object owner(Invocation call, OSProcess process) {
        call.answer(0, process.getUser());
        call.answer(1, Catalog.computerName(call.context()));
        return 0;
    }

    private static Object create(Invocation call) {
        Object id = call.context().call("Run", call.text(0), Values.toText(call.argument(1, "")));
        call.answer(3, id);
        return Values.toBoolean(id) ? 0 : PATH_NOT_FOUND;
    }
}
