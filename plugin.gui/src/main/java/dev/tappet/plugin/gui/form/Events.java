package dev.tappet.plugin.gui.form;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.ScriptError;
import dev.tappet.api.gui.GuiToolkit;
import dev.tappet.api.gui.Message;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.Values;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Carries messages to the script's functions, and events to {@code GUIGetMsg} or the OnEvent functions, in order. */
public final class Events {
    private static final String RUN_DEFAULT = "GUI_RUNDEFMSG";
    private static final int IDLE_MILLISECONDS = 10;
    private static final int DOZE_MILLISECONDS = 30;
    private static final int TURNS_BEFORE_DOZING = 100;
    private static final int MOST_PARAMETERS = 4;
    // The tail leaves room for whichever larger structure a script lays over it.
    private static final String NOTICE = "struct;hwnd;uint_ptr;int;endstruct;int;int;byte[256]";

    /** A message that is still to be offered, an event, or both: then the event follows unless the script objects. */
    private record Pending(
            Form form, @Nullable Message message, @Nullable GuiEvent outcome) {}

    private final ScriptContext context;
    private final Map<Integer, ScriptFunction> handlers = new ConcurrentHashMap<>();
    private final Queue<Pending> inbox = new ConcurrentLinkedQueue<>();
    private final AtomicBoolean posted = new AtomicBoolean();
    private final Deque<GuiEvent> ready = new ArrayDeque<>();
    private @Nullable List<Pending> caused;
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

    /** {@code structs} is asked only when a message has one to point to. As in AutoIt, a function that wants more than a message has is never called. */
    public void register(int message, @Nullable ScriptFunction handler, Supplier<NativeMemory> structs) {
        memory = structs;
        if (handler == null || IntStream.rangeClosed(0, MOST_PARAMETERS).noneMatch(handler::accepts)) {
            handlers.remove(message);
        } else {
            handlers.put(message, handler);
        }
    }

    /** The event that is being handled, or was last. */
    public @Nullable GuiEvent current() {
        return current;
    }

    public boolean isOnEventMode() {
        return Values.toInt(context.option("GUIOnEventMode")) != 0;
    }

    /** On the toolkit's thread: whether what happens now is the script's doing, and not the user's. */
    public boolean isByScript() {
        return caused != null;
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

    /** From the toolkit's thread: runs something on the script's. */
    public void post(Runnable action) {
        context.post(action);
    }

    <T> T during(GuiToolkit toolkit, Supplier<T> work) {
        idleTurns = 0;
        List<Pending> messages = new ArrayList<>();
        T result = toolkit.call(() -> {
            // Work that asks the script something can lead to more work.
            List<Pending> outer = caused;
            caused = messages;
            try {
                return work.get();
            } finally {
                caused = outer;
            }
        });
        if (!messages.isEmpty()) {
            messages.forEach(this::deliver);
            context.clearError();
            schedule();
        }
        return result;
    }

    boolean hasHandlers() {
        return !handlers.isEmpty();
    }

    boolean hears(int message) {
        return handlers.containsKey(message);
    }

    /** A function that ends without a value leaves the message to AutoIt, as one that asks for that does. */
    OptionalLong offer(long window, Message message) {
        ScriptFunction handler = handlers.get(message.code());
        if (handler == null) {
            return OptionalLong.empty();
        }
        Message.Notice notice = message.lParam() == 0 ? message.notice() : null;
        NativeStruct struct = notice == null
                ? null
                : struct(NOTICE, notice.from(), notice.id(), notice.code(), notice.row(), notice.column());
        boolean wasInMessage = inMessage;
        inMessage = true;
        try {
            Object answer = callWithAsMany(
                    context.withImpliedResult(handler, RUN_DEFAULT),
                    new Pointer(window),
                    message.code(),
                    new Pointer(message.wParam()),
                    struct == null ? new Pointer(message.lParam()) : struct.address(context));
            return answer instanceof String text && text.equals(RUN_DEFAULT)
                    ? OptionalLong.empty()
                    : OptionalLong.of(Values.toLong(answer));
        } finally {
            inMessage = wasInMessage;
            java.lang.ref.Reference.reachabilityFence(struct);
            if (!inbox.isEmpty() || !ready.isEmpty()) {
                schedule();
            }
        }
    }

    void offerNumbers(long window, int message, int[] numbers) {
        if (hears(message)) {
            NativeStruct struct = struct("int[" + numbers.length + "]");
            struct.bytes().asIntBuffer().put(numbers);
            offer(window, new Message(message, 0, struct.address(context).address()));
            struct.bytes().asIntBuffer().get(numbers);
        }
    }

    /** On the toolkit's thread. */
    void send(Form form, @Nullable Message message, @Nullable GuiEvent outcome) {
        if (outcome == null && (message == null || !hears(message.code()))) {
            return;
        }
        if (caused != null) {
            caused.add(new Pending(form, message, outcome));
        } else {
            inbox.add(new Pending(form, message, outcome));
            schedule();
        }
    }

    void close() {
        handlers.clear();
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
            Pending pending = ready.isEmpty() ? inbox.poll() : null;
            if (pending == null) {
                return !ready.isEmpty();
            }
            deliver(pending);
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
        for (Pending pending = inbox.poll(); pending != null; pending = inbox.poll()) {
            deliver(pending);
        }
    }

    private void deliver(Pending pending) {
        boolean objects = pending.message != null
                && !pending.form.isDeleted()
                && offer(pending.form.handle(), pending.message).isPresent();
        GuiEvent outcome = pending.outcome;
        if (outcome != null && outcome.id() == GuiEvent.ESCAPE) {
            outcome = Values.toInt(context.option("GUICloseOnESC")) == 0 ? null : outcome.as(GuiEvent.CLOSE);
        }
        if (!objects && outcome != null) {
            if (!ready.isEmpty() && ready.getLast().isOutdatedBy(outcome)) {
                ready.removeLast();
            }
            ready.add(outcome);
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
