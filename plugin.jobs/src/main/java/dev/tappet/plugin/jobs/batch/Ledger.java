package dev.tappet.plugin.jobs.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import dev.tappet.api.command.CommandException;
import dev.tappet.plugin.jobs.model.Problems;
import dev.tappet.plugin.jobs.temporal.Connection;
import dev.tappet.plugin.jobs.temporal.Notebook;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Which rows of a batch have ever been started, so that a job which the server does not have can be told from one that it
 * no longer has. The server's copy outlasts its retention period, and serves every machine. The home's copy outlasts the
 * server.
 */
final class Ledger {
    private static final int FORMAT = 1;
    private static final String HEADER = "tappet-batch\t" + FORMAT;
    // Temporal allows a workflow 10,000 signals and 50 MB.
    private static final int MOST_NOTES = 4_000;
    private static final int MOST_ROWS = 500_000;

    private final String batch;
    private final String columns;
    private final Duration retention;
    private final Notebook<Entry> notebook;
    private final Path file;
    private final Set<Long> started = new HashSet<>();
    /** For a row that was about to be started, until when the server would surely have its job. */
    private final Map<Long, Instant> intended = new HashMap<>();

    private final Set<Long> notedHere = new HashSet<>();
    private int notes;

    /**
     * @param columns what tells the rows apart
     * @param started false if they are only about to be
     * @param rows eight bytes for each
     */
    @SuppressWarnings("ArrayRecordComponent") // It is only carried, never compared.
    record Entry(int format, String columns, boolean started, long retentionSeconds, byte[] rows) {}

    Ledger(Connection connection, Path home, String batch, String columns) {
        this.batch = batch;
        this.columns = columns;
        this.retention = connection.retention(Duration.ofMinutes(1));
        this.notebook = new Notebook<>(connection, batch, Entry.class);
        this.file = home.resolve("jobs/batches/" + Hashing.sha256().hashString(batch, UTF_8));
        notebook.read().forEach(this::take);
        readFile();
    }

    /** Whether the row may have a job. */
    boolean knows(long row) {
        return started.contains(row) || intended.containsKey(row) || notedHere.contains(row);
    }

    /** For a row that has no job: whether it may have had one. */
    boolean mayBeForgotten(long row) {
        Instant sure = intended.get(row);
        return started.contains(row)
                || (sure == null ? notedHere.contains(row) : Instant.now().isAfter(sure));
    }

    /** Call it before the first of these is started. */
    void intend(Collection<Long> rows) {
        if (!rows.isEmpty() && (notes >= MOST_NOTES || intended.size() + rows.size() > MOST_ROWS)) {
            throw new CommandException("batch " + batch + " has had 500,000 rows or 2,000 submissions, its limit;"
                    + " submit the rows that are new with another --id");
        }
        note(rows, false);
        keepHere(rows);
    }

    void confirm(Collection<Long> rows) {
        note(rows.stream().filter(row -> !started.contains(row)).toList(), true);
        keepHere(rows);
    }

    private void take(Notebook.Note<Entry> note) {
        Entry entry = note.content();
        if (entry.format() > FORMAT) {
            throw new CommandException("batch " + batch + " is from a newer Tappet; upgrade the plugin jobs");
        }
        requireSame(entry.columns());
        // The margin is for clocks that differ.
        long kept = Math.min(entry.retentionSeconds(), retention.toSeconds()) * 9 / 10;
        notes++;
        for (ByteBuffer rows = ByteBuffer.wrap(entry.rows()); rows.hasRemaining(); ) {
            if (entry.started()) {
                started.add(rows.getLong());
            } else {
                intended.put(rows.getLong(), note.written().plusSeconds(kept));
            }
        }
    }

    private void requireSame(String earlier) {
        if (!earlier.equals(columns)) {
            throw new CommandException("nothing was started: the rows of batch " + batch + " were told apart by "
                    + earlier
                    + ", and now by " + columns + ", so each would look new. Name the old columns with --key, or start"
                    + " a new batch with --id");
        }
    }

    private void note(Collection<Long> rows, boolean areStarted) {
        if (!rows.isEmpty()) {
            ByteBuffer bytes = ByteBuffer.allocate(rows.size() * Long.BYTES);
            rows.forEach(bytes::putLong);
            notebook.add(new Entry(FORMAT, columns, areStarted, retention.toSeconds(), bytes.array()));
        }
    }

    private void readFile() {
        try {
            for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
                if (line.matches("\\p{XDigit}{16}")) {
                    notedHere.add(HexFormat.fromHexDigitsToLong(line));
                } else if (line.startsWith("columns\t") && line.endsWith("\t")) {
                    requireSame(line.substring(line.indexOf('\t')).strip());
                } else if (line.matches("tappet-batch\t\\d+") && !line.equals(HEADER)) {
                    throw new CommandException(file + " is from a newer Tappet; upgrade the plugin jobs");
                }
            }
        } catch (IOException e) {
            throw Problems.cannot("read " + file, e);
        }
    }

    /** It only ever appends, so writers need not take turns, and a line that a crash cut short is passed over. */
    private void keepHere(Collection<Long> rows) {
        StringBuilder text = new StringBuilder();
        rows.stream()
                .filter(notedHere::add)
                .forEach(row -> text.append(HexFormat.of().toHexDigits(row)).append('\n'));
        if (text.isEmpty()) {
            return;
        }
        try {
            Files.createDirectories(file.resolveSibling(""));
            try (FileOutputStream out = new FileOutputStream(file.toFile(), true)) {
                String start = Files.size(file) == 0 ? "" : "\n";
                out.write((start + HEADER + "\ncolumns\t" + columns + "\t\n" + text).getBytes(UTF_8));
                out.getFD().sync();
            }
        } catch (IOException e) {
            throw Problems.cannot("write " + file, e);
        }
    }
}
