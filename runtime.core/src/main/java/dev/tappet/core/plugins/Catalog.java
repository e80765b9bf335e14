package dev.tappet.core.plugins;

import dev.tappet.api.command.CommandException;
import dev.tappet.core.home.HomeState;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.VersionRange;

/** Every version of every plugin at one moment. It never changes; the container replaces it. */
public final class Catalog {
    private final Map<String, List<PluginJar>> versions = new TreeMap<>();
    private final Map<String, PluginJar> winners = new TreeMap<>();
    private final Map<String, PluginJar> removed = new TreeMap<>();
    private final Map<String, String> dropped = new HashMap<>();
    private final Set<String> stopped;
    private final Map<String, String> held;
    private final Map<String, String> includeOwners;
    private final Map<String, String> links = new HashMap<>();
    private @Nullable NameTable names;

    Catalog(KnownJars knownJars, HomeState state) {
        stopped = Set.copyOf(state.stopped());
        held = Map.copyOf(state.choices().held());
        includeOwners = Map.copyOf(state.choices().includes());
        for (Map.Entry<String, HomeState.Dropped> file : state.dropped().entrySet()) {
            dropped.put(file.getKey(), file.getValue().fingerprint());
        }
        for (Map.Entry<String, String> link : state.choices().links().entrySet()) {
            links.put(link.getValue(), state.choices().fingerprints().getOrDefault(link.getKey(), ""));
        }
        for (HomeState.Installed installed : state.installed()) {
            add(knownJars.stored(installed));
        }
        for (PluginJar jar : knownJars.bundled()) {
            if (yieldsName(jar)) {
                continue;
            }
            if (state.removed().contains(jar.key())) {
                removed.put(jar.key(), jar);
            } else {
                add(jar);
            }
        }
        for (String key : versions.keySet()) {
            PluginJar winner = best(key, null);
            if (winner != null) {
                winners.put(key, winner);
            }
        }
        knownJars.saveSummaries();
    }

    /** The keys of all plugins, sorted. */
    public Set<String> keys() {
        return Collections.unmodifiableSet(versions.keySet());
    }

    /** The versions of a plugin, highest first. */
    public List<PluginJar> versions(String name) {
        return Collections.unmodifiableList(versions.getOrDefault(Names.key(name), List.of()));
    }

    /** As {@link #versions}, but fails if there are none. */
    public List<PluginJar> requireVersions(String name) {
        if (versions(name).isEmpty()) {
            throw new CommandException("no plugin named " + name + " is installed" + Names.guess(name, keys()));
        }
        return versions(name);
    }

    /** The version of each plugin that scripts get unless they ask for another, by key. */
    public Map<String, PluginJar> winners() {
        return Collections.unmodifiableMap(winners);
    }

    /** The bundled plugins that the user has removed, by key. */
    public Map<String, PluginJar> removed() {
        return Collections.unmodifiableMap(removed);
    }

    public boolean isStopped(String name) {
        return stopped.contains(Names.key(name));
    }

    /** Whether the user has said that scripts are to stay on this version. */
    public boolean isHeld(PluginJar jar) {
        return jar.version().toString().equals(held.get(jar.key()));
    }

    /** Each linked folder, with its fingerprint when it was last installed. */
    Map<String, String> links() {
        return links;
    }

    /** See {@link dev.tappet.core.home.Choices#includes}. */
    Map<String, String> includeOwners() {
        return includeOwners;
    }

    public boolean isWinner(PluginJar jar) {
        return jar.equals(winners.get(jar.key()));
    }

    public synchronized NameTable names() {
        if (names == null) {
            names = new NameTable(winners, includeOwners);
        }
        return names;
    }

    /** The drop folder as it was last dealt with, in the form of {@link DropFolder#list}. */
    Map<String, String> dropped() {
        return dropped;
    }

    /** The usable version that is held, or else the highest, within a range if there is one. */
    @Nullable
    PluginJar best(String key, @Nullable VersionRange range) {
        PluginJar best = null;
        for (PluginJar jar : versions(key)) {
            if ((best == null || (isHeld(jar) && !isHeld(best)))
                    && (range == null || Versions.includes(range, jar.version()))
                    && isUsable(jar)) {
                best = jar;
            }
        }
        return best;
    }

    /** Whether its plugin is not stopped, and the jar is sound as far as this container knows. */
    boolean isUsable(PluginJar jar) {
        if (stopped.contains(jar.key())) {
            return false;
        }
        if (jar.failure() == null) {
            try {
                jar.summary();
            } catch (CommandException e) {
                Plugins.giveUp(jar, e);
            }
        }
        return jar.failure() == null;
    }

    /** A bundled plugin that is new stays out if the user has another plugin of its name. */
    private boolean yieldsName(PluginJar bundled) {
        for (PluginJar installed : versions.getOrDefault(bundled.key(), List.of())) {
            if (!installed.symbolicName().equals(bundled.symbolicName())) {
                return !FirstRelease.hadPlugin(bundled);
            }
        }
        return false;
    }

    /** Of equal versions the earlier stays first, so an installed jar replaces a bundled one. */
    private void add(PluginJar jar) {
        List<PluginJar> known = versions.get(jar.key());
        if (known == null) {
            known = new ArrayList<>();
            versions.put(jar.key(), known);
        }
        int place = 0;
        while (place < known.size() && Versions.compare(known.get(place).version(), jar.version()) >= 0) {
            place++;
        }
        known.add(place, jar);
    }
}
