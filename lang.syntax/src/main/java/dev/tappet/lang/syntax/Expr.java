package dev.tappet.lang.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression. A compiler may add kinds of its own. */
public interface Expr extends Node {
    /** The values {@code Default} and {@code Null}. */
    enum Keyword {
        DEFAULT,
        NULL
    }

    /**
     * A value that is written out. A minus before a number is a part of it.
     *
     * @param value an {@link Integer}, {@link Long}, {@link Double}, {@link String}, {@link Boolean} or {@link Keyword}
     */
    record Literal(Span span, Object value) implements Expr {}

    /** {@code $name}. The name has no sigil, and the key is its {@linkplain Names#key key}. */
    record Variable(Span span, String name, String key) implements Expr, Named {
        public Variable(Span span, String name) {
            this(span, name, Names.key(name));
        }
    }

    /** {@code @name}, where the name includes the sigil. */
    record Macro(Span span, String name) implements Expr, Named {}

    /** A function's bare name, as a value. */
    record FunctionName(Span span, String name) implements Expr, Named {}

    /** {@code Name(arguments)}. */
    record Call(Span span, String name, List<Expr> arguments) implements Expr, Named {
        @Override
        public List<Expr> children() {
            return arguments;
        }
    }

    /** {@code value(arguments)}: calls a function value, or an object's default member. */
    record Apply(Span span, Expr target, List<Expr> arguments) implements Expr {
        @Override
        public List<Node> children() {
            return Node.join(target, arguments);
        }
    }

    /** {@code target[a][b]}: adjacent subscripts belong together. */
    record Index(Span span, Expr target, List<Expr> subscripts) implements Expr {
        @Override
        public List<Node> children() {
            return Node.join(target, subscripts);
        }
    }

    /** {@code target.name}, with arguments if parentheses follow. */
    record Member(
            Span span, Expr target, String name, @Nullable List<Expr> arguments) implements Expr, Named {
        @Override
        public List<Node> children() {
            return Node.join(target, arguments);
        }
    }

    /** The object of the innermost {@code With}, which a leading dot stands for. */
    record WithSubject(Span span) implements Expr {}

    /** {@code Not operand}. */
    record Not(Span span, Expr operand) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(operand);
        }
    }

    /** A binary operation. As in AutoIt, {@code -$x} is {@code $x} times an implied -1, and {@code $x - 2} adds -2. */
    record Binary(Span span, Operator operator, Expr left, Expr right) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(left, right);
        }
    }

    /** {@code condition ? whenTrue : whenFalse}. */
    record Ternary(Span span, Expr condition, Expr whenTrue, Expr whenFalse) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(condition, whenTrue, whenFalse);
        }
    }

    /** Parentheses or a unary plus: the value, but no longer a place that can be assigned or passed by reference. */
    record Group(Span span, Expr inner) implements Expr {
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
    record NewArray(Span span, List<Expr> sizes, List<Expr> values, int[][] places, int[] extents) implements Expr {
        @Override
        public List<Node> children() {
            return Node.join(sizes, values);
        }
    }

    /** The size in {@code []}. */
    record Inferred(Span span) implements Expr {}

    /** A new map, in a declaration. */
    record NewMap(Span span) implements Expr {}

    /**
     * Code that is fatal if it is reached.
     *
     * @param evaluated the expression that was whole before the fault, which AutoIt evaluates first
     */
    record Malformed(Span span, Fault fault, @Nullable Expr evaluated) implements Expr {
        @Override
        public List<Node> children() {
            return Node.join(evaluated);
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
