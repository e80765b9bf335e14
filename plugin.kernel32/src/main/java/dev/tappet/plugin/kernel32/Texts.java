package dev.tappet.plugin.kernel32;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.dll.Text;
import dev.tappet.api.text.TextEncoding;
import dev.tappet.api.value.Values;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Text and numbers, by the functions of kernel32, user32 and the C library. */
@Dll("msvcrt")
public final class Texts {
    private static final Pattern CONVERSION = Pattern.compile("%([-+ #0]*\\d*(?:\\.\\d+)?)(I64|ll|l|h|w)?([a-zA-Z%])");

    private Texts() {}

    /** Returns the length of a text. */
    @Dll.Function("kernel32!lstrlen* strlen ntdll!strlen")
    public static int length(Text text) {
        return text.sizeOf(text.text()) / text.unit() - 1;
    }

    /** Returns the length of a text in UTF-16. */
    @Dll.Function("wcslen ntdll!wcslen")
    public static int wideLength(ScriptContext context, long text) {
        return new Buffer(context, text, null, true).text().length();
    }

    /** Copies a text, and returns where to. */
    @Dll.Function("kernel32!lstrcpy* strcpy shlwapi!StrCpyW")
    public static Buffer copy(Text to, String text) {
        to.put(text);
        return to;
    }

    /** Copies as much of a text as fits, and returns where to. */
    @Dll.Function("kernel32!lstrcpyn*")
    public static Buffer copyWithin(Text to, String text, int room) {
        to.put(text, room);
        return to;
    }

    /** Appends a text, and returns where to. */
    @Dll.Function("kernel32!lstrcat* strcat")
    public static Buffer append(Text to, String text) {
        return copy(to, to.text() + text);
    }

    /** Returns -1, 0 or 1 for the order of two texts' characters. */
    @Dll.Function("strcmp")
    public static int compare(String first, String second) {
        return Integer.signum(first.compareTo(second));
    }

    /** Is as strcmp, ignoring case. */
    @Dll.Function("_stricmp")
    public static int compareIgnoringCase(String first, String second) {
        return Integer.signum(first.compareToIgnoreCase(second));
    }

    /** Turns some characters into capitals, and returns how many. */
    @Dll.Function("user32!CharUpperBuff*")
    public static int upperPart(Text text, int length) {
        return change(text, length, Character::toUpperCase);
    }

    /** Turns some characters into small letters, and returns how many. */
    @Dll.Function("user32!CharLowerBuff*")
    public static int lowerPart(Text text, int length) {
        return change(text, length, Character::toLowerCase);
    }

    /** Turns a text or one character into capitals, and returns it. */
    @Dll.Function("user32!CharUpper*")
    public static long upper(Text text) {
        return change(text, Character::toUpperCase);
    }

    /** Turns a text or one character into small letters, and returns it. */
    @Dll.Function("user32!CharLower*")
    public static long lower(Text text) {
        return change(text, Character::toLowerCase);
    }

    /** Writes values as a format says, and returns the length. */
    @Dll.Function("sprintf user32!wsprintf*")
    @Needs("StringFormat")
    public static int format(ScriptContext context, Text into, String format, Object... values) {
        int[] next = {0};
        return into.put(CONVERSION.matcher(format).replaceAll(match -> {
            char kind = match.group(3).charAt(0);
            if (kind == '%') {
                return "%";
            }
            int index = next[0]++;
            String size = Objects.toString(match.group(2), "");
            boolean wide = size.matches("[lw]") || (!size.equals("h") && into.isWide() == (kind == 's'));
            long number = Dlls.integer(values, index);
            if (size.length() > 1) {
                String digits = kind == 'x' || kind == 'X'
                        ? String.format(Locale.ROOT, "%" + kind, number)
                        : kind == 'u' ? Long.toUnsignedString(number) : Long.toString(number);
                return Values.toText(context.call("StringFormat", "%" + match.group(1) + "s", digits));
            }
            Object value = switch (Character.toLowerCase(kind)) {
                case 's' -> Dlls.pointer(context, values, index, wide).text();
                case 'c' -> String.valueOf((char) number);
                case 'e', 'f', 'g' -> Dlls.real(values, index);
                default -> (int) number;
            };
            return Matcher.quoteReplacement(Values.toText(context.call(
                    "StringFormat", "%" + match.group(1) + (value instanceof String ? 's' : kind), value)));
        }));
    }

    /** Returns the integer with which a text begins. */
    @Dll.Function("atoi _atoi64 shlwapi!StrToInt*")
    public static long parse(String text) {
        Matcher digits = Pattern.compile("\\s*([-+]?\\d{1,18})").matcher(text);
        return digits.lookingAt() ? Long.parseLong(digits.group(1)) : 0;
    }

    /** Returns a product divided by a third number, rounded, or -1 if that does not fit. */
    @Dll.Function("kernel32!MulDiv")
    public static int mulDiv(int number, int factor, int divisor) {
        if (divisor == 0) {
            return -1;
        }
        long product = (long) number * factor * Integer.signum(divisor);
        long size = Math.abs((long) divisor);
        long result = (product + (product < 0 ? -size : size) / 2) / size;
        return result == (int) result ? (int) result : -1;
    }

    /** Sorts elements by a callback that compares two of them. */
    @Dll.Function("qsort ntdll!qsort")
    @Needs("DllCallAddress")
    public static void sort(ScriptContext context, Buffer elements, int count, int size, long comparison) {
        byte[] before = elements.read(count * size);
        List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        try {
            order.sort((first, second) -> (int) Dlls.callBack(
                    context,
                    comparison,
                    elements.address() + (long) first * size,
                    elements.address() + (long) second * size));
        } catch (IllegalArgumentException e) {
            throw new DllError(DllError.INVALID_PARAMETER, "its callback contradicts itself");
        }
        ByteBuffer sorted = elements.bytes(before.length);
        order.forEach(index -> sorted.put(before, index * size, size));
    }

    private static long change(Text text, IntUnaryOperator change) {
        if (text.address() <= Character.MAX_VALUE) {
            return change.applyAsInt((int) text.address());
        }
        change(text, text.text().length(), change);
        return text.address();
    }

    private static int change(Text text, int length, IntUnaryOperator change) {
        StringBuilder changed = new StringBuilder();
        text.text(length).chars().map(change).forEach(changed::appendCodePoint);
        text.write((text.isWide() ? TextEncoding.UTF16LE : TextEncoding.ANSI).encode(changed.toString()));
        return length;
    }
}
