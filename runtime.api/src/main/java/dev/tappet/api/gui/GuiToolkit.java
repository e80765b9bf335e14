package dev.tappet.api.gui;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What shows one script's windows. Its methods are for the script's thread, and those of its peers for work within
 * {@link #call} or a {@link WindowListener}, unless they say otherwise.
 */
@ConsumerType
public interface GuiToolkit {
    /** Does some work on the thread that owns the windows, and waits for it. */
    <T> T call(Supplier<T> work);

    /** Readies it for windows, or ends the script with the reason why there can be none. */
    default void require() {}

    /** Within {@link #call}: makes a hidden window, or returns {@code null} if the plan is refused. */
    @Nullable
    WindowPeer open(WindowPeer.Plan plan, WindowListener listener);

    /** The class of the window or control with a handle, or the empty text if messages cannot reach it. */
    String classOf(long handle);

    /**
     * Sends a message and returns the answer, which is 0 if there is no such window. It may also be used within
     * {@link #call}.
     *
     * <p>A parameter is a script's number or pointer, or stands for what the message points to: a {@code String}, a
     * {@code StringBuilder} that is to receive as much text as it has room for, an {@code int[]}, a {@link Structure}, an
     * {@link ImageListPeer}, a {@code byte[]} of text, a stream of bytes in or out for a rich edit, or an {@link java.util.function.IntBinaryOperator} that compares.
     */
    long send(long handle, int message, Object wParam, Object lParam);

    /** As {@link #send}, with no wait for an answer. Returns whether the window exists. */
    boolean post(long handle, int message, long wParam, long lParam);

    /** The id of a control, or 0. */
    int idOf(long handle);

    /** Within {@link #call}: the handle of the script's control that has the keyboard, or 0. */
    long focused();

    /** Within {@link #call}: gives a control the keyboard. */
    void focus(long handle);

    /** Within {@link #call}: has a window or a control painted again, and returns whether it exists. */
    boolean repaint(long handle);

    /** Within {@link #call}: makes a tool tip control, which {@code WM_CLOSE} ends, and returns its handle. The owner may be 0. */
    long createToolTips(long owner, int style);

    /** Makes an empty list, or returns {@code null} if it cannot. It needs no display. */
    @Nullable
    ImageListPeer createImageList(int width, int height);

    @Nullable
    ImageListPeer findImageList(long handle);
}
