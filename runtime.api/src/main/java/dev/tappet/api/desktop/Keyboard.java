package dev.tappet.api.desktop;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** Presses keys, and listens for them. Callbacks come on another thread, and must return at once. */
@ConsumerType
public interface Keyboard extends DesktopSession {
    /**
     * Starts a burst of typing. Modifiers that the user holds are lifted, and are not pressed again. Bursts may nest.
     *
     * @param keys the keys to come, in order, so that those which the layout lacks can be prepared together
     */
    void beginTyping(List<Key> keys);

    /** Returns when the desktop has taken the burst's keys, and its layout is as it was. */
    void endTyping();

    /** Presses a key, with Shift or AltGr if its character needs them. Only within a burst. */
    void press(Key key);

    /** Undoes {@link #press}, or lifts a key that something else pressed. Only within a burst. */
    void release(Key key);

    /** Sends on the presses and releases so far, which may otherwise wait for the burst's end. */
    void flush();

    /** Waits for the active program to finish a paste, where the desktop lets later keys overtake one. */
    default void awaitPaste() {}

    boolean isDown(Key key);

    /** Whether Caps Lock, Num Lock or Scroll Lock is on. */
    boolean isLocked(NamedKey lock);

    /** Turns a lock on or off. Only within a burst. */
    void setLocked(NamedKey lock, boolean on);

    /** The active layout as a Windows layout identifier, such as 0x407 for German, or 0 if there is none for it. */
    int layout();

    /** Takes a chord away from applications. Empty if another program has it, or the keyboard has no such key. */
    Optional<Registration> claim(Chord chord, Runnable onPress);

    /** Reports a chord that this session did not press, whoever has claimed it and even while input is blocked. */
    Registration watch(Chord chord, Runnable onPress);

    /** Shuts out, or lets back in, the user's keyboards and pointing devices. Sessions can still send input. */
    void setInputBlocked(boolean blocked);
}
