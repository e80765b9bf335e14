package dev.tappet.console;

import dev.tappet.api.command.CommandException;
import dev.tappet.core.command.Job;
import dev.tappet.core.command.JobLog;
import dev.tappet.core.command.JobTable;
import dev.tappet.core.command.JobTable.Entry;
import dev.tappet.core.command.UsageException;
import dev.tappet.core.home.Problems;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** The container's jobs, as one console sees them. It shows the output of those that it started, and tells when they end. */
final class Jobs {
    private static final long POLL_MILLISECONDS = 20;

    private final JobTable table;
    private final Screen screen;
    private final boolean resident;
    private final Map<Integer, Entry> own = new ConcurrentSkipListMap<>();
    private final Object announcing = new Object();
    /** The job whose output is being shown in another way. */
    private volatile int followed;

    private volatile int inFront;
    private volatile boolean detached;
    private boolean anyFailed;

    Jobs(JobTable table, Screen screen, boolean resident) {
        this.table = table;
        this.screen = screen;
        this.resident = resident;
    }

    /** {@code start} is given the job's output and its errors, and closes them when the job ends. */
    void start(String line, BiFunction<OutputStream, OutputStream, Job> start) {
        int number = table.nextNumber();
        JobLog log = new JobLog();
        // Its first line waits until it has been announced.
        synchronized (announcing) {
            Job job = start.apply(
                    log.beside(tagged(number, screen::show)), log.beside(tagged(number, screen::showError)));
            own.put(number, table.add(new Entry(number, line, job, log, resident)));
            screen.show(describe(number, "started", line));
        }
    }

    /** Takes over a command that does not leave the foreground by itself. */
    void adopt(Job job, String line) {
        start(line, (out, err) -> job);
    }

    /** Whether one of its own has ended by itself with an exit code other than 0. */
    boolean anyFailed() {
        return anyFailed;
    }

    /** With {@code all}, also those that have ended and still have a log. */
    void list(PrintStream out, boolean all) {
        reportEnded(all ? listedAnyway -> {} : screen::show);
        table.all().stream()
                .filter(entry -> all || !entry.job().hasEnded())
                .forEach(entry -> out.print(describe(entry.number(), stateOf(entry), entry.line())));
    }

    /** Tells of each of its own that has ended. */
    void reportEnded() {
        reportEnded(screen::show);
    }

    private void reportEnded(Consumer<String> tell) {
        for (Entry entry : List.copyOf(own.values())) {
            if (entry.job().hasEnded() && own.remove(entry.number(), entry)) {
                anyFailed |= entry.job().exitCode() != 0;
                tell.accept(describe(entry.number(), stateOf(entry), entry.line()));
            }
        }
    }

    /** Ends these jobs, or all of its own if none is named. */
    void kill(List<String> numbers) {
        reportEnded();
        List<Entry> chosen = choose(numbers);
        boolean allEnded = Job.terminate(chosen.stream().map(Entry::job).toList());
        for (Entry entry : chosen) {
            if (entry.job().hasEnded()) {
                own.remove(entry.number());
                screen.show(describe(entry.number(), "killed", entry.line()));
            }
        }
        if (!allEnded) {
            throw new CommandException("a job does not respond; it will end when its present step does");
        }
    }

    /** Leaves its jobs running. */
    void detach() {
        own.values().forEach(entry -> screen.show(describe(entry.number(), "goes on", entry.line())));
        detached = true;
    }

    /** Waits for these jobs, or all of its own if none is named, unless {@code cancelled} says to give up. */
    void await(List<String> numbers, BooleanSupplier cancelled) {
        choose(numbers).forEach(entry -> await(entry, cancelled));
        reportEnded();
    }

    /** Prints a job's log, and with {@code follow} goes on until the job ends or {@code cancelled} says to give up. */
    void log(String number, boolean follow, PrintStream out, BooleanSupplier cancelled) {
        Entry entry = require(number);
        if (entry.log().isCut()) {
            screen.showError("tappet: the log has only the end of the output\n");
        }
        followed = follow ? entry.number() : 0;
        try {
            entry.log().copyTo(out, follow);
            if (follow) {
                await(entry, cancelled);
            }
        } catch (IOException e) {
            throw Problems.cannot("print the log", e);
        } finally {
            entry.log().unfollow(out);
            followed = 0;
        }
    }

    /** The job of a number, or without one the latest of its own that runs. */
    Entry named(List<String> numbers) {
        if (!numbers.isEmpty()) {
            return require(numbers.get(0));
        }
        return choose(numbers).stream()
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new UsageException("this console has no job running; `jobs` lists the container's"));
    }

    /** Shows a job's output as a command's in the foreground until it ends, and returns its exit code. */
    int bringToFront(Entry entry, PrintStream out, BooleanSupplier cancelled) {
        boolean isOwn = own.containsKey(entry.number());
        inFront = entry.number();
        if (isOwn) {
            await(entry, cancelled);
        } else {
            log(String.valueOf(entry.number()), true, out, cancelled);
        }
        inFront = 0;
        if (entry.job().hasEnded()) {
            own.remove(entry.number());
        }
        return entry.job().exitCode();
    }

    private OutputStream tagged(int number, Consumer<String> show) {
        return new LineOutput(lines -> {
            synchronized (announcing) {
                if (!detached && followed != number) {
                    show.accept(inFront == number ? lines : lines.replaceAll("(?dm)^", "[" + number + "] "));
                }
            }
        });
    }

    private static void await(Entry entry, BooleanSupplier cancelled) {
        boolean ended = false;
        while (!ended && !cancelled.getAsBoolean()) {
            ended = entry.job().await(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
        }
    }

    /** A job that has already ended is no fault: the user cannot know when it would. */
    private List<Entry> choose(List<String> numbers) {
        List<Integer> named = numbers.stream().map(this::numberOf).toList();
        return table.all().stream()
                .filter(entry -> named.isEmpty() ? own.containsKey(entry.number()) : named.contains(entry.number()))
                .filter(entry -> !entry.job().hasEnded())
                .toList();
    }

    private Entry require(String number) {
        Entry entry = table.find(numberOf(number));
        if (entry == null) {
            throw new CommandException("job " + number + " ended long ago, and its log has been dropped");
        }
        return entry;
    }

    private int numberOf(String text) {
        int number = text.matches("%?\\d{1,9}") ? Integer.parseInt(text.replace("%", "")) : 0;
        if (!table.hasHad(number)) {
            throw new CommandException("there is no job " + text + "; `jobs` lists them");
        }
        return number;
    }

    private static String stateOf(Entry entry) {
        Job job = entry.job();
        return !job.hasEnded() ? "running" : job.exitCode() == 0 ? "done" : "exit " + job.exitCode();
    }

    private static String describe(int number, String state, String line) {
        return String.format(Locale.ROOT, "[%d] %-8s %s\n", number, state, line.replaceAll("\\p{Cc}", " "));
    }
}
