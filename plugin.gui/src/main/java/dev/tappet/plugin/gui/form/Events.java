package dev.tappet.plugin.gui.form;

import static dev.tappet.plugin.gui.form.ControlMessages.NM_CUSTOMDRAW;
import static dev.tappet.plugin.gui.form.Messages.WM_COMMAND;
import static dev.tappet.plugin.gui.form.Messages.WM_DROPFILES;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.ScriptError;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.gui.GuiToolkit;
import dev.tappet.api.gui.Message;
import dev.tappet.api.gui.OwnWindow;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.Values;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongSupplier;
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
    private static final String NOTICE = "struct;hwnd;uint_ptr;int;endstruct;int;int;%sbyte[256]%s";
    private static final int NOTICE_FIELDS = 5;

    /** A message that is still to be offered, an event, or both: then the event follows unless the script objects. */
    private record Pending(
            Form form, @Nullable Message message, @Nullable GuiEvent outcome) {}

    /** The wait for an entry of a menu. */
    private static final class Choice {
        final boolean silent;
        volatile int id;

        Choice(boolean silent) {
            this.silent = silent;
        }
    }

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
    private final Map<Integer, ScriptFunction> handlers = new ConcurrentHashMap<>();
    private final Map<Long, OwnWindow.Procedure> procedures = new ConcurrentHashMap<>();
    private final Queue<Pending> inbox = new ConcurrentLinkedQueue<>();
    private final AtomicBoolean posted = new AtomicBoolean();
    private final Deque<GuiEvent> ready = new ArrayDeque<>();
    private @Nullable List<Pending> caused;
    private @Nullable GuiEvent current;
    private @Nullable Supplier<NativeMemory> memory;
    private volatile @Nullable Choice choice;
    private @Nullable Message told;
    /** The message whose procedure is running, and of which the window has heard already. */
    private @Nullable Passing passing;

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

    public OwnWindow.@Nullable Procedure procedureOf(long window) {
        return procedures.get(window);
    }

    public void setProcedure(long window, OwnWindow.@Nullable Procedure procedure, Supplier<NativeMemory> structs) {
        memory = structs;
        procedures.compute(window, (key, old) -> procedure);
    }

    /** Takes a message on from a procedure or from the script: perhaps to the script's function for it, and then to the window. */
    public long pass(long window, Message message, boolean toScript, LongSupplier toWindow) {
        OptionalLong answer = toScript ? offer(window, message) : OptionalLong.empty();
        if (answer.isPresent()) {
            return answer.getAsLong();
        } else if (passing != null && passing.window == window && passing.code == message.code()) {
            passing.arrived = true;
            return 0;
        }
        // A window tells the script of a command that it is sent, which has just been done.
        Message outer = told;
        told = toScript || procedures.containsKey(window) ? message : null;
        try {
            return toWindow.getAsLong();
        } finally {
            told = outer;
        }
    }

    /** Returns the id of the menu's entry that is chosen during a wait, or 0. If {@code silent}, that is no event. */
    public int choose(boolean silent, Runnable wait) {
        Choice awaited = new Choice(silent);
        choice = awaited;
        try {
            wait.run();
            return awaited.id;
        } finally {
            choice = null;
        }
    }

    /** On the toolkit's thread: whether a message is the choice that {@link #choose} keeps for itself. */
    boolean takesChoice(Message message) {
        Choice awaited = choice;
        if (awaited == null || message.code() != WM_COMMAND || message.lParam() != 0) {
            return false;
        }
        awaited.id = (int) message.wParam();
        return awaited.silent;
    }

    /** On the toolkit's thread. */
    void sendToProcedure(long control, Message message) {
        if (procedures.containsKey(control)) {
            context.post(() -> passToProcedure(control, message));
        }
    }

    /** On the toolkit's thread: offers {@code WM_DROPFILES}, whose handle points to a DROPFILES and the paths. */
    void sendFiles(Form form, Point at, List<String> files) {
        if (hears(WM_DROPFILES)) {
            String paths = String.join("\0", files) + "\0\0";
            context.post(() -> {
                NativeStruct list =
                        struct("int;int;int;int;int;wchar[" + paths.length() + "]", 20, at.x(), at.y(), 0, 1, paths);
                try {
                    offer(
                            form.handle(),
                            new Message(WM_DROPFILES, list.address(context).address(), 0));
                } finally {
                    java.lang.ref.Reference.reachabilityFence(list);
                }
            });
        }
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
        return !handlers.isEmpty() || !procedures.isEmpty();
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
        NativeStruct struct = noticeOf(message);
        boolean wasInMessage = inMessage;
        inMessage = true;
        try {
            Object answer = callWithAsMany(
                    context.withImpliedResult(handler, RUN_DEFAULT),
                    new Pointer(window),
                    message.code(),
                    new Pointer(message.wParam()),
                    struct == null ? new Pointer(message.lParam()) : struct.address(context));
            Message.Notice notice = message.notice();
            if (struct != null && notice != null && notice.code() == NM_CUSTOMDRAW) {
                Collections.copy(
                        notice.rest(),
                        struct.values()
                                .subList(
                                        NOTICE_FIELDS,
                                        NOTICE_FIELDS + notice.rest().size()));
            }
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
        if (outcome == null && (message == null || !(hears(message.code()) || procedures.containsKey(form.handle())))) {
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
        procedures.clear();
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
        long window = pending.form.handle();
        boolean objects = pending.message != null
                && !pending.form.isDeleted()
                && !pending.message.equals(told)
                && (procedures.containsKey(window)
                        ? !passToProcedure(window, pending.message)
                        : offer(window, pending.message).isPresent());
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

    /** Returns whether the procedure has passed the message on, and the script's function has too. */
    private boolean passToProcedure(long window, Message message) {
        OwnWindow.Procedure procedure = procedures.get(window);
        NativeStruct notice = noticeOf(message);
        Passing outer = passing;
        Passing now = new Passing(window, message.code());
        passing = now;
        try {
            if (procedure != null) {
                procedure.receive(
                        message.code(),
                        message.wParam(),
                        notice == null
                                ? message.lParam()
                                : notice.address(context).address());
            }
            return now.arrived;
        } finally {
            passing = outer;
            java.lang.ref.Reference.reachabilityFence(notice);
        }
    }

    private @Nullable NativeStruct noticeOf(Message message) {
        Message.Notice notice = message.lParam() == 0 ? message.notice() : null;
        if (notice == null) {
            return null;
        }
        StringBuilder fields = new StringBuilder();
        String text = "";
        for (Object field : notice.rest()) {
            fields.append(field instanceof Integer ? "int;" : "int64;");
            text = field instanceof String given ? given : text;
        }
        // The text lies at the struct's end, and so lasts as long.
        NativeStruct struct = struct(
                NOTICE.formatted(fields, ";int64;wchar[" + padded(text) / Character.BYTES + "]"),
                notice.from(),
                notice.id(),
                notice.code(),
                notice.row(),
                notice.column());
        int next = NOTICE_FIELDS + 1;
        struct.setValue(next + notice.rest().size() + 2, text);
        long textAt = struct.address(context).address() + struct.size() - padded(text);
        for (Object field : notice.rest()) {
            struct.setValue(next++, field instanceof String ? (Object) textAt : field);
        }
        return struct;
    }

    private NativeStruct struct(String layout, Object... values) {
        NativeStruct struct = Objects.requireNonNull(memory).get().create(context, layout);
        for (int i = 0; i < values.length; i++) {
            struct.setValue(i + 1, values[i]);
        }
        return struct;
    }

    /** The bytes of a text with its terminator, up to a multiple of eight. */
    private static int padded(String text) {
        return (text.length() * Character.BYTES + Long.BYTES) & -Long.BYTES;
    }
}
