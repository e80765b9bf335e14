package dev.tappet.platform.wayland;

import dev.tappet.api.desktop.Mouse;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.platform.wayland.wlroots.VirtualPointer;
import java.awt.Shape;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The pointer. */
final class WaylandMouse extends DeskSession<Mouse> implements Mouse {
    private static final List<Button> IN_LINUX_ORDER =
            List.of(Button.LEFT, Button.RIGHT, Button.MIDDLE, Button.BACK, Button.FORWARD);
    private static final int FIRST_BUTTON = 0x110;
    private static final long TRUSTED_NANOSECONDS = TimeUnit.MILLISECONDS.toNanos(250);

    private final Set<Button> held = EnumSet.noneOf(Button.class);
    private @Nullable Point placed;
    private long placedAt;

    WaylandMouse(Desk desk) {
        super(desk, Optional::empty);
    }

    @Override
    public Optional<String> limits() {
        return desk.without(VirtualPointer.PROTOCOL);
    }

    /** During a drag, or while a menu is open, the compositor does not tell. The last move then has to do. */
    @Override
    public Point position() {
        boolean isKnown = placed != null && (!held.isEmpty() || System.nanoTime() - placedAt < TRUSTED_NANOSECONDS);
        return (isKnown ? Optional.<Point>empty() : desk.pointing().locate())
                .or(() -> Optional.ofNullable(placed))
                .orElseThrow(
                        () -> new RefusedException("the compositor does not tell where the pointer is; move it first"));
    }

    @Override
    public void moveTo(Point point) {
        Point nearest = desk.outputs().monitors().stream()
                .map(monitor -> new Point(
                        clamp(point.x(), monitor.x(), monitor.width()),
                        clamp(point.y(), monitor.y(), monitor.height())))
                .min(Comparator.comparingDouble(
                        near -> Math.hypot((double) near.x() - point.x(), (double) near.y() - point.y())))
                .orElseThrow();
        desk.pointing().moveTo(nearest);
        placed = nearest;
        placedAt = System.nanoTime();
    }

    @Override
    public void press(Button button) {
        if (held.add(button)) {
            change(button, true);
        }
    }

    @Override
    public void release(Button button) {
        if (held.remove(button)) {
            change(button, false);
        }
    }

    @Override
    public boolean isDown(Button button) {
        if (!held.contains(button)) {
            throw forbidden("see the user's buttons");
        }
        return true;
    }

    /** The setting belongs to each device, and not to this one. */
    @Override
    public boolean isSwapped() {
        return false;
    }

    @Override
    public void scroll(boolean up) {
        desk.pointing().scroll(up);
        desk.noteInput();
    }

    @Override
    public Shape shape() {
        return Shape.UNKNOWN;
    }

    @Override
    public long idleMilliseconds() {
        throw forbidden("read the time of the user's last input");
    }

    @Override
    void letGo() {
        List.copyOf(held).forEach(this::release);
    }

    private void change(Button button, boolean isDown) {
        desk.pointing().change(FIRST_BUTTON + IN_LINUX_ORDER.indexOf(button), isDown);
        desk.noteInput();
    }

    private static int clamp(int value, int start, int length) {
        return Math.max(start, Math.min(start + length - 1, value));
    }
}
