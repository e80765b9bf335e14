package dev.tappet.platform.win32.com;

import static com.sun.jna.platform.win32.WinError.ERROR_SUCCESS;
import static com.sun.jna.platform.win32.WinError.E_NOINTERFACE;

import com.sun.jna.Function;
import com.sun.jna.platform.win32.Guid.GUID;
import com.sun.jna.platform.win32.Ole32;
import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.value.Held;
import dev.tappet.platform.win32.sdk.ComMethod;
import dev.tappet.platform.win32.sdk.Failures;
import dev.tappet.platform.win32.window.ThreadMessages;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** One run's single-threaded apartment, on the script's own thread. All its objects are released when the run ends. */
final class Apartment implements RunState {
    private static final long TICK_NANOSECONDS = 50_000_000;

    private final ScriptContext context;
    private final ComScope scope = ComScope.enter();
    private final Leases leases = new Leases(System::gc);
    private final Variants variants = new Variants(new OleHeap(this));

    private final List<Connection> connections = new ArrayList<>();

    private final Map<String, OutParameters> outParameters = new HashMap<>();

    private boolean usesOle;
    private boolean ticking;
    private boolean closed;

    private Apartment(ScriptContext context) {
        this.context = context;
        context.shareWithProcess();
        // An apartment must take its messages, or objects that work in the background stall.
        ThreadMessages.start(context);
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
        return lease(address, address, factory);
    }

    /** As {@link #lease(long, Supplier)}, where one address may stand for several objects, each with a key. */
    Held lease(Object key, long address, Supplier<Held> factory) {
        if (!ticking) {
            scheduleTick();
        }
        // A script that has built an object from a struct may have freed the table by the time that it is released.
        Function release = ComMethod.RELEASE.of(address);
        return leases.adopt(key, factory, () -> release.invokeInt(new Object[] {address}));
    }

    /** Reading a type takes a call for each member, perhaps to another process, so it is done once for an interface. */
    OutParameters outParametersOf(long dispatch) {
        try (ComScope search = ComScope.enter()) {
            TypeInfo type = TypeInfo.ofInterface(search, dispatch).orElse(null);
            if (type == null) {
                return OutParameters.NONE;
            }
            GUID id = type.id().orElseGet(GUID::new);
            OutParameters known = outParameters.get(id.toGuidString());
            if (known == null) {
                known = new OutParameters(type);
                if (!id.equals(new GUID())) {
                    outParameters.put(id.toGuidString(), known);
                }
            }
            return known;
        }
    }

    /** Controls need the clipboard, and dragging and dropping. */
    void useOle() {
        usesOle = usesOle || Ole32.INSTANCE.OleInitialize(null).intValue() >= 0;
    }

    /** Keeps a connection's sink in memory, and closes the connection when the run ends. */
    void keep(Connection connection) {
        connections.add(connection);
    }

    /** Does the work of a call that COM makes to us, and returns its {@code HRESULT}. */
    int calledBack(Runnable work) {
        return context.thread()
                .call(
                        () -> {
                            if (!closed) {
                                work.run();
                            }
                            return ERROR_SUCCESS;
                        },
                        ERROR_SUCCESS);
    }

    /** Calls an object, which may raise events meanwhile, from any thread. */
    void callOut(Runnable call) {
        context.thread().runForeign(call);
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
            if (usesOle) {
                Ole32.INSTANCE.OleUninitialize();
            }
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

    private void tick() {
        ticking = false;
        if (closed) {
            return;
        }

        connections.removeIf(Connection::isFinished);
        leases.sweep();
        if (!leases.isEmpty() && !ticking) {
            scheduleTick();
        }
    }
}
