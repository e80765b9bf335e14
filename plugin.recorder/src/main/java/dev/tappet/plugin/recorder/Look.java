package dev.tappet.plugin.recorder;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Control;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.desktop.Window;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A window as it was at one moment. By the time that a click is heard of, the window may have closed. */
record Look(Window window, Area frame, Area client, List<Part> parts, List<MenuEntry> menu) {
    /** A control that was showing. {@code value} is its text, unless that is a password. */
    record Part(Control control, Kind kind, String selector, Area bounds, String value, boolean isChecked) {}

    /** An entry of the menu bar or of an open menu, with the texts that lead to it. */
    record MenuEntry(List<String> path, Area bounds, boolean hasMenu) {}

    /** What a control is for. On Windows, a toolkit names its classes after those that they derive from. */
    enum Kind {
        LIST("listbox|combolbox"),
        COMBO_BOX("combo"),
        TABLE("listview"),
        TREE("treeview"),
        TABS("tabcontrol"),
        SLIDER("trackbar"),
        FIELD("edit|memo|textbox|scintilla"),
        BUTTON("button|link"),
        LABEL("static"),
        OTHER("");

        private final String names;

        Kind(String names) {
            this.names = "(?is).*(" + names + ").*";
        }

        static Kind of(Control control) {
            return Stream.of(values())
                    .filter(kind -> control.className().matches(kind.names))
                    .findFirst()
                    .orElseThrow();
        }
    }

    /** The innermost control at a point. A label within a list is only one of its rows. */
    Optional<Part> partAt(Point point) {
        return parts.stream()
                .filter(part -> part.bounds.contains(point))
                .min(Comparator.comparingLong(part -> (long) part.bounds.width() * part.bounds.height()));
    }

    Optional<MenuEntry> menuEntryAt(Point point) {
        return menu.stream()
                .filter(entry -> entry.bounds.contains(point))
                .max(Comparator.comparingInt(entry -> entry.path.size()));
    }

    boolean isOf(@Nullable Look other) {
        return other != null && other.window.handle() == window.handle();
    }
}
