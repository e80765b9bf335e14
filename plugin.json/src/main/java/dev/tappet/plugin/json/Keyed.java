package dev.tappet.plugin.json;

import dev.tappet.api.object.Dictionary;
import dev.tappet.api.value.ScriptMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A snapshot of whichever kind of value stands for a JSON object. */
record Keyed(List<Object> keys, List<Object> values) {
    /** Of a map, a dictionary or a JSON_OO object; otherwise {@code null}. */
    static @Nullable Keyed of(Object value) {
        if (value instanceof ScriptMap map) {
            return new Keyed(map.keys(), map.values());
        }
        Object members = value instanceof JsObject object ? object.members() : value;
        return members instanceof Dictionary dictionary ? new Keyed(dictionary.keys(), dictionary.items()) : null;
    }

    int size() {
        return keys.size();
    }
}
