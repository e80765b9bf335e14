package dev.tappet.console;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import dev.tappet.core.command.Caller;
import dev.tappet.core.command.Commands;
import dev.tappet.core.command.Job;
import dev.tappet.core.command.UsageException;
import dev.tappet.core.home.Problems;
import dev.tappet.core.plugins.Names;
import dev.tappet.core.plugins.Plugins;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The console's loop. Tappet's commands get their words untouched; any other line is Gogo's. */
final class Shell {
    static final Set<String> OWN_COMMANDS = Set.of("exit", "jobs", "kill", "quit", "repl", "wait");
    static final String HELP = """
              run SCRIPT [ARG...] [&]   Runs a script; with &, in the background. Ctrl+C stops it.
              jobs                      Lists the background jobs.
              kill JOB...               Stops jobs. Their exit functions run.
              wait [JOB...]             Waits for jobs to end.
              eval CODE                 Runs the rest of the line and prints its value.
              repl                      Reads AutoIt and keeps its state, until Exit or Ctrl+D.
              functions [TEXT]          Lists functions.
              help NAME                 Describes a function, a macro or a command.
              plugin ..., repo ...      As on the command line, like every other command of tappet.
              lb, inspect, scr:list     Felix's commands; felix:help lists them all.
              exit                      Stops all jobs and leaves.
            """;

    private static final int TERMINATED = 143;
    private static final long POLL_MILLISECONDS = 20;

    private final Commands commands;
    private final Plugins plugins;
    private final Gogo gogo;
    private final Screen screen;
    private final Invocation invocation;
    private final Jobs jobs;
    private final Thread thread = Thread.currentThread();

    /** What Ctrl+C does now, or {@code null} while the console waits for a command. */
    private volatile @Nullable Runnable interruption;

    private volatile boolean terminated;
    private boolean leaving;

    Shell(Commands commands, Plugins plugins, Gogo gogo, Screen screen, Invocation invocation) {
        this.commands = commands;
        this.plugins = plugins;
        this.gogo = gogo;
        this.screen = screen;
        this.invocation = invocation;
        this.jobs = new Jobs(screen);
    }

    int run() {
        invocation.onSignal(this::signal);
        screen.onInterrupt(() -> signal(Invocation.Signal.INTERRUPT));
        if (screen.isInteractive()) {
            screen.show("Tappet console. Type help for the commands, and Tab to complete.\n");
        }
        boolean failed = false;
        for (String line = nextLine(); line != null; line = nextLine()) {
            failed |= attempt(line.strip()) != 0;
        }
        if (!screen.isInteractive() && !leaving) {
            await(List.of());
        }
        // Clears the interrupt that woke this thread, so that it can wait for exit functions.
        Thread.interrupted();
        try {
            jobs.kill(List.of());
        } catch (CommandException e) {
            screen.showError("tappet: leaving a job that does not respond\n");
        }
        if (terminated) {
            return TERMINATED;
        }
        return !screen.isInteractive() && (failed || jobs.anyFailed()) ? 1 : 0;
    }

    private void signal(Invocation.Signal signal) {
        Runnable current = interruption;
        if (current != null) {
            current.run();
        }
        if (signal == Invocation.Signal.TERMINATE || (current == null && !screen.isInteractive())) {
            terminated = true;
            thread.interrupt();
        }
    }

    private @Nullable String nextLine() {
        interruption = null;
        jobs.reportEnded();
        try {
            return leaving || terminated ? null : screen.readLine(Screen.Prompt.COMMAND);
        } catch (Screen.Cancelled e) {
            return "";
        }
    }

    private int attempt(String line) {
        if (line.isEmpty() || line.startsWith("#") || line.startsWith(";")) {
            return 0;
        }
        try {
            return execute(line);
        } catch (CommandException e) {
            return report(e);
        }
    }

