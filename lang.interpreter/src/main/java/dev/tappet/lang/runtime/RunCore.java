package dev.tappet.lang.runtime;

import dev.tappet.api.ScriptError;
import dev.tappet.api.value.ScriptObject;
import dev.tappet.lang.syntax.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The part of a run that compiled code touches all the time: the call stack, {@code @error} and the poll flag. */
public abstract class RunCore {
    /** AutoIt's limit. */
    public static final int DEEPEST_CALL = 1899;

    // Clearing the status is one store, and returning from a function is one shift.
    public static final int CLEAR = 0;
    private static final int SET = 1;
    private static final int SET_FOR_CALLER = 2;

    /** The bits of the {@linkplain Pairs pair} that was returned last. */
    public long bits;

    /** Where short texts are put together. */
    final byte[] scratch = new byte[Concatenation.SCRATCH_SIZE];

    // Compiled code keeps these three itself.
    public int status;
    public int depth;
    public volatile boolean attention;

    private int error;
    private int errorsSet;
    private Object extended = 0;
    private @Nullable Frame frame;
    private final List<ScriptObject> withSubjects = new ArrayList<>();
    private int statusBeforeCall;
    private int inheritedStatus;
    private @Nullable Position latestLoop;

    /** Where execution stands, so that it can go on from there after an error. */
    public record Mark(int depth, @Nullable Frame frame, int withSubjects) {}

    /** Handles whatever {@link #requestAttention} was called for. */
    protected abstract void attend();

    /** From any thread: makes the script call {@link #attend} at its next loop turn or call. */
    public final void requestAttention() {
        attention = true;
    }

    protected final boolean needsAttention() {
        return attention;
    }

    public final void poll() {
        if (attention) {
            interrupt();
        }
    }

    /**
     * Polls at the end of a loop's turn. It is always true, but a loop that could not end would let the JVM collect the
     * locals that it does not use, such as a struct whose address it does.
     */
    public final boolean turn() {
        poll();
        return true;
    }

    /** For a call that would pass {@link #DEEPEST_CALL}. */
    @SuppressWarnings("DoNotCallSuggester") // Compiled code calls it.
    public final void refuseCall() {
        throw new RecursionTooDeep();
    }

    /** Lets the next function that is entered see the current {@code @error}, as an exit function does. */
    public final void passStatusOn() {
        // The poll on entry restores it, so ordinary calls pay nothing for this.
        inheritedStatus = status;
        requestAttention();
    }

    /** At the start of a built-in. */
    public final void clearStatus() {
        statusBeforeCall = status;
        status = CLEAR;
    }

    /** Undoes {@link #clearStatus}, but the status no longer leaves the current function. */
    public final void keepError() {
        status = Math.min(statusBeforeCall, SET);
    }

    /** The JVM cannot always spare the memory to say where it ran out, so each loop says when it starts. */
    public final void startLoop(Position loop) {
        latestLoop = loop;
    }

    public final @Nullable Position latestLoop() {
        return latestLoop;
    }

    /** A dot on a map clears {@code @error} but not {@code @extended}. */
    public final void clearErrorOnly() {
        error = 0;
    }

    public final int error() {
        return status == CLEAR ? 0 : error;
    }

    public final Object extended() {
        return status == CLEAR ? (Object) 0 : extended;
    }

    public final void setError(int newError) {
        errorsSet++;
        setStatus(newError, extended(), SET);
    }

    /** It changes whenever {@code @error} is set, which tells a new error from one that still stands. */
    final int errorsSet() {
        return errorsSet;
    }

    public final void setExtended(Object newExtended) {
        setStatus(error(), newExtended, SET);
    }

    /** As {@code SetError} does. */
    public final void setStatusForCaller(int newError, int newExtended) {
        errorsSet++;
        setStatus(newError, newExtended, SET_FOR_CALLER);
    }

    /** The variables of the innermost function that can be asked for them by name, or {@code null} outside any. */
    public final @Nullable Frame frame() {
        return frame;
    }

    /** Makes {@code entered} the current frame. */
    public final void push(Frame entered) {
        entered.enterFrom(frame);
        frame = entered;
    }

    /** Ends the current frame. */
    public final void pop(Frame left) {
        frame = left.leave();
    }

    /** {@code With} is dynamic: a function called within the block sees its object too. */
    public final void beginWith(Object subject) {
        if (!(subject instanceof ScriptObject object)) {
            throw new ScriptError("With needs an object, and this is " + Errors.describe(subject));
        }
        withSubjects.add(object);
    }

    public final void endWith() {
        if (!withSubjects.isEmpty()) {
            withSubjects.remove(withSubjects.size() - 1);
        }
    }

    public final Object withSubject() {
        if (withSubjects.isEmpty()) {
            throw new ScriptError("a leading dot needs a With block around it");
        }
        return withSubjects.get(withSubjects.size() - 1);
    }

    public final Mark mark() {
        return new Mark(depth, frame, withSubjects.size());
    }

    public final void unwindTo(Mark mark) {
        depth = mark.depth();
        frame = mark.frame();
        while (withSubjects.size() > mark.withSubjects()) {
            endWith();
        }
    }

    /** Under {@code Execute}, a fatal error in a function only skips its line. */
    public final void skipLine(ScriptError failure, Mark function) {
        if (failure instanceof RecursionTooDeep) {
            throw failure;
        }
        depth = function.depth();
        frame = function.frame();
    }

    /** Runs work that comes between the script's own steps, and leaves {@code @error} and {@code @extended} alone. */
    final <T> T keepingStatus(Supplier<T> work) {
        int savedStatus = status;
        int savedError = error;
        Object savedExtended = extended;
        try {
            return work.get();
        } finally {
            setStatus(savedError, savedExtended, savedStatus);
        }
    }

    private void setStatus(int newError, Object newExtended, int newStatus) {
        error = newError;
        extended = newExtended;
        status = newStatus;
    }

    private void interrupt() {
        attention = false;
        int savedStatus = status | inheritedStatus;
        inheritedStatus = CLEAR;
        int savedError = error;
        Object savedExtended = extended;
        attend();
        setStatus(savedError, savedExtended, savedStatus);
    }
}
