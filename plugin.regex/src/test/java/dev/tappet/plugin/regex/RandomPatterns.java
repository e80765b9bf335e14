package dev.tappet.plugin.regex;

import java.util.Random;

/** Seeded patterns and subjects over a small alphabet, so that most of them meet. */
final class RandomPatterns {
    private static final String[] ATOMS =
            ("a a a b b c A é 😀 . . \\d \\w \\W \\s \\S \\h \\v \\R \\N \\X \\n \\r [ab] [^a] [a-c1] [^\\s]"
                            + " [[:upper:]] [[:^alpha:]] [é-ÿ] \\p{L} \\P{Ll} \\x61 \\Qa.\\E ab k [j-l]")
                    .split(" ");
    private static final String[] ANCHORS = "^ $ \\b \\B \\A \\z \\Z \\G (?i) (?m) (?s) (?U) (?-i)".split(" ");
    private static final String[] QUANTIFIERS = "* + ? * + ? *? +? ?? *+ ++ ?+ {2} {1,2} {0,2}? {2,}".split(" ");
    private static final String[] GROUPS = "( ( ( (?: (?: (?> (?= (?! (?| (?i:".split(" ");
    private static final String[] SETTINGS =
            ",,,,,,(?m),(?i),(?s),(*UCP),(*CRLF)(?m),(*LF)(?m),(*ANY),(*BSR_UNICODE)".split(",");
    private static final String[] LETTERS =
            "a,a,a,a,b,b,b,c,A,B,1, ,.,\n,\r,\r\n,é,É,😀,\u212A,\u0301,\u2028".split(",");
    private static final String[] FRAGMENTS =
            ("( ( ) ) ) (? (?: (?< (?<n> (?P<n> (?'n' (?P= (?& (?( (?<= (?# (?x) (?i (* (*F) (*MARK: [ [ ] ] [^"
                            + " [: :] - - | * + ? { } {1 {1,2} , \\ \\g \\k \\p \\x \\c \\Q \\E \\1 \\8 \\0 \\d \\b \\o < > ' a n z L R 1 2 ^ $ . #")
                    .split(" ");

    private final Random random;

    RandomPatterns(long seed) {
        this.random = new Random(seed);
    }

    String subject() {
        return several(LETTERS, 9);
    }

    /** Pieces of syntax in any order, which is seldom a valid pattern. */
    String jumble() {
        return several(FRAGMENTS, 7);
    }

    /** A well-formed pattern, in which {@code extras} appear among the ordinary items. */
    String pattern(String... extras) {
        return pick(SETTINGS) + choice(2, extras);
    }

    private String choice(int depth, String[] extras) {
        String first = sequence(depth, extras);
        return random.nextInt(4) == 0 ? first + "|" + choice(depth, extras) : first;
    }

    private String sequence(int depth, String[] extras) {
        StringBuilder items = new StringBuilder();
        for (int count = 1 + random.nextInt(3); count > 0; count--) {
            items.append(item(depth, extras));
        }
        return items.toString();
    }

    private String item(int depth, String[] extras) {
        int kind = random.nextInt(12);
        if (kind == 0) {
            return pick(ANCHORS);
        } else if (kind <= 2 && extras.length > 0) {
            return pick(extras);
        }
        String quantifier = random.nextBoolean() ? pick(QUANTIFIERS) : "";
        if (kind < 9 || depth == 0) {
            return pick(ATOMS) + quantifier;
        }
        // PCRE 8 backtracks into (?:a|b)?+ although it is possessive.
        quantifier = quantifier.equals("?+") ? "?" : quantifier;
        String opener = pick(GROUPS);
        String group = opener + choice(depth - 1, extras) + ")";
        // PCRE 8 forgets to restore what was captured inside a group that it cannot backtrack into.
        boolean atomic = quantifier.matches(".\\+") || opener.matches("\\(\\?[>=!]");
        return (atomic ? group.replaceAll("\\((?![?*]|R?1\\))", "(?:") : group) + quantifier;
    }

    private String several(String[] pieces, int most) {
        StringBuilder text = new StringBuilder();
        for (int count = random.nextInt(most + 1); count > 0; count--) {
            text.append(pick(pieces));
        }
        return text.toString();
    }

    private String pick(String[] choices) {
        return choices[random.nextInt(choices.length)];
    }
}
