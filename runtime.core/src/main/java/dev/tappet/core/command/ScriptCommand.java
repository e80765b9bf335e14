package dev.tappet.core.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.api.runtime.ScriptRun;
import dev.tappet.api.tool.DebugService;
import dev.tappet.core.plugins.Plugins;
import dev.tappet.core.plugins.RunView;
import dev.tappet.launcher.spi.Threads;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** {@code run} and {@code eval}. The run is driven from a second thread, so that a stuck one can be left behind. */
final class ScriptCommand implements Callable<Integer>, Consumer<Invocation.Signal> {
    /** The first signal stops the script and the second its exit functions. */
    static final int HEEDED_SIGNALS = 2;

    private static final int TERMINATED = 143;
    private static final long PATIENCE_SECONDS = 5;

    private final ScriptRun run;
    private final Caller caller;
    private final RunOptions options;
    private final boolean evaluate;
    private final FutureTask<Integer> result = new FutureTask<>(this);
    private final CountDownLatch bodyEnded = new CountDownLatch(1);
    private final AtomicInteger signals = new AtomicInteger();
    private volatile int stoppedCode = ScriptRun.STOPPED;

    private ScriptCommand(ScriptRun run, Caller caller, RunOptions options, boolean evaluate) {
        this.run = run;
        this.caller = caller;
        this.options = options;
        this.evaluate = evaluate;
    }

    static int run(Plugins plugins, Caller caller, RunOptions options, boolean evaluate, boolean debug) {
        if (options.operands().isEmpty()) {
            throw new UsageException(
                    evaluate || options.isLine()
                            ? "which code? Give it as one argument"
                            : "which script? Name its file");
        }
        if (evaluate && options.operands().size() > 1) {
            throw new UsageException("eval takes the code as one argument, so put it in quotes");
        }
        RunSettings settings = options.settings(caller, debug);
        RunView view = plugins.open();
        ScriptRun run;
        try {
            run = options.isDebuggable() && !evaluate
                    ? startDebuggable(view, settings, options)
                    : view.engine().start(settings, view);
        } catch (RuntimeException e) {
            view.close();
            throw e;
        }
        return new ScriptCommand(run, caller, options, evaluate).await();
    }

    private static ScriptRun startDebuggable(RunView view, RunSettings settings, RunOptions options) {
        DebugService debugger = view.service(DebugService.class);
        if (debugger == null) {
            throw new CommandException(
                    "no plugin debugs scripts; `tappet plugin list` shows whether debugger is stopped or removed");
        }
        Path script = Path.of(options.operands().get(0));
        return debugger.start(view.engine().tools(), settings, view, script, options.waitsForDebugger());
    }

    @Override
    public Integer call() {
        String operand = options.operands().get(0);
        ScriptRun.Outcome outcome;
        int exitCode;
        try {
            if (evaluate) {
                outcome = run.evaluate(operand);
            } else {
                outcome = options.isLine() ? run.runLine(operand) : run.runFile(Path.of(operand));
            }
        } finally {
            bodyEnded.countDown();
            exitCode = run.finish();
        }
        if (exitCode == ScriptRun.STOPPED) {
            return stoppedCode;
        }
        return evaluate && outcome == ScriptRun.Outcome.FAILED ? 1 : exitCode;
    }

    @Override
    public void accept(Invocation.Signal signal) {
        if (signal == Invocation.Signal.TERMINATE) {
            stoppedCode = TERMINATED;
        }
        int count = signals.incrementAndGet();
        if (count == 1) {
            Threads.start("tappet-patience", this::giveUpIfStuck);
        } else if (count >= HEEDED_SIGNALS) {
            caller.onSignal(null);
        }
        run.stop();
    }

    private int await() {
        caller.onSignal(this);
        Threads.start("tappet-run", result);
        try {
            return result.get();
        } catch (CancellationException e) {
            new PrintStream(caller.err(), true, UTF_8)
                    .println("tappet: gave up on a script that is in a call that cannot be interrupted");
            return stoppedCode;
        } catch (InterruptedException e) {
            run.stop();
            Thread.currentThread().interrupt();
            return stoppedCode;
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        }
    }

    /** Exit functions may take as long as they like, but the script itself has no reason to. */
    private void giveUpIfStuck() {
        try {
            if (!bodyEnded.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {

                result.cancel(false);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
