package dev.tappet.core.plugins;

import dev.tappet.api.ScriptError;
import dev.tappet.api.command.CommandException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Version;
import org.osgi.framework.VersionRange;

/** Names the command that would give a script what it lacks. */
final class Advice {
    private Advice() {}

    static ScriptError unmetRequirement(Catalog catalog, String plugin, VersionRange range) {
        String name = Names.shortName(plugin);
        boolean any = range.getRight() == null && range.getLeft().equals(Version.emptyVersion);
        String needs = "this script requires plugin " + name
                + (any ? "" : " " + range + (range.getRight() == null ? " or later" : ""));
        List<PluginJar> versions = catalog.versions(name);
        if (catalog.isStopped(name) && versions.stream().anyMatch(jar -> range.includes(jar.version()))) {
            return new ScriptError(needs + ", which is stopped", "run: tappet plugin start " + name);
        }
        String found = versions.stream().map(jar -> jar.version().toString()).collect(Collectors.joining(", "));
        return new ScriptError(
                needs + (found.isEmpty() ? ", which is not installed" : ", but has only " + found),
                "run: tappet plugin install " + (any ? name : '"' + name + "@" + range + '"'));
    }

    /** For a function, an include or a service that no winning plugin has. */
    static @Nullable String forMissing(Plugins plugins, String name) {
        Catalog catalog = plugins.catalog();
        for (String key : catalog.keys()) {
            for (PluginJar jar : catalog.versions(key)) {
                if (!catalog.isWinner(jar) && offers(jar, name)) {
                    return catalog.isStopped(key)
                            ? "its plugin is stopped; run: tappet plugin start " + jar.name()
                            : "plugin " + jar + " has it; add: #requires " + jar.name() + " [" + jar.version() + ","
                                    + jar.version() + "]";
                }
            }
        }
        for (PluginJar jar : catalog.removed().values()) {
            if (offers(jar, name)) {
                return "its plugin was removed; run: tappet plugin install " + jar.name();
            }
        }
        return fromRepositories(plugins, name);
    }

    private static @Nullable String fromRepositories(Plugins plugins, String name) {
        try {
            for (List<String> offer : plugins.home().offers().read()) {
                if (offer.size() > 1 && offer.get(0).equalsIgnoreCase(name)) {
                    String verb = plugins.catalog().versions(offer.get(1)).isEmpty() ? "install " : "update ";
                    return "a repository offers it; run: tappet plugin " + verb + offer.get(1);
                }
            }
            return null;
        } catch (CommandException e) {
            // The list is only a cache, and a hint is not worth a second error.
            return null;
        }
    }

    private static boolean offers(PluginJar jar, String name) {
        try {
            return jar.failure() == null
                    && (jar.offers(Requirements.SERVICE, name)
                            || jar.libraries().stream()
                                    .flatMap(library -> Stream.of(Library.Kind.values())
                                            .flatMap(kind -> library.names(kind).stream()))
                                    .anyMatch(name::equalsIgnoreCase));
        } catch (CommandException e) {
            // A version that cannot be read offers nothing.
            return false;
        }
    }
}
