package dev.tappet.lang.source;

import dev.tappet.api.dialect.Dialect;
import dev.tappet.api.dialect.Line;
import dev.tappet.api.dialect.Piece;
import dev.tappet.api.dialect.Place;
import dev.tappet.api.dialect.Source;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.lang.syntax.Directive;
import dev.tappet.lang.syntax.Directive.IncludeName;
import dev.tappet.lang.syntax.Faults;
import dev.tappet.lang.syntax.Names;
import dev.tappet.lang.syntax.Parser;
import dev.tappet.lang.syntax.SourceFile;
import dev.tappet.lang.syntax.SyntaxError;
import dev.tappet.lang.syntax.Token;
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
    private final Faults faults;
    private final Translations translations;
    private final Set<Source> includedOnce = new HashSet<>();
    private final Set<Source> open = new HashSet<>();
    private final Set<String> includes = new HashSet<>();
    private final List<List<Token>> statements = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private int depth;
    private boolean afterFunction;

    private PlainProgram(PluginView plugins, Faults faults, Translations translations) {
        this.plugins = plugins;
        this.faults = faults;
        this.translations = translations;
    }

    /** The text, after telling {@code faults} of each fault of syntax and of all that AutoIt itself lacks. */
    public static String of(Path script, RunSettings settings, PluginView plugins, Faults faults) {
        SourceFile source = ScriptLoader.read(script, settings);
        Dialect dialect = ScriptLoader.dialectOf(source, plugins, source.at(1, 1));
        if (dialect == null) {
            throw new SyntaxError(
                    source.at(1, 1), "no dialect reads files of this name, so it is taken as plain AutoIt already");
        }
        Path folder = ScriptLoader.locate(script, settings).resolveSibling("");
        PlainProgram program =
                new PlainProgram(plugins, faults, new Translations(settings, plugins, faults, folder, new Origins()));
        program.add(dialect, source, true);
        Parser.parse(program.statements, faults, false);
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
        IncludeName name = directive.key().equals("INCLUDE") ? directive.includeName(faults) : null;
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
        Dialect dialect = ScriptLoader.dialectOf(included, plugins, Translations.position(place));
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
        List<Token> tokens = Translations.tokens(line);
        statements.add(tokens);
        TokenKind first = tokens.get(0).kind();
        int closes = switch (first) {
            case END_FUNC, END_IF, END_WITH, NEXT, WEND, UNTIL, ELSE, ELSE_IF, CASE -> 1;
            case END_SELECT, END_SWITCH -> 2;
            default -> 0;
        };
        int opens = switch (first) {
            case FUNC, VOLATILE, WITH, FOR, WHILE, DO, ELSE, ELSE_IF, CASE -> 1;
            case IF -> tokens.get(tokens.size() - 2).kind() == TokenKind.THEN ? 1 : 0;
            case SELECT, SWITCH -> 2;
            default -> 0;
        };
        depth = Math.max(0, depth - closes);
        boolean isHeader = first == TokenKind.FUNC || first == TokenKind.VOLATILE;
        print(joined(line, isHeader), isHeader);
        depth += opens;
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
