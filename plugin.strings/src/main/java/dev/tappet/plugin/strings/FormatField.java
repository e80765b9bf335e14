package dev.tappet.plugin.strings;

import dev.tappet.api.ScriptError;
import dev.tappet.api.text.NumberText;
import dev.tappet.api.value.Values;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One {@code %} field of a format. */
final class FormatField {
    private static final int LARGEST_SIZE = 100_000_000;
    private static final int LONGEST_TEXT = 65_535;
    private static final int UNSET = -1;

    private final String format;
    private int at;
    private char flag;
    private boolean zeroPadded;
    private int width;
    private int precision = UNSET;
    private boolean halfSize;
    private char type;

    private FormatField(String format, int start) {
        this.format = format;
        this.at = start;
    }

    /** The field whose percent sign is just before {@code start}, or {@code null} if what follows is not one. */
    static @Nullable FormatField parse(String format, int start) {
        FormatField field = new FormatField(format, start);
        return field.read() ? field : null;
    }

    /** The index in the format after this field. */
    int end() {
        return at;
    }

    private boolean read() {
        flag = take("-+ #");
        zeroPadded = take("0") != 0;
        width = readSize();
        if (take(".") != 0) {
            precision = readSize();
        }
        halfSize = take("hlL") == 'h';
        type = take("sdifxXuoeEgG");
        return type != 0;
    }

    private char take(String choices) {
        return at < format.length() && choices.indexOf(format.charAt(at)) >= 0 ? format.charAt(at++) : 0;
    }

    private int readSize() {
        int size = 0;
        while (at < format.length() && format.charAt(at) >= '0' && format.charAt(at) <= '9') {
            size = Math.min(size * 10 + (format.charAt(at++) - '0'), LARGEST_SIZE + 1);
        }
        return size;
    }

    void append(StringBuilder result, Object value) {
        if (Math.max(width, precision) > LARGEST_SIZE) {
            throw new ScriptError("StringFormat allows a width or precision of at most " + LARGEST_SIZE);
        }
        switch (type) {
            case 's' ->
                pad(result, "", cut(halfSize ? asBytes(Values.toText(value)) : Values.toText(value)), zeroPadded);
            case 'd', 'i' -> appendSigned(result, Values.toInt(value));
            case 'u', 'o', 'x', 'X' -> appendUnsigned(result, Values.toInt(value));
            default -> appendDouble(result, Values.toDouble(value));
        }
    }

    /** {@code %hs} takes the UTF-16 bytes of a text for its characters, so ASCII ends after the first. */
    private static String asBytes(String text) {
        StringBuilder bytes = new StringBuilder();
        for (int i = 0; i < Math.min(text.length(), LONGEST_TEXT); i++) {
            bytes.append((char) (text.charAt(i) & 0xFF)).append((char) (text.charAt(i) >> 8));
        }
        return bytes.toString();
    }

    private String cut(String text) {
        int terminator = text.indexOf(0);
        int length = Math.min(terminator < 0 ? text.length() : terminator, LONGEST_TEXT);
        return text.substring(0, precision == UNSET ? length : Math.min(length, precision));
    }

    private void appendSigned(StringBuilder result, int value) {
        long number = halfSize ? (short) value : value;
        pad(result, sign(number < 0), digits(Math.abs(number), 10), zeroPadded && precision == UNSET);
    }

    private void appendUnsigned(StringBuilder result, int value) {
        long number = halfSize ? (char) value : Integer.toUnsignedLong(value);
        int radix = type == 'u' ? 10 : type == 'o' ? 8 : 16;
        String digits = digits(number, radix);
        String prefix = "";
        if (flag == '#' && radix == 16 && number != 0) {
            prefix = "0" + type;
        } else if (flag == '#' && radix == 8 && !digits.startsWith("0")) {
            prefix = "0";
        }
        pad(result, prefix, inCaseOfType(digits), zeroPadded && precision == UNSET);
    }

    private String digits(long number, int radix) {
        String digits = number == 0 && precision == 0 ? "" : Long.toString(number, radix);
        return digits.length() < precision ? "0".repeat(precision - digits.length()) + digits : digits;
    }

    private void appendDouble(StringBuilder result, double number) {
        boolean negative = NumberText.bits(number) < 0;
        if (!Double.isFinite(number)) {
            pad(result, sign(negative), inCaseOfType(NumberText.format(number).replace("-", "")), false);
            return;
        }
        int places = precision == UNSET ? 6 : precision;
        String digits = switch (type) {
            case 'f' -> DecimalText.fixed(Math.abs(number), places, flag == '#');
            case 'e', 'E' -> DecimalText.scientific(Math.abs(number), places, flag == '#');
            default -> DecimalText.general(Math.abs(number), Math.max(places, 1), flag == '#');
        };
        pad(result, sign(negative), inCaseOfType(digits), zeroPadded);
    }

    private String inCaseOfType(String text) {
        return type < 'a' ? text.toUpperCase(Locale.ROOT) : text;
    }

    private String sign(boolean negative) {
        return negative ? "-" : flag == '+' ? "+" : flag == ' ' ? " " : "";
    }

    private void pad(StringBuilder result, String prefix, String body, boolean withZeros) {
        int missing = Math.max(0, width - prefix.length() - body.length());
        boolean left = flag == '-';
        fill(result, ' ', left || withZeros ? 0 : missing);
        if (!prefix.isEmpty()) {
            result.append(prefix);
        }
        fill(result, '0', !left && withZeros ? missing : 0);
        result.append(body);
        fill(result, ' ', left ? missing : 0);
    }

    private static void fill(StringBuilder result, char unit, int count) {
        for (int i = 0; i < count; i++) {
            result.append(unit);
        }
    }
}
