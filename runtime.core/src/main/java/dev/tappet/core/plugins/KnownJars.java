package dev.tappet.core.plugins;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.runtime.PluginId;
import dev.tappet.core.home.Home;
import dev.tappet.core.home.HomeState;
import dev.tappet.core.home.Problems;
import dev.tappet.launcher.spi.Folders;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps the one {@link PluginJar} for each file of the installation and the store. */
final class KnownJars {
    private final Path installation;
    private final Home home;
    private final SummaryCache summaries;
    private final List<PluginJar> bundled;
    private final Map<String, PluginJar> stored = new HashMap<>();
    private final Map<String, Integer> builds = new HashMap<>();
    private @Nullable List<PluginJar> libraries;
    private @Nullable List<PluginJar> optional;

    KnownJars(Path installation, Home home) {
        this.installation = installation;
        this.home = home;
        this.summaries = new SummaryCache(home.folder().resolve("summaries"), installation);
        this.bundled = read(installation.resolve("plugins"));
        for (PluginJar jar : bundled) {
            builds.put(jar.toString(), 1);
        }
    }

    List<PluginJar> bundled() {
        return bundled;
    }

    /** The third-party bundles that bundled plugins need. Their manifests are large, so they are read on demand. */
    synchronized List<PluginJar> libraries() {
        if (libraries == null) {
            libraries = read(installation.resolve("lib"));
            summaries.save();
        }
        return libraries;
    }

    /** The plugins that come with the installation, but have to be installed, and the bundles that they need. */
    synchronized List<PluginJar> optional() {
        if (optional == null) {
            optional = read(installation.resolve("optional"));
            summaries.save();
        }
        return optional;
    }

    synchronized PluginJar stored(HomeState.Installed installed) {
        PluginJar jar = stored.get(installed.sha256());
        if (jar == null) {
            String label = Names.shortName(installed.symbolicName()) + " " + Versions.text(installed.version());
            int build = builds.getOrDefault(label, 0) + 1;
            builds.put(label, build);
            Path file = home.storedJar(installed.sha256());
            jar = new PluginJar(
                    file, installed.symbolicName(), installed.version(), installed.sha256(), build, summaries);
            stored.put(installed.sha256(), jar);
        }
        return jar;
    }

    /** Every version of every plugin that this container has known. */
    synchronized List<PluginJar> plugins() {
        List<PluginJar> all = new ArrayList<>(bundled);
        all.addAll(stored.values());
        return all;
    }

    /** Keeps what was learnt of new jars for the next start. */
    void saveSummaries() {
        summaries.save();
    }

    @Nullable
    PluginJar find(PluginId id) {
        for (PluginJar jar : plugins()) {
            if (jar.id().equals(id)) {
                return jar;
            }
        }
        return null;
    }

    private List<PluginJar> read(Path folder) {
        List<PluginJar> jars = new ArrayList<>();
        for (Path file : Folders.list(folder, ".jar")) {
            try {
                jars.add(PluginJar.bundled(file, summaries));
            } catch (IOException | CommandException e) {
                Plugins.warn(Problems.cannot("use " + file, e).getMessage());
            }
        }
        return List.copyOf(jars);
    }
}
