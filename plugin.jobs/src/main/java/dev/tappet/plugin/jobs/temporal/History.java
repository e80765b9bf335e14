package dev.tappet.plugin.jobs.temporal;

import com.google.common.collect.Streams;
import dev.tappet.plugin.jobs.model.JobSpec;
import dev.tappet.plugin.jobs.model.Order;
import dev.tappet.plugin.jobs.model.Outcome;
import dev.tappet.plugin.jobs.model.State;
import dev.tappet.plugin.jobs.model.Summary;
import io.temporal.api.common.v1.Payloads;
import io.temporal.api.history.v1.HistoryEvent;
import io.temporal.api.history.v1.WorkflowExecutionStartedEventAttributes;
import java.time.Instant;
import java.util.List;
import java.util.function.BooleanSupplier;

/** What the events of one run of {@link JobWorkflow} say. */
public final class History {
    private final List<HistoryEvent> events;
    private final WorkflowExecutionStartedEventAttributes start;

    History(Connection connection, String id, String runId) {
        this.events = connection.client().streamHistory(id, runId).toList();
        this.start = events.get(0).getWorkflowExecutionStartedEventAttributes();
    }

    public Order order() {
        Payloads input = start.getInput();
        JobSpec spec = Connection.decode(input.getPayloads(0), JobSpec.class);
        spec.requireKnownFormat();
        return new Order(start.getTaskQueue().getName(), spec, Connection.decode(input.getPayloads(1), byte[].class));
    }

    public int attempt() {
        return Connection.decode(start.getInput().getPayloads(2), Integer.class) + start.getAttempt();
    }

    /** The worker's last word: its result, or its last heartbeat before it fell silent. Without either the job is queued. */
    Outcome lastWord() {
        return Streams.findLast(events.stream()
                        .map(event -> event.hasActivityTaskCompletedEventAttributes()
                                ? event.getActivityTaskCompletedEventAttributes()
                                        .getResult()
                                : event.getActivityTaskTimedOutEventAttributes()
                                        .getFailure()
                                        .getTimeoutFailureInfo()
                                        .getLastHeartbeatDetails())
                        .filter(payloads -> payloads.getPayloadsCount() > 0))
                .map(payloads -> Connection.decode(payloads.getPayloads(0), Outcome.class))
                .orElse(Outcome.of(Summary.of(State.QUEUED)));
    }

    /**
     * How an open workflow stands while no worker has its activity. Only a worker can close it, and the one that died may
     * have been the last.
     *
     * @param hasBusyWorker tells whether a worker is still to come to it, behind a long queue
     */
    Summary unattended(BooleanSupplier hasBusyWorker) {
        Summary last = lastWord().summary();
        Instant now = Instant.now();
        boolean mayRejoin = events.stream()
                .filter(HistoryEvent::hasActivityTaskTimedOutEventAttributes)
                .anyMatch(lapse -> Connection.instant(lapse.getEventTime())
                        .plus(JobWorkflow.GRACE)
                        .isAfter(now));
        Summary summary =
                last.state() == State.RUNNING && !mayRejoin && !hasBusyWorker.getAsBoolean() ? last.lost() : last;
        boolean willRetry = (summary.state() == State.FAILED || summary.state() == State.UNKNOWN)
                && start.getAttempt() < start.getRetryPolicy().getMaximumAttempts();
        return willRetry ? Summary.of(State.QUEUED) : summary;
    }
}
