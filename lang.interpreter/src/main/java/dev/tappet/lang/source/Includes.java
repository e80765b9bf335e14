package dev.tappet.lang.source;

import dev.tappet.api.ScriptError;
import dev.tappet.api.runtime.IncludeInfo;
import dev.tappet.api.runtime.PluginId;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.runtime.Provided;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.lang.syntax.Directive;
import dev.tappet.lang.syntax.Directive.IncludeName;
import dev.tappet.lang.syntax.Names;
import dev.tappet.lang.syntax.ParsedFile;
import dev.tappet.lang.syntax.Parser;
import dev.tappet.lang.syntax.Position;
import dev.tappet.lang.syntax.SourceFile;
import dev.tappet.lang.syntax.SourceLine;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Replaces each {@code #include} by the lines of its file, wherever it stands. It remembers what one run has included,
 * since a run can be given more code later.
 */
final class Includes {
    private static final int MOST_LINES = 2_000_000;
    private static final int MOST_INCLUDES = 50_000;

    private final RunSettings settings;
    private final PluginView plugins;
    private final Faults faults;
    private final FileParser parser;
    private final Origins origins;
    private final IncludeSearch search;
    private final InstalledAutoIt autoIt;
    private final ConstantTables constants;
    private final Set<String> includedOnce = new HashSet<>();
    private final Set<String> pluginIncludes = new HashSet<>();
    /** A library and the script may each mean another plugin's include by one name. */
    private final Set<String> offersTaken = new HashSet<>();

    private final Map<SourceFile, PluginSource> pluginSources = new HashMap<>();
    private final Set<SourceFile> autoItsFiles = new HashSet<>();
    private boolean lacksInclude;

    Includes(RunSettings settings, PluginView plugins, Faults faults, FileParser parser, Origins origins) {
        this.settings = settings;
        this.plugins = plugins;
        this.faults = faults;
        this.parser = parser;
        this.origins = origins;
        this.search = new IncludeSearch(settings, plugins);
        this.autoIt = new InstalledAutoIt(settings, plugins);
        this.constants = new ConstantTables(plugins);
    }

    /** The lines of a script and of all that it includes. {@code file} is {@code null} for code that has none. */
    List<SourceLine> resolve(ParsedFile script, @Nullable Path file) {
        Splice splice = new Splice();
        splice.add(script, file == null ? "" : SourceFiles.identity(file), origins.scriptFolder());
        return splice.lines;
    }

    /** The lines of the current version of includes that an earlier version of their plugin gave. */
    List<SourceLine> resolveAgain(PluginId current, List<String> includes, Position blamed) {
        // After a rollback this version has been loaded before.
        includedOnce.removeIf(identity -> identity.startsWith(current + "/"));
        Splice splice = new Splice();
        for (String include : includes) {
            List<Provided<IncludeInfo>> own = plugins.include(include).stream()
                    .filter(offer -> offer.plugin().equals(current))
                    .toList();
            offersTaken.remove(Names.key(current.name()) + "/" + Names.key(include));
            splice.addOffers(own.isEmpty() ? plugins.requiredInclude(include, null) : own, blamed);
        }
        return splice.lines;
    }

    boolean isIncluded(String include) {
        return pluginIncludes.contains(Names.key(include));
    }

    @Nullable
    PluginSource pluginSource(SourceFile file) {
        return pluginSources.get(file);
    }

    Set<String> pluginIncludes() {
        return Set.copyOf(pluginIncludes);
    }

    boolean lacksInclude() {
        return lacksInclude;
    }

    InstalledAutoIt autoIt() {
        return autoIt;
    }

    ConstantTables constants() {
        return constants;
    }

    /** One pass that gathers the lines of a file and of all that it includes. */
    private final class Splice {
        private final List<SourceLine> lines = new ArrayList<>();
        private final Map<String, String> openFiles = new LinkedHashMap<>();
        private int includes;
        private int statements;

        private void add(ParsedFile file, String identity, Path folder) {
            faults.report(file.textFaults());
            openFiles.put(identity, file.source().name());
            boolean isAutoIts = autoItsFiles.contains(file.source());
            // Requirements come first, since they decide what an include above them means.
            for (SourceLine line : file.lines()) {
                if (line instanceof Directive directive && directive.key().equals("REQUIRES")) {
                    require(directive);
                }
            }
            for (SourceLine line : file.lines()) {
                if (line instanceof Directive directive) {
                    switch (directive.key()) {
                        case "INCLUDE-ONCE" -> includedOnce.add(identity);
                        case "INCLUDE" -> include(directive, folder);
                        case "REQUIRES" -> {}
                        default -> lines.add(directive);
                    }
                } else if (++statements > MOST_LINES) {
                    throw new SyntaxError(line.span().position(), "a script has at most 2,000,000 statements");
                } else if (!isAutoIts || !constants.declares(line)) {
                    lines.add(line);
                }
            }
            openFiles.remove(identity);
        }

        private void require(Directive directive) {
            Directive.Requirement wanted = directive.requirement();
            PluginSource library = pluginSources.get(directive.position().file());
            try {
                if (wanted != null && library != null) {
                    plugins.require(wanted.plugin(), wanted.range(), library.plugin());
                } else if (wanted != null) {
                    plugins.require(wanted.plugin(), wanted.range());
                }
            } catch (ScriptError e) {
                faults.reject(new SyntaxError(directive.position(), e.getMessage(), e.hint()));
            }
        }

        private void include(Directive directive, Path folder) {
            Position position = directive.position();
            if (++includes > MOST_INCLUDES) {
                throw new SyntaxError(position, "a script follows at most 50,000 includes", "add #include-once");
            }
            IncludeName name = directive.includeName();
            PluginSource library = pluginSources.get(position.file());
            if (name != null && (library == null || !addSibling(name, library))) {
                include(name, List.of(folder, origins.scriptFolder()), position);
            }
        }

        private void include(IncludeName name, List<Path> near, Position position) {
            PluginSource library = pluginSources.get(position.file());
            List<Provided<IncludeInfo>> required = search.required(name.name(), library);
            List<Provided<IncludeInfo>> offers = required.isEmpty() ? search.offers(name.name(), library) : required;
            // No file of the script's can stand in for what a library requires.
            Path file = library != null && !required.isEmpty() ? null : search.file(name, near, offers);
            // A trial of a library is often named like it.
            boolean meansPlugin =
                    file != null && !offers.isEmpty() && openFiles.containsKey(SourceFiles.identity(file));
            // What a plugin brings in, it can do without.
            Path installed = file == null
                            && library == null
                            && !near.isEmpty()
                            && IncludeSearch.isLacking(name.name(), offers, autoItsFiles.contains(position.file()))
                    ? autoIt.include(name.name())
                    : null;
            if (file != null && !meansPlugin) {
                origins.addInclude(name.name(), file);
                addFile(file, false, position);
            } else if (installed != null) {
                origins.addCopy(InstalledAutoIt.nameOfCopy(name.name()), installed);
                if (!offers.isEmpty()) {
                    origins.add(offers);
                    offers.forEach(constants::include);
                }
                addFile(installed, true, position);
            } else if (!offers.isEmpty()) {
                addOffers(offers, position);
            } else {
                lacksInclude = true;
                faults.reject(new SyntaxError(
                        position, "cannot find the include " + name.name(), search.hintFor(name.name())));
            }
        }

        private void addFile(Path file, boolean isAutoIts, Position position) {
            String identity = SourceFiles.identity(file);
            if (includedOnce.contains(identity)) {
                return;
            }
            String name = SourceFiles.nameOf(file, settings);
            if (openFiles.containsKey(identity)) {
                List<String> chain = new ArrayList<>(openFiles.values());
                chain = chain.subList(new ArrayList<>(openFiles.keySet()).indexOf(identity), chain.size());
                faults.reject(new SyntaxError(
                        position,
                        "circular include: " + String.join(" -> ", chain) + " -> " + name,
                        "put #include-once at the top of " + name));
                return;
            }
            SourceFile source = parser.read(file, identity, name, position);
            if (isAutoIts) {
                autoItsFiles.add(source);
            }
            // What one of AutoIt's files includes is again Tappet's, if Tappet has that, and not the file beside it.
            add(
                    parser.parse(source, position, false),
                    identity,
                    isAutoIts ? origins.scriptFolder() : origins.folderOf(file));
        }

        private void addOffers(List<Provided<IncludeInfo>> offers, Position position) {
            if (offers.isEmpty()) {
                return;
            }
            String key = Names.key(offers.get(0).info().name());
            pluginIncludes.add(key);
            if (!offersTaken.add(Names.key(offers.get(0).plugin().name()) + "/" + key)) {
                return;
            }
            plugins.included(offers.get(0).info().name());
            origins.add(offers);
            boolean spliced = false;
            for (Provided<IncludeInfo> offer : offers) {
                IncludeInfo info = offer.info();
                constants.include(offer);
                for (String nested : info.includes()) {
                    include(new IncludeName(nested, true), List.of(), position);
                }
                // Two plugins' sources under one name would define the same functions, so the best one wins.
                if (!info.source().isEmpty() && !spliced) {
                    spliced = true;
                    loading(offer.plugin(), position);
                    if (!addFromPlugin(new PluginSource(offer.plugin(), info.name(), info.source()))) {
                        faults.reject(new SyntaxError(position, offer.plugin() + " lacks its file " + info.source()));
                    }
                }
            }
        }

        private void loading(PluginId plugin, Position position) {
            try {
                plugins.loading(plugin);
            } catch (ScriptError e) {
                faults.reject(new SyntaxError(position, e.getMessage(), e.hint()));
            }
        }

        /** Within a plugin, a name means first the plugin's own file beside the including one. */
        private boolean addSibling(IncludeName name, PluginSource including) {
            String path = spelledAsStored(including.plugin(), including.beside(name.name()));
            // A library may be named like the standard include that it builds on.
            return !path.equals(including.path())
                    && addFromPlugin(new PluginSource(including.plugin(), including.include(), path));
        }

        private String spelledAsStored(PluginId plugin, String path) {
            for (int slash = 0; slash >= 0; slash = path.indexOf('/', slash + 1)) {
                for (Provided<IncludeInfo> offer : plugins.include(path.substring(slash == 0 ? 0 : slash + 1))) {
                    if (offer.plugin().equals(plugin) && offer.info().source().equalsIgnoreCase(path)) {
                        return offer.info().source();
                    }
                }
            }
            return path;
        }

        private boolean addFromPlugin(PluginSource origin) {
            String path = origin.path();
            String identity = origin.plugin() + "/" + path;
            if (includedOnce.contains(identity)) {
                return true;
            }
            byte[] bytes = plugins.read(origin.plugin(), path);
            if (bytes == null) {
                return false;
            }
            includedOnce.add(identity);
            String name = "<" + origin.plugin() + ">/" + path;
            SourceFile source = SourceFiles.decode(name, name, bytes);
            pluginSources.put(source, origin);
            add(Parser.parse(source), identity, origins.scriptFolder());
            return true;
        }
    }
}
