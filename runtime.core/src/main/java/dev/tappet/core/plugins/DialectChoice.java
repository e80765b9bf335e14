package dev.tappet.core.plugins;

import dev.tappet.api.ScriptError;
import dev.tappet.api.dialect.FileSuffix;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.osgi.resource.Capability;

/** The plugin that declares a file's suffix. Finding it reads manifests alone. */
record DialectChoice(PluginJar jar, String suffix) {
    /**
     * The choice for a file, or {@code null} if it is plain AutoIt.
     *
     * @throws ScriptError if the file's dialect is stopped or removed, since reading it as AutoIt would only confuse
     */
    static @Nullable DialectChoice of(String fileName, Collection<PluginJar> chosen, Catalog catalog) {
        DialectChoice choice = among(chosen, fileName);
        if (choice != null) {
            return choice;
        }
        for (String key : catalog.keys()) {
            if (catalog.isStopped(key)) {
                refuse(among(catalog.versions(key), fileName), "is stopped", "start");
            }
        }
        refuse(among(catalog.removed().values(), fileName), "was removed", "install");
        return null;
    }

    private static void refuse(@Nullable DialectChoice missing, String state, String remedy) {
        if (missing != null) {
            String plugin = missing.jar().name();
            throw new ScriptError(
                    missing.suffix() + " files need plugin " + plugin + ", which " + state,
                    "run: tappet plugin " + remedy + " " + plugin);
        }
    }

    private static @Nullable DialectChoice among(Collection<PluginJar> jars, String fileName) {
        DialectChoice best = null;
        for (PluginJar jar : jars) {
            if (jar.failure() != null) {
                continue;
            }
            for (Capability dialect : jar.capabilities(FileSuffix.NAMESPACE)) {
                String suffix = Requirements.text(dialect, FileSuffix.NAMESPACE);
                int length = suffix.length();
                if (fileName.regionMatches(true, fileName.length() - length, suffix, 0, length)
                        && (best == null || length > best.suffix().length())) {
                    best = new DialectChoice(jar, suffix);
                }
            }
        }
        return best;
    }
}
