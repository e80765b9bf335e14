package dev.tappet.plugin.jobs;

import dev.tappet.api.command.Invocation;
import dev.tappet.plugin.jobs.model.JobSpec;
import dev.tappet.plugin.jobs.model.Order;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code submit} and {@code schedule add} both say about a job. */
final class OrderOptions {
    private static final int MOST_RETRIES = 100;

    @Option(
            names = "--queue",
            paramLabel = "Q",
            converter = Syntax.Queue.class,
            description = "The queue, if not tappet.")
    String queue = Syntax.Queue.DEFAULT;

    @Option(names = "--timeout", paramLabel = "T", description = "Stops the script after a time such as 90s or 2h.")
    Duration timeout = Duration.ZERO;

    @Option(
            names = "--retries",
            paramLabel = "N",
            description = "Repeats a job that fails, or whose outcome is unknown, up to N times.")
    int retries;

    @Option(names = "--file", paramLabel = "PATH", description = "Sends a file or a folder along. Repeatable.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = {"-I", "--include"},
            paramLabel = "FOLDER",
            description = "Looks for #include <...> there first.")
    List<Path> includes = new ArrayList<>();

    @Option(names = "--prefer-plugins", description = "Lets a plugin's include win over a file of the same name.")
    boolean preferPlugins;

    @Parameters(
            index = "0",
            paramLabel = "SCRIPT",
            description = "The script. All that follows its name is the script's.")
    Path script = Path.of("");

    @Parameters(index = "1..*", paramLabel = "ARG", description = "Its arguments.")
    List<String> arguments = new ArrayList<>();

    Order order(Invocation invocation) {
        if (retries < 0 || retries > MOST_RETRIES) {
            throw new Syntax.Misuse("--retries takes a number from 0 to " + MOST_RETRIES);
        }
        Packing packing = new Packing(invocation, script, includes, preferPlugins, files);
        JobSpec spec = new JobSpec(JobSpec.FORMAT, packing.layout(), List.of(), Map.of(), timeout.toMillis(), retries);
        return new Order(queue, spec.with(arguments, Map.of()), packing.parcel());
    }
}
