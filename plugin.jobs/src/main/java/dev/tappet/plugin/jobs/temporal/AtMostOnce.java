package dev.tappet.plugin.jobs.temporal;

import dev.tappet.plugin.jobs.model.Outcome;
import dev.tappet.plugin.jobs.model.State;
import dev.tappet.plugin.jobs.model.Summary;
import io.temporal.activity.ActivityCancellationType;
import io.temporal.activity.ActivityOptions;
import io.temporal.api.enums.v1.TimeoutType;
import io.temporal.common.RetryOptions;
import io.temporal.common.converter.RawValue;
import io.temporal.failure.ActivityFailure;
import io.temporal.failure.ApplicationFailure;
import io.temporal.failure.CanceledFailure;
import io.temporal.failure.TimeoutFailure;
import io.temporal.workflow.CancellationScope;
import io.temporal.workflow.Workflow;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Has a script run once, or not at all.
 *
 * <p>A worker starts a script only when the server has taken its first heartbeat. So an activity that times out without
 * one has not begun, and is offered again. One that has begun is never offered again: its worker may rejoin, or else the
 * outcome is unknown.
 *
 * <p>Temporal replays this code against the histories of queued jobs. A change to its steps needs {@code Workflow.getVersion}.
 */
public final class AtMostOnce implements JobWorkflow {
    /** The worker enforces a job's own time limit, since it can then say where the script stood. */
    private static final ActivityOptions ONCE = ActivityOptions.newBuilder()
            .setStartToCloseTimeout(Duration.ofDays(3_650))
            .setHeartbeatTimeout(SILENCE)
            .setRetryOptions(RetryOptions.newBuilder().setMaximumAttempts(1).build())
            .setCancellationType(ActivityCancellationType.WAIT_CANCELLATION_COMPLETED)
            .build();

    // Temporal ends a workflow at 50 MB or 51,200 events.
    private static final int MOST_BYTES = 20 << 20;
    private static final int MOST_EVENTS = 10_000;

    @Override
    public Summary run(RawValue spec, RawValue files, int earlier) {
        Summary summary = attempt(spec, files, earlier + Workflow.getInfo().getAttempt());
        if (summary.state() == State.SUCCEEDED) {
            return summary;
        }
        Workflow.upsertMemo(Map.of(SUMMARY, summary));
        ApplicationFailure failure =
                ApplicationFailure.newFailure(summary.problem(), summary.state().toString());
        if (summary.state() == State.CANCELLED && isCancelled()) {
            throw new CanceledFailure(summary.problem());
        }
        failure.setNonRetryable(isCancelled());
        failure.setStackTrace(new StackTraceElement[0]);
        throw failure;
    }

    private static Summary attempt(RawValue spec, RawValue files, int number) {
        Summary heard = null;
        String begun = "";
        while (Workflow.getInfo().getHistorySize() < MOST_BYTES
                && Workflow.getInfo().getHistoryLength() < MOST_EVENTS
                && !isCancelled()) {
            try {
                return heard == null
                        ? Workflow.newUntypedActivityStub(ONCE)
                                .execute(RUN, Outcome.class, spec, files, number)
                                .summary()
                        : rejoin(begun);
            } catch (ActivityFailure e) {
                if (e.getCause() instanceof TimeoutFailure lapse
                        && lapse.getTimeoutType() == TimeoutType.TIMEOUT_TYPE_HEARTBEAT) {
                    if (heard == null) {
                        heard = lastHeartbeat(lapse);
                        begun = e.getActivityId();
                    }
                } else if (heard != null || !(e.getCause() instanceof CanceledFailure)) {
                    return (heard == null ? Summary.of(State.RUNNING, e.getIdentity(), number) : heard).lost();
                }
            }
        }
        if (heard != null) {
            return heard.lost();
        }
        return isCancelled()
                ? Summary.of(State.CANCELLED, "", number)
                : new Summary(State.FAILED, null, "workers took it, but none began it", "", 0, "", "", number);
    }

    private static Summary rejoin(String activityId) {
        ActivityOptions options = ActivityOptions.newBuilder(ONCE)
                .setTaskQueue(JobWorkflow.rejoinQueue(Workflow.getInfo().getRunId(), activityId))
                .setScheduleToStartTimeout(GRACE)
                .build();
        return Workflow.newUntypedActivityStub(options)
                .execute(REJOIN, Outcome.class)
                .summary();
    }

    private static @Nullable Summary lastHeartbeat(TimeoutFailure lapse) {
        return lapse.getLastHeartbeatDetails().getSize() == 0
                ? null
                : lapse.getLastHeartbeatDetails().get(Outcome.class).summary();
    }

    private static boolean isCancelled() {
        return CancellationScope.current().isCancelRequested();
    }
}
