package dev.tappet.plugin.gui.look;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import dev.tappet.api.desktop.NoDesktopException;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.util.concurrent.CompletionException;
import javax.swing.UIManager;

/** FlatLaf, with the tight measures of the Windows controls that scripts were laid out for. */
public final class Theme {
    public static final int FACE = 0xF0F0F0;
    public static final int LINE = 0xC4C4C4;
    public static final int ACCENT = 0x2675BF;
    public static final int GREYED = 0x8C8C8C;

    private static final String LOADER = "ClassLoader";

    private Theme() {}

    public static void install() {
        System.setProperty("flatlaf.useNativeLibrary", "false");
        // Java scales everything alike. FlatLaf's own scaling would grow the controls but not their places.
        System.setProperty("flatlaf.uiScale.enabled", "false");
        try {
            if (GraphicsEnvironment.isHeadless()) {
                throw new NoDesktopException(
                        "this Java process began to work with pictures before it had a display",
                        "run the script without --attach, or start the container with DISPLAY set");
            }
            Ui.run(Theme::apply);
        } catch (AWTError | LinkageError | CompletionException e) {
            throw new NoDesktopException(
                    "Java cannot show windows here: " + e.getMessage(),
                    "install a Java runtime that is not headless; see: tappet doctor");
        }
    }

    /** Lets go of this version's classes, unless a newer version has taken over. */
    public static void uninstall() {
        if (UIManager.get(LOADER) == Theme.class.getClassLoader()) {
            UIManager.put(LOADER, null);
        }
    }

    private static void apply() {
        UIManager.put(LOADER, Theme.class.getClassLoader());
        UIManager.put("defaultFont", Fonts.standard());
        FlatLaf.registerCustomDefaultsSource("dev.tappet.plugin.gui.look", Theme.class.getClassLoader());
        FlatLightLaf.setup();
    }
}
