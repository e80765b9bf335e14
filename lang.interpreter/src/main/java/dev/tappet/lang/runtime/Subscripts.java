package dev.tappet.lang.runtime;

import dev.tappet.api.ScriptError;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptMap;
import dev.tappet.api.value.Values;

/**
 * What subscripts mean. Those of an array come all at once, and never reach into an array within it; those of a map chain
 * through maps alone.
 */
public final class Subscripts {
    private Subscripts() {}

    public static Object get(Object[] subscripts, Object container) {
        if (container instanceof ScriptArray array) {
            return array.peek(position(array, subscripts));
        }
        return entry(innermostMap(container, subscripts, false), subscripts[subscripts.length - 1]);
    }

    static Object getForUpdate(Object[] subscripts, Object container) {
        if (container instanceof ScriptArray array) {
            return array.getForUpdate(position(array, subscripts));
        }
        Object value = innermostMap(container, subscripts, true).getForUpdate(subscripts[subscripts.length - 1]);
        return value == null ? Keyword.NULL : value;
    }

    static void set(Object[] subscripts, Object value, Object container) {
        if (container instanceof ScriptArray array) {
            array.set(position(array, subscripts), value);
        } else {
            innermostMap(container, subscripts, true).put(subscripts[subscripts.length - 1], value);
        }
    }

    static boolean hasKey(Object[] subscripts, Object map) {
        return innermostMap(map, subscripts, false).containsKey(subscripts[subscripts.length - 1]);
    }

    private static Object entry(ScriptMap map, Object key) {
        Object value = map.peek(key);
        if (value != null) {
            return value;
        } else if (!Values.isText(key) && Values.toLong(key) < 0) {
            throw new ScriptError("a map key cannot be negative, and this one is " + Values.toLong(key));
        }
        return Keyword.NULL;
    }

    /** The map that the last subscript applies to. */
    private static ScriptMap innermostMap(Object container, Object[] subscripts, boolean forUpdate) {
        if (!(container instanceof ScriptMap outermost)) {
            throw new ScriptError("a subscript needs an array or a map, and this is " + Errors.describe(container));
        }
        ScriptMap map = outermost;
        for (int i = 0; i < subscripts.length - 1; i++) {
            Object inner = forUpdate ? map.getForUpdate(subscripts[i]) : map.peek(subscripts[i]);
            if (!(inner instanceof ScriptMap innerMap)) {
                throw new ScriptError(
                        "a further subscript needs a map, and the entry " + Values.toText(subscripts[i]) + " is "
                                + (inner == null ? "missing" : Errors.describe(inner)),
                        inner instanceof ScriptArray ? "read an array within a map as ($map[key])[index]" : null);
            }
            map = innerMap;
        }
        return map;
    }

    private static int position(ScriptArray array, Object[] subscripts) {
        if (subscripts.length != array.dimensions()) {
            throw new ScriptError(
                    "the array is " + shape(array) + ", so it takes " + array.dimensions() + " subscript"
                            + (array.dimensions() == 1 ? "" : "s") + ", not " + subscripts.length,
                    subscripts.length > array.dimensions() ? "read an array within an array as ($array[i])[j]" : null);
        }
        int position = 0;
        for (int i = 0; i < subscripts.length; i++) {
            int index = Values.toInt(subscripts[i]);
            if (index < 0 || index >= array.bound(i)) {
                throw new ScriptError("the subscript " + index + " is out of range: the array is " + shape(array));
            }
            position = position * array.bound(i) + index;
        }
        return position;
    }

    private static String shape(ScriptArray array) {
        StringBuilder shape = new StringBuilder(array.dimensions() == 0 ? "empty" : "");
        for (int i = 0; i < array.dimensions(); i++) {
            shape.append('[').append(array.bound(i)).append(']');
        }
        return shape.toString();
    }
}
