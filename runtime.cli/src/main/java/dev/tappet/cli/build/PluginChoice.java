package dev.tappet.cli.build;

import dev.tappet.api.runtime.LibraryIndex;
import dev.tappet.api.runtime.ScriptNeeds;
import dev.tappet.core.plugins.Catalog;
import dev.tappet.core.plugins.PluginJar;
import dev.tappet.core.plugins.Plugins;
import dev.tappet.core.plugins.Requirements;
import dev.tappet.core.plugins.RunView;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.osgi.resource.Requirement;

/** Chooses the jars of a packed program. Every provider of a service goes in, so that it runs on any system. */
public final class PluginChoice {
    private final List<PluginJar> candidates;
    private final Set<PluginJar> chosen = new LinkedHashSet<>();

    private PluginChoice(List<PluginJar> candidates) {
        this.candidates = candidates;
    }

    /**
     * The plugins and libraries that a script needs.
     *
     * @param view the one that the script was loaded in, and so knows the versions that it requires
     * @param extra the names of further plugins to pack
     */
    public static Set<PluginJar> of(ScriptNeeds needs, Plugins plugins, RunView view, List<String> extra) {
        Catalog catalog = plugins.catalog();
        Collection<PluginJar> visible = view.plugins();
        List<PluginJar> candidates = new ArrayList<>(visible);
        candidates.addAll(plugins.libraries());
        PluginChoice choice = new PluginChoice(candidates);
        for (PluginJar jar : visible) {
            boolean hasFunctions =
                    !jar.manifest().capabilities(LibraryIndex.NAMESPACE).isEmpty();
            if (needs.plugins().contains(jar.id()) || view.isRequired(jar) || (needs.computesNames() && hasFunctions)) {
                choice.add(jar);
            }
        }
        extra.forEach(name -> choice.add(catalog.requireVersions(name).get(0)));
        return choice.chosen;
    }

    private void add(PluginJar jar) {
        if (!chosen.add(jar)) {
            return;
        }
        for (Requirement requirement : jar.manifest().resource().getRequirements(null)) {
            if (Requirements.isWired(requirement) || requirement.getNamespace().equals(Requirements.SERVICE)) {
                for (PluginJar provider : candidates) {
                    if (Requirements.isMetBy(
                            requirement, provider.manifest().capabilities(requirement.getNamespace()))) {
                        add(provider);
                    }
                }
            }
        }
    }
}
