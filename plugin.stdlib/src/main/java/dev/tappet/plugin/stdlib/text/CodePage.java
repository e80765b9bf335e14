package dev.tappet.plugin.stdlib.text;

import dev.tappet.api.text.Ansi;
import dev.tappet.api.text.NumberText;
import dev.tappet.api.text.TextEncoding;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A Windows code page, by its number. */
record CodePage(int number, Charset charset) {
    static final int ANSI = 0;
    static final int OEM = 1;
    private static final int MAC = 2;
    private static final int THREAD_ANSI = 3;
    private static final int SYMBOL = 42;
    private static final int UTF_7 = 65000;
    private static final int UTF_8 = 65001;
    private static final int SYMBOL_AREA = 0xF000;

    /** Returns {@code null} if there is no such code page. */
    static @Nullable CodePage of(int number) {
        for (String name : names(number)) {
            if (Charset.isSupported(name)) {
                return new CodePage(number, Charset.forName(name));
            }
        }
        return null;
    }

    /** Returns {@code null} if it is to be {@code strict} and the bytes are not valid. */
    @Nullable
    String decode(byte[] bytes, boolean strict) {
        if (number == UTF_7) {
            return Utf7.decode(bytes);
        } else if (charset.equals(Ansi.charset())) {
            return Ansi.decode(bytes);
        } else if (number == SYMBOL) {
            StringBuilder text = new StringBuilder();
            for (byte unit : bytes) {
                text.append((char) (unit >= 0 && unit < ' ' ? unit : SYMBOL_AREA | Byte.toUnsignedInt(unit)));
            }
            return text.toString();
        }
        try {
            return strict ? charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString() : new String(bytes, charset);
        } catch (CharacterCodingException e) {
            return null;
        }
    }

    /** A character that the code page lacks loses its accents, and failing that becomes {@code ?}. */
    byte[] encode(String text) {
        if (number == UTF_7 || number == UTF_8) {
            return number == UTF_7 ? Utf7.encode(text) : TextEncoding.UTF8.encode(text);
        } else if (charset.equals(Ansi.charset())) {
            return Ansi.encode(text);
        }
        CharsetEncoder encoder = charset.newEncoder();
        char[] units = text.toCharArray();
        for (int i = 0; i < units.length; i++) {
            if (number == SYMBOL && (units[i] & ~0xFF) == SYMBOL_AREA) {
                units[i] = (char) (units[i] & 0xFF);
            } else if (!encoder.canEncode(units[i])) {
                units[i] = Normalizer.normalize(String.valueOf(units[i]), Normalizer.Form.NFD)
                        .charAt(0);
            }
        }
        return new String(units).getBytes(charset);
    }

    private static List<String> names(int number) {
        return switch (number) {
            case ANSI, THREAD_ANSI -> List.of(Ansi.charset().name());
            case OEM -> List.of(oemName());
            case MAC, 10000 -> List.of("x-MacRoman");
            case SYMBOL, UTF_7 -> List.of("ISO-8859-1");
            case UTF_8 -> List.of("UTF-8");
            case 10006 -> List.of("x-MacGreek");
            case 10007 -> List.of("x-MacCyrillic");
            case 10029 -> List.of("x-MacCentralEurope");
            case 20127 -> List.of("US-ASCII");
            case 20866 -> List.of("KOI8-R");
            case 21866 -> List.of("KOI8-U");
            case 20932, 51932 -> List.of("EUC-JP");
            case 50220, 50221, 50222 -> List.of("ISO-2022-JP");
            case 51949 -> List.of("EUC-KR");
            case 54936 -> List.of("GB18030");
            default ->
                number > 28590 && number <= 28605
                        ? List.of("ISO-8859-" + (number - 28590))
                        : List.of("windows-" + number, "ms" + number, "cp" + NumberText.padded(number, 3));
        };
    }

    /** The console's code page on a Windows that has the same ANSI code page. */
    private static String oemName() {
        String ansi = Ansi.charset().name();
        return switch (ansi) {
            case "windows-1250" -> "IBM852";
            case "windows-1251" -> "IBM866";
            case "windows-1252" -> "IBM437";
            case "windows-1253" -> "x-IBM737";
            case "windows-1254" -> "IBM857";
            case "windows-1255" -> "IBM862";
            case "windows-1257" -> "IBM775";
            default -> ansi;
        };
    }
}
