package dev.tappet.plugin.excel.formula;

import dev.tappet.plugin.excel.grid.ErrorValue;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The functions and operators. A signature has a letter for each parameter. Those after a {@code |} may be left out,
 * and each {@code *} at the end makes one more of the last parameters repeat.
 *
 * <ul>
 *   <li>{@code v}: one value. Given an array, the function is called for each element. A range is an array in an array
 *       formula; in any other it gives its cell in the formula's row or column
 *   <li>{@code l}: the same, but evaluated only if it is used, and a range may be passed on as it is
 *   <li>{@code r}: a range, an array or a value, as it is
 *   <li>{@code a}: the same, and evaluated as in an array formula
 *   <li>{@code c}: a range. Given an array of ranges, the function is called for each
 *   <li>{@code p}: the same, where only its place matters and not its content
 *   <li>{@code x}: not evaluated
 * </ul>
 */
final class Library {
    private static final Library ALL = new Library();

    private final Map<String, Function> functions = new HashMap<>();

    interface Body {
        Object apply(Arguments arguments);
    }

    record Function(String kinds, int required, int repeated, Body body) {
        char kind(int index) {
            int extra = index - kinds.length();
            return extra < 0
                    ? kinds.charAt(index)
                    : repeated == 0 ? 'x' : kinds.charAt(kinds.length() - repeated + extra % repeated);
        }

        boolean takes(int count) {
            return count >= required && (repeated > 0 || count <= kinds.length());
        }
    }

    private Library() {
        Operators.define(this);
        Logic.define(this);
        Lambdas.define(this);
        Maths.define(this);
        Statistics.define(this);
        Regression.define(this);
        Distributions.define(this);
        Conditions.define(this);
        Texts.define(this);
        Days.define(this);
        Lookups.define(this);
        References.define(this);
        Shapes.define(this);
        Finance.define(this);
        Engineering.define(this);
    }

    static @Nullable Function find(String name) {
        return ALL.functions.get(name);
    }

    /** {@code names} are the names of one function, with {@code ;} between them. */
    void add(String names, String signature, Body body) {
        String kinds = signature.replace("|", "").replace("*", "");
        int repeated = signature.length() - signature.replace("*", "").length();
        Function function =
                new Function(kinds, signature.contains("|") ? signature.indexOf('|') : kinds.length(), repeated, body);
        for (String name : names.split(";", -1)) {
            functions.put(name, function);
        }
    }

    /** A result that is not finite is {@code #NUM!}. */
    void unary(String names, DoubleUnaryOperator body) {
        add(names, "v", a -> body.applyAsDouble(a.number(0)));
    }

    void binary(String names, DoubleBinaryOperator body) {
        add(names, "vv", a -> body.applyAsDouble(a.number(0), a.number(1)));
    }

    static double divide(double dividend, double divisor) {
        Failure.require(divisor != 0, ErrorValue.DIV0);
        return dividend / divisor;
    }

    /** Ends the function with {@code #NUM!} unless its arguments are in its domain. */
    static void domain(boolean condition) {
        Failure.require(condition, ErrorValue.NUM);
    }

    /** Ends the function with {@code #VALUE!} unless the condition holds. */
    static void valid(boolean condition) {
        Failure.require(condition, ErrorValue.VALUE);
    }
}
