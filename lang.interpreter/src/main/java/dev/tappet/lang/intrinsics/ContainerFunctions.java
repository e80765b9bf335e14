package dev.tappet.lang.intrinsics;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Reference;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptMap;
import dev.tappet.lang.runtime.Pairs;
import org.osgi.service.component.annotations.Component;

/** Arrays and maps. */
@Component(service = FunctionLibrary.class)
public final class ContainerFunctions implements FunctionLibrary {
    @Builtin(
            name = "UBound",
            doc = "Returns the size of an array's dimension, counted from 1; with 0, the number of dimensions; for a "
                    + "map, the number of entries. Returns 0 with @error 1 for any other value, and with @error 2 "
                    + "for a dimension that the array lacks.")
    public int upperBound(ScriptContext context, Object variable, @Default("1") int dimension) {
        if (!(variable instanceof ScriptArray array)) {
            return variable instanceof ScriptMap map ? map.size() : context.fail(1, 0);
        } else if (dimension > 0 && dimension <= array.dimensions()) {
            return array.bound(dimension - 1);
        }
        return dimension == 0 ? array.dimensions() : context.fail(2, 0);
    }

    @Builtin(
            name = "MapAppend",
            doc = "Adds a value to a map under one more than the highest integer key that it ever held, and returns "
                    + "that key. For any other value, 0 with @error 1.")
    public Object append(ScriptContext context, Reference map, Object value) {
        if (!(map.get() instanceof ScriptMap)) {
            return context.fail(1, 0);
        }
        // Held meanwhile, so that a map appended to itself is copied first.
        Pairs.retain(value);
        long key = ((ScriptMap) map.getForUpdate()).append(value);
        Pairs.release(value);
        return key;
    }

    @Builtin(
            name = "MapExists",
            doc = "Returns 1 if a map has this key, or else 0. For any other value, 0 with @error 1.")
    public int exists(ScriptContext context, Object map, Object key) {
        if (!(map instanceof ScriptMap entries)) {
            return context.fail(1, 0);
        }
        return entries.containsKey(key) ? 1 : 0;
    }

    @Builtin(
            name = "MapKeys",
            doc = "Returns a map's keys as an array, in the order in which they were added. For an empty map or any "
                    + "other value, an array with no dimensions and @error 1.")
    public ScriptArray keys(ScriptContext context, Object map) {
        return map instanceof ScriptMap entries && entries.size() > 0
                ? ScriptArray.copyOf(entries.keys())
                : context.fail(1, new ScriptArray());
    }

    @Builtin(
            name = "MapRemove",
            doc = "Removes a key from a map. Returns 1, or 0 if it was missing. For any other value, 0 with @error 1.")
    public int remove(ScriptContext context, Reference map, Object key) {
        if (!(map.get() instanceof ScriptMap entries)) {
            return context.fail(1, 0);
        }
        return entries.containsKey(key) && ((ScriptMap) map.getForUpdate()).remove(key) ? 1 : 0;
    }
}
