package dev.tappet.console;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import dev.tappet.core.command.Caller;
import dev.tappet.core.command.Commands;
import dev.tappet.core.command.Job;
import dev.tappet.core.command.UsageException;
import dev.tappet.core.plugins.Names;
import dev.tappet.core.plugins.Plugins;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.ToIntBiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The console's loop. Tappet's commands get their words untouched; any other line is Gogo's. */
final class Shell {
    /** Felix's commands that would act behind Tappet's back, or cannot work here, and what users mean by them. */
    private static final Map<String, String> MEANT = Map.of(
            "install", "plugin install",
            "uninstall", "plugin remove",
            "update", "plugin update",
            "start", "plugin start",
            "log", "logs",
            "felix:log", "logs",
            "felix:install", "plugin install",
            "felix:cd", "cd",
            "felix:ls", "ls");

    private static final Set<String> FIRST_COMMANDS = Set.of("exit", "jobs", "kill", "quit", "repl", "wait");
    private static final int TERMINATED = 143;
    private static final long POLL_MILLISECONDS = 20;

    private final Commands commands;
    private final Plugins plugins;
    private final Gogo gogo;
    private final Screen screen;
    private final Invocation invocation;
    private final WorkingFolder folder;
    private final boolean resident;
    private final Jobs jobs;
    private final OwnCommands own;
    private final Thread thread = Thread.currentThread();

    /** What Ctrl+C does now, or {@code null} while the console waits for a command. */
    private volatile @Nullable Runnable interruption;

    private volatile boolean terminated;
    private boolean leaving;

    /** A console that is {@code resident} runs in the resident container, and its jobs outlive it. */
    Shell(
            Commands commands,
            Plugins plugins,
            Gogo gogo,
            Screen screen,
            Invocation invocation,
            WorkingFolder folder,
            boolean resident) {
        this.commands = commands;
        this.plugins = plugins;
        this.gogo = gogo;
        this.screen = screen;
        this.invocation = invocation;
        this.folder = folder;
        this.resident = resident;
        this.jobs = new Jobs(commands.jobs(), screen, resident);
        this.own =
                new OwnCommands(jobs, folder, invocation, screen.isInteractive(), this::onInterrupt, () -> terminated);
    }

    int run() {
        invocation.onSignal(this::signal);
        screen.onInterrupt(() -> signal(Invocation.Signal.INTERRUPT));
        if (screen.isInteractive()) {
            screen.show("Tappet console" + (resident ? ", in the resident container" : "")
                    + ". Type help for the commands, and Tab to complete.\n");
        }
        boolean failed = false;
        for (String line = nextLine(); line != null; line = nextLine()) {
            failed |= attempt(line.strip()) != 0;
        }
        if (resident) {
            jobs.detach();
        } else {
            endJobs();
        }
        if (terminated) {
            return TERMINATED;
        }
        return !screen.isInteractive() && (failed || jobs.anyFailed()) ? 1 : 0;
    }

    private void endJobs() {
        if (!screen.isInteractive() && !leaving) {
            own.run("wait", List.of(), invocation.out());
        }
        // Clears the interrupt that woke this thread, so that it can wait for exit functions.
        Thread.interrupted();
        try {
            jobs.kill(List.of());
        } catch (CommandException e) {
            screen.showError("tappet: leaving a job that does not respond\n");
        }
    }

    private void onInterrupt(Runnable action) {
        interruption = action;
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
        own.remember(line);
        try {
            String name = line.split("\\s+", 2)[0];
            // Felix's start takes a bundle's number, and a plugin may have a command of one of these names.
            boolean asTyped =
                    line.matches("start\\s+[-\\d].*") || commands.summaries().containsKey(name);
            return execute(
                    CommandLine.of(asTyped ? line : MEANT.getOrDefault(name, name) + line.substring(name.length())));
        } catch (CommandException | InvalidPathException e) {
            return report(e);
        }
    }

