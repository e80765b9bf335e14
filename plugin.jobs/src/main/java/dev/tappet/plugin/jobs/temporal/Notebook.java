package dev.tappet.plugin.jobs.temporal;

import io.temporal.api.history.v1.HistoryEvent;
import io.temporal.client.WorkflowOptions;
import java.time.Instant;
import java.util.List;

/**
 * Notes on the server that outlast its retention period, which only counts from a workflow's end. They are the signals of a
 * workflow that no worker ever runs.
 */
public final class Notebook<T> {
    private static final String TYPE = "TappetNotebook";

    private final Connection connection;
    private final String id;
    private final Class<T> type;

    public record Note<T>(Instant written, T content) {}

    public Notebook(Connection connection, String name, Class<T> type) {
        this.connection = connection;
        this.id = "tappet-notebook/" + name;
        this.type = type;
    }

    public List<Note<T>> read() {
        if (Jobs.describe(connection, id, "") == null) {
            return List.of();
        }
        return connection
                .client()
                .streamHistory(id)
                .filter(HistoryEvent::hasWorkflowExecutionSignaledEventAttributes)
                .map(event -> new Note<>(
                        Connection.instant(event.getEventTime()),
                        Connection.decode(
                                event.getWorkflowExecutionSignaledEventAttributes()
                                        .getInput()
                                        .getPayloads(0),
                                type)))
                .toList();
    }

    public void add(T content) {
        WorkflowOptions options = WorkflowOptions.newBuilder()
                .setWorkflowId(id)
                .setTaskQueue("tappet-notebooks")
                .build();
        connection
                .client()
                .newUntypedWorkflowStub(TYPE, options)
                .signalWithStart("note", new Object[] {content}, new Object[0]);
    }
}
