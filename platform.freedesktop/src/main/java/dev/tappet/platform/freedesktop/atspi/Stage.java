package dev.tappet.platform.freedesktop.atspi;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Keyboard;
import dev.tappet.api.desktop.Mouse;
import dev.tappet.api.desktop.Window;

/** The display server that programs show their windows on, as far as the work with their controls needs it. */
public interface Stage {
    /** Where it says that the accessibility bus is, or the empty text. */
    String busAddress();

    /** Waits until a window's program has read the keys and clicks that were sent to it. */
    void awaitInput(Window window);

    /** Whether the window's program may be one that is about to join the bus. */
    boolean mayJoinBus(Window window);

    /**
     * What the program draws on, with any shadow around its window.
     *
     * @throws RefusedException if the display server does not tell
     */
    Area surface(Window window);

    /** Whether it tells where a window is. */
    default boolean knowsPlace(Window window) {
        return true;
    }

    /** The pixels in one unit of a program that scales itself, or 0 if only its window's size can tell. */
    default double scale(Window window) {
        return 0;
    }

    boolean isActive(Window window);

    /** A new session, for what a program lets only a person do. */
    Keyboard openKeyboard();

    Mouse openMouse();

    void close();
}
