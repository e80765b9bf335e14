package dev.tappet.plugin.regex.syntax;

import dev.tappet.plugin.regex.api.RegexSyntaxException;
import org.jspecify.annotations.Nullable;

/** Reads the escapes that mean the same inside and outside brackets. The cursor is just after the backslash. */
final class Escapes {
    private Escapes() {}

    /** Reads an escape that stands for a set, or returns {@code null} and reads nothing. */
    static @Nullable CharSet set(Cursor in) throws RegexSyntaxException {
        int letter = in.peek();
        if (letter == 'p' || letter == 'P') {
            in.at++;
            return property(in, letter == 'P');
        } else if ("dDsSwWhHvV".indexOf(letter) >= 0) {
            in.at++;
            return NamedSets.escape((char) letter, in.unicodeClasses);
        }
        return null;
    }

    private static CharSet property(Cursor in, boolean capital) throws RegexSyntaxException {
        boolean braced = in.take("{");
        boolean negated = capital != (braced && in.take("^"));
        int last = braced ? in.pattern.indexOf('}', in.at) : in.at;
        if (last < 0 || last == in.pattern.length()) {
            throw new RegexSyntaxException("\\p needs a letter, or a name in braces", in.pattern.length());
        }
        String name = in.pattern.substring(in.at, braced ? last : last + 1);
        in.at = last + 1;
        CharSet set = NamedSets.property(name);
        if (set == null) {
            throw in.errorBefore("unknown Unicode property " + name);
        }
        return negated ? set.complement() : set;
    }

    /** Reads an escape that stands for one character. */
    static int character(Cursor in) throws RegexSyntaxException {
        if (in.peek() == Cursor.END) {
            throw in.error("the pattern ends with a backslash");
        } else if (digit(in.peek(), 8) >= 0) {
            return digits(in, 8, 3);
        }
        int code = in.takeCodePoint();
        return switch (code) {
            case 'a' -> 0x07;
            case 'e' -> 0x1B;
            case 'f' -> '\f';
            case 'n' -> '\n';
            case 'r' -> '\r';
            case 't' -> '\t';
            case 'c' -> control(in);
            case 'x' -> in.take("{") ? braced(in, 16) : digits(in, 16, 2);
            case 'o' -> {
                if (!in.take("{")) {
                    throw in.errorBefore("\\o needs octal digits in braces");
                }
                yield braced(in, 8);
            }
            case 'l', 'L', 'u', 'U' -> throw in.errorBefore("PCRE has no \\" + (char) code);
            default -> {
                if (in.has(Cursor.STRICT_ESCAPES) && Cursor.isLetter(code)) {
                    throw in.errorBefore("unknown escape \\" + (char) code);
                }
                yield code;
            }
        };
    }

    private static int control(Cursor in) throws RegexSyntaxException {
        if (in.peek() == Cursor.END || in.peek() > 0x7F) {
            throw in.error("\\c needs an ASCII character");
        }
        return Character.toUpperCase(in.takeCodePoint()) ^ 0x40;
    }

    private static int braced(Cursor in, int radix) throws RegexSyntaxException {
        int start = in.at;
        int code = digits(in, radix, Integer.MAX_VALUE);
        if (in.at == start && in.peek() == '}') {
            throw new RegexSyntaxException("a character code has no digits", start - 2);
        } else if (code > Character.MAX_CODE_POINT) {
            throw in.error("a character code is too large");
        } else if (in.peek() != '}') {
            throw in.error("a character code needs digits and }");
        } else if (code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE) {
            throw in.error("a surrogate is not a character");
        }
        in.at++;
        return code;
    }

    private static int digits(Cursor in, int radix, int most) {
        int code = 0;
        for (int count = 0; count < most && digit(in.peek(), radix) >= 0; count++) {
            code = Math.min(code * radix + digit(in.takeCodePoint(), radix), Character.MAX_CODE_POINT + 1);
        }
        return code;
    }

    private static int digit(int unit, int radix) {
        return unit < 0x80 ? Character.digit(unit, radix) : -1;
    }
}
