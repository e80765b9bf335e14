package dev.tappet.plugin.editor;

import dev.tappet.lang.syntax.Names;
import dev.tappet.plugin.editor.Use.Role;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Location;
import org.jspecify.annotations.Nullable;

/**
 * A script with all that it includes.
 *
 * @param libraries the source of its includes that came from plugins, which cannot be edited
 * @param includes the keys of all its includes that came from plugins
 */
record Program(List<Document> documents, List<Document> libraries, Set<String> includes) {
    /** A use of a name in some file. */
    record Found(Document document, Use use) {
        Location location() {
            return new Location(document.uri(), document.range(use));
        }
    }

    Stream<Document> all() {
        return Stream.concat(documents.stream(), libraries.stream());
    }

    /** Whether a plugin's function or constant that belongs to this include, or to none, is visible. */
    boolean has(String include) {
        return include.isEmpty() || includes.contains(Names.key(include));
    }

    /** Where a function or a global variable is declared. */
    @Nullable
    Found global(String key) {
        return all().flatMap(document ->
                        Stream.ofNullable(document.names().globals().get(key)).map(use -> new Found(document, use)))
                .min(Comparator.comparing(found -> NameIndex.isWeak(found.use())))
                .orElse(null);
    }

    /** Where the name that a use means is declared. */
    @Nullable
    Found declaration(Document document, Use use) {
        List<Use> beside = document.names().uses().stream()
                .filter(other -> use.function() >= 0
                        && other.function() == use.function()
                        && other.key().equals(use.key()))
                .toList();
        return beside.stream()
                .filter(other -> other.role().isLocal())
                .map(local -> new Found(document, local))
                .findFirst()
                .or(() -> Optional.ofNullable(global(use.key())))
                .or(() -> beside.stream()
                        .filter(other -> other.role() == Role.ASSIGNMENT)
                        .map(local -> new Found(document, local))
                        .findFirst())
                .orElse(null);
    }
}
