package dev.tappet.lang.syntax;

import dev.tappet.lang.syntax.Stmt.Kind;
import dev.tappet.lang.syntax.Stmt.Scope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses {@code Local}, {@code Global}, {@code Dim}, {@code Const}, {@code Static}, {@code Enum} and {@code ReDim}. */
final class DeclarationParser {
    private static final int MOST_DIMENSIONS = 64;

    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final List<Stmt> into;
    private final Span keyword;

    DeclarationParser(Tokens tokens, ExpressionParser expressions, List<Stmt> into) {
        this.tokens = tokens;
        this.expressions = expressions;
        this.into = into;
        this.keyword = tokens.peek().span();
    }

    void declaration() {
        boolean isStatic = tokens.skip(TokenKind.STATIC);
        Scope scope = scope();
        isStatic |= tokens.skip(TokenKind.STATIC);
        boolean isConstant = !isStatic && tokens.skip(TokenKind.CONST);
        if (!isStatic && tokens.skip(TokenKind.ENUM)) {
            enumeration(scope);
            return;
        }
        Kind kind = isStatic ? Kind.STATIC : isConstant ? Kind.CONSTANT : Kind.VARIABLE;
        do {
            declarator(isStatic && scope == Scope.DIM ? Scope.LOCAL : scope, kind);
        } while (tokens.skip(TokenKind.COMMA));
    }

    void reDim() {
        tokens.expect(TokenKind.RE_DIM);
        do {
            Expr.Variable variable = tokens.variable();
            List<Expr> sizes = expressions.subscripts();
            if (tokens.at(TokenKind.EQUAL)) {
                throw new ParseFailure(tokens.peek().span(), "ReDim takes no initial values");
            }
            Span span = statementSpan(variable);
            into.add(sizes.isEmpty() ? new Stmt.Evaluate(span, variable) : new Stmt.ReDim(span, variable, sizes));
        } while (tokens.skip(TokenKind.COMMA));
    }

    private Scope scope() {
        if (tokens.skip(TokenKind.LOCAL)) {
            return Scope.LOCAL;
        } else if (tokens.skip(TokenKind.GLOBAL)) {
            return Scope.GLOBAL;
        }
        tokens.skip(TokenKind.DIM);
        return Scope.DIM;
    }

    private void declarator(Scope scope, Kind kind) {
        Expr.Variable variable = tokens.variable();
        Expr value;
        try {
            value = value(variable, kind);
        } catch (ParseFailure e) {
            // The name stays declared, so that tools know of it while its value is being typed.
            tokens.seek(TokenKind.END);
            value = tokens.malformed(variable.span(), e.fault(), null);
        }
        into.add(new Stmt.Declare(statementSpan(variable), scope, kind, variable, value));
    }

    private @Nullable Expr value(Expr.Variable variable, Kind kind) {
        List<Expr> sizes = new ArrayList<>();
        boolean hasInferred = false;
        while (tokens.skip(TokenKind.OPEN_BRACKET)) {
            hasInferred |= tokens.at(TokenKind.CLOSE_BRACKET);
            sizes.add(
                    tokens.at(TokenKind.CLOSE_BRACKET)
                            ? new Expr.Inferred(tokens.last().implied())
                            : expressions.expression());
            tokens.expect(TokenKind.CLOSE_BRACKET);
        }
        if (tokens.skip(TokenKind.EQUAL)) {
            int start = tokens.mark();
            Expr value = tokens.at(TokenKind.OPEN_BRACKET)
                    ? new Initialiser(sizes).parse(variable.span())
                    : expressions.expression();
            return tokens.mentions(start, variable) ? unlessSelfMention(variable, value) : value;
        } else if (kind == Kind.CONSTANT) {
            throw new ParseFailure(tokens.expected("\"=\" and the constant's value"));
        } else if (sizes.isEmpty()) {
            return null;
        }
        Span span = tokens.from(variable.span());
        return hasInferred
                ? new Expr.NewMap(span)
                : new Expr.NewArray(span, sizes, List.of(), new int[0][], new int[sizes.size()]);
    }

