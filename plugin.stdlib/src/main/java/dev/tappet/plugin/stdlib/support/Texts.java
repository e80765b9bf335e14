package dev.tappet.plugin.stdlib.support;

import dev.tappet.api.value.ScriptArray;
import java.util.ArrayList;
import java.util.List;

/** The string operations of the built-ins that the standard includes are defined by. */
public final class Texts {
    private Texts() {}

    /** Splits at a whole delimiter. An empty one splits into characters. */
    public static List<String> split(String text, String delimiter) {
        List<String> parts = new ArrayList<>();
        int step = delimiter.length();
        int start = 0;
        if (step == 0) {
            for (; start < text.length(); start++) {
                parts.add(text.substring(start, start + 1));
            }
            return parts;
        }
        for (int end = text.indexOf(delimiter); end >= 0; end = text.indexOf(delimiter, start)) {
            parts.add(text.substring(start, end));
            start = end + step;
        }
        parts.add(text.substring(start));
        return parts;
    }

    /** Splits at each of some characters. */
    public static List<String> splitAtAny(String text, String delimiters) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            if (delimiters.indexOf(text.charAt(i)) >= 0) {
                parts.add(text.substring(start, i));
                start = i + 1;
            }
        }
        parts.add(text.substring(start));
        return parts;
    }

    /** As {@code StringIsInt}. */
    public static boolean isInteger(String text) {
        return isDigits(text.startsWith("-") || text.startsWith("+") ? text.substring(1) : text);
    }

    /** Whether there are ASCII digits and nothing else. */
    public static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /** An array of the values after their count. */
    public static ScriptArray counted(List<?> values) {
        ScriptArray array = new ScriptArray(values.size() + 1);
        array.set(0, values.size());
        for (int i = 0; i < values.size(); i++) {
            array.set(i + 1, values.get(i));
        }
        return array;
    }
}
