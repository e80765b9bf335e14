package dev.tappet.api.gui;

import dev.tappet.api.desktop.Point;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** A toolkit's menu bar, menu or entry. Choosing an entry sends its window {@code WM_COMMAND}, and ticks nothing. */
@ConsumerType
public interface MenuPeer {
    /** What an entry is. */
    enum Kind {
        MENU,
        ITEM,
        RADIO_ITEM,
        SEPARATOR
    }

    /** How an entry is shown. */
    enum Mark {
        CHECKED,
        DISABLED,
        DEFAULT
    }

    /** From any thread. It is 0 for an entry that holds no others. */
    long handle();

    /** A position of -1 is the end. */
    MenuPeer add(Kind kind, int id, String text, int position);

    String text();

    void setText(String text);

    boolean has(Mark mark);

    void set(Mark mark, boolean on);

    /** Opens it at a place on the desktop, or for {@code null} at the pointer. */
    void popUp(@Nullable Point at);

    void destroy();
}
