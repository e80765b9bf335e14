package dev.tappet.plugin.gui.display;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.ScriptError;
import dev.tappet.api.desktop.Mouse;
import dev.tappet.api.desktop.MouseService;
import dev.tappet.api.desktop.NoDesktopException;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.desktop.VanishedException;
import dev.tappet.api.desktop.Window;
import dev.tappet.api.desktop.WindowService;
import dev.tappet.api.desktop.Windows;
import dev.tappet.api.gui.DialogService;
import dev.tappet.api.gui.GuiToolkitService;
import dev.tappet.api.gui.TrayService;
import dev.tappet.api.host.DisplayService;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.look.Theme;
import dev.tappet.plugin.gui.look.TypeAhead;
import java.awt.GraphicsEnvironment;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** The one display that a JVM can draw on, and the windows that scripts have there. */
@Component(service = SharedDisplay.class)
public final class SharedDisplay {

    // A property, because the connection outlives this version of the plugin.
    private static final String CONNECTED = "tappet.gui.display";

    private static final String TOOLKIT = "TAPPET_GUI_TOOLKIT";
    private static final String HINT = "set DISPLAY, or use: tappet run --virtual-display";

    private final List<ScriptWindow> windows = new CopyOnWriteArrayList<>();
    private volatile boolean started;
    private volatile @Nullable Runnable stopTypeAhead;

    @Reference
    private volatile List<DisplayService> displays = List.of();

    @Reference
    private volatile List<GuiToolkitService> toolkits = List.of();

    @Reference
    private volatile List<DialogService> dialogs = List.of();

    @Reference
    private volatile List<TrayService> trays = List.of();

    @Reference(target = WindowService.OF_PLATFORM)
    private volatile List<WindowService> platforms = List.of();

    @Reference
    private volatile List<MouseService> mice = List.of();

    private volatile Map<String, String> desktop = Map.of();

    /** The platform's own toolkit, unless it has none or the script or its user has chosen Swing. */
    public Optional<GuiToolkitService> nativeToolkit(ScriptContext context) {
        String option = Values.toText(context.option("GUIToolkit"));
        String chosen = option.isEmpty() ? Objects.toString(context.environmentVariable(TOOLKIT), "") : option;
        if (!chosen.matches("(?i)|swing|win32")) {
            throw new ScriptError(
                    "there is no GUI toolkit named " + chosen,
                    "choose swing or win32, with the option GUIToolkit or " + TOOLKIT);
        }
        return chosen.equalsIgnoreCase("swing")
                ? Optional.empty()
                : toolkits.stream().findFirst();
    }

    public boolean isNative(ScriptContext context) {
        return nativeToolkit(context).isPresent();
    }

    /** The platform's own dialogs, if the script has its toolkit. */
    public @Nullable DialogService nativeDialogs(ScriptContext context) {
        return dialogs.isEmpty() || !isNative(context) ? null : dialogs.get(0);
    }

    /** The platform's own tray, if the script has its toolkit. */
    public @Nullable TrayService nativeTray(ScriptContext context) {
        return trays.isEmpty() || !isNative(context) ? null : trays.get(0);
    }

    /** Readies Swing for a script, or says why it cannot draw for that one. */
    public void require(ScriptContext context) {
        if (!serves(context.environment())) {
            start(context.environment());
        }
    }

    /** As {@link #require}, for functions that can do without a display. */
    public boolean isAvailable(ScriptContext context) {
        try {
            require(context);
            return true;
        } catch (NoDesktopException e) {
            if (!displayOf(context.environment()).isEmpty()) {
                context.warnOnce(e.explanation());
            }
            return false;
        }
    }

    /** Empty on a system for which there is none. */
    public Optional<DisplayService> platform() {
        return displays.stream().findFirst();
    }

    /** Every script's windows, the oldest first. Their owners add and remove them. */
    public List<ScriptWindow> windows() {
        return windows;
    }

    /** Has the platform do to a window what Swing cannot, and returns whether it knows the window. */
    public boolean delegate(long handle, Consumer<Window> change) {
        for (WindowService platform : platforms) {
            try (Windows all = platform.open(desktop)) {
                Optional<Window> window = all.withHandle(handle);
                window.ifPresent(change);
                return window.isPresent();
            } catch (VanishedException | NoDesktopException e) {
                return false;
            }
        }
        return false;
    }

    /** Has other scripts find a window even while it is hidden. */
    public void announce(long handle) {
        for (WindowService platform : platforms) {
            try (Windows all = platform.open(desktop)) {
                all.announce(handle);
            } catch (NoDesktopException e) {
                // Then they find it only while it is shown.
            }
        }
    }

    /** Swing cannot tell while the desktop drags a window. */
    public boolean isButtonDown() {
        for (MouseService platform : mice) {
            try (Mouse mouse = platform.open(desktop)) {
                return mouse.isDown(Mouse.Button.LEFT);
            } catch (NoDesktopException | RefusedException e) {
                // Another may know.
            }
        }
        return false;
    }

    boolean serves(Map<String, String> environment) {
        return started && displayOf(environment).equals(System.getProperty(CONNECTED));
    }

    @Deactivate
    void deactivate() {
        Runnable stop = stopTypeAhead;
        if (stop != null) {
            stop.run();
            Theme.uninstall();
        }
    }

    private synchronized void start(Map<String, String> environment) {
        String display = displayOf(environment);
        String connected = System.getProperty(CONNECTED);
        if (display.isEmpty()) {
            throw new NoDesktopException("there is no display to show a window on", HINT);
        } else if (connected != null && !connected.equals(display)) {
            throw new NoDesktopException(
                    "this container shows its windows on display " + connected + ", and cannot use " + display + " too",
                    "run the script without --attach");
        } else if (connected == null) {
            platform().ifPresent(platform -> platform.adopt(environment));
        }
        if (!started) {
            Theme.install();
            stopTypeAhead = TypeAhead.install();
            System.setProperty(CONNECTED, display);
            desktop = Map.copyOf(environment);
            started = true;
        }
    }

    private String displayOf(Map<String, String> environment) {
        return platform()
                .map(platform -> platform.displayOf(environment))
                .orElseGet(() -> GraphicsEnvironment.isHeadless() ? "" : "local");
    }
}
