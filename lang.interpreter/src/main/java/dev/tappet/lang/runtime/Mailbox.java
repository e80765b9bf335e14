package dev.tappet.lang.runtime;

import dev.tappet.api.thread.MessagePump;
import dev.tappet.api.thread.ScriptThread;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** All that other threads send to a run, and the waits in which it is delivered. */
final class Mailbox implements ScriptThread {
    private record Call<T>(Supplier<T> work, CompletableFuture<T> answer) {}

    /** What goes on during a wait. Events are Adlib functions and posted handlers. */
    enum Wait {
        USUAL,
        WITHOUT_EVENTS,
        WITHIN_INPUT
    }

    private final Run run;
    private final Thread own;
    private final ThreadTurns turns;
    private final Queue<Runnable> posted = new ConcurrentLinkedQueue<>();
    private final Queue<Call<?>> calls = new ConcurrentLinkedQueue<>();
    // Parking alone could lose a wake-up to a lock that a condition takes.
    private final AtomicBoolean woken = new AtomicBoolean();
    private volatile @Nullable MessagePump pump;
    private volatile boolean closed;
    /** What ended a call. It cannot be thrown at the caller, who may be native code. */
    private @Nullable Throwable failure;

    private int answering;
    private boolean withinInput;

    Mailbox(Run run, Thread own) {
        this.run = run;
        this.own = own;
        this.turns = new ThreadTurns(own, this);
    }

    @Override
    public <T> CompletableFuture<T> submit(Supplier<T> work) {
        Call<T> call = new Call<>(work, new CompletableFuture<>());
        calls.add(call);
        if (closed) {
            refuseCalls();
        } else {
            run.signal();
            turns.callArrived();
        }
        return call.answer;
    }

    @Override
    public <T> T call(Supplier<T> work, T unanswered) {
        if (turns.isMine()) {
            return attempt(work, unanswered);
        } else if (turns.reenter()) {
            try {
                return attempt(work, unanswered);
            } finally {
                turns.giveBack();
            }
        }
        return submit(work).exceptionally(refused -> unanswered).join();
    }

    @Override
    public <T> T join(CompletableFuture<T> result) {
        if (turns.isMine()) {
            wakeAfter(result);
            boolean interrupted = false;
            // Input that came now would be handled in the midst of what came before it.
            boolean wasHeld = holdInput(true);
            for (answerCalls(); !result.isDone(); answerCalls()) {
                interrupted |= Thread.interrupted();
                park(Long.MAX_VALUE);
            }
            holdInput(wasHeld);
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
            throwFailure();
        }
        return result.join();
    }

    @Override
    public boolean await(CompletableFuture<?> done, long timeoutMilliseconds) {
        wakeAfter(done);
        return await(done::isDone, Long.MAX_VALUE, timeoutMilliseconds, Wait.WITHOUT_EVENTS);
    }

    @Override
    public void runForeign(Runnable foreign) {
        ThreadTurns.Absence absence = turns.leave();
        try {
            foreign.run();
        } finally {
            turns.comeBack(absence);
        }
        throwFailure();
    }

    @Override
    public void waitWith(MessagePump newPump) {
        pump = newPump;
    }

    boolean await(BooleanSupplier condition, long intervalMilliseconds, long timeoutMilliseconds, Wait wait) {
        boolean wasWithin = withinInput;
        withinInput = wait == Wait.WITHIN_INPUT;
        boolean wasHeld = holdInput(withinInput);
        try {
            return waitUntil(condition, intervalMilliseconds, timeoutMilliseconds, wait != Wait.WITHOUT_EVENTS);
        } finally {
            holdInput(wasHeld);
            withinInput = wasWithin;
        }
    }

    boolean isWithinInput() {
        return withinInput;
    }

