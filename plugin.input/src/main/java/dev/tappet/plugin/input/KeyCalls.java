package dev.tappet.plugin.input;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Key;
import dev.tappet.api.desktop.Keyboard;
import dev.tappet.api.desktop.Mouse;
import dev.tappet.api.desktop.NamedKey;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Text;
import dev.tappet.api.value.Values;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The keyboard and the pointer, by the functions of Windows. */
@Dll("user32")
@Needs(services = Inputs.class)
public final class KeyCalls {
    private static final int DOWN = 0x8000;
    private static final int KEY_UP = 2;
    private static final int UNICODE = 4;
    private static final int SCAN_CODE = 8;
    private static final int MOVE = 1;
    private static final int WHEEL = 0x800;
    private static final int ABSOLUTE = 0x8000;
    private static final int NOTCH = 120;
    private static final int KEYS = 256;
    private static final String US_KEYS = "Codes are turned into each other as on a US keyboard.";

    private KeyCalls() {}

    /** Returns 0x8000 while a key or a button is down. */
    @Support(level = PARTIAL, on = LINUX, lacks = "It does not tell whether a key was pressed since the last call.")
    public static int getAsyncKeyState(ScriptContext context, int key) {
        return VirtualKeys.isDown(input(context), key & 0xFF) ? (short) DOWN : 0;
    }

    /** Is as GetAsyncKeyState, and adds 1 for a lock that is on. */
    public static int getKeyState(ScriptContext context, int key) {
        boolean locked = Stream.of(NamedKey.CAPS_LOCK, NamedKey.NUM_LOCK, NamedKey.SCROLL_LOCK)
                .anyMatch(lock ->
                        lock.virtualKey() == key && input(context).keyboard().isLocked(lock));
        return (getAsyncKeyState(context, key) == 0 ? 0 : (byte) 0x80) | (locked ? 1 : 0);
    }

    /** Fills 256 bytes with the state of each key. */
    public static boolean getKeyboardState(ScriptContext context, Buffer states) {
        ByteBuffer bytes = states.bytes(KEYS);
        IntStream.range(0, KEYS).forEach(key -> bytes.put((byte) getKeyState(context, key)));
        return true;
    }

    /** Presses a key, or with flag 2 releases it. */
    @Dll.Function("keybd_event")
    public static void keyEvent(ScriptContext context, int code, int scanCode, int flags) {
        Key key = (flags & UNICODE) != 0
                ? new Key.Symbol(scanCode & 0xFFFF)
                : VirtualKeys.keys((flags & SCAN_CODE) != 0 ? VirtualKeys.ofScanCode(scanCode & 0xFF) : code & 0xFF)
                        .findFirst()
                        .orElseThrow(() -> DllError.unsupported("the key " + code));
        RunInput input = input(context).seize();
        Keyboard keyboard = input.keyboard();
        keyboard.beginTyping(List.of(key));
        try {
            if ((flags & KEY_UP) == 0) {
                keyboard.press(key);
                input.held().add(key);
            } else {
                keyboard.release(key);
                input.held().remove(key);
            }
        } finally {
            keyboard.endTyping();
        }
    }

    /** Moves the pointer, presses and releases its buttons, and turns its wheel, as flags say. */
    @Dll.Function("mouse_event")
    @Needs({"@DesktopWidth", "@DesktopHeight"})
    public static void mouseEvent(ScriptContext context, int flags, int x, int y, int data) {
        RunInput input = input(context).seize();
        Mouse mouse = input.mouse();
        if ((flags & MOVE) != 0) {
            mouse.moveTo(
                    (flags & ABSOLUTE) == 0
                            ? new Point(
                                    mouse.position().x() + x, mouse.position().y() + y)
                            : new Point(
                                    scaled(x, context.call("@DesktopWidth")),
                                    scaled(y, context.call("@DesktopHeight"))));
        }
        List<Mouse.Button> buttons = List.of(
                Mouse.Button.LEFT,
                Mouse.Button.RIGHT,
                Mouse.Button.MIDDLE,
                data == 2 ? Mouse.Button.FORWARD : Mouse.Button.BACK);
        for (int i = 0; i < buttons.size(); i++) {
            if ((flags & (2 << (2 * i))) != 0) {
                mouse.press(buttons.get(i));
                input.held().add(buttons.get(i));
            }
            if ((flags & (4 << (2 * i))) != 0) {
                mouse.release(buttons.get(i));
                input.held().remove(buttons.get(i));
            }
        }
        for (int turned = 0; (flags & WHEEL) != 0 && turned < Math.abs(data); turned += NOTCH) {
            mouse.scroll(data > 0);
        }
    }

    /** Sends each of some INPUT structs, and returns their number. */
    @Needs({"@DesktopWidth", "@DesktopHeight"})
    public static int sendInput(ScriptContext context, int count, Buffer inputs, int size) {
        DllError.check(size == 40, DllError.INVALID_PARAMETER);
        for (int i = 0; i < count; i++) {
            int[] fields = inputs.plus(i * size).ints(6);
            switch (fields[0]) {
                case 0 -> mouseEvent(context, fields[5], fields[2], fields[3], fields[4]);
                case 1 -> keyEvent(context, fields[2] & 0xFFFF, fields[2] >>> Short.SIZE, fields[3]);
                default -> throw DllError.unsupported("input from other hardware");
            }
        }
        return count;
    }

