package dev.tappet.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Parses AutoIt source, in two steps: each line by itself, and then the blocks that the lines make. They are apart
 * because an {@code #include} is replaced by the lines of its file, so a block may open in one file and close in another.
 */
public final class Parser {
    /** How deep blocks may nest, and so may parentheses, calls, subscripts and prefix operators. */
    public static final int DEEPEST = 1000;

    /** An expression that was parsed by itself, with its tokens. */
    public record ParsedExpression(Expr tree, List<Token> tokens) {}

    private Parser() {}

    public static ParsedFile parse(SourceFile source) {
        return LineReader.read(source, false);
    }

    /** Parses what was typed at a prompt, where any expression is a statement. */
    public static ParsedFile parseInput(SourceFile source) {
        return LineReader.read(source, true);
    }

    /** Makes a tree of the lines of one file or of several. It passes over directives. */
    public static Script nest(List<? extends SourceLine> lines) {
        return new BlockParser().script(lines);
    }

    /**
     * Parses the text that {@code Execute} is given, which is one line with no comment. If it is no expression, the tree
     * is {@link Expr.Malformed}.
     *
     * @param literals gives the node that stands for each number and string, in order
     */
    public static ParsedExpression parseExpression(SourceFile source, Function<Expr.Literal, Expr> literals) {
        List<Token> tokens = new ArrayList<>();
        List<Token> asides = new ArrayList<>();
        Lexer lexer = new Lexer(source, asides, Integer.MAX_VALUE);
        lexer.startLine(1);
        lexer.scanLine(1, tokens);
        tokens.add(lexer.end());
        Tokens cursor = new Tokens(tokens);
        Fault fault = cursor.unreadable();
        if (!asides.isEmpty() || source.lineEnd(1) != source.text().length()) {
            fault = new Fault(
                    Span.at(source.at(0)), "an expression is one line, with no comment", Fault.Effect.REJECTED);
        }
        try {
            if (fault == null) {
                Expr tree = new ExpressionParser(cursor, literals).expression();
                cursor.expect(TokenKind.END);
                return new ParsedExpression(tree, tokens);
            }
        } catch (ParseFailure e) {
            fault = e.fault();
        }
        return new ParsedExpression(new Expr.Malformed(fault.span(), fault, null), tokens);
    }

    /** For translators: the tokens of a piece of a line that was made, which all stand at one place in its source. */
    public static List<Token> tokensAt(Span place, String text) {
        List<Token> tokens = new ArrayList<>();
        Lexer lexer = new Lexer(SourceFile.of("", text), new ArrayList<>(), Integer.MAX_VALUE);
        lexer.startLine(1);
        lexer.scanLine(1, tokens);
        tokens.replaceAll(token -> new Token(token.kind(), token.text(), place));
        return tokens;
    }

    /** For translators: parses one line, whose last token is {@link TokenKind#END}. */
    public static CodeLine parseLine(List<Token> tokens) {
        return LineParser.parse(tokens, false);
    }
}
