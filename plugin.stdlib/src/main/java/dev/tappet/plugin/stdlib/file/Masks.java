package dev.tappet.plugin.stdlib.file;

import dev.tappet.api.text.Collation;
import dev.tappet.plugin.stdlib.support.Texts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Wildcard patterns separated by semicolons. Unlike in a file search, {@code ?} and {@code .} always take a character. */
record Masks(List<String> patterns) {
    /** Returns {@code null} if the text holds a character that no name can. */
    static @Nullable Masks parse(String text) {
        if (hasPathCharacter(text)) {
            return null;
        }
        return new Masks(Texts.split(Collation.folded(text), ";").stream()
                .map(String::strip)
                .toList());
    }

    static boolean hasPathCharacter(String text) {
        return Texts.splitAtAny(text, "\\/:<>|").size() > 1;
    }

    boolean match(String name) {
        String folded = Collation.folded(name);
        for (String pattern : patterns) {
            if (match(pattern, folded)) {
                return true;
            }
        }
        return false;
    }

    private static boolean match(String pattern, String name) {
        int step = 0;
        int afterStar = -1;
        int starTook = 0;
        for (int at = 0; at < name.length(); ) {
            char wanted = step < pattern.length() ? pattern.charAt(step) : 0;
            if (wanted == '*') {
                afterStar = ++step;
                starTook = at;
            } else if (wanted == '?' || wanted == name.charAt(at)) {
                step++;
                at++;
            } else if (afterStar >= 0) {
                step = afterStar;
                at = ++starTook;
            } else {
                return false;
            }
        }
        return pattern.substring(step).replace("*", "").isEmpty();
    }
}
