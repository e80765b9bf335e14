package dev.tappet.lang.runtime;

import dev.tappet.api.RunState;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** What plugins keep for one run. Each version of a plugin has its own class, and so its own entry. */
final class PluginStates {
    private final Map<Class<?>, RunState> states = new LinkedHashMap<>();
    private final Set<Object> objects = Collections.newSetFromMap(new WeakHashMap<>());
    private final Map<Object, Class<?>> pins = new HashMap<>();
    private final Consumer<String> warnings;

    PluginStates(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    <T extends RunState> T get(Class<T> type, Supplier<T> factory) {
        RunState state = states.get(type);
        if (state == null) {
            state = factory.get();
            states.put(type, state);
        }
        return type.cast(state);
    }

    Runnable pin(Class<?> type) {
        Object pin = new Object();
        pins.put(pin, type);
        return () -> pins.remove(pin);
    }

    void track(Object created) {
        objects.add(created);
    }

    /** Closes the state of one plugin version, unless the script is within a call to it or is using that state. */
    boolean release(ClassLoader plugin) {
        if (objects.stream().anyMatch(object -> plugin.equals(object.getClass().getClassLoader()))
                || pins.values().stream().anyMatch(type -> plugin.equals(type.getClassLoader()))) {
            return false;
        }
        List<Class<?>> types = new ArrayList<>();
        for (Map.Entry<Class<?>, RunState> entry : states.entrySet()) {
            if (plugin.equals(entry.getKey().getClassLoader())) {
                if (entry.getValue().inUse()) {
                    return false;
                }
                types.add(entry.getKey());
            }
        }
        // Looking at the stack now, rarely, spares every call from counting itself in and out.
        boolean inFlight = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.anyMatch(
                        frame -> plugin.equals(frame.getDeclaringClass().getClassLoader())));
        if (!inFlight) {
            close(types);
        }
        return !inFlight;
    }

    void flushAll() {
        List.copyOf(states.values()).forEach(RunState::flush);
    }

    /** If the task ends the run, what was let go stays so. */
    void whilePaused(Runnable task) {
        List<RunState> paused = List.copyOf(states.values());
        paused.forEach(RunState::pause);
        task.run();
        paused.forEach(RunState::resume);
    }

    void closeAll() {
        close(new ArrayList<>(states.keySet()));
    }

    /** Latest first, since a later state may lean on an earlier one. */
    private void close(List<Class<?>> types) {
        for (int i = types.size() - 1; i >= 0; i--) {
            RunState state = states.remove(types.get(i));
            try {
                if (state != null) {
                    state.close();
                }
            } catch (RuntimeException | LinkageError e) {
                warnings.accept("a plugin could not release what the script held: " + e.getMessage());
            }
        }
    }
}
