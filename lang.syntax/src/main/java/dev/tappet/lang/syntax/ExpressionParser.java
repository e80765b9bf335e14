package dev.tappet.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Parses expressions, with AutoIt's own precedence and its quirks. */
final class ExpressionParser {
    private final Tokens tokens;
    private final @Nullable Function<Expr.Literal, Expr> literals;
    private int depth;
    /** A minus that belongs to the number that comes next. */
    private @Nullable Span minus;

    /** {@code literals}, if given, replaces each number and string. */
    ExpressionParser(Tokens tokens, @Nullable Function<Expr.Literal, Expr> literals) {
        this.tokens = tokens;
        this.literals = literals;
    }

    Expr expression() {
        enter();
        try {
            Expr condition = binary(Operator.AND.level());
            if (!tokens.at(TokenKind.QUESTION)) {
                return condition;
            }
            Span question = tokens.take().span();
            Expr whenTrue = expression();
            tokens.expect(TokenKind.COLON);
            Expr whenFalse = expression();
            return new Expr.Ternary(tokens.from(condition.span(), question), condition, whenTrue, whenFalse);
        } catch (StackOverflowError e) {
            // The deepest that is allowed can take more than the megabyte of an ordinary thread.
            if (depth > 1) {
                throw e;
            }
            throw new ParseFailure(
                    tokens.peek().span(), "this expression nests too deep for the thread that parses it");
        } finally {
            depth--;
        }
    }

    /** A value with its subscripts, members and calls, which is all that can stand left of an assignment. */
    Expr postfix() {
        Token first = tokens.peek();
        Expr target = primary();
        boolean takesSuffix = switch (first.kind()) {
            case VARIABLE, WORD, MEMBER, OPEN_PAREN -> true;
            default -> false;
        };
        while (takesSuffix) {
            Token token = tokens.peek();
            if (token.kind() == TokenKind.OPEN_BRACKET) {
                List<Expr> subscripts = subscripts();
                target = new Expr.Index(tokens.from(first.span(), token.span()), target, subscripts);
            } else if (token.kind() == TokenKind.OPEN_PAREN) {
                List<Expr> arguments = arguments();
                target = new Expr.Apply(tokens.from(first.span(), token.span()), target, arguments);
            } else if (tokens.skip(TokenKind.MEMBER)) {
                List<Expr> arguments = tokens.at(TokenKind.OPEN_PAREN) ? arguments() : null;
                target = new Expr.Member(tokens.from(first.span(), token.span()), target, token.text(), arguments);
            } else {
                break;
            }
        }
        return target;
    }

    List<Expr> subscripts() {
        List<Expr> subscripts = new ArrayList<>();
        while (tokens.skip(TokenKind.OPEN_BRACKET)) {
            subscripts.add(expression());
            tokens.expect(TokenKind.CLOSE_BRACKET);
        }
        return subscripts;
    }

    /**
     * Moves past an operand without parsing it, as AutoIt does with one that it has no need of, and tells whether its
     * brackets were closed.
     *
     * @param logical whether {@code And}, {@code Or} and {@code Then} end it too
     */
    boolean skipOperand(boolean logical) {
        for (int open = 0; !tokens.at(TokenKind.END) || open == 0; tokens.take()) {
            TokenKind kind = tokens.peek().kind();
            boolean ends = switch (kind) {
                case CLOSE_PAREN, CLOSE_BRACKET, COMMA, END -> true;
                case AND, OR, THEN -> logical;
                default -> false;
            };
            if (ends && open == 0) {
                return true;
            }
            open += kind == TokenKind.OPEN_PAREN || kind == TokenKind.OPEN_BRACKET ? 1 : 0;
            open -= kind == TokenKind.CLOSE_PAREN || kind == TokenKind.CLOSE_BRACKET ? 1 : 0;
        }
        return false;
    }

