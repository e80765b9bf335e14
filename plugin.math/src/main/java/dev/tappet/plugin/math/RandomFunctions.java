package dev.tappet.plugin.math;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Values;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Random numbers. Each run has its own generator, and a seed gives the sequence that it gives in AutoIt. */
@Component(service = FunctionLibrary.class)
public final class RandomFunctions implements FunctionLibrary {
    @Builtin(name = "Random", doc = """
            Returns a pseudo-random number from min up to, but not including, max.
            A single argument is the maximum. With flag 1 the result is a 32-bit integer, and may equal max. \
            If min is above max, or integer bounds lie 2^31 or more apart, it returns 0 and sets @error to 1. \
            The numbers are predictable: do not make passwords or keys from them.""")
    public Object random(ScriptContext context, @Nullable Object min, @Nullable Object max, @Default("0") int flag) {
        if (min == null) {
            return fraction(context, 0, 1);
        } else if (max == null) {
            return fraction(context, 0, Values.toDouble(min));
        }
        return flag == 1
                ? integer(context, Values.toInt(min), Values.toInt(max))
                : fraction(context, Values.toDouble(min), Values.toDouble(max));
    }

    @Builtin(name = "SRandom", doc = "Seeds Random, which then repeats the same sequence for the same seed. Returns 1.")
    public int seed(ScriptContext context, int seed) {
        generator(context).seed(seed);
        return 1;
    }

    private static Object fraction(ScriptContext context, double min, double max) {
        if (min > max) {
            return context.fail(1, 0);
        }
        return min == max
                ? min
                : min + Integer.toUnsignedLong(generator(context).next()) * 0x1p-32 * (max - min);
    }

    private static int integer(ScriptContext context, int min, int max) {
        long span = (long) max - min;
        if (span < 0 || span > Integer.MAX_VALUE) {
            return context.fail(1, 0);
        }
        return span == 0 ? min : min + (int) ((generator(context).next() >>> 1) % (span + 1));
    }

    private static MersenneTwister generator(ScriptContext context) {
        return context.state(MersenneTwister.class, MersenneTwister::new);
    }
}
