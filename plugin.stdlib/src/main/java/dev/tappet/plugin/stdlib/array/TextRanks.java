package dev.tappet.plugin.stdlib.array;

import dev.tappet.api.text.Collation;
import java.util.ArrayList;
import java.util.List;

/** Packs the start of a text into a number, such that texts with different numbers sort as their numbers do. */
final class TextRanks {
    private static final int ASCII = 128;
    private static final int BITS = 7;
    private static final int PLACES = 9;

    // 0 for the characters that count only between otherwise equal texts.
    private final int[] weights = new int[ASCII];
    private final int sharedStart;

    /** For these keys. What all their texts start with, such as a folder, is left out since it tells none apart. */
    TextRanks(Object[] keys) {
        List<String> letters = new ArrayList<>();
        for (char unit = 0; unit < ASCII; unit++) {
            String letter = String.valueOf(unit);
            boolean counts = Integer.signum(Collation.compareIgnoringCase(letter + "a", "b"))
                    == Integer.signum(Collation.compareIgnoringCase(letter + "c", "b"));
            if (counts) {
                letters.add(letter);
            }
        }
        letters.sort(Collation::compareIgnoringCase);
        int weight = 0;
        String previous = "";
        for (String letter : letters) {
            weight += Collation.compareIgnoringCase(previous, letter) == 0 ? 0 : 1;
            weights[letter.charAt(0)] = weight;
            previous = letter;
        }
        sharedStart = sharedStart(keys);
    }

    /** A positive number, or 0 if the text must be compared in full. */
    long rank(String text) {
        long rank = 0;
        int places = 0;
        for (int i = sharedStart; i < text.length() && places < PLACES; i++) {
            char unit = text.charAt(i);
            if (unit >= ASCII) {
                return 0;
            } else if (weights[unit] != 0) {
                rank = rank << BITS | weights[unit];
                places++;
            }
        }
        return rank << (BITS * (PLACES - places));
    }

    private static int sharedStart(Object[] keys) {
        String model = null;
        int length = 0;
        for (Object key : keys) {
            if (key instanceof String text) {
                if (model == null) {
                    model = text;
                    length = text.length();
                }
                while (!text.regionMatches(0, model, 0, length)) {
                    length--;
                }
            }
        }
        return length;
    }
}
