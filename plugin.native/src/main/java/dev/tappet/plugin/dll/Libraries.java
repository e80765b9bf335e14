package dev.tappet.plugin.dll;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.memory.NativeCode.Library;
import dev.tappet.api.value.Values;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The libraries of a run, by name and by handle. They stay loaded, since other runs may share them. */
final class Libraries {

    private final ScriptContext context;
    private final Map<String, Library> byName = new HashMap<>();
    private final Map<Integer, Library> byHandle = new HashMap<>();

    Libraries(ScriptContext context) {
        this.context = context;
    }

    /** Returns the lowest free handle, or -1. */
    int open(String name) {
        Library library = find(name);
        if (library == null) {
            return -1;
        }
        int handle = 1;
        while (byHandle.putIfAbsent(handle, library) != null) {
            handle++;
        }
        return handle;
    }

    boolean close(int handle) {
        return byHandle.remove(handle) != null;
    }

    boolean hasHandles() {
        return !byHandle.isEmpty();
    }

    @Nullable
    Library find(Object nameOrHandle) {
        if (!(nameOrHandle instanceof String name)) {
            return byHandle.get(Values.toInt(nameOrHandle));
        }
        Library library = byName.get(name);
        if (library == null) {
            context.shareWithProcess();
            library = NativeState.of(context).code().load(context, name);
            if (library != null) {
                byName.put(name, library);
            }
        }
        return library;
    }
}
