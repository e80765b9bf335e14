package dev.tappet.cli.authoring;

import dev.tappet.core.plugins.Dependency;
import dev.tappet.core.plugins.Names;
import dev.tappet.core.plugins.PluginJar;
import dev.tappet.core.plugins.Plugins;
import dev.tappet.core.plugins.Versions;
import dev.tappet.lang.syntax.Directive;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Works out which other plugins a library needs: those that it names, and those that have its foreign includes. */
final class PackDependencies {
    private final Plugins plugins;
    private final String self;
    private final Consumer<String> warnings;
    private final Map<String, Dependency> found = new TreeMap<>();

    private PackDependencies(Plugins plugins, String self, Consumer<String> warnings) {
        this.plugins = plugins;
        this.self = Names.key(self);
        this.warnings = warnings;
    }

    static Collection<Dependency> of(
            PackContents contents, PackManifest manifest, Plugins plugins, Consumer<String> warnings) {
        PackDependencies needs = new PackDependencies(plugins, manifest.get("name"), warnings);
        manifest.dependencies().forEach(needs::add);
        contents.sources().values().forEach(outline -> outline.requires().forEach(needs::add));
        contents.sources().forEach((source, outline) -> {
            for (Directive.IncludeName include : outline.includes()) {
                String own = contents.find(source, include.name(), false);
                String name = include.name().replaceFirst(".*[\\\\/]", "");
                if ((own == null || own.equals(source) || !contents.taken().containsKey(own))
                        && (name.equalsIgnoreCase(source) || !contents.sources().containsKey(name))) {
                    needs.place(source, name);
                }
            }
            outline.installed().stream()
                    .filter(path -> !contents.taken().containsKey(String.valueOf(contents.find(source, path, true))))
                    .forEach(path -> warnings.accept(source + " installs " + path + ", which is not packed"));
        });
        return needs.found.values();
    }

    private void add(Dependency dependency) {
        String key = Names.key(dependency.plugin());
        if (!key.equals(self)) {
            found.merge(
                    key,
                    dependency,
                    (one, other) -> Versions.isAny(one.range())
                            ? other
                            : Versions.isAny(other.range())
                                    ? one
                                    : Dependency.onPlugin(
                                            one.plugin(), one.range().intersection(other.range())));
        }
    }

    private void place(String source, String include) {
        Dependency need = Dependency.onInclude(include);
        List<PluginJar> here = plugins.catalog().winners().values().stream()
                .filter(jar ->
                        !jar.key().equals(self) && need.isMetBy(jar.manifest().resource()))
                .toList();
        Set<String> providers = new TreeSet<>();
        here.stream().filter(jar -> !jar.isBundled()).forEach(jar -> providers.add(jar.key()));
        for (List<String> offer : plugins.home().offers().read()) {
            if (offer.size() > 1
                    && offer.get(0).equalsIgnoreCase(include)
                    && !Names.key(offer.get(1)).equals(self)) {
                providers.add(Names.key(offer.get(1)));
            }
        }
        if (providers.stream().anyMatch(found::containsKey) || here.stream().anyMatch(PluginJar::isBundled)) {
            return;
        }
        if (providers.size() == 1) {
            add(Dependency.onPlugin(new ArrayList<>(providers).get(0), Versions.range("")));
            return;
        }
        warnings.accept("cannot place the include " + include + " of " + source + ": "
                + (providers.isEmpty()
                        ? "it is not in the folder, and no plugin here or in a repository is known to have it"
                        : String.join(" and ", providers) + " each have one")
                + "; name its plugin under [dependencies] in " + PackManifest.NAME);
        if (include.matches("[\\w .-]+")) {
            found.putIfAbsent("/" + Names.key(include), need);
        }
    }
}
