package dev.tappet.plugin.excel.formula;

import static dev.tappet.plugin.excel.formula.Library.divide;
import static dev.tappet.plugin.excel.formula.Library.domain;
import static dev.tappet.plugin.excel.formula.Library.valid;

import dev.tappet.plugin.excel.grid.ErrorValue;
import dev.tappet.plugin.excel.text.Display;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;

/** Arithmetic, rounding and trigonometry. */
final class Maths {
    private static final double LARGEST_ANGLE = 1 << 27;

    private Maths() {}

    static void define(Library library) {
        defineRounding(library);
        defineTrigonometry(library);
        library.unary("ABS", Math::abs);
        library.unary("SIGN", Math::signum);
        library.unary("SQRT", Math::sqrt);
        library.unary("SQRTPI", number -> Math.sqrt(number * Math.PI));
        library.unary("EXP", Math::exp);
        library.unary("LN", Math::log);
        library.unary("LOG10", Math::log10);
        library.add("LOG", "v|v", a -> {
            double number = a.number(0);
            double base = a.count() > 1 ? a.number(1) : 10;
            domain(number > 0 && base > 0);
            return base == 10 ? Math.log10(number) : divide(Math.log(number), Math.log(base));
        });
        library.binary("MOD", (number, divisor) -> {
            Failure.require(divisor != 0, ErrorValue.DIV0);
            double rest = number % divisor;
            return rest != 0 && (rest < 0) != (divisor < 0) ? rest + divisor : rest;
        });
        library.add("QUOTIENT", "vv", a -> round(divide(a.strictNumber(0), a.strictNumber(1)), 0, RoundingMode.DOWN));
        library.unary("FACT", number -> falling(number, number, 1));
        library.add(
                "FACTDOUBLE",
                "v",
                a -> falling(
                        Math.max(a.strictNumber(0), a.number(0) < -1 ? -1 : 0),
                        Math.ceil(Math.max(a.integer(0), 0) / 2.0),
                        2));
        library.binary("PERMUT", (number, chosen) -> falling(number, chosen, 1));
        library.binary(
                "PERMUTATIONA",
                (number, chosen) ->
                        number < 0 || chosen < 0 ? Double.NaN : Math.pow(Math.floor(number), Math.floor(chosen)));
        library.binary("COMBIN", Maths::combinations);
        library.binary(
                "COMBINA",
                (number, chosen) -> combinations(
                        Math.max(Math.floor(number) + Math.floor(chosen) - 1, Math.min(number, 0)), chosen));
        library.add("GCD", "r*", a -> wholes(a).reduce(BigInteger.ZERO, BigInteger::gcd));
        library.add(
                "LCM",
                "r*",
                a -> wholes(a)
                        .reduce(
                                BigInteger.ONE,
                                (one, other) -> other.signum() == 0
                                        ? other
                                        : one.multiply(other).divide(one.gcd(other))));
        library.add("RAND", "", a -> ThreadLocalRandom.current().nextDouble());
        library.binary(
                "RANDBETWEEN",
                (low, high) -> low > high
                        ? Double.NaN
                        : randomWhole(Math.ceil(low), Math.max(Math.ceil(low), Math.floor(high))));
        library.add("SUMPRODUCT", "a*", Maths::sumOfProducts);
        library.add("SERIESSUM", "vvva", a -> {
            double[] factors = a.numbers(3);
            return IntStream.range(0, factors.length)
                    .mapToDouble(i -> factors[i] * Math.pow(a.number(0), a.number(1) + i * a.number(2)))
                    .sum();
        });
    }

    private static void defineRounding(Library library) {
        library.unary("INT", number -> round(number, 0, RoundingMode.FLOOR));
        library.binary("ROUND", (number, digits) -> round(number, digits, RoundingMode.HALF_UP));
        library.binary("ROUNDUP", (number, digits) -> round(number, digits, RoundingMode.UP));
        library.binary("ROUNDDOWN", (number, digits) -> round(number, digits, RoundingMode.DOWN));
        library.add("TRUNC", "v|v", a -> round(a.number(0), a.number(1, 0), RoundingMode.DOWN));
        library.unary("EVEN", number -> multiple(number, 2, RoundingMode.UP));
        library.unary(
                "ODD", number -> (number < 0 ? -1 : 1) * (multiple(Math.abs(number) + 1, 2, RoundingMode.UP) - 1));
        library.binary(
                "MROUND",
                (number, step) -> number * step < 0 ? Double.NaN : multiple(number, step, RoundingMode.HALF_UP));
        for (RoundingMode mode : List.of(RoundingMode.CEILING, RoundingMode.FLOOR)) {
            boolean up = mode == RoundingMode.CEILING;
            library.binary(mode.name(), (number, step) -> {
                Failure.require(up || step != 0 || number == 0, ErrorValue.DIV0);
                return number > 0 && step < 0 ? Double.NaN : multiple(number, step, mode);
            });
            library.add(
                    mode + ".PRECISE" + (up ? ";ISO.CEILING" : ""),
                    "v|v",
                    a -> multiple(a.number(0), Math.abs(a.number(1, 1)), mode));
            library.add(
                    mode + ".MATH",
                    "v|vv",
                    a -> multiple(
                            a.number(0),
                            Math.abs(a.number(1, 1)),
                            a.number(2, 0) == 0 ? mode : up ? RoundingMode.UP : RoundingMode.DOWN));
        }
    }

