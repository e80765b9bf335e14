package dev.tappet.api.system;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.host.CommandLines;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** Starts, lists and measures processes. */
@ConsumerType
public interface ProcessService {
    /** A standard stream of a child. */
    enum Pipe {
        INPUT,
        OUTPUT,
        ERRORS,
        /** Errors go where the output goes. */
        ERRORS_AS_OUTPUT
    }

    /** Another user to run as. {@code flags} are those of {@code RunAs}. */
    record Logon(String user, String domain, String password, int flags) {
        @Override
        public String toString() {
            return domain + "\\" + user;
        }
    }

    /**
     * What to start.
     *
     * @param commandLine reaches the program as it is
     * @param show an {@code @SW_} number
     * @param ownConsole whether a console program gets a window of its own
     */
    record Launch(
            String commandLine,
            Path directory,
            Map<String, String> environment,
            int show,
            Set<Pipe> pipes,
            boolean ownConsole,
            @Nullable Logon logon) {}

    /** Of the result's streams, those that were not asked for are empty. */
    Process start(Launch launch) throws SystemException;

    /** As {@link #start(Launch)}, but looks for the program where this script would. */
    default Process start(ScriptContext context, Launch launch) throws SystemException {
        return start(launch);
    }

    /** Whether it takes a {@link Logon}. */
    default boolean canLogOn() {
        return true;
    }

    /** Has the shell carry out a verb. Empty if that took no new process. */
    Optional<Process> open(String file, String parameters, Path directory, String verb, int show)
            throws SystemException;

    /** As the other, with the script's environment where the system allows that. */
    default Optional<Process> open(
            ScriptContext context, String file, String parameters, Path directory, String verb, int show)
            throws SystemException {
        return open(file, parameters, directory, verb, show);
    }

    /** The file name of each process's program, by id. */
    Map<Long, String> names();

    /** Those of {@link #names} that a script means by a name, whose case and ending {@code .exe} do not matter. */
    default Map<Long, String> named(String name) {
        Map<Long, String> found = new HashMap<>(names());
        found.values()
                .removeIf(other -> !CommandLines.withoutExe(other).equalsIgnoreCase(CommandLines.withoutExe(name)));
        return found;
    }

    default boolean isRunning(long pid) {
        return pid > 0 && names().containsKey(pid);
    }

    /** Whether a child has ended, even if Java has yet to notice. */
    default boolean hasEnded(Process child) {
        return !child.isAlive();
    }

    void terminate(long pid) throws SystemException;

    /** From 0, idle, to 5, real time. */
    void setPriority(long pid, int priority) throws SystemException;

    /** As {@link #setPriority} takes it. */
    int priorityOf(long pid) throws SystemException;

    /** The bytes in its working set, now and at most. */
    List<Long> memoryOf(long pid) throws SystemException;

    /** Its numbers of reads, writes and other operations, then the bytes of each. */
    List<Long> transfersOf(long pid) throws SystemException;

    /** The figures of {@code MemGetStats}. */
    List<Long> memoryOfMachine();
}
