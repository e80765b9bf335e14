package dev.tappet.plugin.windows;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Item;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.desktop.VanishedException;
import dev.tappet.api.desktop.Window;
import dev.tappet.plugin.windows.Desktops.Failure;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Changing windows. */
@Component(service = FunctionLibrary.class)
public final class WindowActions implements FunctionLibrary {
    private static final int SW_HIDE = 0;
    private static final int SW_SHOW_NORMAL = 1;
    private static final int SW_SHOW_MINIMIZED = 2;
    private static final int SW_MAXIMIZE = 3;
    private static final int SW_SHOW_NO_ACTIVATE = 4;
    private static final int SW_SHOW = 5;
    private static final int SW_MINIMIZE = 6;
    private static final int SW_SHOW_MINIMIZED_NO_ACTIVATE = 7;
    private static final int SW_SHOW_AS_IT_IS = 8;
    private static final int SW_RESTORE = 9;
    private static final int SW_SHOW_DEFAULT = 10;
    private static final int SW_FORCE_MINIMIZE = 11;
    private static final int SW_ENABLE = 64;
    private static final int SW_DISABLE = 65;
    private static final long KILL_GRACE_MILLISECONDS = 500;
    private static final int STEP_MILLISECONDS = 10;
    private static final int SLOWEST = 100;
    private static final String FOUND = " Returns 1, or 0 if no window matches.";

    private final Desktops desktops;

    @Activate
    public WindowActions(@Reference Desktops desktops) {
        this.desktops = desktops;
    }

    @Builtin(name = "WinActivate", doc = """
            Brings a window to the front and gives it the keyboard. Returns its handle, or 0.
            A minimized window is restored. @extended is 1 if it was active already, and otherwise 2.""")
    public Object activate(ScriptContext context, Object title, @Default("") String text) {
        return desktops.withWindow(context, title, text, Failure.ZERO, window -> {
            boolean wasActive = desktops.of(context).isActive(window);
            if (!desktops.activate(context, window)) {
                return 0;
            }
            Desktops.pause(context);
            context.setExtended(wasActive ? 1 : 2);
            return desktops.of(context).handleOf(window);
        });
    }

    @Builtin(name = "WinClose", doc = "Asks a window to close, as its close button does." + FOUND)
    public Object close(ScriptContext context, Object title, @Default("") String text) {
        return desktops.changeWindow(context, title, text, window -> {
            window.close();
            Desktops.pause(context);
        });
    }

    @Builtin(
            name = "WinKill",
            doc = "Closes a window, by ending its program if it has not gone in half a second." + FOUND)
    public Object kill(ScriptContext context, Object title, @Default("") String text) {
        Desktop desktop = desktops.of(context);
        return desktops.changeWindow(context, title, text, window -> {
            window.close();
            if (!desktop.await(
                    () -> desktop.withHandle(window.handle()).isEmpty(), STEP_MILLISECONDS, KILL_GRACE_MILLISECONDS)) {
                window.kill();
            }
            Desktops.pause(context);
        });
    }

    @Builtin(name = "WinMove", doc = """
            Moves a window's frame, and resizes it if a size is given. Returns its handle, or 0.
            Default leaves a measure as it is. A speed from 1, fast, to 100, slow, makes it glide. A minimized window \
            stays where it is.""")
    public Object move(
            ScriptContext context,
            Object title,
            String text,
            Object x,
            Object y,
            @Default("Default") Object width,
            @Default("Default") Object height,
            @Default("0") int speed) {
        return desktops.withWindow(context, title, text, Failure.ZERO, window -> {
            if (!window.states().contains(Window.State.MINIMIZED)) {
                Area from = window.frame();
                Area to = Desktops.changed(from, x, y, width, height);
                int steps = Math.min(speed, SLOWEST);
                for (int step = 1; step < steps; step++) {
                    window.setFrame(new Area(
                            from.x() + (to.x() - from.x()) * step / steps,
                            from.y() + (to.y() - from.y()) * step / steps,
                            to.width(),
                            to.height()));
                    context.sleep(STEP_MILLISECONDS);
                }
                window.setFrame(to);
            }
            return desktops.of(context).handleOf(window);
        });
    }

    @Builtin(
            name = "WinSetState",
            doc = "Hides, shows, minimizes, maximizes or restores a window, by a flag such as @SW_HIDE." + FOUND)
    @Support(level = PARTIAL, on = LINUX, lacks = "It cannot disable another program's window.")
    public Object setState(ScriptContext context, Object title, String text, int flag) {
        return desktops.changeWindow(context, title, text, window -> {
            show(window, flag);
            Desktops.pause(context);
        });
    }

    @Builtin(name = "WinSetOnTop", doc = "Keeps a window above all others with flag 1, and ends that with 0." + FOUND)
    public Object setOnTop(ScriptContext context, Object title, String text, int flag) {
        return desktops.changeWindow(context, title, text, window -> window.set(Window.State.ON_TOP, flag != 0));
    }

    @Builtin(name = "WinSetTitle", doc = "Changes a window's title, until its program next does." + FOUND)
    public Object setTitle(ScriptContext context, Object title, String text, String newTitle) {
        return desktops.changeWindow(context, title, text, window -> window.setTitle(newTitle));
    }

