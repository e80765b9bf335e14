package dev.tappet.console;

import dev.tappet.api.command.Invocation;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.api.runtime.ScriptEngine;
import dev.tappet.api.runtime.ScriptRun;
import dev.tappet.core.command.RunOptions;
import dev.tappet.core.plugins.Plugins;
import dev.tappet.core.plugins.RunView;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Reads AutoIt a statement or block at a time, and runs it all in one run. */
final class Repl {
    private final Screen screen;
    private final RunSettings settings;
    private volatile @Nullable ScriptRun run;

    Repl(Screen screen, Invocation invocation, Path folder, PrintStream out) {
        this.screen = screen;
        RunSettings usual = RunOptions.settings(invocation, InputStream.nullInputStream(), List.of(), false);
        this.settings = new RunSettings(
                List.of(),
                folder,
                usual.environment(),
                usual.in(),
                out,
                usual.err(),
                usual.includePath(),
                usual.flags(),
                null);
    }

    /** From any thread: stops the code that is running. Its variables and functions stay. */
    void interrupt() {
        ScriptRun current = run;
        if (current != null) {
            current.stop();
        }
    }

    /** Goes on until {@code Exit} or the end of input, and returns an exit code. */
    int run(Plugins plugins, BooleanSupplier ending) {
        try (RunView view = plugins.open()) {
            ScriptEngine engine = view.engine();
            ScriptRun started = engine.start(settings, view);
            run = started;
            boolean failed = false;
            int exitCode;
            try {
                for (String code = read(engine, ending); code != null; code = read(engine, ending)) {
                    ScriptRun.Outcome outcome = started.submit(code);
                    failed |= outcome == ScriptRun.Outcome.FAILED;
                    if (outcome == ScriptRun.Outcome.EXITED) {
                        break;
                    }
                }
            } finally {
                exitCode = started.finish();
            }
            return failed ? 1 : exitCode;
        }
    }

    private @Nullable String read(ScriptEngine engine, BooleanSupplier ending) {
        StringBuilder code = new StringBuilder();
        while (!ending.getAsBoolean()) {
            try {
                String line = screen.readLine(code.isEmpty() ? Screen.Prompt.CODE : Screen.Prompt.MORE_CODE);
                if (line == null) {
                    // An open block is submitted, so that it is reported rather than dropped.
                    return code.isEmpty() ? null : code.toString();
                }
                code.append(code.isEmpty() ? "" : "\n").append(line);
                if (!code.isEmpty() && !engine.isIncomplete(code.toString())) {
                    return code.toString();
                }
            } catch (Screen.Cancelled e) {
                code.setLength(0);
            }
        }
        return null;
    }
}
