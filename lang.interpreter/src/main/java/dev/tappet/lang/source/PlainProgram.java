package dev.tappet.lang.source;

import dev.tappet.api.dialect.Dialect;
import dev.tappet.api.dialect.Line;
import dev.tappet.api.dialect.Piece;
import dev.tappet.api.dialect.Place;
import dev.tappet.api.dialect.Source;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.lang.syntax.CodeLine;
import dev.tappet.lang.syntax.Directive;
import dev.tappet.lang.syntax.Directive.IncludeName;
import dev.tappet.lang.syntax.Names;
import dev.tappet.lang.syntax.ParsedFile;
import dev.tappet.lang.syntax.SourceFile;
import dev.tappet.lang.syntax.SourceLine;
import dev.tappet.lang.syntax.TokenKind;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Writes a program in a dialect as one script of plain AutoIt, with its other dialect files in place. */
public final class PlainProgram {
    /** Longer statements are continued, well within AutoIt's limit on a line. */
    private static final int WIDTH = 200;

    private final PluginView plugins;
    private final Translations translations;
    private final Set<Source> includedOnce = new HashSet<>();
    private final Set<Source> open = new HashSet<>();
    private final Set<String> includes = new HashSet<>();
    private final List<SourceLine> lines = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private int depth;
    private boolean afterFunction;

    private PlainProgram(PluginView plugins, Translations translations) {
        this.plugins = plugins;
        this.translations = translations;
    }

    /** The text, after telling {@code faults} of each fault of syntax and of all that AutoIt itself lacks. */
    public static String of(Path script, RunSettings settings, PluginView plugins, Faults faults) {
        SourceFile source = SourceFiles.read(script, settings);
        Dialect dialect = FileParser.dialectOf(source, plugins, source.at(1, 1));
        if (dialect == null) {
            throw new SyntaxError(
                    source.at(1, 1), "no dialect reads files of this name, so it is taken as plain AutoIt already");
        }
        Origins origins = new Origins(settings.workingDirectory());
        origins.addScript(SourceFiles.locate(script, settings));
        PlainProgram program = new PlainProgram(plugins, new Translations(settings, plugins, faults, origins));
        program.add(dialect, source, true);
        faults.report(ParsedFile.of(source, program.lines).faults());
        program.translations
                .tappetFeatures()
                .forEach((feature, position) -> faults.warn(
                        position, "AutoIt has no " + feature + ", so this translation runs on Tappet alone"));
        return program.text.toString();
    }

    private void add(Dialect dialect, SourceFile source, boolean isMain) {
        for (Line line : translations.translate(dialect, source, isMain)) {
            if (line.isDirective()) {
                directive(line);
            } else {
                statement(line);
            }
        }
    }

    private void directive(Line line) {
        Directive directive = Translations.directive(line);
        lines.add(directive);
        IncludeName name = directive.includeName();
        Path file = name == null || name.isLibrary()
                ? null
                : translations.find(name.name(), line.place().source());
        String asWritten = line.pieces().get(0).text();
        if (file != null) {
            include(file, line.place());
        } else if (directive.key().equals("INCLUDE-ONCE")) {
            includedOnce.add(line.place().source());
        } else if (name == null || includes.add(Names.key(name.name()))) {
            print(asWritten, false);
        }
    }

    private void include(Path file, Place place) {
        Source source = translations.read(file, place);
        SourceFile included = Translations.position(new Place(source, 1, 1)).file();
        Dialect dialect = FileParser.dialectOf(included, plugins, Translations.position(place));
        if (dialect == null) {
            Path folder = translations.scriptFolder();
            boolean sameDrive = Objects.equals(folder.getRoot(), file.getRoot());
            print("#include \"" + (sameDrive ? folder.relativize(file) : file) + '"', false);
        } else if (!includedOnce.contains(source)) {
            if (!open.add(source)) {
                throw new SyntaxError(Translations.position(place), "circular include of " + source.name());
            }
            add(dialect, included, false);
            open.remove(source);
        }
    }

    private void statement(Line line) {
        CodeLine code = Translations.code(line);
        lines.add(code);
        TokenKind first = code.keyword();
        // A Select is indented twice: once for its cases, and once for their statements.
        int levels = switch (first) {
            case SELECT, SWITCH, END_SELECT, END_SWITCH -> 2;
            default -> code.role() == CodeLine.Role.STATEMENT ? 0 : 1;
        };
        depth = Math.max(0, depth - (code.role() == CodeLine.Role.OPENS ? 0 : levels));
        print(joined(line, first == TokenKind.FUNC), first == TokenKind.FUNC);
        depth += code.role() == CodeLine.Role.CLOSES ? 0 : levels;
        afterFunction = first == TokenKind.END_FUNC;
    }

    private String joined(Line line, boolean isHeader) {
        StringBuilder joined = new StringBuilder();
        int lineStart = 0;
        for (Piece piece : line.pieces()) {
            // A member must stay beside its object.
            if (joined.length() - lineStart > WIDTH && !piece.text().startsWith(".")) {
                lineStart = joined.append(" _\n").length();
                joined.append("\t".repeat(depth + 2));
            } else if (piece.spaced() && !joined.isEmpty()) {
                joined.append(' ');
            }
            // It means the user's line, except as a parameter's default, where it means the caller's.
            boolean isLineNumber = !isHeader && piece.text().equalsIgnoreCase("@ScriptLineNumber");
            joined.append(isLineNumber ? String.valueOf(line.place().line()) : piece.text());
        }
        return joined.toString();
    }

    private void print(String line, boolean standsApart) {
        text.append((standsApart || afterFunction) && !text.isEmpty() ? "\n" : "");
        text.append("\t".repeat(depth)).append(line).append('\n');
        afterFunction = false;
    }
}
