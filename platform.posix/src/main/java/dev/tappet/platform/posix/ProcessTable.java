package dev.tappet.platform.posix;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.host.CommandLines;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The running processes. It reads {@code /proc} where there is one, since Java counts zombies and hides others' names. */
final class ProcessTable {
    private static final boolean HAS_PROC = Files.exists(Path.of("/proc/self/stat"));
    private static final int LONGEST_COMM = 15;
    private static final int NICE_AFTER_NAME = 16;

    private ProcessTable() {}

    /** In ascending order. */
    static List<Long> all() {
        return ProcessHandle.allProcesses()
                .map(ProcessHandle::pid)
                .filter(ProcessTable::isRunning)
                .sorted()
                .toList();
    }

    static List<Long> named(String name) {
        String wanted = CommandLines.withoutExe(name);
        return all().stream()
                .filter(pid -> !wanted.isEmpty()
                        && Stream.of(name(pid), executable(pid))
                                .map(CommandLines::withoutExe)
                                .anyMatch(wanted::equalsIgnoreCase))
                .toList();
    }

    /** Whether {@code /proc} shows an end that Java has yet to notice. */
    static boolean hasEnded(long pid) {
        return HAS_PROC && !isRunning(pid);
    }

    static boolean isRunning(long pid) {
        if (!HAS_PROC) {
            return pid > 0 && ProcessHandle.of(pid).isPresent();
        }
        String status = read(pid + "/status");
        // Threads have entries too. A process whose first thread has ended looks like a zombie.
        return status.contains("\nTgid:\t" + pid + "\n")
                && !(status.contains("\nState:\tZ") && status.contains("\nThreads:\t1\n"));
    }

    /** The name that it was started by: for a script, the script's and not its interpreter's. */
    static String name(long pid) {
        String comm = read(pid + "/comm").stripTrailing();
        if (comm.length() == LONGEST_COMM) {
            return Stream.of(read(pid + "/cmdline").split("\0", 4))
                    .map(ProcessTable::fileName)
                    .filter(word -> word.startsWith(comm))
                    .findFirst()
                    .orElse(comm);
        }
        return comm.isEmpty() ? executable(pid) : comm;
    }

    /** Empty if it has ended. */
    static OptionalInt niceness(long pid) {
        String status = read(pid + "/stat");
        String[] fields = status.substring(status.lastIndexOf(')') + 1).strip().split(" ", -1);
        return fields.length > NICE_AFTER_NAME
                ? OptionalInt.of(Integer.parseInt(fields[NICE_AFTER_NAME]))
                : OptionalInt.empty();
    }

    /** The numbers in a file of {@code /proc} whose lines are "name: number". */
    static Map<String, Long> figures(String file) {
        Map<String, Long> figures = new HashMap<>();
        Matcher line = Pattern.compile("(?m)^(\\w+):\\s+(\\d{1,18})\\b").matcher(read(file));
        while (line.find()) {
            figures.put(line.group(1), Long.valueOf(line.group(2)));
        }
        return figures;
    }

    private static String executable(long pid) {
        return fileName(ProcessHandle.of(pid)
                .flatMap(process -> process.info().command())
                .orElse(""));
    }

    private static String fileName(String path) {
        return path.substring(path.lastIndexOf(File.separatorChar) + 1);
    }

    static String read(String file) {
        // A channel would fail on the interrupt that stops a script.
        try (InputStream in = new FileInputStream("/proc/" + file)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            // The process has ended, or is not ours to look at.
            return "";
        }
    }
}
