package dev.tappet.lang.syntax;

import dev.tappet.lang.syntax.FunctionDefinition.Parameter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses within one line. What is malformed there becomes a node that fails when it is reached, as in AutoIt. */
final class LineParser {
    private final Tokens tokens;
    private final Faults faults;
    private final ExpressionParser expressions;

    LineParser(Tokens tokens, Faults faults) {
        this.tokens = tokens;
        this.faults = faults;
        this.expressions = new ExpressionParser(tokens, faults);
    }

    Tokens tokens() {
        return tokens;
    }

    /** A statement that opens no block. {@code interactive} lets any expression stand as one. */
    void simpleStatement(List<Stmt> into, boolean interactive) {
        try {
            Position position = tokens.peek().position();
            switch (tokens.peek().kind()) {
                case LOCAL, GLOBAL, DIM, CONST, STATIC, ENUM ->
                    new DeclarationParser(tokens, expressions, into).declaration();
                case RE_DIM -> new DeclarationParser(tokens, expressions, into).reDim();
                case RETURN -> into.add(new Stmt.Return(position, operandOr(0)));
                case EXIT_LOOP -> into.add(new Stmt.LoopJump(position, true, operandOr(1)));
                case CONTINUE_LOOP -> into.add(new Stmt.LoopJump(position, false, operandOr(1)));
                case EXIT -> into.add(new Stmt.Exit(position, operand()));
                case CONTINUE_CASE ->
                    into.add(new Stmt.ContinueCase(tokens.take().position()));
                default -> into.add(assignmentOrExpression(interactive));
            }
            tokens.expect(TokenKind.END);
        } catch (SyntaxError e) {
            faults.defer(e);
            into.add(Stmt.failing(e));
        }
    }

    /** An expression that must reach the token {@code end}, at which the cursor is left if the line has one. */
    Expr expressionUpTo(TokenKind end) {
        int start = tokens.mark();
        try {
            Expr expression = expressions.expression();
            int after = tokens.mark();
            tokens.expect(end);
            tokens.reset(after);
            return expression;
        } catch (SyntaxError e) {
            tokens.reset(start);
            tokens.seek(end);
            return malformed(e);
        }
    }

    /** What follows {@code Case}: nothing for {@code Else}. */
    List<Stmt.Match> matches(boolean inSwitch) {
        Position position = tokens.peek().position();
        List<Stmt.Match> matches = new ArrayList<>();
        try {
            if (!tokens.skip(TokenKind.ELSE)) {
                do {
                    Expr value = expressions.expression();
                    Expr last = inSwitch && tokens.skip(TokenKind.TO) ? expressions.expression() : null;
                    matches.add(new Stmt.Match(value.position(), value, last));
                } while (inSwitch && tokens.skip(TokenKind.COMMA));
            }
            tokens.expect(TokenKind.END);
        } catch (SyntaxError e) {
            return List.of(new Stmt.Match(position, malformed(e), null));
        }
        return matches;
    }

    /** What follows {@code For}, as a loop whose body is {@code body}, which the caller goes on to fill. */
    Stmt forHeader(Position position, List<Stmt> body) {
        try {
            Expr.Variable variable = tokens.variable();
            Stmt loop;
            if (tokens.skip(TokenKind.IN)) {
                loop = new Stmt.ForIn(position, variable, expressions.expression(), body);
            } else {
                List<Expr> subscripts = expressions.subscripts();
                Expr counter =
                        subscripts.isEmpty() ? variable : new Expr.Index(variable.position(), variable, subscripts);
                tokens.expect(TokenKind.EQUAL);
                Expr from = expressions.expression();
                tokens.expect(TokenKind.TO);
                Expr to = expressions.expression();
                Expr step = tokens.skip(TokenKind.STEP) ? expressions.expression() : new Expr.Literal(position, 1);
                loop = new Stmt.For(position, counter, from, to, step, body);
            }
            tokens.expect(TokenKind.END);
            return loop;
        } catch (SyntaxError e) {
            return new Stmt.While(position, malformed(e), body);
        }
    }

    /** What follows a function's name. Unlike the rest of this class, it throws: AutoIt checks headers first. */
    List<Parameter> parameters() {
        tokens.expect(TokenKind.OPEN_PAREN);
        List<Parameter> parameters = new ArrayList<>();
        Set<String> keys = new HashSet<>();
        boolean optional = false;
        while (parameters.isEmpty() ? !tokens.at(TokenKind.CLOSE_PAREN) : tokens.skip(TokenKind.COMMA)) {
            Parameter parameter = parameter();
            String name = "$" + parameter.variable().name();
            if (!keys.add(parameter.variable().key())) {
                throw new SyntaxError(parameter.position(), "the parameter " + name + " appears twice");
            } else if (optional && parameter.initial() == null) {
                throw new SyntaxError(
                        parameter.position(), name + " needs a default, since an earlier parameter has one");
            } else if (parameter.byRef() && parameter.initial() != null) {
                throw new SyntaxError(parameter.position(), "the ByRef parameter " + name + " cannot have a default");
            }
            optional = parameter.initial() != null;
            parameters.add(parameter);
        }
        tokens.expect(TokenKind.CLOSE_PAREN);
        tokens.expect(TokenKind.END);
        return parameters;
    }

    private Parameter parameter() {
        boolean constant = tokens.skip(TokenKind.CONST);
        boolean byRef = tokens.skip(TokenKind.BY_REF);
        constant |= tokens.skip(TokenKind.CONST);
        Expr.Variable variable = tokens.variable();
        return new Parameter(variable, byRef, constant, tokens.skip(TokenKind.EQUAL) ? expressions.skippable() : null);
    }

    private Stmt assignmentOrExpression(boolean interactive) {
        Token first = tokens.peek();
        int start = tokens.mark();
        if (first.kind() == TokenKind.VARIABLE || first.kind() == TokenKind.MEMBER) {
            Expr target = expressions.postfix();
            Token sign = tokens.peek();
            Operator operator = Operator.ofAssignment(sign.kind());
            if (operator != null || sign.kind() == TokenKind.EQUAL) {
                tokens.take();
                Expr value = expressions.expression();
                tokens.expect(TokenKind.END);
                return new Stmt.Assign(first.position(), target, operator, value);
            } else if (sign.kind() == TokenKind.END && target instanceof Expr.Variable && !interactive) {
                throw tokens.unexpected("\"=\"");
            }
            tokens.reset(start);
        } else if (first.kind() == TokenKind.NOT && !interactive) {
            throw new SyntaxError(first.position(), "a statement cannot start with Not");
        }
        Expr expression = expressions.expression();
        if (expression instanceof Expr.FunctionName name && !tokens.at(TokenKind.END)) {
            throw tokens.unexpected("\"(\" after " + name.name());
        }
        return new Stmt.Evaluate(first.position(), expression);
    }

    /** Takes a keyword and what follows it, if anything does. */
    private @Nullable Expr operand() {
        tokens.take();
        if (tokens.at(TokenKind.END)) {
            return null;
        }
        Expr value = expressions.expression();
        tokens.expect(TokenKind.END);
        return value;
    }

    private Expr operandOr(int otherwise) {
        Position position = tokens.peek().position();
        Expr value = operand();
        return value == null ? new Expr.Literal(position, otherwise) : value;
    }

    private Expr malformed(SyntaxError error) {
        faults.defer(error);
        return new Expr.Malformed(error);
    }
}
