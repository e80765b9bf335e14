package dev.tappet.core.plugins;

import dev.tappet.api.ScriptError;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.VersionRange;

/** What one run has asked for, by {@code #requires} and by its lock, and which version of each plugin follows from that. */
final class VersionChoice {
    /** The script itself, as one who requires plugins. */
    static final String SCRIPT = "";

    // The watcher's thread reads these two, to learn whether a refresh is due.
    private final Map<String, VersionRange> ranges = new ConcurrentHashMap<>();
    private final Map<String, LockFile.Entry> locked = new ConcurrentHashMap<>();
    /** The keys of the plugins that the script, and each library, requires. */
    private final Map<String, Set<String>> requiredBy = new HashMap<>();

    private final List<String> required = new ArrayList<>();
    private String lockFolder = "";

    /** The version that the run should have, or {@code null} if there is none. */
    @Nullable
    PluginJar wanted(String key, Catalog catalog) {
        return wanted(key, ranges.get(key), catalog);
    }

    Map<String, PluginJar> choose(Catalog catalog) {
        Map<String, PluginJar> chosen = new TreeMap<>(catalog.winners());
        for (Set<String> keys : List.of(ranges.keySet(), locked.keySet())) {
            for (String key : keys) {
                PluginJar jar = wanted(key, catalog);
                if (jar == null) {
                    chosen.remove(key);
                } else {
                    chosen.put(key, jar);
                }
            }
        }
        return chosen;
    }

    /** Every plugin that has been required: the script's own first, and then its libraries'. */
    List<String> required() {
        return required;
    }

    Set<String> requiredBy(String owner) {
        return requiredBy.getOrDefault(owner, Set.of());
    }

    boolean isLocked(PluginJar jar) {
        return locked.containsKey(jar.key());
    }

    /**
     * Narrows a plugin's range, and returns the version that it then has.
     *
     * @param owner the key of the library that asks, or {@link #SCRIPT}
     */
    PluginJar require(String owner, Dependency dependency, Catalog catalog) {
        String key = Names.key(dependency.plugin());
        VersionRange earlier = ranges.get(key);
        VersionRange range = earlier == null || Versions.isAny(earlier)
                ? dependency.range()
                : Versions.isAny(dependency.range())
                        ? earlier
                        : dependency.range().intersection(earlier);
        if (earlier != null && range.isEmpty()) {
            throw new ScriptError("no version of plugin " + dependency.plugin() + " is in both "
                    + Versions.text(earlier) + " and " + Versions.text(dependency.range()));
        }
        PluginJar jar = wanted(key, range, catalog);
        LockFile.Entry entry = locked.get(key);
        if (jar == null && entry != null && !catalog.isStopped(key)) {
            throw Versions.includes(range, entry.version())
                    ? notSynced(entry)
                    : new ScriptError(
                            "this script requires " + dependency + ", but its lock has " + entry,
                            "run tappet plugin lock again");
        } else if (jar == null) {
            throw Advice.unmetRequirement(catalog, owner, Dependency.onPlugin(dependency.plugin(), range));
        }
        ranges.put(key, range);
        requiredBy.putIfAbsent(owner, new LinkedHashSet<>());
        if (requiredBy(owner).add(key)) {
            required.remove(key);
            required.add(owner.equals(SCRIPT) ? requiredBy(SCRIPT).size() - 1 : required.size(), key);
        }
        return jar;
    }

    /** Takes the versions of a lock. One that is missing stops a script that was locked, and is hidden from any other. */
    void lock(Path folder, String script, Catalog catalog) {
        LockFile lock = LockFile.read(folder);
        lockFolder = folder.toString();
        for (LockFile.Entry entry : lock.plugins()) {
            String key = Names.key(entry.name());
            locked.put(key, entry);
            if (wanted(key, catalog) == null
                    && !catalog.isStopped(key)
                    && lock.scripts().contains(script)) {
                throw notSynced(entry);
            }
        }
    }

    /** What to do about a missing name, if a part of the lock is missing too. */
    @Nullable
    String advice(Catalog catalog) {
        for (String key : locked.keySet()) {
            if (wanted(key, catalog) == null && !catalog.isStopped(key)) {
                return syncAdvice();
            }
        }
        return null;
    }

    private @Nullable PluginJar wanted(String key, @Nullable VersionRange range, Catalog catalog) {
        LockFile.Entry entry = locked.get(key);
        if (entry == null) {
            return catalog.best(key, range);
        }
        for (PluginJar jar : catalog.versions(key)) {
            if (jar.sha256().equals(entry.sha256())
                    && (range == null || Versions.includes(range, jar.version()))
                    && catalog.isUsable(jar)) {
                return jar;
            }
        }
        return null;
    }

    private ScriptError notSynced(LockFile.Entry entry) {
        return new ScriptError(LockFile.NAME + " names a build of " + entry + " that is not installed", syncAdvice());
    }

    private String syncAdvice() {
        return "run: tappet plugin sync " + (lockFolder.contains(" ") ? '"' + lockFolder + '"' : lockFolder);
    }
}
