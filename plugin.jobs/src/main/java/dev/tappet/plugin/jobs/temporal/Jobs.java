package dev.tappet.plugin.jobs.temporal;

import static io.temporal.api.enums.v1.WorkflowExecutionStatus.WORKFLOW_EXECUTION_STATUS_TERMINATED;
import static io.temporal.api.enums.v1.WorkflowIdReusePolicy.WORKFLOW_ID_REUSE_POLICY_ALLOW_DUPLICATE_FAILED_ONLY;
import static io.temporal.api.enums.v1.WorkflowIdReusePolicy.WORKFLOW_ID_REUSE_POLICY_REJECT_DUPLICATE;

import dev.tappet.api.command.CommandException;
import dev.tappet.plugin.jobs.model.Order;
import dev.tappet.plugin.jobs.model.Outcome;
import dev.tappet.plugin.jobs.model.State;
import dev.tappet.plugin.jobs.model.Summary;
import io.grpc.StatusRuntimeException;
import io.temporal.api.common.v1.Payload;
import io.temporal.api.common.v1.WorkflowExecution;
import io.temporal.api.enums.v1.HistoryEventFilterType;
import io.temporal.api.enums.v1.TaskQueueType;
import io.temporal.api.history.v1.HistoryEvent;
import io.temporal.api.taskqueue.v1.TaskQueue;
import io.temporal.api.workflow.v1.PendingActivityInfo;
import io.temporal.api.workflow.v1.WorkflowExecutionInfo;
import io.temporal.api.workflowservice.v1.DescribeTaskQueueRequest;
import io.temporal.api.workflowservice.v1.DescribeWorkflowExecutionRequest;
import io.temporal.api.workflowservice.v1.DescribeWorkflowExecutionResponse;
import io.temporal.api.workflowservice.v1.GetWorkflowExecutionHistoryRequest;
import io.temporal.client.WorkflowExecutionAlreadyStarted;
import io.temporal.client.WorkflowExecutionMetadata;
import io.temporal.client.WorkflowNotFoundException;
import io.temporal.client.WorkflowOptions;
import io.temporal.client.WorkflowStub;
import io.temporal.client.WorkflowTargetOptions;
import io.temporal.common.RetryOptions;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The jobs on a server. Any thread may use it. */
public final class Jobs {
    private static final String ALL = "WorkflowType = '" + JobWorkflow.TYPE + "'";
    private static final int POLL_SECONDS = 8;
    /** Its start, a workflow task and the activity's offer. */
    private static final int EVENTS_BEFORE_A_WORKER = 5;

    private final Connection connection;

    public Jobs(Connection connection) {
        this.connection = connection;
    }

    /** Starts a job unless the server knows its id, and tells whether it did. */
    public boolean start(String id, Order order) {
        return start(options(id, order).setWorkflowIdReusePolicy(WORKFLOW_ID_REUSE_POLICY_REJECT_DUPLICATE), order, 0);
    }

    /** Starts a job that has ended again. The server refuses that if it has succeeded or been retried meanwhile. */
    public boolean retry(Job job, Order order) {
        int earlier = job.summary().attempt() > 0
                ? job.summary().attempt()
                : history(job).attempt();
        if (job.closed() == null) {
            terminate(job, "retried");
        }
        return start(
                options(job.id(), order).setWorkflowIdReusePolicy(WORKFLOW_ID_REUSE_POLICY_ALLOW_DUPLICATE_FAILED_ONLY),
                order,
                earlier);
    }

    /** Takes a job out of its queue, or asks its worker to stop it. */
    public void cancel(Job job) {
        if (job.state() == State.QUEUED) {
            // A request to cancel would wait for a worker, which might take the job before it hears of that.
            terminate(job, "cancelled");
        } else {
            ifOpen(connection.client().newUntypedWorkflowStub(job.id()), WorkflowStub::cancel);
        }
    }

    /** A job's latest attempt, or {@code null} if the server does not know the id. */
    public @Nullable Job find(String id) {
        DescribeWorkflowExecutionResponse described = describe(connection, id, "");
        if (described == null) {
            return null;
        }
        WorkflowExecutionInfo run = described.getWorkflowExecutionInfo();
        if (!run.getType().getName().equals(JobWorkflow.TYPE)) {
            throw new CommandException(id + " is the id of a workflow that is no job of Tappet's");
        }
        Summary heard = heartbeat(described).map(Outcome::summary).orElse(null);
        if (run.hasCloseTime()) {
            // A worker may begin a job in the moment before it is taken out of its queue.
            return heard == null ? closed(run) : job(run, heard.lost("it was ended on the server while it ran"));
        } else if (heard != null || run.getHistoryLength() <= EVENTS_BEFORE_A_WORKER) {
            return job(run, heard == null ? Summary.of(State.QUEUED) : heard);
        }
        History history = new History(connection, id, run.getExecution().getRunId());
        return job(run, history.unattended(() -> hasWorker(run.getTaskQueue(), JobWorkflow.GRACE)));
    }

