package dev.tappet.plugin.gui.form;

import java.util.List;
import java.util.Locale;

/** How a rich edit writes the number before a paragraph. */
public final class Numbering {
    /** The kinds. */
    public static final int BULLET = 1, ARABIC = 2, SMALL_LETTER = 3, CAPITAL = 4, SMALL_ROMAN = 5, ROMAN = 6;
    /** What stands around the number, where 0 is a bracket after it. */
    public static final int BRACKETS = 0x100, PERIOD = 0x200, PLAIN = 0x300, UNNUMBERED = 0x400;

    private static final List<String> NUMERALS = List.of("M CM D CD C XC L XL X IX V IV I".split(" ", -1));
    private static final int[] WORTHS = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};
    private static final int LETTERS = 26;

    private Numbering() {}

    /** A number with what stands around it. */
    public static String label(TextFormat paragraph, int number) {
        String digits = digits(paragraph.get(TextFormat.Field.NUMBERING), number);
        return switch (paragraph.get(TextFormat.Field.NUMBERING_STYLE) & 0xF00) {
            case 0 -> digits + ")";
            case BRACKETS -> "(" + digits + ")";
            case PERIOD -> digits + ".";
            default -> digits;
        };
    }

    public static String digits(int kind, int number) {
        StringBuilder text = new StringBuilder();
        if (kind == SMALL_LETTER || kind == CAPITAL) {
            for (int rest = number; rest > 0; rest = (rest - 1) / LETTERS) {
                text.insert(0, (char) ('A' + (rest - 1) % LETTERS));
            }
        } else if (kind == SMALL_ROMAN || kind == ROMAN) {
            for (int i = 0, rest = number; i < WORTHS.length; rest %= WORTHS[i++]) {
                text.append(NUMERALS.get(i).repeat(rest / WORTHS[i]));
            }
        } else {
            text.append(number);
        }
        return kind == SMALL_LETTER || kind == SMALL_ROMAN ? text.toString().toLowerCase(Locale.ROOT) : text.toString();
    }
}
