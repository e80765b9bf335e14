package dev.tappet.lang.source;

import dev.tappet.api.runtime.IncludeInfo;
import dev.tappet.api.runtime.PluginId;
import dev.tappet.api.runtime.Provided;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Where a script's source came from. */
public final class Origins {
    private final Set<Path> files = new LinkedHashSet<>();
    private final Map<String, Path> absoluteIncludes = new HashMap<>();
    private final Set<PluginId> plugins = new LinkedHashSet<>();
    private Path scriptFolder;

    /** Code that has no file counts as lying in the working directory. */
    Origins(Path workingDirectory) {
        this.scriptFolder = workingDirectory;
    }

    /** The script, then its includes. */
    public List<Path> files() {
        return List.copyOf(files);
    }

    /** The files that were included by an absolute path, by that path as spelled, and those of an installed AutoIt. */
    public Map<String, Path> absoluteIncludes() {
        return absoluteIncludes;
    }

    /** The plugins that gave an include. */
    public Set<PluginId> plugins() {
        return plugins;
    }

    Path scriptFolder() {
        return scriptFolder;
    }

    Path folderOf(Path file) {
        Path parent = file.getParent();
        return parent == null ? scriptFolder : parent;
    }

    void addScript(Path file) {
        scriptFolder = folderOf(file);
        files.add(file);
    }

    /** A plugin that gives an include only functions is needed if the script calls one, or if no other has the include. */
    void add(List<Provided<IncludeInfo>> offers) {
        boolean given = false;
        for (Provided<IncludeInfo> offer : offers) {
            IncludeInfo part = offer.info();
            if (!part.source().isEmpty()
                    || !part.constants().isEmpty()
                    || !part.includes().isEmpty()) {
                plugins.add(offer.plugin());
                given = true;
            }
        }
        if (!given) {
            plugins.add(offers.get(0).plugin());
        }
    }

    void addInclude(String spelled, Path file) {
        files.add(file);
        if (isAbsolute(spelled)) {
            absoluteIncludes.put(spelled, file);
        }
    }

    /** A file that a packed program must find by a name, since it lies in no folder that is packed. */
    void addCopy(String name, Path file) {
        absoluteIncludes.put(name, file);
    }

    static boolean isAbsolute(String path) {
        return path.startsWith("/") || path.startsWith("\\") || path.indexOf(':') == 1;
    }
}