    /** This is no fault of syntax, so it goes into the tree without being reported. */
    private static Expr unlessSelfMention(Expr.Variable variable, Expr value) {
        for (Node node : Node.flatten(value instanceof Expr.NewArray array ? array.values() : List.of(value))) {
            if (node instanceof Expr.Variable mention && mention.key().equals(variable.key())) {
                String message = "$" + variable.name() + " cannot be initialised with itself";
                return new Expr.Malformed(
                        value.span().pointingAt(mention.span()),
                        new Fault(mention.span(), message, Fault.Effect.FATAL_IF_REACHED),
                        null);
            }
        }
        return value;
    }

    /** Each name is a statement, and the first takes in the keywords before it. */
    private Span statementSpan(Expr.Variable variable) {
        return tokens.from(into.isEmpty() ? keyword : variable.span(), variable.span());
    }

    private void enumeration(Scope scope) {
        Operator operator = Operator.ADD;
        int step = 1;
        if (tokens.skip(TokenKind.STEP)) {
            operator = tokens.skip(TokenKind.STAR) ? Operator.MULTIPLY : Operator.ADD;
            int sign = tokens.skip(TokenKind.MINUS) ? -1 : 1;
            tokens.skip(TokenKind.PLUS);
            step = sign * Numbers.toInt(tokens.expect(TokenKind.INTEGER));
        }
        Expr.Variable previous = null;
        do {
            Expr.Variable variable = tokens.variable();
            Span implied = variable.span().implied();
            Expr value;
            if (tokens.skip(TokenKind.EQUAL)) {
                value = expressions.expression();
            } else if (previous == null) {
                value = new Expr.Literal(implied, operator == Operator.ADD ? 0 : 1);
            } else {
                Expr before = new Expr.Variable(implied, previous.name(), previous.key());
                value = new Expr.Binary(implied, operator, before, new Expr.Literal(implied, step));
            }
            into.add(new Stmt.Declare(statementSpan(variable), scope, Kind.CONSTANT, variable, value));
            previous = variable;
        } while (tokens.skip(TokenKind.COMMA));
    }

    /** Nested brackets of initial values. */
    private final class Initialiser {
        private final List<Expr> sizes;
        private final List<Expr> values = new ArrayList<>();
        private final List<int[]> places = new ArrayList<>();
        private final int[] extents;

        Initialiser(List<Expr> sizes) {
            int dimensions = sizes.size();
            while (sizes.isEmpty() && tokens.peek(dimensions).kind() == TokenKind.OPEN_BRACKET) {
                dimensions++;
            }
            if (dimensions > MOST_DIMENSIONS) {
                throw new ParseFailure(tokens.peek().span(), "an array cannot have more than 64 dimensions");
            }
            this.sizes = sizes;
            this.extents = new int[dimensions];
        }

        Expr parse(Span variable) {
            row(new int[extents.length], 0);
            while (sizes.size() < extents.length) {
                sizes.add(new Expr.Inferred(variable.implied()));
            }
            return new Expr.NewArray(tokens.from(variable), sizes, values, places.toArray(new int[0][]), extents);
        }

        private void row(int[] place, int dimension) {
            tokens.expect(TokenKind.OPEN_BRACKET);
            if (tokens.skip(TokenKind.CLOSE_BRACKET)) {
                return;
            }
            place[dimension] = 0;
            do {
                if (dimension < extents.length - 1) {
                    row(place, dimension + 1);
                } else if (tokens.at(TokenKind.OPEN_BRACKET)) {
                    throw new ParseFailure(
                            tokens.peek().span(), "these brackets nest deeper than the array's dimensions");
                } else {
                    values.add(expressions.expression());
                    places.add(Arrays.copyOf(place, place.length));
                }
                extents[dimension] = Math.max(extents[dimension], ++place[dimension]);
            } while (tokens.skip(TokenKind.COMMA));
            tokens.expect(TokenKind.CLOSE_BRACKET);
        }
    }
}
