package dev.tappet.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a file as lines of code and directives: sets comments aside, and joins continued lines. */
final class LineReader {
    /** AutoIt's limit. Indentation and comments do not count. */
    private static final int LONGEST_LINE = 4095;

    private final SourceFile file;
    private final boolean interactive;
    private final List<SourceLine> lines = new ArrayList<>();
    private final List<Token> asides = new ArrayList<>();
    private final List<Token> tokens = new ArrayList<>();
    private final Lexer lexer;
    private final int lineCount;
    private @Nullable Fault openComment;
    private int line;

    private LineReader(SourceFile file, boolean interactive) {
        this.file = file;
        this.interactive = interactive;
        this.lexer = new Lexer(file, asides, LONGEST_LINE);
        this.lineCount = file.lineCount();
    }

    static ParsedFile read(SourceFile file, boolean interactive) {
        LineReader reader = new LineReader(file, interactive);
        for (reader.line = 1; reader.line <= reader.lineCount; reader.line++) {
            reader.readLine();
        }
        return new ParsedFile(file, reader.lines, reader.asides, reader.openComment);
    }

    private void readLine() {
        int start = lexer.startLine(line);
        if (!lexer.atDirective()) {
            code();
        } else if (commentDepthChange(start) > 0) {
            commentBlock(start);
        } else {
            Token directive = aside(TokenKind.DIRECTIVE, start, line);
            lines.add(Directive.of(directive.span(), directive.text()));
        }
    }

    private void code() {
        int first = line;
        while (lexer.scanLine(first, tokens) && line < lineCount) {
            lexer.startLine(++line);
        }
        if (!tokens.isEmpty()) {
            tokens.add(lexer.end());
            lines.add(LineParser.parse(tokens, interactive));
            tokens.clear();
        }
    }

    private void commentBlock(int start) {
        int opened = line;
        int depth = 1;
        while (depth > 0 && line < lineCount) {
            depth += commentDepthChange(lexer.startLine(++line));
        }
        aside(TokenKind.COMMENT_BLOCK, start, opened);
        if (depth > 0) {
            openComment = new Fault(
                    restOfLine(Math.max(start, file.lineStart(line)), line),
                    "the comment block that starts on line " + opened + " has no #ce",
                    null,
                    Fault.Effect.REJECTED,
                    true);
        }
    }

    private Token aside(TokenKind kind, int start, int firstLine) {
        Span span = restOfLine(start, firstLine);
        Token token = new Token(kind, span.text(), span);
        asides.add(token);
        return token;
    }

    private Span restOfLine(int start, int firstLine) {
        return new Span(file, start, file.lineEnd(line), start, firstLine);
    }

    private int commentDepthChange(int at) {
        if (!lexer.atDirective()) {
            return 0;
        } else if (startsWith(at, "#cs") || startsWith(at, "#comments-start")) {
            return 1;
        }
        return startsWith(at, "#ce") || startsWith(at, "#comments-end") ? -1 : 0;
    }

    private boolean startsWith(int at, String prefix) {
        return file.text().regionMatches(true, at, prefix, 0, prefix.length());
    }
}
