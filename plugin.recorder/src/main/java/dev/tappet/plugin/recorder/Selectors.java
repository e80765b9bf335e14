package dev.tappet.plugin.recorder;

import dev.tappet.api.desktop.Control;
import dev.tappet.api.desktop.Controls;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Names controls in the way that is most likely to last: by caption, by name, by id, and last by number. */
final class Selectors {
    private Selectors() {}

    static List<Look.Part> partsOf(List<Control> controls) {
        List<String> numbered = Controls.numberedNames(controls);
        Set<String> taken = new HashSet<>();
        List<Look.Part> parts = new ArrayList<>();
        for (int i = 0; i < controls.size(); i++) {
            Control control = controls.get(i);
            String byNumber = numbered.get(i);
            Eyes.ifPossible(() -> partOf(control, byNumber, taken))
                    .flatMap(part -> part)
                    .ifPresent(parts::add);
        }
        return parts;
    }

    static String escaped(String value) {
        return value.replace(";", ";;");
    }

    /** A description finds the first control that fits it, so it belongs to that one. */
    private static Optional<Look.Part> partOf(Control control, String byNumber, Set<String> taken) {
        Look.Kind kind = Look.Kind.of(control);
        boolean hasCaption = kind == Look.Kind.BUTTON || kind == Look.Kind.LABEL;
        if (kind == Look.Kind.LABEL && !control.isVisible()) {
            return Optional.empty();
        }

        String value = control.isPassword() ? "" : control.text();
        String name = kind == Look.Kind.LABEL ? "" : control.name();
        List<String> free = Stream.of(
                        hasCaption && !value.isBlank() ? "TEXT:" + escaped(value) : "",
                        name.isBlank() || name.equals(value) ? "" : "NAME:" + escaped(name),
                        control.id() > 0 && control.id() < 0xFFFF ? "ID:" + control.id() : "")
                .filter(property -> !property.isEmpty())
                .map(property -> "[CLASS:" + escaped(control.className()) + "; " + property + "]")
                .filter(taken::add)
                .toList();
        return control.isVisible()
                ? Optional.of(new Look.Part(
                        control,
                        kind,
                        free.isEmpty() ? byNumber : free.get(0),
                        control.bounds(),
                        value,
                        kind == Look.Kind.BUTTON && control.isChecked()))
                : Optional.empty();
    }
}
