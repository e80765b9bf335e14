package dev.tappet.api.gui;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Modifier;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.picture.Bitmap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** A toolkit's window. */
@ConsumerType
public interface WindowPeer extends Peer {
    /**
     * What a window is made from.
     *
     * @param place its corner, where -1 centres it, and the size of its client area
     * @param parent the handle of the window that holds or owns it, or 0
     *
     */
    record Plan(String className, String title, Area place, int style, int exStyle, long parent) {}

    /**
     * A key that sends a command.
     *
     * @param virtualKey Windows's number for it, or 0 if it is the one that types {@code character}
     */
    record Accelerator(Set<Modifier> modifiers, int virtualKey, char character, int id) {}

    /** Where the pointer is in the client area, its buttons, and the id of the control under it or 0. */
    record Pointing(Point at, boolean primary, boolean secondary, int id) {}

    /** Adds a control, or returns {@code null} if the plan is refused. */
    @Nullable
    ControlPeer add(ControlPeer.Plan plan);

    /** The room that a label or a button needs for its text. */
    Size fit(ControlPeer.Plan plan);

    /** Its menu bar, which is made at the first use. */
    MenuPeer menuBar();

    /** A new menu, for {@link MenuPeer#popUp}. */
    MenuPeer createPopupMenu();

    /** The size of its client area together with its menu bar. */
    Size size();

    /** Where its client area starts on the desktop. */
    Point origin();

    /** On the script's thread: does what {@code ShowWindow} does. If it is to become active, it is on return. */
    void show(int command);

    /** Holds back its painting, or lets that go on. */
    void setLocked(boolean locked);

    /** Whether its cursor also goes for its controls. */
    void setCursorOverrides(boolean overrides);

    void setIcon(Bitmap large, Bitmap small);

    void setAccelerators(List<Accelerator> accelerators);

    Pointing pointing();
}
