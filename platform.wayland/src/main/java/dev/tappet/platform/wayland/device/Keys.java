package dev.tappet.platform.wayland.device;

import dev.tappet.api.desktop.Key;
import dev.tappet.api.desktop.NamedKey;
import java.util.List;

/** A way to press keys. */
public interface Keys {
    /** Says which keys are about to be pressed. */
    default void expect(List<Key> keys) {}

    void change(Key key, boolean isDown);

    boolean isLocked(NamedKey lock);

    void setLocked(NamedKey lock, boolean on);

    /** Returns when the compositor has taken the changes so far. */
    default void sync() {}
}
