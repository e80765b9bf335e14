package dev.tappet.plugin.editor;

import dev.tappet.lang.syntax.ParsedFile;
import dev.tappet.lang.syntax.Parser;
import dev.tappet.lang.syntax.SourceFile;
import dev.tappet.lang.syntax.Span;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.jspecify.annotations.Nullable;

/** One state of a file, as the editor has it or as it is stored. The protocol counts UTF-16 units, as Java does. */
final class Document {
    private static final Pattern INCLUDE =
            Pattern.compile("(?im)^[ \\t\\uFEFF]*+#(?:include[ \\t]*+[<\"']([^>\"'\\r\\n]++)|requires\\b.*)");

    private final Path file;
    private final String uri;
    private final SourceFile source;
    private final @Nullable Integer version;
    private @Nullable ParsedFile parsed;
    private @Nullable NameIndex names;
    private @Nullable List<String> includes;

    /** {@code file} is the real path, and {@code version} is {@code null} unless the editor has it open. */
    Document(Path file, String uri, String text, @Nullable Integer version) {
        this.file = file;
        this.uri = uri;
        this.source = SourceFile.of(file.toString(), text);
        this.version = version;
    }

    Path file() {
        return file;
    }

    String uri() {
        return uri;
    }

    SourceFile source() {
        return source;
    }

    @Nullable
    Integer version() {
        return version;
    }

    /** Only an open document keeps its tree, since a program may have hundreds of others. */
    ParsedFile parsed() {
        ParsedFile tree = parsed == null ? Parser.parse(source) : parsed;
        parsed = version == null ? null : tree;
        return tree;
    }

    NameIndex names() {
        if (names == null) {
            names = new NameIndex(parsed());
        }
        return names;
    }

    /** The names in its {@code #include} lines, and its {@code #requires} lines. They are found without parsing. */
    List<String> includes() {
        if (includes == null) {
            includes = INCLUDE.matcher(source.text())
                    .results()
                    .map(found -> Objects.requireNonNullElse(found.group(1), found.group())
                            .strip())
                    .toList();
        }
        return includes;
    }

    /** Its text after the changes, of which each counts lines and columns in what the one before has left. */
    String edited(List<TextDocumentContentChangeEvent> changes) {
        SourceFile current = source;
        for (TextDocumentContentChangeEvent change : changes) {
            Range range = change.getRange();
            int start = range == null ? 0 : offset(current, range.getStart());
            int end = range == null ? current.text().length() : Math.max(start, offset(current, range.getEnd()));
            current = SourceFile.of(
                    "",
                    current.text().substring(0, start)
                            + change.getText()
                            + current.text().substring(end));
        }
        return current.text();
    }

    int offset(Position position) {
        return offset(source, position);
    }

    /** The line of an offset, counted from 0. */
    int lineOf(int offset) {
        return source.at(offset).line() - 1;
    }

    Range range(int start, int end) {
        return new Range(position(start), position(end));
    }

    Range range(Span span) {
        return range(span.start(), span.end());
    }

    /** With a variable's {@code $}. */
    Range range(Use use) {
        return range(use.startWithSigil(), use.end());
    }

    Range nameRange(Use use) {
        return range(use.start(), use.end());
    }

    /** How its first line ends. */
    String lineEnd() {
        String end = source.text().substring(source.line(1).length(), source.offset(2, 1));
        return end.isEmpty() ? "\n" : end;
    }

    private Position position(int offset) {
        var place = source.at(offset);
        return new Position(place.line() - 1, place.column() - 1);
    }

    /** Some editors say "the end" with the largest number that there is. */
    private static int offset(SourceFile text, Position position) {
        int most = text.text().length() + 1;
        return text.offset(Math.min(position.getLine(), most) + 1, Math.min(position.getCharacter(), most) + 1);
    }
}
