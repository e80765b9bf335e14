package dev.tappet.lang.syntax;

import dev.tappet.api.text.NumberText;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses expressions, with AutoIt's own precedence and its quirks. */
public final class ExpressionParser {
    /** How deep parentheses, calls, subscripts and prefix operators may nest. */
    public static final int DEEPEST = 1000;

    private final Tokens tokens;
    private final Faults faults;
    private final @Nullable List<Object> extractedLiterals;
    private int depth;
    private boolean negateNextLiteral;

    ExpressionParser(Tokens tokens, Faults faults) {
        this(tokens, faults, null);
    }

    private ExpressionParser(Tokens tokens, Faults faults, @Nullable List<Object> extractedLiterals) {
        this.tokens = tokens;
        this.faults = faults;
        this.extractedLiterals = extractedLiterals;
    }

    /** Parses all of {@code tokens}, moving each number and string to {@code literals} and leaving a placeholder. */
    public static Expr withPlaceholders(List<Token> tokens, List<Object> literals) {
        Tokens cursor = new Tokens(tokens);
        Expr expression = new ExpressionParser(cursor, Faults.FOR_RUN, literals).expression();
        cursor.expect(TokenKind.END);
        return expression;
    }

    Expr expression() {
        enter();
        try {
            Expr condition = binary(Operator.AND.level());
            Token question = tokens.peek();
            if (!tokens.skip(TokenKind.QUESTION)) {
                return condition;
            }
            Expr whenTrue = expression();
            tokens.expect(TokenKind.COLON);
            return new Expr.Ternary(question.position(), condition, whenTrue, expression());
        } finally {
            depth--;
        }
    }

    /** A value with its subscripts, members and calls, which is all that can stand left of an assignment. */
    Expr postfix() {
        Expr target = primary();
        if (target instanceof Expr.Literal || target instanceof Expr.Placeholder || target instanceof Expr.Macro) {
            return target;
        }
        while (true) {
            Token token = tokens.peek();
            if (token.kind() == TokenKind.OPEN_BRACKET) {
                target = new Expr.Index(token.position(), target, subscripts());
            } else if (token.kind() == TokenKind.OPEN_PAREN) {
                target = new Expr.Apply(token.position(), target, arguments());
            } else if (tokens.skip(TokenKind.MEMBER)) {
                List<Expr> arguments = tokens.at(TokenKind.OPEN_PAREN) ? arguments() : null;
                target = new Expr.Member(token.position(), target, token.text(), arguments);
            } else {
                return target;
            }
        }
    }

    List<Expr> subscripts() {
        List<Expr> subscripts = new ArrayList<>();
        while (tokens.skip(TokenKind.OPEN_BRACKET)) {
            subscripts.add(expression());
            tokens.expect(TokenKind.CLOSE_BRACKET);
        }
        return subscripts;
    }

    private Expr binary(int lowestLevel) {
        Expr left = unary();
        while (true) {
            Operator operator = Operator.of(tokens.peek().kind());
            if (operator == null || operator.level() < lowestLevel) {
                return left;
            }
            Position position = tokens.take().position();
            if (operator == Operator.SUBTRACT && tokens.at(TokenKind.INTEGER)) {
                // AutoIt adds the negative literal, so 10 - 2 ^ 2 is 14.
                operator = Operator.ADD;
                negateNextLiteral = true;
            }
            Expr right = operator.isLogical() ? skippable(true) : binary(operator.level() + 1);
            left = new Expr.Binary(position, operator, left, right);
        }
    }

    /** A parameter's default, which AutoIt does not parse until a call needs it. */
    Expr skippable() {
        return skippable(false);
    }

    /** That, or the right side of And or Or, which AutoIt does not parse when it short-circuits. */
    private Expr skippable(boolean logicalOperand) {
        int start = tokens.mark();
        try {
            return logicalOperand ? binary(Operator.AND.level() + 1) : expression();
        } catch (SyntaxError e) {
            tokens.reset(start);
            if (!skipOperand()) {
                throw e;
            }
            faults.defer(e);
            return new Expr.Malformed(e);
        }
    }

