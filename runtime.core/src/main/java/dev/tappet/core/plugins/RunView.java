package dev.tappet.core.plugins;

import dev.tappet.api.FunctionLibrary;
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
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;

/** The plugins as one run or command sees them: the container's winners, but for the versions it holds or requires. */
public final class RunView implements PluginView {
    private static final PluginId NO_PLUGIN = new PluginId("runtime.core", "");

    private final Plugins plugins;
    // The watcher's thread reads these, to learn whether a refresh is due.
    private final Map<String, PluginJar> held = new ConcurrentHashMap<>();
    private final VersionChoice choice = new VersionChoice();
    private final Set<PluginJar> declined = ConcurrentHashMap.newKeySet();
    private final Set<PluginJar> pinned = ConcurrentHashMap.newKeySet();
    private volatile @Nullable Runnable listener;
    private volatile Catalog refreshedAt;

    private final RunNames names = new RunNames(choice);
    private final RunServices services;
    /** The keys of the plugins whose source the script has. */
    private final Set<String> loaded = new HashSet<>();

    private @Nullable Supplier<Collection<Call>> calls;
    private @Nullable Consumer<String> warnings;
    private boolean heedsLock = true;
    private @Nullable Catalog screenedAt;
    private @Nullable Catalog chosenFrom;
    private @Nullable NameTable table;
    private boolean changed;

    RunView(Plugins plugins) {
        this.plugins = plugins;
        this.services = new RunServices(plugins, this);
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
        return held.containsKey(jar.key()) || choice.required().contains(jar.key());
    }

    /** Makes this view pass over a script's lock, in order to write a new one. */
    public void ignoreLock() {
        heedsLock = false;
    }

    @Override
    public void forScript(Path script) {
        Path folder = script.resolveSibling("");
        if (heedsLock && LockFile.existsIn(folder)) {
            try {
                choice.lock(folder, String.valueOf(script.getFileName()), plugins.catalog());
            } catch (CommandException e) {
                throw new ScriptError(e.getMessage(), null, e);
            }
            chosenFrom = null;
        }
    }

    @Override
    public void included(String include) {
        names.included(include);
    }

    @Override
    public @Nullable Provided<FunctionInfo> function(String name) {
        Library library = names.function(table(), name);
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
        return names.include(table(), name);
    }

