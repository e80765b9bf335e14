package dev.tappet.plugin.recorder;

import dev.tappet.api.desktop.InputEvent;
import dev.tappet.api.desktop.Modifier;
import dev.tappet.api.desktop.Mouse;
import dev.tappet.api.desktop.Point;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One click, double click or drag, and the best way to do it again. */
final class Click {
    private final InputEvent.ButtonChange press;
    private final Optional<Look> look;
    private final Optional<Eyes.Photo> photo;
    private final boolean isInPopup;
    private long milliseconds;
    private int count = 1;
    private @Nullable Point end;
    private Optional<Effect> effect = Optional.empty();
    private int observations;
    private boolean hasMovedWindow;

    Click(
            InputEvent.ButtonChange press,
            long milliseconds,
            Optional<Look> look,
            Optional<Eyes.Photo> photo,
            boolean isInPopup) {
        this.press = press;
        this.milliseconds = milliseconds;
        this.look = look;
        this.photo = photo;
        this.isInPopup = isInPopup;
    }

    Mouse.Button button() {
        return press.button();
    }

    Point place() {
        return press.place();
    }

    long milliseconds() {
        return milliseconds;
    }

    Optional<Look> look() {
        return look;
    }

    Optional<Look.Part> part() {
        return look.filter(unused -> !isInPopup).flatMap(seen -> seen.partAt(place()));
    }

    boolean isOn(Look.Kind kind) {
        return part().filter(part -> part.kind() == kind).isPresent();
    }

    boolean isOnFrame() {
        return !isInPopup
                && look.filter(seen -> !seen.client().contains(place())).isPresent();
    }

    Optional<Look.MenuEntry> menuEntry() {
        return look.flatMap(seen -> seen.menuEntryAt(place()));
    }

    void repeat(long now) {
        count++;
        milliseconds = now;
    }

    void end(Point place) {
        end = place;
    }

    /** Only the first few looks count: what changes later was not this click's doing. */
    void observe(Eyes eyes) {
        if (end == null
                || look.isEmpty()
                || observations++ >= 3
                || !eyes.exists(look.get().window())) {
            return;
        }
        hasMovedWindow = !end.equals(place())
                && Eyes.ifPossible(() ->
                                !look.get().window().frame().equals(look.get().frame()))
                        .orElse(false);
        if (count == 1 && button() == Mouse.Button.LEFT && press.modifiers().isEmpty()) {
            effect = part().flatMap(part -> Eyes.ifPossible(() -> Effect.of(part)))
                    .flatMap(found -> found)
                    .or(() -> effect);
        }
    }

    void write(Eyes eyes, Script script) {
        if (observations == 0) {
            observe(eyes);
        }
        boolean isDrag = end != null && !end.equals(place());
        if (hasMovedWindow || (isOn(Look.Kind.COMBO_BOX) && button() == Mouse.Button.LEFT && effect.isEmpty())) {
            return;
        }
        if (isOnFrame()) {
            // Of what can be done to a title bar, only closing matters to later steps.
            if (!isDrag && !eyes.exists(look.get().window())) {
                script.close(look.get());
            }
        } else if (effect.isPresent()) {
            script.onControl(
                    look.orElseThrow(),
                    part().orElseThrow(),
                    effect.get().function(),
                    effect.get().arguments().toArray());
        } else if (part().isPresent() && !isDrag && button().compareTo(Mouse.Button.RIGHT) <= 0) {
            holdingModifiers(script, () -> writeOnControl(script, part().get()));
        } else {
            writeByPlace(script);
        }
    }

    void writeByPlace(Script script) {
        if (button().compareTo(Mouse.Button.RIGHT) > 0) {
            script.add("Send", button() == Mouse.Button.BACK ? "{BROWSER_BACK}" : "{BROWSER_FORWARD}");
            return;
        }
        look.ifPresent(script::use);
        holdingModifiers(script, () -> {
            if (end != null && !end.equals(place())) {
                script.atPlaces(look, "MouseClickDrag", name(), List.of(place(), end), List.of());
            } else {
                // A picture of a menu's entry would hold some of what happens to lie behind the menu.
                photo.filter(unused -> !isInPopup)
                        .flatMap(taken -> Patches.around(taken, place()))
                        .ifPresentOrElse(
                                patch -> script.clickPicture(patch, name(), count),
                                () -> script.atPlaces(
                                        look,
                                        "MouseClick",
                                        name(),
                                        List.of(place()),
                                        count == 1 ? List.of() : List.of(count)));
            }
        });
    }

    /** The place within the control matters only where it holds something, or a menu opens there. */
    private void writeOnControl(Script script, Look.Part part) {
        boolean isUniform = part.kind() == Look.Kind.BUTTON
                || part.kind() == Look.Kind.LABEL
                || (part.kind() == Look.Kind.FIELD && part.value().isEmpty());
        Point offset = place().minus(part.bounds().origin());
        List<Object> arguments = (isUniform && button() != Mouse.Button.RIGHT)
                ? List.of(name(), count)
                : List.of(name(), count, offset.x(), offset.y());
        script.onControl(
                look.orElseThrow(),
                part,
                "ControlClick",
                arguments.equals(List.of("primary", 1)) ? new Object[0] : arguments.toArray());
    }

    private void holdingModifiers(Script script, Runnable step) {
        List<String> held = Stream.of(Modifier.values())
                .filter(press.modifiers()::contains)
                .map(modifier ->
                        modifier == Modifier.CONTROL ? "CTRL" : modifier == Modifier.WIN ? "LWIN" : modifier.name())
                .toList();
        held.forEach(name -> script.add("Send", "{" + name + "DOWN}"));
        step.run();
        held.forEach(name -> script.add("Send", "{" + name + "UP}"));
    }

    private String name() {
        return button() == Mouse.Button.LEFT ? "primary" : button() == Mouse.Button.RIGHT ? "secondary" : "middle";
    }
}
