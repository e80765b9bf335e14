package dev.tappet.plugin.jobs.worker;

import dev.tappet.api.command.Invocation;
import dev.tappet.plugin.jobs.model.JobSpec;
import dev.tappet.plugin.jobs.model.Outcome;
import dev.tappet.plugin.jobs.model.Summary;
import dev.tappet.plugin.jobs.temporal.AtMostOnce;
import dev.tappet.plugin.jobs.temporal.Connection;
import dev.tappet.plugin.jobs.temporal.JobWorkflow;
import dev.tappet.plugin.jobs.temporal.Jobs;
import dev.tappet.plugin.jobs.temporal.Lease;
import dev.tappet.plugin.jobs.temporal.Lease.Answer;
import io.temporal.activity.Activity;
import io.temporal.activity.ActivityInfo;
import io.temporal.activity.ActivityInterface;
import io.temporal.activity.ActivityMethod;
import io.temporal.worker.WorkerFactory;
import io.temporal.worker.WorkerFactoryOptions;
import io.temporal.worker.WorkerOptions;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** {@code tappet worker}: takes a queue's jobs until it is told to end. */
public final class JobWorker {
    private static final Duration HEARTBEAT = Duration.ofSeconds(3);
    private static final Duration BETWEEN_TRIES = Duration.ofMillis(500);
    private static final Duration BETWEEN_CHECKS = Duration.ofSeconds(10);
    /** Each holds a thread and a job's files. One that is not held is read again from its short history. */
    private static final int WORKFLOWS_HELD = 64;

    private final Invocation invocation;
    private final Connection connection;
    private final Slots slots;
    private final String queue;
    private final String name;
    private final Set<Attempt> attempts = ConcurrentHashMap.newKeySet();
    /** The jobs that ended while the worker was finishing. */
    private final Set<String> lastJobs = ConcurrentHashMap.newKeySet();

    private final CompletableFuture<Boolean> finishing = new CompletableFuture<>();
    private final CompletableFuture<Boolean> aborting = new CompletableFuture<>();
    private volatile String latestJob = "";

    /** What Temporal calls. */
    @ActivityInterface
    public interface Work {
        @ActivityMethod(name = JobWorkflow.RUN)
        void run(JobSpec spec, byte[] files, int attempt);
    }

    public JobWorker(Invocation invocation, Connection connection, Slots slots, String queue) {
        this.invocation = invocation;
        this.connection = connection;
        this.slots = slots;
        this.queue = queue;
        this.name = connection.client().getOptions().getIdentity();
    }

    /** Scripts and workflows have a factory each, since a workflow must still be closed after the last script has ended. */
    public int work(String surroundings) {
        WorkerFactory workflows = WorkerFactory.newInstance(
                connection.client(),
                WorkerFactoryOptions.newBuilder()
                        .setWorkflowCacheSize(WORKFLOWS_HELD)
                        .build());
        workflows
                .newWorker(
                        queue,
                        WorkerOptions.newBuilder()
                                .setMaxConcurrentWorkflowTaskPollers(2)
                                .setMaxConcurrentWorkflowTaskExecutionSize(8)
                                // A script may keep every core busy.
                                .setDefaultDeadlockDetectionTimeout(
                                        Duration.ofSeconds(9).toMillis())
                                .build())
                .registerWorkflowImplementationTypes(AtMostOnce.class);
        WorkerFactory scripts = WorkerFactory.newInstance(connection.client());
        scripts.newWorker(
                        queue,
                        WorkerOptions.newBuilder()
                                .setMaxConcurrentActivityExecutionSize(
                                        slots.settings().count())
                                .setMaxConcurrentActivityTaskPollers(
                                        Math.min(slots.settings().count(), 4))
                                .build())
                .registerActivitiesImplementations(new Scripts());
        invocation.onSignal(signal -> hearSignal());
        try {
            workflows.start();
            scripts.start();
            log("Worker " + name + " takes jobs from queue " + queue + " " + surroundings);
            watchServer();
            scripts.shutdown();
            while (!scripts.isTerminated() && !(aborting.isDone() && attempts.isEmpty())) {
                scripts.awaitTermination(100, TimeUnit.MILLISECONDS);
            }
            lastJobs.add(latestJob);
            Children.await(CompletableFuture.anyOf(slots.start(this::closeLastJobs), aborting), Duration.ofSeconds(10));
        } finally {
            scripts.shutdownNow();
            workflows.shutdownNow();
        }
        log("Worker " + name + " has ended");
        return aborting.isDone() ? Summary.STOPPED : 0;
    }

