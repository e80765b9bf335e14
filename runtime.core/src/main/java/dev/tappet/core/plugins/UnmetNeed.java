package dev.tappet.core.plugins;

import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.api.runtime.Need;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.osgi.resource.Requirement;

/** A function or a service that a plugin in use needs, and that none provides. */
public record UnmetNeed(PluginJar user, Requirement requirement) {
    /** Those of all the plugins that scripts get. */
    public static List<UnmetNeed> in(Catalog catalog) {
        List<UnmetNeed> unmet = new ArrayList<>();
        for (PluginJar user : catalog.winners().values()) {
            for (Requirement need : user.manifest().resource().getRequirements(null)) {
                if (Requirements.isMandatory(need)
                        && Requirements.isOnUse(need)
                        && catalog.winners().values().stream().noneMatch(other -> other.meets(need))) {
                    unmet.add(new UnmetNeed(user, need));
                }
            }
        }
        return unmet;
    }

    /** The functions that declare it. */
    public Set<String> functions() {
        Set<String> functions = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (Library library : user.libraries()) {
            for (String name : library.names(Library.Kind.FUNCTION)) {
                FunctionInfo function = library.function(name);
                if (function.needs().stream().anyMatch(this::isRequiredBy)) {
                    functions.add(function.name());
                }
            }
        }
        return functions;
    }

    private boolean isRequiredBy(Need need) {
        return !need.optional() && need.filter().equals(Requirements.filter(requirement));
    }
}
