package dev.tappet.plugin.excel.file;

import dev.tappet.api.text.Ansi;
import dev.tappet.api.text.TextEncoding;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The encoding of a table of text. A byte that does not fit it is decoded as a lone surrogate, and so is saved as it was.
 *
 * @param charset a code page to use in place of {@code kind}
 */
public record Encoding(TextEncoding kind, @Nullable Charset charset) {
    private static final int STRAY = 0xDC00;
    private static final Pattern STRAYS = Pattern.compile("[\\x{DC00}-\\x{DCFF}]");

    static boolean isStray(int point) {
        return (point & ~0xFF) == STRAY;
    }

    /** Text as a cell has it: stray bytes are read as ANSI, and NULs are dropped. */
    static String mended(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == 0 || isStray(text.charAt(i))) {
                return STRAYS.matcher(text.replace("\0", ""))
                        .replaceAll(stray -> Matcher.quoteReplacement(
                                Ansi.decode(new byte[] {(byte) stray.group().charAt(0)})));
            }
        }
        return text;
    }

    String decode(byte[] file) {
        int start = kind.byteOrderMark().length;
        String text = charset == null ? kind.decode(file, start, file.length - start) : new String(file, charset);
        if (text.indexOf('\uFFFD') < 0 || isWide()) {
            return text;
        }
        CharsetDecoder decoder = (charset != null
                        ? charset
                        : kind == TextEncoding.ANSI ? Ansi.charset() : StandardCharsets.UTF_8)
                .newDecoder();
        ByteBuffer bytes = ByteBuffer.wrap(file, start, file.length - start);
        CharBuffer units = CharBuffer.allocate(file.length);
        while (decoder.decode(bytes, units, true).isError()) {
            units.put((char) (STRAY + Byte.toUnsignedInt(bytes.get())));
        }
        return units.flip().toString();
    }

    boolean canEncode(String text) {
        if ((charset == null && kind != TextEncoding.ANSI) || text.chars().allMatch(unit -> unit < 0x80)) {
            return true;
        }
        return charset == null
                ? Ansi.decode(Ansi.encode(text)).equals(text)
                : charset.newEncoder().canEncode(text);
    }

    void write(String text, OutputStream out) throws IOException {
        int start = 0;
        for (int i = 0; i < text.length() && !isWide(); i++) {
            if (isStray(text.charAt(i)) && (i == 0 || !Character.isHighSurrogate(text.charAt(i - 1)))) {
                out.write(encode(text.substring(start, i)));
                out.write(text.charAt(i));
                start = i + 1;
            }
        }
        out.write(encode(text.substring(start)));
    }

    boolean isWide() {
        return kind.name().startsWith("UTF16");
    }

    private byte[] encode(String text) {
        return charset == null ? kind.encode(text) : text.getBytes(charset);
    }
}
