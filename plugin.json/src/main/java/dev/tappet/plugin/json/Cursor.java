package dev.tappet.plugin.json;

import dev.tappet.api.value.ScriptArray;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What the two readers share: a place in the text, its strings, and the arrays that are being filled. */
abstract class Cursor {
    private static final int REMEMBERED_KEYS = 512;

    final String text;
    int next;

    private final @Nullable String[] keys = new String[REMEMBERED_KEYS];
    private Object[] pending = new Object[64];
    private int pendingCount;

    Cursor(String text, int start) {
        this.text = text;
        this.next = start;
    }

    /** The next character, or U+FFFF at the end. */
    final char peek() {
        return next < text.length() ? text.charAt(next) : Character.MAX_VALUE;
    }

    /** The string whose opening quote is next, or {@code null} if it has no end. */
    final @Nullable String string(boolean isKey) {
        int start = next + 1;
        int hash = 0;
        boolean escaped = false;
        for (int end = start; end < text.length(); end++) {
            char character = text.charAt(end);
            if (character == '"') {
                next = end + 1;
                return escaped
                        ? JsonText.unescape(text, start, end)
                        : isKey ? key(start, end, hash) : text.substring(start, end);
            } else if (character == '\\') {
                escaped = true;
                checkEscape(end++);
            }
            hash = 31 * hash + character;
        }
        return null;
    }

    void checkEscape(int at) {}

    /** Where an array's elements will start. */
    final int openArray() {
        return pendingCount;
    }

    final void addElement(Object value) {
        if (pendingCount == pending.length) {
            pending = Arrays.copyOf(pending, 2 * pendingCount);
        }
        pending[pendingCount++] = value;
    }

    final ScriptArray closeArray(int start) {
        ScriptArray array = new ScriptArray(pendingCount - start);
        for (int i = start; i < pendingCount; i++) {
            array.set(i - start, pending[i]);
        }
        pendingCount = start;
        return array;
    }

    /** The rows of a large document repeat their keys, which then share one string. */
    private String key(int start, int end, int hash) {
        int slot = (hash ^ (hash >>> 9)) & (REMEMBERED_KEYS - 1);
        String known = keys[slot];
        if (known == null || known.length() != end - start || !text.startsWith(known, start)) {
            known = text.substring(start, end);
            keys[slot] = known;
        }
        return known;
    }
}
