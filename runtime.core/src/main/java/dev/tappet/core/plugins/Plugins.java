package dev.tappet.core.plugins;

import dev.tappet.api.ScriptError;
import dev.tappet.api.command.CommandException;
import dev.tappet.api.io.AtomicFile;
import dev.tappet.core.home.Home;
import dev.tappet.core.home.HomeState;
import dev.tappet.core.home.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.resource.Resource;

/** The plugins of this container. It follows the home, whoever changes it. */
public final class Plugins {
    private final BundleContext context;
    private final Home home;
    private final KnownJars knownJars;
    private final Bundles bundles;
    private final Components components;
    private final Set<RunView> views = new CopyOnWriteArraySet<>();
    private final Watcher watcher = new Watcher(this);

    private List<List<String>> stateRows;
    private volatile Catalog catalog;
    private volatile boolean sweepDue;
    private volatile boolean eager;
    private volatile @Nullable Consumer<Path> reinstall;
    private volatile @Nullable Links links;

    public Plugins(BundleContext context, Path installation, Home home) {
        this.context = context;
        this.home = home;
        this.knownJars = new KnownJars(installation, home);
        this.bundles = new Bundles(context, knownJars);
        this.components = new Components(context);
        this.stateRows = home.readRows();
        this.catalog = new Catalog(knownJars, home.parse(stateRows));
    }

    public Home home() {
        return home;
    }

    public Catalog catalog() {
        return catalog;
    }

    /** The third-party bundles of the installation. */
    public List<PluginJar> libraries() {
        return knownJars.libraries();
    }

    /** The jars of the installation's own repository. */
    public List<PluginJar> optional() {
        return knownJars.optional();
    }

    /** False for a plugin that requires another operating system or processor, and so is never used here. */
    public boolean isForThisSystem(PluginJar jar) {
        return bundles.isForThisSystem(jar);
    }

    /** A new view, which follows the home until it is closed. */
    public RunView open() {
        RunView view = new RunView(this);
        views.add(view);
        watcher.ensureStarted();
        return view;
    }

    /** All that an installed jar could be wired to: the framework, its first bundles, plugins and libraries. */
    public List<Resource> resources(Catalog among) {
        List<Resource> resources = new ArrayList<>();
        Stream.concat(
                        among.keys().stream()
                                .flatMap(key -> among.versions(key).stream())
                                .filter(among::isUsable),
                        knownJars.libraries().stream())
                .forEach(jar -> resources.add(jar.manifest().resource()));
        systemBundles().forEach(bundle -> resources.add(bundle.adapt(BundleRevision.class)));
        return resources;
    }

    /** Catches up with the home and its drop folder, and tells whether the plugins changed. */
    public boolean lookAgain() {
        Catalog before = catalog;
        reload();
        if (!DropFolder.list(home).equals(catalog.dropped())) {
            try {
                new DropFolder(this).take();
            } catch (CommandException e) {
                warn(e.getMessage());
            }
        }
        return !catalog.equals(before);
    }

    /** Has each linked folder that has changed installed again: now, and from then on whenever it changes. */
    public void followLinks(Consumer<Path> reinstall) {
        this.reinstall = reinstall;
        followLinks(false);
    }

    /** Lets an installation that is under way finish, since the container's end would cut it short. */
    public void stopFollowingLinks() {
        reinstall = null;
        Links following = links;
        if (following != null) {
            following.finish();
        }
    }

    /** From now on starts every plugin without waiting for its first use, so that the console can show them all. */
    public void startEagerly() {
        eager = true;
        watcher.ensureStarted();
        startAll();
    }

    public void close() {
        watcher.stop();
    }

    /** Catches up with the state of the home. */
    synchronized void reload() {
        List<List<String>> rows = home.readRows();
        if (rows.equals(stateRows)) {
            return;
        }
        stateRows = rows;
        catalog = prepare(home.parse(rows));
        if (eager) {
            startAll();
        }
        sweepDue = true;
        views.forEach(RunView::remind);
    }

