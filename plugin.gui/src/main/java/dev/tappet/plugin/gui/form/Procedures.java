package dev.tappet.plugin.gui.form;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.gui.Message;
import dev.tappet.api.gui.OwnWindow;
import dev.tappet.api.memory.NativeStruct;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The procedures that a script has put ahead of its Swing windows and controls, as a subclass is in Windows. */
public final class Procedures {
    private static final class Passing {
        final long window;
        final int code;
        boolean arrived;

        Passing(long window, int code) {
            this.window = window;
            this.code = code;
        }
    }

    private final ScriptContext context;
    private final Handlers handlers;
    private final Map<Long, OwnWindow.Procedure> byWindow = new ConcurrentHashMap<>();
    private @Nullable Message told;
    /** The message whose procedure is running, and of which the window has heard already. */
    private @Nullable Passing passing;

    Procedures(ScriptContext context, Handlers handlers) {
        this.context = context;
        this.handlers = handlers;
    }

    public OwnWindow.@Nullable Procedure of(long window) {
        return byWindow.get(window);
    }

    public void set(long window, OwnWindow.@Nullable Procedure procedure) {
        byWindow.compute(window, (key, old) -> procedure);
    }

    /** Takes a message on from a procedure or from the script: perhaps to the script's function for it, and then to the window. */
    public long pass(long window, Message message, boolean toScript, LongSupplier toWindow) {
        OptionalLong answer = toScript ? handlers.offer(window, message) : OptionalLong.empty();
        if (answer.isPresent()) {
            return answer.getAsLong();
        } else if (passing != null && passing.window == window && passing.code == message.code()) {
            passing.arrived = true;
            return 0;
        }
        // A window tells the script of a command that it is sent, which has just been done.
        Message outer = told;
        told = toScript || byWindow.containsKey(window) ? message : null;
        try {
            return toWindow.getAsLong();
        } finally {
            told = outer;
        }
    }

    /** Tells the script of what a window has had, and returns whether its procedure or its function keeps that. */
    boolean keeps(long window, Message message) {
        if (message.equals(told)) {
            return false;
        }
        OwnWindow.Procedure procedure = byWindow.get(window);
        return procedure == null ? handlers.offer(window, message).isPresent() : !passesOn(procedure, window, message);
    }

    /** On the toolkit's thread. */
    void queue(long control, Message message) {
        OwnWindow.Procedure procedure = byWindow.get(control);
        if (procedure != null) {
            context.post(() -> {
                if (procedure.equals(byWindow.get(control))) {
                    passesOn(procedure, control, message);
                }
            });
        }
    }

    boolean isEmpty() {
        return byWindow.isEmpty();
    }

    void clear() {
        byWindow.clear();
    }

    /** Returns whether the procedure has passed the message on, and the script's function has too. */
    private boolean passesOn(OwnWindow.Procedure procedure, long window, Message message) {
        NativeStruct notice = handlers.noticeOf(message);
        Passing outer = passing;
        Passing now = new Passing(window, message.code());
        passing = now;
        try {
            procedure.receive(
                    message.code(),
                    message.wParam(),
                    notice == null ? message.lParam() : notice.address(context).address());
            return now.arrived;
        } finally {
            passing = outer;
            java.lang.ref.Reference.reachabilityFence(notice);
        }
    }
}
