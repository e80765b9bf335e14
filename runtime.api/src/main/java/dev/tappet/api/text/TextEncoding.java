package dev.tappet.api.text;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The encodings in which people save scripts and text files, and how to tell them apart. */
@SuppressWarnings("ImmutableEnumChecker") // The mark is never changed or handed out.
public enum TextEncoding {
    UTF8,
    UTF8_BOM(0xEF, 0xBB, 0xBF),
    UTF16LE,
    UTF16LE_BOM(0xFF, 0xFE),
    UTF16BE,
    UTF16BE_BOM(0xFE, 0xFF),
    ANSI;

    private final byte[] mark;

    TextEncoding(int... mark) {
        this.mark = new byte[mark.length];
        for (int i = 0; i < mark.length; i++) {
            this.mark[i] = (byte) mark[i];
        }
    }

    /** The text of a whole file, in whichever encoding {@link #detect} finds. */
    public static String read(byte[] file) {
        TextEncoding encoding = detect(file, file.length, true);
        return encoding.decode(file, encoding.mark.length, file.length - encoding.mark.length);
    }

    /**
     * By byte order mark; else UTF-16 where the zero bytes fall as they do in text; else UTF-8 if valid; else ANSI.
     *
     * @param complete whether these are all the bytes, as for {@link #isUtf8}
     */
    public static TextEncoding detect(byte[] start, int length, boolean complete) {
        for (TextEncoding encoding : values()) {
            int size = encoding.mark.length;
            if (size > 0 && length >= size && Arrays.equals(start, 0, size, encoding.mark, 0, size)) {
                return encoding;
            }
        }
        TextEncoding wide = holdsZero(start, length) ? detectUtf16(start, length) : null;
        if (wide != null) {
            return wide;
        }
        return isUtf8(start, length, complete) ? UTF8 : ANSI;
    }

    /** Whether AutoIt takes these bytes, which {@link #detect} found to be in this encoding, for binary data. */
    public boolean isBinary(byte[] start, int length) {
        return (this == UTF8 || this == ANSI) && holdsZero(start, length);
    }

    /**
     * Whether the first {@code length} bytes have the form of UTF-8. A sequence cut off at the end counts if more bytes
     * follow or an earlier sequence was whole. Otherwise it is more likely a last ANSI letter, as in "café".
     *
     * @param complete whether these are all the bytes
     */
    public static boolean isUtf8(byte[] bytes, int length, boolean complete) {
        boolean mayBeCut = !complete;
        int at = 0;
        while (at < length) {
            int lead = Byte.toUnsignedInt(bytes[at++]);
            if (lead < 0x80) {
                continue;
            } else if (lead < 0xC2 || lead > 0xF4) {
                return false;
            }
            for (int left = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3; left > 0; left--) {
                if (at == length) {
                    return mayBeCut;
                } else if ((bytes[at++] & 0xC0) != 0x80) {
                    return false;
                }
            }
            mayBeCut = true;
        }
        return true;
    }

    /** The byte order mark that a file in this encoding starts with, which may be empty. */
    public byte[] byteOrderMark() {
        return mark.clone();
    }

    /** Decodes bytes that hold no byte order mark. UTF-16 keeps lone surrogates, as Windows does. */
    public String decode(byte[] bytes, int offset, int length) {
        if (this == ANSI) {
            return Ansi.decode(bytes, offset, length);
        } else if (this == UTF8 || this == UTF8_BOM) {
            return new String(bytes, offset, length, StandardCharsets.UTF_8);
        }
        int high = highByte();
        char[] units = new char[length / 2];
        for (int i = 0; i < units.length; i++) {
            int at = offset + 2 * i;
            units[i] = (char) (bytes[at + high] << Byte.SIZE | Byte.toUnsignedInt(bytes[at + 1 - high]));
        }
        return new String(units);
    }

    /** Encodes text, without a byte order mark. In UTF-8 a lone surrogate becomes U+FFFD, as on Windows. */
    public byte[] encode(String text) {
        if (this == ANSI) {
            return Ansi.encode(text);
        } else if (this == UTF8 || this == UTF8_BOM) {
            return withoutLoneSurrogates(text).getBytes(StandardCharsets.UTF_8);
        }
        int high = highByte();
        byte[] bytes = new byte[text.length() * 2];
        for (int i = 0; i < text.length(); i++) {
            bytes[2 * i + high] = (byte) (text.charAt(i) >> Byte.SIZE);
            bytes[2 * i + 1 - high] = (byte) text.charAt(i);
        }
        return bytes;
    }

    private int highByte() {
        return this == UTF16LE || this == UTF16LE_BOM ? 1 : 0;
    }

    private static String withoutLoneSurrogates(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i))) {
                int[] points = text.codePoints()
                        .map(point -> Character.getType(point) == Character.SURROGATE ? 0xFFFD : point)
                        .toArray();
                return new String(points, 0, points.length);
            }
        }
        return text;
    }

    private static boolean holdsZero(byte[] bytes, int length) {
        for (int i = 0; i < length; i++) {
            if (bytes[i] == 0) {
                return true;
            }
        }
        return false;
    }

    /** Line ends show the byte order in any script. Without them, the text must be mostly Latin. */
    private static @Nullable TextEncoding detectUtf16(byte[] bytes, int length) {
        int[] zeros = new int[2];
        boolean[] lineEnds = new boolean[2];
        for (int i = 0; i < length; i++) {
            if (bytes[i] == 0) {
                zeros[i % 2]++;
                int partner = i ^ 1;
                lineEnds[i % 2] |= partner < length && (bytes[partner] == '\n' || bytes[partner] == '\r');
            }
        }
        if (lineEnds[0] != lineEnds[1]) {
            return lineEnds[1] ? UTF16LE : UTF16BE;
        } else if (isMostlyHighBytes(zeros[1], zeros[0], length)) {
            return UTF16LE;
        }
        return isMostlyHighBytes(zeros[0], zeros[1], length) ? UTF16BE : null;
    }

    private static boolean isMostlyHighBytes(int zerosHere, int zerosBeside, int length) {
        return zerosHere * 20L > 7L * length && zerosBeside * 20L < length;
    }
}
