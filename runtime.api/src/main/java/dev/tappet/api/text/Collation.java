package dev.tappet.api.text;

import java.text.Normalizer;
import java.util.Arrays;

/**
 * The dictionary order in which Windows, and so AutoIt, sorts text: punctuation, digits, then letters with their
 * accented forms beside them. Hyphens, apostrophes and control characters count only between otherwise equal texts.
 */
public final class Collation {
    private static final String PUNCTUATION =
            " \u00A0\t\n\u000B\f\r!\"#$%&()*,./:;?@[\\]^ˆ_`{|}~" + "¡¦¨¯´¸¿˜‘’‚“”„‹›¢£¤¥€+<=>±«»×÷§©¬®°µ¶·…†‡•‰";
    // Follows a character that sorts just after the one it resembles, such as a superscript digit.
    private static final char VARIANT = '\u036F';
    private static final String ACCENTS =
            VARIANT + "\u0301\u0300\u0307\u0302\u0308\u030C\u0306\u0304\u0303\u030A\u0328\u0327\u030B";
    private static final String CYRILLIC = "абвгґдђеєжзѕийіјклљмнњопрстћуфхцчџшщъыьэюя";

    private static final String LIGATURES = "ßæœþøđðłıƒ¼½¾";
    private static final String[] SPELLED_OUT = {
        "ss", "ae", "oe", "th", "o\u0338", "d\u0335", "d\u0336", "l\u0337", "i\u0360", "f\u0360", "0\u0360", "0\u0361",
        "0\u0362"
    };
    private static final int PASSED_OVER = 0;
    private static final int SYMBOLS = 0x100;
    private static final int DIGITS = 0x20000;
    private static final int LETTERS = 0x40000;
    private static final int[] ASCII_WEIGHTS = asciiWeights();

    private Collation() {}

    /** One unit to one: sharp s and final sigma stay as they are. */
    public static char fold(char unit) {
        if (unit < 0x80) {
            return unit >= 'A' && unit <= 'Z' ? (char) (unit | 0x20) : unit;
        }
        char lower = Character.toLowerCase(unit);
        return Character.toUpperCase(lower) == unit ? lower : unit;
    }

    /** The text in lower case, by {@link #fold}. */
    public static String folded(String text) {
        char[] units = text.toCharArray();
        for (int i = 0; i < units.length; i++) {
            units[i] = fold(units[i]);
        }
        return new String(units);
    }

    public static boolean equalIgnoringCase(CharSequence one, CharSequence other) {
        int length = one.length();
        if (length != other.length()) {
            return false;
        }
        for (int i = 0; i < length; i++) {
            char left = one.charAt(i);
            char right = other.charAt(i);
            if (left != right && fold(left) != fold(right)) {
                return false;
            }
        }
        return true;
    }

    /** Negative, zero or positive as {@code one} sorts before, with or after {@code other}. */
    public static int compareIgnoringCase(String one, String other) {
        int shorter = Math.min(one.length(), other.length());
        for (int i = 0; i < shorter; i++) {
            char left = one.charAt(i);
            char right = other.charAt(i);
            if (left == right) {
                continue;
            }
            if (!isPlain(left) || !isPlain(right)) {
                int order = Arrays.compare(sortKey(one), sortKey(other));
                return order != 0 ? order : one.length() - other.length();
            }
            if (ASCII_WEIGHTS[left] != ASCII_WEIGHTS[right]) {
                return ASCII_WEIGHTS[left] - ASCII_WEIGHTS[right];
            }
        }
        return one.length() - other.length();
    }

    private static boolean isPlain(char unit) {
        return unit < 0x80 && ASCII_WEIGHTS[unit] != PASSED_OVER;
    }

    /** Three levels, each ended by a zero: base characters, accents, and what was passed over. */
    private static int[] sortKey(String text) {
        String units = decomposed(text);
        int[] key = new int[units.length() * 3 + 3];
        int size = 0;
        for (int i = 0; i < units.length(); i++) {
            char unit = units.charAt(i);
            if (!isAccent(unit) && weight(unit) != PASSED_OVER) {
                key[size++] = weight(unit);
            }
        }
        size++;
        for (int i = 0; i < units.length(); i++) {
            char unit = units.charAt(i);
            if (isAccent(unit)) {
                int rank = ACCENTS.indexOf(unit);
                key[size++] = rank < 0 ? unit : 2 + rank;
            } else if (weight(unit) != PASSED_OVER) {
                key[size++] = 1;
            }
        }
        size++;
        for (int i = 0; i < units.length(); i++) {
            if (weight(units.charAt(i)) == PASSED_OVER) {
                key[size++] = Integer.MAX_VALUE - i;
                key[size++] = units.charAt(i) + 1;
            }
        }
        return key;
    }

    private static String decomposed(String text) {
        StringBuilder units = new StringBuilder(text.length());

        for (int i = 0; i < text.length(); i++) {
            char unit = fold(text.charAt(i));
            int ligature = unit < 0x80 ? -1 : LIGATURES.indexOf(unit);
            if (ligature >= 0) {
                units.append(SPELLED_OUT[ligature]);
            } else if (unit < 0x80 || PUNCTUATION.indexOf(unit) >= 0 || CYRILLIC.indexOf(unit) >= 0) {
                units.append(unit);
            } else {
                appendDecomposed(units, String.valueOf(unit));
            }
        }
        return units.toString();
    }

    private static void appendDecomposed(StringBuilder units, String character) {
        String plain = Normalizer.normalize(character, Normalizer.Form.NFKD);
        units.append(plain);
        if (!plain.equals(Normalizer.normalize(character, Normalizer.Form.NFD))) {
            units.append(VARIANT);
        }
    }

    private static boolean isAccent(char unit) {
        return unit >= '\u0300' && unit <= '\u036F';
    }

    private static int weight(char unit) {
        return unit < 0x80 ? ASCII_WEIGHTS[unit] : computeWeight(unit);
    }

    private static int computeWeight(char unit) {
        int punctuation = PUNCTUATION.indexOf(unit);
        if (punctuation >= 0) {
            return punctuation + 1;
        } else if (unit == '\''
                || unit == '\u00AD'
                || Character.isISOControl(unit)
                || Character.getType(unit) == Character.DASH_PUNCTUATION) {
            return PASSED_OVER;
        } else if (Character.isDigit(unit)) {
            return DIGITS + Character.digit(unit, 10);
        } else if (CYRILLIC.indexOf(unit) >= 0) {
            return LETTERS + CYRILLIC.charAt(0) + CYRILLIC.indexOf(unit);
        }
        return (Character.isLetter(unit) || Character.isSurrogate(unit) ? LETTERS : SYMBOLS) + fold(unit);
    }

    private static int[] asciiWeights() {
        int[] weights = new int[0x80];
        for (char unit = 0; unit < weights.length; unit++) {
            weights[unit] = computeWeight(unit);
        }
        return weights;
    }
}
