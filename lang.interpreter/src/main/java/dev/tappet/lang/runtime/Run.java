package dev.tappet.lang.runtime;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptError;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.runtime.Provided;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.api.thread.ScriptThread;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.lang.source.ScriptLoader;
import dev.tappet.lang.source.VisibleNames;
import dev.tappet.lang.syntax.Names;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One script run: all that it owns, and the events that reach its thread. */
public final class Run extends RunEnvironment {
    /** The run's compiler, and whoever follows its plugins. They are made after the run, since they refer to it. */
    public record Services(CodeSource code, Runnable onPluginsChanged) {}

    private final Mailbox mailbox;
    private final PluginView plugins;
    private final ScriptLoader loader;
    private final VisibleNames visibleNames;
    private final Globals globals;
    private final Functions functions;
    private final Options options;
    private final Adlibs adlibs = new Adlibs(this);
    private final ObjectErrors objectErrors = new ObjectErrors(this);
    private final ExitState exitState = new ExitState();
    private final PluginStates states = new PluginStates(this::warnOnce);

    private final AtomicBoolean stopRequested = new AtomicBoolean();

    private volatile boolean refreshDue;
    private @Nullable Services services;
    private boolean executing;
    private int nestedExecutes;
    private int handlers;
    private boolean eventsHeld;
    private boolean eventsMissed;

    public Run(RunSettings settings, PluginView plugins, ScriptLoader loader, Thread thread) {
        super(settings);
        this.mailbox = new Mailbox(this, thread);
        this.plugins = plugins;
        this.loader = loader;
        this.visibleNames = new VisibleNames(plugins, loader);
        this.globals = new Globals(loader.constants());
        this.functions = new Functions(this, plugins, visibleNames);
        this.options = new Options(plugins);
    }

    public void attach(Services attached) {
        services = attached;
        plugins.onChange(() -> {
            refreshDue = true;
            signal();
        });
    }

    public CodeSource code() {
        return Objects.requireNonNull(services).code();
    }

    public VisibleNames visibleNames() {
        return visibleNames;
    }

    public Globals globals() {
        return globals;
    }

    public Functions functions() {
        return functions;
    }

    public Options options() {
        return options;
    }

    public Adlibs adlibs() {
        return adlibs;
    }

    public ExitState exitState() {
        return exitState;
    }

    /** The current function's local of this name, or {@code null}. */
    public @Nullable Cell local(String name) {
        Frame frame = frame();
        return frame == null || !Names.isWord(name) ? null : frame.find(Names.key(name));
    }

    /** The local or else the global of this name, or {@code null}. */
    public @Nullable Cell variable(String name) {
        Cell local = local(name);
        return local == null ? globals.find(name) : local;
    }

    /** {@code Execute}: any error gives "" and {@code @error} 1. */
    public Object execute(String expression) {
        Mark mark = mark();
        boolean wasExecuting = executing;
        executing = true;
        try {
            // Text can execute itself with no function in between.
            if (++nestedExecutes > DEEPEST_CALL) {
                throw new RecursionTooDeep();
            }
            return code().evaluate(expression);
        } catch (RecursionTooDeep e) {
            // Made anew on the way out, since a stack trace that deep may not reach back to any line.
            throw nestedExecutes == 1 && code().calls(e.getStackTrace()).isEmpty() ? new RecursionTooDeep() : e;
        } catch (ScriptError e) {
            unwindTo(mark);
            return fail(1, 0, "");
        } finally {
            nestedExecutes--;
            executing = wasExecuting;
        }
    }

    /** Whether the running code was called by {@code Execute}. */
    public boolean isExecuting() {
        return executing;
    }

    /** Returns what it was before. */
    boolean setExecuting(boolean now) {
        boolean before = executing;
        executing = now;
        return before;
    }

    public ObjectErrors objectErrors() {
        return objectErrors;
    }

    /** Keeps the plugin that made an object on its version for as long as the object can be reached. */
    void track(Object created) {
        states.track(created);
    }

    @Override
    public void onObjectError(Predicate<ObjectError> handler) {
        objectErrors.offerTo(handler);
    }

    /** It is read from the JVM's stack, so that no other line pays for it. */
    @Override
    public int currentLine() {
        List<CodeSource.Call> calls = code().calls(new Throwable().getStackTrace());
        return calls.isEmpty() ? 0 : calls.get(0).position().statementLine();
    }

    /** From any thread. */
    public void requestStop() {
        stopRequested.set(true);
        signal();
        mailbox.interrupt();
    }

    /** Forgets a stop that came too late for the code that it was meant for. */
    public void forgetStop() {
        stopRequested.set(false);
        Thread.interrupted();
    }

