package dev.tappet.plugin.memory;

import dev.tappet.api.ScriptContext;
import java.util.function.ToIntFunction;

/** The work of a function that gives 0 on failure. */
interface Outcome {
    Object get() throws Failure;

    /** The result, or 0 with the {@code @error} that {@code error} chooses and the failure's detail in {@code @extended}. */
    static Object of(ScriptContext context, ToIntFunction<Failure> error, Outcome work) {
        try {
            return work.get();
        } catch (Failure e) {
            return context.fail(error.applyAsInt(e), e.detail(), 0);
        }
    }
}
