package dev.tappet.lang.source;

import dev.tappet.api.ScriptError;
import dev.tappet.api.runtime.PluginId;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.lang.syntax.CodeLine;
import dev.tappet.lang.syntax.Directive;
import dev.tappet.lang.syntax.Fault;
import dev.tappet.lang.syntax.ParsedFile;
import dev.tappet.lang.syntax.Parser;
import dev.tappet.lang.syntax.Position;
import dev.tappet.lang.syntax.Script;
import dev.tappet.lang.syntax.SourceFile;
import dev.tappet.lang.syntax.SourceLine;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Loads the source of one run: reads it, translates a dialect, parses it, resolves its includes and nests its blocks. */
public final class ScriptLoader {
    private final RunSettings settings;
    private final PluginView plugins;
    private final Faults faults;
    private final Origins origins;
    private final FileParser parser;
    private final Includes includes;

    public ScriptLoader(RunSettings settings, PluginView plugins, Faults faults) {
        this(settings, plugins, faults, null);
    }

    public ScriptLoader(RunSettings settings, PluginView plugins, Faults faults, @Nullable SourceCache cache) {
        this.settings = settings;
        this.plugins = plugins;
        this.faults = faults;
        this.origins = new Origins(settings.workingDirectory());
        this.parser = new FileParser(settings, plugins, faults, origins, cache);
        this.includes = new Includes(settings, plugins, faults, parser, origins);
    }

    public Program loadFile(Path script) {
        try {
            plugins.forScript(SourceFiles.locate(script, settings));
        } catch (ScriptError e) {
            throw new SyntaxError(SourceFiles.read(script, settings).at(1, 1), e.getMessage(), e.hint());
        }
        ParsedFile parsed = parseAlone(script);
        List<SourceLine> lines = includes.resolve(parsed, SourceFiles.locate(script, settings));
        return nest(lines, false);
    }

    /** Parses a script without following its includes, though a dialect may look into those that it needs. */
    public ParsedFile parseAlone(Path script) {
        Path file = SourceFiles.locate(script, settings);
        String name = script.toString();
        SourceFile source =
                parser.read(file, SourceFiles.identity(file), name, new SourceFile(name, file.toString(), "").at(1, 1));
        origins.addScript(file);
        return parser.parse(source, source.at(1, 1), true);
    }

    /** Loads code that has no file, as if it lay in the working directory. */
    public Program loadText(SourceFile source, boolean interactive) {
        ParsedFile parsed = interactive ? Parser.parseInput(source) : Parser.parse(source);
        return nest(includes.resolve(parsed, null), interactive);
    }

    /** Loads the current version of includes that an earlier version of their plugin gave. */
    public Program reload(PluginId current, List<String> names, Position blamed) {
        return nest(includes.resolveAgain(current, names, blamed), false);
    }

    /** Whether the script has included a plugin's include of this name, which makes its functions visible. */
    public boolean isIncluded(String include) {
        return includes.isIncluded(include);
    }

    /** The keys of all that {@link #isIncluded}. */
    public Set<String> pluginIncludes() {
        return includes.pluginIncludes();
    }

    /** Whether an include could not be found. */
    public boolean lacksInclude() {
        return includes.lacksInclude();
    }

    /** Where a file came from, if that was a plugin. */
    public @Nullable PluginSource pluginSource(SourceFile file) {
        return includes.pluginSource(file);
    }

    /** The file that a plugin carries for a path in its source, or {@code null}, also if the source is no plugin's. */
    public @Nullable Path carried(SourceFile source, String path) {
        PluginSource origin = pluginSource(source);
        return origin == null ? null : origin.carried(path, plugins);
    }

    /** The Include folder of an installed AutoIt, or {@code null}. */
    @Nullable
    Path autoItsIncludes() {
        return includes.autoIt().folder();
    }

    public Origins origins() {
        return origins;
    }

    public ConstantTables constants() {
        return includes.constants();
    }

    private Program nest(List<SourceLine> lines, boolean interactive) {
        Script script = Parser.nest(lines);
        faults.report(script.faults());
        for (Fault fault : script.faults()) {
            // A script may leave its last function open, but at a prompt the rest is missing.
            if (interactive && fault.unfinished()) {
                faults.reject(new SyntaxError(fault));
            }
        }
        List<CodeLine> code = new ArrayList<>(lines.size());
        List<Directive> directives = new ArrayList<>();
        for (SourceLine line : lines) {
            if (line instanceof Directive directive) {
                directives.add(directive);
            } else {
                code.add((CodeLine) line);
            }
        }
        return new Program(script, code, directives);
    }
}
