package dev.tappet.lang.runtime;

import dev.tappet.api.ScriptError;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptMap;
import dev.tappet.api.value.Values;
import dev.tappet.lang.syntax.Expr;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Makes and resizes arrays and maps. */
public final class Containers {
    private Containers() {}

    public static Object newMap() {
        return new ScriptMap();
    }

    /** An array as {@code declared}, whose sizes and values have been evaluated. */
    public static Object newArray(Object[] sizes, Object[] values, Expr.NewArray declared) {
        int[] bounds = bounds(sizes);
        for (int i = 0; i < bounds.length; i++) {
            int extent = declared.extents()[i];
            if (declared.sizes().get(i) instanceof Expr.Inferred) {
                bounds[i] = Math.max(1, extent);
            } else if (extent > bounds[i] && bounds[i] >= 0) {
                throw new ScriptError("there are " + extent + " initial values for a dimension of size " + bounds[i]);
            }
        }
        ScriptArray array = new ScriptArray(bounds);
        for (int i = 0; i < values.length; i++) {
            int position = 0;
            for (int dimension = 0; dimension < bounds.length; dimension++) {
                position = position * bounds[dimension] + declared.places()[i][dimension];
            }
            array.set(position, values[i]);
        }
        return array;
    }

    /** {@code ReDim}, on what a variable holds for update. */
    public static void resize(Object[] sizes, Object target) {
        if (!(target instanceof ScriptArray array)) {
            throw new ScriptError("ReDim needs an array, and this is " + Errors.describe(target));
        }
        array.resize(bounds(sizes));
    }

    /** Joins lists of values that were too long to evaluate in one piece. */
    public static Object[] join(Object[] lists) {
        List<Object> all = new ArrayList<>();
        for (Object list : lists) {
            Collections.addAll(all, (Object[]) list);
        }
        return all.toArray();
    }

    /** Undoes the hold that kept each of these values from being changed while later ones were evaluated. */
    public static Object[] released(Object[] values) {
        for (Object value : values) {
            Pairs.release(value);
        }
        return values;
    }

    private static int[] bounds(Object[] sizes) {
        int[] bounds = new int[sizes.length];
        for (int i = 0; i < bounds.length; i++) {
            // Saturating, so that a huge size is refused as one rather than wrapped.
            bounds[i] = sizes[i] instanceof Number size ? (int) size.doubleValue() : Values.toInt(sizes[i]);
        }
        return bounds;
    }
}
