package dev.tappet.plugin.objects;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Inspectable;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.value.ScriptFunction;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A run's {@code AutoIt.Error} handlers. The latest that a variable still holds is the one in force. */
final class ErrorHandlers implements RunState {
    private final ScriptContext context;
    private final List<Handler> handlers = new ArrayList<>();
    private @Nullable Handler running;

    private ErrorHandlers(ScriptContext context) {
        this.context = context;
    }

    static ErrorHandlers of(ScriptContext context) {
        return context.state(ErrorHandlers.class, () -> new ErrorHandlers(context));
    }

    /** With no function, errors only set {@code @error}. */
    AutomationObject add(@Nullable ScriptFunction function) {
        handlers.removeIf(handler -> !handler.isHeld());
        Handler handler = new Handler(function);
        handlers.add(handler);
        context.onObjectError(this::handle);
        return handler;
    }

    String currentName() {
        Handler handler = current();
        return handler == null || handler.function == null ? "" : handler.function.name();
    }

    Object running() {
        return running == null ? "" : running;
    }

    boolean handle(ObjectError error) {
        Handler handler = current();
        if (handler == null) {
            return false;
        } else if (running != null) {
            // An error within the handler would call it again without end.
            return true;
        }
        handler.error = error;
        handler.line = context.currentLine();
        running = handler;
        try {
            ScriptFunction function = handler.function;
            if (function != null) {
                function.call(function.accepts(1) ? new Object[] {handler} : new Object[0]);
            }
        } finally {
            running = null;
        }
        return true;
    }

    @Override
    public boolean inUse() {
        return current() != null;
    }

    @Override
    public void close() {
        handlers.clear();
    }

    private @Nullable Handler current() {
        for (int i = handlers.size() - 1; i >= 0; i--) {
            if (handlers.get(i).isHeld()) {
                return handlers.get(i);
            }
        }
        return null;
    }

    /** What {@code ObjEvent} returns, which also describes the latest error. */
    private static final class Handler extends AutomationObject implements Inspectable {
        private final @Nullable ScriptFunction function;
        private @Nullable ObjectError error;
        private int line;

        Handler(@Nullable ScriptFunction function) {
            super("");
            this.function = function;
        }

        @Override
        public List<String> properties() {
            return List.of("Number", "Description", "WinDescription", "Source", "ScriptLine");
        }

        @Override
        protected Object read(Invocation call) {
            ObjectError latest = error == null ? ObjectError.of(0, "") : error;
            boolean raised = latest.number() == ObjectError.EXCEPTION;
            return switch (call.name()) {
                case "number" -> latest.number();
                case "retcode" -> latest.code();
                case "description" -> raised ? latest.description() : "";
                case "windescription" -> raised ? "Exception occurred." : latest.description();
                case "source" -> latest.source();
                case "scriptline" -> line;
                case "helpfile" -> latest.helpFile();
                case "helpcontext" -> latest.helpContext();
                case "lastdllerror" -> 0;
                case "clear" -> {
                    error = null;
                    yield NOTHING;
                }
                default -> throw call.unknown();
            };
        }
    }
}
