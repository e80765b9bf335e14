package dev.tappet.plugin.excel.formula;

import static dev.tappet.plugin.excel.formula.Library.domain;
import static dev.tappet.plugin.excel.formula.Library.valid;

import dev.tappet.plugin.excel.grid.ErrorValue;
import dev.tappet.plugin.excel.text.Display;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Other bases and numerals, bits, and complex numbers. */
final class Engineering {
    private static final Map<String, Integer> BASES = Map.of("BIN", 2, "OCT", 8, "DEC", 10, "HEX", 16);
    private static final int DIGITS = 10;
    private static final int HIGHEST_ORDER = 100_000;
    private static final double BITS = 0x1p48;

    private Engineering() {}

    static void define(Library library) {
        BASES.forEach((from, fromBase) -> BASES.forEach((to, toBase) -> {
            if (!from.equals(to)) {
                library.add(
                        from + "2" + to,
                        toBase == 10 ? "v" : "v|v",
                        a -> toBase == 10 ? (Object) read(a, fromBase) : write(read(a, fromBase), toBase, a));
            }
        }));
        library.add("BASE", "vv|v", a -> {
            domain(a.number(0) >= 0
                    && a.number(0) < 0x1p53
                    && a.integer(1) >= 2
                    && a.integer(1) <= 36
                    && a.integer(2) >= 0
                    && a.integer(2) < 256);
            return padded(Long.toString((long) a.number(0), a.integer(1)), a.integer(2));
        });
        library.add("DECIMAL", "vv", a -> parsed(a.text(0), a.integer(1)));
        library.binary("BITAND", (one, other) -> (double) (bits(one) & bits(other)));
        library.binary("BITOR", (one, other) -> (double) (bits(one) | bits(other)));
        library.binary("BITXOR", (one, other) -> (double) (bits(one) ^ bits(other)));
        library.binary("BITLSHIFT", (number, count) ->
                (double) bits(Math.floor(Math.scalb((double) bits(number), (int) count))));
        library.binary("BITRSHIFT", (number, count) ->
                (double) bits(Math.floor(Math.scalb((double) bits(number), (int) -count))));
        library.add("DELTA", "v|v", a -> a.strictNumber(0) == a.strictNumber(1) ? 1 : 0);
        library.add("GESTEP", "v|v", a -> a.strictNumber(0) >= a.strictNumber(1) ? 1 : 0);
        library.add(
                "ROMAN",
                "v|v",
                a -> Borrowed.call(
                        "ROMAN",
                        a.number(0),
                        a.get(1).equals(true) ? 0.0 : a.get(1).equals(false) ? 4.0 : a.number(1)));
        library.add("ARABIC", "v", a -> {
            String text = a.text(0).strip().toUpperCase(Locale.ROOT);
            valid(text.matches("-?[IVXLCDM]*"));
            int[] values = text.replace("-", "")
                    .chars()
                    .map("IVXLCDM"::indexOf)
                    .map(rank -> (rank % 2 == 0 ? 1 : 5) * (int) Math.pow(10, Math.floorDiv(rank, 2)))
                    .toArray();
            return (text.startsWith("-") ? -1 : 1)
                    * IntStream.range(0, values.length)
                            .map(i -> i + 1 < values.length && values[i] < values[i + 1] ? -values[i] : values[i])
                            .sum();
        });
        library.add(
                "BESSELJ",
                "vv",
                a -> a.number(1) > HIGHEST_ORDER ? ErrorValue.NUM : Borrowed.call("BESSELJ", a.number(0), a.number(1)));
        library.add("COMPLEX", "vv|v", a -> {
            double real = a.strictNumber(0);
            double imaginary = a.strictNumber(1);
            valid(a.text(2).matches("[ij]?"));
            String second = (Math.abs(imaginary) == 1 ? imaginary < 0 ? "-" : "" : Display.plain(imaginary))
                    + (a.text(2).isEmpty() ? "i" : a.text(2));
            return imaginary == 0
                    ? Display.plain(real)
                    : real == 0 ? second : Display.plain(real) + (imaginary > 0 ? "+" : "") + second;
        });
        library.add("IMREAL", "v", a -> complex(a)[0]);
        library.add("IMAGINARY", "v", a -> complex(a)[1]);
        library.add("IMABS", "v", a -> Math.hypot(complex(a)[0], complex(a)[1]));
    }

    private static double[] complex(Arguments a) {
        String number = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";
        Matcher parts = Pattern.compile("([-+]?" + number + "(?=[-+]|$))?(?:([-+]?)(" + number + ")?[ij])?")
                .matcher(a.text(0));
        valid(!(a.get(0) instanceof Boolean));
        domain(parts.matches());
        return new double[] {
            parts.group(1) == null ? 0 : Double.parseDouble(parts.group(1)),
            parts.group(2) == null
                    ? 0
                    : Double.parseDouble(parts.group(2) + Objects.requireNonNullElse(parts.group(3), "1"))
        };
    }

    /** Ten digits are a two's complement. */
    private static long read(Arguments a, int base) {
        if (base == 10) {
            return (long) a.strictNumber(0);
        }
        valid(!(a.get(0) instanceof Boolean));
        domain(a.text(0).length() <= DIGITS);
        long range = (long) Math.pow(base, DIGITS);
        long number = parsed(a.text(0), base).longValue();
        return number >= range / 2 ? number - range : number;
    }

    private static String write(long number, int base, Arguments a) {
        long range = (long) Math.pow(base, DIGITS);
        domain(number >= -range / 2 && number < range / 2);
        String digits = Long.toString(number < 0 ? number + range : number, base);
        domain(!a.has(1) || (a.integer(1) <= DIGITS && a.integer(1) >= (number < 0 ? 0 : digits.length())));
        return padded(digits, a.integer(1));
    }

    private static BigInteger parsed(String digits, int base) {
        domain(base >= 2 && base <= 36 && digits.chars().allMatch(digit -> Character.digit(digit, base) >= 0));
        return new BigInteger("0" + digits, base);
    }

    private static String padded(String digits, int width) {
        return "0".repeat(Math.max(0, width - digits.length())) + digits.toUpperCase(Locale.ROOT);
    }

    private static long bits(double number) {
        domain(number >= 0 && number < BITS && number == Math.rint(number));
        return (long) number;
    }
}
