package dev.tappet.plugin.jobs.temporal;

import dev.tappet.plugin.jobs.model.State;
import dev.tappet.plugin.jobs.model.Summary;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One attempt at a job, as the server has it.
 *
 * @param closed {@code null} while its workflow is open, which that of an ended job is until a worker tends to it
 */
public record Job(
        String id,
        String runId,
        String queue,
        String script,
        Instant submitted,
        @Nullable Instant closed,
        Summary summary) {
    public State state() {
        return summary.state();
    }
}