    public Job get(String id) {
        Job job = find(id);
        if (job == null) {
            throw new CommandException("the server has no job " + id + ", or has forgotten it; see: tappet job list");
        }
        return job;
    }

    /**
     * The latest attempt at each job: first those that have not ended, and then the latest to end. Pages come as needed.
     *
     * @param queue has no quote in it
     */
    public Stream<Job> list(@Nullable String queue) {
        Set<String> seen = new HashSet<>();
        return attempts(queue == null ? ALL : ALL + " AND TaskQueue = '" + queue + "'")
                .filter(run -> seen.add(run.getExecution().getWorkflowId()))
                .map(run -> run.hasCloseTime() && run.getStatus() != WORKFLOW_EXECUTION_STATUS_TERMINATED
                        ? closed(run)
                        : find(run.getExecution().getWorkflowId()))
                .filter(Objects::nonNull);
    }

    /** The attempts before this one, latest first. */
    public List<Job> before(Job job) {
        // The server finds no id that has a quote or a backslash.
        return attempts(job.id().matches("[^'\"\\\\]*") ? ALL + " AND WorkflowId = '" + job.id() + "'" : ALL)
                .filter(run -> run.getExecution().getWorkflowId().equals(job.id()))
                .filter(run ->
                        run.hasCloseTime() && !run.getExecution().getRunId().equals(job.runId()))
                .map(run -> run.getStatus() == WORKFLOW_EXECUTION_STATUS_TERMINATED ? terminated(run) : closed(run))
                .toList();
    }

    public History history(Job job) {
        return new History(connection, job.id(), job.runId());
    }

    /** A job with its output. Of one that runs, or whose worker fell silent, that is the end of what it had printed. */
    public Outcome outcome(Job job, History history) {
        DescribeWorkflowExecutionResponse run =
                job.state() == State.RUNNING ? describe(connection, job.id(), job.runId()) : null;
        Outcome last = Optional.ofNullable(run).flatMap(Jobs::heartbeat).orElseGet(history::lastWord);
        return last.summary().state() == job.state() ? last : last.with(job.summary());
    }

    /**
     * Waits for a job's last attempt to end, however long the server is away.
     *
     * @param outages is told why the server cannot be reached
     */
    public Summary await(String id, Consumer<String> outages) {
        while (true) {
            try {
                Summary summary = poll(id);
                if (summary.state().hasEnded()) {
                    return summary;
                }
            } catch (RuntimeException e) {
                if (!Connection.isPassing(e)) {
                    throw e;
                }
                outages.accept(String.valueOf(connection.explain(e).getMessage()));
            }
        }
    }

    /** How a job stands when its workflow has closed, or else after a few seconds. */
    public Summary poll(String id) {
        GetWorkflowExecutionHistoryRequest request = GetWorkflowExecutionHistoryRequest.newBuilder()
                .setNamespace(connection.namespace())
                .setExecution(execution(id, ""))
                .setWaitNewEvent(true)
                .setHistoryEventFilterType(HistoryEventFilterType.HISTORY_EVENT_FILTER_TYPE_CLOSE_EVENT)
                .build();
        try {
            for (HistoryEvent end : connection
                    .service()
                    .withDeadlineAfter(POLL_SECONDS, TimeUnit.SECONDS)
                    .getWorkflowExecutionHistory(request)
                    .getHistory()
                    .getEventsList()) {
                if (end.hasWorkflowExecutionCompletedEventAttributes()) {
                    return Connection.decode(
                            end.getWorkflowExecutionCompletedEventAttributes()
                                    .getResult()
                                    .getPayloads(0),
                            Summary.class);
                }
            }
        } catch (StatusRuntimeException e) {
            // The next call meets the same failure, unless it was only that time was up.
            Connection.pause(Duration.ofMillis(250));
        }
        Job job = get(id);
        // Only the history has more to say of a success.
        return job.state() == State.SUCCEEDED ? history(job).lastWord().summary() : job.summary();
    }

    /** Whether a worker has asked for this queue's jobs lately. One that is idle asks once a minute. */
    public boolean hasWorker(String queue, Duration within) {
        DescribeTaskQueueRequest request = DescribeTaskQueueRequest.newBuilder()
                .setNamespace(connection.namespace())
                .setTaskQueue(TaskQueue.newBuilder().setName(queue))
                .setTaskQueueType(TaskQueueType.TASK_QUEUE_TYPE_WORKFLOW)
                .build();
        return connection.call(server -> server.describeTaskQueue(request)).getPollersList().stream()
                .anyMatch(worker -> Connection.instant(worker.getLastAccessTime())
                        .plus(within)
                        .isAfter(Instant.now()));
    }

