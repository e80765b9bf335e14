package dev.tappet.plugin.process;

import dev.tappet.api.system.ProcessService;
import dev.tappet.api.value.Values;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;

/** Finds processes as scripts name them. */
record Processes(ProcessService service) {
    static OptionalLong idIn(Object nameOrId) {
        String text = Values.toText(nameOrId);
        return text.matches("\\d{1,9}") ? OptionalLong.of(Long.parseLong(text)) : OptionalLong.empty();
    }

    /** Their names, in ascending order of id: all, or those that are called {@code name}. */
    Map<Long, String> list(String name) {
        return new TreeMap<>(name.isEmpty() ? service.names() : service.named(name));
    }

    /** The process with this id, or of those with this name the one with the highest id. */
    OptionalLong find(Object nameOrId) {
        OptionalLong id = idIn(nameOrId);
        if (id.isPresent()) {
            return service.isRunning(id.getAsLong()) ? id : OptionalLong.empty();
        }
        String name = Values.toText(nameOrId);
        return name.isEmpty()
                ? OptionalLong.empty()
                : list(name).keySet().stream().mapToLong(Long::longValue).max();
    }
}
