package dev.tappet.plugin.math;

import dev.tappet.api.Builtin;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.text.NumberText;
import dev.tappet.api.value.Values;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Roots, logarithms, trigonometry, remainders and rounding. */
@Component(service = FunctionLibrary.class)
public final class MathFunctions implements FunctionLibrary {
    @Builtin(name = "Abs", doc = "Returns a number without its sign, always as a Double.")
    public double abs(double number) {
        return Math.abs(number);
    }

    @Builtin(name = "Sqrt", doc = "Returns the square root of a number. That of a negative number is NaN.")
    public double sqrt(double number) {
        return Math.sqrt(number);
    }

    @Builtin(name = "Exp", doc = "Returns e raised to a power.")
    public double exp(double power) {
        return Math.exp(power);
    }

    @Builtin(name = "Log", doc = "Returns the natural logarithm of a number: -inf for 0, and NaN below that.")
    public double log(double number) {
        return Math.log(number);
    }

    @Builtin(name = "Sin", doc = "Returns the sine of an angle in radians.")
    public double sin(double radians) {
        return Math.sin(radians);
    }

    @Builtin(name = "Cos", doc = "Returns the cosine of an angle in radians.")
    public double cos(double radians) {
        return Math.cos(radians);
    }

    @Builtin(name = "Tan", doc = "Returns the tangent of an angle in radians.")
    public double tan(double radians) {
        return Math.tan(radians);
    }

    @Builtin(name = "ASin", doc = "Returns the angle, in radians, that has this sine. Outside -1 to 1 it is NaN.")
    public double asin(double sine) {
        return Math.asin(sine);
    }

    @Builtin(name = "ACos", doc = "Returns the angle, in radians, that has this cosine. Outside -1 to 1 it is NaN.")
    public double acos(double cosine) {
        return Math.acos(cosine);
    }

    @Builtin(name = "ATan", doc = "Returns the angle, in radians, that has this tangent.")
    public double atan(double tangent) {
        return Math.atan(tangent);
    }

    @Builtin(name = "Mod", doc = """
            Returns the remainder of a division, with the sign of the dividend.
            It is an integer if both arguments are, and otherwise a Double. A divisor of 0 gives NaN.""")
    public Object mod(Object dividend, Object divisor) {
        if (dividend instanceof Integer left && divisor instanceof Integer right && right != 0) {
            return left % right;
        }
        return wideMod(dividend, divisor);
    }

    public static long modOfInts(int dividend, int divisor) {
        return divisor == 0 ? Long.MIN_VALUE : dividend % divisor;
    }

    private static Object wideMod(Object dividend, Object divisor) {
        if (Values.isInteger(dividend) && Values.isInteger(divisor)) {
            long by = ((Number) divisor).longValue();
            return by == 0 ? (Object) NumberText.PLAIN_NAN : (Object) (((Number) dividend).longValue() % by);
        }
        return remainder(Values.toDouble(dividend), Values.toDouble(divisor));
    }

    private static double remainder(double dividend, double divisor) {
        long wholeDividend = (long) dividend;
        int wholeDivisor = (int) divisor;
        // Whole Doubles are the usual case, and the JVM's floating-point remainder is many times slower.
        if (wholeDivisor != 0 && wholeDivisor == divisor && wholeDividend == dividend && Math.abs(dividend) < 0x1p63) {
            return Math.copySign((double) (wholeDividend % wholeDivisor), dividend);
        }
        if (Double.isNaN(dividend) || Double.isNaN(divisor)) {
            return Double.isNaN(divisor) ? divisor : dividend;
        } else if (Double.isInfinite(dividend)) {
            return dividend < 0 ? Double.NaN : NumberText.PLAIN_NAN;
        }
        return divisor == 0 ? NumberText.PLAIN_NAN : dividend % divisor;
    }

    @Builtin(name = "Round", doc = """
            Rounds a number, with halves going away from zero.
            Without places the result is an integer. With them it is a Double; negative places round to tens, \
            hundreds and so on.""")
    public Object round(double number, @Nullable Integer places) {
        if (places == null) {
            return integer(nearest(number));
        }
        double scale = Math.pow(10, places);
        return nearest(number * scale) / scale;
    }

    @Builtin(name = "Floor", doc = "Returns the highest integer that is not above a number.")
    public Object floor(double number) {
        return integer(Math.floor(number));
    }

    @Builtin(name = "Ceiling", doc = "Returns the lowest integer that is not below a number.")
    public Object ceiling(double number) {
        return integer(Math.ceil(number));
    }

    private static double nearest(double number) {
        return number >= 0 ? Math.floor(number + 0.5) : Math.ceil(number - 0.5);
    }

    private static Object integer(double whole) {
        return Values.narrow(Double.isNaN(whole) ? Long.MIN_VALUE : (long) whole);
    }
}
