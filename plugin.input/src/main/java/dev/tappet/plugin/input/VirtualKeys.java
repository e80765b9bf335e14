package dev.tappet.plugin.input;

import dev.tappet.api.desktop.Key;
import dev.tappet.api.desktop.Modifier;
import dev.tappet.api.desktop.Mouse;
import dev.tappet.api.desktop.NamedKey;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Windows's virtual-key codes, by which scripts ask about keys and buttons. */
final class VirtualKeys {
    private static final int SHIFT = 0x10;
    private static final int CONTROL = 0x11;
    private static final int ALT = 0x12;
    private static final int FIRST_PUNCTUATION = 0xBA;
    private static final int FIRST_BRACKET = 0xDB;
    private static final String BY_SCAN_CODE =
            "\0\033" + "1234567890\275\273\b\tQWERTYUIOP\333\335\r\242ASDFGHJKL\272\336\300\240\334"
                    + "ZXCVBNM\274\276\277\241j\244 \024pqrstuvwxy\220\221$&!m%\f'k#(\"-.\0\0\342z{";
    private static final Map<Integer, Mouse.Button> BUTTONS = Map.of(
            1,
            Mouse.Button.LEFT,
            2,
            Mouse.Button.RIGHT,
            4,
            Mouse.Button.MIDDLE,
            5,
            Mouse.Button.BACK,
            6,
            Mouse.Button.FORWARD);
    private static final Map<Integer, Modifier> EITHER_SIDE =
            Map.of(SHIFT, Modifier.SHIFT, CONTROL, Modifier.CONTROL, ALT, Modifier.ALT);

    static final List<Integer> MODIFIERS =
            List.of(SHIFT, CONTROL, ALT, NamedKey.LEFT_WIN.virtualKey(), NamedKey.RIGHT_WIN.virtualKey());

    private VirtualKeys() {}

    static boolean isDown(RunInput input, int code) {
        Mouse.Button button = BUTTONS.get(code);
        return button != null ? input.mouse().isDown(button) : keys(code).anyMatch(input.keyboard()::isDown);
    }

    static Stream<? extends Key> keys(int code) {
        Modifier modifier = EITHER_SIDE.get(code);
        if (modifier != null) {
            return Stream.of(modifier.left(), modifier.right());
        }
        if (code == ' ' || (code >= '0' && code <= '9') || (code >= 'A' && code <= 'Z')) {
            return Stream.of(new Key.Symbol(Character.toLowerCase(code)));
        }
        // Break shares its key with Pause, and scripts that scan all codes should not see both.
        Stream<NamedKey> named =
                Stream.of(NamedKey.values()).filter(key -> key.virtualKey() == code && key != NamedKey.BREAK);
        return Stream.concat(
                named,
                Stream.concat(symbol(";=,-./`", code - FIRST_PUNCTUATION), symbol("[\\]'", code - FIRST_BRACKET)));
    }

    /** A key's code, or 0. */
    static int codeOf(Key key) {
        return key instanceof NamedKey named
                ? named.virtualKey()
                : IntStream.range(0, 256)
                        .filter(code -> keys(code).anyMatch(key::equals))
                        .findFirst()
                        .orElse(0);
    }

    /** The code of the key at a place on a US keyboard, or 0. */
    static int ofScanCode(int scanCode) {
        return scanCode >= 0 && scanCode < BY_SCAN_CODE.length() ? BY_SCAN_CODE.charAt(scanCode) : 0;
    }

    /** The code that stands for both of a pair of modifiers, or else the same one. */
    static int eitherSide(int code) {
        int pair = code - NamedKey.LEFT_SHIFT.virtualKey();
        return pair >= 0 && pair < 6 ? SHIFT + pair / 2 : code;
    }

    private static Stream<Key> symbol(String run, int index) {
        return index >= 0 && index < run.length() ? Stream.of(new Key.Symbol(run.charAt(index))) : Stream.empty();
    }
}
