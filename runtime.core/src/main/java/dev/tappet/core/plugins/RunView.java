package dev.tappet.core.plugins;

import dev.tappet.api.ScriptError;
import dev.tappet.api.command.Command;
import dev.tappet.api.command.CommandException;
import dev.tappet.api.dialect.Dialect;
import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.api.runtime.IncludeInfo;
import dev.tappet.api.runtime.Need;
import dev.tappet.api.runtime.OptionInfo;
import dev.tappet.api.runtime.PluginId;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.runtime.Provided;
import dev.tappet.api.runtime.ScriptEngine;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.VersionRange;

/** The plugins as one run or command sees them: the container's winners, but for the versions it holds or requires. */
public final class RunView implements PluginView {
    private static final PluginId NO_PLUGIN = new PluginId("runtime.core", "");

    private final Plugins plugins;
    // The watcher's thread reads these, to learn whether a refresh is due.
    private final Map<String, PluginJar> held = new ConcurrentHashMap<>();
    private final Map<String, VersionRange> ranges = new ConcurrentHashMap<>();
    private final Set<PluginJar> pinned = ConcurrentHashMap.newKeySet();
    private volatile @Nullable Runnable listener;
    private volatile Catalog refreshedAt;

    private final Set<String> included = new HashSet<>();
    private final Map<Class<?>, Optional<?>> services = new HashMap<>();
    private @Nullable Catalog chosenFrom;
    private @Nullable NameTable table;
    private boolean changed;

    RunView(Plugins plugins) {
        this.plugins = plugins;
        this.refreshedAt = plugins.catalog();
    }

    /** The script engine, whose version this view keeps until it is closed. */
    public ScriptEngine engine() {
        String type = ScriptEngine.class.getName();
        for (PluginJar jar : plugins.catalog().winners().values()) {
            if (jar.offers(Requirements.SERVICE, type)) {
                return pin(jar, ScriptEngine.class, Constants.OBJECTCLASS, type);
            }
        }
        throw new CommandException(
                "no plugin runs scripts; `tappet plugin list` shows whether lang.interpreter is stopped or removed");
    }

    /** A subcommand of a plugin, whose version this view keeps until it is closed. */
    public Command command(PluginJar jar, String name) {
        return pin(jar, Command.class, "name", name);
    }

    /** The version of each plugin that this view sees. */
    public Collection<PluginJar> plugins() {
        return table().plugins().values();
    }

    /** Whether this view has used the plugin, as its engine or a dialect for example, or been told to require it. */
    public boolean isRequired(PluginJar jar) {
        return held.containsKey(jar.key()) || ranges.containsKey(jar.key());
    }

    @Override
    public void included(String include) {
        included.add(Library.key(include));
    }

    @Override
    public @Nullable Provided<FunctionInfo> function(String name) {
        Library library = table().function(name, included);
        return library == null ? null : new Provided<>(library.jar().id(), library.function(name));
    }

    @Override
    public Collection<Provided<FunctionInfo>> functions() {
        return table().names(Library.Kind.FUNCTION).stream()
                .map(this::function)
                .filter(Objects::nonNull)
                .toList();
    }

    @Override
    public Collection<String> functionNames() {
        return table().names(Library.Kind.FUNCTION);
    }

    @Override
    public List<Provided<IncludeInfo>> include(String name) {
        List<Provided<IncludeInfo>> parts = new ArrayList<>();
        for (Library library : table().offers(Library.Kind.INCLUDE, name)) {
            parts.add(new Provided<>(library.jar().id(), library.include(name)));
        }
        return parts;
    }

    @Override
    public Collection<String> includeNames() {
        return table().names(Library.Kind.INCLUDE);
    }

