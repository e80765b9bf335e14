package dev.tappet.plugin.jobs.temporal;

import com.google.protobuf.ByteString;
import dev.tappet.plugin.jobs.model.Outcome;
import io.grpc.StatusRuntimeException;
import io.temporal.activity.ActivityInfo;
import io.temporal.api.common.v1.Payloads;
import io.temporal.api.enums.v1.WorkflowExecutionStatus;
import io.temporal.api.taskqueue.v1.TaskQueue;
import io.temporal.api.workflowservice.v1.DescribeWorkflowExecutionResponse;
import io.temporal.api.workflowservice.v1.PollActivityTaskQueueRequest;
import io.temporal.api.workflowservice.v1.RecordActivityTaskHeartbeatRequest;
import io.temporal.api.workflowservice.v1.RespondActivityTaskCompletedRequest;
import io.temporal.api.workflowservice.v1.WorkflowServiceGrpc.WorkflowServiceBlockingStub;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * A worker's right to report on one attempt. The SDK would give up the attempt, and its result, when the server has been
 * away for longer than the heartbeat's time-out. This rejoins the workflow instead.
 */
public final class Lease {
    /** What the server made of a report. */
    public enum Answer {
        TAKEN,
        /** It was not heard, so it is worth making again. */
        UNHEARD,
        CANCELLED,
        /** The attempt has been closed without this worker. */
        CLOSED
    }

    private static final int DEADLINE_SECONDS = 5;

    private final Connection connection;
    private final String id;
    private final String runId;
    private final String rejoinQueue;
    private ByteString token;

    public Lease(Connection connection, ActivityInfo activity) {
        this.connection = connection;
        this.id = activity.getWorkflowId();
        this.runId = activity.getWorkflowRunId();
        this.rejoinQueue = JobWorkflow.rejoinQueue(runId, activity.getActivityId());
        this.token = ByteString.copyFrom(activity.getTaskToken());
    }

    public Answer beat(Outcome soFar) {
        return report(() -> service()
                        .recordActivityTaskHeartbeat(RecordActivityTaskHeartbeatRequest.newBuilder()
                                .setNamespace(connection.namespace())
                                .setIdentity(identity())
                                .setTaskToken(token)
                                .setDetails(payloads(soFar))
                                .build())
                        .getCancelRequested()
                ? Answer.CANCELLED
                : Answer.TAKEN);
    }

    public Answer complete(Outcome outcome) {
        return report(() -> {
            try {
                return send(outcome);
            } catch (StatusRuntimeException e) {
                if (Connection.isPassing(e) || Connection.isNotFound(e)) {
                    throw e;
                }
                // Something on the way may allow less than Temporal does, and the summary matters most.
                return send(Outcome.of(outcome.summary()));
            }
        });
    }

    private Answer send(Outcome outcome) {
        connection
                .service()
                .respondActivityTaskCompleted(RespondActivityTaskCompletedRequest.newBuilder()
                        .setNamespace(connection.namespace())
                        .setIdentity(identity())
                        .setTaskToken(token)
                        .setResult(payloads(outcome))
                        .build());
        return Answer.TAKEN;
    }

    private Answer report(Supplier<Answer> call) {
        try {
            try {
                return call.get();
            } catch (StatusRuntimeException e) {
                if (!Connection.isNotFound(e)) {
                    throw e;
                }
                Answer rejoined = rejoin();
                return rejoined == Answer.TAKEN ? call.get() : rejoined;
            }
        } catch (StatusRuntimeException e) {
            return Answer.UNHEARD;
        }
    }

    private Answer rejoin() {
        DescribeWorkflowExecutionResponse run = Jobs.describe(connection, id, runId);
        if (run == null) {
            return Answer.CLOSED;
        }
        WorkflowExecutionStatus status = run.getWorkflowExecutionInfo().getStatus();
        if (status == WorkflowExecutionStatus.WORKFLOW_EXECUTION_STATUS_TERMINATED
                || run.getWorkflowExtendedInfo().getCancelRequested()) {
            return Answer.CANCELLED;
        } else if (status != WorkflowExecutionStatus.WORKFLOW_EXECUTION_STATUS_RUNNING
                || run.getPendingActivitiesList().stream()
                        .anyMatch(next -> next.getActivityType().getName().equals(JobWorkflow.RUN))) {
            // An attempt that had not begun has been offered again.
            return Answer.CLOSED;
        }
        ByteString offered = service()
                .pollActivityTaskQueue(PollActivityTaskQueueRequest.newBuilder()
                        .setNamespace(connection.namespace())
                        .setIdentity(identity())
                        .setTaskQueue(TaskQueue.newBuilder().setName(rejoinQueue))
                        .build())
                .getTaskToken();
        if (offered.isEmpty()) {
            return Answer.UNHEARD;
        }
        token = offered;
        return Answer.TAKEN;
    }

    private WorkflowServiceBlockingStub service() {
        return connection.service().withDeadlineAfter(DEADLINE_SECONDS, TimeUnit.SECONDS);
    }

    private String identity() {
        return connection.client().getOptions().getIdentity();
    }

    private static Payloads payloads(Outcome outcome) {
        return Connection.DATA.toPayloads(outcome).orElseThrow();
    }
}
