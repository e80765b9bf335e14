package dev.tappet.core.command;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The container's jobs, by number: what consoles run in the background, and the scripts of attached clients. */
public final class JobTable {
    /** How many jobs that have ended keep their logs. */
    private static final int MOST_ENDED = 50;

    private final Map<Integer, Entry> entries = new TreeMap<>();
    private int lastNumber;

    /**
     * One job.
     *
     * @param resident whether it belongs to the resident container, and ends with that
     */
    public record Entry(int number, String line, Job job, JobLog log, boolean resident) {}

    /** A number for a job that is about to start. */
    public synchronized int nextNumber() {
        return ++lastNumber;
    }

    public synchronized Entry add(Entry entry) {
        List<Entry> ended =
                entries.values().stream().filter(each -> each.job().hasEnded()).toList();
        ended.subList(0, Math.max(0, ended.size() - MOST_ENDED)).forEach(old -> entries.remove(old.number()));
        entries.put(entry.number(), entry);
        return entry;
    }

    /** Those that run, and the latest that have ended. */
    public synchronized List<Entry> all() {
        return List.copyOf(entries.values());
    }

    public synchronized @Nullable Entry find(int number) {
        return entries.get(number);
    }

    /** Whether a job has had this number. */
    public synchronized boolean hasHad(int number) {
        return number >= 1 && number <= lastNumber;
    }
}
