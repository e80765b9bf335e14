package dev.tappet.core.command;

import dev.tappet.api.command.Invocation;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.api.runtime.ScriptRun;
import dev.tappet.core.plugins.Plugins;
import dev.tappet.core.plugins.RunView;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** {@code run} and {@code eval}. */
final class ScriptCommand implements Consumer<Invocation.Signal> {
    private static final int TERMINATED = 143;
    /** The first signal stops the script and the second its exit functions. */
    static final int HEEDED_SIGNALS = 2;

    private final ScriptRun run;
    private final Caller caller;
    private final AtomicInteger signals = new AtomicInteger();
    private volatile boolean terminated;

    private ScriptCommand(ScriptRun run, Caller caller) {
        this.run = run;
        this.caller = caller;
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
        String operand = options.operands().get(0);
        try (RunView view = plugins.open()) {
            ScriptRun run = view.engine().start(settings, view);
            ScriptCommand command = new ScriptCommand(run, caller);
            caller.onSignal(command);
            ScriptRun.Outcome outcome;
            int exitCode;
            try {
                if (evaluate) {
                    outcome = run.submit(operand);
                } else {
                    outcome = options.isLine() ? run.runLine(operand) : run.runFile(Path.of(operand));
                }
            } finally {
                exitCode = run.finish();
            }
            if (command.terminated && exitCode == ScriptRun.STOPPED) {
                return TERMINATED;
            }
            return evaluate && outcome == ScriptRun.Outcome.FAILED ? 1 : exitCode;
        }
    }

    @Override
    public void accept(Invocation.Signal signal) {
        terminated = signal == Invocation.Signal.TERMINATE;
        if (signals.incrementAndGet() >= HEEDED_SIGNALS) {
            // If the run still does not end, it is stuck in a call that cannot be interrupted.
            caller.onSignal(null);
        }
        run.stop();
    }
}
