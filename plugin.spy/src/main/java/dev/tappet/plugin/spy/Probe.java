package dev.tappet.plugin.spy;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Control;
import dev.tappet.api.desktop.Controls;
import dev.tappet.api.desktop.Mouse;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.desktop.Screen;
import dev.tappet.api.desktop.VanishedException;
import dev.tappet.api.desktop.Window;
import dev.tappet.api.desktop.Windows;
import dev.tappet.api.value.Pointer;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/** Describes what lies under the pointer. */
final class Probe {
    private static final long REREAD_NANOSECONDS = TimeUnit.SECONDS.toNanos(1);
    private static final int LONGEST_TEXT = 500;

    private record Placed(Control control, String name, Area bounds) {}

    private final Windows windows;
    private final Controls controls;
    private final Mouse mouse;
    private final Screen screen;
    private List<Placed> placed = List.of();
    private long placedWindow;
    private long placedAt;

    Probe(Windows windows, Controls controls, Mouse mouse, Screen screen) {
        this.windows = windows;
        this.controls = controls;
        this.mouse = mouse;
        this.screen = screen;
    }

    /** Empty over the spy's own window, so that the user can go there to copy something. */
    Optional<Map<Field, String>> look() {
        Point pointer = mouse.position();
        Map<Field, String> fields = new EnumMap<>(Field.class);
        fields.put(Field.POINTER, pointer.x() + ", " + pointer.y());
        fields.put(Field.COLOUR, colourAt(pointer));
        try {
            Optional<Window> under = windows.list().stream()
                    .filter(window -> window.frame().contains(pointer) && isShowing(window))
                    .findFirst();
            if (under.filter(window -> window.title().equals(SpyWindow.TITLE)).isPresent()) {
                return Optional.empty();
            }
            under.ifPresent(window -> describe(window, pointer, fields));
        } catch (VanishedException e) {
            placedWindow = 0;
            return Optional.empty();
        } catch (RefusedException e) {
            fields.put(Field.TEXT, "(" + e.getMessage() + ")");
        }
        return Optional.of(fields);
    }

    private void describe(Window window, Point pointer, Map<Field, String> fields) {
        Point origin = window.client().origin();
        fields.put(Field.TITLE, window.title());
        fields.put(Field.CLASS, window.classNames().get(0));
        fields.put(Field.PLACE, measures(window.frame()));
        fields.put(
                Field.HANDLE,
                new Pointer(window.handle()) + ", " + window.processId().orElse(-1));
        fields.put(Field.POINTER_IN_CLIENT, (pointer.x() - origin.x()) + ", " + (pointer.y() - origin.y()));
        fields.put(Field.SELECTOR, Selectors.window(window));
        controlsOf(window).stream()
                .filter(each -> each.bounds.contains(pointer))
                .min(Comparator.comparingLong(each -> (long) each.bounds.width() * each.bounds.height()))
                .ifPresent(found -> {
                    String text = found.control.text();
                    fields.put(Field.CONTROL, found.name);
                    fields.put(Field.TEXT, text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
                    fields.put(Field.CONTROL_PLACE, measures(found.bounds.relativeTo(origin)));
                    fields.put(
                            Field.SELECTOR,
                            Selectors.window(window) + ", \"\", " + Selectors.control(found.control, found.name));
                });
    }

    /** Reading a window keeps its program busy, so it is not done at every look. */
    private List<Placed> controlsOf(Window window) {
        if (window.handle() != placedWindow || System.nanoTime() - placedAt > REREAD_NANOSECONDS) {
            List<Control> all = controls.of(window).orElse(List.of());
            List<String> names = Controls.numberedNames(all);
            placed = IntStream.range(0, all.size())
                    .filter(i -> all.get(i).isVisible())
                    .mapToObj(
                            i -> new Placed(all.get(i), names.get(i), all.get(i).bounds()))
                    .toList();
            placedWindow = window.handle();
            placedAt = System.nanoTime();
        }
        return placed;
    }

    private String colourAt(Point point) {
        int[] pixel = {0};
        try {
            screen.capture(new Area(point.x(), point.y(), 1, 1), pixel);
            return "0x%06X".formatted(pixel[0] & 0xFFFFFF);
        } catch (RefusedException | IllegalArgumentException e) {
            return "(" + e.getMessage() + ")";
        }
    }

    private static boolean isShowing(Window window) {
        Set<Window.State> states = window.states();
        return states.contains(Window.State.VISIBLE) && !states.contains(Window.State.MINIMIZED);
    }

    private static String measures(Area area) {
        return area.x() + ", " + area.y() + ", " + area.width() + ", " + area.height();
    }
}
