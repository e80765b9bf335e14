package dev.tappet.plugin.dll;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.memory.NativeCode;
import dev.tappet.api.value.ScriptFunction;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A DLL as a run has opened it: the functions that plugins provide for its name, and then those of a native library. */
final class Library {
    private final ScriptContext context;
    private final String stem;
    private final NativeCode.@Nullable Library loaded;
    private final Map<String, Object> entries = new HashMap<>();

    Library(ScriptContext context, String stem, NativeCode.@Nullable Library loaded) {
        this.context = context;
        this.stem = stem;
        this.loaded = loaded;
    }

    String stem() {
        return stem;
    }

    /** A provided {@link ScriptFunction}, the {@code Long} address of a native one, or {@code null}. */
    @Nullable
    Object entry(String name) {
        Object entry = entries.get(name);
        if (entry == null) {
            entry = Libraries.ON_WINDOWS ? null : Dlls.<ScriptFunction>find(stem, name, context::function);
            long address = entry == null && loaded != null ? loaded.function(name) : 0;
            entry = address == 0 ? entry : address;
            if (entry != null) {
                entries.put(name, entry);
            }
        }
        return entry;
    }

    /** For a function that it lacks. */
    void explain(String name) {
        if (loaded == null) {
            context.warnOnce(
                    "no plugin provides " + name + " of " + stem + ".dll here, so calls to it fail with @error 3");
        }
    }
}
