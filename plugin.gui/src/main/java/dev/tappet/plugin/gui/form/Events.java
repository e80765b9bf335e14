package dev.tappet.plugin.gui.form;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.gui.GuiToolkit;
import dev.tappet.api.gui.Message;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.Values;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Carries messages to the script's functions, and events to {@code GUIGetMsg} or the OnEvent functions, in order. */
public final class Events {
    private static final int IDLE_MILLISECONDS = 10;
    private static final int DOZE_MILLISECONDS = 30;
    private static final int TURNS_BEFORE_DOZING = 100;

    /**
     * A message that is still to be offered, an event, or both: then the event follows unless the script objects.
     *
     * @param undo takes back a change of the window's frame, if the script does not leave that to AutoIt
     */
    record Pending(
            Form form,
            @Nullable Message message,
            @Nullable GuiEvent outcome,
            @Nullable Runnable undo) {}

    private final ScriptContext context;
    private final Handlers handlers;
    private final Procedures procedures;
    private final Queue<Pending> inbox = new ConcurrentLinkedQueue<>();
    private final AtomicBoolean posted = new AtomicBoolean();
    private final Deque<GuiEvent> ready = new ArrayDeque<>();
    private @Nullable List<Pending> caused;
    private @Nullable GuiEvent current;
    private boolean inEvent;
    private int idleTurns;

    Events(ScriptContext context) {
        this.context = context;
        this.handlers = new Handlers(context, this::resume);
        this.procedures = new Procedures(context, handlers);
    }

    Handlers handlers() {
        return handlers;
    }

    Procedures procedures() {
        return procedures;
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
        return !handlers.isEmpty() || !procedures.isEmpty();
    }

    /** On the toolkit's thread. */
    void send(Form form, @Nullable Message message, @Nullable GuiEvent outcome) {
        send(new Pending(form, message, outcome, null));
    }

    /** On the toolkit's thread. */
    void send(Pending pending) {
        Message message = pending.message;
        if (pending.outcome == null
                && (message == null
                        || !(handlers.hears(message.code()) || procedures.of(pending.form.handle()) != null))) {
            return;
        }
        if (caused != null) {
            caused.add(pending);
        } else {
            inbox.add(pending);
            schedule();
        }
    }

    void close() {
        handlers.clear();
        procedures.clear();
    }

    private void resume() {
        if (!inbox.isEmpty() || !ready.isEmpty()) {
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
        if (handlers.isRunning()) {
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
                    Handlers.callWithAsMany(handler);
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
                && procedures.keeps(pending.form.handle(), pending.message);
        if (pending.undo != null
                && !pending.form.isDeleted()
                && (objects || Values.toInt(context.option("GUIEventOptions")) == 1)) {
            pending.undo.run();
        }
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
}
