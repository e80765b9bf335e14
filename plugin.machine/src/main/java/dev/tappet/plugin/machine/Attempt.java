package dev.tappet.plugin.machine;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.system.SystemException;

/** A request of the system, by a function whose result is only 1 or 0. */
interface Attempt {
    void run() throws SystemException;

    /** Returns 1, or 0 after a warning with the cause, which the result cannot tell. */
    static int warning(ScriptContext context, String function, Attempt attempt) {
        try {
            attempt.run();
            return 1;
        } catch (SystemException e) {
            context.warnOnce(function + ": " + e.getMessage());
            return 0;
        }
    }
}
