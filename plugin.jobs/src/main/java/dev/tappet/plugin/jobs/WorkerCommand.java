package dev.tappet.plugin.jobs;

import dev.tappet.api.command.Command;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.command.Subcommand;
import dev.tappet.api.host.DisplayService;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.plugin.jobs.temporal.Endpoint;
import dev.tappet.plugin.jobs.worker.JobWorker;
import dev.tappet.plugin.jobs.worker.ScriptHost;
import dev.tappet.plugin.jobs.worker.Slots;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tappet worker}. */
@Component
@Subcommand(name = "worker", summary = WorkerCommand.SUMMARY)
public final class WorkerCommand implements Command {
    static final String SUMMARY = "Takes jobs from a queue and runs them.";

    private static final int MOST_SLOTS = 256;

    /** It is private to this process, and is deleted after it even if that is killed. */
    private final Path jobFolders;

    @Activate
    public WorkerCommand(BundleContext context) {
        this.jobFolders = context.getDataFile("jobs").toPath().toAbsolutePath().normalize();
    }

    @Override
    public int run(Invocation invocation) {
        return invocation.arguments().indexOf(ScriptHost.OPTION) == 0
                ? new ScriptHost(invocation).serve()
                : Syntax.run(new CommandLine(new Use(invocation)), invocation);
    }

    @CommandLine.Command(
            name = "tappet worker",
            description = {
                SUMMARY,
                "It runs whatever its queue holds, with all your rights. On Ctrl+C or SIGTERM it finishes what it has."
            })
    private final class Use implements Callable<Integer> {
        private final Invocation invocation;

        @Option(
                names = "--queue",
                paramLabel = "Q",
                converter = Syntax.Queue.class,
                description = "The queue, if not tappet.")
        String queue = Syntax.Queue.DEFAULT;

        @Option(names = "--slots", paramLabel = "N", description = "How many jobs run at once, if more than one.")
        int slots = 1;

        @Option(names = "--virtual-display", description = "Gives each job a private X server with a window manager.")
        boolean virtualDisplay;

        @Option(names = "--no-screenshots", description = "Takes no picture of the screen when a job fails.")
        boolean noScreenshots;

        @Mixin
        ServerOptions server = new ServerOptions();

        Use(Invocation invocation) {
            this.invocation = invocation;
        }

        @Override
        public Integer call() {
            String display = virtualDisplay ? "" : display();
            if (slots < 1 || slots > MOST_SLOTS) {
                throw new Syntax.Misuse("--slots takes a number from 1 to " + MOST_SLOTS);
            } else if (slots > 1 && !display.isEmpty()) {
                throw new Syntax.Misuse("a real desktop has one slot, since two jobs would get each other's keys;"
                        + " on Linux, add --virtual-display, or start the worker without a display");
            }
            Endpoint endpoint = server.safeEndpoint(invocation);
            boolean screenshots = !noScreenshots && (virtualDisplay || !display.isEmpty());
            String surroundings = "at " + endpoint + ", " + slots + " at a time, "
                    + (virtualDisplay
                            ? "on virtual displays"
                            : display.isEmpty() ? "with no display" : "on the desktop " + display);
            try (Slots places = new Slots(
                    invocation, new Slots.Settings(slots, virtualDisplay, display, screenshots, jobFolders))) {
                return ServerOptions.use(
                        endpoint,
                        connection -> new JobWorker(invocation, connection, places, queue).work(surroundings));
            }
        }

        private String display() {
            try (PluginView view = invocation.openPlugins()) {
                DisplayService displays = view.service(DisplayService.class);
                return displays == null
                        ? ""
                        : displays.displayOf(invocation.environment()).strip();
            }
        }
    }
}
