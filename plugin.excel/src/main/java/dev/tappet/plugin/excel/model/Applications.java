package dev.tappet.plugin.excel.model;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.ScriptObject;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The instances of Excel that a run has started and not quit, of whatever engine. */
public final class Applications implements RunState {
    private final Set<ScriptObject> running = new LinkedHashSet<>();

    public static Applications of(ScriptContext context) {
        return context.state(Applications.class, Applications::new);
    }

    public List<ScriptObject> running() {
        return List.copyOf(running);
    }

    public void add(ScriptObject application) {
        running.add(application);
    }

    public void remove(ScriptObject application) {
        running.remove(application);
    }

    @Override
    public boolean inUse() {
        return !running.isEmpty();
    }

    @Override
    public void close() {
        for (ScriptObject each : running) {
            if (each instanceof Application portable) {
                portable.warnOfUnsavedWork();
            }
        }
        running.clear();
    }
}