    /** The work that is due at short intervals. */
    void tick() {
        views.forEach(RunView::remind);
        if (sweepDue) {
            sweep();
        }
    }

    void followLinks(boolean patient) {
        Consumer<Path> action = reinstall;
        if (action != null && !catalog.links().isEmpty()) {
            Links following = links == null ? new Links(action) : links;
            links = following;
            following.follow(catalog, patient);
        }
    }

    synchronized void sweep() {
        sweepDue = false;
        bundles.sweep(catalog);
    }

    /** Fails, with the cause alone, unless a held jar works among the plugins of a catalog. */
    void prove(PluginJar jar, Catalog among) {
        Activation.of(jar, bundles, () -> {
            components.activateAll(jar, bundles.start(jar, among));
            return jar;
        });
    }

    /** Takes a step that runs a plugin's own code, and gives up on an installed one that hangs. */
    <T> T activating(PluginJar jar, Supplier<T> step) {
        return jar.isBundled() ? step.get() : Activation.of(jar, bundles, step::get);
    }

    void release(PluginJar jar) {
        bundles.release(jar);
        sweepDue |= !catalog.isWinner(jar);
    }

    /** A file within a jar as a file on disk, which lasts as long as this process, or {@code null} if it has none. */
    synchronized @Nullable Path unpack(PluginJar jar, String path) {
        String entry = jar.find(path);
        byte[] content = entry == null ? null : jar.read(entry);
        if (content == null) {
            return null;
        }
        Path file = context.getDataFile(jar.key() + "-" + jar.id().version())
                .toPath()
                .resolve(entry);
        try {
            if (!Files.exists(file)) {
                Files.createDirectories(file.resolveSibling(""));
                AtomicFile.write(file, out -> out.write(content));
            }
            return file;
        } catch (IOException e) {
            throw new ScriptError(
                    Problems.cannot("unpack " + entry + " of plugin " + jar, e).getMessage(), null, e);
        }
    }

    void forget(RunView view) {
        views.remove(view);
    }

    KnownJars knownJars() {
        return knownJars;
    }

    Bundles bundles() {
        return bundles;
    }

    Components components() {
        return components;
    }

    /** The framework and the bundles that the launcher installed, of which the core is one. */
    List<Bundle> systemBundles() {
        return Stream.of(context.getBundles())
                .filter(bundle -> bundle.getBundleId() == Constants.SYSTEM_BUNDLE_ID
                        || folderOf(bundle).equals(folderOf(context.getBundle())))
                .toList();
    }

    static void giveUp(PluginJar jar, CommandException cause) {
        jar.fail(cause.getMessage());
        warn("not using plugin " + jar + ": " + cause.getMessage());
    }

    static void warn(String message) {
        System.err.println("tappet: warning: " + message);
    }

    /** Makes the catalog for a state, having activated the successor of each plugin in use or else passed it over. */
    private Catalog prepare(HomeState state) {
        Catalog next = new Catalog(knownJars, state);
        for (PluginJar old : bundles.started()) {
            PluginJar successor = next.winners().get(old.key());
            if (!catalog.isWinner(old) || successor == null) {
                continue;
            }
            try {
                if (successor.equals(old)) {
                    bundles.startServicesFor(old, next);
                } else {
                    prove(successor, next);
                }
            } catch (CommandException e) {
                giveUp(successor, e);
                return prepare(state);
            }
        }
        return next;
    }

    private synchronized void startAll() {
        for (PluginJar jar : catalog.winners().values()) {
            try {
                activating(jar, () -> bundles.start(jar, catalog));
            } catch (CommandException e) {
                // It may be meant for another system. A script that needs it is told why it fails.
            }
        }
    }

    private static String folderOf(Bundle bundle) {
        return bundle.getLocation().substring(0, bundle.getLocation().lastIndexOf('/') + 1);
    }
}
