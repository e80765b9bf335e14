package dev.tappet.plugin.debugger;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.tool.ScriptLine;
import dev.tappet.api.tool.TracedRun;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.jspecify.annotations.Nullable;

/** Decides where a script stops, and while it stands still, has its thread answer the editor's questions. */
final class Control {
    /** How a script goes on. */
    enum Step {
        NONE,
        IN,
        OVER,
        OUT
    }

    /** Something to find out on the script's thread. */
    private record Question<T>(Function<Inspector, T> work, CompletableFuture<T> answer) {
        void ask(Inspector inspector) {
            try {
                answer.complete(work.apply(inspector));
            } catch (RuntimeException e) {
                answer.completeExceptionally(new CommandException(inspector.describe(e)));
            } finally {
                refuse();
            }
        }

        void refuse() {
            answer.completeExceptionally(new CommandException("the script is not paused"));
        }
    }

    private final Editor editor;
    private final Breakpoints breakpoints;
    private final Debuggee debuggee;
    private final Queue<Question<?>> questions = new ArrayDeque<>();
    private final AtomicReference<@Nullable String> wantedStop = new AtomicReference<>();
    private boolean paused;
    private boolean released;
    private volatile Step step = Step.NONE;
    private int depthAtStop;
    private int handlersAtStop;

    Control(Editor editor, Breakpoints breakpoints, Debuggee debuggee, boolean stopsOnEntry) {
        this.editor = editor;
        this.breakpoints = breakpoints;
        this.debuggee = debuggee;
        wantedStop.set(stopsOnEntry ? "entry" : null);
    }

    /** Stops the script at its next line, or within a wait. */
    synchronized void pause() {
        if (!paused) {
            wantedStop.set("pause");
            debuggee.post(run -> {
                if (wantedStop.get() != null && !run.stack().isEmpty()) {
                    stop(run, "pause", null);
                    // This task itself counted as a handler.
                    handlersAtStop--;
                }
            });
        }
    }

    synchronized boolean isPaused() {
        return paused;
    }

    synchronized void resume(Step next) {
        if (paused) {
            step = next;
            paused = false;
            notifyAll();
        }
    }

    /** Lets the script go on, and never stops it again. */
    synchronized void release() {
        released = true;
        resume(Step.NONE);
    }

    synchronized <T> CompletableFuture<T> ask(Function<Inspector, T> work) {
        Question<T> question = new Question<>(work, new CompletableFuture<>());
        if (paused) {
            questions.add(question);
            notifyAll();
        } else {
            question.refuse();
        }
        return question.answer;
    }

    void reached(TracedRun run, ScriptLine line) {
        SourceBreakpoint breakpoint = breakpoints.at(line);
        boolean hit = breakpoint != null
                && Breakpoints.fire(breakpoint, run.stack().get(0), text -> editor.log(debuggee.masked(text)));
        String wanted = wantedStop.get();
        if (wanted != null || hit || endsStep(run)) {
            stop(run, wanted != null ? wanted : hit ? "breakpoint" : "step", null);
        }
    }

    void errorSet(TracedRun run, int error) {
        if (breakpoints.stopsOnError()) {
            stop(run, "exception", "@error is " + error);
        }
    }

    void failed(TracedRun run, String message) {
        stop(run, "exception", debuggee.masked(message));
    }

    /** A step never lands in an Adlib function that falls due meanwhile, or it would land in nothing else. */
    private boolean endsStep(TracedRun run) {
        return run.handlers() <= handlersAtStop
                && switch (step) {
                    case NONE -> false;
                    case IN -> true;
                    case OVER -> run.depth() <= depthAtStop;
                    case OUT -> run.depth() < depthAtStop;
                };
    }

    private void stop(TracedRun run, String reason, @Nullable String problem) {
        if (run.stack().isEmpty()) {
            return;
        }
        depthAtStop = run.depth();
        handlersAtStop = run.handlers();
        run.whilePaused(() -> {
            try {
                if (setPaused()) {
                    Inspector inspector = new Inspector(run, editor, debuggee::masked, problem);
                    editor.stopped(reason, problem);
                    for (Question<?> question = next(run); question != null; question = next(run)) {
                        question.ask(inspector);
                    }
                }
            } finally {
                endPause();
            }
        });
    }

    private synchronized boolean setPaused() {
        wantedStop.set(null);
        step = Step.NONE;
        paused = !released;
        return paused;
    }

    /** Returns {@code null} when the script is to go on. */
    private synchronized @Nullable Question<?> next(TracedRun run) {
        while (paused && questions.isEmpty()) {
            run.context().checkStopped();
            try {
                wait();
            } catch (InterruptedException e) {
                // That is how a stop arrives, and the next turn finds it.
            }
        }
        return questions.poll();
    }

    private synchronized void endPause() {
        paused = false;
        questions.forEach(Question::refuse);
        questions.clear();
    }
}
