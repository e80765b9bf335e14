package dev.tappet.api.tool;

import org.osgi.annotation.versioning.ConsumerType;

/** Follows a run. It is called on the script's thread, so the script stands still until a method returns. */
@ConsumerType
public interface Tracer {
    /** Before the first line runs. */
    default void started(TracedRun run) {}

    /** Before a line runs. */
    void reached(ScriptLine line);

    /** After the line at the top of the stack has set {@code @error} to something other than 0. */
    default void errorSet(int error) {}

    /** After a fatal error has been reported, while the stack is still as it was. */
    default void failed(String message) {}
}
