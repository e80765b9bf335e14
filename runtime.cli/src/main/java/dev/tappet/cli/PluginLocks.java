package dev.tappet.cli;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.runtime.Diagnostic;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.api.runtime.ScriptNeeds;
import dev.tappet.cli.build.PluginChoice;
import dev.tappet.cli.distribution.Offers;
import dev.tappet.cli.distribution.Repositories;
import dev.tappet.core.home.HomeState;
import dev.tappet.core.plugins.LockFile;
import dev.tappet.core.plugins.PluginJar;
import dev.tappet.core.plugins.Plugins;
import dev.tappet.core.plugins.RunView;
import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** {@code plugin lock}: writes down the installed plugins that scripts need, as they would be chosen now. */
final class PluginLocks {
    private final Plugins plugins;
    private final Invocation invocation;
    private final RunSettings settings;
    private final Offers offers;
    private final HomeState state;

    PluginLocks(Plugins plugins, Invocation invocation, RunSettings settings) {
        this.plugins = plugins;
        this.invocation = invocation;
        this.settings = settings;
        this.offers = new Offers(plugins, new Repositories(plugins, invocation));
        this.state = plugins.home().read();
    }

    /** The scripts of a folder share one lock, so those that were locked before are locked again with them. */
    void lock(List<Path> scripts) {
        Map<Path, Set<String>> byFolder = new TreeMap<>();
        for (Path script : scripts) {
            Path file = invocation.workingDirectory().resolve(script).normalize();
            byFolder.computeIfAbsent(file.resolveSibling(""), PluginLocks::lockedBefore)
                    .add(String.valueOf(file.getFileName()));
        }
        Map<Path, LockFile> locks = new TreeMap<>();
        byFolder.forEach((folder, names) -> locks.put(folder, lockOf(folder, names)));
        locks.forEach((folder, lock) -> {
            lock.write(folder);
            List<String> names =
                    lock.plugins().stream().map(LockFile.Entry::toString).toList();
            invocation
                    .out()
                    .println("Locked " + (names.isEmpty() ? "no installed plugin" : String.join(", ", names)) + " in "
                            + folder.resolve(LockFile.NAME));
        });
    }

    private static Set<String> lockedBefore(Path folder) {
        Set<String> names = new TreeSet<>(LockFile.read(folder).scripts());
        names.removeIf(name -> !Files.isRegularFile(folder.resolve(name)));
        return names;
    }

    private LockFile lockOf(Path folder, Set<String> scripts) {
        Map<String, PluginJar> needed = new TreeMap<>();
        Map<String, String> users = new TreeMap<>();
        for (String script : scripts) {
            for (PluginJar jar : needsOf(folder.resolve(script))) {
                PluginJar other = needed.putIfAbsent(jar.key(), jar);
                if (other != null && !other.equals(jar)) {
                    throw new CommandException(
                            users.get(jar.key()) + " runs with " + other + " and " + script + " with " + jar
                                    + ", but a folder's scripts share one lock; give both the same #requires, or a folder each");
                }
                users.putIfAbsent(jar.key(), script);
            }
        }
        return new LockFile(
                List.copyOf(scripts),
                needed.values().stream().map(jar -> entryOf(jar, folder)).toList());
    }

    private List<PluginJar> needsOf(Path script) {
        try (RunView view = plugins.open()) {
            view.ignoreLock();
            List<Diagnostic> faults = view.engine().check(script, settings, view);
            ScriptNeeds needs = view.engine().needs(script, settings, view);
            // The faults that only stop a build, such as a computed FileInstall, are not among those of a check.
            List<Diagnostic> fatal = needs.faults().stream()
                    .filter(fault -> fault.isError() && faults.contains(fault))
                    .toList();
            if (!fatal.isEmpty()) {
                fatal.forEach(invocation.err()::println);
                throw new CommandException("cannot lock " + script + ", since it does not load");
            }
            return PluginChoice.of(needs, plugins, view, List.of()).stream()
                    .filter(jar -> !jar.isBundled())
                    .toList();
        }
    }

    private LockFile.Entry entryOf(PluginJar jar, Path folder) {
        String origin = state.installed().stream()
                .filter(entry -> entry.sha256().equals(jar.sha256()))
                .map(HomeState.Installed::origin)
                .findFirst()
                .orElse("");
        String repository = offers.sourceOf(jar.key());
        String index = offers.addressOf(repository);
        boolean isLocal = new File(origin).isAbsolute();
        if (repository.equals(Repositories.BUILT_IN)
                || (!index.isEmpty() && (origin.startsWith("http") || Offers.holds(URI.create(index), origin)))) {
            return new LockFile.Entry(jar.name(), jar.version(), jar.sha256(), repository, index);
        } else if (isLocal && Path.of(origin).startsWith(folder)) {
            origin = "./" + folder.relativize(Path.of(origin)).toString().replace(File.separatorChar, '/');
        } else if (isLocal) {
            invocation
                    .err()
                    .println("tappet: warning: " + jar + " was installed from " + origin
                            + ", which other machines may not have; publish it to a repository");
        }
        return new LockFile.Entry(jar.name(), jar.version(), jar.sha256(), "", origin);
    }
}
