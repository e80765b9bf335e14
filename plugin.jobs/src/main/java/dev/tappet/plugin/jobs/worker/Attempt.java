package dev.tappet.plugin.jobs.worker;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.tappet.api.command.CommandException;
import dev.tappet.plugin.jobs.model.Durations;
import dev.tappet.plugin.jobs.model.JobSpec;
import dev.tappet.plugin.jobs.model.Outcome;
import dev.tappet.plugin.jobs.model.Parcel;
import dev.tappet.plugin.jobs.model.Problems;
import dev.tappet.plugin.jobs.model.State;
import dev.tappet.plugin.jobs.model.Summary;
import dev.tappet.plugin.jobs.worker.Wire.Ending;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One run of a job's script, in a fresh folder. */
final class Attempt {
    /** A reason to end a script early. */
    record Stop(State state, int exitCode, String reason) {
        static final Stop CANCELLED = new Stop(State.CANCELLED, Summary.STOPPED, "it was cancelled");
        static final Stop WORKER_ENDS = new Stop(State.FAILED, Summary.STOPPED, "its worker was told to stop at once");
    }

    /** How long a script, and then its exit functions, are given to heed a stop. */
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private static final Duration BETWEEN_TRIES = Duration.ofMillis(50);
    private static final int HEARTBEAT_BYTES = 4 << 10;

    private final Slots slots;
    private final String id;
    private final String worker;
    private final int number;
    private final Consumer<String> log;
    private final Transcript out = new Transcript(Outcome.MOST_OUT);
    private final Transcript err = new Transcript(Outcome.MOST_ERR);
    private final CompletableFuture<Stop> stop = new CompletableFuture<>();
    private byte[] screenshot = new byte[0];

    Attempt(Slots slots, String id, String worker, int number, Consumer<String> log) {
        this.log = log;
        this.slots = slots;
        this.id = id;
        this.worker = worker;
        this.number = number;
    }

    /** From any thread. The first reason counts. */
    void stop(Stop why) {
        stop.complete(why);
    }

    /** From any thread: the end of what it has printed. */
    Outcome soFar() {
        return new Outcome(
                summary(State.RUNNING, null, "", "", 0),
                out.end(HEARTBEAT_BYTES),
                err.end(HEARTBEAT_BYTES),
                new byte[0]);
    }

    Outcome run(JobSpec spec, byte[] files) {
        Summary summary;
        try {
            spec.requireKnownFormat();
            Path folder = Files.createTempDirectory(
                    Files.createDirectories(slots.settings().folder()), "job-");
            try {
                summary = runIn(folder, spec, files);
            } finally {
                delete(folder);
            }
        } catch (IOException e) {
            summary = summary(
                    State.FAILED, 1, Problems.cannot("run it on the worker", e).getMessage(), "", 0);
        } catch (RuntimeException e) {
            String reason = e instanceof CommandException known ? known.getMessage() : "unexpected " + e;
            summary = summary(State.FAILED, 1, reason, "", 0);
        }
        return new Outcome(summary, out.whole(), err.whole(), screenshot);
    }

    private Summary runIn(Path folder, JobSpec spec, byte[] files) throws IOException {
        Path root = Files.createDirectory(folder.resolve("files"));
        Parcel.unpack(files, root);
        spec.layout()
                .executables()
                .forEach(name -> Parcel.within(root, name).toFile().setExecutable(true));
        Path picture = folder.resolve("screenshot.png");
        Wire.Task task = task(spec, root, slots.settings().screenshots() ? picture.toString() : "");
        Closeable turn = awaitTurn();
        try (turn) {
            Summary summary = stop.isDone() ? stopped(new Ending(0, "", "", 0)) : run(task, spec.timeoutMillis());
            if (Files.isRegularFile(picture) && Files.size(picture) <= Outcome.MOST_SCREENSHOT) {
                screenshot = Files.readAllBytes(picture);
            }
            return summary;
        }
    }

    private Summary run(Wire.Task task, long timeoutMillis) {
        Runner runner = slots.take();
        CompletableFuture<Ending> running = runner.run(task, out, err);
        if (timeoutMillis > 0) {
            String reason = "it timed out after " + Durations.text(Duration.ofMillis(timeoutMillis));
            stop.completeOnTimeout(
                    new Stop(State.FAILED, Summary.TIMED_OUT, reason), timeoutMillis, TimeUnit.MILLISECONDS);
        }
        CompletableFuture.anyOf(running, stop).join();
        if (running.isDone()) {
            // This frees the timer.
            stop.cancel(false);
            slots.giveBack(runner);
            return ended(running.join());
        }
        for (int round = 0; round < 2 && !running.isDone(); round++) {
            runner.stop();
            Children.await(running, PATIENCE);
        }
        Ending ending = running.getNow(new Ending(Summary.STOPPED, "", "", 0));
        runner.kill();
        // It may have come to its own end just before the stop reached it.
        return ending.exitCode() == 0 ? ended(ending) : stopped(ending);
    }

    private Wire.Task task(JobSpec spec, Path root, String picture) {
        JobSpec.Layout layout = spec.layout();
        Map<String, String> variables = new HashMap<>(spec.variables());
        variables.put("TAPPET_JOB_ID", id);
        variables.put("TAPPET_JOB_ATTEMPT", String.valueOf(number));
        Map<String, String> copies = new HashMap<>(layout.copies());
        copies.replaceAll((spelled, name) -> Parcel.within(root, name).toString());
        return new Wire.Task(
                Parcel.within(root, layout.script()).toString(),
                picture,
                layout.preferPlugins(),
                spec.arguments(),
                layout.includePath().stream()
                        .map(name -> Parcel.within(root, name).toString())
                        .toList(),
                variables,
                copies);
    }

    /** Returns early, with nothing to close, if the job is stopped. */
    private Closeable awaitTurn() throws IOException {
        Desktop desktop = slots.desktop();
        for (boolean isFirst = true; desktop != null && !stop.isDone(); isFirst = false) {
            Closeable turn = desktop.tryTake();
            if (turn != null) {
                return turn;
            } else if (isFirst) {
                log.accept(id + " is waiting for its turn at the desktop, where another worker has a job");
            }
            Children.await(stop, BETWEEN_TRIES);
        }
        return InputStream.nullInputStream();
    }

    private Summary ended(Ending ending) {
        String error = ending.exitCode() == 0 || !ending.error().isEmpty()
                ? ending.error()
                : "it exited with code " + ending.exitCode();
        return summary(
                ending.exitCode() == 0 ? State.SUCCEEDED : State.FAILED,
                ending.exitCode(),
                error,
                ending.file(),
                ending.line());
    }

    private Summary stopped(Ending ending) {
        Stop why = stop.join();
        return summary(why.state(), why.exitCode(), why.reason(), ending.file(), ending.line());
    }

    private Summary summary(State state, @Nullable Integer exitCode, String error, String file, int line) {
        return new Summary(state, exitCode, error, file, line, out.lastLine(), worker, number);
    }

    private static void delete(Path folder) {
        try {
            MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
        } catch (IOException e) {
            // A program that the script left running has a file open. The container deletes the rest when it ends.
        }
    }
}
