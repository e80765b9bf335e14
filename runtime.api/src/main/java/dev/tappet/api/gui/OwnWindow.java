package dev.tappet.api.gui;

import dev.tappet.api.dll.Buffer;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** A script's window or control, for what another program's would not allow. */
@ProviderType
public interface OwnWindow {
    /** Takes a window's messages ahead of the window, as a subclass does in Windows. */
    interface Procedure {
        long receive(int message, long wParam, long lParam);
    }

    /** How far along a message starts. */
    enum Route {
        PROCEDURE,
        /** Past its procedure: the script's function for the message, and then the window. */
        ORIGINAL,
        /** Only the window itself. */
        DEFAULT
    }

    long handle();

    /** The handle of the window that holds or owns it, or 0. */
    long parent();

    /** A control's, or 0. */
    int id();

    int style();

    int exStyle();

    void setStyles(int style, int exStyle);

    /** Each parameter is a number, or points to what the message says. */
    long send(Route route, int message, Buffer wParam, Buffer lParam);

    void setProcedure(@Nullable Procedure procedure);

    /** Does what {@code ShowWindow} does. */
    void show(int command);

    void focus();

    void destroy();

    /** By the numbers of {@code MouseGetCursor}, or -1 for the usual one. */
    void setCursor(int cursor);

    /** Whether files that are dropped on it come as {@code WM_DROPFILES}. */
    void setAcceptsFiles(boolean accepts);

    /**
     * Cuts a window to a shape, or for {@code null} makes it whole again.
     *
     * @throws dev.tappet.api.desktop.RefusedException for a control, and for a window with a title bar
     */
    void setShape(@Nullable Shape shape);

    /** What it has been cut to, or {@code null}. */
    @Nullable
    Shape shape();

    /** Cuts out of a window what has this colour now and when it is shown. It is refused as {@link #setShape} is. */
    void setColourKey(int rgb);

    /** What is drawn over its client area. It is clear at first. Call {@link #drawn} after changing it. */
    BufferedImage overlay();

    void drawn();

    /** Has it painted again, and sends it {@code WM_PAINT}. To erase is to clear the overlay first. */
    void invalidate(boolean erase);

    /** A picture of its client area as it would be shown. */
    BufferedImage snapshot();
}
