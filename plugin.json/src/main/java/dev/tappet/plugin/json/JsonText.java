package dev.tappet.plugin.json;

import dev.tappet.api.text.Ansi;
import dev.tappet.api.text.TextEncoding;
import dev.tappet.api.value.Binary;
import dev.tappet.api.value.Values;
import java.util.HexFormat;

/** The text of a document, and the escapes within its strings. */
final class JsonText {
    /** How deep arrays and objects may nest, in reading and in writing. */
    static final int DEEPEST = 1000;

    private static final String ESCAPED = "\"\\/bfnrt";
    private static final String MEANT = "\"\\/\b\f\n\r\t";
    private static final String MARK_READ_AS_ANSI = "ï»¿";

    private JsonText() {}

    /** A document as scripts have it: text, or the bytes of a download, with or without a byte order mark. */
    static String of(Object document) {
        if (document instanceof Binary bytes) {
            return TextEncoding.read(bytes.toByteArray());
        }
        String text = Values.toText(document);
        if (text.startsWith(MARK_READ_AS_ANSI) || text.startsWith("ÿþ") || text.startsWith("þÿ")) {
            return TextEncoding.read(Ansi.encode(text));
        }
        // A space keeps every position as it was.
        return text.startsWith("\uFEFF") ? " " + text.substring(1) : text;
    }

    /** Whether a backslash at {@code at} starts a valid escape. */
    static boolean isEscape(String text, int at) {
        if (at + 1 >= text.length() || text.charAt(at + 1) != 'u') {
            return at + 1 < text.length() && ESCAPED.indexOf(text.charAt(at + 1)) >= 0;
        }
        for (int i = at + 2; i < at + 6; i++) {
            if (i >= text.length() || !HexFormat.isHexDigit(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** Replaces the escapes between two positions. A backslash that starts none stays. */
    static String unescape(String text, int start, int end) {
        StringBuilder plain = new StringBuilder(end - start);
        int next = start;
        while (next < end) {
            if (text.charAt(next) != '\\' || !isEscape(text, next)) {
                plain.append(text.charAt(next++));
            } else if (text.charAt(next + 1) == 'u') {
                plain.append((char) HexFormat.fromHexDigits(text, next + 2, next + 6));
                next += 6;
            } else {
                plain.append(MEANT.charAt(ESCAPED.indexOf(text.charAt(next + 1))));
                next += 2;
            }
        }
        return plain.toString();
    }

    static String unescape(String text) {
        return unescape(text, 0, text.length());
    }

    /** Appends a character's short escape if it has one, or else its code. */
    static void escape(char character, StringBuilder out) {
        int index = MEANT.indexOf(character);
        if (index < 0) {
            escapeAsCode(character, out);
        } else {
            out.append('\\').append(ESCAPED.charAt(index));
        }
    }

    static void escapeAsCode(char character, StringBuilder out) {
        out.append("\\u").append(HexFormat.of().toHexDigits(character));
    }

    /** A string in quotes, with only those escapes that JSON demands. */
    static void quote(String text, StringBuilder out) {
        out.append('"');
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character < ' ' || character == '"' || character == '\\') {
                escape(character, out);
            } else {
                out.append(character);
            }
        }
        out.append('"');
    }
}
