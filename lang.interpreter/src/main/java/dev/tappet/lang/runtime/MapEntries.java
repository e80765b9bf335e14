package dev.tappet.lang.runtime;

import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptMap;
import dev.tappet.api.value.Tag;

/** One key of a map, as a {@linkplain Pairs pair}. The JIT is told not to inline this class, as for {@link Concatenation}. */
final class MapEntries {
    private MapEntries() {}

    static Object get(ScriptMap map, Object tag, long bits, RunCore core) {
        Object key = key(tag, bits);
        int entry = map.entryOf(key);
        Object value = entry < 0 ? Subscripts.get(new Object[] {key}, map) : map.tagAt(entry);
        if (value instanceof Tag) {
            core.bits = map.bitsAt(entry);
            return value;
        }
        return Pairs.unbox(value, core);
    }

    static void set(ScriptMap map, Object tag, long bits, Object valueTag, long value) {
        map.store(key(tag, bits), valueTag, value);
    }

    static void reserve(ScriptMap map, Object tag, long bits) {
        if (!map.containsKey(key(tag, bits))) {
            set(map, tag, bits, Keyword.NULL, 0);
        }
    }

    /** A map would make any whole number a {@code Long}. */
    private static Object key(Object tag, long bits) {
        if (tag instanceof Tag) {
            return tag == Tag.DOUBLE ? Tag.box(tag, bits) : (Object) bits;
        }
        return tag;
    }
}