    private int execute(CommandLine line) {
        String name = line.name();
        String rest = line.rest();
        Set<String> ours = commands.summaries().keySet();
        boolean asksHelp = name.equals("help") && (rest.isEmpty() || OwnCommands.NAMES.contains(rest));
        // A plugin's command keeps a name that the console has only gained since the first release.
        boolean isOwn = OwnCommands.NAMES.contains(name) && (!ours.contains(name) || FIRST_COMMANDS.contains(name));
        if (asksHelp || isOwn) {
            return executeOwn(line);
        } else if (name.equals("help")
                && !ours.contains(rest)
                && gogo.commands().contains(rest)) {
            return executeFelix(line, "felix:help " + rest);
        } else if (ours.contains(name) && !name.equals(ConsoleCommand.NAME)) {
            return executeTappet(line);
        } else if (name.matches("[\\w:]+")
                && !rest.startsWith("=")
                && !gogo.commands().contains(name)) {
            List<String> known = Stream.of(OwnCommands.NAMES, ours, gogo.commands())
                    .flatMap(Set::stream)
                    .filter(each -> !each.equals(ConsoleCommand.NAME))
                    .toList();
            throw new UsageException("unknown command " + name + Names.guess(name, known));
        }
        return executeFelix(line, line.command());
    }

    private int executeOwn(CommandLine line) {
        requireForeground(line);
        List<String> arguments = line.arguments();
        try (Streams streams = foregroundStreams(line, InputStream.nullInputStream())) {
            switch (line.name()) {
                case "help" -> streams.out().print(OwnCommands.HELP);
                case "exit", "quit" -> leaving = true;
                case "repl" -> {
                    Repl repl = new Repl(screen, invocation, folder.get(), streams.out());
                    interruption = repl::interrupt;
                    return repl.run(plugins, () -> terminated);
                }
                default -> {
                    return own.run(line.name(), arguments, streams.out());
                }
            }
            return 0;
        }
    }

    private int executeFelix(CommandLine line, String text) {
        requireForeground(line);
        return foreground(line, (caller, streams) -> {
            try {
                return gogo.execute(text, streams.out());
            } catch (CommandException e) {
                return report(e);
            }
        });
    }

    private int executeTappet(CommandLine line) {
        List<String> words = new ArrayList<>(invocation.isDebug() ? List.of("--debug") : List.of());
        words.add(line.name());
        words.addAll(
                line.name().equals("eval") && !line.rest().isEmpty() ? List.of("--", line.rest()) : line.arguments());
        ToIntBiFunction<Caller, Streams> command = (caller, streams) -> commands.run(caller, words);
        if (!line.inBackground()) {
            return foreground(line, command);
        }
        jobs.start(line.command(), (out, err) -> {
            Streams streams = new Streams(line, folder.get(), InputStream.nullInputStream(), out, err);
            return start(callerOf(streams), streams, command);
        });
        return 0;
    }

    /** Runs a command to its end. One that does not heed Ctrl+C becomes a job, so that the console is never stuck. */
    private int foreground(CommandLine line, ToIntBiFunction<Caller, Streams> command) {
        Streams streams = foregroundStreams(line, screen.input());
        Caller caller = callerOf(streams);
        AtomicBoolean deaf = new AtomicBoolean();
        interruption = () -> deaf.set(!caller.signal(Invocation.Signal.INTERRUPT));
        Job job = start(caller, streams, command);
        while (!job.await(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
            if (terminated || (deaf.get() && !job.await(1, TimeUnit.SECONDS))) {
                jobs.adopt(job, line.command());
                return 1;
            }
        }
        return job.exitCode();
    }

    private static Job start(Caller caller, Streams streams, ToIntBiFunction<Caller, Streams> command) {
        return Job.start(caller, () -> {
            try (streams) {
                return command.applyAsInt(caller, streams);
            }
        });
    }

    private Streams foregroundStreams(CommandLine line, InputStream in) {
        OutputStream err =
                screen.isInteractive() ? new LineOutput(screen::showError) : new Borrowed(invocation.err(), false);
        return new Streams(line, folder.get(), in, new Borrowed(invocation.out(), screen.isInteractive()), err);
    }

    private static void requireForeground(CommandLine line) {
        if (line.inBackground()) {
            throw new UsageException(line.name() + " cannot run in the background; only tappet's own commands can");
        }
    }

    private int report(RuntimeException failure) {
        return Commands.report(new LineOutput(screen::showError), failure, invocation.isDebug());
    }

    private Caller callerOf(Streams streams) {
        return new Caller(folder.get(), invocation.environment(), streams.in(), streams.out(), streams.err());
    }
}
