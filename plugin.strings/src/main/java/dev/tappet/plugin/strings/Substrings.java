package dev.tappet.plugin.strings;

/** Cuts text. Scripts walk strings one character at a time, so the common single characters are shared. */
final class Substrings {
    private static final String[] SINGLE = singles();

    private Substrings() {}

    static String of(char unit) {
        return unit < SINGLE.length ? SINGLE[unit] : String.valueOf(unit);
    }

    static String of(CharSequence text, int start, int end) {
        return end - start == 1
                ? of(text.charAt(start))
                : text.subSequence(start, end).toString();
    }

    private static String[] singles() {
        String[] singles = new String[0x100];
        for (char unit = 0; unit < singles.length; unit++) {
            // Interned, so that comparing one with a literal succeeds on identity.
            singles[unit] = String.valueOf(unit).intern();
        }
        return singles;
    }
}
