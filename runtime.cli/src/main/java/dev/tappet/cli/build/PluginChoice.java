package dev.tappet.cli.build;

import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.api.runtime.LibraryIndex;
import dev.tappet.api.runtime.Need;
import dev.tappet.api.runtime.Provided;
import dev.tappet.api.runtime.ScriptNeeds;
import dev.tappet.core.plugins.Catalog;
import dev.tappet.core.plugins.PluginJar;
import dev.tappet.core.plugins.Plugins;
import dev.tappet.core.plugins.Requirements;
import dev.tappet.core.plugins.RunView;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.osgi.resource.Requirement;

/** Chooses the jars of a packed program. Every provider of a service goes in, so that it runs on any system. */
public final class PluginChoice {
    private final RunView view;
    private final List<PluginJar> candidates;
    private final Set<PluginJar> chosen = new LinkedHashSet<>();
    private final Set<PluginJar> whole = new HashSet<>();
    private final Set<String> followed = new HashSet<>();

    private PluginChoice(RunView view, List<PluginJar> candidates) {
        this.view = view;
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
        PluginChoice choice = new PluginChoice(view, candidates);
        for (PluginJar jar : visible) {
            // No name reaches a library in AutoIt that has not been included.
            boolean hasFunctions = !jar.capabilities(LibraryIndex.NAMESPACE).isEmpty()
                    && (jar.isBundled()
                            || !jar.manifest().header("Service-Component").isEmpty()
                            || jar.sourceIncludes().isEmpty());
            if (needs.computesNames() && hasFunctions) {
                choice.addWhole(jar);
            } else if (needs.plugins().contains(jar.id()) || view.isRequired(jar)) {
                choice.add(jar);
            }
        }
        needs.functions().forEach(choice::follow);
        extra.forEach(name -> choice.addWhole(catalog.requireVersions(name).get(0)));
        return choice.chosen;
    }

    /** Adds a function's plugin, and what that one function needs. */
    private void follow(String name) {
        Provided<FunctionInfo> function = view.function(name);
        if (function == null || !followed.add(function.info().name())) {
            return;
        }
        candidates.stream().filter(jar -> jar.id().equals(function.plugin())).forEach(this::add);
        for (Need need : function.info().needs()) {
            if (need.kind() == Need.Kind.FUNCTION) {
                follow(need.name());
            } else {
                candidates.stream()
                        .filter(jar -> jar.offers(Requirements.SERVICE, need.name()))
                        .forEach(this::add);
            }
        }
    }

    /** Adds a plugin of which the script may call any function. */
    private void addWhole(PluginJar jar) {
        if (whole.add(jar)) {
            add(jar);
            providers(jar, Requirements::isOnUse).forEach(this::addWhole);
        }
    }

    /** Adds a plugin, and all without which it would not start. */
    private void add(PluginJar jar) {
        if (chosen.add(jar)) {
            providers(jar, PluginChoice::isNeededToStart).forEach(this::add);
        }
    }

    private Stream<PluginJar> providers(PluginJar jar, Predicate<Requirement> which) {
        return jar.manifest().resource().getRequirements(null).stream()
                .filter(which)
                .flatMap(requirement -> candidates.stream().filter(provider -> provider.meets(requirement)));
    }

    private static boolean isNeededToStart(Requirement requirement) {
        return Requirements.isWired(requirement) || Requirements.isServiceReference(requirement);
    }
}
