package dev.tappet.plugin.strings;

import dev.tappet.api.text.Collation;

/** What the {@code casesense} argument of the search functions means. */
enum CaseMode {
    IGNORED,
    EXACT,
    ASCII_IGNORED;

    static CaseMode of(int flag) {
        return flag == 1 ? EXACT : flag == 2 ? ASCII_IGNORED : IGNORED;
    }

    /** The inverse of {@link Collation#fold}: one unit to one, and only where the mapping can be undone. */
    static char upper(char unit) {
        if (unit < 0x80) {
            return unit >= 'a' && unit <= 'z' ? (char) (unit - 0x20) : unit;
        }
        char upper = Character.toUpperCase(unit);
        return Character.toLowerCase(upper) == unit ? upper : unit;
    }

    char fold(char unit) {
        return this == IGNORED || (this == ASCII_IGNORED && unit < 0x80) ? Collation.fold(unit) : unit;
    }
}
