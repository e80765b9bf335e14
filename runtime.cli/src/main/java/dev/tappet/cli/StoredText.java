package dev.tappet.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.tappet.api.text.TextEncoding;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The text of a file, with the way to store another text just like it.
 *
 * @param encoding {@code null} if the file is damaged in its own, and so is read with a character for each byte
 * @param padding how many zeros follow the text, as some editors leave them
 */
record StoredText(String text, TextEncoding mark, @Nullable TextEncoding encoding, int padding) {
    static StoredText of(byte[] bytes) throws IOException {
        TextEncoding detected = TextEncoding.detect(bytes, bytes.length, true);
        StoredText stored = of(TextEncoding.read(bytes), detected, detected);
        if (!Arrays.equals(stored.with(stored.text), bytes)) {
            int start = detected.byteOrderMark().length;
            stored = of(new String(bytes, start, bytes.length - start, ISO_8859_1), detected, null);
        }
        if (stored.text.indexOf('\0') >= 0) {
            throw new IOException("it is a binary file, not a script");
        }
        return stored;
    }

    private static StoredText of(String padded, TextEncoding mark, @Nullable TextEncoding encoding) {
        int end = padded.length();
        while (end > 0 && padded.charAt(end - 1) == '\0') {
            end--;
        }
        return new StoredText(padded.substring(0, end), mark, encoding, padded.length() - end);
    }

    /** The file's bytes, with another text. */
    byte[] with(String other) {
        String padded = other + "\0".repeat(padding);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes(mark.byteOrderMark());
        bytes.writeBytes(encoding == null ? padded.getBytes(ISO_8859_1) : encoding.encode(padded));
        return bytes.toByteArray();
    }
}
