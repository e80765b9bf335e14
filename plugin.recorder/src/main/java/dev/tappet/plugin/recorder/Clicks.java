package dev.tappet.plugin.recorder;

import dev.tappet.api.desktop.InputEvent;
import dev.tappet.api.desktop.Key;
import dev.tappet.api.desktop.Modifier;
import dev.tappet.api.desktop.Mouse;
import dev.tappet.api.desktop.NamedKey;
import dev.tappet.api.desktop.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns clicks into steps. A click is written only when its effect has been seen, or the next thing has been done. */
final class Clicks {
    private static final long DOUBLE_CLICK_MILLISECONDS = 400;
    private static final String MENU_CLASS = "#32768";
    private static final int STEADY = 5;
    private static final Set<Key> CLOSING = Set.of(NamedKey.ENTER, NamedKey.NUMPAD_ENTER, NamedKey.ESCAPE);

    private final Eyes eyes;
    private final Script script;
    // A click that opened a menu or a list, with those that followed within it.
    private final List<Click> open = new ArrayList<>();
    private @Nullable Click last;
    private Optional<Look> contextMenuOf = Optional.empty();

    Clicks(Eyes eyes, Script script) {
        this.eyes = eyes;
        this.script = script;
    }

    /** Whether the next click goes to a menu or a list that lies over the window. */
    boolean isInPopup() {
        return !open.isEmpty() || contextMenuOf.isPresent();
    }

    /** The window that this belongs to. */
    Optional<Look> target() {
        return open.isEmpty() ? contextMenuOf : open.get(0).look();
    }

    void press(InputEvent.ButtonChange press, long milliseconds, Optional<Look> look, Optional<Eyes.Photo> photo) {
        if (last != null
                && open.isEmpty()
                && last.button() == press.button()
                && milliseconds - last.milliseconds() < DOUBLE_CLICK_MILLISECONDS
                && isNear(last.place(), press.place())
                && !last.isOn(Look.Kind.BUTTON)) {
            last.repeat(milliseconds);
            return;
        }
        // On Windows a menu bar lies outside the client area, so only the menu that it opens tells it from the title
        // bar.
        if (last != null
                && last.isOnFrame()
                && look.filter(seen -> seen.window().classNames().contains(MENU_CLASS))
                        .isPresent()) {
            open.add(last);
            open.add(new Click(press, milliseconds, last.look(), photo, true));
            last = null;
            finish();
            return;
        }
        writeLast();
        Click click = new Click(press, milliseconds, look, photo, isInPopup());
        contextMenuOf = press.button() == Mouse.Button.RIGHT ? look : Optional.empty();
        if (!open.isEmpty()) {
            continuePopup(click);
        } else if (press.button() == Mouse.Button.LEFT
                && (click.menuEntry().isPresent() || click.isOn(Look.Kind.COMBO_BOX))) {
            open.add(click);
        } else {
            last = click;
        }
    }

    void release(InputEvent.ButtonChange release) {
        if (last != null) {
            last.end(isNear(last.place(), release.place()) ? last.place() : release.place());
        } else if (open.size() == 1
                && open.get(0)
                        .part()
                        .filter(part -> !part.bounds().contains(release.place()))
                        .isPresent()
                && isInList()) {
            // The choice was made without letting go of the button.
            endList();
        }
    }

    void turn(InputEvent.Wheel wheel, Optional<Look> look) {
        if (!isInList()) {
            finish();
            script.turnWheel(look, wheel);
        }
    }

    /** Keys that choose from an open list are left out: the choice is what counts. */
    boolean takes(InputEvent.KeyChange key) {
        contextMenuOf = Optional.empty();
        if (!isInList() || key.key() == NamedKey.TAB || !Set.of(Modifier.SHIFT).containsAll(key.modifiers())) {
            return false;
        }
        if (CLOSING.contains(key.key())) {
            endList();
        }
        return true;
    }

    /** While nothing is happening, notes what the last click has done. */
    void settle() {
        if (last != null) {
            last.observe(eyes);
        }
    }

    void finish() {
        if (isInList()) {
            endList();
        }
        writeLast();
        // A menu that was left by the keys, or whose entries have no known places.
        open.forEach(click -> click.writeByPlace(script));
        open.clear();
    }

    private boolean isInList() {
        return !open.isEmpty()
                && open.get(0).isOn(Look.Kind.COMBO_BOX)
                && open.get(0).menuEntry().isEmpty();
    }

    private void continuePopup(Click click) {
        Optional<Look.MenuEntry> entry = click.menuEntry();
        if (isInList()) {
            endList();
        } else if (entry.isPresent() && !entry.get().hasMenu()) {
            script.inWindow(
                    click.look().orElseThrow(),
                    "WinMenuSelectItem",
                    entry.get().path().toArray());
            open.clear();
        } else if (entry.isPresent()
                && entry.equals(open.get(open.size() - 1).menuEntry())
                && entry.get().path().size() == 1) {
            // A second click on its title closes a menu.
            open.clear();
        } else {
            open.add(click);
            if (entry.isEmpty()) {
                finish();
            }
        }
    }

    private void endList() {
        last = open.get(0);
        last.end(last.place());
        open.clear();
    }

    private void writeLast() {
        if (last != null) {
            last.write(eyes, script);
            last = null;
        }
    }

    private static boolean isNear(Point one, Point other) {
        return Math.abs(one.x() - other.x()) <= STEADY && Math.abs(one.y() - other.y()) <= STEADY;
    }
}