    private boolean waitUntil(
            BooleanSupplier condition, long intervalMilliseconds, long timeoutMilliseconds, boolean events) {
        long started = System.nanoTime();
        long timeout = timeoutMilliseconds < 0 ? Long.MAX_VALUE : TimeUnit.MILLISECONDS.toNanos(timeoutMilliseconds);
        while (true) {
            // An interrupt left standing would turn every wait into a spin. A stop has its own flag.
            Thread.interrupted();
            if (events) {
                run.poll();
            } else {
                run.checkStopped();
            }
            answerCalls();
            throwFailure();
            if (condition.getAsBoolean()) {
                return true;
            }
            long left = timeout - (System.nanoTime() - started);
            if (left <= 0) {
                return false;
            } else if (!(events && run.needsAttention())) {
                park(Math.min(left, TimeUnit.MILLISECONDS.toNanos(intervalMilliseconds)));
            }
        }
    }

    void post(Runnable handler) {
        posted.add(handler);
        run.signal();
    }

    /** From any thread: makes a wait look at its condition again. */
    void wake() {
        woken.set(true);
        LockSupport.unpark(turns.holder());
        MessagePump current = pump;
        if (current != null) {
            current.wake();
        }
    }

    /** From any thread: breaks off blocking I/O. */
    void interrupt() {
        Thread holder = turns.holder();
        (holder == null ? own : holder).interrupt();
    }

    /** At a loop turn or a call. Returns whether events may run, which they may on the script's own stack alone. */
    boolean attend() {
        if (answering == 0) {
            answerCalls();
        }
        throwFailure();
        return !turns.involvesSpareThread();
    }

    void runPosted() {
        for (Runnable handler = posted.poll(); handler != null; handler = posted.poll()) {
            if (!posted.isEmpty()) {
                // The handler may wait for one that is queued behind it, as a pause key does.
                run.requestAttention();
            }
            handler.run();
        }
    }

    void dropPosted() {
        posted.clear();
    }

    boolean hasCalls() {
        return !calls.isEmpty();
    }

    /** Answers the oldest call, if there is one. */
    void answerCall() {
        Call<?> call = calls.poll();
        if (call != null && !call.answer.isDone()) {
            boolean wasExecuting = run.setExecuting(false);
            answering++;
            try {
                answer(call);
            } finally {
                answering--;
                run.setExecuting(wasExecuting);
            }
            // Its polls may have passed over something that was not for them.
            run.requestAttention();
        }
    }

    /** From now on no call is answered. */
    void close() {
        closed = true;
        pump = null;
        failure = null;
        refuseCalls();
    }

    private void answerCalls() {
        // Only those that are there now, or threads that call without pause would keep the script from going on.
        for (int left = calls.size(); left > 0; left--) {
            answerCall();
        }
    }

    private <T> void answer(Call<T> call) {
        if (!attempt(() -> call.answer.complete(call.work.get()), false)) {
            call.answer.cancel(false);
        }
    }

    private <T> T attempt(Supplier<T> work, T unanswered) {
        if (closed || failure != null) {
            return unanswered;
        }
        RunCore.Mark mark = run.mark();
        try {
            return run.keepingStatus(work);
        } catch (RuntimeException | Error e) {
            run.unwindTo(mark);
            failure = e;
            run.requestAttention();
            return unanswered;
        }
    }

    private void throwFailure() {
        Throwable thrown = failure;
        failure = null;
        if (thrown instanceof Error error) {
            // A stop that another thread took has also interrupted this one.
            Thread.interrupted();
            throw error;
        } else if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void refuseCalls() {
        for (Call<?> call = calls.poll(); call != null; call = calls.poll()) {
            call.answer.cancel(false);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Whoever waits reads the outcome.
    private void wakeAfter(CompletableFuture<?> done) {
        done.whenComplete((result, thrown) -> wake());
    }

    private boolean holdInput(boolean held) {
        MessagePump current = pump;
        return current != null && current.holdInput(held);
    }

    private void park(long nanoseconds) {
        if (woken.getAndSet(false) || hasCalls()) {
            return;
        }
        MessagePump current = pump;
        if (current != null && Thread.currentThread().equals(own)) {
            current.await(nanoseconds);
        } else {
            LockSupport.parkNanos(run, nanoseconds);
        }
    }
}
