package dev.tappet.plugin.json;

import dev.tappet.api.text.TextEncoding;
import dev.tappet.api.value.Binary;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import java.util.regex.Pattern;

/** Writes as {@code Json_Encode} does, under its {@code $JSON_} options. */
final class OptionWriter extends JsonWriter {
    private static final int UNESCAPED_UNICODE = 1;
    private static final int UNESCAPED_SLASHES = 2;
    private static final int HEX_TAG = 4;
    private static final int HEX_AMP = 8;
    private static final int HEX_APOS = 16;
    private static final int HEX_QUOT = 32;
    private static final int UNESCAPED_ASCII = 64;
    private static final int PRETTY_PRINT = 128;
    private static final int STRICT_PRINT = 256;
    private static final int UNQUOTED_STRING = 512;
    /** The text true goes bare and so reads back as a boolean, which au3WebDriver relies on for its capabilities. */
    private static final Pattern NEEDS_QUOTES = Pattern.compile("^$|^[-+\\d]|[\\s,:\\[\\]{}\"]");

    private final int options;

    private OptionWriter(int options, Spacing arrays, Spacing objects, String colon) {
        super(arrays, objects, colon);
        this.options = options;
    }

    /** The layout counts only with pretty printing, and a part of it that would not read back is replaced. */
    static OptionWriter of(int options, Object indent, Object arraySeparator, Object objectSeparator, Object colon) {
        if ((options & PRETTY_PRINT) == 0) {
            return new OptionWriter(options, Spacing.NONE, Spacing.NONE, ":");
        }
        boolean strict = (options & STRICT_PRINT) != 0;
        String step = usable(indent, "[\\t ]*", "\t");
        String separators = strict ? "\\s*,\\s*" : "[\\s,:]+";
        return new OptionWriter(
                options,
                spacing(usable(arraySeparator, separators, ",\r\n"), step),
                spacing(usable(objectSeparator, separators, ",\r\n"), step),
                usable(colon, strict ? "\\s*:\\s*" : "[\\s,:]+", ": "));
    }

    static String escaped(String text, int options) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (isWrittenAsCode(character, options)) {
                JsonText.escapeAsCode(character, out);
            } else if ("\"\\\b\f\n\r\t".indexOf(character) >= 0
                    || (character == '/' && (options & UNESCAPED_SLASHES) == 0)) {
                JsonText.escape(character, out);
            } else {
                out.append(character);
            }
        }
        return out.toString();
    }

    @Override
    void string(String text) {
        boolean bare = (options & (UNQUOTED_STRING | STRICT_PRINT)) == UNQUOTED_STRING
                && !NEEDS_QUOTES.matcher(text).find();
        String quote = bare ? "" : "\"";
        out.append(quote).append(escaped(text, options)).append(quote);
    }

    @Override
    void bytes(Binary bytes) {
        string(TextEncoding.UTF8.decode(bytes.toByteArray(), 0, bytes.length()));
    }

    @Override
    void grid(ScriptArray array) {
        out.append("null");
    }

    private static boolean isWrittenAsCode(char character, int options) {
        return switch (character) {
            case '<', '>' -> (options & HEX_TAG) != 0;
            case '&' -> (options & HEX_AMP) != 0;
            case '\'' -> (options & HEX_APOS) != 0;
            case '"' -> (options & HEX_QUOT) != 0;
            case '\b', '\f', '\n', '\r', '\t' -> false;
            default ->
                character < ' '
                        ? (options & UNESCAPED_ASCII) == 0
                        : character > 0xFF && (options & UNESCAPED_UNICODE) == 0;
        };
    }

    private static String usable(Object given, String pattern, String otherwise) {
        String text = JsonText.unescape(Values.toText(given));
        return given != Keyword.DEFAULT && text.matches(pattern) ? text : otherwise;
    }

    /** A separator that holds a line break also breaks the line after and before the brackets. */
    private static Spacing spacing(String separator, String indent) {
        int end = 0;
        while (end < separator.length() && separator.charAt(end) != '\r' && separator.charAt(end) != '\n') {
            end++;
        }
        String lineBreak = separator.substring(end);
        String after = lineBreak.replaceAll("\\s", "");
        return new Spacing(separator.substring(0, end) + after, lineBreak.replaceAll("\\S", ""), indent);
    }
}
