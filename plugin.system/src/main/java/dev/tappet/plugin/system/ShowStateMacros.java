package dev.tappet.plugin.system;

import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Macro;
import org.osgi.service.component.annotations.Component;

/** The numbers that say how to show a window. */
@Component(service = FunctionLibrary.class)
public final class ShowStateMacros implements FunctionLibrary {

    @Macro(name = "SW_HIDE", doc = "Hides a window.")
    public int hide() {
        return 0;
    }

    @Macro(name = "SW_SHOWNORMAL", doc = "Shows and activates a window, neither minimised nor maximised.")
    public int showNormal() {
        return 1;
    }

    @Macro(name = "SW_SHOWMINIMIZED", doc = "Minimises and activates a window.")
    public int showMinimized() {
        return 2;
    }

    @Macro(name = "SW_MAXIMIZE", aliases = "SW_SHOWMAXIMIZED", doc = "Maximises and activates a window.")
    public int maximize() {
        return 3;
    }

    @Macro(name = "SW_SHOWNOACTIVATE", doc = "Shows a window at its last size and place, without activating it.")
    public int showWithoutActivating() {
        return 4;
    }

    @Macro(name = "SW_SHOW", doc = "Shows and activates a window as it is.")
    public int show() {
        return 5;
    }

    @Macro(name = "SW_MINIMIZE", doc = "Minimises a window and activates the next one.")
    public int minimize() {
        return 6;
    }

    @Macro(name = "SW_SHOWMINNOACTIVE", doc = "Minimises a window and activates none.")
    public int minimizeWithoutActivating() {
        return 7;
    }

    @Macro(name = "SW_SHOWNA", doc = "Shows a window as it is, without activating it.")
    public int showAsItIs() {
        return 8;
    }

    @Macro(name = "SW_RESTORE", doc = "Brings a window back from being minimised or maximised.")
    public int restore() {
        return 9;
    }

    @Macro(name = "SW_SHOWDEFAULT", doc = "Shows a window as the program that started it asked.")
    public int showDefault() {
        return 10;
    }

    @Macro(name = "SW_ENABLE", doc = "Lets a window take input.")
    public int enable() {
        return 64;
    }

    @Macro(name = "SW_DISABLE", doc = "Stops a window from taking input.")
    public int disable() {
        return 65;
    }

    @Macro(name = "SW_LOCK", doc = "Stops a window from being redrawn.")
    public int lock() {
        return 66;
    }

    @Macro(name = "SW_UNLOCK", doc = "Lets a window be redrawn again.")
    public int unlock() {
        return 67;
    }
}
