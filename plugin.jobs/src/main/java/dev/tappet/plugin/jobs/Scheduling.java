package dev.tappet.plugin.jobs;

import dev.tappet.api.command.Invocation;
import dev.tappet.api.text.Spelling;
import dev.tappet.plugin.jobs.model.Order;
import dev.tappet.plugin.jobs.temporal.Schedules;
import java.time.Duration;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tappet job schedule}. */
@Command(name = "schedule", description = "Starts jobs at set times.", synopsisSubcommandLabel = "COMMAND")
final class Scheduling {
    private static final Duration LEAST_CATCH_UP = Duration.ofSeconds(10);

    private final Invocation invocation;

    Scheduling(Invocation invocation) {
        this.invocation = invocation;
    }

    @Command(name = "add", description = "Has a script, as it is now, run at the times of a cron line.")
    int add(
            @Option(
                            names = "--cron",
                            paramLabel = "LINE",
                            required = true,
                            description = "Minute, hour, day, month and weekday, as in \"30 7 * * MON-FRI\".")
                    String cron,
            @Option(
                            names = "--zone",
                            paramLabel = "ZONE",
                            description = "A time zone such as Europe/Berlin, if not this machine's.")
                    @Nullable
                    String zone,
            @Option(
                            names = "--name",
                            paramLabel = "NAME",
                            converter = Syntax.Id.class,
                            description = "The schedule's name, if not the script's.")
                    @Nullable
                    String name,
            @Option(
                            names = "--catch-up",
                            paramLabel = "T",
                            description = "Makes up for missed times that are at most so long ago.")
                    @Nullable
                    Duration catchUp,
            @Mixin OrderOptions job,
            @Option(names = "--json", description = Syntax.JSON) boolean json,
            @Mixin ServerOptions server) {
        ZoneId place = zoneOf(zone);
        if (catchUp != null && catchUp.compareTo(LEAST_CATCH_UP) < 0) {
            throw new Syntax.Misuse("--catch-up is at least 10s");
        } else if (!cron.strip().matches("@\\w+.*|(?:[\\w*/,-]+\\s+){4,6}[\\w*/,-]+")) {
            throw new Syntax.Misuse("\"" + cron
                    + "\" is no cron line; give minute, hour, day, month and weekday, as in \"30 7 * * MON-FRI\"");
        }
        Order order = job.order(invocation);
        return server.use(invocation, connection -> {
            Schedules.Entry added =
                    new Schedules(connection).add(name == null ? order.name() : name, cron, place, catchUp, order);
            if (json) {
                new Printer(invocation.out(), true).one(fields(added));
            } else {
                invocation
                        .out()
                        .println("Scheduled " + added.name() + ", first for "
                                + fields(added).get("next") + " (" + place + ")");
            }
            return 0;
        });
    }

    @Command(name = "list", description = "Lists the schedules, each with its next time.")
    int list(@Option(names = "--json", description = Syntax.JSON) boolean json, @Mixin ServerOptions server) {
        return server.use(invocation, connection -> {
            new Printer(invocation.out(), json)
                    .table(
                            new Schedules(connection)
                                    .list().stream().map(Scheduling::fields).toList(),
                            "name",
                            "cron",
                            "zone",
                            "script",
                            "queue",
                            "catchUp",
                            "next",
                            "started",
                            "missed");
            return 0;
        });
    }

    @Command(name = "remove", description = "Removes a schedule. The jobs that it has started stay.")
    int remove(
            @Parameters(paramLabel = "NAME", converter = Syntax.Id.class, description = "The schedule.") String name,
            @Mixin ServerOptions server) {
        return server.use(invocation, connection -> {
            new Schedules(connection).remove(name);
            invocation.out().println("Removed " + name);
            return 0;
        });
    }

    /** Temporal knows zones by name, and no bare offsets. */
    private static ZoneId zoneOf(@Nullable String given) {
        String name = given == null ? ZoneId.systemDefault().getId() : given;
        if (!ZoneId.getAvailableZoneIds().contains(name)) {
            String nearest = Spelling.nearest(name, ZoneId.getAvailableZoneIds());
            throw new Syntax.Misuse("there is no time zone " + name
                    + (nearest == null
                            ? "; give --zone one such as Europe/Berlin or UTC"
                            : " (did you mean " + nearest + "?)"));
        }
        return ZoneId.of(name);
    }

    private static Map<String, Object> fields(Schedules.Entry entry) {
        Schedules.Plan plan = entry.plan();
        return Printer.record(
                "name", entry.name(),
                "cron", plan.cron(),
                "zone", plan.zone(),
                "script", plan.script(),
                "queue", plan.queue(),
                "catchUp", plan.catchUp(),
                "next", entry.next() == null ? null : DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(entry.next()),
                "started", entry.started(),
                "missed", entry.missed());
    }
}
