package dev.tappet.api.text;

/** Finds what a reader sees as one character: CRLF, a letter with its marks, a Hangul syllable or a flag. */
public final class Graphemes {
    private enum Kind {
        CONTROL,
        MARK,
        LEADING_JAMO,
        VOWEL_JAMO,
        TRAILING_JAMO,
        OPEN_SYLLABLE,
        CLOSED_SYLLABLE,
        REGIONAL_INDICATOR,
        OTHER
    }

    private Graphemes() {}

    /** The index after the grapheme that starts at {@code start}, which must lie within the text. */
    public static int end(String text, int start) {
        if (text.startsWith("\r\n", start)) {
            return start + 2;
        }
        int code = text.codePointAt(start);
        int end = start + Character.charCount(code);
        // Nothing below the combining accents joins what precedes it.
        while (end < text.length() && text.charAt(end) >= 0x300) {
            int next = text.codePointAt(end);
            if (!joins(kind(code), kind(next))) {
                break;
            }
            code = next;
            end += Character.charCount(next);
        }
        return end;
    }

    private static boolean joins(Kind before, Kind after) {
        return switch (after) {
            case MARK -> before != Kind.CONTROL;
            case LEADING_JAMO, OPEN_SYLLABLE, CLOSED_SYLLABLE -> before == Kind.LEADING_JAMO;
            case VOWEL_JAMO -> before == Kind.LEADING_JAMO || before == Kind.VOWEL_JAMO || before == Kind.OPEN_SYLLABLE;
            case TRAILING_JAMO ->
                before == Kind.VOWEL_JAMO
                        || before == Kind.TRAILING_JAMO
                        || before == Kind.OPEN_SYLLABLE
                        || before == Kind.CLOSED_SYLLABLE;
            case REGIONAL_INDICATOR -> before == Kind.REGIONAL_INDICATOR;
            case CONTROL, OTHER -> false;
        };
    }

    private static Kind kind(int code) {
        if (code == 0x200C || code == 0x200D || code == 0x0E33 || code == 0x0EB3 || code == 0xFF9E || code == 0xFF9F) {
            return Kind.MARK;
        } else if (code >= 0x1100 && code <= 0x11FF) {
            return code < 0x1160 ? Kind.LEADING_JAMO : code < 0x11A8 ? Kind.VOWEL_JAMO : Kind.TRAILING_JAMO;
        } else if (code >= 0xAC00 && code <= 0xD7A3) {
            return (code - 0xAC00) % 28 == 0 ? Kind.OPEN_SYLLABLE : Kind.CLOSED_SYLLABLE;
        } else if (code >= 0x1F1E6 && code <= 0x1F1FF) {
            return Kind.REGIONAL_INDICATOR;
        }
        return switch (Character.getType(code)) {
            case Character.NON_SPACING_MARK, Character.COMBINING_SPACING_MARK, Character.ENCLOSING_MARK -> Kind.MARK;
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> Kind.CONTROL;
            default -> Kind.OTHER;
        };
    }
}