    @Override
    public List<Provided<IncludeInfo>> requiredInclude(String name, @Nullable PluginId from) {
        return names.requiredInclude(table(), name, from);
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
    public @Nullable Path unpack(PluginId plugin, String path) {
        PluginJar jar = plugins.knownJars().find(plugin);
        return jar == null ? null : plugins.unpack(jar, path);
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
        return services.find(type, plugins());
    }

    @Override
    public boolean provides(Need need) {
        return need.kind() == Need.Kind.FUNCTION
                ? function(need.name()) != null
                : !services.providersOf(need.name(), plugins()).isEmpty();
    }

    @Override
    public void expect(Collection<String> functions) {
        Set<PluginJar> jars = new LinkedHashSet<>();
        for (String name : functions) {
            Library library = names.function(table(), name);
            if (library != null) {
                jars.add(library.jar());
            }
        }
        plugins.bundles().startEarly(jars, plugins.catalog());
    }

    @Override
    public void require(String plugin, String range) {
        require(VersionChoice.SCRIPT, plugin, range);
    }

    @Override
    public void require(String plugin, String range, PluginId by) {
        require(Names.key(by.name()), plugin, range);
    }

    @Override
    public void loading(PluginId plugin) {
        PluginJar jar = plugins.knownJars().find(plugin);
        if (jar != null) {
            requireDependencies(jar, new HashSet<>());
            loaded.add(jar.key());
        }
    }

    @Override
    public void guardCalls(Supplier<Collection<Call>> scriptCalls, Consumer<String> scriptWarnings) {
        calls = scriptCalls;
        warnings = scriptWarnings;
    }

    @Override
    public boolean carriesLibraries(PluginId plugin) {
        PluginJar jar = held.get(Names.key(plugin.name()));
        return jar != null
                && !jar.isBundled()
                && !jar.manifest().header(Constants.BUNDLE_CLASSPATH).isEmpty();
    }

    @Override
    public @Nullable PluginId blame(StackTraceElement[] stack) {
        for (StackTraceElement frame : stack) {
            for (PluginJar jar : held.values()) {
                if (jar.has(frame.getClassName().replace('.', '/') + ".class")) {
                    return jar.id();
                }
            }
        }
        return null;
    }

    @Override
    public @Nullable String adviceFor(String name) {
        String sync = choice.advice(plugins.catalog());
        return sync == null ? Advice.forMissing(plugins, name) : sync;
    }

    @Override
    public void onChange(Runnable changeListener) {
        listener = changeListener;
    }

    @Override
    public boolean refresh(Predicate<ClassLoader> release) {
        Catalog catalog = plugins.catalog();
        refreshedAt = catalog;
        screen(catalog);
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

    private void require(String owner, String plugin, String range) {
        try {
            lookAgain();
            requireDependencies(require(owner, Dependency.onPlugin(plugin, Versions.range(range))), new HashSet<>());
        } catch (CommandException e) {
            throw new ScriptError(e.getMessage(), null, e);
        }
    }

    /** All the way down, so that no source is loaded before every range for its plugin is known. */
    private void requireDependencies(PluginJar jar, Set<PluginJar> seen) {
        for (Dependency dependency : seen.add(jar) ? jar.dependencies() : List.<Dependency>of()) {
            if (!dependency.plugin().isEmpty()) {
                requireDependencies(require(jar.key(), dependency), seen);
            }
        }
    }

    private PluginJar require(String owner, Dependency dependency) {
        PluginJar present = table().plugins().get(Names.key(dependency.plugin()));
        PluginJar jar = choice.require(owner, dependency, plugins.catalog());
        if (present != null
                && loaded.contains(jar.key())
                && !Versions.includes(dependency.range(), present.version())) {
            throw new ScriptError(
                    (owner.isEmpty() ? "this script" : "plugin " + owner) + " requires " + dependency + ", but "
                            + present + " has been included already",
                    "start the script with: #requires " + jar.name() + " " + Versions.text(dependency.range()));
        }
        chosenFrom = null;
        return jar;
    }

    /** Holds each version whose successor in a new catalog cannot take the script's calls. */
    private void screen(Catalog catalog) {
        boolean isNew = screenedAt != null && !catalog.equals(screenedAt);
        screenedAt = catalog;
        if (!isNew || table == null || calls == null || warnings == null) {
            return;
        }
        Map<String, PluginJar> next = choice.choose(catalog);
        for (PluginJar old : table.plugins().values()) {
            PluginJar successor = next.get(old.key());
            String obstacle = successor == null || successor.equals(old) || pinned.contains(old)
                    ? null
                    : UpgradeCheck.obstacle(old, successor, calls.get(), next);
            if (obstacle != null) {
                hold(old);
                next.put(old.key(), old);
                declined.add(successor);
                warnings.accept("this script stays on " + old + ", because " + successor + " " + obstacle);
            }
        }
    }

    private boolean isRetired(PluginJar jar, Catalog catalog) {
        PluginJar wanted = choice.wanted(jar.key(), catalog);
        return !pinned.contains(jar) && !jar.equals(wanted) && (wanted == null || !declined.contains(wanted));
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
        Library library = names.function(table(), name);
        if (library == null || library.function(name).isScript()) {
            return null;
        }
        PluginJar jar = library.jar();
        FunctionInfo function = library.function(name);
        boolean first = hold(jar);
        try {
            FunctionLibrary instance = jar.isBundled()
                    ? instanceOf(jar, function)
                    : plugins.activating(jar, () -> instanceOf(jar, function));
            CallLog.note(function.name());
            return new Link(jar.id(), function, instance);
        } catch (CommandException e) {
            if (first) {
                letGo(jar);
            }
            throw new ScriptError(function.name() + " is not available, because " + unusable(jar, e), null, e);
        }
    }

    private FunctionLibrary instanceOf(PluginJar jar, FunctionInfo function) {
        return plugins.components().library(plugins.bundles().start(jar, plugins.catalog()), function.library());
    }

    Bundle holdAndStart(PluginJar jar) {
        boolean first = hold(jar);
        try {
            return plugins.activating(jar, () -> plugins.bundles().start(jar, plugins.catalog()));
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

    static String unusable(PluginJar jar, CommandException cause) {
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
            screen(catalog);
            Map<String, PluginJar> chosen = choice.choose(catalog);
            chosen.putAll(held);
            if (table == null || !chosen.equals(table.plugins())) {
                changed |= table != null;
                services.clear();
                table = chosen.equals(catalog.winners())
                        ? catalog.names()
                        : new NameTable(chosen, catalog.includeOwners());
            }
            chosenFrom = catalog;
        }
        return table;
    }
}
