package dev.tappet.api;

import org.osgi.annotation.versioning.ConsumerType;

/** What a plugin keeps for one script run: open files, windows, held keys. See {@link ScriptContext#state}. */
@ConsumerType
public interface RunState {
    /**
     * Whether the script would lose something if this state were dropped now. While it would, the run stays on this
     * version of the plugin through an upgrade. Called on the script's thread.
     */
    boolean inUse();

    /** Writes out whatever is buffered, for {@link ScriptContext#flush}. */
    default void flush() {}

    /** A debugger has stopped the script: lets go of what would hinder its user, such as keys that are held down. */
    default void pause() {}

    /** Undoes {@link #pause}, since the script goes on. */
    default void resume() {}

    /** Releases everything. Called once, on the script's thread, however the run ends or when it leaves this version. */
    void close();
}
