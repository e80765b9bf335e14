package dev.tappet.plugin.imagesearch;

import dev.tappet.api.ScriptContext;
import java.util.List;
import java.util.function.Supplier;

/** Waiting for a picture. */
final class Polling {
    private Polling() {}

    /** Both libraries pause before each try, which scripts rely on to let a click take effect. Times are in milliseconds. */
    static <T> List<T> until(ScriptContext context, double timeout, int pause, Supplier<List<T>> search) {
        long start = System.nanoTime();
        List<T> found = List.of();
        while (found.isEmpty() && System.nanoTime() - start < timeout * 1e6) {
            context.sleep(pause);
            found = search.get();
        }
        return found;
    }
}
