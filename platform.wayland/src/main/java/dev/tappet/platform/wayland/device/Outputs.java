package dev.tappet.platform.wayland.device;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.NoDesktopException;
import dev.tappet.api.desktop.Point;
import dev.tappet.platform.wayland.wire.Event;
import dev.tappet.platform.wayland.wire.Wire;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The monitors. A compositor lays them out in units of its own. The desktop's pixels are those units times the greatest
 * scale, so that the sharpest monitor is seen pixel for pixel.
 */
public final class Outputs {
    private static final String XDG_OUTPUTS = "zxdg_output_manager_v1";
    private static final int CURRENT_MODE = 1;

    /**
     * One monitor.
     *
     * @param place in the compositor's units
     * @param turn quarter turns against the clock, and 4 more if it is mirrored
     */
    public record Output(int id, Area place, double scale, int turn, int millihertz) {}

    private final Wire wire;
    private final Map<Wire.Global, Described> known = new HashMap<>();

    public Outputs(Wire wire) {
        this.wire = wire;
    }

    /** There is at least one. */
    public synchronized List<Output> all() {
        List<Wire.Global> present = wire.globals("wl_output");
        if (!known.keySet().containsAll(present)) {
            present.forEach(global -> known.computeIfAbsent(global, Described::new));
            wire.sync();
        }
        if (present.isEmpty()) {
            throw new NoDesktopException(
                    "the Wayland compositor has no monitor", "connect one, or give the compositor a virtual one");
        }
        return present.stream()
                .map(global -> Objects.requireNonNull(known.get(global)).output())
                .toList();
    }

    public double scale() {
        return all().stream().mapToDouble(Output::scale).max().orElseThrow();
    }

    public Area toPixels(Area units) {
        double scale = scale();
        int x = (int) Math.round(units.x() * scale);
        int y = (int) Math.round(units.y() * scale);
        return new Area(
                x,
                y,
                (int) Math.round((units.x() + units.width()) * scale) - x,
                (int) Math.round((units.y() + units.height()) * scale) - y);
    }

    public List<Area> monitors() {
        return all().stream().map(output -> toPixels(output.place)).toList();
    }

    public Area bounds() {
        return monitors().stream().reduce(Outputs::around).orElseThrow();
    }

    private static Area around(Area one, Area other) {
        int x = Math.min(one.x(), other.x());
        int y = Math.min(one.y(), other.y());
        return new Area(
                x,
                y,
                Math.max(one.x() + one.width(), other.x() + other.width()) - x,
                Math.max(one.y() + one.height(), other.y() + other.height()) - y);
    }

    /** What events have told of a monitor so far. */
    private final class Described {
        private final int id;
        private volatile Point origin = Point.ZERO;
        private volatile Point size = new Point(1, 1);
        private volatile Point mode = new Point(1, 1);
        private volatile int turn;
        private volatile int millihertz;

        Described(Wire.Global global) {
            id = wire.bind(global, 1, this::onOutput);
            wire.create(wire.bind(XDG_OUTPUTS, 1), 1, this::onLayout, Wire.NEW, id);
        }

        Output output() {
            double scale = (double) (turn % 2 == 0 ? mode.x() : mode.y()) / size.x();
            return new Output(id, new Area(origin.x(), origin.y(), size.x(), size.y()), scale, turn, millihertz);
        }

        private void onOutput(Event event) {
            if (event.opcode() == 0) {
                turn = event.arguments().getInt(event.arguments().limit() - Integer.BYTES);
            } else if (event.opcode() == 1 && (event.number() & CURRENT_MODE) != 0) {
                mode = new Point(event.number(), event.number());
                millihertz = event.number();
            }
        }

        private void onLayout(Event event) {
            if (event.opcode() == 0) {
                origin = new Point(event.number(), event.number());
            } else if (event.opcode() == 1) {
                size = new Point(event.number(), event.number());
            }
        }
    }
}
