package dev.tappet.lang.syntax;

import dev.tappet.lang.syntax.Fault.Effect;
import dev.tappet.lang.syntax.FunctionDefinition.Parameter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Parses a line that opens, divides or closes a block. AutoIt is uneven about stray text in these: it refuses some before
 * a script starts, fails on some when the line is reached, and passes over the rest.
 */
final class HeaderParser {
    private final Tokens tokens;
    private final ExpressionParser expressions;

    HeaderParser(Tokens tokens, ExpressionParser expressions) {
        this.tokens = tokens;
        this.expressions = expressions;
    }

    /** What any such line but an {@code If} gives to its block: a node without its body, an expression, or nothing. */
    @Nullable
    Node header() {
        Token keyword = tokens.take();
        Span start = keyword.span();
        return switch (keyword.kind()) {
            case FUNC, VOLATILE -> function(keyword);
            case ELSE_IF -> elseIfCondition();
            case WHILE, UNTIL -> restOfLine(false);
            case SWITCH, WITH -> restOfLine(true);
            case FOR -> forHeader(start);
            case CASE -> new Stmt.Case(start, matches(), List.of());
            default -> {
                if (!tokens.at(TokenKind.END)) {
                    tokens.report(tokens.expected(TokenKind.END).as(Effect.REJECTED));
                }
                yield null;
            }
        };
    }

    /** What stands between {@code If} and {@code Then}, after which the cursor is left. */
    Expr ifCondition() {
        int start = tokens.mark();
        Span first = tokens.peek().span();
        if (!tokens.seek(TokenKind.THEN)) {
            return tokens.malformed(first, missingThen("If", Effect.REJECTED), null);
        }
        tokens.reset(start);
        Expr condition = upTo(TokenKind.THEN);
        tokens.take();
        return condition;
    }

    private Expr elseIfCondition() {
        int start = tokens.mark();
        boolean hasThen = tokens.seek(TokenKind.THEN);
        tokens.reset(start);
        Expr condition = upTo(hasThen ? TokenKind.THEN : TokenKind.END);
        tokens.take();
        if (condition instanceof Expr.Malformed || (hasThen && tokens.at(TokenKind.END))) {
            return condition;
        }
        Fault fault = hasThen
                ? tokens.expected("the end of the line after ElseIf ... Then")
                : missingThen("ElseIf", Effect.FATAL_IF_REACHED);
        return failAfter(condition, fault);
    }

    private Fault missingThen(String keyword, Effect effect) {
        return new Fault(tokens.peek().span(), keyword + " needs Then after its condition", effect);
    }

    /** An expression that must reach the token {@code end}, at which the cursor is left. */
    private Expr upTo(TokenKind end) {
        int start = tokens.mark();
        Span first = tokens.peek().span();
        Expr expression = null;
        Fault fault;
        try {
            expression = expressions.expression();
            if (tokens.at(end)) {
                return expression;
            }
            fault = tokens.expected(end);
        } catch (ParseFailure e) {
            fault = e.fault();
        }
        tokens.reset(start);
        tokens.seek(end);
        return tokens.malformed(first, fault, expression);
    }

    /** The expression that ends a line. If {@code lenient}, any token that cannot go on with it ends the line too. */
    private Expr restOfLine(boolean lenient) {
        return endLine(operand(), lenient);
    }

    private Expr endLine(Expr expression, boolean lenient) {
        if (tokens.at(TokenKind.COLON) || (lenient && atStop())) {
            ignoreRest();
        }
        return tokens.at(TokenKind.END) ? expression : failAfter(expression, tokens.expected(TokenKind.END));
    }

    /** An expression, or else a node that fails and takes the rest of the line. */
    private Expr operand() {
        Span first = tokens.peek().span();
        try {
            return expressions.expression();
        } catch (ParseFailure e) {
            tokens.seek(TokenKind.END);
            return tokens.malformed(first, e.fault(), null);
        }
    }

    /** What follows {@code Case}, read as in a {@code Switch}: nothing for {@code Else}. A match ends the reading. */
    private List<Stmt.Match> matches() {
        List<Stmt.Match> matches = new ArrayList<>();
        if (!tokens.skip(TokenKind.ELSE)) {
            do {
                Expr value = bound();
                Expr last = tokens.skip(TokenKind.TO) ? bound() : null;
                matches.add(
                        new Stmt.Match(value.span().through(last == null ? value.span() : last.span()), value, last));
            } while (tokens.skip(TokenKind.COMMA));
            if (tokens.at(TokenKind.COLON)) {
                ignoreRest();
            }
        }
        if (!tokens.at(TokenKind.END)) {
            Fault fault = tokens.expected(TokenKind.END);
            tokens.seek(TokenKind.END);
            Expr stray = tokens.malformed(fault.span(), fault, null);
            matches.add(new Stmt.Match(stray.span(), stray, null));
        }
        return matches;
    }

    private Expr bound() {
        Expr value = operand();
        return tokens.at(TokenKind.END) || atStop() ? value : failAfter(value, tokens.expected(TokenKind.END));
    }

