package dev.tappet.core.plugins;

import dev.tappet.api.runtime.IncludeInfo;
import dev.tappet.api.runtime.PluginId;
import dev.tappet.api.runtime.Provided;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which plugin a name means in one run, given what the script has included, required and locked. */
final class RunNames {
    private final VersionChoice choice;
    private final Set<String> included = new HashSet<>();

    RunNames(VersionChoice choice) {
        this.choice = choice;
    }

    void included(String include) {
        included.add(Library.key(include));
    }

    /** A plugin that has been required wins a function's name, if the script can call its one. */
    @Nullable
    Library function(NameTable table, String function) {
        for (String key : choice.required()) {
            PluginJar jar = table.plugins().get(key);
            Library library = jar == null ? null : jar.library(Library.Kind.FUNCTION, function);
            if (library != null && NameTable.isCallable(library.function(function), included)) {
                return library;
            }
        }
        return table.function(function, included);
    }

    List<Provided<IncludeInfo>> include(NameTable table, String name) {
        List<Library> offers = table.offers(Library.Kind.INCLUDE, name);
        for (Library library : offers) {
            boolean hasSource = !library.include(name).source().isEmpty();
            // Another home may have installed two plugins with this include in another order than the locked one.
            if (hasSource && (library.jar().isBundled() || choice.isLocked(library.jar()))) {
                return contributions(name, library.jar().isBundled() ? null : library, offers);
            }
        }
        return contributions(name, null, offers);
    }

    List<Provided<IncludeInfo>> requiredInclude(NameTable table, String name, @Nullable PluginId from) {
        List<String> keys = new ArrayList<>(from == null ? Set.of() : choice.requiredBy(Names.key(from.name())));
        keys.addAll(choice.requiredBy(VersionChoice.SCRIPT));
        for (String key : keys) {
            PluginJar jar = table.plugins().get(key);
            Library source = jar == null ? null : jar.sourceOf(name);
            if (source != null) {
                return contributions(name, source, table.offers(Library.Kind.INCLUDE, name));
            }
        }
        return List.of();
    }

    /** With a {@code chosen} source, that comes first, and no other's is given. */
    private static List<Provided<IncludeInfo>> contributions(
            String name, @Nullable Library chosen, List<Library> offers) {
        List<Provided<IncludeInfo>> parts = new ArrayList<>();
        if (chosen != null) {
            parts.add(new Provided<>(chosen.jar().id(), chosen.include(name)));
        }
        for (Library library : offers) {
            if (chosen == null || library.include(name).source().isEmpty()) {
                parts.add(new Provided<>(library.jar().id(), library.include(name)));
            }
        }
        return parts;
    }
}
