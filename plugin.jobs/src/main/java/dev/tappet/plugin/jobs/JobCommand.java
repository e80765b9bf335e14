package dev.tappet.plugin.jobs;

import dev.tappet.api.command.Command;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.command.Subcommand;
import dev.tappet.plugin.jobs.model.State;
import dev.tappet.plugin.jobs.temporal.Jobs;
import java.nio.file.Path;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tappet job}. */
@Component
@Subcommand(name = "job", summary = JobCommand.SUMMARY)
public final class JobCommand implements Command {
    static final String SUMMARY = "Queues, schedules and inspects jobs, which workers run.";

    private static final int LINES_LISTED = 100;

    @Override
    public int run(Invocation invocation) {
        return Syntax.run(
                new CommandLine(new Use(invocation))
                        .addSubcommand(new Submit(invocation))
                        .addSubcommand(new Scheduling(invocation)),
                invocation);
    }

    /** What each command about submitted jobs takes. */
    static final class Common {
        @Option(names = "--json", description = Syntax.JSON)
        boolean json;

        @Mixin
        ServerOptions server = new ServerOptions();
    }

    static final class Named {
        @Parameters(paramLabel = "ID", converter = Syntax.Id.class, description = "The job.")
        String id = "";
    }

    @CommandLine.Command(name = "tappet job", description = SUMMARY, synopsisSubcommandLabel = "COMMAND")
    static final class Use {
        private final Invocation invocation;

        Use(Invocation invocation) {
            this.invocation = invocation;
        }

        @CommandLine.Command(
                name = "server",
                description = "Starts a server for this machine alone, until Ctrl+C. It needs the command temporal.")
        int server(
                @Option(
                                names = "--port",
                                paramLabel = "N",
                                description = "The port; at first 7233, and then the last one used.")
                        @Nullable
                        Integer port) {
            return new LocalServer(invocation).serve(port);
        }

        @CommandLine.Command(name = "list", description = "Lists jobs: those that have not ended, and then the latest.")
        int list(
                @Option(
                                names = "--queue",
                                paramLabel = "Q",
                                converter = Syntax.Queue.class,
                                description = "Only those of this queue.")
                        @Nullable
                        String queue,
                @Option(
                                names = "--state",
                                paramLabel = "STATE",
                                description = "Only those in one of: ${COMPLETION-CANDIDATES}.")
                        @Nullable
                        State state,
                @Option(
                                names = "--limit",
                                paramLabel = "N",
                                description = "At most so many, or with 0 all. A table has 100, and JSON all.")
                        @Nullable
                        Integer limit,
                @Mixin Common common) {
            int most = limit != null ? limit : common.json ? 0 : LINES_LISTED;
            if (most < 0) {
                throw new Syntax.Misuse("--limit cannot be below 0");
            }
            return inspect(common, jobs -> jobs.list(queue, state, most == 0 ? Integer.MAX_VALUE : most));
        }

        @CommandLine.Command(
                name = "show",
                description = "Describes a job, with its error, its line and its screenshot.")
        int show(
                @Mixin Named job,
                @Option(
                                names = "--screenshot",
                                paramLabel = "FILE",
                                description = "Where to save that, if not in the home.")
                        @Nullable
                        Path screenshot,
                @Mixin Common common) {
            return inspect(common, jobs -> jobs.show(job.id, screenshot));
        }

        @CommandLine.Command(name = "logs", description = "Prints what a job has printed.")
        int logs(@Mixin Named job, @Mixin Common common) {
            return inspect(common, jobs -> jobs.logs(job.id));
        }

        @CommandLine.Command(name = "cancel", description = "Takes a job out of its queue, or stops its script.")
        int cancel(@Mixin Named job, @Mixin Common common) {
            return inspect(common, jobs -> jobs.cancel(job.id));
        }

        @CommandLine.Command(
                name = "retry",
                description = "Runs a job again that failed, was cancelled or has an unknown outcome.")
        int retry(
                @Mixin Named job,
                @Option(names = "--wait", description = "Prints its output when it has ended, and exits with its code.")
                        boolean waits,
                @Mixin Common common) {
            return inspect(common, jobs -> jobs.retry(job.id, waits));
        }

        private int inspect(Common common, ToIntFunction<Inspection> command) {
            return common.server.use(
                    invocation,
                    connection -> command.applyAsInt(new Inspection(invocation, new Jobs(connection), common.json)));
        }
    }
}
