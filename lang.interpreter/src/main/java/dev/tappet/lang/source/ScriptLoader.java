package dev.tappet.lang.source;

import dev.tappet.api.ScriptError;
import dev.tappet.api.dialect.Dialect;
import dev.tappet.api.io.ScriptPaths;
import dev.tappet.api.runtime.IncludeInfo;
import dev.tappet.api.runtime.PluginId;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.runtime.Provided;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.lang.syntax.Directive;
import dev.tappet.lang.syntax.Directive.IncludeName;
import dev.tappet.lang.syntax.Faults;
import dev.tappet.lang.syntax.LineReader;
import dev.tappet.lang.syntax.Names;
import dev.tappet.lang.syntax.Parser;
import dev.tappet.lang.syntax.Position;
import dev.tappet.lang.syntax.SourceFile;
import dev.tappet.lang.syntax.SyntaxError;
import dev.tappet.lang.syntax.Token;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Loads the source of one run, and remembers what it has included, since a run can be given more code later. */
public final class ScriptLoader {
    private static final int MOST_LINES = 2_000_000;
    private static final int MOST_INCLUDES = 50_000;

    private final RunSettings settings;
    private final PluginView plugins;
    private final Faults faults;
    private final IncludeSearch search;
    private final ConstantTables constants;
    private final Set<String> includedOnce = new HashSet<>();
    private final Set<String> pluginIncludes = new HashSet<>();
    private final Map<SourceFile, PluginSource> pluginSources = new HashMap<>();
    private final Origins origins = new Origins();
    private Path scriptFolder;
    private @Nullable Translations translations;

    public ScriptLoader(RunSettings settings, PluginView plugins, Faults faults) {
        this.settings = settings;
        this.plugins = plugins;
        this.faults = faults;
        this.search = new IncludeSearch(settings, plugins);
        this.constants = new ConstantTables(plugins);
        this.scriptFolder = settings.workingDirectory();
    }

    /** The file that a path on a command line means. */
    public static Path locate(Path script, RunSettings settings) {
        Path found = ScriptPaths.resolve(settings.workingDirectory(), script.toString());
        return found == null ? settings.workingDirectory().resolve(script) : found;
    }

    /** Reads a script that a command line names, without its includes. */
    public static SourceFile read(Path script, RunSettings settings) {
        Path file = locate(script, settings);
        String name = script.toString();
        return SourceFiles.read(file, name, new SourceFile(name, file.toString(), "").at(1, 1));
    }

    public Program loadFile(Path script) {
        SourceFile source = read(script, settings);
        Path file = locate(script, settings);
        scriptFolder = folderOf(file);
        origins.add(file);
        Splice splice = new Splice();
        splice.add(source, identity(file), scriptFolder, null, dialectOf(source, plugins, source.at(1, 1)));
        return splice.parse(false);
    }

    /** Parses a script without following its includes, though a dialect may look into those that it needs. */
    public void parseAlone(Path script) {
        SourceFile source = read(script, settings);
        scriptFolder = folderOf(locate(script, settings));
        Dialect dialect = dialectOf(source, plugins, source.at(1, 1));
        Parser.parse(
                dialect == null
                        ? LineReader.statements(source, faults)
                        : translations().translate(dialect, source, true).stream()
                                .filter(line -> !line.isDirective())
                                .map(Translations::tokens)
                                .toList(),
                faults,
                false);
    }

    /** Loads code that has no file, as if it lay in the working directory. */
    public Program loadText(SourceFile source, boolean interactive) {
        Splice splice = new Splice();
        splice.add(source, "", scriptFolder, null, null);
        return splice.parse(interactive);
    }

    /** Loads the current version of includes that an earlier version of their plugin gave. */
    public Program reload(PluginId current, List<String> includes, Position blamed) {
        // After a rollback this version has been loaded before.
        includedOnce.removeIf(identity -> identity.startsWith(current + "/"));
        includes.forEach(include -> pluginIncludes.remove(Names.key(include)));
        Splice splice = new Splice();
        for (String include : includes) {
            splice.addOffers(plugins.include(include), blamed);
        }
        return splice.parse(false);
    }

    /** Whether the script has included a plugin's include of this name, which makes its functions visible. */
    public boolean isIncluded(String include) {
        return pluginIncludes.contains(Names.key(include));
    }

    /** Where a file came from, if that was a plugin. */
    public @Nullable PluginSource pluginSource(SourceFile file) {
        return pluginSources.get(file);
    }

    public Origins origins() {
        return origins;
    }

    public ConstantTables constants() {
        return constants;
    }

    private Path folderOf(Path file) {
        Path parent = file.getParent();
        return parent == null ? scriptFolder : parent;
    }

    /** Made when the first file in a dialect is met, so that a plain run loads none of it. */
    private Translations translations() {
        if (translations == null) {
            translations = new Translations(settings, plugins, faults, scriptFolder, origins);
        }
        return translations;
    }

    static @Nullable Dialect dialectOf(SourceFile file, PluginView plugins, Position blamed) {
        try {
            return plugins.dialect(file.fullName());
        } catch (ScriptError e) {
            throw new SyntaxError(blamed, e.getMessage(), e.hint());
        }
    }

    /** What messages call an included file. */
    static String nameOf(Path file, RunSettings settings) {
        Path base = settings.workingDirectory();
        return (file.startsWith(base) ? base.relativize(file) : file).toString();
    }

