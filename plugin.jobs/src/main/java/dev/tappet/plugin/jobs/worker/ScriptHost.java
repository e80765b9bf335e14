package dev.tappet.plugin.jobs.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.ScriptError;
import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.io.MaskedOutput;
import dev.tappet.api.runtime.Diagnostic;
import dev.tappet.api.runtime.PackedProgram;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.api.runtime.ScriptEngine;
import dev.tappet.api.runtime.ScriptRun;
import dev.tappet.plugin.jobs.model.Views;
import dev.tappet.plugin.jobs.worker.Wire.Ending;
import dev.tappet.plugin.jobs.worker.Wire.Task;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The inside of a {@link Runner}. It loads nothing of Temporal. */
public final class ScriptHost {
    /** The first argument of {@code tappet worker} that makes it a runner. The start script knows it too. */
    public static final String OPTION = "--runner";

    private static final String PASSPHRASE = "TAPPET_PASSPHRASE";
    private static final int SCRIPTS_BETWEEN_COLLECTIONS = 100;
    private static final Duration TIME_TO_STOP = Duration.ofSeconds(5);

    private final Invocation invocation;
    private final DataInputStream requests;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(Children::daemon);
    private byte[] mark = new byte[0];
    private int scripts;

    public ScriptHost(Invocation invocation) {
        this.invocation = invocation;
        this.requests = new DataInputStream(new BufferedInputStream(invocation.in()));
    }

    public int serve() {
        if (invocation.arguments().contains("--virtual-display")
                && !invocation.environment().containsKey("TAPPET_VIRTUAL_DISPLAY")) {
            throw new CommandException("--virtual-display works only on Linux");
        }
        // Ctrl+C reaches every process of a terminal, but what it means for a job is for the worker to say.
        invocation.onSignal(signal -> {});
        Runnable stop = () -> {};
        CompletableFuture<Boolean> reported = CompletableFuture.completedFuture(true);
        try {
            mark = requests.readUTF().getBytes(UTF_8);
            report(new Ending(Wire.VERSION, "", "", 0));
            for (int request = requests.read(); request >= 0; request = requests.read()) {
                if (request == Wire.RUN) {
                    if (++scripts % SCRIPTS_BETWEEN_COLLECTIONS == 0) {
                        // The JVM would let each slot's garbage grow to hundreds of megabytes first.
                        System.gc();
                    }
                    Hosted script = new Hosted(Task.read(requests));
                    stop = script::stop;
                    reported = Children.start(thread, () -> report(script.run()));
                } else {
                    stop.run();
                }
            }
        } catch (IOException e) {
            // The worker has gone, as it has if the input just ends.
        }
        if (!reported.isDone()) {
            // No one would hear of its result. Stopping it lets go of its keys, and closes its files.
            stop.run();
            Children.await(reported, TIME_TO_STOP);
            ProcessHandle.current().descendants().forEach(ProcessHandle::destroy);
        }
        return 0;
    }

    private boolean report(Ending ending) throws IOException {
        invocation.err().write(mark);
        invocation.out().write(mark);
        ending.write(new DataOutputStream(invocation.out()));
        return !invocation.out().checkError();
    }

    /** One script. */
    private final class Hosted {
        private final Task task;
        private final MaskedOutput out = new MaskedOutput(invocation.out());
        private final MaskedOutput err = out.beside(invocation.err());
        /** Unlike the script's own view, this one never lets go of a version. */
        private final PluginView held = invocation.openPlugins();

        private final Installs installs;
        private final Camera camera;
        private final ScriptRun run;

        Hosted(Task task) {
            this.task = task;
            this.installs = new Installs(invocation, err, task.folder());
            this.camera = new Camera(held, invocation.environment(), task.screenshot());
            this.run = ScriptEngine.of(held).start(settings(), Views.heeding(invocation.openPlugins(), installs));
        }

        void stop() {
            camera.take();
            run.stop();
        }

        Ending run() {
            try (out;
                    err;
                    held) {
                return runToEnd();
            } catch (IOException | RuntimeException | Error e) {
                return new Ending(
                        1,
                        out.masked(e instanceof ScriptError ? String.valueOf(e.getMessage()) : "unexpected " + e),
                        "",
                        0);
            } finally {
                camera.close();
            }
        }

        private Ending runToEnd() {
            ScriptRun.Outcome outcome = run.runFile(Path.of(task.script()).getFileName());
            Diagnostic place = run.lastEnding();
            if (outcome != ScriptRun.Outcome.COMPLETED) {
                // Its exit code is not known until its windows have closed.
                camera.take();
            }
            int exitCode = run.finish();
            if (exitCode == 0 && outcome != ScriptRun.Outcome.STOPPED) {
                return new Ending(0, "", "", 0);
            }
            camera.save();
            if (outcome == ScriptRun.Outcome.COMPLETED || outcome == ScriptRun.Outcome.EXITED) {
                place = run.lastEnding();
            }
            // An exit function does not make a success of a script that was cut short.
            exitCode = exitCode == 0 ? ScriptRun.STOPPED : exitCode;
            return place == null
                    ? new Ending(exitCode, "", "", 0)
                    : new Ending(exitCode, out.masked(installs.explain(place.message())), place.file(), place.line());
        }

        private RunSettings settings() {
            Map<String, String> environment = new HashMap<>(invocation.environment());
            environment.computeIfPresent(
                    PASSPHRASE + "_FILE",
                    (name, file) -> file.isEmpty()
                            ? file
                            : invocation.workingDirectory().resolve(file).toString());
            environment.putAll(task.variables());
            out.mask(environment.getOrDefault(PASSPHRASE, ""));
            Map<String, Path> copies = new HashMap<>();
            task.copies().forEach((name, file) -> copies.put(name, Path.of(file)));
            return new RunSettings(
                    task.arguments(),
                    task.folder(),
                    environment,
                    InputStream.nullInputStream(),
                    out,
                    err,
                    task.includePath().stream().map(Path::of).toList(),
                    task.preferPlugins() ? Set.of(RunSettings.Flag.PREFER_PLUGINS) : Set.of(),
                    copies.isEmpty() ? null : new PackedProgram(Path.of(task.script()), copies, false));
        }
    }
}
