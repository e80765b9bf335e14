package dev.tappet.api.processor;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes the text of a table's row apart. A fault is an {@link IllegalArgumentException}. */
final class RowSyntax {
    static final String NUMBER = "-?(?:0x\\p{XDigit}+|\\d+)";
    static final String LITERAL = NUMBER + "|\"[^\"]*\"|True|False";

    private RowSyntax() {}

    static List<String> cells(String row) {
        return List.of(row.strip().replaceAll("\\s+", " ").split(" \\| ", -1));
    }

    /** The parts of a list. A comma within quotes or brackets separates nothing. */
    static List<String> items(String list) {
        List<String> items = new ArrayList<>();
        int depth = 0;
        int start = 0;
        boolean quoted = false;
        for (int i = 0; i < list.length(); i++) {
            char next = list.charAt(i);
            quoted ^= next == '"';
            depth += quoted ? 0 : "([{".indexOf(next) >= 0 ? 1 : ")]}".indexOf(next) >= 0 ? -1 : 0;
            if (next == ',' && depth == 0 && !quoted) {
                items.add(list.substring(start, i).strip());
                start = i + 1;
            }
        }
        if (!list.isBlank()) {
            items.add(list.substring(start).strip());
        }
        return items;
    }

    static Matcher match(String pattern, String text, String meaning) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        if (!matcher.matches()) {
            throw new IllegalArgumentException('"' + text + "\" is not " + meaning);
        }
        return matcher;
    }
}
