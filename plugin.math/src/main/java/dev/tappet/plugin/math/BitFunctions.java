package dev.tappet.plugin.math;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Values;
import org.osgi.service.component.annotations.Component;

/** Operations on the bits of 32-bit integers. */
@Component(service = FunctionLibrary.class)
public final class BitFunctions implements FunctionLibrary {
    @Builtin(name = "BitAND", doc = "Returns the bits that are set in every argument, as a 32-bit integer.")
    public int and(int first, int second, Object... more) {
        int bits = first & second;
        for (Object value : more) {
            bits &= Values.toInt(value);
        }
        return bits;
    }

    @Builtin(name = "BitOR", doc = "Returns the bits that are set in any argument, as a 32-bit integer.")
    public int or(int first, int second, Object... more) {
        int bits = first | second;
        for (Object value : more) {
            bits |= Values.toInt(value);
        }
        return bits;
    }

    @Builtin(name = "BitXOR", doc = "Returns the bits that are set in an odd number of arguments, as a 32-bit integer.")
    public int xor(int first, int second, Object... more) {
        int bits = first ^ second;
        for (Object value : more) {
            bits ^= Values.toInt(value);
        }
        return bits;
    }

    @Builtin(name = "BitNOT", doc = "Returns a 32-bit integer with every bit inverted.")
    public int not(int value) {
        return ~value;
    }

    @Builtin(name = "BitShift", doc = """
            Shifts a 32-bit integer to the right, or to the left if the shift is negative.
            A right shift keeps the sign. The shift is taken modulo 32.""")
    public int shift(int value, int shift) {
        return shift >= 0 ? value >> shift : value << -shift;
    }

    @Builtin(name = "BitRotate", doc = """
            Rotates the low bits of an integer to the left, or to the right if the shift is negative.
            The size is "B" for 8 bits, "W" for 16 or "D" for 32; higher bits stay as they are. Any other size \
            gives 0 and sets @error to 1.""")
    public int rotate(ScriptContext context, int value, @Default("1") int shift, @Default("W") Object size) {
        int width = size == Keyword.DEFAULT ? Short.SIZE : width(Values.toText(size));
        if (width == 0) {
            return context.fail(1, 0);
        }
        int mask = -1 >>> (Integer.SIZE - width);
        int left = shift & (width - 1);
        int low = value & mask;
        return (value & ~mask) | ((low << left | low >>> (width - left)) & mask);
    }

    private static int width(String size) {
        return switch (size.isEmpty() ? ' ' : size.charAt(0)) {
            case 'B', 'b' -> Byte.SIZE;
            case 'W', 'w' -> Short.SIZE;
            case 'D', 'd' -> Integer.SIZE;
            default -> 0;
        };
    }
}
