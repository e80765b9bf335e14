package dev.tappet.plugin.regex;

import dev.tappet.plugin.regex.api.RegexMatcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The replacement text of StringRegExpReplace, read once: pieces of plain text with a group between each two. */
final class Replacement {
    private final String template;
    private final List<String> texts = new ArrayList<>();
    private int[] groups = new int[4];
    private int at;

    Replacement(String template) {
        this.template = template;
        StringBuilder text = new StringBuilder();
        while (at < template.length()) {
            char unit = template.charAt(at++);
            int group = unit == '$' || unit == '\\' ? readGroup(unit == '$') : -1;
            if (group >= 0) {
                if (texts.size() == groups.length) {
                    groups = Arrays.copyOf(groups, groups.length * 2);
                }
                groups[texts.size()] = group;
                texts.add(text.toString());
                text.setLength(0);
            } else if (unit != '\\') {
                text.append(unit);
            } else if (at < template.length()) {
                text.append(template.charAt(at++));
            }
        }
        texts.add(text.toString());
    }

    int references() {
        return texts.size() - 1;
    }

    void appendTo(StringBuilder result, RegexMatcher match) {
        result.append(texts.get(0));
        for (int i = 1; i < texts.size(); i++) {
            result.append(match.group(groups[i - 1])).append(texts.get(i));
        }
    }

    /** Reads a group's number, or returns -1 and reads nothing. */
    private int readGroup(boolean bracesAllowed) {
        boolean braced = bracesAllowed && template.startsWith("{", at);
        int start = braced ? at + 1 : at;
        int end = start;
        long group = 0;
        while (end < template.length() && template.charAt(end) >= '0' && template.charAt(end) <= '9') {
            group = Math.min(Integer.MAX_VALUE, group * 10 + template.charAt(end++) - '0');
        }
        if (end == start || (braced && !template.startsWith("}", end))) {
            return -1;
        }
        at = braced ? end + 1 : end;
        return (int) group;
    }
}
