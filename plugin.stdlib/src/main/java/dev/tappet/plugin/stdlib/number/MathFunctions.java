package dev.tappet.plugin.stdlib.number;

import dev.tappet.api.Builtin;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Comparison;
import dev.tappet.api.value.Values;
import org.osgi.service.component.annotations.Component;

/** Math.au3. */
@Component(service = FunctionLibrary.class)
public final class MathFunctions implements FunctionLibrary {
    private static final String INCLUDE = "Math.au3";
    // To the digits that AutoIt has, which shows in the last digit of a result.
    private static final double DEGREES_PER_RADIAN = 57.2957795130823;

    @Builtin(name = "_Max", include = INCLUDE, doc = """
            Returns the higher of two numbers, or 0 with @error 1 or 2 if the first or second is no number.""")
    public Object max(ScriptContext context, Object first, Object second) {
        return choose(context, first, second, Comparison.greater(first, second));
    }

    @Builtin(name = "_Min", include = INCLUDE, doc = """
            Returns the lower of two numbers, or 0 with @error 1 or 2 if the first or second is no number.""")
    public Object min(ScriptContext context, Object first, Object second) {
        return choose(context, first, second, !Comparison.greater(first, second));
    }

    @Builtin(
            name = "_Degree",
            include = INCLUDE,
            doc = "Converts radians to degrees. What is no number gives 0 and @error 1.")
    public Object degrees(ScriptContext context, Object radians) {
        return radians instanceof Number angle
                ? (Object) (angle.doubleValue() * DEGREES_PER_RADIAN)
                : context.fail(1, 0);
    }

    @Builtin(
            name = "_Radian",
            include = INCLUDE,
            doc = "Converts degrees to radians. What is no number gives 0 and @error 1.")
    public Object radians(ScriptContext context, Object degrees) {
        return degrees instanceof Number angle
                ? (Object) (angle.doubleValue() / DEGREES_PER_RADIAN)
                : context.fail(1, 0);
    }

    @Builtin(name = "_Div", include = INCLUDE, doc = """
            Divides two whole numbers, dropping the fraction, and puts the remainder in @extended.
            Dividing by 0 sets @error to 1.""")
    public Object divide(ScriptContext context, long dividend, long divisor) {
        if (divisor == 0) {
            return context.fail(1, Integer.MIN_VALUE, dividend / 0.0);
        }
        context.setExtended(Values.narrow(dividend % divisor));
        return Values.narrow(dividend / divisor);
    }

    private static Object choose(ScriptContext context, Object first, Object second, boolean firstWins) {
        if (first instanceof Number && second instanceof Number) {
            return firstWins ? first : second;
        }
        return context.fail(first instanceof Number ? 2 : 1, 0);
    }
}
