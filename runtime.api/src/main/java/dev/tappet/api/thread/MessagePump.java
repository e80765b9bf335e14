package dev.tappet.api.thread;

import org.osgi.annotation.versioning.ConsumerType;

/** A system's own way to wait, for a thread that must take its messages meanwhile. */
@ConsumerType
public interface MessagePump {
    /** Waits for a message or a {@link #wake}, for this long at most, and then dispatches the messages that have come. */
    void await(long nanoseconds);

    /** Says whether the keyboard's and the mouse's messages are to be left in the queue, and returns whether they were. */
    default boolean holdInput(boolean held) {
        return false;
    }

    /** From any thread, even after the run: ends the wait in progress, or else the next one. */
    void wake();
}
