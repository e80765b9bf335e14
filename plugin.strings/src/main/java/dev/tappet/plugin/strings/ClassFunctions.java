package dev.tappet.plugin.strings;

import dev.tappet.api.Builtin;
import dev.tappet.api.FunctionLibrary;
import org.osgi.service.component.annotations.Component;

/** Tests of what a string consists of. As in AutoIt, all but StringIsSpace look no further than a Chr(0). */
@Component(service = FunctionLibrary.class)
public final class ClassFunctions implements FunctionLibrary {
    private enum CharacterClass {
        LETTER,
        LETTER_OR_DIGIT,
        ASCII,
        DIGIT,
        HEX_DIGIT,
        LOWER,
        UPPER;

        boolean contains(char unit) {
            return switch (this) {
                case LETTER -> Character.isLetter(unit) || Character.getType(unit) == Character.LETTER_NUMBER;
                case LETTER_OR_DIGIT -> LETTER.contains(unit) || DIGIT.contains(unit);
                case ASCII -> unit < 0x80;
                case DIGIT -> Character.isDigit(unit) || unit == '¹' || unit == '²' || unit == '³';
                case HEX_DIGIT -> (unit < 0x80 || unit >= '０') && Character.digit(unit, 16) >= 0;
                case LOWER -> hasCase(unit, Character.LOWERCASE_LETTER) || unit == 'ª' || unit == 'º';
                case UPPER -> hasCase(unit, Character.UPPERCASE_LETTER);
            };
        }

        private static boolean hasCase(char unit, int category) {
            int type = Character.getType(unit);
            return type == category || type == Character.TITLECASE_LETTER;
        }
    }

    @Builtin(name = "StringIsAlpha", doc = "Returns 1 if a string is one or more letters, and otherwise 0.")
    public int isAlpha(String text) {
        return consistsOf(text, CharacterClass.LETTER);
    }

    @Builtin(name = "StringIsAlNum", doc = "Returns 1 if a string is one or more letters or digits, and otherwise 0.")
    public int isAlphanumeric(String text) {
        return consistsOf(text, CharacterClass.LETTER_OR_DIGIT);
    }

    @Builtin(name = "StringIsASCII", doc = "Returns 1 if a string is one or more ASCII characters, and otherwise 0.")
    public int isAscii(String text) {
        return consistsOf(text, CharacterClass.ASCII);
    }

    @Builtin(
            name = "StringIsDigit",
            doc = "Returns 1 if a string is one or more digits, of any script, and otherwise 0.")
    public int isDigit(String text) {
        return consistsOf(text, CharacterClass.DIGIT);
    }

    @Builtin(name = "StringIsXDigit", doc = "Returns 1 if a string is one or more hexadecimal digits, and otherwise 0.")
    public int isHexDigit(String text) {
        return consistsOf(text, CharacterClass.HEX_DIGIT);
    }

    @Builtin(name = "StringIsLower", doc = "Returns 1 if a string is one or more lower-case letters, and otherwise 0.")
    public int isLower(String text) {
        return consistsOf(text, CharacterClass.LOWER);
    }

    @Builtin(name = "StringIsUpper", doc = "Returns 1 if a string is one or more upper-case letters, and otherwise 0.")
    public int isUpper(String text) {
        return consistsOf(text, CharacterClass.UPPER);
    }

    @Builtin(name = "StringIsSpace", doc = """
            Returns 1 if a string is empty or all white space, and otherwise 0.
            White space is spaces, Chr(9) to Chr(13), and Chr(0).""")
    public int isSpace(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isWhiteSpace(text.charAt(i))) {
                return 0;
            }
        }
        return 1;
    }

    @Builtin(
            name = "StringIsInt",
            doc = "Returns 1 if a string is the digits 0 to 9 after an optional sign, and otherwise 0.")
    public int isInteger(String text) {
        int digits = afterSign(text, 0);
        int end = afterDigits(text, digits);
        return end > digits && unitAt(text, end) == 0 ? 1 : 0;
    }

    @Builtin(name = "StringIsFloat", doc = """
            Returns 1 if a string is a number with a decimal point or an exponent, and otherwise 0.
            The point is ".", and the exponent starts with a lower-case "e".""")
    public int isFloat(String text) {
        int digits = afterSign(text, 0);
        int end = afterDigits(text, digits);
        boolean fractional = false;
        if (unitAt(text, end) == '.') {
            end = afterDigits(text, end + 1);
            fractional = end > digits + 1;
        }
        if (end > 0 && unitAt(text, end) == 'e') {
            end = afterDigits(text, afterSign(text, end + 1));
            fractional = true;
        }
        return fractional && unitAt(text, end) == 0 ? 1 : 0;
    }

    static boolean isWhiteSpace(char unit) {
        return unit == ' ' || (unit >= '\t' && unit <= '\r') || unit == 0;
    }

    private static int consistsOf(String text, CharacterClass wanted) {
        int end = 0;
        while (unitAt(text, end) != 0) {
            if (!wanted.contains(text.charAt(end++))) {
                return 0;
            }
        }
        return end > 0 ? 1 : 0;
    }

    private static int afterSign(String text, int at) {
        return unitAt(text, at) == '+' || unitAt(text, at) == '-' ? at + 1 : at;
    }

    private static int afterDigits(String text, int from) {
        int end = from;
        while (unitAt(text, end) >= '0' && unitAt(text, end) <= '9') {
            end++;
        }
        return end;
    }

    private static char unitAt(String text, int index) {
        return index < text.length() ? text.charAt(index) : 0;
    }
}
