package dev.tappet.plys;

import dev.tappet.api.dialect.Place;
import dev.tappet.api.dialect.Source;
import dev.tappet.dialect.Routine;
import dev.tappet.dialect.Token;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One {@code .aup} file, with the names that it owns and its ties to other files. */
final class Module {
    /** A function or a global of a module, by the name that its author wrote, without {@code $}. */
    record Member(Module owner, String name, boolean isPublic) {
        /** Its name in the translation, without {@code $}. */
        String translated() {
            return owner.translated(name);
        }
    }

    private final Source source;
    private final Set<Feature> features;
    private final Routine topLevel;
    private final Map<String, Member> members = new HashMap<>();
    private final List<Module> includes = new ArrayList<>();
    private final List<Module> includers = new ArrayList<>();
    private final List<Import> imports = new ArrayList<>();
    private String namePrefix = "";

    /**
     * An {@code #import}.
     *
     * @param module {@code null} for a file in another language, whose names are all global
     * @param prefix empty if its names need none
     */
    record Import(@Nullable Module module, String prefix) {}

    Module(Source source, Set<Feature> features) {
        this.source = source;
        this.features = features;
        this.topLevel = new Routine("", new Place(source, 1, 1));
    }

    /** The prefix that a file's name gives. */
    static String prefixOf(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "").replaceAll("\\W", "_");
    }

    Source source() {
        return source;
    }

    boolean has(Feature feature) {
        return features.contains(feature);
    }

    Routine topLevel() {
        return topLevel;
    }

    List<Import> imports() {
        return imports;
    }

    /** Makes a name its own. A variable's has its {@code $}. */
    void declare(String name, boolean isPublic) {
        Member member = new Member(this, name.replace("$", ""), isPublic);
        members.merge(Token.key(name), member, (earlier, later) -> earlier.isPublic() ? earlier : later);
    }

    /** Its own function, or with {@code $} its own variable. */
    @Nullable
    Member member(String name) {
        return members.get(Token.key(name));
    }

    void include(Module other) {
        includes.add(other);
        other.includers.add(this);
    }

    /** Itself, and the files that it includes, however indirectly. */
    Set<Module> withIncludes() {
        return reach(List.of(this), module -> module.includes);
    }

    /** The files whose names it sees unprefixed, nearest first: those, the files that include it, and theirs. */
    Set<Module> family() {
        Set<Module> family = withIncludes();
        family.addAll(reach(reach(List.of(this), module -> module.includers), module -> module.includes));
        return family;
    }

    /** Keeps its names apart from all others, by a prefix in the translation. */
    void hideNames(String prefix) {
        namePrefix = prefix;
    }

    boolean hidesNames() {
        return !namePrefix.isEmpty();
    }

    String translated(String name) {
        return namePrefix + name;
    }

    private static Set<Module> reach(Collection<Module> start, Function<Module, List<Module>> next) {
        Set<Module> reached = new LinkedHashSet<>();
        Deque<Module> waiting = new ArrayDeque<>(start);
        while (!waiting.isEmpty()) {
            Module module = waiting.remove();
            if (reached.add(module)) {
                waiting.addAll(next.apply(module));
            }
        }
        return reached;
    }
}
