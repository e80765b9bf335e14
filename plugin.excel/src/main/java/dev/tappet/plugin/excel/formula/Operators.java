package dev.tappet.plugin.excel.formula;

import static dev.tappet.plugin.excel.formula.Library.valid;

import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.ErrorValue;
import java.util.List;
import java.util.stream.Stream;

/** The operators. One with no sign of its own has a name that ends in a space, which no formula can call. */
final class Operators {
    private Operators() {}

    static void define(Library library) {
        library.binary("+", Double::sum);
        library.binary("-", (left, right) -> left - right);
        library.binary("LAST+ ", Operators::cancelled);
        library.binary("LAST- ", (left, right) -> cancelled(left, -right));
        library.binary("*", (left, right) -> left * right);
        library.binary("/", Library::divide);
        library.binary("^;POWER", Operators::power);
        library.unary("%", number -> number / 100);
        library.unary("NEGATE ", number -> -number);
        library.add("KEEP ", "l", a -> a.get(0));
        library.add("&", "vv", a -> a.text(0) + a.text(1));
        library.add("=", "vv", Operators::equal);
        library.add("<>", "vv", a -> !equal(a));
        library.add("<", "vv", a -> compare(a) < 0);
        library.add("<=", "vv", a -> compare(a) <= 0);
        library.add(">", "vv", a -> compare(a) > 0);
        library.add(">=", "vv", a -> compare(a) >= 0);
        library.add(":", "pp", a -> {
            valid(a.range(0).page().equals(a.range(1).page()));
            return new Range(
                    a.range(0).page(), a.range(0).area().around(a.range(1).area()));
        });
        library.add(" ", "rr", a -> {
            valid(a.range(0).page().equals(a.range(1).page()));
            Area shared = a.range(0).area().overlap(a.range(1).area());
            return shared == null ? ErrorValue.NULL : new Range(a.range(0).page(), shared);
        });
        library.add(
                ",",
                "rr",
                a -> new Range.Union(Stream.concat(ranges(a, 0).stream(), ranges(a, 1).stream())
                        .toList()));
    }

    /** Only a formula's last addition or subtraction gives 0 for numbers that cancel but for their rounding. */
    static Node asLast(Node formula) {
        return formula instanceof Node.Call call
                        && (call.name().equals("+") || call.name().equals("-"))
                ? new Node.Call("LAST" + call.name() + " ", call.arguments())
                : formula;
    }

    static double cancelled(double left, double right) {
        return Math.abs(left + right) < 8 * Math.ulp(left) ? 0 : left + right;
    }

    static List<Range> ranges(Arguments a, int index) {
        return a.get(index) instanceof Range.Union union ? union.ranges() : List.of(a.range(index));
    }

    private static boolean equal(Arguments a) {
        boolean texts = a.value(0) instanceof String && a.value(1) instanceof String;
        return texts ? Coercion.same(a.value(0), a.value(1)) : compare(a) == 0;
    }

    private static int compare(Arguments a) {
        return Coercion.compare(a.value(0), a.value(1));
    }

    private static double power(double base, double exponent) {
        if (base == 0 && exponent <= 0) {
            throw new Failure(exponent == 0 ? ErrorValue.NUM : ErrorValue.DIV0);
        }
        boolean oddRoot = base < 0 && Math.abs(1 / exponent % 2) == 1;
        return oddRoot ? -Math.pow(-base, exponent) : Math.pow(base, exponent);
    }
}
