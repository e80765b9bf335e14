package dev.tappet.platform.freedesktop.atspi;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Key;
import dev.tappet.api.desktop.NamedKey;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.desktop.Window;
import dev.tappet.platform.freedesktop.Waits;
import dev.tappet.platform.freedesktop.dbus.Call;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;

/** One window, with the means to act in it as a person would. Each action returns whether it could be done. */
record Site(Stage stage, Hands hands, Window window, Node tree) {
    private static final int MOST_TAB_STOPS = 300;
    private static final int DEEPEST = 100;
    private static final long ANIMATION_MARGIN_MILLISECONDS = 20;
    private static final String[] CLICKS = {
        "click", "press", "toggle", "activate", "jump", "check", "uncheck", "select", "open"
    };
    private static final Set<Integer> CLIPPING = Set.of(
            Roles.SCROLL_PANE,
            Roles.VIEWPORT,
            Roles.LIST,
            Roles.LIST_BOX,
            Roles.TABLE,
            Roles.TREE,
            Roles.TREE_TABLE,
            Roles.DOCUMENT_WEB);

    Toolkit toolkit() {
        return tree.object().toolkit();
    }

    Area onDesktop(Area reported) {
        return new Placement(stage, window, tree.object()).onDesktop(reported);
    }

    Area boundsOf(Accessible object) {
        return onDesktop(Placement.reported(object));
    }

    boolean activate() {
        return Outcome.reach(
                () -> stage.isActive(window)
                        && (toolkit() != Toolkit.QT || tree.object().is(States.ACTIVE)),
                () -> {
                    window.activate();
                    return true;
                });
    }

    /** Presses a button, and returns when its program has been told. */
    boolean push(Accessible button) {
        long animation = button.role() == Roles.PUSH_BUTTON || toolkit() == Toolkit.GTK_4
                ? toolkit().animationMilliseconds()
                : 0;
        // In the active window a real key or click is quicker than the action.
        if (animation > 0
                && stage.isActive(window)
                && (toolkit() == Toolkit.QT ? pushBySpace(button) : click(button))) {
            return true;
        }
        if (toolkit() == Toolkit.SWING && stage.isActive(window) && button.is(States.FOCUSABLE) && focus(button)) {
            // Swing answers no ping, so only the button's state shows that it has had the key.
            hands.holding(new Key.Symbol(' '), () -> Waits.until(() -> isHeld(button)));
            return Outcome.awaitUnlessGone(() -> !isHeld(button));
        }
        if (!button.perform(CLICKS)) {
            return click(button) || pushBySpace(button);
        }
        Waits.pause(animation == 0 ? 0 : animation + ANIMATION_MARGIN_MILLISECONDS);
        return true;
    }

    boolean click(Accessible object) {
        return click(object, Area::centre);
    }

    /** Clicks a place that is worked out from an object's own, unless that is scrolled out of sight or cannot be known. */
    boolean click(Accessible object, Function<Area, Point> spot) {
        object.call("Component", "ScrollTo", new Call.Unsigned(Placement.ANYWHERE));
        Area area = Placement.reported(object);
        Point inside = spot.apply(area);
        if (area.width() <= 0 || isClipped(object, inside) || !stage.knowsPlace(window) || !activate()) {
            return false;
        }
        Point place = onDesktop(new Area(inside.x(), inside.y(), 0, 0)).origin();
        if (!window.client().contains(place)) {
            return false;
        }
        hands.click(place);
        stage.awaitInput(window);
        return true;
    }

    boolean clickWithControl(Accessible object) {
        AtomicBoolean isClicked = new AtomicBoolean();
        if (activate()) {
            hands.holding(NamedKey.LEFT_CONTROL, () -> isClicked.set(click(object)));
        }
        return isClicked.get();
    }

    /** Asking again would make a text field select all its text. GTK 4 takes no such request at all. */
    boolean focus(Accessible object) {
        if (toolkit().isBrowser() && activate()) {
            // What a page last said of its focus may be out of date.
            return object.call("Component", "GrabFocus").isTrue() && Waits.until(() -> object.is(States.FOCUSED));
        }
        return toolkit() == Toolkit.GTK_4
                ? activate()
                        && Outcome.reach(
                                () -> object.is(States.FOCUSED),
                                () -> Roles.isField(object.role()) && click(object),
                                () -> tabTo(object))
                : activate()
                        && Outcome.reach(
                                () -> object.is(States.FOCUSED),
                                () -> object.call("Component", "GrabFocus").isTrue());
    }

    /** Presses keys in whatever has the focus. */
    boolean press(Key... keys) {
        hands.press(List.of(keys));
        stage.awaitInput(window);
        return true;
    }

    boolean pressWithControl(Key key) {
        hands.holding(NamedKey.LEFT_CONTROL, () -> hands.press(List.of(key)));
        return true;
    }

    /** Moves a list's highlight to an entry. Some entries before it may be ones that the keys pass over. */
    boolean walkTo(int index, BooleanSupplier isThere) {
        press(Stream.concat(Stream.of(NamedKey.HOME), Collections.nCopies(index, NamedKey.DOWN).stream())
                .toArray(Key[]::new));
        for (int back = 0; back < index && !isThere.getAsBoolean(); back++) {
            press(NamedKey.UP);
        }
        return isThere.getAsBoolean();
    }

    private static boolean isHeld(Accessible button) {
        return button.is(States.ARMED);
    }

    private boolean pushBySpace(Accessible button) {
        return button.is(States.FOCUSABLE) && focus(button) && press(new Key.Symbol(' '));
    }

    private boolean tabTo(Accessible object) {
        for (int i = 0; i < MOST_TAB_STOPS && object.is(States.FOCUSABLE) && !object.is(States.FOCUSED); i++) {
            // A text area would take a plain Tab as text.
            if (tree.refresh()
                    .descendants()
                    .anyMatch(node ->
                            node.states().has(States.FOCUSED) && node.states().has(States.MULTI_LINE))) {
                pressWithControl(NamedKey.TAB);
                press();
            } else {
                press(NamedKey.TAB);
            }
        }
        return object.is(States.FOCUSED);
    }

    private boolean isClipped(Accessible object, Point place) {
        return Stream.iterate(
                        object.parent(),
                        outer -> outer.exists()
                                && !outer.equals(tree.object())
                                && !outer.path().equals(Accessible.ROOT),
                        Accessible::parent)
                .limit(DEEPEST)
                .anyMatch(outer -> CLIPPING.contains(outer.role())
                        && !Placement.reported(outer).contains(place));
    }
}