    static WorkflowOptions.Builder options(String id, Order order) {
        WorkflowOptions.Builder options = WorkflowOptions.newBuilder()
                .setWorkflowId(id)
                .setTaskQueue(order.queue())
                .setMemo(Map.of(JobWorkflow.SCRIPT, order.spec().layout().scriptName()));
        return order.spec().retries() == 0
                ? options
                : options.setRetryOptions(RetryOptions.newBuilder()
                        .setMaximumAttempts(order.spec().retries() + 1)
                        .setInitialInterval(Duration.ofSeconds(2))
                        .setMaximumInterval(Duration.ofMinutes(5))
                        .build());
    }

    /** A run, or with an empty {@code runId} the latest one, or {@code null} if the server has none. */
    static @Nullable DescribeWorkflowExecutionResponse describe(Connection connection, String id, String runId) {
        DescribeWorkflowExecutionRequest request = DescribeWorkflowExecutionRequest.newBuilder()
                .setNamespace(connection.namespace())
                .setExecution(execution(id, runId))
                .build();
        try {
            return connection.call(server -> server.describeWorkflowExecution(request));
        } catch (StatusRuntimeException e) {
            if (Connection.isNotFound(e)) {
                return null;
            }
            throw e;
        }
    }

    private boolean start(WorkflowOptions.Builder options, Order order, int earlier) {
        try {
            connection
                    .client()
                    .newUntypedWorkflowStub(JobWorkflow.TYPE, options.build())
                    .start(order.spec(), order.files(), earlier);
            return true;
        } catch (WorkflowExecutionAlreadyStarted e) {
            return false;
        }
    }

    private void terminate(Job job, String reason) {
        ifOpen(
                connection
                        .client()
                        .newUntypedWorkflowStub(WorkflowTargetOptions.newBuilder()
                                .setWorkflowId(job.id())
                                .setRunId(job.runId())
                                .build()),
                run -> run.terminate(reason));
    }

    private static void ifOpen(WorkflowStub run, Consumer<WorkflowStub> action) {
        try {
            action.accept(run);
        } catch (WorkflowNotFoundException e) {
            // It has closed meanwhile.
        }
    }

    private static Optional<Outcome> heartbeat(DescribeWorkflowExecutionResponse run) {
        return run.getPendingActivitiesList().stream()
                .map(PendingActivityInfo::getHeartbeatDetails)
                .flatMap(details -> details.getPayloadsList().stream())
                .findFirst()
                .map(details -> Connection.decode(details, Outcome.class));
    }

    private Stream<WorkflowExecutionInfo> attempts(String query) {
        return connection.client().listExecutions(query).map(WorkflowExecutionMetadata::getWorkflowExecutionInfo);
    }

    /** It was taken out of its queue, or had ended in a workflow that no worker was left to close. */
    private Job terminated(WorkflowExecutionInfo run) {
        Job job = closed(run);
        Summary last = history(job).lastWord().summary();
        return last.state() == State.QUEUED ? job : job(run, last.state() == State.RUNNING ? last.lost() : last);
    }

    private static Job closed(WorkflowExecutionInfo run) {
        Payload noted = run.getMemo().getFieldsMap().get(JobWorkflow.SUMMARY);
        return job(
                run,
                switch (run.getStatus()) {
                    case WORKFLOW_EXECUTION_STATUS_COMPLETED -> Summary.of(State.SUCCEEDED);
                    case WORKFLOW_EXECUTION_STATUS_TERMINATED -> Summary.of(State.CANCELLED);
                    default -> noted == null ? Summary.of(State.UNKNOWN) : Connection.decode(noted, Summary.class);
                });
    }

    private static Job job(WorkflowExecutionInfo run, Summary summary) {
        Payload script = run.getMemo().getFieldsMap().get(JobWorkflow.SCRIPT);
        return new Job(
                run.getExecution().getWorkflowId(),
                run.getExecution().getRunId(),
                run.getTaskQueue(),
                script == null ? "" : Connection.decode(script, String.class),
                Connection.instant(run.getStartTime()),
                run.hasCloseTime() ? Connection.instant(run.getCloseTime()) : null,
                summary);
    }

    private static WorkflowExecution execution(String id, String runId) {
        return WorkflowExecution.newBuilder().setWorkflowId(id).setRunId(runId).build();
    }
}
