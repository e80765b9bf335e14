package dev.tappet.plugin.dll;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.thread.MessageService;
import dev.tappet.plugin.dll.layout.Layout;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a run has opened, registered and prepared. */
final class NativeState implements RunState {
    private static final int MOST_LAYOUTS = 512;

    private final ScriptContext context;
    private final Map<String, Layout> layouts = new HashMap<>();
    private final PinnedBlocks pinned = new PinnedBlocks();
    private final Map<Integer, ScriptCallback> callbacks = new HashMap<>();
    private final Libraries libraries;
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

    PinnedBlocks pinned() {
        return pinned;
    }

    Libraries libraries() {
        return libraries;
    }

    Map<Integer, ScriptCallback> callbacks() {
        return callbacks;
    }

    Caller caller() {
        if (caller == null) {
            caller = new Caller(context, this);
            // Any call may make a window.
            MessageService messages = context.findService(MessageService.class);
            if (messages != null) {
                messages.pumpMessages(context);
            }
        }
        return caller;
    }

    /** Any variable may still hold a struct, which another version of this plugin would not know as one. */
    @Override
    public boolean inUse() {
        return hasMadeStructs || !callbacks.isEmpty() || libraries.hasHandles();
    }

    @Override
    public void close() {
        callbacks.values().forEach(ScriptCallback::retire);
        if (caller != null) {
            caller.close();
        }
    }
}