    private boolean skipOperand() {
        for (int open = 0; !tokens.at(TokenKind.END) || open == 0; tokens.take()) {
            switch (tokens.peek().kind()) {
                case OPEN_PAREN, OPEN_BRACKET -> open++;
                case CLOSE_PAREN, CLOSE_BRACKET -> {
                    if (open-- == 0) {
                        return true;
                    }
                }
                case COMMA, AND, OR, THEN, END -> {
                    if (open == 0) {
                        return true;
                    }
                }
                default -> {}
            }
        }
        return false;
    }

    private Expr unary() {
        Token token = tokens.peek();
        if (token.kind() != TokenKind.NOT && token.kind() != TokenKind.MINUS && token.kind() != TokenKind.PLUS) {
            return postfix();
        }
        tokens.take();
        Position position = token.position();
        if (token.kind() == TokenKind.MINUS && (tokens.at(TokenKind.INTEGER) || tokens.at(TokenKind.FLOAT))) {
            negateNextLiteral = true;
            return primary();
        }
        enter();
        try {
            Expr operand = unary();
            return switch (token.kind()) {
                case NOT -> new Expr.Not(position, operand);
                case PLUS -> new Expr.Group(position, operand);
                default ->
                    new Expr.Binary(
                            position,
                            Operator.MULTIPLY,
                            new Expr.Group(position, operand),
                            new Expr.Literal(position, -1));
            };
        } finally {
            depth--;
        }
    }

    private Expr primary() {
        Token token = tokens.peek();
        Position position = token.position();
        return switch (token.kind()) {
            case INTEGER, FLOAT -> literal(position, number(tokens.take()));
            case STRING -> literal(position, tokens.take().text());
            case TRUE -> keyword(true);
            case FALSE -> keyword(false);
            case DEFAULT -> keyword(Keyword.DEFAULT);
            case NULL -> keyword(Keyword.NULL);
            case VARIABLE -> tokens.variable();
            case MACRO -> new Expr.Macro(position, tokens.take().text());
            case MEMBER -> new Expr.WithSubject(position);
            case WORD -> {
                tokens.take();
                yield tokens.at(TokenKind.OPEN_PAREN)
                        ? new Expr.Call(position, token.text(), arguments())
                        : new Expr.FunctionName(position, token.text());
            }
            case OPEN_PAREN -> {
                tokens.take();
                Expr inner = expression();
                tokens.expect(TokenKind.CLOSE_PAREN);
                yield new Expr.Group(position, inner);
            }
            default -> throw tokens.unexpected("a value");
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
            throw tokens.unexpected("\",\" or \")\"");
        }
        return arguments;
    }

    private Object number(Token token) {
        boolean negative = negateNextLiteral;
        negateNextLiteral = false;
        String text = token.text();
        if (token.kind() == TokenKind.FLOAT) {
            return (negative ? -1 : 1) * Double.parseDouble(text);
        } else if (!NumberText.isHex(text)) {
            return Values.narrow(NumberText.parseLong(negative ? "-" + text : text));
        }
        Object bits = NumberText.parseNumber(text);
        if (!negative) {
            return bits;
        }
        return bits instanceof Integer narrow ? (Object) (-narrow) : (Object) (-Values.toLong(bits));
    }

    private Expr literal(Position position, Object value) {
        if (extractedLiterals == null) {
            return new Expr.Literal(position, value);
        }
        extractedLiterals.add(value);
        return new Expr.Placeholder(position, extractedLiterals.size() - 1);
    }

    private Expr keyword(Object value) {
        return new Expr.Literal(tokens.take().position(), value);
    }

    private void enter() {
        if (depth == DEEPEST) {
            throw new SyntaxError(tokens.peek().position(), "this expression nests more than " + DEEPEST + " deep");
        }
        depth++;
    }
}
