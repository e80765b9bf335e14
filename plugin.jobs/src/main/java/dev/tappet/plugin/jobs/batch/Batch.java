package dev.tappet.plugin.jobs.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import dev.tappet.plugin.jobs.batch.Rows.Row;
import dev.tappet.plugin.jobs.model.Order;
import dev.tappet.plugin.jobs.model.State;
import dev.tappet.plugin.jobs.model.Summary;
import dev.tappet.plugin.jobs.temporal.Connection;
import dev.tappet.plugin.jobs.temporal.Job;
import dev.tappet.plugin.jobs.temporal.Jobs;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The jobs of a table's rows. A row's id comes from its fields, and not from its place, the file's name or the script's
 * text. So none of sorting, renaming and mending starts a row again.
 */
public final class Batch {
    private static final int CALLS_AT_ONCE = 8;
    private static final int WAITS_AT_ONCE = 16;
    private static final long MOST_BYTES = 1L << 30;
    private static final int LINES_NAMED = 5;

    private final Invocation invocation;
    private final Order order;
    private final List<String> columns;
    private final String name;
    private final String keyColumns;
    private final List<Item> items = new ArrayList<>();
    private final Map<String, Summary> summaries = new ConcurrentHashMap<>();

    /** A row with its job's id, which ends in its digest. */
    public record Item(Row row, long digest, String id) {}

    /** What {@link #submit} did with the rows. */
    public record Counts(int started, int retried, int startedBefore) {}

    /**
     * @param id the batch's name, if not that of the script with its arguments
     * @param keys the columns that tell rows apart, if not all
     */
    public Batch(Invocation invocation, Order order, Rows table, @Nullable String id, List<String> keys) {
        this.invocation = invocation;
        this.order = order;
        this.columns = table.columns();
        List<String> arguments = order.spec().arguments();
        this.name = id != null
                ? id
                : order.name()
                        + (arguments.isEmpty()
                                ? ""
                                : "-" + hex(digest(arguments, 0)).substring(0, 8));
        List<Integer> telling = (keys.isEmpty()
                        ? IntStream.range(0, columns.size()).boxed()
                        : keys.stream().map(table::indexOf))
                .distinct()
                .sorted(Comparator.comparing(columns::get))
                .toList();
        this.keyColumns = telling.stream().map(columns::get).collect(Collectors.joining(","));
        Map<List<String>, Integer> seen = new HashMap<>();
        for (Row row : table.rows()) {
            List<String> key = telling.stream()
                    .map(i -> Normalizer.normalize(row.fields().get(i).strip(), Normalizer.Form.NFC))
                    .toList();
            int earlier = seen.merge(key, 1, Integer::sum) - 1;
            if (!keys.isEmpty() && (earlier > 0 || String.join("", key).isEmpty())) {
                throw new CommandException("nothing was started: the " + keyColumns + " of line " + row.line() + " is "
                        + (earlier > 0 ? "that of an earlier line" : "empty"));
            }
            long digest = digest(key, earlier);
            items.add(new Item(row, digest, name + "-" + hex(digest)));
            // This fails now, and not half way, if a row is too long.
            orderOf(row);
        }
        if ((long) order.files().length * items.size() > MOST_BYTES) {
            throw new CommandException(
                    "each row's job has its own copy of the files, and together they would be over 1 GB;"
                            + " put large files where the workers can read them");
        }
    }

    public String name() {
        return name;
    }

    public List<Item> items() {
        return items;
    }

    /** How a row's job stood when it was last asked for. */
    public Summary summaryOf(Item item) {
        return summaries.getOrDefault(item.id(), Summary.of(State.QUEUED));
    }

