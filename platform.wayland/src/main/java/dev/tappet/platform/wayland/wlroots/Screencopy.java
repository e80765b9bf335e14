package dev.tappet.platform.wayland.wlroots;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.platform.wayland.device.Camera;
import dev.tappet.platform.wayland.device.Outputs;
import dev.tappet.platform.wayland.device.Picture;
import dev.tappet.platform.wayland.wire.SharedMemory;
import dev.tappet.platform.wayland.wire.Wire;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;

/** Has the compositor copy a monitor's next picture. */
public final class Screencopy implements Camera, AutoCloseable {
    public static final String PROTOCOL = "zwlr_screencopy_manager_v1";

    private static final int BUFFER = 0;
    private static final int FLAGS = 1;
    private static final int READY = 2;
    // The formats with eight bits to a colour: ARGB and XRGB, and by their four letters ABGR and XBGR.
    private static final Set<Integer> BLUE_FIRST = Set.of(0, 1);
    private static final Set<Integer> RED_FIRST = Set.of(0x34324241, 0x34324258);

    private record Shape(int format, int width, int height, int stride) {}

    private record Buffer(Shape shape, SharedMemory memory, int id) {}

    private final Wire wire;
    private final Outputs outputs;
    private final Map<Integer, Buffer> buffers = new HashMap<>();

    public Screencopy(Wire wire, Outputs outputs) {
        this.wire = wire;
        this.outputs = outputs;
    }

    @Override
    public synchronized void capture(Outputs.Output monitor, Area area, int[] pixels) {
        CompletableFuture<Optional<Shape>> wanted = new CompletableFuture<>();
        CompletableFuture<Boolean> copied = new CompletableFuture<>();
        AtomicBoolean isUpsideDown = new AtomicBoolean();
        int frame = wire.create(
                wire.bind(PROTOCOL, 1),
                0,
                event -> {
                    switch (event.opcode()) {
                        case BUFFER ->
                            wanted.complete(Optional.of(
                                    new Shape(event.number(), event.number(), event.number(), event.number())));
                        case FLAGS -> isUpsideDown.set((event.number() & 1) != 0);
                        default -> {
                            wanted.complete(Optional.empty());
                            copied.complete(event.opcode() == READY);
                        }
                    }
                },
                Wire.NEW,
                0,
                monitor.id());
        try {
            Shape shape = wire.await(wanted).orElseThrow(Screencopy::refusal);
            Buffer buffer = bufferFor(monitor, shape);
            wire.send(frame, 0, buffer.id);
            if (!wire.await(copied)) {
                throw refusal();
            }
            new Picture(
                            buffer.memory.contents(),
                            shape.width,
                            shape.height,
                            shape.stride,
                            RED_FIRST.contains(shape.format),
                            isUpsideDown.get(),
                            monitor.turn())
                    .draw(outputs.toPixels(monitor.place()), area, pixels);
        } finally {
            wire.send(frame, 1);
        }
    }

    @Override
    public synchronized void close() {
        buffers.values().forEach(buffer -> buffer.memory.close());
        buffers.clear();
    }

    private Buffer bufferFor(Outputs.Output monitor, Shape shape) {
        if (!BLUE_FIRST.contains(shape.format) && !RED_FIRST.contains(shape.format)) {
            throw new RefusedException("the screen does not have 24-bit colour, and only that can be captured");
        }
        Buffer buffer = buffers.get(monitor.id());
        if (buffer == null || !buffer.shape.equals(shape)) {
            if (buffer != null) {
                buffers.remove(monitor.id());
                buffer.memory.close();
                wire.send(buffer.id, 0);
            }
            SharedMemory memory = SharedMemory.create(shape.stride * shape.height);
            buffer = new Buffer(
                    shape, memory, memory.toBuffer(wire, shape.width, shape.height, shape.stride, shape.format));
            buffers.put(monitor.id(), buffer);
        }
        return buffer;
    }

    private static RefusedException refusal() {
        return new RefusedException(
                "the compositor refuses to let the screen be captured; the monitor may be switched off");
    }
}
