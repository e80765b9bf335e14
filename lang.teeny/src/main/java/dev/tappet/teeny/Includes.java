package dev.tappet.teeny;

import dev.tappet.api.dialect.Place;
import dev.tappet.api.dialect.TranslationError;
import dev.tappet.api.dialect.Workspace;
import dev.tappet.api.io.ScriptPaths;
import dev.tappet.dialect.Statement;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Spells out the includes of other TeenyScript files, whose names are shortened and may hold wildcards. */
final class Includes {
    private static final Pattern QUOTED = Pattern.compile("(?i)#include\\s*([\"'])(.+?\\.ts)(?:\\.au3)?\\1.*");

    private Includes() {}

    /** A directive as plain ones. */
    static List<Statement> expand(Statement directive, Workspace workspace) {
        Matcher quoted = QUOTED.matcher(directive.directive());
        if (!quoted.matches()) {
            return List.of(directive);
        }
        Place place = directive.place();
        Path folder = place.source().file().resolveSibling("");
        String name = quoted.group(2).replace('\\', '/') + ".au3";
        boolean fromScript = name.startsWith("//");
        String path = name.replaceFirst("^//?", fromScript ? "" : "../");
        int slash = path.lastIndexOf('/');
        if (!path.contains("*") && !fromScript) {
            return List.of(include(place, path));
        }
        Path base = ScriptPaths.resolve(
                fromScript ? workspace.scriptFolder() : folder, "./" + path.substring(0, slash + 1));
        if (base == null || !Files.isDirectory(base)) {
            throw new TranslationError(place, "cannot find the folder of the include " + quoted.group(2));
        }
        List<Statement> includes = new ArrayList<>();
        for (Path file : matches(base.normalize(), path.substring(slash + 1), place)) {
            includes.add(include(place, folder.relativize(file).toString()));
        }
        if (includes.isEmpty()) {
            workspace.warn(place, "no file matches " + quoted.group(2));
        }
        return includes;
    }

    private static List<Path> matches(Path folder, String wildcard, Place place) {
        Pattern name = Pattern.compile(
                Stream.of(wildcard.split("\\*+", -1)).map(Pattern::quote).collect(Collectors.joining(".*")),
                Pattern.CASE_INSENSITIVE);
        try (Stream<Path> files = Files.walk(folder, wildcard.contains("**") ? Integer.MAX_VALUE : 1)) {
            return files.filter(Files::isRegularFile)
                    .filter(file ->
                            name.matcher(String.valueOf(file.getFileName())).matches())
                    .sorted(Comparator.comparing(Path::toString, String.CASE_INSENSITIVE_ORDER))
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new TranslationError(place, "cannot list " + folder + ": " + e.getMessage());
        }
    }

    private static Statement include(Place place, String path) {
        return Statement.directive(place, "#include \"" + path + '"');
    }
}
