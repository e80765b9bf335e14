package dev.tappet.plugin.input;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Chord;
import dev.tappet.api.desktop.InputEvent;
import dev.tappet.api.desktop.InputWatch;
import dev.tappet.api.desktop.InputWatchService;
import dev.tappet.api.desktop.Key;
import dev.tappet.api.desktop.Modifier;
import dev.tappet.api.desktop.Mouse;
import dev.tappet.api.desktop.NamedKey;
import dev.tappet.api.desktop.OpenSession;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.desktop.Registration;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.handle.HandleNumbers;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Hearing of input in any program, by the functions of Windows. */
@Dll(
        value = "user32",
        inert =
                @Dll.Inert(
                        names = "RegisterRawInputDevices SetWinEventHook RegisterShellHookWindow",
                        why = "Nothing here sends those notifications."))
public final class Hooks {
    private static final int KEYBOARD = 13;
    private static final int MOUSE = 14;
    private static final int WM_HOTKEY = 0x312;
    private static final int WM_KEYDOWN = 0x100;
    private static final int WM_SYSKEYDOWN = 0x104;
    private static final int WM_MOUSEMOVE = 0x200;
    private static final int WM_MOUSEWHEEL = 0x20A;
    private static final int INVALID_HOOK = 1404;
    private static final int HOTKEY_TAKEN = 1409;
    private static final int NO_SUCH_HOTKEY = 1419;
    /** In the order of their bits. */
    private static final List<Modifier> MODIFIERS =
            List.of(Modifier.ALT, Modifier.CONTROL, Modifier.SHIFT, Modifier.WIN);

    private Hooks() {}

