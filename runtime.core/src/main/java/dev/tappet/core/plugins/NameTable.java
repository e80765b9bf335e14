package dev.tappet.core.plugins;

import dev.tappet.api.runtime.FunctionInfo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The functions, includes and options of one choice of plugin versions, and which plugin wins each name. */
public final class NameTable {
    private final Map<String, PluginJar> plugins;
    private final Map<String, List<Library>> functions = new HashMap<>(4096);
    private final Map<String, List<Library>> includes = new HashMap<>(512);
    private final Map<String, List<Library>> options = new HashMap<>();

    /** Two plugins offer a function of one name where a script could mean either. */
    public record Clash(String name, PluginJar winner, PluginJar loser) {}

    /** The plugins are in the order of their keys. */
    NameTable(Map<String, PluginJar> plugins) {
        this.plugins = plugins;
        for (boolean bundled : new boolean[] {true, false}) {
            for (PluginJar jar : plugins.values()) {
                if (jar.isBundled() == bundled) {
                    add(jar);
                }
            }
        }
    }

    Map<String, PluginJar> plugins() {
        return plugins;
    }

    /**
     * The library that wins a function's name. Java beats AutoIt source, then always visible beats visible with an
     * include, then an include among the keys {@code included} beats another, then bundled beats installed, then the
     * first name in the alphabet wins.
     */
    @Nullable
    Library function(String name, Set<String> included) {
        List<Library> offers = offers(Library.Kind.FUNCTION, name);
        Library best = null;
        for (Library library : offers) {
            if (best == null || rank(library.function(name), included) < rank(best.function(name), included)) {
                best = library;
            }
        }
        return best;
    }

    /** The libraries that offer a name, best first. */
    List<Library> offers(Library.Kind kind, String name) {
        return table(kind).getOrDefault(Library.key(name), List.of());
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

    private static boolean compete(FunctionInfo winner, FunctionInfo loser) {
        // A function written in AutoIt is the script's own once it is included, so it loses nothing.
        return winner.include().equalsIgnoreCase(loser.include())
                || (winner.include().isEmpty() && !loser.isScript());
    }

    private static int rank(FunctionInfo function, Set<String> included) {
        int hidden = function.include().isEmpty() ? 0 : included.contains(Library.key(function.include())) ? 1 : 2;
        return (function.isScript() ? 3 : 0) + hidden;
    }

    private void add(PluginJar jar) {
        for (Library library : jar.libraries()) {
            List<Library> alone = List.of(library);
            for (Library.Kind kind : Library.Kind.values()) {
                Map<String, List<Library>> table = table(kind);
                for (String name : library.names(kind)) {
                    List<Library> earlier = table.putIfAbsent(Library.key(name), alone);
                    if (earlier != null && !earlier.contains(library)) {
                        List<Library> all = new ArrayList<>(earlier);
                        all.add(library);
                        table.put(Library.key(name), all);
                    }
                }
            }
        }
    }

    private Map<String, List<Library>> table(Library.Kind kind) {
        return switch (kind) {
            case FUNCTION -> functions;
            case INCLUDE -> includes;
            case OPTION -> options;
        };
    }
}
