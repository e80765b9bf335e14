package dev.tappet.lang.runtime;

import dev.tappet.api.ScriptError;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptMap;
import dev.tappet.api.value.ScriptObject;
import java.util.Collections;
import java.util.Iterator;

/** {@code For...In}, over a snapshot. The state of a loop is an object that only these methods look into. */
public final class Iteration {
    private Iteration() {}

    public static Object start(Object collection, Run run) {
        if (collection instanceof ScriptArray array) {
            return new OverArray(array);
        } else if (collection instanceof ScriptMap map) {
            return new OverArray(ScriptArray.copyOf(map.values()));
        } else if (collection instanceof ScriptObject object) {
            try {
                return object.elements(run);
            } catch (ObjectError e) {
                run.objectErrors().handle(e, object);
                return Collections.emptyIterator();
            }
        }
        throw new ScriptError(
                "For...In needs an array, a map or a collection, and this is " + Errors.describe(collection));
    }

    public static boolean hasNext(Object state) {
        return state instanceof OverArray array ? array.hasNext() : ((Iterator<?>) state).hasNext();
    }

    public static Object next(Object state) {
        return state instanceof OverArray array ? array.next() : ((Iterator<?>) state).next();
    }

    /** However the loop ends: the array need no longer be copied if it is changed. */
    public static void finish(Object state) {
        if (state instanceof OverArray over) {
            over.array.release();
        }
    }

    private static final class OverArray {
        private final ScriptArray array;
        private int index;

        OverArray(ScriptArray array) {
            this.array = array;
            // This is the snapshot: whoever changes the array now copies it first.
            array.retain();
        }

        boolean hasNext() {
            return array.hasIndex(index);
        }

        Object next() {
            return array.peek(index++);
        }
    }
}
