package dev.tappet.plugin.json;

import dev.tappet.api.object.Dictionary;
import dev.tappet.api.text.NumberText;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Values;

/** Reads what {@code Json_Decode} accepts: commas and colons are blanks, words need no quotes, objects are dictionaries. */
final class LenientReader extends Cursor {
    private static final int TOO_DEEP = -1;
    private static final int INVALID = -2;
    private static final int PARTIAL = -3;

    private int depth;

    private LenientReader(String text) {
        super(text, 0);
    }

    /** The first value of the text, or "" if it has none. */
    static Object read(String text) {
        LenientReader reader = new LenientReader(text);
        return reader.skipBlanks() ? reader.value(false) : "";
    }

    /** Sets an item, and moves its key to the end as that library does. */
    static void putLast(Dictionary object, Object key, Object item) {
        object.remove(key);
        object.put(key, item);
    }

    @Override
    void checkEscape(int at) {
        if (at + 1 < text.length() && !JsonText.isEscape(text, at)) {
            throw new BrokenJson(INVALID, at + 1);
        }
    }

    private Object value(boolean isKey) {
        int start = next;
        char first = peek();
        if (first == '{' || first == '[') {
            if (++depth > JsonText.DEEPEST) {
                throw new BrokenJson(TOO_DEEP, start + 1);
            }
            next++;
            Object container = first == '{' ? object() : array();
            depth--;
            return container;
        } else if (first == '}' || first == ']') {
            throw new BrokenJson(INVALID, start + 1);
        }
        Object value = first == '"' ? string(isKey) : word(isKey);
        if (value == null) {
            throw new BrokenJson(PARTIAL, start + 1);
        }
        return value;
    }

    private Object object() {
        Dictionary object = new Dictionary();
        while (!closes('}')) {
            String key = Values.toText(value(true));
            int size = object.size();
            boolean last = closes('}');
            Object item = last ? "" : value(false);
            object.put(key, item);
            if (object.size() == size) {
                putLast(object, key, item);
            }
            if (last) {
                break;
            }
        }
        return object;
    }

    private Object array() {
        int start = openArray();
        while (!closes(']')) {
            addElement(value(false));
        }
        return closeArray(start);
    }

    private boolean closes(char bracket) {
        if (!skipBlanks()) {
            throw new BrokenJson(PARTIAL, next + 1);
        }
        boolean found = peek() == bracket;
        next += found ? 1 : 0;
        return found;
    }

    private Object word(boolean isKey) {
        int start = next;
        while (next < text.length() && !isBlank(peek()) && peek() != ']' && peek() != '}') {
            next++;
        }
        String word = text.substring(start, next);
        char first = word.charAt(0);
        if (isKey) {
            return JsonText.unescape(word);
        } else if ((first >= '0' && first <= '9') || first == '-' || first == '+') {
            return NumberText.parseNumber(word);
        } else if (word.equalsIgnoreCase("true") || word.equalsIgnoreCase("false")) {
            return word.length() == "true".length();
        }
        return word.equalsIgnoreCase("null") ? Keyword.NULL : JsonText.unescape(word);
    }

    /** Tells whether anything follows. */
    private boolean skipBlanks() {
        while (isBlank(peek())) {
            next++;
        }
        return next < text.length();
    }

    private static boolean isBlank(char character) {
        return character <= ' ' || character == ',' || character == ':';
    }
}