    static String identity(Path file) {
        try {
            return file.toRealPath().toString();
        } catch (IOException e) {
            // A pipe has no real path, and cannot be met twice.
            return file.toString();
        }
    }

    /** One pass that gathers the statements of a file and of all that it includes. */
    private final class Splice {
        private final List<List<Token>> lines = new ArrayList<>();
        private final List<Directive> directives = new ArrayList<>();
        private final Map<String, String> openFiles = new LinkedHashMap<>();
        private int includes;

        Program parse(boolean interactive) {
            return new Program(Parser.parse(lines, faults, interactive), lines, directives);
        }

        /** Adds a file. {@code bundlePath} is its path within its plugin, if it has one. */
        void add(
                SourceFile source,
                String identity,
                Path folder,
                @Nullable String bundlePath,
                @Nullable Dialect dialect) {
            openFiles.put(identity, source.name());
            LineReader.Listener listener = new LineReader.Listener() {
                @Override
                public void statement(List<Token> tokens) {
                    if (lines.size() == MOST_LINES) {
                        throw new SyntaxError(tokens.get(0).position(), "a script has at most 2,000,000 statements");
                    }
                    lines.add(tokens);
                }

                @Override
                public void directive(Directive directive) {
                    switch (directive.key()) {
                        case "INCLUDE-ONCE" -> includedOnce.add(identity);
                        case "INCLUDE" -> include(directive, folder, bundlePath);
                        case "REQUIRES" -> require(directive);
                        default -> directives.add(directive);
                    }
                }
            };
            if (dialect == null) {
                LineReader.read(source, faults, listener);
            } else {
                translations().readInto(listener, dialect, source, openFiles.size() == 1);
            }
            openFiles.remove(identity);
        }

        /** {@code #requires NAME [RANGE]}. Any other text there is, as in AutoIt, a directive for some other tool. */
        private void require(Directive directive) {
            String[] words = directive.argument().split("\\s+", 2);
            String range = words.length == 1 ? "0" : words[1].replaceAll("[\\s\"]", "");
            if (!words[0].matches("[\\w.-]+")
                    || words[0].equalsIgnoreCase("AutoIt")
                    || !range.matches("[\\[(]?\\d.*")) {
                return;
            }
            try {
                plugins.require(words[0], range);
            } catch (ScriptError e) {
                faults.reject(new SyntaxError(directive.position(), e.getMessage(), e.hint()));
            }
        }

        private void include(Directive directive, Path folder, @Nullable String bundlePath) {
            Position position = directive.position();
            if (++includes > MOST_INCLUDES) {
                throw new SyntaxError(position, "a script follows at most 50,000 includes", "add #include-once");
            }
            IncludeName name = directive.includeName(faults);
            if (name != null && (bundlePath == null || !addSibling(name, bundlePath, position))) {
                include(name, List.of(folder, scriptFolder), position);
            }
        }

        private void include(IncludeName name, List<Path> near, Position position) {
            List<Provided<IncludeInfo>> offers = search.offers(name.name());
            Path file = search.file(name, near, offers);
            // A trial of a library is often named like it.
            boolean meansPlugin = file != null && !offers.isEmpty() && openFiles.containsKey(identity(file));
            if (file != null && !meansPlugin) {
                origins.addInclude(name.name(), file);
                addFile(file, position);
            } else if (!offers.isEmpty()) {
                addOffers(offers, position);
            } else {
                faults.reject(new SyntaxError(
                        position, "cannot find the include " + name.name(), search.hintFor(name.name())));
            }
        }

        private void addFile(Path file, Position position) {
            String identity = identity(file);
            if (includedOnce.contains(identity)) {
                return;
            }
            String name = nameOf(file, settings);
            if (openFiles.containsKey(identity)) {
                List<String> chain = new ArrayList<>(openFiles.values());
                chain = chain.subList(new ArrayList<>(openFiles.keySet()).indexOf(identity), chain.size());
                faults.reject(new SyntaxError(
                        position,
                        "circular include: " + String.join(" -> ", chain) + " -> " + name,
                        "put #include-once at the top of " + name));
                return;
            }
            SourceFile source = SourceFiles.read(file, name, position);
            add(source, identity, folderOf(file), null, dialectOf(source, plugins, position));
        }

        void addOffers(List<Provided<IncludeInfo>> offers, Position position) {
            if (offers.isEmpty()
                    || !pluginIncludes.add(Names.key(offers.get(0).info().name()))) {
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
                    if (!addFromPlugin(new PluginSource(offer.plugin(), info.name()), info.source())) {
                        faults.reject(new SyntaxError(position, offer.plugin() + " lacks its file " + info.source()));
                    }
                }
            }
        }

        /** Within a plugin, a name means first the plugin's own file beside the including one. */
        private boolean addSibling(IncludeName name, String bundlePath, Position position) {
            PluginSource origin = pluginSources.get(position.file());
            List<String> parts = new ArrayList<>(List.of(bundlePath.split("/", -1)));
            parts.remove(parts.size() - 1);
            for (String part : name.name().replace('\\', '/').split("/", -1)) {
                if (part.equals("..") && !parts.isEmpty()) {
                    parts.remove(parts.size() - 1);
                } else if (!part.equals(".")) {
                    parts.add(part);
                }
            }
            return origin != null && addFromPlugin(origin, spelledAsStored(origin.plugin(), String.join("/", parts)));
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

        private boolean addFromPlugin(PluginSource origin, String path) {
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
            add(source, identity, scriptFolder, path, null);
            return true;
        }
    }
}
