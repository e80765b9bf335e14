package dev.tappet.plugin.jobs.temporal;

import dev.tappet.api.command.CommandException;
import dev.tappet.plugin.jobs.model.Durations;
import dev.tappet.plugin.jobs.model.Order;
import io.grpc.Status;
import io.temporal.api.enums.v1.ScheduleOverlapPolicy;
import io.temporal.client.schedules.Schedule;
import io.temporal.client.schedules.ScheduleActionStartWorkflow;
import io.temporal.client.schedules.ScheduleAlreadyRunningException;
import io.temporal.client.schedules.ScheduleClient;
import io.temporal.client.schedules.ScheduleClientOptions;
import io.temporal.client.schedules.ScheduleDescription;
import io.temporal.client.schedules.ScheduleInfo;
import io.temporal.client.schedules.ScheduleOptions;
import io.temporal.client.schedules.SchedulePolicy;
import io.temporal.client.schedules.ScheduleSpec;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The schedules on a server that start jobs. */
public final class Schedules {
    /** The memo that has a {@link Plan}. The server keeps only what it has made of the cron line. */
    private static final String MEMO = "tappet";
    /** The least that Temporal allows. Its own choice is a year. */
    private static final Duration NO_CATCHING_UP = Duration.ofSeconds(10);

    private final ScheduleClient client;

    /**
     * A schedule as it was asked for.
     *
     * @param catchUp how late a missed time may still be run, or empty
     */
    public record Plan(String cron, String zone, String catchUp, String queue, String script) {}

    /** A schedule as it stands. {@code missed} counts the times at which it started nothing. */
    public record Entry(String name, Plan plan, @Nullable ZonedDateTime next, long started, long missed) {}

    public Schedules(Connection connection) {
        this.client = ScheduleClient.newInstance(
                connection.client().getWorkflowServiceStubs(),
                ScheduleClientOptions.newBuilder()
                        .setNamespace(connection.namespace())
                        .setDataConverter(Connection.DATA)
                        .build());
    }

    public Entry add(String name, String cron, ZoneId zone, @Nullable Duration catchUp, Order order) {
        Schedule schedule = Schedule.newBuilder()
                .setAction(ScheduleActionStartWorkflow.newBuilder()
                        .setWorkflowType(JobWorkflow.TYPE)
                        .setOptions(Jobs.options(name, order).build())
                        .setArguments(order.spec(), order.files(), 0)
                        .build())
                .setSpec(ScheduleSpec.newBuilder()
                        .setCronExpressions(asTemporalReadsIt(cron))
                        .setTimeZoneName(zone.getId())
                        .build())
                .setPolicy(SchedulePolicy.newBuilder()
                        .setCatchupWindow(catchUp == null ? NO_CATCHING_UP : catchUp)
                        .setOverlap(
                                catchUp == null
                                        ? ScheduleOverlapPolicy.SCHEDULE_OVERLAP_POLICY_SKIP
                                        : ScheduleOverlapPolicy.SCHEDULE_OVERLAP_POLICY_BUFFER_ALL)
                        .build())
                .build();
        Plan plan = new Plan(
                cron,
                zone.getId(),
                catchUp == null ? "" : Durations.text(catchUp),
                order.queue(),
                order.spec().layout().scriptName());
        try {
            client.createSchedule(
                    name,
                    schedule,
                    ScheduleOptions.newBuilder().setMemo(Map.of(MEMO, plan)).build());
        } catch (ScheduleAlreadyRunningException e) {
            throw new CommandException(
                    "there is a schedule " + name + " already; remove it, or give another --name", e);
        } catch (RuntimeException e) {
            Status status = Status.fromThrowable(e);
            throw status.getCode() == Status.Code.INVALID_ARGUMENT
                    ? new CommandException("cannot schedule \"" + cron + "\": " + status.getDescription(), e)
                    : e;
        }
        Entry added = get(name);
        if (added.next() == null) {
            remove(name);
            throw new CommandException("cannot schedule \"" + cron + "\": that time never comes");
        }
        return added;
    }

    public List<Entry> list() {
        return client.listSchedules()
                .filter(schedule -> schedule.getMemo(MEMO, Plan.class) != null)
                .map(schedule -> find(schedule.getScheduleId()))
                .filter(Objects::nonNull)
                .sorted(Comparator.comparing(Entry::name))
                .toList();
    }

    public void remove(String name) {
        client.getHandle(get(name).name()).delete();
    }

    /** A line with both days of the month and days of the week means either in cron, but both at once in Temporal. */
    static List<String> asTemporalReadsIt(String cron) {
        String[] byDate = cron.strip().split("\\s+", -1);
        int date = byDate.length == 7 ? 3 : 2;
        if (byDate.length < 5 || byDate[date].startsWith("*") || byDate[date + 2].startsWith("*")) {
            return List.of(cron.strip());
        }
        String[] byWeekday = byDate.clone();
        byWeekday[date] = "*";
        byDate[date + 2] = "*";
        return List.of(String.join(" ", byDate), String.join(" ", byWeekday));
    }

    private Entry get(String name) {
        Entry entry = find(name);
        if (entry == null) {
            throw new CommandException("there is no schedule " + name + "; see: tappet job schedule list");
        }
        return entry;
    }

    private @Nullable Entry find(String name) {
        ScheduleDescription schedule;
        try {
            schedule = client.getHandle(name).describe();
        } catch (RuntimeException e) {
            if (Connection.isNotFound(e)) {
                return null;
            }
            throw e;
        }
        if (!(schedule.getMemo(MEMO, Plan.class) instanceof Plan plan)) {
            return null;
        }
        ScheduleInfo info = schedule.getInfo();
        return new Entry(
                name,
                plan,
                info.getNextActionTimes().stream()
                        .findFirst()
                        .map(time -> time.atZone(ZoneId.of(plan.zone())))
                        .orElse(null),
                info.getNumActions(),
                info.getNumActionsMissedCatchupWindow() + info.getNumActionsSkippedOverlap());
    }
}
