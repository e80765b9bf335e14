package dev.tappet.platform.x11.input;

import dev.tappet.api.desktop.InputEvent;
import dev.tappet.api.desktop.InputWatch;
import dev.tappet.api.desktop.Modifier;
import dev.tappet.api.desktop.Mouse;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.desktop.Registration;
import dev.tappet.platform.freedesktop.Keysyms;
import dev.tappet.platform.x11.wire.Connection;
import dev.tappet.platform.x11.wire.Core;
import dev.tappet.platform.x11.wire.Packet;
import dev.tappet.platform.x11.wire.Words;
import dev.tappet.platform.x11.wire.X11Session;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All input, through the RECORD extension, which gives each event with the place and the modifiers of its moment. */
public final class X11InputWatch extends X11Session implements InputWatch {
    private static final String EXTENSION = "RECORD";
    private static final int CREATE_CONTEXT = 1;
    private static final int ENABLE_CONTEXT = 5;
    private static final int ALL_CLIENTS = 3;
    private static final int FROM_SERVER = 0;
    private static final int FROM_CLIENT = 1;
    private static final int WARP_POINTER = 41;
    private static final int FIRST_KEYCODE = 8;

    private final List<Consumer<InputEvent>> listeners = new CopyOnWriteArrayList<>();
    private final Xkb xkb = new Xkb(x);
    // A connection that records can do nothing else.
    private final Connection recording;
    private Keymap keymap = xkb.keymap();
    private int fakedType;
    private String accent = "";

    public X11InputWatch(Map<String, String> environment) {
        super(environment, EXTENSION, Xkb.EXTENSION, FakeInput.EXTENSION);
        int opcode = x.extension(EXTENSION);
        int xtest = x.extension(FakeInput.EXTENSION);
        int context = x.newId();
        // The range is the requests that make input, each of which comes just before its event, and the devices'
        // events.
        x.attempt(
                opcode,
                CREATE_CONTEXT,
                context,
                0,
                1,
                1,
                ALL_CLIENTS,
                Words.bytes(WARP_POINTER, WARP_POINTER, 0, 0),
                Words.shorts(xtest | xtest << 8, FakeInput.FAKE_INPUT),
                FakeInput.FAKE_INPUT,
                0,
                Words.bytes(0, 0, Core.KEY_PRESS, Core.MOTION_NOTIFY),
                0);
        recording = Connection.open(environment);
        recording.listenToReplies("tappet-input-watch", recording.ask(opcode, ENABLE_CONTEXT, context), this::handle);
    }

    @Override
    public Optional<String> caveat() {
        return x.isXwayland()
                ? Optional.of(
                        "Wayland lets no program watch the user's input, so only that of XWayland's programs is seen")
                : Optional.empty();
    }

    @Override
    public Registration watch(Consumer<InputEvent> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    @Override
    protected void letGo() {
        recording.close();
    }

    private void handle(Packet reply) {
        int end = Packet.HEADER + 4 * reply.s32(4);
        if (reply.u8(1) == FROM_CLIENT && end > Packet.HEADER) {
            fakedType = reply.u8(Packet.HEADER) == WARP_POINTER ? Core.MOTION_NOTIFY : reply.u8(Packet.HEADER + 4);
        }
        for (int at = Packet.HEADER; reply.u8(1) == FROM_SERVER && at < end; at += Packet.HEADER) {
            int type = reply.u8(at) & 0x7F;
            Point place = new Point(reply.s16(at + 20), reply.s16(at + 22));
            InputEvent event = eventOf(type, reply.u8(at + 1), reply.u16(at + 28), place, type == fakedType);
            fakedType = 0;
            if (event != null) {
                listeners.forEach(listener -> listener.accept(event));
            }
        }
    }

    private @Nullable InputEvent eventOf(int type, int detail, int state, Point place, boolean isFaked) {
        if (type == Core.MOTION_NOTIFY) {
            return new InputEvent.Motion(place, isFaked);
        }
        if (type == Core.KEY_PRESS || type == Core.KEY_RELEASE) {
            return keyChange(detail, type == Core.KEY_PRESS, state, isFaked);
        }
        boolean isDown = type == Core.BUTTON_PRESS;
        if (detail == X11Mouse.WHEEL_UP || detail == X11Mouse.WHEEL_DOWN) {
            return isDown ? new InputEvent.Wheel(detail == X11Mouse.WHEEL_UP, place, isFaked) : null;
        }
        return Stream.of(Mouse.Button.values())
                .filter(button -> X11Mouse.number(button) == detail)
                .findFirst()
                .map(button -> new InputEvent.ButtonChange(button, isDown, place, modifiersIn(state), isFaked))
                .orElse(null);
    }

    private @Nullable InputEvent keyChange(int keycode, boolean isDown, int state, boolean isFaked) {
        if (isDown) {
            keymap = xkb.keymap();
        }
        Set<Modifier> modifiers = modifiersIn(state);
        int keysym = keymap.keysym(keycode, state);
        String text = isDown && Set.of(Modifier.SHIFT).containsAll(modifiers) ? typed(keysym) : "";
        return Keysyms.keyOf(keymap.keysym(keycode, state & ~(Keymap.SHIFT | Keymap.CAPS_LOCK | keymap.levelThree())))
                .map(key -> new InputEvent.KeyChange(key, isDown, text, modifiers, keycode - FIRST_KEYCODE, isFaked))
                .orElse(null);
    }

    /** Each program puts accents on letters for itself, so the same is done here. */
    private String typed(int keysym) {
        String text = Keysyms.textOf(keysym);
        Optional<String> dead = Keysyms.accentOf(keysym);
        if (dead.isPresent()) {
            accent = dead.get();
        } else if (!text.isEmpty() && !accent.isEmpty()) {
            text = Keysyms.withAccent(text, accent);
            accent = "";
        }
        return text;
    }

    private Set<Modifier> modifiersIn(int state) {
        return Stream.of(Modifier.values())
                .filter(modifier -> (state & keymap.mask(modifier)) != 0)
                .collect(Collectors.toSet());
    }
}
