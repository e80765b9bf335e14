package dev.tappet.plugin.json;

import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptMap;
import dev.tappet.api.value.Values;

/** Reads one value of standard JSON, with objects as maps. The outermost container names an error and its place. */
final class StrictReader extends Cursor {
    static final int TOO_DEEP = 6;
    private static final int BAD_VALUE = 1;
    private static final int BAD_KEY = 2;
    private static final int BAD_NESTED_VALUE = 3;
    private static final int BAD_OBJECT_END = 4;
    private static final int BAD_ARRAY_END = 5;
    private static final int LONGEST_SAFE_INTEGER = 18;

    private int depth;

    StrictReader(String text, int start) {
        super(text, start);
    }

    /** Reads a text that is one value and no more. */
    static Object whole(String text) {
        StrictReader reader = new StrictReader(text, 0);
        Object value = reader.value();
        reader.skipSpace();
        if (reader.next < text.length()) {
            throw new BrokenJson(BAD_VALUE, reader.next + 1);
        }
        return value;
    }

    Object value() {
        int start = next;
        skipSpace();
        char first = peek();
        if (first == '{' || first == '[') {
            if (++depth > JsonText.DEEPEST) {
                throw new BrokenJson(TOO_DEEP, next + 1);
            }
            next++;
            Object container = first == '{' ? object() : array();
            depth--;
            return container;
        }
        Object value = switch (first) {
            case '"' -> string(false);
            case 't' -> take("true") ? true : null;
            case 'f' -> take("false") ? false : null;
            case 'n' -> take("null") ? Keyword.NULL : null;
            default -> isDigit(first) || (first == '-' && isDigitAt(next + 1)) ? number() : null;
        };
        if (value == null) {
            throw new BrokenJson(BAD_VALUE, start + 1);
        }
        return value;
    }

    private ScriptMap object() {
        ScriptMap map = new ScriptMap();
        if (takeAfterSpace('}')) {
            return map;
        }
        do {
            int start = next;
            skipSpace();
            String key = peek() == '"' ? string(true) : null;
            if (key == null || !takeAfterSpace(':')) {
                throw new BrokenJson(BAD_KEY, start + 1);
            }
            map.put(key, nested());
        } while (takeAfterSpace(','));
        close('}', BAD_OBJECT_END);
        return map;
    }

    private ScriptArray array() {
        int start = openArray();
        if (!takeAfterSpace(']')) {
            do {
                addElement(nested());
            } while (takeAfterSpace(','));
            close(']', BAD_ARRAY_END);
        }
        return closeArray(start);
    }

    private Object nested() {
        int start = next;
        try {
            return value();
        } catch (BrokenJson e) {
            throw e.code() == TOO_DEEP ? e : new BrokenJson(BAD_NESTED_VALUE, start + 1);
        }
    }

    private void close(char bracket, int code) {
        if (!takeAfterSpace(bracket)) {
            throw new BrokenJson(code, next + 1);
        }
    }

    private Object number() {
        int start = next;
        next += peek() == '-' ? 1 : 0;
        long magnitude = 0;
        if (!take("0")) {
            while (isDigit(peek())) {
                magnitude = magnitude * 10 + (text.charAt(next++) - '0');
            }
        }
        int integerEnd = next;
        if (peek() == '.' && isDigitAt(next + 1)) {
            skipDigitsFrom(next + 1);
        }
        if (peek() == 'e' || peek() == 'E') {
            int digits = next + (text.startsWith("+", next + 1) || text.startsWith("-", next + 1) ? 2 : 1);
            if (isDigitAt(digits)) {
                skipDigitsFrom(digits);
            }
        }
        if (next == integerEnd && next - start <= LONGEST_SAFE_INTEGER) {
            return Values.narrow(text.charAt(start) == '-' ? -magnitude : magnitude);
        }
        return Numbers.exact(text.substring(start, next));
    }

    private void skipDigitsFrom(int start) {
        next = start;
        while (isDigit(peek())) {
            next++;
        }
    }

    private boolean take(String word) {
        boolean found = text.startsWith(word, next);
        next += found ? word.length() : 0;
        return found;
    }

    /** Moves only if it finds the character. */
    private boolean takeAfterSpace(char expected) {
        int start = next;
        skipSpace();
        boolean found = peek() == expected;
        next = found ? next + 1 : start;
        return found;
    }

    private void skipSpace() {
        for (char character = peek();
                character == ' ' || (character >= '\t' && character <= '\r');
                character = peek()) {
            next++;
        }
    }

    private boolean isDigitAt(int index) {
        return index < text.length() && isDigit(text.charAt(index));
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }
}
