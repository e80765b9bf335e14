package dev.tappet.plugin.shell32;

import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.Text;
import dev.tappet.api.text.Collation;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Comparing texts, and spelling sizes, times and colours. */
@Dll("shlwapi")
public final class Strings {
    private static final Pattern RUN = Pattern.compile("\\d+|\\D");
    private static final List<String> UNITS = List.of("KB", "MB", "GB", "TB", "PB", "EB");
    /** The highest hue, lightness and saturation. */
    private static final int RANGE = 240;

    /** What HashData gives for each single byte. */
    private static final byte[] HASHES = HexFormat.of()
            .parseHex("010E6E1961AE84778AAA7D761BE98C3357C5B16BEAA938441E07AD49BC28244131D568BE39D394DF30730F0243BAD21C"
                    + "0CB56746163A4B4EB7A7EE9D7C93AC90B0A18D563C4280539CF14F2EA8C629FEB255FDEDFA9A855823CE5F74FCC036DD"
                    + "66DAFFF0526A9EC93D0359092A9B9F5DA6503222AFC364631A961091042108BD79404D48D0F5827A8F3769861DA4B9C2"
                    + "C1EF65F205AB7E0B4A3B89E46CBFE88B061851147F115B5CFB97E1CF1562717054E212D6C7BB0D205EDCE0D4F7CCC42B"
                    + "F9EC2DF46FB69988815AD9CA13A5E747E68E60E33EB3F672A235A0D7CDB42F6D2C261F958700D8343F172545277592B8"
                    + "A3C8DEEBF8F3DB0A98837BE5CB4C78D1");

    private Strings() {}

    /** Fills some bytes with Pearson's hash of others, and returns 0 or an HRESULT. */
    @Dll.Function(failure = 0x8007_0057)
    public static void hashData(Buffer data, int size, Buffer into, int length) {
        byte[] bytes = data.read(size);
        ByteBuffer hash = into.bytes(length);
        for (int start = 0; start < length; start++) {
            int value = start;
            for (int i = size - 1; i >= 0; i--) {
                value = HASHES[(bytes[i] ^ value) & 0xFF];
            }
            hash.put((byte) value);
        }
    }

    /** Returns -1, 0 or 1 for the order of two texts, in which runs of digits count as numbers. */
    @Dll.Function("StrCmpLogicalW")
    public static int compareLogically(String first, String second) {
        Matcher one = RUN.matcher(first);
        Matcher other = RUN.matcher(second);
        while (true) {
            boolean hasOne = one.find();
            boolean hasOther = other.find();
            if (!hasOne || !hasOther) {
                return Boolean.compare(hasOne, hasOther);
            }
            int order = Character.isDigit(one.group().charAt(0))
                            && Character.isDigit(other.group().charAt(0))
                    ? new BigDecimal(one.group()).compareTo(new BigDecimal(other.group()))
                    : compareIgnoringCase(one.group(), other.group());
            if (order != 0) {
                return order;
            }
        }
    }

    /** Returns -1, 0 or 1 for the order of two texts, ignoring case. */
    @Dll.Function("StrCmpIW kernel32!lstrcmpi*")
    public static int compareIgnoringCase(String first, String second) {
        return Integer.signum(Collation.compareIgnoringCase(first, second));
    }

    /** Spells a number of bytes with three digits and a unit. */
    @Dll.Function("StrFormatByteSizeW StrFormatByteSize64A")
    public static Buffer spellSize(long bytes, Text into, int room) {
        int unit = 0;
        BigDecimal size = BigDecimal.valueOf(bytes).divide(BigDecimal.valueOf(1024));
        for (; size.intValue() >= 1000 || size.precision() - size.scale() > 4; unit++) {
            size = size.divide(BigDecimal.valueOf(1024));
        }
        int decimals = size.intValue() >= 100 ? 0 : size.intValue() >= 10 ? 1 : 2;
        into.put(
                bytes < 1024 ? bytes + " bytes" : size.setScale(decimals, RoundingMode.DOWN) + " " + UNITS.get(unit),
                room);
        return into;
    }

    /** Spells a number of bytes as kilobytes, rounded up. */
    public static Buffer strFormatKBSize(long bytes, Text into, int room) {
        into.put(String.format(Locale.US, "%,d KB", (bytes + 1023) >> 10), room);
        return into;
    }

