package dev.tappet.platform.x11.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.desktop.Registration;
import dev.tappet.platform.x11.wire.Connection;
import dev.tappet.platform.x11.wire.Core;
import dev.tappet.platform.x11.wire.Packet;
import dev.tappet.platform.x11.wire.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** The input devices, through XInput 2: blocking the physical ones, and seeing keys whoever has grabbed them. */
final class Devices implements AutoCloseable {
    static final String EXTENSION = "XInputExtension";

    private static final int SELECT_EVENTS = 46;
    private static final int QUERY_VERSION = 47;
    private static final int QUERY_DEVICE = 48;
    private static final int GRAB_DEVICE = 51;
    private static final int UNGRAB_DEVICE = 52;
    private static final int ALL_DEVICES = 0;
    private static final int SLAVE_POINTER = 3;
    private static final int SLAVE_KEYBOARD = 4;
    private static final int RAW_KEY_PRESS = 13;
    private static final int RAW_KEY_RELEASE = 14;
    private static final int RAW_KEYS = 1 << RAW_KEY_PRESS | 1 << RAW_KEY_RELEASE;
    private static final int ASYNCHRONOUS = 1;

    private record Watch(int keycode, int modifiers, Keymap keymap, Runnable onPress, AtomicInteger ownPresses) {}

    private final Connection x;
    private final int opcode;
    private final List<Watch> watches = new CopyOnWriteArrayList<>();
    private final List<Integer> grabbed = new ArrayList<>();
    private final BitSet down = new BitSet();

    Devices(Map<String, String> environment) {
        x = Connection.open(environment);
        opcode = x.requireExtension(EXTENSION);
        x.query(opcode, QUERY_VERSION, Words.shorts(2, 2));
        x.tell(opcode, SELECT_EVENTS, x.root(), 1, Words.shorts(ALL_DEVICES, 1), RAW_KEYS);
        x.listen("tappet-devices", this::handle, () -> {});
    }

    Registration watch(int keycode, int modifiers, Keymap keymap, Runnable onPress) {
        Watch watch = new Watch(keycode, modifiers, keymap, onPress, new AtomicInteger());
        watches.add(watch);
        return () -> watches.remove(watch);
    }

    /** Says that the next press of a key is the session's own. */
    void expect(int keycode) {
        for (Watch watch : watches) {
            if (watch.keycode == keycode) {
                watch.ownPresses.incrementAndGet();
            }
        }
    }

    /** A grab detaches a device from the pointer or keyboard, and ends with the connection even if the process is killed. */
    void block() {
        Packet devices = x.query(opcode, QUERY_DEVICE, ALL_DEVICES);
        int at = Packet.HEADER;
        for (int i = 0; i < devices.u16(8); i++) {
            int use = devices.u16(at + 2);
            int nameLength = devices.u16(at + 8);
            String name = new String(devices.bytes(at + 12, nameLength), UTF_8);
            if ((use == SLAVE_POINTER || use == SLAVE_KEYBOARD) && !name.contains(FakeInput.EXTENSION)) {
                grab(devices.u16(at), name);
            }
            int classes = devices.u16(at + 6);
            at += 12 + (nameLength + 3) / 4 * 4;
            for (int each = 0; each < classes; each++) {
                at += 4 * devices.u16(at + 2);
            }
        }
    }

    void unblock() {
        grabbed.forEach(device -> x.tell(opcode, UNGRAB_DEVICE, 0, device));
        grabbed.clear();
        x.sync();
    }

    @Override
    public void close() {
        x.close();
    }

    private void grab(int device, String name) {
        Packet reply = x.reply(x.ask(
                opcode,
                GRAB_DEVICE,
                x.root(),
                0,
                0,
                Words.shorts(device, Words.bytes(ASYNCHRONOUS, ASYNCHRONOUS, 0, 0)),
                Words.shorts(0, 1),
                RAW_KEYS));
        if (reply == null || reply.u8(8) != 0) {
            unblock();
            throw new RefusedException("input cannot be blocked: another program holds the device " + name);
        }
        grabbed.add(device);
    }

    private void handle(Packet event) {
        // Each key is reported by its device and again by the master keyboard.
        if (event.type() != Core.GENERIC_EVENT || event.u16(10) != event.u16(20)) {
            return;
        }
        int keycode = event.s32(16) & 0xFF;
        boolean isPress = event.u16(8) == RAW_KEY_PRESS;
        down.set(keycode, isPress);
        for (Watch watch : watches) {
            if (isPress
                    && watch.keycode == keycode
                    && watch.ownPresses.getAndUpdate(count -> Math.max(0, count - 1)) == 0) {
                // Further modifiers do not matter: the script may be holding some.
                int modifiers = down.stream().map(watch.keymap::modifiersOf).reduce(0, (a, b) -> a | b);
                if ((modifiers & watch.modifiers) == watch.modifiers) {
                    watch.onPress.run();
                }
            }
        }
    }
}
