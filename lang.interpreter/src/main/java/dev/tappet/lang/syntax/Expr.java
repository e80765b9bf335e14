package dev.tappet.lang.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression. The compiler adds a few kinds of its own. */
public interface Expr extends Node {
    /** A number, a string, {@code True}, {@code False}, {@code Default} or {@code Null}, as a script value. */
    record Literal(Position position, Object value) implements Expr {}

    /** In code for {@code Execute}, the literal with this number, so that one compilation serves many texts. */
    record Placeholder(Position position, int index) implements Expr {}

    /** {@code $name}. */
    record Variable(Position position, String name, String key) implements Expr {
        public Variable(Position position, String name) {
            this(position, name, Names.key(name));
        }
    }

    /** {@code @name}, where the name includes the sigil. */
    record Macro(Position position, String name) implements Expr {}

    /** A function's bare name, as a value. */
    record FunctionName(Position position, String name) implements Expr {}

    /** {@code Name(arguments)}. */
    record Call(Position position, String name, List<Expr> arguments) implements Expr {
        @Override
        public List<Expr> children() {
            return arguments;
        }
    }

    /** {@code value(arguments)}: calls a function value, or an object's default member. */
    record Apply(Position position, Expr target, List<Expr> arguments) implements Expr {
        @Override
        public List<Node> children() {
            return Node.join(target, arguments);
        }
    }

    /** {@code target[a][b]}: adjacent subscripts belong together. */
    record Index(Position position, Expr target, List<Expr> subscripts) implements Expr {
        @Override
        public List<Node> children() {
            return Node.join(target, subscripts);
        }
    }

    /** {@code target.name}, with arguments if parentheses follow. */
    record Member(
            Position position,
            Expr target,
            String name,
            @Nullable List<Expr> arguments) implements Expr {
        @Override
        public List<Node> children() {
            return Node.join(target, arguments);
        }
    }

    /** The object of the innermost {@code With}, which a leading dot stands for. */
    record WithSubject(Position position) implements Expr {}

    /** {@code Not operand}. */
    record Not(Position position, Expr operand) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(operand);
        }
    }

    /** A binary operation. Negation is multiplication by -1, as it is in AutoIt. */
    record Binary(Position position, Operator operator, Expr left, Expr right) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(left, right);
        }
    }

    /** {@code condition ? whenTrue : whenFalse}. */
    record Ternary(Position position, Expr condition, Expr whenTrue, Expr whenFalse) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(condition, whenTrue, whenFalse);
        }
    }

    /** Parentheses or a unary plus: the value, but no longer a place that can be assigned or passed by reference. */
    record Group(Position position, Expr inner) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(inner);
        }
    }

    /**
     * A new array, in a declaration.
     *
     * @param sizes one for each dimension; {@link Inferred} where the values decide
     * @param values the initial values, in the order written
     * @param places for each value, its subscripts
     * @param extents for each dimension, how far the initialiser reaches
     */
    @SuppressWarnings("ArrayRecordComponent") // Nodes are never compared.
    record NewArray(Position position, List<Expr> sizes, List<Expr> values, int[][] places, int[] extents)
            implements Expr {
        @Override
        public List<Node> children() {
            return Node.join(sizes, values);
        }
    }

    /** The size in {@code []}. */
    record Inferred(Position position) implements Expr {}

    /** A new map, in a declaration. */
    record NewMap(Position position) implements Expr {}

    /** Code that is fatal if it is reached. */
    record Malformed(SyntaxError error) implements Expr {
        @Override
        public Position position() {
            return error.position();
        }
    }

    /** Whether {@code expression} names a place: a variable, or an element or entry within one. */
    static boolean isPlace(Expr expression) {
        if (expression instanceof Index index) {
            return isPlace(index.target());
        } else if (expression instanceof Member member) {
            return member.arguments() == null && isPlace(member.target());
        }
        return expression instanceof Variable;
    }

    /** Whether {@code expression} starts with a variable and goes on with an operator, which {@code ByRef} refuses. */
    static boolean continuesPlace(Expr expression) {
        Expr first = expression;
        while (first instanceof Binary || first instanceof Ternary) {
            first = (Expr) first.children().get(0);
        }
        return isPlace(first) && !isPlace(expression);
    }
}