    @Builtin(
            name = "WinSetTrans",
            doc = "Sets a window's opacity, from 0, invisible, to 255. On X11 it shows only with a compositor." + FOUND)
    public Object setTransparency(ScriptContext context, Object title, String text, int opacity) {
        return desktops.changeWindow(context, title, text, window -> window.setOpacity(opacity & 0xFF));
    }

    @Builtin(
            name = "WinFlash",
            doc = "Flashes a window in the task bar, with a delay in milliseconds between changes." + FOUND)
    public Object flash(
            ScriptContext context,
            Object title,
            @Default("") String text,
            @Default("4") int flashes,
            @Default("500") int delay) {
        return desktops.changeWindow(context, title, text, window -> {
            for (int left = flashes < 0 ? 4 : flashes; left > 0; left--) {
                window.set(Window.State.FLASHING, true);
                try {
                    context.sleep(delay < 0 ? 500 : delay);
                } finally {
                    window.set(Window.State.FLASHING, false);
                }
                context.sleep(left == 1 ? 0 : delay < 0 ? 500 : delay);
            }
        });
    }

    @Builtin(name = "WinMinimizeAll", doc = "Minimizes every window, and returns 1.")
    public Object minimizeAll(ScriptContext context) {
        return desktops.attempt(context, Failure.ZERO, finder -> {
            Desktop desktop = finder.desktop();
            for (Window window : desktop.list()) {
                ignoreVanishing(() -> {
                    Set<Window.State> states = window.states();
                    if (states.contains(Window.State.VISIBLE) && !states.contains(Window.State.MINIMIZED)) {
                        window.set(Window.State.MINIMIZED, true);
                        desktop.minimized().addFirst(window);
                    }
                });
            }
            Desktops.pause(context);
            return Optional.of(1);
        });
    }

    @Builtin(
            name = "WinMinimizeAllUndo",
            doc = "Restores the windows that this script's WinMinimizeAll minimized, and returns 1.")
    public Object undoMinimizeAll(ScriptContext context) {
        return desktops.attempt(context, Failure.ZERO, finder -> {
            Deque<Window> minimized = finder.desktop().minimized();
            while (!minimized.isEmpty()) {
                ignoreVanishing(minimized.removeFirst()::activate);
            }
            Desktops.pause(context);
            return Optional.of(1);
        });
    }

    @Builtin(name = "WinMenuSelectItem", doc = """
            Chooses an entry of a window's menu bar, by the texts that lead to it. Returns 1, or 0 if there is none.
            An & before the access key, a closing "..." and the shortcut's text may be given or left out.""")
    public Object selectMenuItem(
            ScriptContext context,
            Object title,
            String text,
            String item,
            @Default("") String item2,
            @Default("") String item3,
            @Default("") String item4,
            @Default("") String item5,
            @Default("") String item6,
            @Default("") String item7) {
        return desktops.withWindow(context, title, text, Failure.ZERO, window -> {
            Optional<Item> entry = entry(desktops.of(context).menuOf(window), item);
            for (String next : Stream.of(item2, item3, item4, item5, item6, item7)
                    .takeWhile(name -> !name.isEmpty())
                    .toList()) {
                entry = entry.flatMap(menu -> entry(menu.children(), next));
            }
            return entry.filter(Item::choose).isPresent() ? 1 : 0;
        });
    }

    private static Optional<Item> entry(List<Item> menu, String wanted) {
        return menu.stream()
                .filter(item -> plain(item.text(0)).equalsIgnoreCase(plain(wanted)))
                .findFirst();
    }

    private static String plain(String caption) {
        return caption.replace("&", "")
                .replaceFirst("(?s)(\\.\\.\\.|…)?(\\t.*)?$", "")
                .strip();
    }

    private static void show(Window window, int flag) {
        switch (flag) {
            case SW_HIDE -> window.set(Window.State.VISIBLE, false);
            case SW_SHOW, SW_SHOW_AS_IT_IS -> window.set(Window.State.VISIBLE, true);
            case SW_ENABLE, SW_DISABLE -> window.set(Window.State.ENABLED, flag == SW_ENABLE);
            case SW_MINIMIZE, SW_SHOW_MINIMIZED, SW_SHOW_MINIMIZED_NO_ACTIVATE, SW_FORCE_MINIMIZE -> {
                window.set(Window.State.VISIBLE, true);
                window.set(Window.State.MINIMIZED, true);
            }
            case SW_MAXIMIZE, SW_RESTORE, SW_SHOW_NORMAL, SW_SHOW_NO_ACTIVATE, SW_SHOW_DEFAULT -> {
                boolean wasMinimized = window.states().contains(Window.State.MINIMIZED);
                window.set(Window.State.VISIBLE, true);
                window.set(Window.State.MINIMIZED, false);
                // A window that was maximized before it was minimized comes back so.
                if (flag != SW_RESTORE || !wasMinimized) {
                    window.set(Window.State.MAXIMIZED, flag == SW_MAXIMIZE);
                }
                if (flag != SW_SHOW_NO_ACTIVATE) {
                    window.activate();
                }
            }
            default -> throw new RefusedException("WinSetState has no flag " + flag + " for other programs' windows");
        }
    }

    private static void ignoreVanishing(Runnable change) {
        try {
            change.run();
        } catch (VanishedException e) {
            // The other windows are still to be changed.
        }
    }
}
