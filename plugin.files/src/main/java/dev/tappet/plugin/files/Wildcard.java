package dev.tappet.plugin.files;

import dev.tappet.api.text.Collation;

/**
 * A pattern for one file name, matched as Windows does. Case does not matter. {@code *} is any run of characters.
 * {@code ?} is one character, or none before a dot or at the end. A final {@code .*} also matches no extension.
 */
final class Wildcard {
    private static final int SHORT_EXTENSION = 3;

    private final String pattern;

    Wildcard(String pattern) {
        int end = pattern.length();
        while (end > 0 && (pattern.charAt(end - 1) == '.' || pattern.charAt(end - 1) == ' ')) {
            end--;
        }
        this.pattern = pattern.substring(0, end);
    }

    static boolean occursIn(String text) {
        return text.indexOf('*') >= 0 || text.indexOf('?') >= 0;
    }

    /** Takes time in proportion to the two lengths multiplied, whatever the pattern. */
    boolean matches(String name) {
        int length = name.length();
        // Whether the pattern so far can stand for that many characters of the name.
        boolean[] reached = new boolean[length + 1];
        reached[0] = true;
        for (int step = 0; step < pattern.length(); step++) {
            char wanted = Collation.fold(pattern.charAt(step));
            if (wanted == '*') {
                for (int i = 1; i <= length; i++) {
                    reached[i] |= reached[i - 1];
                }
                continue;
            }
            boolean any = false;
            for (int i = length; i >= 0; i--) {
                boolean advances =
                        i > 0 && reached[i - 1] && (wanted == '?' || wanted == Collation.fold(name.charAt(i - 1)));
                reached[i] = advances || (reached[i] && mayMatchNothing(step, name, i));
                any |= reached[i];
            }
            if (!any) {
                return false;
            }
        }
        return reached[length];
    }

    /** Windows also searches 8.3 names, whose extension is cut to three characters: {@code *.htm} finds a.html. */
    boolean matchesShortExtension(String name) {
        int dot = name.lastIndexOf('.');
        int end = dot + 1 + SHORT_EXTENSION;
        return dot > 0
                && end < name.length()
                && pattern.lastIndexOf('.') == pattern.length() - 1 - SHORT_EXTENSION
                && pattern.indexOf('*') >= 0
                && matches(name.substring(0, end));
    }

    /** The name that a copy of {@code name} gets: a star before the last dot is its stem, one after it its extension. */
    String rename(String name) {
        int dot = name.lastIndexOf('.');
        String stem = dot < 0 ? name : name.substring(0, dot);
        String extension = dot < 0 ? "" : name.substring(dot + 1);
        int patternDot = pattern.lastIndexOf('.');
        if (patternDot < 0) {
            return fill(pattern, stem) + (extension.isEmpty() ? "" : "." + extension);
        }
        String newExtension = fill(pattern.substring(patternDot + 1), extension);
        return fill(pattern.substring(0, patternDot), stem) + (newExtension.isEmpty() ? "" : "." + newExtension);
    }

    private boolean mayMatchNothing(int step, String name, int at) {
        char wanted = pattern.charAt(step);
        if (at < name.length()) {
            return wanted == '?' && at > 0 && name.charAt(at) == '.';
        }
        // Or else "*.?" would match any name, with the star taking all of it.
        return wanted == '?' || (wanted == '.' && (name.indexOf('.') < 0 || pattern.indexOf('?', step) < 0));
    }

    private static String fill(String part, String text) {
        int star = part.indexOf('*');
        return star < 0
                ? part
                : part.substring(0, star) + text + part.substring(star + 1).replace("*", "");
    }
}
