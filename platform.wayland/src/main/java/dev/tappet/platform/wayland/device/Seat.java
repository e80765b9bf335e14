package dev.tappet.platform.wayland.device;

import dev.tappet.platform.freedesktop.Waits;
import dev.tappet.platform.wayland.wire.Wire;
import java.util.function.Supplier;

/** The user's keyboard and pointer, as the compositor announces them. */
public final class Seat {
    public static final int POINTER = 1;
    public static final int KEYBOARD = 2;

    private static final long BINDING_MILLISECONDS = 200;

    private final Wire wire;
    private final int id;
    private volatile int devices;

    public Seat(Wire wire) {
        this.wire = wire;
        this.id = wire.bind("wl_seat", 3, event -> {
            if (event.opcode() == 0) {
                devices = event.number();
            }
        });
        wire.sync();
    }

    public int id() {
        return id;
    }

    public boolean has(int device) {
        return (devices & device) != 0;
    }

    /** Adds a device. If it is the first of its kind, programs miss its events until they have noticed it. */
    public <T> T plugIn(int device, Supplier<T> maker) {
        boolean isFirst = !has(device);
        T made = maker.get();
        wire.sync();
        if (isFirst) {
            Waits.pause(BINDING_MILLISECONDS);
        }
        return made;
    }
}