    /** Spells milliseconds as hours, minutes and seconds with at most so many digits that count. */
    public static int strFromTimeInterval(Text into, int room, int milliseconds, int digits) {
        long seconds = (Integer.toUnsignedLong(milliseconds) + 500) / 1000;
        long[] parts = {seconds / 3600, seconds / 60 % 60, seconds % 60};
        StringBuilder text = new StringBuilder();
        for (int i = 0, left = digits; i < parts.length && left > 0; i++) {
            String number = Long.toString(parts[i]);
            if (parts[i] != 0 || i == parts.length - 1) {
                text.append(' ')
                        .append(number, 0, Math.min(left, number.length()))
                        .append("0".repeat(Math.max(0, number.length() - left)));
                text.append(List.of(" hr", " min", " sec").get(i));
                left -= number.length();
            }
        }
        return into.put(text.toString(), room);
    }

    /** Gives the hue, lightness and saturation of a COLORREF, from 0 to 240. */
    @Dll.Function("ColorRGBToHLS")
    public static void toHls(int colour, Buffer hue, Buffer lightness, Buffer saturation) {
        int[] parts = hlsOf(colour);
        List<Buffer> places = List.of(hue, lightness, saturation);
        IntStream.range(0, parts.length)
                .forEach(i -> places.get(i).bytes(Short.BYTES).putShort((short) parts[i]));
    }

    /** Returns the COLORREF of a hue, a lightness and a saturation. */
    @Dll.Function("ColorHLSToRGB")
    public static int fromHls(short hue, short lightness, short saturation) {
        if (saturation == 0) {
            return lightness * 255 / RANGE * 0x01_0101;
        }
        int high = lightness > RANGE / 2
                ? saturation + lightness - (saturation * lightness + RANGE / 2) / RANGE
                : ((saturation + RANGE) * lightness + RANGE / 2) / RANGE;
        int low = 2 * lightness - high;
        return channel(hue + RANGE / 3, low, high)
                | channel(hue, low, high) << Byte.SIZE
                | channel(hue - RANGE / 3, low, high) << Short.SIZE;
    }

    /** Returns a COLORREF whose lightness has been changed by thousandths, of what is left to go or else of the range. */
    @Dll.Function("ColorAdjustLuma")
    public static int adjustLightness(int colour, int thousandths, boolean ofWhatIsLeft) {
        int[] parts = hlsOf(colour);
        int span = !ofWhatIsLeft ? RANGE : thousandths > 0 ? RANGE - parts[1] : parts[1];
        return thousandths == 0
                ? colour
                : fromHls(
                        (short) parts[0],
                        (short) Math.max(0, Math.min(RANGE, parts[1] + span * thousandths / 1000)),
                        (short) parts[2]);
    }

    private static int[] hlsOf(int colour) {
        int red = colour & 0xFF;
        int green = colour >> Byte.SIZE & 0xFF;
        int blue = colour >> Short.SIZE & 0xFF;
        int most = Math.max(red, Math.max(green, blue));
        int sum = most + Math.min(red, Math.min(green, blue));
        int spread = 2 * most - sum;
        int lightness = (sum * RANGE + 255) / 510;
        if (spread == 0) {
            return new int[] {2 * RANGE / 3, lightness, 0};
        }
        int base = lightness <= RANGE / 2 ? sum : 510 - sum;
        IntUnaryOperator sixths = part -> ((most - part) * (RANGE / 6) + spread / 2) / spread;
        int hue = red == most
                ? sixths.applyAsInt(blue) - sixths.applyAsInt(green)
                : green == most
                        ? RANGE / 3 + sixths.applyAsInt(red) - sixths.applyAsInt(blue)
                        : 2 * RANGE / 3 + sixths.applyAsInt(green) - sixths.applyAsInt(red);
        return new int[] {hue < 0 ? hue + RANGE : hue, lightness, (spread * RANGE + base / 2) / base};
    }

    private static int channel(int turned, int low, int high) {
        int hue = turned > RANGE ? turned - RANGE : turned < 0 ? turned + RANGE : turned;
        int rise = Math.max(0, Math.min(RANGE / 6, Math.min(hue, 2 * RANGE / 3 - hue)));
        return ((low + ((high - low) * rise + RANGE / 12) / (RANGE / 6)) * 255 + RANGE / 2) / RANGE;
    }
}
