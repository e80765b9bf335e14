package dev.tappet.lang.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A cursor over the tokens of one line, with the faults found so far. It never moves past the closing {@code END}. */
final class Tokens {
    private final Token[] tokens;
    private List<Fault> faults = List.of();
    private int next;

    Tokens(List<Token> tokens) {
        this.tokens = tokens.toArray(new Token[tokens.size()]);
    }

    List<Token> all() {
        return Collections.unmodifiableList(Arrays.asList(tokens));
    }

    Token peek() {
        return tokens[next];
    }

    Token peek(int ahead) {
        return tokens[Math.min(next + ahead, tokens.length - 1)];
    }

    boolean at(TokenKind kind) {
        return tokens[next].kind() == kind;
    }

    Token take() {
        return next == tokens.length - 1 ? tokens[next] : tokens[next++];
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
            throw new ParseFailure(expected(kind));
        }
        return take();
    }

    Expr.Variable variable() {
        Token name = expect(TokenKind.VARIABLE);
        return new Expr.Variable(name.span(), name.text());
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

    /** Whether the line's last token is of this kind, and is still ahead. */
    boolean endsWith(TokenKind kind) {
        return next < tokens.length - 1 && tokens[tokens.length - 2].kind() == kind;
    }

    /** The span of the token that was taken last. */
    Span last() {
        return tokens[Math.max(0, next - 1)].span();
    }

    /** From {@code first} to the token that was taken last. */
    Span from(Span first) {
        return first.through(last());
    }

    /** As {@link #from(Span)}, but messages point at {@code focus}. */
    Span from(Span first, Span focus) {
        return focus.covering(first, last());
    }

    Fault expected(TokenKind kind) {
        boolean symbol = kind.compareTo(TokenKind.END) > 0;
        return expected(symbol ? '"' + kind.spelling() + '"' : kind.spelling());
    }

    Fault expected(String what) {
        String message = at(TokenKind.FAULT) ? peek().text() : "expected " + what + " but found " + peek().describe();
        return new Fault(peek().span(), message, Fault.Effect.FATAL_IF_REACHED);
    }

    /** Notes a fault. Parsing a stretch a second time finds the same again, so one place has one fault. */
    void report(Fault fault) {
        for (Fault known : faults) {
            if (known.span().equals(fault.span()) && known.effect() == fault.effect()) {
                return;
            }
        }
        faults = faults.isEmpty() ? new ArrayList<>() : faults;
        faults.add(fault);
    }

    /** Notes a fault, and gives a node for the text from {@code first} to the token that was taken last. */
    Expr malformed(Span first, Fault fault, @Nullable Expr evaluated) {
        report(fault);
        Span text = first.start() < last().end() ? from(first) : last().implied();
        return new Expr.Malformed(text.pointingAt(fault.span()), fault, evaluated);
    }

    List<Fault> faults() {
        return faults;
    }

    /** The fault of the first {@link TokenKind#INVALID} token. */
    @Nullable
    Fault unreadable() {
        for (Token token : tokens) {
            if (token.kind() == TokenKind.INVALID) {
                return new Fault(token.span(), token.text(), Lexer.hintFor(token), Fault.Effect.REJECTED, false);
            }
        }
        return null;
    }

    /** Whether a variable is among the tokens that were taken since {@code mark}. */
    boolean mentions(int mark, Expr.Variable variable) {
        for (int i = mark; i < next; i++) {
            if (tokens[i].kind() == TokenKind.VARIABLE && tokens[i].text().equalsIgnoreCase(variable.name())) {
                return true;
            }
        }
        return false;
    }
}
