package dev.tappet.plugin.process;

import dev.tappet.api.system.ProcessService;
import dev.tappet.api.system.SystemException;
import dev.tappet.api.value.Values;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The running processes: from the platform's service if there is one, or else from the {@link ProcessTable}. */
record Processes(@Nullable ProcessService service) {
    /** Their names, in ascending order of id: all, or those that are called {@code name}. */
    Map<Long, String> list(String name) {
        Map<Long, String> found = new TreeMap<>();
        if (service == null) {
            (name.isEmpty() ? ProcessTable.all() : ProcessTable.named(name))
                    .forEach(pid -> found.put(pid, ProcessTable.name(pid)));
        } else {
            found.putAll(service.names());
            found.values()
                    .removeIf(other ->
                            !name.isEmpty() && !Programs.withoutExe(other).equalsIgnoreCase(Programs.withoutExe(name)));
        }
        return found;
    }

    /** The process with this id, or of those with this name the one with the highest id. */
    OptionalLong find(Object nameOrId) {
        OptionalLong id = ProcessTable.idIn(nameOrId);
        if (id.isPresent()) {
            return isRunning(id.getAsLong()) ? id : OptionalLong.empty();
        }
        String name = Values.toText(nameOrId);
        return name.isEmpty()
                ? OptionalLong.empty()
                : list(name).keySet().stream().mapToLong(Long::longValue).max();
    }

    boolean isRunning(long pid) {
        return service == null
                ? ProcessTable.isRunning(pid)
                : pid > 0 && service.names().containsKey(pid);
    }

    void terminate(long pid) throws SystemException {
        if (service != null) {
            service.terminate(pid);
        } else if (!ProcessHandle.of(pid).map(ProcessHandle::destroyForcibly).orElse(true)) {
            throw new SystemException(SystemException.ACCESS_DENIED, "process " + pid + " may not be ended");
        }
    }

    /** As {@code ProcessGetStats} gives them. */
    List<Long> statistics(long pid, boolean ofTransfers) throws SystemException {
        if (service != null) {
            return ofTransfers ? service.transfersOf(pid) : service.memoryOf(pid);
        }
        Map<String, Long> figures = ProcessTable.figures(pid + (ofTransfers ? "/io" : "/status"));
        if (figures.isEmpty()) {
            throw new SystemException(SystemException.NOT_FOUND, "process " + pid + " gives no figures");
        }
        // Linux does not count other operations.
        return (ofTransfers ? Stream.of("syscr", "syscw", "", "rchar", "wchar", "") : Stream.of("VmRSS", "VmHWM"))
                .map(name -> figures.getOrDefault(name, 0L) * (ofTransfers ? 1 : 1024))
                .toList();
    }
}