    @Override
    public @Nullable Provided<OptionInfo> option(String name) {
        List<Library> offers = table().offers(Library.Kind.OPTION, name);
        if (!offers.isEmpty()) {
            return new Provided<>(offers.get(0).jar().id(), offers.get(0).option(name));
        }
        // Scripts set such options, and other plugins read them, even when the plugin that heeds one is not there.
        String initial = FirstRelease.initialValue(name);
        return initial == null
                ? null
                : new Provided<>(NO_PLUGIN, new OptionInfo(name, initial, "No running plugin heeds it."));
    }

    @Override
    public @Nullable Dialect dialect(String fileName) {
        DialectChoice choice = DialectChoice.of(fileName, plugins(), plugins.catalog());
        try {
            return choice == null ? null : pin(choice.jar(), Dialect.class, "suffix", choice.suffix());
        } catch (CommandException e) {
            throw new ScriptError(e.getMessage(), null, e);
        }
    }

    @Override
    public byte @Nullable [] read(PluginId plugin, String path) {
        PluginJar jar = plugins.knownJars().find(plugin);
        return jar == null ? null : jar.read(path);
    }

    @Override
    public @Nullable Link link(String name) {
        Link link;
        try {
            link = linkKnown(name);
        } catch (ScriptError e) {
            // Its jar may have been replaced and deleted since the container last looked.
            if (lookAgain()) {
                return linkKnown(name);
            }
            throw e;
        }
        return link == null && lookAgain() ? linkKnown(name) : link;
    }

    @Override
    public <T> @Nullable T service(Class<T> type) {
        table();
        Optional<?> service = services.get(type);
        if (service == null) {
            service = Optional.ofNullable(startService(type));
            services.put(type, service);
        }
        return type.cast(service.orElse(null));
    }

    @Override
    public boolean provides(Need need) {
        return need.kind() == Need.Kind.FUNCTION
                ? function(need.name()) != null
                : !providersOf(need.name()).isEmpty();
    }

    @Override
    public void expect(Collection<String> functions) {
        Set<PluginJar> jars = new LinkedHashSet<>();
        for (String name : functions) {
            Library library = table().function(name, included);
            if (library != null) {
                jars.add(library.jar());
            }
        }
        plugins.bundles().startEarly(jars, plugins.catalog());
    }

    @Override
    public void require(String plugin, String range) {
        String key = Names.key(plugin);
        VersionRange wanted;
        try {
            wanted = Versions.range(range);
        } catch (CommandException e) {
            throw new ScriptError(e.getMessage(), null, e);
        }
        VersionRange earlier = ranges.get(key);
        if (earlier != null) {
            wanted = wanted.intersection(earlier);
            if (wanted.isEmpty()) {
                throw new ScriptError("no version of plugin " + plugin + " is in both " + earlier + " and " + range);
            }
        }
        lookAgain();
        if (plugins.catalog().best(key, wanted) == null) {
            throw Advice.unmetRequirement(plugins.catalog(), plugin, wanted);
        }
        ranges.put(key, wanted);
        chosenFrom = null;
    }

    @Override
    public @Nullable String adviceFor(String name) {
        return Advice.forMissing(plugins, name);
    }

    @Override
    public void onChange(Runnable changeListener) {
        listener = changeListener;
    }

    @Override
    public boolean refresh(Predicate<ClassLoader> release) {
        Catalog catalog = plugins.catalog();
        refreshedAt = catalog;
        for (PluginJar jar : held.values()) {
            if (isRetired(jar, catalog)) {
                ClassLoader loader = plugins.bundles().classLoader(jar);
                if (loader == null || release.test(loader)) {
                    letGo(jar);
                }
            }
        }
        table();
        boolean answer = changed;
        changed = false;
        return answer;
    }

    @Override
    public void close() {
        plugins.forget(this);
        listener = null;
        for (PluginJar jar : held.values()) {
            letGo(jar);
        }
    }

    /** From any thread: tells the listener if a refresh is due. */
    void remind() {
        Runnable current = listener;
        Catalog catalog = plugins.catalog();
        boolean due = !catalog.equals(refreshedAt);
        for (PluginJar jar : held.values()) {
            due |= isRetired(jar, catalog);
        }
        if (due && current != null) {
            current.run();
        }
    }

