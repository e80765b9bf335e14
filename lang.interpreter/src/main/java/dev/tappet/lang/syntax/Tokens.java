package dev.tappet.lang.syntax;

import java.util.List;

/** A cursor over the tokens of one statement. It never moves past the closing {@link TokenKind#END}. */
final class Tokens {
    private final List<Token> tokens;
    private int next;

    Tokens(List<Token> tokens) {
        this.tokens = tokens;
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.min(next + ahead, tokens.size() - 1));
    }

    boolean at(TokenKind kind) {
        return peek().kind() == kind;
    }

    Token take() {
        Token token = peek();
        next += token.kind() == TokenKind.END ? 0 : 1;
        return token;
    }

    boolean skip(TokenKind kind) {
        boolean found = at(kind);
        if (found) {
            take();
        }
        return found;
    }

    Token expect(TokenKind kind) {
        if (!at(kind)) {
            boolean symbol = kind.compareTo(TokenKind.END) > 0;
            throw unexpected(symbol ? '"' + kind.spelling() + '"' : kind.spelling());
        }
        return take();
    }

    Expr.Variable variable() {
        Token name = expect(TokenKind.VARIABLE);
        return new Expr.Variable(name.position(), name.text());
    }

    SyntaxError unexpected(String expected) {
        if (at(TokenKind.FAULT)) {
            return new SyntaxError(peek().position(), peek().text());
        }
        return new SyntaxError(peek().position(), "expected " + expected + " but found " + peek().describe());
    }

    int mark() {
        return next;
    }

    void reset(int mark) {
        next = mark;
    }

    /** Moves to the next token of this kind, or to the end, and tells whether there was one. */
    boolean seek(TokenKind kind) {
        while (!at(kind) && !at(TokenKind.END)) {
            take();
        }
        return at(kind);
    }
}