    public Counts submit(Connection connection, boolean retryFailed) {
        Jobs jobs = new Jobs(connection);
        Ledger ledger = new Ledger(connection, invocation.home(), name, keyColumns);
        Map<String, Job> found = find(
                jobs, items.stream().filter(item -> ledger.knows(item.digest())).toList());
        List<Item> fresh =
                items.stream().filter(item -> !found.containsKey(item.id())).toList();
        refuseForgotten(fresh.stream()
                .filter(item -> ledger.mayBeForgotten(item.digest()))
                .toList());
        List<Item> due = items.stream()
                .filter(item -> !found.containsKey(item.id())
                        || (retryFailed && summaryOf(item).state() == State.FAILED))
                .toList();
        ledger.intend(fresh.stream().map(Item::digest).toList());
        AtomicInteger started = new AtomicInteger();
        AtomicInteger retried = new AtomicInteger();
        Progress progress = new Progress(invocation, "Starting", due.size());
        inParallel(due, CALLS_AT_ONCE, item -> {
            Job failed = found.get(item.id());
            if (failed == null ? jobs.start(item.id(), orderOf(item.row())) : jobs.retry(failed, orderOf(item.row()))) {
                (failed == null ? started : retried).incrementAndGet();
            }
            summaries.remove(item.id());
            progress.step(true);
        });
        ledger.confirm(items.stream().map(Item::digest).toList());
        return new Counts(started.get(), retried.get(), items.size() - started.get() - retried.get());
    }

    /** Waits for a few rows at a time, in the order of their queue. */
    public void await(Jobs jobs) {
        Progress progress = new Progress(invocation, "Ended", items.size());
        inParallel(items, WAITS_AT_ONCE, item -> {
            Summary summary = jobs.await(item.id(), progress::note);
            summaries.put(item.id(), summary);
            progress.step(summary.state() == State.SUCCEEDED);
        });
    }

    private Map<String, Job> find(Jobs jobs, List<Item> known) {
        Map<String, Job> found = new ConcurrentHashMap<>();
        Progress progress = new Progress(invocation, "Checking", known.size());
        inParallel(known, CALLS_AT_ONCE, item -> {
            Job job = jobs.find(item.id());
            if (job != null) {
                found.put(item.id(), job);
                summaries.put(item.id(), job.summary());
            }
            progress.step(true);
        });
        return found;
    }

    private void refuseForgotten(List<Item> doubtful) {
        if (!doubtful.isEmpty()) {
            String lines = doubtful.stream()
                    .limit(LINES_NAMED)
                    .map(item -> String.valueOf(item.row().line()))
                    .collect(Collectors.joining(", "));
            throw new CommandException("nothing was started: " + doubtful.size() + " row(s) of batch " + name
                    + " may have run before, but the server has forgotten their jobs (line " + lines
                    + (doubtful.size() > LINES_NAMED ? " and more" : "")
                    + "). Take them out of the file, or to run every row again, give a new --id");
        }
    }

    private Order orderOf(Row row) {
        Map<String, String> variables = new HashMap<>();
        for (int i = 0; i < columns.size(); i++) {
            variables.put("TAPPET_ROW_" + columns.get(i), row.fields().get(i));
        }
        try {
            return order.with(order.spec().with(row.fields(), variables));
        } catch (CommandException e) {
            throw new CommandException(
                    "nothing was started: line " + row.line() + " is too long; " + e.getMessage(), e);
        }
    }

    /** Ids are stored, so this must never change. {@code earlier} tells equal rows apart. */
    private static long digest(List<String> fields, int earlier) {
        Hasher hasher = Hashing.sha256().newHasher().putInt(earlier);
        fields.forEach(field -> hasher.putInt(field.length()).putString(field, UTF_8));
        return hasher.hash().asLong();
    }

    private static String hex(long digest) {
        return HexFormat.of().toHexDigits(digest);
    }

    private static void inParallel(List<Item> items, int threads, Consumer<Item> action) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            for (Future<?> done : items.stream()
                    .map(item -> pool.submit(() -> action.accept(item)))
                    .toList()) {
                done.get();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CommandException("interrupted; the same command goes on from here", e);
        } catch (ExecutionException e) {
            Throwables.throwIfUnchecked(e.getCause() == null ? e : e.getCause());
            throw new IllegalStateException(e);
        } finally {
            pool.shutdownNow();
        }
    }
}
