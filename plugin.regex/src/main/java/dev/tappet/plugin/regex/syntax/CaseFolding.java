package dev.tappet.plugin.regex.syntax;

import java.util.Arrays;

/** Unicode's simple case folding, by which {@code (?i)} compares. */
public final class CaseFolding {
    // Characters that fold to a letter but are not its upper, lower or title case, such as the Kelvin sign.
    private static final String THIRD_FORMS =
            "\u00B5\u017F\u0345\u03C2\u03D0\u03D1\u03D5\u03D6\u03F0\u03F1\u03F4\u03F5\u1E9B\u1E9E\u1FBE\u2126\u212A\u212B";

    private CaseFolding() {}

    public static int fold(int code) {
        // The Turkish dotted and dotless i match only themselves.
        return code == 0x130 || code == 0x131 ? code : Character.toLowerCase(Character.toUpperCase(code));
    }

    /** Every character that folds as {@code code} does, perhaps more than once. */
    static int[] variants(int code) {
        int folded = fold(code);
        if (code == 0x130 || code == 0x131) {
            return new int[] {code};
        }
        int[] variants = {code, folded, Character.toUpperCase(folded)};
        if (folded < 0x80 && folded != 'k' && folded != 's') {
            return variants;
        }
        for (int i = 0; i < THIRD_FORMS.length(); i++) {
            if (fold(THIRD_FORMS.charAt(i)) == folded) {
                variants = with(variants, THIRD_FORMS.charAt(i));
            }
        }
        int title = Character.toTitleCase(folded);
        return fold(title) == folded ? with(variants, title) : variants;
    }

    private static int[] with(int[] codes, int code) {
        int[] longer = Arrays.copyOf(codes, codes.length + 1);
        longer[codes.length] = code;
        return longer;
    }
}
