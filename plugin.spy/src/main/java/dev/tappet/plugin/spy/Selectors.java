package dev.tappet.plugin.spy;

import dev.tappet.api.desktop.Control;
import dev.tappet.api.desktop.Window;

/** Writes AutoIt source that names a window or a control. */
final class Selectors {
    private Selectors() {}

    static String window(Window window) {
        String className = window.classNames().get(0);
        return quoted("[TITLE:" + escaped(window.title()) + (className.isEmpty() ? "" : "; CLASS:" + escaped(className))
                + "]");
    }

    static String control(Control control, String numberedName) {
        return quoted("[CLASS:" + escaped(control.className()) + "; INSTANCE:"
                + numberedName.substring(control.className().length()) + "]");
    }

    private static String escaped(String value) {
        return value.replace(";", ";;");
    }

    private static String quoted(String text) {
        return '"' + text.replace("\"", "\"\"").replace("\r", "\" & @CR & \"").replace("\n", "\" & @LF & \"") + '"';
    }
}
