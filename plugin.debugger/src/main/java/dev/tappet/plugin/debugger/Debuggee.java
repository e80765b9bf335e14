package dev.tappet.plugin.debugger;

import dev.tappet.api.io.MaskedOutput;
import dev.tappet.api.io.MaskingOutput;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.api.runtime.ScriptRun;
import dev.tappet.api.tool.ScriptLine;
import dev.tappet.api.tool.TracedRun;
import dev.tappet.api.tool.Tracer;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** A script that can be debugged. It runs freely while no debugger is attached. */
final class Debuggee implements ScriptRun, Tracer {
    private final Path script;
    private final RunSettings settings;
    private final MaskedOutput out;
    private final MaskedOutput err;
    private final boolean waits;
    private final AtomicBoolean claimed = new AtomicBoolean();
    private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
    private @Nullable ScriptRun run;
    private volatile @Nullable TracedRun traced;
    private volatile @Nullable Control control;

    /** If it {@code waits}, that is for a debugger. If it {@code printsToDebugger}, secrets are hidden in its output too. */
    Debuggee(Path script, RunSettings settings, boolean waits, boolean printsToDebugger) {
        this.script = script;
        this.waits = waits;
        this.out = new MaskedOutput(settings.out());
        this.err = out.beside(settings.err());
        this.settings = printsToDebugger
                ? settings.withOutput(out, err)
                : settings.withOutput(new Unmasked(settings.out(), out), settings.err());
    }

    /** Makes the run, with settings through which this learns each secret that the script reads. */
    void prepare(Function<RunSettings, ScriptRun> start) {
        run = start.apply(settings);
    }

    Path script() {
        return script;
    }

    /** A text without the secrets that the script has read, even if it has revealed them. */
    String masked(String text) {
        return out.masked(text);
    }

    /** Tells whether no other debugger has it. */
    boolean claim() {
        return !claimed.getAndSet(true);
    }

    void attach(Control attached) {
        control = attached;
        TracedRun current = traced;
        if (current != null) {
            current.context().wake();
        }
    }

    void detach() {
        control = null;
        claimed.set(false);
    }

    /** From any thread: runs a task when the script next waits or loops, if it has started. */
    void post(Consumer<TracedRun> task) {
        TracedRun current = traced;
        if (current != null) {
            current.post(() -> task.accept(current));
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Nobody waits for the listener.
    void whenEnded(IntConsumer listener) {
        exitCode.thenAccept(listener::accept);
    }

    @Override
    public void started(TracedRun started) {
        traced = started;
        if (waits) {
            started.context().await(() -> control != null, Long.MAX_VALUE, -1);
        }
    }

    @Override
    public void reached(ScriptLine line) {
        tell((current, run) -> current.reached(run, line));
    }

    @Override
    public void errorSet(int error) {
        tell((current, run) -> current.errorSet(run, error));
    }

    @Override
    public void failed(String message) {
        tell((current, run) -> current.failed(run, message));
    }

    private void tell(BiConsumer<Control, TracedRun> news) {
        Control current = control;
        TracedRun started = traced;
        if (current != null && started != null) {
            news.accept(current, started);
        }
    }

    @Override
    public Outcome runFile(Path file) {
        return run().runFile(file);
    }

    @Override
    public Outcome runLine(String code) {
        return run().runLine(code);
    }

    @Override
    public Outcome evaluate(String code) {
        return run().evaluate(code);
    }

    @Override
    public Outcome submit(String code) {
        return run().submit(code);
    }

    @Override
    public int finish() {
        int code = 1;
        try (out;
                err) {
            code = run().finish();
        } catch (IOException e) {
            // Whoever read its output has gone.
        } finally {
            exitCode.complete(code);
        }
        return code;
    }

    @Override
    public void stop() {
        run().stop();
    }

    private ScriptRun run() {
        return Objects.requireNonNull(run);
    }

    /** Output that goes where it would without a debugger, and only passes the secrets on. */
    private static final class Unmasked extends OutputStream implements MaskingOutput {
        private final OutputStream target;
        private final MaskingOutput secrets;

        Unmasked(OutputStream target, MaskingOutput secrets) {
            this.target = target;
            this.secrets = secrets;
        }

        @Override
        public void mask(String secret) {
            secrets.mask(secret);
        }

        @Override
        public void write(int value) throws IOException {
            target.write(value);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            target.write(bytes, offset, length);
        }

        @Override
        public void flush() throws IOException {
            target.flush();
        }
    }
}
