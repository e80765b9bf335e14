package dev.tappet.plugin.gui.form;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.ScriptError;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.look.Ui;
import java.awt.Dimension;
import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Carries what happens on Swing's thread to the script's, in order. */
public final class Events {
    private static final String RUN_DEFAULT = "GUI_RUNDEFMSG";
    private static final int IDLE_MILLISECONDS = 10;
    private static final int DOZE_MILLISECONDS = 30;
    private static final int TURNS_BEFORE_DOZING = 100;
    private static final int MOST_PARAMETERS = 4;
    // The tail leaves room for whichever larger structure a script lays over it.
    private static final String NOTICE = "struct;hwnd;uint_ptr;int;endstruct;int;int;byte[256]";

    private final ScriptContext context;
    private final Map<Integer, ScriptFunction> handlers = new ConcurrentHashMap<>();
    private final Queue<Message> inbox = new ConcurrentLinkedQueue<>();
    private final AtomicBoolean posted = new AtomicBoolean();
    private final Deque<GuiEvent> ready = new ArrayDeque<>();
    private @Nullable List<Message> caused;
    private @Nullable GuiEvent current;
    private @Nullable Supplier<NativeMemory> memory;
    private boolean inMessage;
    private boolean inEvent;
    private int idleTurns;

    Events(ScriptContext context) {
        this.context = context;
    }

    /** The function with a name, or {@code null} for the empty text. As in AutoIt, an unknown name ends the script. */
    public static @Nullable ScriptFunction handler(ScriptContext context, Object name) {
        ScriptFunction function = context.function(name);
        if (function == null && !Values.toText(name).isEmpty()) {
            throw new ScriptError(
                    "unknown function " + Values.toText(name), "define it with Func, and name it without parentheses");
        }
        return function;
    }

    /** {@code structs} is asked only when a message has one to point to. */
    public void register(int message, @Nullable ScriptFunction handler, Supplier<NativeMemory> structs) {
        memory = structs;
        if (handler == null) {
            handlers.remove(message);
        } else {
            handlers.put(message, handler);
        }
    }

    boolean hasHandlers() {
        return !handlers.isEmpty();
    }

    /** The event that is being handled, or was last. */
    public @Nullable GuiEvent current() {
        return current;
    }

    public boolean isOnEventMode() {
        return Values.toInt(context.option("GUIOnEventMode")) != 0;
    }

    /**
     * The next event. With none, it idles a little as AutoIt does, but wakes at once for one. A loop that has neither had
     * an event nor touched a control for a second idles longer.
     */
    public @Nullable GuiEvent next() {
        int idle = idleTurns < TURNS_BEFORE_DOZING ? IDLE_MILLISECONDS : DOZE_MILLISECONDS;
        boolean arrived =
                context.await(() -> !(inbox.isEmpty() && ready.isEmpty()) && !isOnEventMode() && hasNext(), idle, idle);
        idleTurns = arrived ? 0 : Math.min(idleTurns + 1, TURNS_BEFORE_DOZING);
        GuiEvent event = arrived ? ready.poll() : null;
        current = event == null ? current : event;
        return event;
    }

    /** Works on Swing's thread. Messages that the work causes reach the script before this returns, as in Windows. */
    public <T> T call(Supplier<T> work) {
        idleTurns = 0;
        List<Message> messages = new ArrayList<>();
        T result = Ui.call(context.thread(), () -> {
            // Work that asks the script something can lead to more work.
            List<Message> outer = caused;
            caused = messages;
            try {
                return work.get();
            } finally {
                caused = outer;
            }
        });
        if (!messages.isEmpty()) {
            messages.forEach(this::deliver);
            context.fail(0, 0, 0);
            schedule();
        }
        return result;
    }

    /** Asks the script for a window's least and greatest size, as {@code WM_GETMINMAXINFO} does. */
    public Optional<Dimension> leastSize(Form form) {
        ScriptFunction handler = handlers.get(WindowMessages.GET_MIN_MAX_INFO);
        if (handler == null) {
            return Optional.empty();
        }
        NativeStruct limits = struct("int[10]");
        callWithAsMany(handler, form.pointer(), WindowMessages.GET_MIN_MAX_INFO, Pointer.NULL, limits.address(context));
        IntBuffer numbers = limits.bytes().asIntBuffer();
        return Optional.of(new Dimension(numbers.get(6), numbers.get(7)));
    }

