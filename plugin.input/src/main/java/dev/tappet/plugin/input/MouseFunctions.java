package dev.tappet.plugin.input;

import static dev.tappet.api.Support.Level.NONE;
import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Option;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Mouse;
import dev.tappet.api.desktop.OpenSession;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.desktop.VanishedException;
import dev.tappet.api.desktop.WindowService;
import dev.tappet.api.desktop.Windows;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Moving and clicking. */
@Component(service = FunctionLibrary.class)
@Option(
        name = "MouseCoordMode",
        initial = "1",
        doc =
                "The pointer's coordinates count from the active window (0), the screen (1), or the active window's client area (2).")
@Option(name = "MouseClickDelay", initial = "10", doc = "The milliseconds after each click.")
@Option(name = "MouseClickDownDelay", initial = "10", doc = "The milliseconds for which a clicked button stays down.")
@Option(
        name = "MouseClickDragDelay",
        initial = "250",
        doc = "The milliseconds of rest at the start and the end of a drag.")
public final class MouseFunctions implements FunctionLibrary {
    private static final int DEFAULT_SPEED = 10;
    private static final int SLOWEST = 100;
    private static final int STEP_MILLISECONDS = 10;
    private static final int X_WITHOUT_Y = 5;

    private final Inputs inputs;
    private final WindowService windows;

    @Activate
    public MouseFunctions(
            @Reference Inputs inputs, @Reference(target = WindowService.OF_PLATFORM) WindowService windows) {
        this.inputs = inputs;
        this.windows = windows;
    }

    @Builtin(name = "MouseMove", doc = """
            Moves the pointer, and returns 1.
            The speed runs from 1, fast, to 100, slow; 0 jumps. The option MouseCoordMode says where coordinates \
            start: 1 the desktop, 0 the active window, 2 its client area.""")
    public int move(ScriptContext context, Object x, Object y, @Default("10") int speed) {
        glide(context, target(context, x, y), speed);
        return 1;
    }

    @Builtin(name = "MouseClick", doc = """
            Clicks a button, after moving as MouseMove does if a place is given.
            The button is "left", "middle" or "right", or by the user's settings "primary" ("main") or "secondary" \
            ("menu"). Returns 1, or 0 for another name.""")
    public int click(
            ScriptContext context,
            String button,
            @Nullable Object x,
            @Nullable Object y,
            @Default("1") int clicks,
            @Default("10") int speed) {
        if (x != null && y == null) {
            return context.fail(X_WITHOUT_Y, 0);
        }
        return withButton(context, button, found -> {
            if (x != null && y != null) {
                glide(context, target(context, x, y), speed);
            }
            inputs.click(context, found, clicks < 0 ? 1 : clicks);
        });
    }

    @Builtin(name = "MouseClickDrag", doc = """
            Drags with a button from one place to another.
            It pauses for MouseClickDragDelay after the press and before the release. Returns 1, or 0 for a button \
            that MouseClick would not know.""")
    public int drag(
            ScriptContext context,
            String button,
            Object x1,
            Object y1,
            Object x2,
            Object y2,
            @Default("10") int speed) {
        return withButton(context, button, found -> {
            RunInput input = inputs.of(context);
            // The press may activate another window, or the drag move this one.
            Point end = target(context, x2, y2);
            glide(context, target(context, x1, y1), speed);
            input.mouse().press(found);
            input.hold("MouseClickDragDelay");
            glide(context, end, speed);
            input.hold("MouseClickDragDelay");
            input.mouse().release(found);
        });
    }

    @Builtin(name = "MouseDown", doc = """
            Presses a button until MouseUp or the script's end. Returns 1, or 0 for a button that MouseClick would \
            not know.""")
    public int down(ScriptContext context, String button) {
        return withButton(context, button, found -> {
            RunInput input = inputs.of(context);
            input.held().add(found);
            input.mouse().press(found);
            input.pause("MouseClickDownDelay");
        });
    }

    @Builtin(name = "MouseUp", doc = "Releases a button. Returns 1, or 0 for a button that MouseClick would not know.")
    public int up(ScriptContext context, String button) {
        return withButton(context, button, found -> {
            RunInput input = inputs.of(context);
            input.held().remove(found);
            input.mouse().release(found);
            input.pause("MouseClickDelay");
        });
    }

    @Builtin(name = "MouseWheel", doc = """
            Turns the wheel "up" or "down" by a number of notches. Returns 1, or 0 for another direction.""")
    public int wheel(ScriptContext context, String direction, @Default("1") Object clicks) {
        boolean up = direction.equalsIgnoreCase("up");
        if (!up && !direction.equalsIgnoreCase("down")) {
            return 0;
        }
        for (int left = clicks == Keyword.DEFAULT ? 1 : Values.toInt(clicks); left > 0; left--) {
            inputs.mouse(context).scroll(up);
            inputs.of(context).pause("MouseClickDelay");
        }
        return 1;
    }

