package dev.tappet.core.plugins;

import dev.tappet.api.runtime.FunctionInfo;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The functions, includes and options of one choice of plugin versions, and which plugin wins each name. */
public final class NameTable {
    private final Map<String, PluginJar> plugins;
    private final Map<String, String> includeOwners;
    /** The names that have been looked up and found. */
    private final Map<String, List<Library>> found = new ConcurrentHashMap<>();

    /** Two plugins offer a function or an include of one name where a script could mean either. */
    public record Clash(String name, PluginJar winner, PluginJar loser) {}

    /** The plugins are in the order of their keys. */
    NameTable(Map<String, PluginJar> plugins, Map<String, String> includeOwners) {
        this.includeOwners = includeOwners;
        this.plugins = plugins;
    }

    Map<String, PluginJar> plugins() {
        return plugins;
    }

    /** The library that wins a function's name, in a script that has the includes whose keys are {@code included}. */
    @Nullable
    Library function(String name, Set<String> included) {
        Library best = null;
        for (Library library : offers(Library.Kind.FUNCTION, name)) {
            if (best == null || rank(library, name, included) < rank(best, name, included)) {
                best = library;
            }
        }
        return best;
    }

    /** The libraries that offer a name: by {@link Seniority}, and then in the order of their plugins' names. */
    List<Library> offers(Library.Kind kind, String name) {
        String key = kind + " " + Library.key(name);
        List<Library> offers = found.get(key);
        if (offers == null) {
            offers = search(kind, name);
            // Scripts can make up names without end, so a miss is not kept.
            if (!offers.isEmpty()) {
                found.put(key, offers);
            }
        }
        return offers;
    }

    /** Every name of a kind, as it is documented. */
    Set<String> names(Library.Kind kind) {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (PluginJar jar : plugins.values()) {
            for (Library library : jar.libraries()) {
                names.addAll(library.names(kind));
            }
        }
        return names;
    }

    public List<Clash> clashes() {
        List<Clash> clashes = new ArrayList<>();
        for (String name : names(Library.Kind.FUNCTION)) {
            Library winner = Objects.requireNonNull(function(name, Set.of()));
            for (Library other : offers(Library.Kind.FUNCTION, name)) {
                if (!other.equals(winner) && compete(winner.function(name), other.function(name))) {
                    clashes.add(new Clash(name, winner.jar(), other.jar()));
                }
            }
        }
        return clashes;
    }

    /** The plugin whose source an include gives, or {@code null} if none has source for it. */
    public @Nullable PluginJar sourceOf(String include) {
        for (Library library : offers(Library.Kind.INCLUDE, include)) {
            if (!library.include(include).source().isEmpty()) {
                return library.jar();
            }
        }
        return null;
    }

    /** Each include of which a plugin has source that scripts do not get, unless they require that plugin. */
    public List<Clash> includeClashes() {
        List<Clash> clashes = new ArrayList<>();
        for (PluginJar jar : plugins.values()) {
            for (String include : jar.sourceIncludes()) {
                PluginJar winner = sourceOf(include);
                if (winner != null && !winner.equals(jar)) {
                    clashes.add(new Clash(include, winner, jar));
                }
            }
        }
        return clashes;
    }

    private static boolean compete(FunctionInfo winner, FunctionInfo loser) {
        // A function written in AutoIt is the script's own once it is included, so it loses nothing.
        return !loser.isScript()
                && (winner.include().isEmpty() || winner.include().equalsIgnoreCase(loser.include()));
    }

    /**
     * Lower is better. Java beats AutoIt source, and always visible beats visible with an include that the script has,
     * which beats one that it has not. A new bundled function comes after all that the script could call instead.
     */
    private int rank(Library library, String name, Set<String> included) {
        FunctionInfo function = library.function(name);
        int hidden = function.include().isEmpty() ? 0 : included.contains(Library.key(function.include())) ? 1 : 2;
        boolean yields = isContested(offers(Library.Kind.FUNCTION, name))
                && seniority(Library.Kind.FUNCTION, name, library) == Seniority.NEW;
        return (isCallable(function, included) ? 0 : 100) + (yields ? 10 : 0) + (function.isScript() ? 3 : 0) + hidden;
    }

    /** Whether it is a Java function that a script with these includes can see. */
    static boolean isCallable(FunctionInfo function, Set<String> included) {
        return !function.isScript()
                && (function.include().isEmpty() || included.contains(Library.key(function.include())));
    }

    private List<Library> search(Library.Kind kind, String name) {
        int hash = JarSummary.hash(kind.name(), name);
        List<Library> offers = new ArrayList<>();
        for (PluginJar jar : plugins.values()) {
            List<Integer> numbers = jar.summary().find(hash);
            for (int i = 0; i < numbers.size(); i++) {
                Library library = jar.libraries().get(numbers.get(i));
                if (!offers.contains(library) && library.has(kind, name)) {
                    offers.add(library);
                }
            }
        }
        if (isContested(offers)) {
            offers.sort(Comparator.comparing(library -> seniority(kind, name, library)));
            if (kind == Library.Kind.INCLUDE && offers.stream().anyMatch(library -> isUsersSource(library, name))) {
                // The user's file is the whole include, so nothing new may declare its constants too.
                offers.removeIf(library -> seniority(kind, name, library) == Seniority.NEW);
            }
        }
        if (kind == Library.Kind.INCLUDE && includeOwners.containsKey(Library.key(name))) {
            PluginJar owner = plugins.get(includeOwners.get(Library.key(name)));
            Library source = owner == null ? null : owner.sourceOf(name);
            if (source != null) {
                offers.remove(source);
                offers.add(0, source);
            }
        }
        return offers;
    }

    private static boolean isUsersSource(Library library, String include) {
        return !library.jar().isBundled() && !library.include(include).source().isEmpty();
    }

    /** Whether both bundled and installed plugins are among them. */
    private static boolean isContested(List<Library> offers) {
        for (Library library : offers) {
            if (library.jar().isBundled() != offers.get(0).jar().isBundled()) {
                return true;
            }
        }
        return false;
    }

    private static Seniority seniority(Library.Kind kind, String name, Library library) {
        if (!library.jar().isBundled()) {
            return Seniority.INSTALLED;
        }
        return FirstRelease.had(kind, name, library.jar()) ? Seniority.FIRST_RELEASE : Seniority.NEW;
    }

    /** Who has the better right to a name, best first. */
    private enum Seniority {
        FIRST_RELEASE,
        INSTALLED,
        NEW
    }
}
