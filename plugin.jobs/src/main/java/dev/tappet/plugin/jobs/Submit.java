package dev.tappet.plugin.jobs;

import dev.tappet.api.command.Invocation;
import dev.tappet.plugin.jobs.batch.Batch;
import dev.tappet.plugin.jobs.batch.Rows;
import dev.tappet.plugin.jobs.model.Order;
import dev.tappet.plugin.jobs.model.State;
import dev.tappet.plugin.jobs.temporal.Connection;
import dev.tappet.plugin.jobs.temporal.Jobs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tappet job submit}. */
@Command(name = "submit", description = "Sends a script with its includes to a queue, and prints the job's id.")
final class Submit implements Callable<Integer> {
    private static final int WIDEST_ROW = 40;

    private final Invocation invocation;

    @Option(names = "--wait", description = "Prints the script's output when it has ended, and exits with its code.")
    boolean waits;

    @Option(
            names = "--id",
            paramLabel = "KEY",
            converter = Syntax.Id.class,
            description = "The job's id, or the batch's. An id that the server knows starts nothing.")
    @Nullable
    String id;

    @Mixin
    OrderOptions job = new OrderOptions();

    @Option(
            names = "--each",
            paramLabel = "ROWS.csv",
            description = "Makes a batch: a job for each row that has had none, with its fields as further arguments.")
    @Nullable
    Path table;

    @Option(
            names = "--key",
            paramLabel = "COLUMN",
            split = ",",
            description = "What tells rows apart, if not all of their fields.")
    List<String> keys = new ArrayList<>();

    @Option(names = "--header", negatable = true, description = "Says whether the first row names the columns.")
    @Nullable
    Boolean header;

    @Option(names = "--retry-failed", description = "Also starts the rows whose jobs have failed.")
    boolean retryFailed;

    @Option(names = "--no-wait", description = "Does not wait for a batch to end.")
    boolean leaves;

    @Option(names = "--json", description = Syntax.JSON)
    boolean json;

    @Mixin
    ServerOptions server = new ServerOptions();

    Submit(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        if (table == null && (retryFailed || header != null || !keys.isEmpty())) {
            throw new Syntax.Misuse("--retry-failed, --key and --header go with --each");
        } else if (waits && leaves) {
            throw new Syntax.Misuse("say --wait or --no-wait, and not both");
        }
        Order order = job.order(invocation);
        if (table == null) {
            return server.use(invocation, connection -> submit(new Jobs(connection), order));
        }
        Rows rows = Rows.read(
                invocation.workingDirectory().resolve(table),
                header,
                warning -> invocation.err().println("tappet: warning: " + warning));
        Batch batch = new Batch(invocation, order, rows, id, keys);
        return server.use(invocation, connection -> submit(connection, batch));
    }

    private int submit(Jobs jobs, Order order) {
        String name =
                id == null ? order.name() + "-" + UUID.randomUUID().toString().substring(24) : id;
        boolean isNew = jobs.start(name, order);
        if (!isNew) {
            invocation
                    .err()
                    .println("tappet: nothing was started: job " + name + " was submitted before, and is now: "
                            + jobs.get(name).state());
        }
        Inspection inspection = new Inspection(invocation, jobs, json);
        return waits ? inspection.await(name, order.queue()) : inspection.announce(name, isNew);
    }

    private int submit(Connection connection, Batch batch) {
        Jobs jobs = new Jobs(connection);
        Batch.Counts counts = batch.submit(connection, retryFailed);
        invocation
                .err()
                .printf(
                        "Batch %s: %s started, %s retried, %s submitted before%n",
                        batch.name(), counts.started(), counts.retried(), counts.startedBefore());
        if (!leaves) {
            if (!batch.items().stream()
                    .allMatch(item -> batch.summaryOf(item).state().hasEnded())) {
                new Inspection(invocation, jobs, json).warnIfUnattended(job.queue);
            }
            batch.await(jobs);
        }
        Printer printer = new Printer(invocation.out(), json);
        printer.table(
                batch.items().stream()
                        .map(item -> resultOf(item, batch, printer))
                        .toList(),
                "row",
                "fields",
                "id",
                "state",
                "exitCode",
                "result");
        Map<State, Long> states = batch.items().stream()
                .collect(Collectors.groupingBy(
                        item -> batch.summaryOf(item).state(), TreeMap::new, Collectors.counting()));
        invocation
                .err()
                .println(states.entrySet().stream()
                        .map(state -> state.getValue() + " " + state.getKey())
                        .collect(Collectors.joining(", ")));
        return states.keySet().stream().anyMatch(state -> state.hasEnded() && state != State.SUCCEEDED) ? 1 : 0;
    }

    private Map<String, Object> resultOf(Batch.Item item, Batch batch, Printer printer) {
        String fields =
                String.join(", ", item.row().fields()).replaceFirst("(?s)^(.{" + (WIDEST_ROW - 3) + "}).{4,}", "$1...");
        Map<String, Object> result = Printer.record(
                "row", item.row().line(), "fields", json ? item.row().fields() : fields, "id", item.id());
        result.putAll(printer.fields(batch.summaryOf(item)));
        if (!json && result.containsKey("error")) {
            result.put("result", result.get("error"));
        }
        return result;
    }
}
