package dev.tappet.plugin.windows;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.DesktopService;
import dev.tappet.api.desktop.DesktopSession;
import dev.tappet.api.desktop.NoDesktopException;
import dev.tappet.api.desktop.OpenSession;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** A run's sessions with every provider of a service. Providers may come and go while it runs. */
final class Sessions<T extends DesktopSession> {
    private final ScriptContext context;
    private final Supplier<List<? extends DesktopService<T>>> providers;
    private final Map<DesktopService<T>, OpenSession<T>> open = new HashMap<>();

    Sessions(ScriptContext context, Supplier<List<? extends DesktopService<T>>> providers) {
        this.context = context;
        this.providers = providers;
    }

    /** Those that can be opened, the best ranked first. It fails only if none can. */
    List<T> all() {
        List<DesktopService<T>> services = new ArrayList<>(providers.get());
        // Declarative Services lists the best last.
        Collections.reverse(services);
        for (DesktopService<T> gone : open.keySet().stream()
                .filter(service -> !services.contains(service))
                .toList()) {
            Objects.requireNonNull(open.remove(gone)).close();
        }
        List<T> sessions = new ArrayList<>();
        NoDesktopException failure = null;
        for (DesktopService<T> service : services) {
            try {
                sessions.add(open.computeIfAbsent(service, unused -> new OpenSession<>() {})
                        .get(context, service));
            } catch (NoDesktopException e) {
                failure = e;
            }
        }
        if (sessions.isEmpty() && failure != null) {
            throw failure;
        }
        return sessions;
    }

    void close() {
        open.values().forEach(OpenSession::close);
        open.clear();
    }
}