    /** No event reaches the exit functions. */
    public void endEvents() {
        adlibs.close();
        mailbox.dropPosted();
    }

    /** Releases all that the run holds. */
    public void close() {
        endEvents();
        // An interrupt would close a file channel before it is flushed.
        forgetStop();
        mailbox.close();
        states.closeAll();
        plugins.close();
        print(out(), "");
    }

    @Override
    public Object option(String name) {
        Object value = options.get(name);
        if (value == null) {
            throw new IllegalArgumentException("there is no option " + name);
        }
        return value;
    }

    @Override
    public <T extends RunState> T state(Class<T> type, Supplier<T> factory) {
        return states.get(type, factory);
    }

    @Override
    public @Nullable ScriptFunction function(Object functionOrName) {
        return functions.find(functionOrName);
    }

    @Override
    public Collection<String> functionNames() {
        return plugins.functionNames();
    }

    @Override
    public @Nullable Object constant(String name) {
        return visibleNames().constant(name);
    }

    @Override
    public ScriptFunction requireFunction(String name) {
        ScriptFunction function = function(name);
        if (function == null && name.startsWith("@") && plugins.function(name) != null) {
            return functions.byName(name);
        } else if (function == null) {
            throw missingNeed("the function " + name, name);
        }
        return function;
    }

    @Override
    public @Nullable Path carried(String path) {
        List<CodeSource.Call> calls = code().calls(new Throwable().getStackTrace());
        return calls.isEmpty() ? null : loader.carried(calls.get(0).position().file(), path);
    }

    @Override
    public <T> @Nullable T findService(Class<T> type) {
        return plugins.service(type);
    }

    @Override
    public <T> T service(Class<T> type) {
        T service = findService(type);
        if (service == null) {
            throw missingNeed("the service " + type.getName(), type.getName());
        }
        return service;
    }

    private ScriptError missingNeed(String what, String name) {
        Provided<FunctionInfo> hidden = plugins.function(name);
        return hidden == null
                ? new ScriptError(
                        "this call needs " + what + ", which no running plugin provides", plugins.adviceFor(name))
                : new ScriptError(
                        "this call needs " + what,
                        "add #include <" + hidden.info().include() + ">");
    }

    @Override
    public Runnable pin(Class<?> type) {
        return states.pin(type);
    }

    @Override
    public ScriptThread thread() {
        return mailbox;
    }

    @Override
    public void post(Runnable handler) {
        mailbox.post(handler);
    }

    @Override
    public void sleep(long milliseconds) {
        await(() -> false, Long.MAX_VALUE, Math.max(0, milliseconds));
    }

    @Override
    public boolean await(BooleanSupplier condition, long intervalMilliseconds, long timeoutMilliseconds) {
        return mailbox.await(condition, intervalMilliseconds, timeoutMilliseconds, Mailbox.Wait.USUAL);
    }

    @Override
    public void sleepWithinInput(long milliseconds) {
        mailbox.await(() -> false, Long.MAX_VALUE, Math.max(0, milliseconds), Mailbox.Wait.WITHIN_INPUT);
    }

    @Override
    public void wake() {
        mailbox.wake();
    }

    @Override
    public void checkStopped() {
        if (stopRequested.get()) {
            forgetStop();
            throw new RunEnded(true);
        }
    }

    @Override
    public void flush() {
        states.flushAll();
    }

    @Override
    public void exit(int code) {
        throw exitState.exit(code);
    }

    int handlers() {
        return handlers;
    }

    boolean isWithinInput() {
        return mailbox.isWithinInput();
    }

    /** While they are held, no Adlib function or handler runs, and no plugin is upgraded. */
    void holdEvents(boolean held) {
        eventsHeld = held;
        if (eventsMissed && !held) {
            eventsMissed = false;
            requestAttention();
        }
    }

    void whilePaused(Runnable task) {
        states.whilePaused(task);
    }

    /** From any thread: makes the script poll, whether it is running or waiting. */
    void signal() {
        requestAttention();
        mailbox.wake();
    }

    @Override
    protected void attend() {
        checkStopped();
        eventsMissed = eventsHeld;
        if (!mailbox.attend() || eventsHeld) {
            return;
        }
        if (refreshDue) {
            refreshDue = false;
            if (plugins.refresh(states::release)) {
                functions.pluginsChanged();
                options.pluginsChanged();
                Objects.requireNonNull(services).onPluginsChanged().run();
            }
        }
        if (exitState.hasBegun()) {
            return;
        }
        boolean wasExecuting = setExecuting(false);
        handlers++;
        try {
            mailbox.runPosted();
            adlibs.runDue();
        } finally {
            handlers--;
            executing = wasExecuting;
        }
    }
}
