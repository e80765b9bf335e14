package dev.tappet.plugin.dll;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.memory.NativeCode;
import dev.tappet.api.thread.MessagePumpService;
import dev.tappet.plugin.dll.layout.Layout;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a run has opened, registered and prepared. */
final class NativeState implements RunState {
    private static final int MOST_LAYOUTS = 512;
    private static final int MOST_RETIRED = 4096;

    private final ScriptContext context;
    private final Map<String, Layout> layouts = new HashMap<>();
    private final PinnedBlocks pinned = new PinnedBlocks();
    private final Map<Integer, ScriptCallback> callbacks = new HashMap<>();
    private final Deque<ScriptCallback> retired = new ArrayDeque<>();
    private final Allocations allocations = new Allocations();
    private final Libraries libraries;
    private @Nullable NativeCode code;
    private Runnable unpinCode = () -> {};
    private @Nullable Caller caller;
    private boolean hasMadeStructs;

    private NativeState(ScriptContext context) {
        this.context = context;
        this.libraries = new Libraries(context);
    }

    static NativeState of(ScriptContext context) {
        return context.state(NativeState.class, () -> new NativeState(context));
    }

    Layout layout(String description) throws Layout.Invalid {
        hasMadeStructs = true;
        Layout layout = layouts.get(description);
        if (layout == null) {
            layout = Layout.parse(description);
            if (layouts.size() == MOST_LAYOUTS) {
                layouts.clear();
            }
            layouts.put(description, layout);
        }
        return layout;
    }

    /** What it prepares and calls back belongs to one version of the platform, so the run stays on that. */
    NativeCode code() {
        if (code == null) {
            code = context.service(NativeCode.class);
            unpinCode = context.pin(code.getClass());
        }
        return code;
    }

    /** Up to {@code size} bytes at any address. */
    Block blockAt(long address, int size) {
        Block view = pinned.at(address, size);
        return view == null ? Block.foreign(code(), address, size) : view;
    }

    PinnedBlocks pinned() {
        return pinned;
    }

    Allocations allocations() {
        return allocations;
    }

    Libraries libraries() {
        return libraries;
    }

    Map<Integer, ScriptCallback> callbacks() {
        return callbacks;
    }

    /** The latest stay callable for a while, since COM may release an object of the script's making some time later. */
    void retire(ScriptCallback callback) {
        callback.retire();
        retired.add(callback);
        if (retired.size() > MOST_RETIRED) {
            retired.remove();
        }
    }

    Caller caller() {
        if (caller == null) {
            caller = new Caller(context, this);
            context.shareWithProcess();
            // Any call may make a window.
            MessagePumpService messages = context.findService(MessagePumpService.class);
            if (messages != null) {
                messages.pumpMessages(context);
            }
        }
        return caller;
    }

    /** Any variable may still hold a struct, which another version of this plugin would not know as one. */
    @Override
    public boolean inUse() {
        return hasMadeStructs || !callbacks.isEmpty() || libraries.hasHandles() || !allocations.isEmpty();
    }

    @Override
    public void close() {
        callbacks.values().forEach(ScriptCallback::retire);
        if (caller != null) {
            caller.close();
        }
        unpinCode.run();
    }
}
