package dev.tappet.plugin.process;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The programs that one run has started. They outlive it. */
final class Children implements RunState {
    private static final int REMEMBERED = 256;

    private final Map<Long, Child> byPid = new LinkedHashMap<>();
    private final Set<Long> reported = new HashSet<>();

    static Children of(ScriptContext context) {
        return context.state(Children.class, Children::new);
    }

    void add(Child child) {
        Iterator<Child> oldest = byPid.values().iterator();
        while (byPid.size() >= REMEMBERED && oldest.hasNext()) {
            Child old = oldest.next();
            if (!old.isAlive() && !old.hasOpenStreams()) {
                reported.remove(old.pid());
                oldest.remove();
            }
        }
        reported.remove(child.pid());
        byPid.put(child.pid(), child);
    }

    @Nullable
    Child get(long pid) {
        return byPid.get(pid);
    }

    /** The child, unless the script has been told its exit code already. */
    @Nullable
    Child unreported(long pid) {
        return reported.contains(pid) ? null : byPid.get(pid);
    }

    void markReported(Child child) {
        reported.add(child.pid());
    }

    @Override
    public boolean inUse() {
        return byPid.values().stream().anyMatch(child -> child.isAlive() || child.hasOpenStreams());
    }

    @Override
    public void close() {
        byPid.values().forEach(Child::closeStreams);
        byPid.clear();
    }
}
