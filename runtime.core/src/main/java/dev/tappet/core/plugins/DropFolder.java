package dev.tappet.core.plugins;

import dev.tappet.api.command.CommandException;
import dev.tappet.core.home.Home;
import dev.tappet.core.home.HomeState;
import dev.tappet.launcher.spi.Folders;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Mirrors the home's {@code plugins} folder: a new or changed jar is installed, and a deleted one removed. The state
 * records what became of each file, so only one process deals with it, once.
 */
final class DropFolder {
    private final Plugins plugins;
    private final Home home;
    private final Installer installer;
    private final List<PluginJar> held = new ArrayList<>();

    DropFolder(Plugins plugins) {
        this.plugins = plugins;
        this.home = plugins.home();
        this.installer = new Installer(plugins);
    }

    /** The fingerprint of each jar, by file name. */
    static Map<String, String> list(Home home) {
        Map<String, String> files = new TreeMap<>();
        for (Path jar : Folders.list(home.dropFolder(), ".jar")) {
            File file = jar.toFile();
            if (!file.getName().startsWith(".")) {
                files.put(file.getName(), file.length() + "@" + file.lastModified());
            }
        }
        return files;
    }

    void take() {
        try (Home.Change change = home.change()) {
            try {
                mirror(list(home), change.state());
                change.commit();
                plugins.reload();
            } finally {
                installer.release(held);
            }
        }
    }

    private void mirror(Map<String, String> files, HomeState state) {
        Map<String, HomeState.Dropped> before = new TreeMap<>(state.dropped());
        state.dropped().keySet().retainAll(files.keySet());
        List<String> waiting = new ArrayList<>();
        boolean anyChanged = false;
        for (Map.Entry<String, String> file : files.entrySet()) {
            HomeState.Dropped known = before.get(file.getKey());
            boolean changed = known == null || !known.fingerprint().equals(file.getValue());
            anyChanged |= changed;
            if (changed || (known != null && !known.refusal().isEmpty())) {
                waiting.add(file.getKey());
            }
        }
        // A jar that was refused may need one that has come since, or that is later in the list.
        boolean progress = anyChanged;
        while (progress) {
            progress = waiting.removeIf(name -> install(name, Objects.requireNonNull(files.get(name)), state));
        }
        Set<String> orphans =
                before.values().stream().map(HomeState.Dropped::sha256).collect(Collectors.toCollection(HashSet::new));
        state.dropped().forEach((name, file) -> {
            orphans.remove(file.sha256());
            if (!file.refusal().isEmpty() && !file.equals(before.get(name))) {
                Plugins.warn(file.refusal());
            }
        });
        state.installed().removeIf(jar -> orphans.contains(jar.sha256()));
    }

    private boolean install(String name, String fingerprint, HomeState state) {
        Path file = home.dropFolder().resolve(name);
        try {
            PluginJar jar = installer
                    .add(List.of(new Installer.Candidate(file, file.toString(), "")), state, held)
                    .get(0);
            state.dropped().put(name, new HomeState.Dropped(fingerprint, jar.sha256(), ""));
            return true;
        } catch (CommandException e) {
            // What the file held before goes on working.
            HomeState.Dropped earlier = state.dropped().get(name);
            String sha256 = earlier == null ? "" : earlier.sha256();
            state.dropped().put(name, new HomeState.Dropped(fingerprint, sha256, e.getMessage()));
            return false;
        }
    }
}
