package dev.tappet.console;

import dev.tappet.api.command.CommandException;
import dev.tappet.core.command.Job;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** The commands that run in the background, by number. */
final class Jobs {
    private static final long POLL_MILLISECONDS = 20;

    private final Screen screen;
    private final Map<Integer, Entry> entries = new TreeMap<>();
    private int lastNumber;
    private boolean anyFailed;

    private record Entry(Job job, String line) {}

    Jobs(Screen screen) {
        this.screen = screen;
    }

    void add(Job job, String line) {
        entries.put(++lastNumber, new Entry(job, line));
        screen.show(describe(lastNumber, "started", line));
    }

    /** Whether a job has ended by itself with an exit code other than 0. */
    boolean anyFailed() {
        return anyFailed;
    }

    void list() {
        reportEnded();
        entries.forEach((number, entry) -> screen.show(describe(number, "running", entry.line())));
    }

    /** Tells of each job that has ended, and forgets it. */
    void reportEnded() {
        entries.entrySet().removeIf(entry -> {
            Job job = entry.getValue().job();
            boolean ended = job.hasEnded();
            if (ended) {
                anyFailed |= job.exitCode() != 0;
                screen.show(describe(
                        entry.getKey(),
                        job.exitCode() == 0 ? "done" : "exit " + job.exitCode(),
                        entry.getValue().line()));
            }
            return ended;
        });
    }

    /** Ends these jobs, or all if none is named. */
    void kill(List<String> numbers) {
        reportEnded();
        Map<Integer, Entry> chosen = choose(numbers);
        boolean allEnded =
                Job.terminate(chosen.values().stream().map(Entry::job).toList());
        chosen.forEach((number, entry) -> {
            if (entry.job().hasEnded()) {
                entries.remove(number);
                screen.show(describe(number, "killed", entry.line()));
            }
        });
        if (!allEnded) {
            throw new CommandException("a job does not respond; it will end when its present step does");
        }
    }

    /** Waits for these jobs, or all if none is named, unless {@code cancelled} says to give up. */
    void await(List<String> numbers, BooleanSupplier cancelled) {
        for (Entry entry : choose(numbers).values()) {
            boolean ended = false;
            while (!ended && !cancelled.getAsBoolean()) {
                ended = entry.job().await(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
            }
        }
        reportEnded();
    }

    /** A job that has already ended is no fault: the user cannot know when it would. */
    private Map<Integer, Entry> choose(List<String> numbers) {
        Map<Integer, Entry> chosen = new TreeMap<>(entries);
        Set<Integer> named = new HashSet<>();
        for (String text : numbers) {
            int number = text.matches("%?\\d{1,9}") ? Integer.parseInt(text.replace("%", "")) : 0;
            if (number < 1 || number > lastNumber) {
                throw new CommandException("there is no job " + text + "; `jobs` lists them");
            }
            named.add(number);
        }
        if (!named.isEmpty()) {
            chosen.keySet().retainAll(named);
        }
        return chosen;
    }

    private static String describe(int number, String state, String line) {
        return String.format(Locale.ROOT, "[%d] %-8s %s\n", number, state, line);
    }
}
