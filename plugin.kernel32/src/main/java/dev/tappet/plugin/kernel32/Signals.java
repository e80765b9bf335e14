package dev.tappet.plugin.kernel32;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import java.io.IOException;
import java.util.concurrent.ThreadLocalRandom;

/** Mutexes, events and semaphores. Those with a name are shared among one user's scripts, in any process. */
@Dll(
        value = "kernel32",
        inert =
                @Dll.Inert(
                        names =
                                "InitializeCriticalSection EnterCriticalSection LeaveCriticalSection DeleteCriticalSection",
                        cosmetic = true,
                        why = "A script has one thread, so there is none to keep out."))
public final class Signals {
    private static final int NOT_OWNER = 288;
    private static final int TOO_MANY_POSTS = 298;
    private static final int SIZE = 2 * Long.BYTES;

    private Signals() {}

    /** Makes a mutex, or opens the one with this name and sets the last error to 183. */
    public static long createMutex(ScriptContext context, Buffer security, boolean owned, String name)
            throws IOException {
        long script = Owner.of(context);
        return new Mutex(
                        script,
                        SharedState.open(
                                context,
                                "mutex",
                                name,
                                SIZE,
                                memory -> memory.putLong(0, owned ? script : 0).putLong(Long.BYTES, owned ? 1 : 0)))
                .open(context);
    }

    /** Opens a mutex by its name. */
    public static long openMutex(ScriptContext context, int access, boolean inherit, String name) throws IOException {
        return new Mutex(Owner.of(context), SharedState.open(context, "mutex", name, 0, memory -> {})).open(context);
    }

    /** Undoes one wait for a mutex that this script owns. */
    public static boolean releaseMutex(Mutex mutex) {
        DllError.check(mutex.state.get(0) == mutex.script, NOT_OWNER);
        mutex.state.set(1, mutex.state.get(1) - 1);
        return mutex.state.get(1) > 0 || mutex.state.change(0, mutex.script, 0);
    }

    /** Makes an event, or opens the one with this name and sets the last error to 183. */
    public static long createEvent(ScriptContext context, Buffer security, boolean manual, boolean set, String name)
            throws IOException {
        return new Event(SharedState.open(
                        context,
                        "event",
                        name,
                        SIZE,
                        memory -> memory.putLong(0, set ? 1 : 0).putLong(Long.BYTES, manual ? 1 : 0)))
                .open(context);
    }

    /** Opens an event by its name. */
    public static long openEvent(ScriptContext context, int access, boolean inherit, String name) throws IOException {
        return new Event(SharedState.open(context, "event", name, 0, memory -> {})).open(context);
    }

    /** Signals an event. */
    public static boolean setEvent(Event event) {
        event.state.set(0, 1);
        return true;
    }

    /** Ends an event's signal. */
    public static boolean resetEvent(Event event) {
        event.state.set(0, 0);
        return true;
    }

    /** Makes a semaphore, or opens the one with this name and sets the last error to 183. */
    public static long createSemaphore(ScriptContext context, Buffer security, int count, int most, String name)
            throws IOException {
        DllError.check(most > 0 && count >= 0 && count <= most, DllError.INVALID_PARAMETER);
        return new Semaphore(SharedState.open(
                        context,
                        "semaphore",
                        name,
                        SIZE,
                        memory -> memory.putLong(0, count).putLong(Long.BYTES, most)))
                .open(context);
    }

    /** Opens a semaphore by its name. */
    public static long openSemaphore(ScriptContext context, int access, boolean inherit, String name)
            throws IOException {
        return new Semaphore(SharedState.open(context, "semaphore", name, 0, memory -> {})).open(context);
    }

    /** Adds to a semaphore's count, and gives what that was. */
    public static boolean releaseSemaphore(Semaphore semaphore, int added, Buffer before) {
        DllError.check(added > 0, DllError.INVALID_PARAMETER);
        long count;
        do {
            count = semaphore.state.get(0);
            DllError.check(count + added <= semaphore.state.get(1), TOO_MANY_POSTS);
        } while (!semaphore.state.change(0, count, count + added));
        return before.setInts((int) count);
    }

    private abstract static class Signal extends KernelObject {
        final SharedState state;

        Signal(SharedState state) {
            this.state = state;
        }

        @Override
        boolean isSignalled() {
            return state.get(0) > 0;
        }

        @Override
        void release() throws IOException {
            state.close();
        }
    }

    /** Its state is whether it is set, and whether only a reset ends that. */
    static final class Event extends Signal {
        Event(SharedState state) {
            super(state);
        }

        @Override
        boolean acquire() {
            return state.get(1) != 0 ? isSignalled() : state.change(0, 1, 0);
        }
    }

    /** Its state is its count, and the highest that this may be. */
    static final class Semaphore extends Signal {
        Semaphore(SharedState state) {
            super(state);
        }

        @Override
        boolean acquire() {
            long count = state.get(0);
            return count > 0 && state.change(0, count, count - 1);
        }
    }

    /** Its state is its owner or 0, and how often that has taken it. */
    static final class Mutex extends Signal {
        private static final long ABANDONED = -1;

        private final long script;
        private boolean wasAbandoned;

        Mutex(long script, SharedState state) {
            super(state);
            this.script = script;
        }

        boolean wasAbandoned() {
            return wasAbandoned;
        }

        @Override
        boolean isSignalled() {
            return isFree(state.get(0));
        }

        @Override
        boolean acquire() {
            long owner = state.get(0);
            if (!isFree(owner) || !state.change(0, owner, script)) {
                return false;
            }
            wasAbandoned = owner != 0 && owner != script;
            state.set(1, owner == script ? state.get(1) + 1 : 1);
            return true;
        }

        /** A script's process may outlast it, so closing the handle has to give the mutex up. */
        @Override
        void release() throws IOException {
            state.change(0, script, ABANDONED);
            super.release();
        }

        private boolean isFree(long owner) {
            return owner == 0
                    || owner == script
                    || owner == ABANDONED
                    || ProcessHandle.of(owner >>> Integer.SIZE).isEmpty();
        }
    }

    /** A number for one script: its process's id, and a random half. */
    private static final class Owner implements RunState {
        private final long number = ProcessHandle.current().pid() << Integer.SIZE
                | Integer.toUnsignedLong(ThreadLocalRandom.current().nextInt());

        static long of(ScriptContext context) {
            return context.state(Owner.class, Owner::new).number;
        }

        @Override
        public boolean inUse() {
            return false;
        }

        @Override
        public void close() {}
    }
}