    @Builtin(name = "MouseGetPos", doc = """
            Returns the pointer's place as an array of x and y, or with 0 just x and with 1 just y.
            It follows the option MouseCoordMode.""")
    public Object position(ScriptContext context, @Nullable Object dimension) {
        Point point = inputs.of(context).mouse().position().minus(origin(context));
        if (dimension == null || dimension == Keyword.DEFAULT) {
            return ScriptArray.of(point.x(), point.y());
        }
        if (!(dimension instanceof Number)) {
            return context.fail(1, 1);
        }
        return switch (Values.toInt(dimension)) {
            case 0 -> point.x();
            case 1 -> point.y();
            default -> 1;
        };
    }

    @Builtin(
            name = "_Timer_GetIdleTime",
            include = "Timers.au3",
            doc = "Returns the milliseconds since the last input from the mouse or the keyboard.")
    public Object idleTime(ScriptContext context) {
        return Values.narrow(inputs.of(context).mouse().idleMilliseconds());
    }

    @Builtin(name = "MouseGetCursor", doc = """
            Returns the pointer's shape as a number, or -1 for one that has none.
            0 hand, 1 starting, 2 arrow, 3 cross, 4 help, 5 text, 7 forbidden, 9 move, 10 to 13 resizing (rising, \
            vertical, falling, horizontal), 14 up arrow, 15 busy, 16 hidden.""")
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks = "It knows a shape by its name in the theme, so one without a name is -1.")
    public int cursor(ScriptContext context) {
        return switch (inputs.of(context).mouse().shape()) {
            case UNKNOWN -> -1;
            case HAND -> 0;
            case APP_STARTING -> 1;
            case ARROW -> 2;
            case CROSS -> 3;
            case HELP -> 4;
            case I_BEAM -> 5;
            case NO -> 7;
            case SIZE_ALL -> 9;
            case SIZE_NESW -> 10;
            case SIZE_NS -> 11;
            case SIZE_NWSE -> 12;
            case SIZE_WE -> 13;
            case UP_ARROW -> 14;
            case WAIT -> 15;
            case NONE -> 16;
        };
    }

    private int withButton(ScriptContext context, String name, Consumer<Mouse.Button> action) {
        Optional<Mouse.Button> button = inputs.mouse(context).buttonNamed(name.equals("Default") ? "" : name);
        button.ifPresent(action);
        return button.isPresent() ? 1 : 0;
    }

    /** {@code Default} leaves a coordinate as it is. */
    private Point target(ScriptContext context, Object x, Object y) {
        Point origin = origin(context);
        Point now = x == Keyword.DEFAULT || y == Keyword.DEFAULT
                ? inputs.mouse(context).position()
                : origin;
        return new Point(
                x == Keyword.DEFAULT ? now.x() : onScale(origin.x(), x),
                y == Keyword.DEFAULT ? now.y() : onScale(origin.y(), y));
    }

    private static int onScale(int origin, Object offset) {
        return (int) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, (long) origin + Values.toInt(offset)));
    }

    /** Each step covers a share of the way that is left, so the pointer slows as it arrives. */
    private void glide(ScriptContext context, Point target, int speed) {
        Mouse mouse = inputs.mouse(context);
        Optional<Point> start = speed == 0 ? Optional.empty() : positionIfKnown(mouse);
        if (start.isPresent()) {
            int share = speed < 0 || speed > SLOWEST ? DEFAULT_SPEED : speed;
            Point at = start.get();
            while (!at.equals(target)) {
                at = new Point(approach(at.x(), target.x(), share), approach(at.y(), target.y(), share));
                mouse.moveTo(at);
                context.sleepWithinInput(STEP_MILLISECONDS);
            }
        } else {
            mouse.moveTo(target);
        }
    }

    private static Optional<Point> positionIfKnown(Mouse mouse) {
        try {
            return Optional.of(mouse.position());
        } catch (RefusedException e) {
            return Optional.empty();
        }
    }

    private static int approach(int from, int to, int share) {
        int distance = Math.abs(to - from);
        return from + Integer.signum(to - from) * Math.min(distance, Math.max(distance / share, 1));
    }

    private Point origin(ScriptContext context) {
        int mode = Values.toInt(context.option("MouseCoordMode"));
        try {
            return mode == 1
                    ? Point.ZERO
                    : context.state(OpenWindows.class, OpenWindows::new)
                            .get(context, windows)
                            .active()
                            .map(window -> (mode == 0 ? window.frame() : window.client()).origin())
                            .orElse(Point.ZERO);
        } catch (VanishedException e) {
            return Point.ZERO;
        }
    }

    private static final class OpenWindows extends OpenSession<Windows> {}
}