    private static void defineTrigonometry(Library library) {
        library.add("PI", "", a -> Math.PI);
        library.unary("DEGREES", angle -> angle * 180 / Math.PI);
        library.unary("RADIANS", angle -> angle * Math.PI / 180);
        library.unary("SIN", angle -> Math.sin(small(angle)));
        library.unary("COS", angle -> Math.cos(small(angle)));
        library.unary("TAN", angle -> Math.tan(small(angle)));
        library.unary("COT", angle -> divide(1, Math.tan(small(angle))));
        library.unary("SEC", angle -> 1 / Math.cos(small(angle)));
        library.unary("CSC", angle -> divide(1, Math.sin(small(angle))));
        library.unary("ASIN", Math::asin);
        library.unary("ACOS", Math::acos);
        library.unary("ATAN", Math::atan);
        library.unary("ACOT", number -> Math.PI / 2 - Math.atan(number));
        library.binary("ATAN2", (x, y) -> x == 0 && y == 0 ? divide(0, 0) : Math.atan2(y, x));
        library.unary("SINH", Math::sinh);
        library.unary("COSH", Math::cosh);
        library.unary("TANH", Math::tanh);
        library.unary("ASINH", FastMath::asinh);
        library.unary("ACOSH", FastMath::acosh);
        library.unary("ATANH", FastMath::atanh);
    }

    /** Goes by the fifteen digits that Excel shows, so that 2.675 is halfway. */
    static double round(double number, double digits, RoundingMode mode) {
        if (!Double.isFinite(number) || (digits >= 0 && number == Math.rint(number))) {
            return number;
        }
        return Display.decimal(number)
                .setScale((int) Math.max(-400, Math.min(400, digits)), mode)
                .doubleValue();
    }

    static double randomWhole(double low, double high) {
        return low + Math.floor(ThreadLocalRandom.current().nextDouble() * (high - low + 1));
    }

    static double combinations(double number, double chosen) {
        domain(chosen >= 0 && Math.floor(number) >= Math.floor(chosen));
        double ways = 1;
        for (int i = 1; i <= Math.min(chosen, Math.floor(number) - Math.floor(chosen)) && Double.isFinite(ways); i++) {
            ways = ways * (Math.floor(number) - i + 1) / i;
        }
        return Math.rint(ways);
    }

    private static double multiple(double number, double step, RoundingMode mode) {
        double result = step == 0 ? 0 : round(number / step, 0, mode) * step;
        return Double.isFinite(result) ? Display.decimal(result).doubleValue() : result;
    }

    /** The product of a number of factors that fall from {@code first}. */
    private static double falling(double first, double factors, int step) {
        domain(first >= 0 && factors >= 0 && Math.floor(factors) <= first);
        double product = 1;
        for (int i = 0; i + 1 <= factors && Double.isFinite(product); i++) {
            product *= Math.floor(first) - i * step;
        }
        return product;
    }

    private static double small(double angle) {
        domain(Math.abs(angle) < LARGEST_ANGLE);
        return angle;
    }

    private static Stream<BigInteger> wholes(Arguments a) {
        return Arrays.stream(a.numbers()).mapToObj(number -> {
            domain(number >= 0 && number < 0x1p53);
            return BigInteger.valueOf((long) number);
        });
    }

    private static double sumOfProducts(Arguments a) {
        List<Table> tables = IntStream.range(0, a.count()).mapToObj(a::table).toList();
        Table first = tables.get(0);
        valid(tables.stream().allMatch(first::isShapedLike));
        int rows = tables.stream().mapToInt(Table::distinctRows).max().orElseThrow();
        double sum = 0;
        for (int i = 0; i < rows * first.width(); i++) {
            double product = i / first.width() == rows - 1 ? first.height() - rows + 1 : 1;
            for (Table table : tables) {
                Object value = Coercion.checked(table.get(i));
                valid(first.size() > 1
                        || value instanceof Double
                        || table instanceof Range
                        || a.get(0) instanceof Table);
                product *= value instanceof Double number ? number : 0;
            }
            sum += product;
        }
        return sum;
    }
}
