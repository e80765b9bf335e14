package dev.tappet.lang.syntax;

import dev.tappet.lang.syntax.CodeLine.Role;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses one line. What is malformed there mostly becomes a node that fails when it is reached, as in AutoIt. */
final class LineParser {
    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final boolean interactive;
    private Role role;

    private LineParser(Tokens tokens, boolean interactive) {
        this.tokens = tokens;
        this.expressions = new ExpressionParser(tokens, null);
        this.interactive = interactive;
        this.role = Role.of(tokens.peek().kind());
    }

    /** {@code interactive} lets any expression stand as a statement. */
    static CodeLine parse(List<Token> line, boolean interactive) {
        Tokens tokens = new Tokens(line);
        LineParser parser = new LineParser(tokens, interactive);
        List<? extends Node> nodes = parser.nodes();
        Fault unreadable = tokens.unreadable();
        return new CodeLine(
                tokens.all(), parser.role, nodes, unreadable == null ? tokens.faults() : List.of(), unreadable);
    }

    private List<? extends Node> nodes() {
        if (role == Role.STATEMENT) {
            return statements();
        } else if (tokens.at(TokenKind.IF)) {
            return List.of(conditional());
        }
        Node header = new HeaderParser(tokens, expressions).header();
        return header == null ? List.of() : List.of(header);
    }

    /** The first line of a block, or a whole statement if one follows {@code Then}. */
    private Stmt conditional() {
        Span keyword = tokens.take().span();
        Expr condition = new HeaderParser(tokens, expressions).ifCondition();
        List<Stmt> body = List.of();
        Token after = tokens.peek();
        if (after.kind() != TokenKind.END) {
            // AutoIt looks at the last word alone to tell whether a block opens.
            role = tokens.endsWith(TokenKind.THEN) ? Role.OPENS : Role.STATEMENT;
            if (after.kind() == TokenKind.THEN || Role.of(after.kind()) != Role.STATEMENT) {
                String message = after.kind().spelling() + " cannot follow Then in the same line";
                tokens.report(new Fault(after.span(), message, Fault.Effect.REJECTED));
                tokens.seek(TokenKind.END);
            } else {
                body = statements();
            }
        }
        Span span = tokens.from(keyword);
        return new Stmt.If(span, List.of(new Stmt.Branch(span, condition, body)), List.of());
    }

    /** The rest of the line, which opens no block. A declaration gives a statement for each name. */
    private List<Stmt> statements() {
        List<Stmt> statements = new ArrayList<>(1);
        Span first = tokens.peek().span();
        try {
            switch (tokens.peek().kind()) {
                case LOCAL, GLOBAL, DIM, CONST, STATIC, ENUM ->
                    new DeclarationParser(tokens, expressions, statements).declaration();
                case RE_DIM -> new DeclarationParser(tokens, expressions, statements).reDim();
                case RETURN, EXIT_LOOP, CONTINUE_LOOP, EXIT, CONTINUE_CASE -> statements.add(jump(tokens.take()));
                default -> statements.add(assignmentOrExpression());
            }
            tokens.expect(TokenKind.END);
        } catch (ParseFailure e) {
            tokens.seek(TokenKind.END);
            Expr failing =
                    tokens.malformed(statements.isEmpty() ? first : e.fault().span(), e.fault(), null);
            statements.add(new Stmt.Evaluate(failing.span(), failing));
        }
        return statements;
    }

    private Stmt jump(Token keyword) {
        TokenKind kind = keyword.kind();
        Expr operand = tokens.at(TokenKind.END) || kind == TokenKind.CONTINUE_CASE ? null : expressions.expression();
        tokens.expect(TokenKind.END);
        Span span = tokens.from(keyword.span());
        return switch (kind) {
            case RETURN -> new Stmt.Return(span, orImplied(operand, span, 0));
            case EXIT -> new Stmt.Exit(span, operand);
            case CONTINUE_CASE -> new Stmt.ContinueCase(span);
            default -> new Stmt.LoopJump(span, kind == TokenKind.EXIT_LOOP, orImplied(operand, span, 1));
        };
    }

    private Stmt assignmentOrExpression() {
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
                return new Stmt.Assign(tokens.from(first.span()), target, operator, value);
            } else if (sign.kind() == TokenKind.END && target instanceof Expr.Variable && !interactive) {
                throw new ParseFailure(tokens.expected(TokenKind.EQUAL));
            }
            tokens.reset(start);
        } else if (first.kind() == TokenKind.NOT && !interactive) {
            throw new ParseFailure(first.span(), "a statement cannot start with Not");
        }
        Expr expression = expressions.expression();
        if (expression instanceof Expr.FunctionName name && !tokens.at(TokenKind.END)) {
            throw new ParseFailure(tokens.expected("\"(\" after " + name.name()));
        }
        return new Stmt.Evaluate(tokens.from(first.span()), expression);
    }

    private static Expr orImplied(@Nullable Expr operand, Span statement, int otherwise) {
        return operand == null ? new Expr.Literal(statement.implied(), otherwise) : operand;
    }
}
