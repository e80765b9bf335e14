package dev.tappet.plugin.jobs.temporal;

import dev.tappet.plugin.jobs.model.Summary;
import io.temporal.common.converter.RawValue;
import io.temporal.workflow.WorkflowInterface;
import io.temporal.workflow.WorkflowMethod;
import java.time.Duration;

/** One attempt at a job. The job's id is the workflow's, and each retry is another run of it. */
@WorkflowInterface
public interface JobWorkflow {
    String TYPE = "TappetJob";

    /** The activity that runs the script. It takes the job's spec, its files and the attempt's number. */
    String RUN = "TappetRun";

    /** The activity by which a worker goes on reporting, after the server has stopped waiting for it. */
    String REJOIN = "TappetRejoin";

    /** The memo that has the script's name. */
    String SCRIPT = "script";

    /** The memo that has the {@link Summary} of an attempt that did not succeed, so that a list needs no history. */
    String SUMMARY = "summary";

    /** After how long without a heartbeat the server stops waiting. */
    Duration SILENCE = Duration.ofSeconds(10);

    /** How long the worker then has to rejoin. This starts only once the server is up. */
    Duration GRACE = Duration.ofSeconds(20);

    /**
     * Completes if the script succeeds, and otherwise fails.
     *
     * @param spec a {@code JobSpec}, which is passed on unread, since this worker may be older than the one that runs it
     * @param earlier how many attempts there were before {@code job retry}
     */
    @WorkflowMethod(name = TYPE)
    Summary run(RawValue spec, RawValue files, int earlier);

    /** The queue of {@link #REJOIN}, which only the worker that took this {@link #RUN} polls. */
    static String rejoinQueue(String runId, String activityId) {
        return "tappet-rejoin-" + runId + "-" + activityId;
    }
}
