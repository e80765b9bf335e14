package dev.tappet.api.text;

import java.text.Normalizer;
import java.util.Arrays;

/**
 * The dictionary order in which Windows, and so AutoIt, sorts text: punctuation, digits, then letters with their
 * accented forms beside them. Hyphens, apostrophes and control characters count only between otherwise equal texts.
 */
public final class Collation {
    private static final String PUNCTUATION = " \u00A0\t\n\u000B\f\r!\"#$%&()*,./:;?@[\\]^_`{|}~+<=>";
    private static final String LIGATURES = "ßæœþøđðł";
    private static final String[] SPELLED_OUT = {"ss", "ae", "oe", "th", "o\u0338", "d\u0335", "d\u0336", "l\u0337"};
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
                return Arrays.compare(sortKey(one), sortKey(other));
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
                // Windows puts the acute before the grave.
                key[size++] = unit == '\u0301' ? 2 : unit;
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
        boolean ascii = true;
        for (int i = 0; i < text.length(); i++) {
            char unit = fold(text.charAt(i));
            int ligature = unit < 0x80 ? -1 : LIGATURES.indexOf(unit);
            ascii &= unit < 0x80;
            if (ligature < 0) {
                units.append(unit);
            } else {
                units.append(SPELLED_OUT[ligature]);
            }
        }
        return ascii ? units.toString() : Normalizer.normalize(units, Normalizer.Form.NFD);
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
                || Character.isISOControl(unit)
                || Character.getType(unit) == Character.DASH_PUNCTUATION) {
            return PASSED_OVER;
        } else if (Character.isDigit(unit)) {
            return DIGITS + Character.digit(unit, 10);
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
