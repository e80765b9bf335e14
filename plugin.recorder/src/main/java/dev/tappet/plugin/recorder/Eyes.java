package dev.tappet.plugin.recorder;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Control;
import dev.tappet.api.desktop.Controls;
import dev.tappet.api.desktop.Item;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.desktop.Screen;
import dev.tappet.api.desktop.VanishedException;
import dev.tappet.api.desktop.Window;
import dev.tappet.api.desktop.Windows;
import dev.tappet.api.picture.Bitmap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Looks at the desktop. */
record Eyes(Windows windows, Controls controls, Screen screen) {
    private static final int DEEPEST_MENU = 7;

    /** A picture of the whole desktop, and where it starts. */
    record Photo(Bitmap picture, Point origin) {}

    Optional<Look> atActive() {
        return ifPossible(windows::active).flatMap(active -> active).flatMap(this::at);
    }

    Optional<Window> windowAt(Point point) {
        return windows.list().stream()
                .filter(window -> ifPossible(() -> {
                            Set<Window.State> states = window.states();
                            return states.contains(Window.State.VISIBLE)
                                    && !states.contains(Window.State.MINIMIZED)
                                    && window.frame().contains(point);
                        })
                        .orElse(false))
                .findFirst();
    }

    /** Empty if it closes meanwhile. One that does not show its controls has no parts. */
    Optional<Look> at(Window window) {
        return ifPossible(() -> {
            List<Control> all = ifPossible(() -> controls.of(window))
                    .flatMap(found -> found)
                    .orElse(List.of());
            List<Look.MenuEntry> menu = new ArrayList<>();
            if (!all.isEmpty()) {
                ifPossible(() -> controls.menuOf(window))
                        .flatMap(found -> found)
                        .ifPresent(bar -> collect(bar, List.of(), menu));
            }
            return new Look(window, window.frame(), window.client(), Selectors.partsOf(all), menu);
        });
    }

    boolean exists(Window window) {
        return windows.withHandle(window.handle())
                .flatMap(found -> ifPossible(found::states))
                .filter(states -> states.contains(Window.State.VISIBLE))
                .isPresent();
    }

    /** All controls of a window as they are now. */
    List<Control> controlsOf(Window window) {
        return ifPossible(() -> controls.of(window)).flatMap(found -> found).orElse(List.of());
    }

    Optional<Photo> photo() {
        return ifPossible(() -> {
            Area all = screen.bounds();
            Bitmap picture = new Bitmap(all.width(), all.height());
            screen.capture(all, picture.pixels());
            return new Photo(picture, all.origin());
        });
    }

    /** Anything can close at any moment, or stop answering. */
    static <T> Optional<T> ifPossible(Supplier<T> question) {
        try {
            return Optional.of(question.get());
        } catch (VanishedException | RefusedException e) {
            return Optional.empty();
        }
    }

    private static void collect(List<Item> entries, List<String> path, List<Look.MenuEntry> into) {
        for (Item entry : entries) {
            ifPossible(entry::bounds)
                    .flatMap(bounds -> bounds)
                    .filter(bounds -> bounds.width() > 0 && path.size() < DEEPEST_MENU)
                    .ifPresent(bounds -> {
                        List<String> own = Stream.concat(
                                        path.stream(), Stream.of(entry.text(0).replaceAll("\t.*", "")))
                                .toList();
                        List<Item> inner = entry.presentChildren();
                        into.add(new Look.MenuEntry(own, bounds, path.isEmpty() || !inner.isEmpty()));
                        collect(inner, own, into);
                    });
        }
    }
}
