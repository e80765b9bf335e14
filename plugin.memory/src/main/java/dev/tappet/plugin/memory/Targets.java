package dev.tappet.plugin.memory;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.system.ProcessMemoryService;
import dev.tappet.api.system.SystemException;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.memory.Failure.Reason;
import java.util.HashMap;
import java.util.Map;

/** The processes that one run has open, by handle. */
final class Targets implements RunState {
    private static final int ALL_RIGHTS = 0x1F0FFF;

    private final Map<Long, Target> byHandle = new HashMap<>();
    private long opened;

    static Targets of(ScriptContext context) {
        return context.state(Targets.class, Targets::new);
    }

    static Target open(ScriptContext context, ProcessMemoryService service, long pid, int rights) throws Failure {
        try {
            return new Target(context, service.open(pid, rights == -1 ? ALL_RIGHTS : rights));
        } catch (SystemException e) {
            throw Failure.of(e.code() == SystemException.NOT_FOUND ? Reason.NO_PROCESS : Reason.READ, e, context);
        }
    }

    /** The handle is an array that scripts on Windows also take apart, for a {@code DllCall} of their own. */
    ScriptArray add(Target target) {
        long handle = target.memory().handle() == 0 ? ++opened : target.memory().handle();
        byHandle.put(handle, target);
        return ScriptArray.of("kernel32.dll", Values.narrow(handle));
    }

    Target get(Object handle) throws Failure {
        Target target = byHandle.get(numberIn(handle));
        if (target == null) {
            throw new Failure(Reason.HANDLE, 0);
        }
        return target;
    }

    int remove(Object handle) throws Failure {
        get(handle).memory().close();
        byHandle.remove(numberIn(handle));
        return 1;
    }

    @Override
    public boolean inUse() {
        return !byHandle.isEmpty();
    }

    @Override
    public void close() {
        byHandle.values().forEach(target -> target.memory().close());
        byHandle.clear();
    }

    private static long numberIn(Object handle) {
        return handle instanceof ScriptArray parts && parts.hasIndex(1) ? Values.toLong(parts.get(1)) : 0;
    }
}
