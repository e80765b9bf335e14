package dev.tappet.plugin.dll;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.handle.HandleNumbers;
import dev.tappet.api.memory.NativeCode;
import dev.tappet.api.value.Values;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The libraries of a run, by name and by handle. They stay loaded, since other runs may share them. */
final class Libraries {
    static final boolean ON_WINDOWS = Support.Platform.current() == Support.Platform.WINDOWS;

    private final ScriptContext context;
    private final Map<String, Library> byName = new HashMap<>();
    private final Map<Integer, Library> byHandle = new HashMap<>();
    // What LoadLibrary and GetProcAddress have given out, for which there is no address.
    private final Map<Long, Object> numbered = new HashMap<>();
    private final Map<Object, Long> numbers = new HashMap<>();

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
        return !byHandle.isEmpty() || !numbered.isEmpty();
    }

    @Nullable
    Library find(Object nameOrHandle) {
        if (!(nameOrHandle instanceof String name)) {
            return byHandle.get(Values.toInt(nameOrHandle));
        }
        Library library = byName.get(name);
        if (library == null) {
            library = load(name);
            if (library != null) {
                byName.put(name, library);
            }
        }
        return library;
    }

    /** The number that stands for a library or a provided function. Equal keys get the same one. */
    long numberOf(String key, Object thing) {
        return numbers.computeIfAbsent(key, absent -> {
            long number = HandleNumbers.next();
            numbered.put(number, thing);
            return number;
        });
    }

    @Nullable
    Object numbered(long number) {
        return numbered.get(number);
    }

    private @Nullable Library load(String name) {
        String stem = Dlls.stem(name);
        if (!ON_WINDOWS && Dlls.isPartOfWindows(stem)) {
            return new Library(context, stem, null);
        }
        context.shareWithProcess();
        NativeCode.Library loaded = NativeState.of(context).code().load(context, name);
        return loaded != null || (!ON_WINDOWS && isProvided(stem + '!')) ? new Library(context, stem, loaded) : null;
    }

    private boolean isProvided(String prefix) {
        return context.functionNames().stream().anyMatch(function -> function.startsWith(prefix));
    }
}
