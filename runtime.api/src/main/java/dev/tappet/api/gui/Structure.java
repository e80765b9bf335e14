package dev.tappet.api.gui;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A structure that a message points to, by the names in Windows's SDK. It has no layout, so a toolkit in Java reads it
 * with no native memory. Its receiver may fill it in.
 */
public final class Structure {
    private final String name;
    private final Map<String, Long> fields = new HashMap<>();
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
        return Collections.unmodifiableMap(fields);
    }

    /** 0 if it has not been set. */
    public long get(String field) {
        return fields.getOrDefault(field, 0L);
    }

    public int getInt(String field) {
        return (int) get(field);
    }

    /** Whether a field has any of these bits. */
    public boolean has(String field, int bits) {
        return (get(field) & bits) != 0;
    }

    public Structure set(String field, long value) {
        fields.put(field, value);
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
}
