package dev.tappet.api.text;

import java.nio.charset.StandardCharsets;

/** UTF-8 as Windows writes it. */
public final class Utf8 {
    private Utf8() {}

    /** Half of a surrogate pair becomes U+FFFD, where Java's charset would write a question mark. */
    public static byte[] encode(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i))) {
                return wellFormed(text).getBytes(StandardCharsets.UTF_8);
            }
        }
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static String wellFormed(String text) {
        StringBuilder result = new StringBuilder(text.length());
        int i = 0;
        while (i < text.length()) {
            int code = text.codePointAt(i);
            result.appendCodePoint(Character.getType(code) == Character.SURROGATE ? 0xFFFD : code);
            i += Character.charCount(code);
        }
        return result.toString();
    }
}