    /** Calls a function with as many of the arguments as it declares. */
    public static Object callWithAsMany(ScriptFunction function, Object... arguments) {
        int count = Math.min(arguments.length, MOST_PARAMETERS);
        while (count >= 0 && !function.accepts(count)) {
            count--;
        }
        // AutoIt calls an event function without the arguments that it declares.
        for (int more = arguments.length + 1; count < 0 && more <= MOST_PARAMETERS; more++) {
            count = function.accepts(more) ? more : -1;
        }
        Object[] passed = Arrays.copyOf(arguments, Math.max(0, count));
        Arrays.setAll(passed, i -> i < arguments.length ? arguments[i] : "");
        return function.call(passed);
    }

    /** From Swing's thread: runs something on the script's. */
    public void post(Runnable action) {
        context.post(action);
    }

    void warn(String warning) {
        context.post(() -> context.warnOnce(warning));
    }

    /** On Swing's thread. */
    void send(Message message) {
        if (message.outcome() == null && !handlers.containsKey(message.code())) {
            return;
        }
        if (caused != null) {
            caused.add(message);
        } else {
            inbox.add(message);
            schedule();
        }
    }

    private void schedule() {
        if (posted.compareAndSet(false, true)) {
            context.post(this::pump);
        }
    }

    /** Delivers messages only as far as the next event, so that the script hears of both in order. */
    private boolean hasNext() {
        while (true) {
            while (!ready.isEmpty() && ready.element().isStale()) {
                ready.remove();
            }
            Message message = ready.isEmpty() ? inbox.poll() : null;
            if (message == null) {
                return !ready.isEmpty();
            }
            deliver(message);
        }
    }

    /** Neither kind of handler is interrupted by another of its kind. */
    private void pump() {
        posted.set(false);
        if (inMessage) {
            return;
        }
        while (!inEvent && isOnEventMode() && hasNext()) {
            GuiEvent event = ready.remove();
            ScriptFunction handler = event.id() > 0 && event.source() != null
                    ? event.source().onEvent()
                    : event.form().onEvent().get(event.id());
            if (handler != null) {
                current = event;
                inEvent = true;
                try {
                    callWithAsMany(handler);
                } finally {
                    inEvent = false;
                }
            }
        }
        for (Message message = inbox.poll(); message != null; message = inbox.poll()) {
            deliver(message);
        }
    }

    private void deliver(Message message) {
        if (message.code() == Message.ESCAPE && Values.toInt(context.option("GUICloseOnESC")) == 0) {
            return;
        }
        ScriptFunction handler = message.form().isDeleted() ? null : handlers.get(message.code());
        GuiEvent outcome = message.outcome();
        if ((handler == null || permits(handler, message)) && outcome != null) {
            if (!ready.isEmpty() && ready.getLast().isOutdatedBy(outcome)) {
                ready.removeLast();
            }
            ready.add(outcome);
        }
    }

    private boolean permits(ScriptFunction handler, Message message) {
        Message.Notice notice = message.notice();
        NativeStruct struct = notice == null
                ? null
                : struct(NOTICE, notice.from(), notice.id(), notice.code(), notice.row(), notice.column());
        Object lParam = struct == null ? new Pointer(message.lParam()) : struct.address(context);
        boolean wasInMessage = inMessage;
        inMessage = true;
        try {
            Object answer = callWithAsMany(
                    handler, message.form().pointer(), message.code(), new Pointer(message.wParam()), lParam);
            // 0 is also the result of a function that ends without Return, which leaves the message to AutoIt.
            return answer.equals(0) || Values.toText(answer).equals(RUN_DEFAULT);
        } finally {
            inMessage = wasInMessage;
            java.lang.ref.Reference.reachabilityFence(struct);
        }
    }

    private NativeStruct struct(String layout, Object... values) {
        NativeStruct struct = Objects.requireNonNull(memory).get().create(context, layout);
        for (int i = 0; i < values.length; i++) {
            struct.setValue(i + 1, values[i]);
        }
        return struct;
    }
}