    private void hearSignal() {
        if (finishing.complete(true)) {
            log("Finishing " + attempts.size() + " job(s), and taking no more. Another signal stops them");
        } else if (aborting.complete(true)) {
            attempts.forEach(attempt -> attempt.stop(Attempt.Stop.WORKER_ENDS));
        }
    }

    /** The SDK finds its own way back to a server, but tells no one. */
    private void watchServer() {
        String trouble = "";
        while (!Children.await(finishing, BETWEEN_CHECKS)) {
            String before = trouble;
            try {
                connection.retention(Duration.ZERO);
                trouble = "";
            } catch (RuntimeException e) {
                trouble = String.valueOf(connection.explain(e).getMessage());
            }
            if (trouble.isEmpty() != before.isEmpty()) {
                log(trouble.isEmpty() ? "The server is back" : "Waiting: " + trouble);
            }
        }
    }

    private boolean closeLastJobs() {
        lastJobs.stream().filter(id -> !id.isEmpty()).forEach(new Jobs(connection)::poll);
        return true;
    }

    private void log(String message) {
        invocation
                .out()
                .println(Instant.now().truncatedTo(ChronoUnit.SECONDS) + " " + message.replaceAll("\\p{Cc}", " "));
    }

    private final class Scripts implements Work {
        @Override
        public void run(JobSpec spec, byte[] files, int number) {
            Activity.getExecutionContext().doNotCompleteOnReturn();
            ActivityInfo activity = Activity.getExecutionContext().getInfo();
            String id = activity.getWorkflowId();
            Lease lease = new Lease(connection, activity);
            Attempt attempt = new Attempt(slots, id, name, number, JobWorker.this::log);
            attempts.add(attempt);
            try {
                Answer begun = insist(() -> lease.beat(attempt.soFar()));
                if (begun == Answer.CANCELLED || aborting.isDone()) {
                    attempt.stop(begun == Answer.CANCELLED ? Attempt.Stop.CANCELLED : Attempt.Stop.WORKER_ENDS);
                } else if (begun != Answer.TAKEN) {
                    return;
                }
                log(id + " started");
                Outcome outcome = follow(attempt, slots.start(() -> attempt.run(spec, files)), lease);
                Summary summary = outcome.summary();
                boolean isRecorded = insist(() -> lease.complete(outcome)) == Answer.TAKEN;
                log(id + " " + summary.state() + (summary.error().isEmpty() ? "" : ": " + summary.problem())
                        + (isRecorded ? "" : " (the server has not confirmed this)"));
                latestJob = id;
                if (finishing.isDone()) {
                    lastJobs.add(id);
                }
            } finally {
                attempts.remove(attempt);
            }
        }

        /** A script that the server has given up on runs to its end, since half a booking is worse than a late one. */
        private Outcome follow(Attempt attempt, CompletableFuture<Outcome> running, Lease lease) {
            Answer answer = Answer.TAKEN;
            while (!Children.await(running, answer == Answer.UNHEARD ? BETWEEN_TRIES : HEARTBEAT)) {
                answer = answer == Answer.CLOSED ? answer : lease.beat(attempt.soFar());
                if (answer == Answer.CANCELLED) {
                    attempt.stop(Attempt.Stop.CANCELLED);
                }
            }
            return running.join();
        }

        private Answer insist(Supplier<Answer> report) {
            Answer answer = report.get();
            while (answer == Answer.UNHEARD && !Children.await(aborting, BETWEEN_TRIES)) {
                answer = report.get();
            }
            return answer;
        }
    }
}
