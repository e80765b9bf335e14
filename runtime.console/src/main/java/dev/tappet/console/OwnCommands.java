package dev.tappet.console;

import dev.tappet.api.command.Invocation;
import dev.tappet.core.command.JobTable;
import dev.tappet.core.command.UsageException;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** The commands that only the console has, for its jobs, its folder and its history. They run on its own thread. */
final class OwnCommands {
    static final Set<String> NAMES =
            Set.of("cd", "exit", "fg", "grep", "history", "jobs", "kill", "logs", "ls", "pwd", "quit", "repl", "wait");
    static final String HELP = """
              run SCRIPT [ARG...]       Runs a script. Ctrl+C stops it.
              eval CODE                 Runs the rest of the line and prints its value.
              repl                      Reads AutoIt and keeps its state, until Exit or Ctrl+D.
              COMMAND &                 Runs one of tappet's commands in the background, as a job.
              jobs [--all]              Lists the container's jobs; with --all, also those that have ended.
              logs JOB [-f]             Prints what a job has printed; with -f, follows it until Ctrl+C.
              fg [JOB]                  Brings a job to the foreground, where Ctrl+C stops it.
              kill JOB...               Stops jobs. Their exit functions run.
              wait [JOB...]             Waits for jobs to end.
              functions [TEXT]          Lists functions.
              help NAME                 Describes a function, a macro or a command.
              plugin ..., repo ...      As on the command line, like every other command of tappet.
              cd, pwd, ls, history      The working folder, its files, and the lines that were typed.
              grep [-ivF] PATTERN FILE  Prints the lines that match. It can follow any command, after |.
              COMMAND > FILE            Redirects output. So do >>, 2>, 2>&1, and < for input.
              lb, inspect, scr:list     Felix's commands; felix:help lists them all.
              exit                      Leaves. That stops this console's jobs, unless it is attached.
            """;

    private final Jobs jobs;
    private final WorkingFolder folder;
    private final Invocation invocation;
    private final Consumer<Runnable> onInterrupt;
    private final BooleanSupplier terminated;
    private final List<String> history;

    /** {@code onInterrupt} takes what Ctrl+C is to do during the present command. */
    OwnCommands(
            Jobs jobs,
            WorkingFolder folder,
            Invocation invocation,
            boolean interactive,
            Consumer<Runnable> onInterrupt,
            BooleanSupplier terminated) {
        this.jobs = jobs;
        this.folder = folder;
        this.invocation = invocation;
        this.onInterrupt = onInterrupt;
        this.terminated = terminated;
        this.history = interactive ? savedHistory() : new ArrayList<>();
    }

    void remember(String line) {
        history.add(line);
    }

    /** Returns an exit code. */
    int run(String name, List<String> arguments, PrintStream out) {
        switch (name) {
            case "cd" -> folder.change(arguments);
            case "pwd" -> out.println(folder.get());
            case "ls" -> folder.list(arguments, out);
            case "grep" -> {
                return folder.search(Grep.of(arguments), out);
            }
            case "history" -> history(arguments, out);
            case "jobs" -> jobs.list(out, arguments.contains("--all") || arguments.contains("-a"));
            case "wait" -> jobs.await(arguments, untilInterrupted());
            case "kill" -> jobs.kill(requireJob(name, arguments));
            case "logs" -> {
                List<String> rest = new ArrayList<>(arguments);
                boolean follow = rest.removeAll(List.of("-f", "--follow"));
                jobs.log(requireJob(name, rest).get(0), follow, out, untilInterrupted());
            }
            default -> {
                JobTable.Entry job = jobs.named(arguments);
                AtomicBoolean deaf = new AtomicBoolean();
                onInterrupt.accept(() -> deaf.set(!job.job().signal(Invocation.Signal.INTERRUPT)));
                return jobs.bringToFront(job, out, () -> deaf.get() || terminated.getAsBoolean());
            }
        }
        return 0;
    }

    private void history(List<String> arguments, PrintStream out) {
        if (!arguments.isEmpty() && !arguments.get(0).matches("\\d{1,9}")) {
            throw new UsageException("history takes the number of lines to show");
        }
        int first = arguments.isEmpty() ? 0 : Math.max(0, history.size() - Integer.parseInt(arguments.get(0)));
        for (int i = first; i < history.size(); i++) {
            out.println(String.format(Locale.ROOT, "%5d  %s", i + 1, history.get(i)));
        }
    }

    /** JLine writes each line after its time and a colon, and escapes backslashes. */
    private List<String> savedHistory() {
        List<String> lines = new ArrayList<>();
        try {
            new String(Files.readAllBytes(invocation.home().resolve("history")), StandardCharsets.UTF_8)
                    .lines()
                    .forEach(line -> lines.add(line.replaceFirst("^\\d+:", "").replace("\\\\", "\\")));
        } catch (IOException e) {
            // Nothing has been typed in this home yet.
        }
        return lines;
    }

    private BooleanSupplier untilInterrupted() {
        AtomicBoolean interrupted = new AtomicBoolean();
        onInterrupt.accept(() -> interrupted.set(true));
        return () -> interrupted.get() || terminated.getAsBoolean();
    }

    private static List<String> requireJob(String command, List<String> numbers) {
        if (numbers.isEmpty()) {
            throw new UsageException(command + " needs the number of a job; `jobs` lists them");
        }
        return numbers;
    }
}
