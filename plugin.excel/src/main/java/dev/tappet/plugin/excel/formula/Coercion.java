package dev.tappet.plugin.excel.formula;

import dev.tappet.api.text.Collation;
import dev.tappet.plugin.excel.grid.ErrorValue;
import dev.tappet.plugin.excel.text.Dates;
import dev.tappet.plugin.excel.text.Display;
import dev.tappet.plugin.excel.text.Numerals;

/** How a value of one kind serves as another, and how values compare. An error value ends the function that asks. */
final class Coercion {
    static final int LONGEST_TEXT = 32_767;

    private Coercion() {}

    static Object checked(Object value) {
        if (value instanceof ErrorValue error) {
            throw new Failure(error);
        }
        return value;
    }

    static double number(Object value, Dates dates) {
        if (value instanceof Double number) {
            return number;
        } else if (value instanceof String text) {
            Double number = Numerals.parse(text, dates);
            if (number == null) {
                throw new Failure(ErrorValue.VALUE);
            }
            return number;
        }
        return truth(value) ? 1 : 0;
    }

    static String text(Object value) {
        return value instanceof Blank ? "" : Display.plain(checked(value));
    }

    static boolean truth(Object value) {
        if (checked(value) instanceof String text) {
            Failure.require(text.equalsIgnoreCase("TRUE") || text.equalsIgnoreCase("FALSE"), ErrorValue.VALUE);
            return Boolean.parseBoolean(text);
        }
        return value instanceof Double number ? number != 0 : value.equals(true);
    }

    static Table table(Object value) {
        Failure.require(!(value instanceof Range.Union), ErrorValue.VALUE);
        return value instanceof Table table ? table : Matrix.of(1, 1, (row, column) -> value);
    }

    /** What a function's result is to a formula: any number is a finite {@code Double}, and text fits into a cell. */
    static Object finite(Object result) {
        if (result instanceof Number number) {
            double value = number.doubleValue();
            if (!Double.isFinite(value)) {
                return ErrorValue.NUM;
            }
            return Math.abs(value) < Double.MIN_NORMAL
                    ? (Object) 0.0
                    : result instanceof Double ? result : (Object) value;
        }
        return result instanceof String text && text.length() > LONGEST_TEXT ? ErrorValue.VALUE : result;
    }

    /** Numbers come before text, and text before truth values. A blank is the nothing of the other's kind. */
    static int compare(Object one, Object other) {
        Object left = one instanceof Blank ? nothingLike(other) : one;
        Object right = other instanceof Blank ? nothingLike(left) : other;
        if (left instanceof Double number && right instanceof Double second) {
            return isClose(number, second) ? 0 : Double.compare(number, second);
        } else if (left instanceof String text && right instanceof String second) {
            return Collation.compareIgnoringCase(text, second);
        } else if (left instanceof Boolean truth && right instanceof Boolean second) {
            return truth.compareTo(second);
        }
        return rank(left) - rank(right);
    }

    /** Whether they are of one kind and equal, without regard to case. */
    static boolean same(Object one, Object other) {
        return one instanceof String text
                ? other instanceof String second && Collation.equalIgnoringCase(text, second)
                : one.equals(other);
    }

    /** Whether they agree in the fifteen digits that Excel shows. */
    static boolean isClose(double one, double other) {
        return one == other
                || (Math.abs(one - other) < Math.abs(one) * 1e-14
                        && Display.decimal(one).compareTo(Display.decimal(other)) == 0);
    }

    private static Object nothingLike(Object value) {
        return value instanceof String ? "" : value instanceof Boolean ? (Object) false : (Object) 0.0;
    }

    private static int rank(Object value) {
        return value instanceof Double ? 0 : value instanceof String ? 1 : value instanceof Boolean ? 2 : 3;
    }
}
