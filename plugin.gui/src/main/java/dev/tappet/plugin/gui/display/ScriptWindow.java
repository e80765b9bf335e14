package dev.tappet.plugin.gui.display;

import dev.tappet.api.desktop.Control;
import dev.tappet.api.desktop.Item;
import dev.tappet.api.desktop.Window;
import java.util.List;

/** A script's window, as the {@code Win} and {@code Control} functions see it. Any thread may use it. */
public interface ScriptWindow extends Window {
    List<Control> controls();

    List<Item> menu();

    /** Whether a script may know it by this handle. */
    boolean answersTo(long handle);

    boolean holds(long controlHandle);
}
