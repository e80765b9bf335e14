package dev.tappet.platform.win32.com;

import static com.sun.jna.platform.win32.WinError.ERROR_SUCCESS;
import static com.sun.jna.platform.win32.WinError.E_NOINTERFACE;
import static com.sun.jna.platform.win32.WinError.RPC_E_WRONG_THREAD;
import static dev.tappet.platform.win32.sdk.Constants.PM_REMOVE;

import com.sun.jna.platform.win32.User32;
import com.sun.jna.platform.win32.WinUser.MSG;
import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.value.Held;
import dev.tappet.platform.win32.sdk.ComMethod;
import dev.tappet.platform.win32.sdk.Failures;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run's single-threaded apartment, on the script's own thread. All its objects are released when the run ends. */
final class Apartment implements RunState {
    private static final long TICK_NANOSECONDS = 50_000_000;
    private static final int MESSAGES_PER_TICK = 1000;

    private final ScriptContext context;
    private final ComScope scope = ComScope.enter();
    private final Leases leases = new Leases(ComMethod.RELEASE::call, System::gc);
    private final Variants variants = new Variants(new OleHeap(this));
    private final Thread thread = Thread.currentThread();
    private final List<Connection> connections = new ArrayList<>();

    /** What ended an event's function. It cannot be thrown through COM, so it waits until COM has returned. */
    private @Nullable Throwable pending;

    private boolean ticking;
    private boolean closed;

    private Apartment(ScriptContext context) {
        this.context = context;
    }

    static Apartment of(ScriptContext context) {
        return context.state(Apartment.class, () -> new Apartment(context));
    }

    /** Throws a failed {@code HRESULT} as the error of {@code subject}. */
    static void check(int result, String subject) {
        if (result < 0) {
            throw ObjectError.of(result, subject + ": " + Failures.describe(result));
        }
    }

    Variants variants() {
        return variants;
    }

    /** Takes over a reference to an {@code IDispatch}, where 0 stands for an object that has none. */
    DispatchObject adopt(long dispatch) {
        check(dispatch == 0 ? E_NOINTERFACE : ERROR_SUCCESS, "an object that scripts cannot use");
        return (DispatchObject) lease(dispatch, () -> new DispatchObject(this, dispatch));
    }

    /** Takes over a reference, and releases it soon after the script has let go of the result. */
    Held lease(long address, Supplier<Held> factory) {
        if (!ticking) {
            scheduleTick();
        }
        return leases.adopt(address, factory);
    }

    /** Keeps a connection's sink in memory, and closes the connection when the run ends. */
    void keep(Connection connection) {
        connections.add(connection);
    }

    /** Does the work of a call that COM makes to us, and returns its {@code HRESULT}. */
    int calledBack(Runnable work) {
        if (!Thread.currentThread().equals(thread)) {
            return RPC_E_WRONG_THREAD;
        }
        try {
            if (!closed && pending == null) {
                work.run();
            }
        } catch (RuntimeException | Error e) {
            pending = e;
        }
        return ERROR_SUCCESS;
    }

    /** Goes on with the {@code Exit} or the error of an event's function. */
    void throwPending() {
        Throwable thrown = pending;
        pending = null;
        if (thrown instanceof Error error) {
            throw error;
        } else if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    @Override
    public boolean inUse() {
        return !leases.isEmpty();
    }

    @Override
    public void close() {
        closed = true;
        try (scope) {
            connections.forEach(Connection::close);
            leases.close();
        } finally {
            // Leaving the apartment lets go of the sinks that other processes still reference.
            Reference.reachabilityFence(connections);
        }
    }

    private void scheduleTick() {
        ticking = true;
        CompletableFuture.delayedExecutor(TICK_NANOSECONDS, TimeUnit.NANOSECONDS, context::post)
                .execute(this::tick);
    }

    /** An apartment must take its messages, or objects that work in the background stall. */
    private void tick() {
        ticking = false;
        if (closed) {
            return;
        }
        MSG message = new MSG();
        for (int i = 0; i < MESSAGES_PER_TICK && User32.INSTANCE.PeekMessage(message, null, 0, 0, PM_REMOVE); i++) {
            User32.INSTANCE.TranslateMessage(message);
            User32.INSTANCE.DispatchMessage(message);
        }
        connections.removeIf(Connection::isFinished);
        leases.sweep();
        if (!leases.isEmpty() && !ticking) {
            scheduleTick();
        }
        throwPending();
    }
}
