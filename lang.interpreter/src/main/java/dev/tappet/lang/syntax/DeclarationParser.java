package dev.tappet.lang.syntax;

import dev.tappet.api.text.NumberText;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.lang.syntax.Stmt.Kind;
import dev.tappet.lang.syntax.Stmt.Scope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses {@code Local}, {@code Global}, {@code Dim}, {@code Const}, {@code Static}, {@code Enum} and {@code ReDim}. */
final class DeclarationParser {
    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final List<Stmt> into;

    DeclarationParser(Tokens tokens, ExpressionParser expressions, List<Stmt> into) {
        this.tokens = tokens;
        this.expressions = expressions;
        this.into = into;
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
                throw new SyntaxError(tokens.peek().position(), "ReDim takes no initial values");
            }
            Position position = variable.position();
            into.add(
                    sizes.isEmpty()
                            ? new Stmt.Evaluate(position, variable)
                            : new Stmt.ReDim(position, variable, sizes));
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
        Position position = variable.position();
        List<Expr> sizes = new ArrayList<>();
        while (tokens.skip(TokenKind.OPEN_BRACKET)) {
            sizes.add(tokens.at(TokenKind.CLOSE_BRACKET) ? new Expr.Inferred(position) : expressions.expression());
            tokens.expect(TokenKind.CLOSE_BRACKET);
        }
        Expr value;
        if (tokens.skip(TokenKind.EQUAL)) {
            value = tokens.at(TokenKind.OPEN_BRACKET)
                    ? new Initialiser(sizes).parse(position)
                    : expressions.expression();
            value = unlessSelfMention(variable, value);
        } else if (kind == Kind.CONSTANT) {
            throw tokens.unexpected("\"=\" and the constant's value");
        } else {
            value = empty(position, sizes);
        }
        into.add(new Stmt.Declare(scope, kind, variable, value));
    }

    private static @Nullable Expr empty(Position position, List<Expr> sizes) {
        for (Expr size : sizes) {
            if (size instanceof Expr.Inferred) {
                return new Expr.NewMap(position);
            }
        }
        return sizes.isEmpty()
                ? null
                : new Expr.NewArray(position, sizes, List.of(), new int[0][], new int[sizes.size()]);
    }

    /** This is no fault of syntax, so it goes into the tree without being reported. */
    private static Expr unlessSelfMention(Expr.Variable variable, Expr value) {
        for (Node node : Node.flatten(value instanceof Expr.NewArray array ? array.values() : List.of(value))) {
            if (node instanceof Expr.Variable mention && mention.key().equals(variable.key())) {
                return new Expr.Malformed(new SyntaxError(
                        mention.position(), "$" + variable.name() + " cannot be initialised with itself"));
            }
        }
        return value;
    }

    private void enumeration(Scope scope) {
        Operator operator = Operator.ADD;
        int step = 1;
        if (tokens.skip(TokenKind.STEP)) {
            operator = tokens.skip(TokenKind.STAR) ? Operator.MULTIPLY : Operator.ADD;
            int sign = tokens.skip(TokenKind.MINUS) ? -1 : 1;
            tokens.skip(TokenKind.PLUS);
            step = sign * NumberText.parseInt(tokens.expect(TokenKind.INTEGER).text());
        }
        Expr.Variable previous = null;
        do {
            Expr.Variable variable = tokens.variable();
            Position position = variable.position();
            Expr value;
            if (tokens.skip(TokenKind.EQUAL)) {
                value = expressions.expression();
            } else if (previous == null) {
                value = new Expr.Literal(position, operator == Operator.ADD ? 0 : 1);
            } else {
                Expr before = new Expr.Variable(position, previous.name(), previous.key());
                value = new Expr.Binary(position, operator, before, new Expr.Literal(position, step));
            }
            into.add(new Stmt.Declare(scope, Kind.CONSTANT, variable, value));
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
            if (dimensions > ScriptArray.MAX_DIMENSIONS) {
                throw new SyntaxError(tokens.peek().position(), "an array cannot have more than 64 dimensions");
            }
            this.sizes = sizes;
            this.extents = new int[dimensions];
        }

        Expr parse(Position position) {
            row(new int[extents.length], 0);
            while (sizes.size() < extents.length) {
                sizes.add(new Expr.Inferred(position));
            }
            return new Expr.NewArray(position, sizes, values, places.toArray(new int[0][]), extents);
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
                    throw new SyntaxError(
                            tokens.peek().position(), "these brackets nest deeper than the array's dimensions");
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
