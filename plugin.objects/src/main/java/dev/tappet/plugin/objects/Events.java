package dev.tappet.plugin.objects;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.system.ComService;
import dev.tappet.api.system.ComService.EventSource;
import dev.tappet.api.value.Container;
import dev.tappet.api.value.Reference;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The objects whose events a run takes. As in AutoIt, only {@code Stop} ends that, and not the loss of a variable. */
final class Events implements RunState {
    private final ScriptContext context;
    private final List<Subscription> subscriptions = new ArrayList<>();
    private @Nullable EventSource firing;

    private Events(ScriptContext context) {
        this.context = context;
    }

    static Events of(ScriptContext context) {
        return context.state(Events.class, () -> new Events(context));
    }

    AutomationObject subscribe(EventSource source, String prefix, String eventInterface) {
        Subscription subscription = new Subscription(source.listen(eventInterface, new Functions(source, prefix)));
        subscriptions.add(subscription);
        return subscription;
    }

    /** The object whose event is being handled, or the empty text. */
    Object firing() {
        return firing == null ? "" : firing;
    }

    @Override
    public boolean inUse() {
        return !subscriptions.isEmpty();
    }

    @Override
    public void close() {
        subscriptions.forEach(subscription -> subscription.stop.run());
        subscriptions.clear();
    }

    /** The script's functions whose names are a prefix and an event's. */
    private final class Functions implements ComService.Listener {
        private final EventSource source;
        private final String prefix;

        Functions(EventSource source, String prefix) {
            this.source = source;
            this.prefix = prefix;
        }

        @Override
        public boolean wants(String event) {
            ScriptFunction function = context.function(prefix + event);
            return function != null && !function.isBuiltIn();
        }

        /** A function may leave out the last arguments, and gets 0 for those that the event lacks. */
        @Override
        public void receive(String event, List<Object> arguments) {
            ScriptFunction function = Objects.requireNonNull(context.function(prefix + event));
            int count = arguments.size();
            while (count >= 0 && !function.accepts(count)) {
                count--;
            }
            while (!function.accepts(count)) {
                count++;
            }
            Object[] passed = new Object[count];
            Arrays.setAll(passed, i -> i < arguments.size() ? new Argument(arguments, i) : 0);
            EventSource outer = firing;
            int error = context.error();
            Object extended = context.extended();
            firing = source;
            try {
                function.call(passed);
            } finally {
                firing = outer;
                context.setError(error);
                context.setExtended(extended);
            }
        }
    }

    /** An event's argument, through which a {@code ByRef} parameter answers. */
    private record Argument(List<Object> all, int index) implements Reference {
        @Override
        public Object get() {
            return all.get(index);
        }

        @Override
        public Object getForUpdate() {
            if (get() instanceof Container container) {
                set(container.copy());
            }
            return get();
        }

        @Override
        public void set(Object value) {
            all.set(index, Values.retain(value));
        }
    }

    /** What {@code ObjEvent} returns. */
    private final class Subscription extends AutomationObject {
        private final Runnable stop;

        Subscription(Runnable stop) {
            super("");
            this.stop = stop;
        }

        @Override
        protected Object read(Invocation call) {
            if (!call.name().equals("stop")) {
                throw call.unknown();
            }
            subscriptions.remove(this);
            stop.run();
            return NOTHING;
        }
    }
}
