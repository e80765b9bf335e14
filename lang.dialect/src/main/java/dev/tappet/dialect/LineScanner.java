package dev.tappet.dialect;

import dev.tappet.api.dialect.Place;
import dev.tappet.api.dialect.TranslationError;
import dev.tappet.dialect.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts one line into tokens. A character that AutoIt has no use for is a symbol, and is left to the dialect. */
final class LineScanner {
    private static final Pattern NUMBER =
            Pattern.compile("(?:0[xX]\\p{XDigit}++|(?:\\d++(?:\\.\\d++)?+|\\.\\d++)(?:[eE][+-]?\\d++)?+)(?!\\w)");
    private static final Set<String> PAIRS = Set.of("+=", "-=", "*=", "/=", "&=", ".=", "==", "<=", ">=", "<>", "=>");

    private final String text;
    private int next;

    private LineScanner(String text) {
        this.text = text;
    }

    /** The tokens before any comment. {@code places} gives the place of a column. */
    static List<Token> scan(String text, Function<Integer, Place> places) {
        LineScanner scanner = new LineScanner(text);
        List<Token> tokens = new ArrayList<>();
        while (true) {
            int end = scanner.next;
            int start = skipSpace(text, end);
            if (start == text.length() || text.charAt(start) == ';') {
                return tokens;
            }
            Place place = places.apply(start + 1);
            Kind kind = scanner.token(start, place);
            tokens.add(new Token(kind, text.substring(start, scanner.next), place, start > end || start == 0));
        }
    }

    static int skipSpace(String text, int from) {
        int index = from;
        // Byte order marks turn up inside files that were joined, and old editors end a file with Ctrl+Z.
        while (index < text.length() && " \t\uFEFF\u001A".indexOf(text.charAt(index)) >= 0) {
            index++;
        }
        return index;
    }

    private Kind token(int start, Place place) {
        char first = text.charAt(start);
        next = start + 1;
        if (first == '"' || first == '\'') {
            do {
                next = text.indexOf(first, next) + 1;
                if (next == 0) {
                    throw new TranslationError(place, "this string has no closing " + first);
                }
            } while (take(first));
            return Kind.STRING;
        } else if ((first == '$' || first == '@') && skipWord()) {
            return first == '$' ? Kind.VARIABLE : Kind.MACRO;
        } else if (first == '.' || (first >= '0' && first <= '9')) {
            Matcher number = NUMBER.matcher(text).region(start, text.length());
            if (number.lookingAt()) {
                next = number.end();
                return Kind.NUMBER;
            }
        }
        if (isWordCharacter(first)) {
            skipWord();
            return Kind.WORD;
        }
        boolean isPair = next < text.length() && PAIRS.contains(text.substring(start, next + 1));
        next = isPair ? next + 1 : text.offsetByCodePoints(start, 1);
        return Kind.SYMBOL;
    }

    private boolean take(char expected) {
        boolean found = next < text.length() && text.charAt(next) == expected;
        next += found ? 1 : 0;
        return found;
    }

    private boolean skipWord() {
        int from = next;
        while (next < text.length() && isWordCharacter(text.charAt(next))) {
            next++;
        }
        return next > from;
    }

    private static boolean isWordCharacter(char character) {
        return character == '_' || (character < 128 && Character.isLetterOrDigit(character));
    }
}
