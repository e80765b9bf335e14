package dev.tappet.plugin.wmi;

import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Invocation;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The instances of a class that come and go. It compares lists, at the interval that the query gives. */
final class EventSource extends AutomationObject {
    private static final int TIMED_OUT = 0x80043001;
    private static final int NOT_SUPPORTED = 0x8004100C;
    private static final String CREATION = "__InstanceCreationEvent";
    private static final String DELETION = "__InstanceDeletionEvent";

    private final Services services;
    private final Query query;
    private final Query all;
    private final Deque<Instance> pending = new ArrayDeque<>();
    private Map<String, Instance> known;

    EventSource(Invocation call, Services services, Query query) {
        super("ISWbemEventSource");
        String watched = query.equalities().get("targetinstance");
        if (watched == null || !query.className().matches("(?i)__Instance(Creation|Deletion|Operation)Event")) {
            throw call.failed(
                    NOT_SUPPORTED,
                    "the only events here are " + CREATION + " and " + DELETION + ", with TargetInstance ISA");
        }
        this.services = services;
        this.query = query;
        this.all = Query.parse(call, "SELECT * FROM " + watched);
        this.known = list(call);
    }

    @Override
    protected Object read(Invocation call) {
        if (!call.name().equals("nextevent")) {
            throw call.unknown();
        }
        long timeout = call.integer(0, -1);
        long start = System.nanoTime();
        while (pending.isEmpty()) {
            Map<String, Instance> now = list(call);
            report(CREATION, now, known);
            report(DELETION, known, now);
            known = now;
            long left = timeout < 0 ? Long.MAX_VALUE : timeout - (System.nanoTime() - start) / 1_000_000;
            if (pending.isEmpty() && left <= 0) {
                throw call.failed(TIMED_OUT, "timed out");
            } else if (pending.isEmpty()) {
                call.context().sleep(Math.min(left, query.intervalMilliseconds()));
            }
        }
        return pending.remove();
    }

    private Map<String, Instance> list(Invocation call) {
        Map<String, Instance> byPath = new LinkedHashMap<>();
        services.find(call, all).forEach(instance -> byPath.put(instance.relativePath(), instance));
        return byPath;
    }

    private void report(String kind, Map<String, Instance> present, Map<String, Instance> absent) {
        WmiClass<Instance> type =
                new WmiClass<Instance>(kind, "", (context, any) -> List.of()).with("TargetInstance", target -> target);
        boolean isWanted = !query.className().equalsIgnoreCase(kind.equals(CREATION) ? DELETION : CREATION);
        present.forEach((path, target) -> {
            if (isWanted && !absent.containsKey(path)) {
                Optional.of(type.instance(target.context(), target))
                        .filter(query.condition())
                        .ifPresent(pending::add);
            }
        });
    }
}
