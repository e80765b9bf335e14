package dev.tappet.plugin.spy;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Control;
import dev.tappet.api.desktop.Controls;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.desktop.VanishedException;
import dev.tappet.api.desktop.Window;
import dev.tappet.api.desktop.Windows;
import dev.tappet.api.value.Pointer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Every window with its controls, for {@code spy --json}. */
final class WindowTree {
    private WindowTree() {}

    static List<Object> read(Windows windows, Controls controls) {
        long active = windows.active().map(Window::handle).orElse(0L);
        List<Object> described = new ArrayList<>();
        for (Window window : windows.list()) {
            try {
                described.add(describe(window, window.handle() == active, controls));
            } catch (VanishedException e) {
                // It closed while it was being read.
            }
        }
        return described;
    }

    private static Map<String, Object> describe(Window window, boolean isActive, Controls provider) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("title", window.title());
        fields.put("class", window.classNames().get(0));
        fields.put("handle", new Pointer(window.handle()).toString());
        window.processId().ifPresent(pid -> fields.put("pid", pid));
        place(fields, window::frame);
        fields.put("active", isActive);
        fields.put("visible", window.states().contains(Window.State.VISIBLE));
        fields.put("selector", Selectors.window(window));
        try {
            fields.put("controls", nest(provider.of(window).orElse(List.of()), window));
        } catch (RefusedException e) {
            fields.put("controls", List.of());
            fields.put("problem", e.getMessage());
        }
        return fields;
    }

    private static List<Object> nest(List<Control> controls, Window window) {
        List<String> names = Controls.numberedNames(controls);
        // The list that takes the next control at each depth.
        List<List<Object>> levels = new ArrayList<>(List.of(new ArrayList<>()));
        for (int i = 0; i < controls.size(); i++) {
            Control control = controls.get(i);
            Map<String, Object> fields = new LinkedHashMap<>();
            List<Object> inner = new ArrayList<>();
            fields.put("class", control.className());
            fields.put("classNN", names.get(i));
            fields.put("name", control.name());
            fields.put("text", control.text());
            place(fields, () -> control.bounds().relativeTo(window.client().origin()));
            fields.put("visible", control.isVisible());
            fields.put("enabled", control.isEnabled());
            fields.put("selector", Selectors.control(control, names.get(i)));
            fields.put("controls", inner);
            int depth = Math.min(control.depth(), levels.size() - 1);
            levels.get(depth).add(fields);
            levels.subList(depth + 1, levels.size()).clear();
            levels.add(inner);
        }
        return levels.get(0);
    }

    private static void place(Map<String, Object> fields, Supplier<Area> measure) {
        Area area;
        try {
            area = measure.get();
        } catch (RefusedException e) {
            // Some compositors tell no places.
            return;
        }
        fields.put("x", area.x());
        fields.put("y", area.y());
        fields.put("width", area.width());
        fields.put("height", area.height());
    }
}
