package dev.tappet.plugin.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.ScriptError;
import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.runtime.Provided;
import dev.tappet.lang.syntax.Names;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the installed plugins offer, read from their indexes when it is first wanted. */
final class Catalog {
    /** A constant of an include. {@code name} has its {@code $}, and {@code value} is as a script would write it. */
    record Constant(String name, String include, String value) {}

    private final PluginView plugins;
    private final Map<String, List<Path>> sources = new HashMap<>();
    private @Nullable Map<String, FunctionInfo> functions;
    private @Nullable Map<String, Constant> constants;

    Catalog(PluginView plugins) {
        this.plugins = plugins;
    }

    /** After the plugins have changed. */
    void forget() {
        functions = null;
        constants = null;
        sources.clear();
    }

    /** The functions and macros, by key. */
    Map<String, FunctionInfo> functions() {
        if (functions == null) {
            functions = plugins.functions().stream()
                    .map(Provided::info)
                    .filter(function -> Names.isWord(function.name().substring(function.isMacro() ? 1 : 0)))
                    .collect(Collectors.toMap(
                            function -> Names.key(function.name()),
                            function -> function,
                            (first, next) -> first,
                            TreeMap::new));
        }
        return functions;
    }

    /** By key, which starts with {@code $}. */
    Map<String, Constant> constants() {
        if (constants == null) {
            constants = includeNames().stream()
                    .flatMap(name -> plugins.include(name).stream())
                    .filter(offer -> !offer.info().constants().isEmpty())
                    .map(offer -> new Provided<>(offer.plugin(), offer.info().constants()))
                    .distinct()
                    .flatMap(table -> Stream.ofNullable(plugins.read(table.plugin(), table.info())))
                    .flatMap(table -> new String(table, UTF_8).lines())
                    .map(row -> row.split("\t", 4))
                    .filter(row -> row.length == 4 && !row[0].startsWith("#"))
                    .map(row ->
                            new Constant("$" + row[0], row[1], row[2].equals("String") ? '"' + row[3] + '"' : row[3]))
                    .collect(Collectors.toMap(
                            constant -> Names.key(constant.name()),
                            constant -> constant,
                            (first, next) -> first,
                            TreeMap::new));
        }
        return constants;
    }

    Collection<String> includeNames() {
        return plugins.includeNames();
    }

    /** Copies of the source that plugins have for these includes. */
    List<Path> sourcesOf(Set<String> includes) {
        return includes.stream()
                .flatMap(include -> sources.computeIfAbsent(include, this::unpack).stream())
                .toList();
    }

    boolean isInDialect(Document document) {
        try {
            return plugins.dialect(document.file().toString()) != null;
        } catch (ScriptError unusable) {
            return true;
        }
    }

    private List<Path> unpack(String include) {
        return plugins.include(include).stream()
                .filter(offer -> !offer.info().source().isEmpty())
                .limit(1)
                .flatMap(offer -> Stream.ofNullable(
                        plugins.unpack(offer.plugin(), offer.info().source())))
                .toList();
    }
}
