package dev.tappet.api.gui;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A structure that a message points to, by the names in Windows's SDK. It has no layout, so a toolkit in Java reads it
 * with no native memory. Its receiver may fill it in.
 */
public final class Structure {
    private static final int USUAL_FIELDS = 6;

    private final String name;

    // A message has few fields, and a list view gets a great many messages, for which a map is too slow.
    private String[] names = new String[USUAL_FIELDS];
    private long[] values = new long[USUAL_FIELDS];
    private int count;

    private @Nullable String text;
    private boolean asksForText;

    public Structure(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }

    /** Those that have been set. */
    public Map<String, Long> fields() {
        Map<String, Long> fields = new HashMap<>();
        for (int i = 0; i < count; i++) {
            fields.put(names[i], values[i]);
        }
        return Collections.unmodifiableMap(fields);
    }

    /** 0 if it has not been set. */
    public long get(String field) {
        int at = indexOf(field);
        return at < count ? values[at] : 0;
    }

    public int getInt(String field) {
        return (int) get(field);
    }

    /** Whether a field has any of these bits. */
    public boolean has(String field, int bits) {
        return (get(field) & bits) != 0;
    }

    public Structure set(String field, long value) {
        int at = indexOf(field);
        if (at == names.length) {
            names = Arrays.copyOf(names, 2 * at);
            values = Arrays.copyOf(values, 2 * at);
        }
        names[at] = field;
        values[at] = value;
        count = Math.max(count, at + 1);
        return this;
    }

    /** What {@code pszText} points to, or {@code null}. */
    public @Nullable String text() {
        return text;
    }

    public Structure setText(String newText) {
        text = newText;
        return this;
    }

    /** Has {@code pszText} point to room for any text. */
    public Structure askForText() {
        asksForText = true;
        return this;
    }

    public boolean asksForText() {
        return asksForText;
    }

    /** The place of a field, or else the first free one. */
    private int indexOf(String field) {
        int at = 0;
        while (at < count && !names[at].equals(field)) {
            at++;
        }
        return at;
    }
}
