package dev.tappet.core.plugins;

import dev.tappet.api.ScriptError;
import dev.tappet.api.command.CommandException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.VersionRange;

/** Names the command that would give a script what it lacks. */
final class Advice {
    private Advice() {}

    /** {@code owner} is the key of the library that asks, or empty for the script. */
    static ScriptError unmetRequirement(Catalog catalog, String owner, Dependency dependency) {
        String name = dependency.plugin();
        VersionRange range = dependency.range();
        String needs = (owner.isEmpty() ? "this script" : "plugin " + owner) + " requires"
                + dependency.toString().substring("the".length());
        List<PluginJar> versions = catalog.versions(name);
        if (catalog.isStopped(name) && versions.stream().anyMatch(jar -> Versions.includes(range, jar.version()))) {
            return new ScriptError(needs + ", which is stopped", "run: tappet plugin start " + name);
        }
        String found =
                versions.stream().map(jar -> Versions.text(jar.version())).collect(Collectors.joining(", "));
        return new ScriptError(
                needs + (found.isEmpty() ? ", which is not installed" : ", but has only " + found),
                "run: tappet plugin install "
                        + (Versions.isAny(range) ? name : '"' + name + "@" + Versions.text(range) + '"'));
    }

    /** For a function, an include or a service that no winning plugin has. */
    static @Nullable String forMissing(Plugins plugins, String name) {
        Catalog catalog = plugins.catalog();
        for (String key : catalog.keys()) {
            for (PluginJar jar : catalog.versions(key)) {
                if (!catalog.isWinner(jar) && offers(jar, name)) {
                    return catalog.isStopped(key)
                            ? "its plugin is stopped; run: tappet plugin start " + jar.name()
                            : "plugin " + jar + " has it; add: #requires " + jar.name() + " "
                                    + Versions.text(Versions.exactly(jar.version()));
                }
            }
        }
        for (PluginJar jar : catalog.removed().values()) {
            if (offers(jar, name)) {
                return "its plugin was removed; run: tappet plugin install " + jar.name();
            }
        }
        for (PluginJar jar : plugins.optional()) {
            if (offers(jar, name)) {
                return "an optional plugin has it; run: tappet plugin install " + jar.name();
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
