package dev.tappet.lang.syntax;

import java.util.ArrayList;
import java.util.List;

/** Reads a file as statements and directives: drops comments and comment blocks, and joins continued lines. */
public final class LineReader {
    /** Receives what a file holds, in order. */
    public interface Listener {
        /** The tokens of a statement, the last of which is {@link TokenKind#END}. */
        void statement(List<Token> tokens);

        void directive(Directive directive);
    }

    private final SourceFile file;
    private final Faults faults;
    private int line;

    private LineReader(SourceFile file, Faults faults) {
        this.file = file;
        this.faults = faults;
    }

    public static void read(SourceFile file, Faults faults, Listener listener) {
        new LineReader(file, faults).readAll(listener);
    }

    /** The statements of one file alone. Its includes are checked for their form, and not followed. */
    public static List<List<Token>> statements(SourceFile file, Faults faults) {
        List<List<Token>> statements = new ArrayList<>();
        read(file, faults, new Listener() {
            @Override
            public void statement(List<Token> tokens) {
                statements.add(tokens);
            }

            @Override
            public void directive(Directive directive) {
                if (directive.key().equals("INCLUDE")) {
                    directive.includeName(faults);
                }
            }
        });
        return statements;
    }

    /** The tokens of the text that {@code Execute} is given, which is one line with no comment. */
    public static List<Token> expression(String text) {
        SourceFile file = SourceFile.of("Execute", text);
        Lexer lexer = new Lexer(file, 1, 1);
        List<Token> tokens = new ArrayList<>();
        if (lexer.scanInto(tokens, Integer.MAX_VALUE)
                || lexer.hasComment()
                || file.line(1).length() != text.length()) {
            throw new SyntaxError(file.at(1, 1), "an expression is one line, with no comment");
        }
        tokens.add(lexer.end());
        return tokens;
    }

    /** The tokens of a part of a line that a dialect made, which all stand at one place of its source. */
    public static List<Token> tokensAt(Position position, String text) {
        List<Token> tokens = new ArrayList<>();
        try {
            new Lexer(SourceFile.of("", text), 1, 1).scanInto(tokens, Integer.MAX_VALUE);
        } catch (SyntaxError e) {
            throw new SyntaxError(position, e.getMessage(), e.hint());
        }
        tokens.replaceAll(token -> new Token(token.kind(), token.text(), position));
        return tokens;
    }

    /** Whether the last line of {@code file} asks for another. */
    public static boolean endsContinued(SourceFile file) {
        int last = file.lineCount();
        String text = file.line(last);
        return !text.startsWith("#", indent(text))
                && new Lexer(file, last, last).scanInto(new ArrayList<>(), Integer.MAX_VALUE);
    }

    private void readAll(Listener listener) {
        for (line = 1; line <= file.lineCount(); line++) {
            String text = file.line(line);
            int indent = indent(text);
            if (indent == text.length() || text.charAt(indent) == ';') {
                continue;
            }
            if (text.charAt(indent) != '#') {
                List<Token> tokens = statement();
                if (tokens.size() > 1) {
                    listener.statement(tokens);
                }
            } else if (commentDepthChange(text) > 0) {
                skipCommentBlock(indent);
            } else {
                listener.directive(Directive.of(file.at(line, indent + 1), text.substring(indent)));
            }
        }
    }

    private List<Token> statement() {
        List<Token> tokens = new ArrayList<>();
        int first = line;
        try {
            Lexer lexer = new Lexer(file, line, first);
            while (lexer.scanInto(tokens, Lexer.LONGEST_LINE) && line < file.lineCount()) {
                lexer = new Lexer(file, ++line, first);
            }
            tokens.add(lexer.end());
            return tokens;
        } catch (SyntaxError e) {
            faults.reject(e);
            return List.of();
        }
    }

    private void skipCommentBlock(int indent) {
        int opened = line;
        for (int depth = 1; depth > 0; depth += commentDepthChange(file.line(line))) {
            if (line == file.lineCount()) {
                faults.reject(SyntaxError.unfinished(
                        file.at(line, line == opened ? indent + 1 : 1),
                        "the comment block that starts on line " + opened + " has no #ce"));
                return;
            }
            line++;
        }
    }

    private static int commentDepthChange(String text) {
        int indent = indent(text);
        if (startsWith(text, indent, "#cs") || startsWith(text, indent, "#comments-start")) {
            return 1;
        }
        return startsWith(text, indent, "#ce") || startsWith(text, indent, "#comments-end") ? -1 : 0;
    }

    private static boolean startsWith(String text, int at, String prefix) {
        return text.regionMatches(true, at, prefix, 0, prefix.length());
    }

    private static int indent(String text) {
        int indent = 0;
        while (indent < text.length() && Lexer.isSpace(text.charAt(indent))) {
            indent++;
        }
        return indent;
    }
}
