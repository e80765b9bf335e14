package dev.tappet.platform.wayland.wlroots;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Point;
import dev.tappet.platform.wayland.device.Outputs;
import dev.tappet.platform.wayland.device.Pointing;
import dev.tappet.platform.wayland.device.Seat;
import dev.tappet.platform.wayland.wire.SharedMemory;
import dev.tappet.platform.wayland.wire.Wire;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** A pointing device of our own. */
public final class VirtualPointer implements Pointing {
    public static final String PROTOCOL = "zwlr_virtual_pointer_manager_v1";

    private static final String LAYERS = "zwlr_layer_shell_v1";
    private static final int MOVE_BY = 0;
    private static final int MOVE_TO = 1;
    private static final int BUTTON = 2;
    private static final int END_FRAME = 4;
    private static final int TURN_WHEEL = 7;
    private static final int FIXED_ONE = 256;
    private static final int NOTCH = 15 * FIXED_ONE;
    private static final int QUARTERS = 4;
    private static final int OVERLAY = 3;
    private static final int ALL_EDGES = 15;
    private static final long ENTRY_MILLISECONDS = 200;

    private final Wire wire;
    private final Seat seat;
    private final Outputs outputs;
    private final int id;

    public VirtualPointer(Wire wire, Seat seat, Outputs outputs) {
        this.wire = wire;
        this.seat = seat;
        this.outputs = outputs;
        this.id = wire.create(wire.bind(PROTOCOL, 1), 0, event -> {}, seat.id(), Wire.NEW);
    }

    /** The time of an event, on the clock that compositors use. */
    static int now() {
        return (int) TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
    }

    /** It aims a little way into the pixel, so that no rounding ends in the one before. */
    @Override
    public void moveTo(Point place) {
        Area all = outputs.bounds();
        act(
                MOVE_TO,
                now(),
                QUARTERS * (place.x() - all.x()) + 1,
                QUARTERS * (place.y() - all.y()) + 1,
                QUARTERS * all.width(),
                QUARTERS * all.height());
    }

    @Override
    public void change(int button, boolean isDown) {
        act(BUTTON, now(), button, isDown ? 1 : 0);
    }

    @Override
    public void scroll(boolean up) {
        act(TURN_WHEEL, now(), 0, up ? -NOTCH : NOTCH, up ? -1 : 1);
    }

    /** Only the surface under the pointer is told where that is. So each monitor is covered with a clear one, for a moment. */
    @Override
    public Optional<Point> locate() {
        if (!wire.offers(LAYERS)) {
            return Optional.empty();
        }
        Map<Integer, Area> covers = new ConcurrentHashMap<>();
        CompletableFuture<Optional<Point>> found = new CompletableFuture<>();
        double scale = outputs.scale();
        Deque<Runnable> undoing = new ArrayDeque<>();
        int pointer = wire.create(
                seat.id(),
                0,
                event -> {
                    Area place =
                            event.opcode() == 0 ? covers.get(event.arguments().getInt(Integer.BYTES)) : null;
                    if (place != null) {
                        event.arguments().position(2 * Integer.BYTES);
                        found.complete(Optional.of(new Point(
                                (int) Math.floor((place.x() + event.number() / (double) FIXED_ONE) * scale),
                                (int) Math.floor((place.y() + event.number() / (double) FIXED_ONE) * scale))));
                    }
                },
                Wire.NEW);
        undoing.push(() -> wire.send(pointer, 1));
        try {
            outputs.all().forEach(output -> cover(output, covers, undoing));
            act(MOVE_BY, now(), 0, 0);
            return found.completeOnTimeout(Optional.empty(), ENTRY_MILLISECONDS, TimeUnit.MILLISECONDS)
                    .join();
        } finally {
            undoing.forEach(Runnable::run);
            act(MOVE_BY, now(), 0, 0);
        }
    }

    private void cover(Outputs.Output output, Map<Integer, Area> covers, Deque<Runnable> undoing) {
        int destroyLayer = 7;
        int attach = 1;
        int commit = 6;
        int acknowledge = 6;
        CompletableFuture<List<Integer>> configured = new CompletableFuture<>();
        int surface = wire.create(wire.bind("wl_compositor", 1), 0, event -> {}, Wire.NEW);
        int layer = wire.create(
                wire.bind(LAYERS, 1),
                0,
                event -> {
                    if (event.opcode() == 0) {
                        configured.complete(List.of(event.number(), event.number(), event.number()));
                    }
                },
                Wire.NEW,
                surface,
                output.id(),
                OVERLAY,
                "tappet");
        undoing.push(() -> wire.send(surface, 0));
        undoing.push(() -> wire.send(layer, destroyLayer));
        covers.put(surface, output.place());
        // It clings to every edge, and does not give way to panels.
        wire.send(layer, 1, ALL_EDGES);
        wire.send(layer, 2, -1);
        wire.send(surface, commit);
        List<Integer> serialAndSize = wire.await(configured);
        int stride = serialAndSize.get(1) * Integer.BYTES;
        wire.send(layer, acknowledge, serialAndSize.get(0));
        try (SharedMemory clear = SharedMemory.create(stride * serialAndSize.get(2))) {
            int buffer = clear.toBuffer(wire, serialAndSize.get(1), serialAndSize.get(2), stride, 0);
            undoing.addLast(() -> wire.send(buffer, 0));
            wire.send(surface, attach, buffer, 0, 0);
            wire.send(surface, commit);
        }
    }

    private void act(int opcode, Object... arguments) {
        wire.send(id, opcode, arguments);
        wire.send(id, END_FRAME);
        wire.sync();
    }
}
