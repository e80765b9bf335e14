package dev.tappet.core.plugins;

import dev.tappet.api.ScriptError;
import dev.tappet.api.command.CommandException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/** The services that one run's functions have asked for. Each provider is started when it is first needed. */
final class RunServices {
    private final Plugins plugins;
    private final RunView view;
    private final Map<Class<?>, Optional<?>> found = new HashMap<>();

    RunServices(Plugins plugins, RunView view) {
        this.plugins = plugins;
        this.view = view;
    }

    <T> @Nullable T find(Class<T> type, Collection<PluginJar> among) {
        Optional<?> service = found.get(type);
        if (service == null) {
            service = Optional.ofNullable(start(type, among));
            found.put(type, service);
        }
        return type.cast(service.orElse(null));
    }

    /** Forgets them all, since the run's plugins have changed. */
    void clear() {
        found.clear();
    }

    List<PluginJar> providersOf(String service, Collection<PluginJar> among) {
        List<PluginJar> providers = new ArrayList<>();
        for (PluginJar jar : among) {
            if (jar.offers(Requirements.SERVICE, service) && plugins.isForThisSystem(jar)) {
                providers.add(jar);
            }
        }
        return providers;
    }

    /** A provider that fails to start matters only if no other serves. */
    private <T> @Nullable T start(Class<T> type, Collection<PluginJar> among) {
        List<Bundle> started = new ArrayList<>();
        String failure = null;
        for (PluginJar jar : providersOf(type.getName(), among)) {
            try {
                started.add(view.holdAndStart(jar));
            } catch (CommandException e) {
                failure = RunView.unusable(jar, e);
            }
        }
        try {
            T service = plugins.components().best(started, type);
            if (service != null || failure == null) {
                return service;
            }
        } catch (CommandException e) {
            failure = "its plugin cannot be used: " + e.getMessage();
        }
        throw new ScriptError("the service " + type.getName() + " is not available, because " + failure);
    }
}
