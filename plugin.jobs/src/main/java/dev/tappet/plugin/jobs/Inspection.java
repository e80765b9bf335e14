package dev.tappet.plugin.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.io.AtomicFile;
import dev.tappet.plugin.jobs.model.Durations;
import dev.tappet.plugin.jobs.model.JobSpec;
import dev.tappet.plugin.jobs.model.Outcome;
import dev.tappet.plugin.jobs.model.Problems;
import dev.tappet.plugin.jobs.model.State;
import dev.tappet.plugin.jobs.model.Summary;
import dev.tappet.plugin.jobs.temporal.History;
import dev.tappet.plugin.jobs.temporal.Job;
import dev.tappet.plugin.jobs.temporal.Jobs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The commands about jobs that have been submitted. Each returns its exit code. */
final class Inspection {
    /** Each lasts a few seconds, and together they outlast a script that has to be killed. */
    private static final int POLLS_FOR_A_CANCEL = 4;

    private final Invocation invocation;
    private final Jobs jobs;
    private final Printer printer;

    Inspection(Invocation invocation, Jobs jobs, boolean json) {
        this.invocation = invocation;
        this.jobs = jobs;
        this.printer = new Printer(invocation.out(), json);
    }

    int announce(String id, boolean isStarted) {
        if (printer.json()) {
            printer.one(Printer.record("id", id, "started", isStarted));
        } else {
            invocation.out().println(id);
        }
        return 0;
    }

    /** Standard output is the script's alone. */
    int await(String id, String queue) {
        invocation.err().println("Job " + id);
        if (jobs.get(id).state() == State.QUEUED) {
            warnIfUnattended(queue);
        }
        Set<String> said = new HashSet<>();
        Summary summary = jobs.await(id, outage -> {
            if (said.add(outage)) {
                invocation.err().println("tappet: waiting: " + outage);
            }
        });
        logs(id);
        if (summary.state() != State.SUCCEEDED) {
            invocation
                    .err()
                    .println("tappet: job " + id
                            + (summary.state() == State.UNKNOWN ? " has an unknown outcome" : " " + summary.state())
                            + (summary.error().isEmpty() ? "" : ": " + Printer.plain(summary.problem())));
        }
        return Objects.requireNonNullElse(
                summary.exitCode(), summary.state() == State.CANCELLED ? Summary.STOPPED : Summary.NOT_KNOWN);
    }

    void warnIfUnattended(String queue) {
        if (!jobs.hasWorker(queue, Duration.ofSeconds(70))) {
            invocation
                    .err()
                    .println("tappet: waiting for a worker; to start one, run: tappet worker"
                            + (queue.equals(Syntax.Queue.DEFAULT) ? "" : " --queue " + queue));
        }
    }

    int list(@Nullable String queue, @Nullable State state, long limit) {
        List<Job> found = jobs.list(queue)
                .filter(job -> state == null || job.state() == state)
                .limit(limit + 1)
                .toList();
        printer.table(
                found.stream()
                        .limit(limit)
                        .map(job -> printer.fields(job, job.summary()))
                        .toList(),
                "id",
                "state",
                "script",
                "queue",
                "submitted",
                "ended",
                "error");
        if (found.size() > limit) {
            invocation.err().println("tappet: these are the first " + limit + "; --limit 0 lists all");
        }
        return 0;
    }

    int show(String id, @Nullable Path screenshot) {
        Job job = jobs.get(id);
        History history = jobs.history(job);
        Outcome outcome = jobs.outcome(job, history);
        JobSpec spec = history.order().spec();
        if (screenshot != null && outcome.screenshot().length == 0) {
            throw new CommandException(
                    "job " + id + " has no screenshot; a job gets one if it fails on a worker with a display");
        }
        Map<String, Object> fields = printer.fields(job, outcome.summary());
        fields.putAll(Printer.record(
                "attempt", history.attempt(),
                "arguments", printer.json() ? spec.arguments() : String.join(" ", spec.arguments()),
                "timeout", spec.timeoutMillis() == 0 ? null : Durations.text(Duration.ofMillis(spec.timeoutMillis())),
                "retries", spec.retries() == 0 ? null : spec.retries(),
                "screenshot",
                        outcome.screenshot().length == 0
                                ? null
                                : save(outcome.screenshot(), screenshot).toString(),
                "earlier",
                        history.attempt() == 1
                                ? null
                                : jobs.before(job).stream().map(this::earlier).toList()));
        printer.one(fields);
        return 0;
    }

    int logs(String id) {
        Job job = jobs.get(id);
        Outcome outcome = jobs.outcome(job, jobs.history(job));
        if (printer.json()) {
            Map<String, Object> fields = printer.fields(job, outcome.summary());
            fields.put("stdout", new String(outcome.out(), UTF_8));
            fields.put("stderr", new String(outcome.err(), UTF_8));
            printer.one(fields);
        } else {
            invocation.out().writeBytes(outcome.out());
            invocation.err().writeBytes(outcome.err());
        }
        return 0;
    }

    /** Fails unless the job is cancelled in the end. */
    int cancel(String id) {
        Job job = jobs.get(id);
        if (!job.state().hasEnded()) {
            jobs.cancel(job);
        }
        State state = job.state();
        for (int i = 0; i < POLLS_FOR_A_CANCEL && !state.hasEnded(); i++) {
            state = jobs.poll(id).state();
        }
        if (state != State.CANCELLED) {
            throw new CommandException(
                    state.hasEnded()
                            ? "job " + id + " could not be cancelled, since it has ended as: " + state
                            : "job " + id + " is to be cancelled, but its worker has not answered yet");
        } else if (printer.json()) {
            printer.one(Printer.record("id", id, "state", state));
        } else {
            invocation.out().println("Cancelled " + id);
        }
        return 0;
    }

    int retry(String id, boolean waits) {
        Job job = jobs.get(id);
        if (job.state() == State.SUCCEEDED || !job.state().hasEnded()) {
            throw new CommandException("nothing was started: job " + id
                    + (job.state() == State.SUCCEEDED ? " has succeeded" : " is " + job.state()));
        } else if (!jobs.retry(job, jobs.history(job).order())) {
            throw new CommandException("nothing was started: job " + id + " has just been retried by someone else");
        }
        return waits ? await(id, job.queue()) : announce(id, true);
    }

    private Object earlier(Job attempt) {
        Summary summary = attempt.summary();
        return printer.json()
                ? printer.fields(attempt, summary)
                : printer.fields(attempt, summary).get("submitted") + " " + summary.state()
                        + (summary.error().isEmpty() ? "" : ": " + summary.problem());
    }

    private Path save(byte[] picture, @Nullable Path named) {
        Path file = named == null
                ? invocation
                        .home()
                        .resolve("cache/screenshots/"
                                + Hashing.sha256().hashBytes(picture).toString().substring(0, 16) + ".png")
                : invocation.workingDirectory().resolve(named);
        try {
            if (named == null) {
                Files.createDirectories(file.resolveSibling(""));
                AtomicFile.writePrivate(file, out -> out.write(picture));
            } else {
                AtomicFile.write(file, out -> out.write(picture));
            }
            return file;
        } catch (IOException e) {
            throw Problems.cannot("write " + file, e);
        }
    }
}
