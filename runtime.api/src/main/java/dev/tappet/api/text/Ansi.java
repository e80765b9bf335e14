package dev.tappet.api.text;

import java.nio.charset.Charset;

/**
 * The "ANSI" code page: Windows-1252, or the one that the environment variable {@code TAPPET_ANSI} names when the
 * container starts.
 */
public final class Ansi {
    /** The environment variable that names another code page, such as {@code windows-1251}. */
    public static final String SETTING = "TAPPET_ANSI";

    // Bytes 0x80 to 0x9F. Windows maps the five unassigned ones to the same code points, which Java's charset does not.
    private static final String WINDOWS_1252_EXTRAS = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";
    private static final Charset CHARSET = configured();
    private static final boolean IS_WINDOWS_1252 = CHARSET.name().equals("windows-1252");

    private Ansi() {}

    /** The code page, for streams. {@link #decode} and {@link #encode} are closer to Windows. */
    public static Charset charset() {
        return CHARSET;
    }

    public static String decode(byte[] bytes) {
        return decode(bytes, 0, bytes.length);
    }

    public static String decode(byte[] bytes, int offset, int length) {
        if (!IS_WINDOWS_1252) {
            return new String(bytes, offset, length, CHARSET);
        }
        char[] text = new char[length];
        for (int i = 0; i < length; i++) {
            int code = Byte.toUnsignedInt(bytes[offset + i]);
            text[i] = code >= 0x80 && code < 0xA0 ? WINDOWS_1252_EXTRAS.charAt(code - 0x80) : (char) code;
        }
        return new String(text);
    }

    /** Each UTF-16 unit that the code page lacks becomes {@code ?}, or in Windows-1252, a look-alike if it has one. */
    public static byte[] encode(String text) {
        if (!IS_WINDOWS_1252) {
            return text.getBytes(CHARSET);
        }
        byte[] bytes = new byte[text.length()];
        for (int i = 0; i < bytes.length; i++) {
            char unit = text.charAt(i);
            if (unit < 0x80 || (unit >= 0xA0 && unit <= 0xFF)) {
                bytes[i] = (byte) unit;
            } else {
                int extra = WINDOWS_1252_EXTRAS.indexOf(unit);
                bytes[i] = (byte) (extra < 0 ? LookAlikes.byteFor(unit) : 0x80 + extra);
            }
        }
        return bytes;
    }

    private static Charset configured() {
        String name = System.getenv(SETTING);
        return Charset.forName(name == null || name.isEmpty() ? "windows-1252" : name);
    }
}