    private Expr binary(int lowestLevel) {
        Expr left = unary();
        while (true) {
            Operator operator = Operator.of(tokens.peek().kind());
            if (operator == null || operator.level() < lowestLevel) {
                return left;
            }
            Span sign = tokens.take().span();
            if (operator == Operator.SUBTRACT && tokens.at(TokenKind.INTEGER)) {
                // AutoIt adds the negative literal, so 10 - 2 ^ 2 is 14.
                operator = Operator.ADD;
                minus = sign;
            }
            Expr right = operator.isLogical() ? logicalOperand() : binary(operator.level() + 1);
            left = new Expr.Binary(sign.covering(left.span(), right.span()), operator, left, right);
        }
    }

    /** The right side of And or Or, which AutoIt does not parse when it short-circuits. */
    private Expr logicalOperand() {
        int start = tokens.mark();
        Span first = tokens.peek().span();
        try {
            return binary(Operator.AND.level() + 1);
        } catch (ParseFailure e) {
            tokens.reset(start);
            if (!skipOperand(true)) {
                throw e;
            }
            return tokens.malformed(first, e.fault(), null);
        }
    }

    private Expr unary() {
        Token token = tokens.peek();
        if (token.kind() != TokenKind.NOT && token.kind() != TokenKind.MINUS && token.kind() != TokenKind.PLUS) {
            return postfix();
        }
        tokens.take();
        if (token.kind() == TokenKind.MINUS && (tokens.at(TokenKind.INTEGER) || tokens.at(TokenKind.FLOAT))) {
            minus = token.span();
            return primary();
        }
        enter();
        try {
            Expr operand = unary();
            Span span = tokens.from(token.span());
            return switch (token.kind()) {
                case NOT -> new Expr.Not(span, operand);
                case PLUS -> new Expr.Group(span, operand);
                default ->
                    new Expr.Binary(
                            span,
                            Operator.MULTIPLY,
                            new Expr.Group(span, operand),
                            new Expr.Literal(span.implied(), -1));
            };
        } finally {
            depth--;
        }
    }

    private Expr primary() {
        Token token = tokens.peek();
        Span span = token.span();
        return switch (token.kind()) {
            case INTEGER, FLOAT -> number(tokens.take());
            case STRING -> literal(span, tokens.take().text());
            case TRUE -> keyword(true);
            case FALSE -> keyword(false);
            case DEFAULT -> keyword(Expr.Keyword.DEFAULT);
            case NULL -> keyword(Expr.Keyword.NULL);
            case VARIABLE -> tokens.variable();
            case MACRO -> new Expr.Macro(span, tokens.take().text());
            case MEMBER -> new Expr.WithSubject(span.name(0, ""));
            case WORD -> {
                tokens.take();
                List<Expr> arguments = tokens.at(TokenKind.OPEN_PAREN) ? arguments() : null;
                yield arguments == null
                        ? new Expr.FunctionName(span, token.text())
                        : new Expr.Call(tokens.from(span), token.text(), arguments);
            }
            case OPEN_PAREN -> {
                tokens.take();
                Expr inner = expression();
                tokens.expect(TokenKind.CLOSE_PAREN);
                yield new Expr.Group(tokens.from(span), inner);
            }
            default -> throw new ParseFailure(tokens.expected("a value"));
        };
    }

    private List<Expr> arguments() {
        tokens.expect(TokenKind.OPEN_PAREN);
        List<Expr> arguments = new ArrayList<>();
        if (tokens.skip(TokenKind.CLOSE_PAREN)) {
            return arguments;
        }
        do {
            arguments.add(expression());
        } while (tokens.skip(TokenKind.COMMA));
        if (!tokens.skip(TokenKind.CLOSE_PAREN)) {
            throw new ParseFailure(tokens.expected("\",\" or \")\""));
        }
        return arguments;
    }

    private Expr number(Token token) {
        Span sign = minus;
        minus = null;
        return literal(sign == null ? token.span() : tokens.from(sign, token.span()), Numbers.of(token, sign != null));
    }

    private Expr literal(Span span, Object value) {
        Expr.Literal literal = new Expr.Literal(span, value);
        return literals == null ? literal : literals.apply(literal);
    }

    private Expr keyword(Object value) {
        return new Expr.Literal(tokens.take().span(), value);
    }

    private void enter() {
        if (depth == Parser.DEEPEST) {
            throw new ParseFailure(tokens.peek().span(), "this expression nests more than " + Parser.DEEPEST + " deep");
        }
        depth++;
    }
}
