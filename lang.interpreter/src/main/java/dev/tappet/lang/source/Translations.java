package dev.tappet.lang.source;

import dev.tappet.api.dialect.Dialect;
import dev.tappet.api.dialect.Line;
import dev.tappet.api.dialect.Piece;
import dev.tappet.api.dialect.Place;
import dev.tappet.api.dialect.Source;
import dev.tappet.api.dialect.TranslationError;
import dev.tappet.api.dialect.Translator;
import dev.tappet.api.dialect.Workspace;
import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.runtime.Provided;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.lang.syntax.CodeLine;
import dev.tappet.lang.syntax.Directive;
import dev.tappet.lang.syntax.Directive.IncludeName;
import dev.tappet.lang.syntax.ParsedFile;
import dev.tappet.lang.syntax.Parser;
import dev.tappet.lang.syntax.Position;
import dev.tappet.lang.syntax.SourceFile;
import dev.tappet.lang.syntax.SourceLine;
import dev.tappet.lang.syntax.Span;
import dev.tappet.lang.syntax.Token;
import dev.tappet.lang.syntax.TokenKind;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The dialect files of one program: finds their translators, and parses what those give. */
final class Translations implements Workspace {
    private final RunSettings settings;
    private final PluginView plugins;
    private final Faults faults;
    private final Origins origins;
    private final IncludeSearch search;
    private final IdentityHashMap<Dialect, Translator> translators = new IdentityHashMap<>();
    private final Map<String, DialectFile> files = new HashMap<>();
    private final Map<String, Position> tappetFeatures = new LinkedHashMap<>();

    private record DialectFile(SourceFile text, Path file) implements Source {
        @Override
        public String name() {
            return text.name();
        }

        @Override
        public int lineCount() {
            return text.lineCount();
        }

        @Override
        public String line(int number) {
            return text.line(number);
        }
    }

    Translations(RunSettings settings, PluginView plugins, Faults faults, Origins origins) {
        this.origins = origins;
        this.settings = settings;
        this.plugins = plugins;
        this.faults = faults;
        this.search = new IncludeSearch(settings, plugins);
    }

    static Position position(Place place) {
        return ((DialectFile) place.source()).text().at(place.line(), place.column());
    }

    static Directive directive(Line line) {
        return Directive.of(
                Span.at(position(line.place())), line.pieces().get(0).text());
    }

    /** Parses a translated statement. Each token stands where the user wrote what it came from. */
    static CodeLine code(Line line) {
        List<Token> tokens = new ArrayList<>();
        Position start = position(line.place());
        Span last = Span.at(start);
        for (Piece piece : line.pieces()) {
            Position written = position(piece.place());
            last = Span.at(new Position(written.file(), written.line(), written.column(), start.line()));
            String fault = piece.fault();
            tokens.addAll(
                    fault == null
                            ? Parser.tokensAt(last, piece.text())
                            : List.of(new Token(TokenKind.FAULT, fault, last)));
        }
        tokens.add(new Token(TokenKind.END, "", last));
        return Parser.parseLine(tokens);
    }

    List<Line> translate(Dialect dialect, SourceFile text, boolean isMain) {
        Path file = Path.of(text.fullName());
        Source source = files.computeIfAbsent(SourceFiles.identity(file), absent -> new DialectFile(text, file));
        try {
            return translators
                    .computeIfAbsent(dialect, absent -> dialect.open(this))
                    .translate(source, isMain);
        } catch (TranslationError e) {
            throw new SyntaxError(position(e.place()), e.getMessage(), e.hint());
        }
    }

    ParsedFile parse(Dialect dialect, SourceFile text, boolean isMain) {
        List<SourceLine> lines = new ArrayList<>();
        for (Line line : translate(dialect, text, isMain)) {
            lines.add(line.isDirective() ? directive(line) : code(line));
        }
        return ParsedFile.of(text, lines);
    }

    /** Each feature in use that AutoIt itself lacks, with the first place that uses it. */
    Map<String, Position> tappetFeatures() {
        return tappetFeatures;
    }

    @Override
    public Path scriptFolder() {
        return origins.scriptFolder();
    }

    @Override
    public @Nullable Path find(String name, Source from) {
        List<Path> near = List.of(from.file().resolveSibling(""), scriptFolder());
        Path file = search.file(new IncludeName(name, false), near, List.of());
        if (file != null) {
            origins.addInclude(name, file);
        }
        return file;
    }

    @Override
    public Source read(Path file, Place blamed) {
        return files.computeIfAbsent(
                SourceFiles.identity(file),
                absent -> new DialectFile(
                        SourceFiles.read(file, SourceFiles.nameOf(file, settings), position(blamed)), file));
    }

    @Override
    public @Nullable FunctionInfo function(String name) {
        Provided<FunctionInfo> found = plugins.function(name);
        return found == null ? null : found.info();
    }

    @Override
    public void warn(Place place, String message) {
        faults.warn(position(place), message);
    }

    @Override
    public void needsTappet(Place place, String feature) {
        tappetFeatures.putIfAbsent(feature, position(place));
    }
}
