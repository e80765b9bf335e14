package dev.tappet.api.text;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Names, which ignore case and may be mistyped. */
public final class Spelling {
    private Spelling() {}

    /** The form in which a name is compared and looked up, which is upper case. */
    public static String key(String name) {
        // Each start asks for thousands, and the JIT would still be compiling toUpperCase when the script needs it.
        char[] units = name.toCharArray();
        for (int i = 0; i < units.length; i++) {
            char unit = units[i];
            if (unit >= 0x80) {
                return name.toUpperCase(Locale.ROOT);
            } else if (unit >= 'a' && unit <= 'z') {
                units[i] = (char) (unit - 'a' + 'A');
            }
        }
        return new String(units);
    }

    /** The candidate that is fewest slips away, ignoring case, or {@code null} if none is close. */
    public static @Nullable String nearest(String name, Iterable<String> candidates) {
        String typed = key(name);
        int fewest = Math.min(3, typed.length() / 3) + 1;
        String nearest = null;
        for (String candidate : candidates) {
            if (Math.abs(candidate.length() - typed.length()) > fewest) {
                continue;
            }
            int slips = slips(typed, key(candidate));
            if (slips < fewest || (slips == fewest && nearest != null && candidate.compareTo(nearest) < 0)) {
                fewest = slips;
                nearest = candidate;
            }
        }
        return nearest;
    }

    /** Characters added, dropped, replaced or swapped with a neighbour. */
    private static int slips(String one, String other) {
        int[][] cost = new int[one.length() + 1][other.length() + 1];
        for (int i = 0; i <= one.length(); i++) {
            for (int j = 0; j <= other.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replaced = cost[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replaced, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && one.charAt(i - 1) == other.charAt(j - 2)
                        && one.charAt(i - 2) == other.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[one.length()][other.length()];
    }
}
