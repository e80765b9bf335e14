package dev.tappet.api.gui;

import dev.tappet.api.desktop.Point;
import dev.tappet.api.memory.NativeMemory;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.osgi.annotation.versioning.ConsumerType;

/** What a toolkit tells of a window. By default none of it is heeded. */
@ConsumerType
public interface WindowListener {
    /** What the user does that need not reach the window as a message. */
    enum Happening {
        PRIMARY_DOWN,
        PRIMARY_UP,
        SECONDARY_DOWN,
        SECONDARY_UP,
        MOUSE_MOVE,
        RESIZED,
        HELP
    }

    /** From any thread: whether the script has a function for a message. */
    default boolean hears(int message) {
        return false;
    }

    /** On the script's thread: calls that function, and gives its answer unless it leaves the message to others. */
    default OptionalLong offer(long window, Message message) {
        return OptionalLong.empty();
    }

    /** As {@link #offer}, for a toolkit with no native memory: the second parameter is to point to these numbers. */
    default OptionalLong offerNumbers(int message, long wParam, int[] structure) {
        return OptionalLong.empty();
    }

    /** Where the structs of messages come from, once the script has a function for one. */
    default Optional<NativeMemory> memory() {
        return Optional.empty();
    }

    /** Does what AutoIt does about a message, and returns whether that is all that is to be done. */
    boolean react(Message message);

    /** For a toolkit with a thread of its own: reacts now, and offers the message as soon as the script can take it. */
    default void queue(Message message) {}

    /** As {@link #queue}, for a window that the user has minimized, maximized or restored. The script may have that undone. */
    default void queueFrameChange(Message message, Runnable undo) {}

    /** {@code at} is where the pointer is in the client area. */
    default void happened(Happening what, Point at) {}

    /** For a toolkit with no native memory: files were dropped in the client area, so {@code WM_DROPFILES} is due. */
    default void droppedAt(Point at, List<String> files) {}

    /** For a toolkit with a thread of its own: a control has had input, of which its procedure is to hear. */
    default void queueFor(long control, Message message) {}

    /** Files were dropped on a control that accepts that. */
    default void dropped(int id, List<String> files) {}

    /** The selected item of a list view or a tree was dropped on a control that accepts that. */
    default void dragged(int fromId, int toId) {}
}