    private boolean isRetired(PluginJar jar, Catalog catalog) {
        return !pinned.contains(jar) && !jar.equals(catalog.best(jar.key(), ranges.get(jar.key())));
    }

    private boolean lookAgain() {
        try {
            plugins.lookAgain();
        } catch (CommandException e) {
            // The watcher reports a home that has become unreadable. Scripts go on with the plugins they know.
            return false;
        }
        return !plugins.catalog().equals(chosenFrom);
    }

    private @Nullable Link linkKnown(String name) {
        Library library = table().function(name, included);
        if (library == null || library.function(name).isScript()) {
            return null;
        }
        PluginJar jar = library.jar();
        FunctionInfo function = library.function(name);
        boolean first = hold(jar);
        try {
            Bundle bundle = plugins.bundles().start(jar, plugins.catalog());
            CallLog.note(function.name());
            return new Link(jar.id(), function, plugins.components().library(bundle, function.library()));
        } catch (CommandException e) {
            if (first) {
                letGo(jar);
            }
            throw new ScriptError(function.name() + " is not available, because " + unusable(jar, e), null, e);
        }
    }

    private List<PluginJar> providersOf(String service) {
        List<PluginJar> providers = new ArrayList<>();
        for (PluginJar jar : plugins()) {
            if (jar.offers(Requirements.SERVICE, service) && plugins.isForThisSystem(jar)) {
                providers.add(jar);
            }
        }
        return providers;
    }

    /** A provider that fails to start matters only if no other serves. */
    private <T> @Nullable T startService(Class<T> type) {
        List<Bundle> started = new ArrayList<>();
        String failure = null;
        for (PluginJar jar : providersOf(type.getName())) {
            try {
                started.add(holdAndStart(jar));
            } catch (CommandException e) {
                failure = unusable(jar, e);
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

    private Bundle holdAndStart(PluginJar jar) {
        boolean first = hold(jar);
        try {
            return plugins.bundles().start(jar, plugins.catalog());
        } catch (CommandException e) {
            if (first) {
                letGo(jar);
            }
            throw e;
        }
    }

    private <T> T pin(PluginJar jar, Class<T> type, String property, String value) {
        pinned.add(jar);
        hold(jar);
        try {
            return plugins.components().service(plugins.bundles().start(jar, plugins.catalog()), type, property, value);
        } catch (CommandException e) {
            throw new CommandException(unusable(jar, e), e);
        }
    }

    private static String unusable(PluginJar jar, CommandException cause) {
        return "plugin " + jar + " cannot be used: " + cause.getMessage();
    }

    private boolean hold(PluginJar jar) {
        boolean first = held.putIfAbsent(jar.key(), jar) == null;
        if (first) {
            plugins.bundles().hold(jar);
        }
        return first;
    }

    private void letGo(PluginJar jar) {
        if (held.remove(jar.key(), jar)) {
            plugins.release(jar);
            services.clear();
            chosenFrom = null;
        }
    }

    private NameTable table() {
        Catalog catalog = plugins.catalog();
        if (table == null || !catalog.equals(chosenFrom)) {
            Map<String, PluginJar> chosen = choose(catalog);
            if (table == null || !chosen.equals(table.plugins())) {
                changed |= table != null;
                services.clear();
                table = chosen.equals(catalog.winners()) ? catalog.names() : new NameTable(chosen);
            }
            chosenFrom = catalog;
        }
        return table;
    }

    private Map<String, PluginJar> choose(Catalog catalog) {
        Map<String, PluginJar> chosen = new TreeMap<>(catalog.winners());
        for (Map.Entry<String, VersionRange> range : ranges.entrySet()) {
            PluginJar jar = catalog.best(range.getKey(), range.getValue());
            if (jar == null) {
                chosen.remove(range.getKey());
            } else {
                chosen.put(range.getKey(), jar);
            }
        }
        chosen.putAll(held);
        return chosen;
    }
}
