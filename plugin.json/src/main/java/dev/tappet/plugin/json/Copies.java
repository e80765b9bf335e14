package dev.tappet.plugin.json;

import dev.tappet.api.value.Container;
import org.jspecify.annotations.Nullable;

/** Copy on write, for what a dictionary holds. */
final class Copies {
    private Copies() {}

    /** An item that may be changed and then put back; "" for one that is missing. */
    static Object forUpdate(@Nullable Object item) {
        if (item instanceof Container container) {
            Container own = container.unshared();
            // Putting it back counts the dictionary as its holder again.
            own.release();
            return own;
        }
        return item == null ? "" : item;
    }
}