    private int execute(String line) {
        String[] parts = line.split("\\s+", 2);
        String name = parts[0];
        String rest = parts.length > 1 ? parts[1] : "";
        if (OWN_COMMANDS.contains(name)) {
            return executeOwn(name, rest.isEmpty() ? List.of() : Words.of(rest));
        }
        if (name.equals("eval") && !rest.isEmpty()) {
            return foreground(line, caller -> tappet(caller, List.of(name, "--", rest)));
        }
        if (name.equals("help") && (rest.isEmpty() || OWN_COMMANDS.contains(rest))) {
            screen.show(HELP);
            return 0;
        }
        Set<String> ours = commands.summaries().keySet();
        if (name.equals("help") && !ours.contains(rest) && gogo.commands().contains(rest)) {
            return gogo.execute("felix:help " + rest);
        }
        if (ours.contains(name) && !name.equals(ConsoleCommand.NAME)) {
            return executeTappet(line);
        }
        if (name.matches("[\\w:]+") && !rest.startsWith("=") && !gogo.commands().contains(name)) {
            List<String> known = Stream.of(OWN_COMMANDS, ours, gogo.commands())
                    .flatMap(Set::stream)
                    .filter(each -> !each.equals(ConsoleCommand.NAME))
                    .toList();
            throw new UsageException("unknown command " + name + Names.guess(name, known));
        }
        return foreground(line, caller -> {
            try {
                return gogo.execute(line);
            } catch (CommandException e) {
                return report(e);
            }
        });
    }

    private int executeOwn(String name, List<String> arguments) {
        switch (name) {
            case "jobs" -> jobs.list();
            case "wait" -> await(arguments);
            case "kill" -> {
                if (arguments.isEmpty()) {
                    throw new UsageException("kill needs the number of a job; `jobs` lists them");
                }
                jobs.kill(arguments);
            }
            case "repl" -> {
                Repl repl = new Repl(screen, invocation);
                interruption = repl::interrupt;
                return repl.run(plugins, () -> terminated);
            }
            default -> leaving = true;
        }
        return 0;
    }

    private int executeTappet(String line) {
        if (!line.endsWith("&")) {
            List<String> words = Words.of(line);
            return foreground(line, caller -> tappet(caller, words));
        }
        String command = line.substring(0, line.length() - 1).strip();
        List<String> words = Words.of(command);
        LineOutput out = new LineOutput(screen::show);
        LineOutput err = new LineOutput(screen::showError);
        Caller caller = caller(InputStream.nullInputStream(), out, err);
        Job job = Job.start(caller, () -> {
            try (out;
                    err) {
                return tappet(caller, words);
            }
        });
        jobs.add(job, command);
        return 0;
    }

    /** Runs a command to its end. One that does not heed Ctrl+C becomes a job, so that the console is never stuck. */
    private int foreground(String line, ToIntFunction<Caller> command) {
        LineOutput errorLines = new LineOutput(screen::showError);
        InputStream in = screen.input();
        Caller caller = caller(in, invocation.out(), screen.isInteractive() ? errorLines : invocation.err());
        AtomicBoolean deaf = new AtomicBoolean();
        interruption = () -> deaf.set(!caller.signal(Invocation.Signal.INTERRUPT));
        Job job = Job.start(caller, () -> {
            try (in;
                    errorLines) {
                return command.applyAsInt(caller);
            } catch (IOException e) {
                return report(Problems.cannot("close the terminal", e));
            }
        });
        while (!job.await(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
            if (terminated || (deaf.get() && !job.await(1, TimeUnit.SECONDS))) {
                jobs.add(job, line);
                return 1;
            }
        }
        return job.exitCode();
    }

    private void await(List<String> numbers) {
        AtomicBoolean cancelled = new AtomicBoolean();
        interruption = () -> cancelled.set(true);
        jobs.await(numbers, () -> cancelled.get() || terminated);
    }

    private int tappet(Caller caller, List<String> words) {
        return commands.run(
                caller,
                invocation.isDebug()
                        ? Stream.concat(Stream.of("--debug"), words.stream()).toList()
                        : words);
    }

    private int report(CommandException failure) {
        return Commands.report(new LineOutput(screen::showError), failure, invocation.isDebug());
    }

    private Caller caller(InputStream in, OutputStream out, OutputStream err) {
        return new Caller(invocation.workingDirectory(), invocation.environment(), in, out, err);
    }
}