    /** Calls back for each event of the keyboard (13) or the pointer (14), when the script next loops or waits. */
    @Dll.Function("SetWindowsHookEx*")
    @Needs(value = "DllCallAddress", services = InputWatchService.class)
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks = "It has only the two low-level hooks, and they cannot hold input back.")
    public static long setWindowsHookEx(ScriptContext context, int kind, long callback) {
        if (kind != KEYBOARD && kind != MOUSE) {
            throw DllError.unsupported("the hook " + kind);
        }
        DllError.check(callback != 0, 1427);
        Watching watching = context.state(Watching.class, Watching::new);
        long handle = HandleNumbers.next();
        Hook hook = new Hook(context, callback, () -> watching.hooks.containsKey(handle));
        watching.hooks.put(
                handle,
                watching.get(context, context.service(InputWatchService.class)).watch(event -> {
                    if (event instanceof InputEvent.KeyChange == (kind == KEYBOARD)) {
                        hook.hear(event);
                    }
                }));
        return handle;
    }

    /** Ends a hook. */
    public static boolean unhookWindowsHookEx(ScriptContext context, long hook) {
        DllError.require(context.state(Watching.class, Watching::new).hooks.remove(hook), INVALID_HOOK)
                .cancel();
        return true;
    }

    /** Returns 0. Every hook hears of every event anyway. */
    public static void callNextHookEx() {}

    /** Has a key with modifiers send one of the script's windows WM_HOTKEY, and reach no other program. */
    @Needs(value = "user32!PostMessageW", services = Inputs.class)
    public static boolean registerHotKey(ScriptContext context, int window, int id, int modifiers, int code) {
        Key key = VirtualKeys.keys(code).findFirst().orElseThrow(() -> DllError.unsupported("the key " + code));
        Set<Modifier> held = IntStream.range(0, MODIFIERS.size())
                .filter(bit -> (modifiers >> bit & 1) != 0)
                .mapToObj(MODIFIERS::get)
                .collect(Collectors.toSet());
        Runnable notify = () ->
                context.call("user32!PostMessageW", window, WM_HOTKEY, id, code << Short.SIZE | (modifiers & 0xF));
        Registration claim = KeyCalls.input(context)
                .keyboard()
                .claim(new Chord(held, key), () -> context.post(notify))
                .orElseThrow(() -> new DllError(HOTKEY_TAKEN));
        Optional.ofNullable(context.state(Watching.class, Watching::new).hotkeys.put(List.of(window, id), claim))
                .ifPresent(Registration::cancel);
        return true;
    }

    /** Undoes RegisterHotKey. */
    public static boolean unregisterHotKey(ScriptContext context, int window, int id) {
        DllError.require(
                        context.state(Watching.class, Watching::new).hotkeys.remove(List.of(window, id)),
                        NO_SUCH_HOTKEY)
                .cancel();
        return true;
    }

    /** Fills a KBDLLHOOKSTRUCT or an MSLLHOOKSTRUCT, and returns the message. */
    private static int describe(InputEvent event, int time, Buffer details) {
        int injected = event.isSynthetic() ? 1 : 0;
        if (event instanceof InputEvent.KeyChange key) {
            boolean withAlt =
                    key.modifiers().contains(Modifier.ALT) || (key.isDown() && key.key() == NamedKey.LEFT_ALT);
            details.setInts(
                    VirtualKeys.codeOf(key.key()),
                    key.scanCode(),
                    injected << 4 | (withAlt ? 0x20 : 0) | (key.isDown() ? 0 : 0x80),
                    time);
            return (withAlt ? WM_SYSKEYDOWN : WM_KEYDOWN) + (key.isDown() ? 0 : 1);
        } else if (event instanceof InputEvent.ButtonChange change) {
            int extra = change.button() == Mouse.Button.BACK ? 1 : change.button() == Mouse.Button.FORWARD ? 2 : 0;
            details.setInts(change.place().x(), change.place().y(), extra << Short.SIZE, injected, time);
            return (change.isDown() ? 0 : 1)
                    + switch (change.button()) {
                        case LEFT -> 0x201;
                        case RIGHT -> 0x204;
                        case MIDDLE -> 0x207;
                        case BACK, FORWARD -> 0x20B;
                    };
        } else if (event instanceof InputEvent.Wheel wheel) {
            details.setInts(
                    wheel.place().x(), wheel.place().y(), (wheel.isUp() ? 120 : -120) << Short.SIZE, injected, time);
            return WM_MOUSEWHEEL;
        }
        Point place = ((InputEvent.Motion) event).place();
        details.setInts(place.x(), place.y(), 0, injected, time);
        return WM_MOUSEMOVE;
    }

    /** Gives a callback its events one at a time and in order, even if it waits. */
    private static final class Hook {
        private final Queue<Map.Entry<InputEvent, Integer>> events = new ConcurrentLinkedQueue<>();
        private final ScriptContext context;
        private final long callback;
        private final BooleanSupplier isSet;
        private final Buffer details;
        private boolean isCalling;

        Hook(ScriptContext context, long callback, BooleanSupplier isSet) {
            this.context = context;
            this.callback = callback;
            this.isSet = isSet;
            details = Buffer.allocate(context, 4 * Long.BYTES, true);
        }

        void hear(InputEvent event) {
            events.add(Map.entry(event, (int) (System.nanoTime() / 1_000_000)));
            context.post(this::deliver);
        }

        private void deliver() {
            if (isCalling) {
                return;
            }
            isCalling = true;
            try {
                for (var next = events.poll(); next != null && isSet.getAsBoolean(); next = events.poll()) {
                    int message = describe(next.getKey(), next.getValue(), details);
                    if (context.call(
                                            "DllCallAddress",
                                            "int",
                                            callback,
                                            "int",
                                            0,
                                            "wparam",
                                            message,
                                            "lparam",
                                            details.address())
                                    instanceof ScriptArray answer
                            && Values.toInt(answer.get(0)) != 0) {
                        context.warnOnce("a hook cannot hold input back here, so it has reached its program");
                    }
                }
            } finally {
                isCalling = false;
            }
        }
    }

    private static final class Watching extends OpenSession<InputWatch> {
        private final Map<Long, Registration> hooks = new HashMap<>();
        private final Map<List<Integer>, Registration> hotkeys = new HashMap<>();

        @Override
        public boolean inUse() {
            return !hooks.isEmpty() || !hotkeys.isEmpty();
        }
    }
}
