package dev.tappet.lang.runtime;

import static dev.tappet.api.value.Tag.INT32;
import static dev.tappet.api.value.Tag.box;

import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptMap;
import dev.tappet.api.value.Tag;

/**
 * One or two subscripts on {@linkplain Pairs pairs}, as shortcuts for {@link Subscripts}. The container comes last, since
 * it is read after its subscripts. To be changed it must be unshared.
 */
public final class Elements {
    private Elements() {}

    public static Object get1(Object tag, long bits, Object container, RunCore core) {
        if (container instanceof ScriptArray array) {
            int index = Pairs.toInt(tag, bits);
            if (array.hasIndex(index)) {
                return load(array, index, core);
            }
        } else if (container instanceof ScriptMap map) {
            return MapEntries.get(map, tag, bits, core);
        }
        return Pairs.unbox(Subscripts.get(new Object[] {box(tag, bits)}, container), core);
    }

    public static Object get2(Object rowTag, long row, Object columnTag, long column, Object container, RunCore core) {
        if (container instanceof ScriptArray array) {
            int position = array.positionOf(Pairs.toInt(rowTag, row), Pairs.toInt(columnTag, column));
            if (position >= 0) {
                return load(array, position, core);
            }
        }
        return Pairs.unbox(Subscripts.get(new Object[] {box(rowTag, row), box(columnTag, column)}, container), core);
    }

    public static void set1(Object tag, long bits, Object valueTag, long value, Object container) {
        if (container instanceof ScriptArray array) {
            int index = Pairs.toInt(tag, bits);
            if (array.hasIndex(index)) {
                array.store(index, valueTag, value);
                return;
            }
        } else if (container instanceof ScriptMap map) {
            MapEntries.set(map, tag, bits, valueTag, value);
            return;
        }
        Subscripts.set(new Object[] {box(tag, bits)}, box(valueTag, value), container);
    }

    public static void set2(
            Object rowTag, long row, Object columnTag, long column, Object valueTag, long value, Object container) {
        if (container instanceof ScriptArray array) {
            int position = array.positionOf(Pairs.toInt(rowTag, row), Pairs.toInt(columnTag, column));
            if (position >= 0) {
                array.store(position, valueTag, value);
                return;
            }
        }
        Subscripts.set(new Object[] {box(rowTag, row), box(columnTag, column)}, box(valueTag, value), container);
    }

    /** Before the value of an assignment is evaluated, a map already has the key, holding {@code Null}. */
    public static void reserve1(Object tag, long bits, Object container) {
        if (container instanceof ScriptMap map) {
            MapEntries.reserve(map, tag, bits);
        }
    }

    public static void reserve2(Object rowTag, long row, Object columnTag, long column, Object container) {
        if (container instanceof ScriptMap) {
            Object[] keys = {box(rowTag, row), box(columnTag, column)};
            if (!Subscripts.hasKey(keys, container)) {
                Subscripts.set(keys, Keyword.NULL, container);
            }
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
        return new ElementCell(parent, subscripts, 0);
    }

    public static Cell cell1(Cell parent, Object tag, long bits) {
        return new ElementCell(parent, tag == INT32 ? null : new Object[] {box(tag, bits)}, (int) bits);
    }

    /** The element at a position that is known to lie within the array. */
    public static Object load(ScriptArray array, int position, RunCore core) {
        Object tag = array.tagAt(position);
        if (tag instanceof Tag) {
            core.bits = array.bitsAt(position);
            return tag;
        }
        return tag == null ? "" : Pairs.unbox(tag, core);
    }
}
