package dev.tappet.plugin.regex.syntax;

import org.jspecify.annotations.Nullable;

/** The sets that have names: {@code \d} and its kin, POSIX classes and Unicode properties. */
final class NamedSets {
    // Two letters for each value of Character.getType, in order.
    private static final String CATEGORIES = "CnLuLlLtLmLoMnMeMcNdNlNoZsZlZpCcCf--CoCsPdPsPePcPoSmScSkSoPiPf";

    private NamedSets() {}

    static CharSet everything() {
        return CharSet.ranges().complement();
    }

    /** The set of a letter in {@code dswhv}, or its complement if the letter is a capital. */
    static CharSet escape(char letter, boolean unicode) {
        CharSet set = switch (letter | 0x20) {
            case 'd' -> unicode ? categories("Nd") : CharSet.between("09");
            case 's' -> unicode ? unicodeSpace() : CharSet.between("\t\r  ");
            case 'w' -> unicode ? categories("L", "N").or(CharSet.of('_')) : CharSet.between("09AZ__az");
            case 'h' ->
                CharSet.of('\t', ' ', 0xA0, 0x1680, 0x180E, 0x202F, 0x205F, 0x3000)
                        .or(CharSet.ranges(0x2000, 0x200A));
            default -> CharSet.ranges('\n', '\r', 0x85, 0x85, 0x2028, 0x2029);
        };
        return letter < 'a' ? set.complement() : set;
    }

    static @Nullable CharSet posix(String name, boolean unicode) {
        return switch (name) {
            case "alpha" -> unicode ? categories("L") : CharSet.between("AZaz");
            case "alnum" -> unicode ? categories("L", "N") : CharSet.between("09AZaz");
            case "lower" -> unicode ? categories("Ll") : CharSet.between("az");
            case "upper" -> unicode ? categories("Lu") : CharSet.between("AZ");
            case "digit" -> escape('d', unicode);
            case "space" -> escape('s', unicode);
            case "word" -> escape('w', unicode);
            case "blank" -> unicode ? escape('h', true) : CharSet.of('\t', ' ');
            case "graph" ->
                unicode ? visible().complement().or(CharSet.of(0x180E)).complement() : CharSet.between("!~");
            case "print" -> unicode ? visible().or(categories("Zs")) : CharSet.between(" ~");
            case "punct" -> CharSet.between("!/:@[`{~").or(unicode ? categories("P") : CharSet.ranges());
            case "xdigit" -> CharSet.between("09AFaf");
            case "cntrl" -> CharSet.ranges(0, 0x1F, 0x7F, 0x7F);
            case "ascii" -> CharSet.ranges(0, 0x7F);
            default -> null;
        };
    }

    static @Nullable CharSet property(String name) {
        return switch (name) {
            case "Any" -> everything();
            case "L&" -> categories("Lu", "Ll", "Lt");
            case "Xan" -> categories("L", "N");
            case "Xsp", "Xps" -> unicodeSpace();
            case "Xwd" -> escape('w', true);
            case "Xuc" -> CharSet.of('$', '@', '`').or(CharSet.ranges(0xA0, 0xD7FF, 0xE000, Character.MAX_CODE_POINT));
            default ->
                name.isEmpty() || !Character.isUpperCase(name.charAt(0))
                        ? null
                        : mask(name) != 0 ? categories(name) : script(name);
        };
    }

    private static @Nullable CharSet script(String name) {
        for (Character.UnicodeScript script : Character.UnicodeScript.values()) {
            if (script.name().equalsIgnoreCase(name) && !script.name().equals(name)) {
                return CharSet.script(script);
            }
        }
        return null;
    }

    private static CharSet unicodeSpace() {
        return categories("Z").or(CharSet.ranges('\t', '\r', 0x85, 0x85, 0x180E, 0x180E));
    }

    private static CharSet visible() {
        CharSet invisibleFormats = CharSet.ranges(0x61C, 0x61C, 0x2066, 0x2069);
        return categories("Z", "Cc", "Cn", "Co", "Cs").or(invisibleFormats).complement();
    }

    private static CharSet categories(String... names) {
        int mask = 0;
        for (String name : names) {
            mask |= mask(name);
        }
        return CharSet.categories(mask);
    }

    private static int mask(String category) {
        int mask = 0;
        for (int type = 0; type < CATEGORIES.length() / 2; type++) {
            mask |= category.length() <= 2 && CATEGORIES.startsWith(category, type * 2) ? 1 << type : 0;
        }
        return mask;
    }
}
