package dev.tappet.plugin.windows;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Control;
import dev.tappet.api.desktop.Window;

/** A control, with its window. */
record Target(Window window, Control control) {
    /** Its place within the window's client area. */
    Area place() {
        return control.bounds().relativeTo(window.client().origin());
    }
}
