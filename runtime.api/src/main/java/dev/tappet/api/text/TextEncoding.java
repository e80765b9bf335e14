package dev.tappet.api.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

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
     * @param complete whether these are all the bytes, so that a sequence cut off at the end is invalid
     */
    public static TextEncoding detect(byte[] start, int length, boolean complete) {
        for (TextEncoding encoding : values()) {
            int size = encoding.mark.length;
            if (size > 0 && length >= size && Arrays.equals(start, 0, size, encoding.mark, 0, size)) {
                return encoding;
            }
        }
        int[] zeros = new int[2];
        boolean ascii = true;
        for (int i = 0; i < length; i++) {
            if (start[i] == 0) {
                zeros[i % 2]++;
            }
            ascii &= start[i] >= 0;
        }
        if (isMostlyHighBytes(zeros[1], zeros[0], length)) {
            return UTF16LE;
        } else if (isMostlyHighBytes(zeros[0], zeros[1], length)) {
            return UTF16BE;
        }
        return ascii || isUtf8(start, length, complete) ? UTF8 : ANSI;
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

    private static boolean isMostlyHighBytes(int zerosHere, int zerosBeside, int length) {
        return zerosHere * 2.0 > 0.7 * length && zerosBeside * 2.0 < 0.1 * length;
    }

    /**
     * Whether the first {@code length} bytes are valid UTF-8.
     *
     * @param complete whether these are all the bytes, so that a sequence cut off at the end is invalid
     */
    public static boolean isUtf8(byte[] bytes, int length, boolean complete) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer input = ByteBuffer.wrap(bytes, 0, length);
        CharBuffer discarded = CharBuffer.allocate(4096);
        CoderResult result;
        do {
            result = decoder.decode(input, discarded.clear(), complete);
        } while (result.isOverflow());
        return !result.isError();
    }
}
