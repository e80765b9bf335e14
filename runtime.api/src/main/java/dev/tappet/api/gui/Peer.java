package dev.tappet.api.gui;

import org.osgi.annotation.versioning.ConsumerType;

/** What a toolkit's windows and controls have in common. */
@ConsumerType
public interface Peer {
    /** From any thread. */
    long handle();

    int style();

    int exStyle();

    void setStyles(int style, int exStyle);

    boolean isVisible();

    void setEnabled(boolean enabled);

    /** {@code 0xRRGGBB}, or -1 for the usual one, or -2 for none. */
    void setBackground(int rgb);

    /** By the numbers of {@code MouseGetCursor}, or -1 for the usual one. */
    void setCursor(int cursor);

    void destroy();
}
