package dev.tappet.plugin.gui.api;

import java.awt.image.BufferedImage;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** A control that a plugin provides. It is used on Swing's thread only. */
@ConsumerType
public interface CustomControl {
    /** What is shown. Its bounds, font, visibility, tool tip and enabled state are managed for it. */
    JComponent component();

    /** The name of the Windows class that it answers to. */
    String className();

    /** For {@code GUICtrlRead} and {@code ControlGetText}. */
    String caption();

    /** For {@code GUICtrlSetData} and {@code ControlSetText}. */
    void setCaption(String caption);

    /** For {@code GUICtrlSetImage} and {@code BM_SETIMAGE}. Returns whether it shows pictures. */
    default boolean setPicture(@Nullable BufferedImage picture) {
        return false;
    }

    /** For {@code ControlClick} and {@code BM_CLICK}. Returns false if it takes the real pointer. */
    default boolean press() {
        return false;
    }

    /** Whether Enter is its own to handle, rather than the default button's. On Win32 it then gets Tab and the arrows too. */
    default boolean takesEnter() {
        return false;
    }

    /** Says that it or its window is being deleted. This alone may be called on the script's thread. */
    default void deleted() {}
}