    /** Fills a POINT with the pointer's place. */
    public static boolean getCursorPos(ScriptContext context, Buffer point) {
        Point at = input(context).mouse().position();
        return !point.isNull() && point.setInts(at.x(), at.y());
    }

    /** Moves the pointer. */
    public static boolean setCursorPos(ScriptContext context, int x, int y) {
        input(context).seize().mouse().moveTo(new Point(x, y));
        return true;
    }

    /** Fills a LASTINPUTINFO with the tick count of the last input. */
    public static boolean getLastInputInfo(ScriptContext context, Buffer information) {
        return information.plus(Integer.BYTES).setInts((int)
                (System.nanoTime() / 1_000_000 - input(context).mouse().idleMilliseconds()));
    }

    /** Shuts the user's input out or lets it in again, as the built-in BlockInput does. */
    public static boolean blockInput(ScriptContext context, boolean blocked) {
        return input(context).setBlocked(blocked);
    }

    /** Returns the handle of the active layout. */
    public static long getKeyboardLayout(ScriptContext context) {
        return (input(context).keyboard().layout() & 0xFFFFL) * 0x1_0001;
    }

    /** Copies the identifier of the active layout, such as 00000409. */
    public static boolean getKeyboardLayoutName(ScriptContext context, Text name) {
        return name.put("%08X".formatted(input(context).keyboard().layout())) > 0;
    }

    /** Copies the handle of the active layout, and returns 1. */
    @Support(level = PARTIAL, on = LINUX, lacks = "It lists only the active layout.")
    public static int getKeyboardLayoutList(ScriptContext context, int room, Buffer layouts) {
        return room == 0 || layouts.setLongs(getKeyboardLayout(context)) ? 1 : 0;
    }

    /** Returns the handle of the layout with an identifier. With flag 1 it is as ActivateKeyboardLayout. */
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks = "It cannot change the active layout. Send types any character with any layout.")
    public static long loadKeyboardLayout(ScriptContext context, String identifier, int flags) {
        DllError.check(identifier.matches("\\p{XDigit}{1,8}"), DllError.INVALID_PARAMETER);
        long layout = (Long.parseLong(identifier, 16) & 0xFFFF) * 0x1_0001;
        return (flags & 1) == 0 ? layout : activateKeyboardLayout(context, (int) layout);
    }

    /** Returns the handle of a layout if that is the active one. */
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks = "It cannot change the active layout. Send types any character with any layout.")
    public static long activateKeyboardLayout(ScriptContext context, int layout) {
        long active = getKeyboardLayout(context);
        if ((short) layout != (short) active) {
            throw DllError.unsupported("a change of the keyboard's layout");
        }
        return active;
    }

    /** Turns a key's code into its scan code (0), a scan code into a key's code (1, 3), or a key's code into its character (2). */
    @Dll.Function("MapVirtualKey* MapVirtualKeyEx*")
    @Support(level = PARTIAL, on = LINUX, lacks = US_KEYS)
    public static int mapVirtualKey(int code, int kind) {
        return switch (kind) {
            case 0, 4 ->
                IntStream.range(1, 128)
                        .filter(scan -> code != 0
                                && (VirtualKeys.ofScanCode(scan) == code
                                        || VirtualKeys.eitherSide(VirtualKeys.ofScanCode(scan)) == code))
                        .findFirst()
                        .orElse(0);
            case 1 -> VirtualKeys.eitherSide(VirtualKeys.ofScanCode(code));
            case 3 -> VirtualKeys.ofScanCode(code);
            default ->
                VirtualKeys.keys(code).findFirst().orElse(null) instanceof Key.Symbol symbol
                        ? Character.toUpperCase(symbol.codePoint())
                        : "\b\t\r\033".indexOf(code) < 0 ? 0 : code;
        };
    }

    /** Returns the code of the key for a character, with 0x100 added if it needs Shift, or -1. */
    @Dll.Function("VkKeyScan* VkKeyScanEx*")
    @Support(level = PARTIAL, on = LINUX, lacks = US_KEYS)
    public static int vkKeyScan(short character) {
        int shifted = "~!@#$%^&*()_+{}|:\"<>?".indexOf(character);
        int plain = shifted < 0 ? Character.toLowerCase(character) : "`1234567890-=[]\\;',./".charAt(shifted);
        int code = VirtualKeys.codeOf(new Key.Symbol(plain));
        return code == 0 ? -1 : code | (plain == character ? 0 : 0x100);
    }

    static RunInput input(ScriptContext context) {
        return context.service(Inputs.class).of(context);
    }

    private static int scaled(int position, Object length) {
        return (int) ((position * Values.toLong(length)) >> Short.SIZE);
    }
}
