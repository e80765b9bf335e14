package dev.tappet.cli.distribution;

import dev.tappet.api.io.ScriptPaths;
import dev.tappet.cli.authoring.SourceOutline;
import dev.tappet.core.home.Problems;
import dev.tappet.core.plugins.Dependency;
import dev.tappet.lang.syntax.Directive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What a script and its own files ask of plugins: each {@code #requires}, and each include that is no file. */
final class ScriptWishes {
    private ScriptWishes() {}

    static List<Dependency> of(Path script, List<Path> includePath) {
        List<Dependency> wishes = new ArrayList<>();
        List<Path> folders = new ArrayList<>(includePath);
        folders.add(script.resolveSibling(""));
        gather(script, folders, new HashSet<>(), wishes);
        return wishes;
    }

    private static void gather(Path file, List<Path> folders, Set<Path> seen, List<Dependency> wishes) {
        SourceOutline outline;
        try {
            if (!seen.add(file.toRealPath())) {
                return;
            }
            outline = SourceOutline.of(file.toString(), Files.readAllBytes(file));
        } catch (IOException e) {
            throw Problems.cannot("read " + file, e);
        }
        wishes.addAll(outline.requires());
        for (Directive.IncludeName include : outline.includes()) {
            Optional<Path> own = Stream.concat(Stream.of(file.resolveSibling("")), folders.stream())
                    .flatMap(folder -> Stream.ofNullable(ScriptPaths.resolve(folder, include.name())))
                    .filter(found -> Files.isRegularFile(found) && !found.equals(file))
                    .findFirst();
            own.ifPresentOrElse(
                    found -> gather(found, folders, seen, wishes),
                    () -> wishes.add(Dependency.onInclude(include.name().replace('\\', '/'))));
        }
    }
}