    private Stmt forHeader(Span keyword) {
        Span first = tokens.peek().span();
        try {
            Expr.Variable variable = tokens.variable();
            if (tokens.skip(TokenKind.IN)) {
                return new Stmt.ForIn(keyword, variable, restOfLine(false), List.of());
            }
            List<Expr> subscripts = expressions.subscripts();
            Expr counter = subscripts.isEmpty() ? variable : new Expr.Index(tokens.from(first), variable, subscripts);
            tokens.expect(TokenKind.EQUAL);
            Expr from = expressions.expression();
            tokens.expect(TokenKind.TO);
            Expr to = operand();
            if (tokens.skip(TokenKind.STEP)) {
                return new Stmt.For(keyword, counter, from, to, restOfLine(false), List.of());
            }
            to = endLine(to, false);
            return new Stmt.For(
                    keyword, counter, from, to, new Expr.Literal(to.span().implied(), 1), List.of());
        } catch (ParseFailure e) {
            tokens.seek(TokenKind.END);
            return new Stmt.While(keyword, tokens.malformed(first, e.fault(), null), List.of());
        }
    }

    /** AutoIt checks these lines before a script starts. After a fault, the function has what came before it. */
    private FunctionDefinition function(Token keyword) {
        Token name = new Token(TokenKind.WORD, "", keyword.span());
        List<Parameter> parameters = new ArrayList<>();
        try {
            if (keyword.kind() == TokenKind.VOLATILE) {
                tokens.expect(TokenKind.FUNC);
            }
            name = tokens.expect(TokenKind.WORD);
            if (Names.isAutoIts(Names.key(name.text()))) {
                reject(name.span(), name.text() + " is a built-in function, so it cannot be defined");
            }
            parameters(parameters);
        } catch (ParseFailure e) {
            tokens.report(e.fault().as(Effect.REJECTED));
        }
        return new FunctionDefinition(name.span(), name.text(), parameters, List.of());
    }

    private void parameters(List<Parameter> parameters) {
        tokens.expect(TokenKind.OPEN_PAREN);
        Set<String> keys = new HashSet<>();
        boolean optional = false;
        while (parameters.isEmpty() ? !tokens.at(TokenKind.CLOSE_PAREN) : tokens.skip(TokenKind.COMMA)) {
            Parameter parameter = parameter();
            Expr.Variable variable = parameter.variable();
            if (!keys.add(variable.key())) {
                reject(variable.span(), "the parameter $" + variable.name() + " appears twice");
            } else if (optional && parameter.initial() == null) {
                reject(variable.span(), "$" + variable.name() + " needs a default, since an earlier parameter has one");
            } else if (parameter.byRef() && parameter.initial() != null) {
                reject(variable.span(), "the ByRef parameter $" + variable.name() + " cannot have a default");
            }
            optional = parameter.initial() != null;
            parameters.add(parameter);
        }
        tokens.expect(TokenKind.CLOSE_PAREN);
        tokens.expect(TokenKind.END);
    }

    private Parameter parameter() {
        Span first = tokens.peek().span();
        boolean constant = false;
        boolean byRef = false;
        for (; tokens.at(TokenKind.CONST) || tokens.at(TokenKind.BY_REF); tokens.take()) {
            constant |= tokens.at(TokenKind.CONST);
            byRef |= tokens.at(TokenKind.BY_REF);
        }
        Expr.Variable variable = tokens.variable();
        Expr initial = tokens.skip(TokenKind.EQUAL) ? initial() : null;
        return new Parameter(tokens.from(first, variable.span()), variable, byRef, constant, initial);
    }

    /** A parameter's default, which AutoIt does not parse until a call needs it. */
    private Expr initial() {
        int start = tokens.mark();
        Span first = tokens.peek().span();
        Expr value = null;
        Fault fault;
        try {
            value = expressions.expression();
            if (tokens.at(TokenKind.COMMA) || tokens.at(TokenKind.CLOSE_PAREN) || tokens.at(TokenKind.END)) {
                return value;
            }
            fault = tokens.expected(TokenKind.CLOSE_PAREN).as(atStop() ? Effect.IGNORED : Effect.FATAL_IF_REACHED);
        } catch (ParseFailure e) {
            fault = e.fault();
        }
        tokens.reset(start);
        if (!expressions.skipOperand(false)) {
            throw new ParseFailure(fault);
        } else if (value != null && fault.effect() == Effect.IGNORED) {
            tokens.report(fault);
            return value;
        }
        return tokens.malformed(first, fault, value);
    }

    /** Whether AutoIt takes the next token for the end of an expression, rather than for a fault within it. */
    private boolean atStop() {
        TokenKind kind = tokens.peek().kind();
        return switch (kind) {
            case COMMA, COLON, CLOSE_BRACKET -> true;
            case NOT, TRUE, FALSE, DEFAULT, NULL -> false;
            default -> kind.isKeyword() || Operator.ofAssignment(kind) != null;
        };
    }

    private void ignoreRest() {
        Span first = tokens.peek().span();
        tokens.seek(TokenKind.END);
        tokens.report(new Fault(tokens.from(first), "the rest of this line is ignored", Effect.IGNORED));
    }

    private Expr failAfter(Expr evaluated, Fault fault) {
        tokens.seek(TokenKind.END);
        return tokens.malformed(evaluated.span(), fault, evaluated);
    }

    private void reject(Span span, String message) {
        tokens.report(new Fault(span, message, Effect.REJECTED));
    }
}
