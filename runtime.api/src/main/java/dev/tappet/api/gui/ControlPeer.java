package dev.tappet.api.gui;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.picture.Bitmap;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** A toolkit's control. All that Windows does with a message is left to {@link GuiToolkit#send}. */
@ConsumerType
public interface ControlPeer extends Peer {
    /**
     * What a control is made from.
     *
     * @param font {@code null} for the usual one
     * @param onPage whether it lies on the page of a tab control, whose colour it then takes
     */
    record Plan(
            String className,
            String text,
            int id,
            Area place,
            int style,
            int exStyle,
            @Nullable Lettering font,
            boolean onPage) {
        public Plan as(String otherClass) {
            return new Plan(otherClass, text, id, place, style, exStyle, font, onPage);
        }

        public Plan at(Area newPlace) {
            return new Plan(className, text, id, newPlace, style, exStyle, font, onPage);
        }
    }

    /** The arguments of {@code GUICtrlSetTip}. */
    record Tip(String text, String title, int icon, boolean balloon, boolean centred) {}

    /** Colours of a row or a tree's item, as {@code 0xRRGGBB} or -1. It is asked as each is painted. */
    interface ItemColours {
        /** {@code parameter} is the number attached to the item. */
        int of(long parameter, int index, boolean background);
    }

    /** Takes the mouse, key, focus, size and text messages of a control that shows only its picture. */
    interface Input {
        void receive(int message, long wParam, long lParam);

        /** Whether Enter, Tab and the arrows are its own, rather than its window's. */
        default boolean takesAllKeys() {
            return false;
        }
    }

    /** In its window's client area. */
    Area place();

    void setPlace(Area place);

    void setVisible(boolean visible);

    boolean isEnabled();

    /** Puts it before the other controls. */
    void raise();

    void setFont(Lettering font);

    /** Of its text, as {@code 0xRRGGBB}, or -1 for the usual one. */
    void setColour(int rgb);

    /** One with an empty text removes it. */
    void setTip(Tip tip);

    void setAcceptsDrops(boolean accepts);

    /** For a button, or a static control of the kind that shows a picture or an icon. Returns whether it is one. */
    default boolean setPicture(@Nullable Bitmap picture) {
        return false;
    }

    /** For an owner-drawn static control: adds to its drawing, in one of two layers. That may reach beyond it. */
    default void draw(Figure figure, boolean onTop) {}

    /** For a list view or a tree. Call it again when a colour has changed, for a list view also outside a call. */
    default void colourItems(ItemColours colours) {}

    /**
     * For an animation: opens a file, or a resource within a program.
     *
     * @throws IOException whose message is the cause alone
     */
    default void openAnimation(Path file, int resource) throws IOException {}

    /** From now on it paints only what {@link #setPicture} gives it, and leaves its input to the caller. */
    default void takeOver(Input input) {
        throw new UnsupportedOperationException("this toolkit's controls draw themselves");
    }
}
