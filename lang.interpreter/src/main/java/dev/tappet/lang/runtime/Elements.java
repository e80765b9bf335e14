package dev.tappet.lang.runtime;

import dev.tappet.api.ScriptError;
import dev.tappet.api.value.GrowingText;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptMap;
import dev.tappet.api.value.Values;
import org.jspecify.annotations.Nullable;

/**
 * Subscripts. Those of an array come all at once, and never reach into an array within it; those of a map chain
 * through maps alone. The container comes last, since it is read after its subscripts. To be changed it must be
 * unshared.
 */
public final class Elements {
    private Elements() {}

    public static Object get1(Object tag, long bits, Object container) {
        if (container instanceof ScriptArray array) {
            long index = tag == Tag.INT32 ? bits : Pairs.toInt(tag, bits);
            if (array.hasIndex(index)) {
                return array.peek((int) index);
            }
        } else if (container instanceof ScriptMap map) {
            return entry(map, Pairs.box(tag, bits));
        }
        return get(new Object[] {Pairs.box(tag, bits)}, container);
    }

    public static Object get2(Object rowTag, long row, Object columnTag, long column, Object container) {
        if (container instanceof ScriptArray array) {
            int position = array.positionOf(Pairs.toInt(rowTag, row), Pairs.toInt(columnTag, column));
            if (position >= 0) {
                return array.peek(position);
            }
        }
        return get(new Object[] {Pairs.box(rowTag, row), Pairs.box(columnTag, column)}, container);
    }

    public static Object get(Object[] subscripts, Object container) {
        if (container instanceof ScriptArray array) {
            return array.peek(position(array, subscripts));
        }
        return entry(innermostMap(container, subscripts, false), subscripts[subscripts.length - 1]);
    }

    public static void set1(Object tag, long bits, Object value, Object container) {
        if (container instanceof ScriptArray array) {
            long index = tag == Tag.INT32 ? bits : Pairs.toInt(tag, bits);
            if (array.hasIndex(index)) {
                array.set((int) index, value);
                return;
            }
        } else if (container instanceof ScriptMap map) {
            map.put(Pairs.box(tag, bits), value);
            return;
        }
        set(new Object[] {Pairs.box(tag, bits)}, value, container);
    }

    public static void set2(Object rowTag, long row, Object columnTag, long column, Object value, Object container) {
        if (container instanceof ScriptArray array) {
            int position = array.positionOf(Pairs.toInt(rowTag, row), Pairs.toInt(columnTag, column));
            if (position >= 0) {
                array.set(position, value);
                return;
            }
        }
        set(new Object[] {Pairs.box(rowTag, row), Pairs.box(columnTag, column)}, value, container);
    }

    /** Before the value of an assignment is evaluated, a map already has the key, holding {@code Null}. */
    public static void reserve1(Object tag, long bits, Object container) {
        if (container instanceof ScriptMap map) {
            reserveKey(map, Pairs.box(tag, bits));
        }
    }

    public static void reserve2(Object rowTag, long row, Object columnTag, long column, Object container) {
        if (container instanceof ScriptMap) {
            Object[] keys = {Pairs.box(rowTag, row), Pairs.box(columnTag, column)};
            reserveKey(innermostMap(container, keys, true), keys[1]);
        }
    }

    public static void reserve(Cell element) {
        if (element.peek() == Keyword.NULL) {
            element.set(Keyword.NULL);
        }
    }

    public static boolean isArray(Object container) {
        return container instanceof ScriptArray;
    }

    /** The element as a place that can be assigned or passed by reference. */
    public static Cell cell(Cell parent, Object[] subscripts) {
        return new ElementCell(parent, subscripts);
    }

    private static void set(Object[] subscripts, Object value, Object container) {
        if (container instanceof ScriptArray array) {
            array.set(position(array, subscripts), value);
        } else {
            innermostMap(container, subscripts, true).put(subscripts[subscripts.length - 1], value);
        }
    }

    private static void reserveKey(ScriptMap map, Object key) {
        if (!map.containsKey(key)) {
            map.put(key, Keyword.NULL);
        }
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

    /** Finds its element anew each time, because its container may have been copied or resized meanwhile. */
    private static final class ElementCell extends Cell {
        private final Cell parent;
        private final Object[] subscripts;

        ElementCell(Cell parent, Object[] subscripts) {
            this.parent = parent;
            this.subscripts = subscripts;
        }

        @Override
        public Object peek() {
            return Elements.get(subscripts, parent.peek());
        }

        @Override
        public Object getForUpdate() {
            Object container = parent.getForUpdate();
            if (container instanceof ScriptArray array) {
                return array.getForUpdate(position(array, subscripts));
            }
            Object value = innermostMap(container, subscripts, true).getForUpdate(subscripts[subscripts.length - 1]);
            return value == null ? Keyword.NULL : GrowingText.settle(value);
        }

        @Override
        public void set(Object value) {
            // Held meanwhile, so that a container stored within itself is copied first.
            Pairs.retain(value);
            Elements.set(subscripts, value, parent.getForUpdate());
            Pairs.release(value);
        }

        @Override
        public Cell lend() {
            Object value = peek();
            Object container = parent.peek();
            boolean missing = value == Keyword.NULL
                    && container instanceof ScriptMap
                    && !innermostMap(container, subscripts, false).containsKey(subscripts[subscripts.length - 1]);
            return missing ? Variable.temporary(value) : this;
        }

        @Override
        @Nullable
        String constantName() {
            return parent.constantName();
        }

        @Override
        void outliveCall() {
            parent.outliveCall();
        }
    }
}
