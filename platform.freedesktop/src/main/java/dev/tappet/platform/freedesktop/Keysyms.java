package dev.tappet.platform.freedesktop;

import dev.tappet.api.desktop.Key;
import dev.tappet.api.desktop.NamedKey;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** X's names for what a key means. */
public final class Keysyms {
    public static final int LEVEL_3_SHIFT = 0xFE03;

    private static final int UNICODE = 0x0100_0000;
    private static final int FIRST_FUNCTION_KEY = 0xFD00;
    private static final int VENDOR = 0x1008_FF00;
    private static final boolean HAS_TABLE = bindTable();

    private static final int FIRST_DEAD_KEY = 0xFE50;
    // What the dead keys put on a letter, and what they give alone.
    private static final String ACCENTS =
            "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0327\u0328";
    private static final String LONE_ACCENTS = "`'^~¯˘˙\"°˝ˇ¸˛";
    private static final int KEYPAD = 0xFF80;
    private static final int FIRST_KEYPAD_ARROW = 0xFF95;
    private static final List<Key> KEYPAD_ARROWS = List.of(
            NamedKey.HOME,
            NamedKey.LEFT,
            NamedKey.UP,
            NamedKey.RIGHT,
            NamedKey.DOWN,
            NamedKey.PAGE_UP,
            NamedKey.PAGE_DOWN,
            NamedKey.END,
            NamedKey.CLEAR,
            NamedKey.INSERT,
            NamedKey.DELETE);

    private Keysyms() {}

    /** The key that a keysym stands for. */
    public static Optional<Key> keyOf(int keysym) {
        if (keysym >= FIRST_KEYPAD_ARROW && keysym < FIRST_KEYPAD_ARROW + KEYPAD_ARROWS.size()) {
            return Optional.of(KEYPAD_ARROWS.get(keysym - FIRST_KEYPAD_ARROW));
        }
        String text = accentOf(keysym).map(accent -> withAccent(" ", accent)).orElseGet(() -> textOf(keysym));
        return Stream.<Key>of(NamedKey.values())
                .filter(key -> key != NamedKey.OEM_102
                        && of(key) == (keysym == LEVEL_3_SHIFT ? of(NamedKey.RIGHT_ALT) : keysym))
                .findFirst()
                .or(() -> text.codePoints().<Key>mapToObj(Key.Symbol::new).findFirst());
    }

    /** The character that a keysym types, or the empty text. */
    public static String textOf(int keysym) {
        int plain = canonical(keysym);
        int codePoint = plain >>> 24 == 1
                ? plain - UNICODE
                : plain >= KEYPAD + '*' && plain <= KEYPAD + '9' ? plain - KEYPAD : plain <= 0xFF ? plain : 0;
        return codePoint < ' ' || !Character.isValidCodePoint(codePoint) ? "" : Character.toString(codePoint);
    }

    /** The combining accent of a dead key. */
    public static Optional<String> accentOf(int keysym) {
        int index = keysym - FIRST_DEAD_KEY;
        return index >= 0 && index < ACCENTS.length()
                ? Optional.of(ACCENTS.substring(index, index + 1))
                : Optional.empty();
    }

    /** What is typed after a dead key. A space gives the accent alone. */
    public static String withAccent(String text, String accent) {
        return text.equals(" ")
                ? String.valueOf(LONE_ACCENTS.charAt(ACCENTS.indexOf(accent)))
                : Normalizer.normalize(text + accent, Normalizer.Form.NFC);
    }

    public static int of(Key key) {
        if (key instanceof Key.Symbol symbol) {
            return symbol.codePoint() <= 0xFF ? symbol.codePoint() : UNICODE + symbol.codePoint();
        }
        NamedKey named = (NamedKey) key;
        return switch (named) {
            case BREAK -> 0xFF6B;
            case BACKSPACE -> 0xFF08;
            case TAB -> 0xFF09;
            case CLEAR -> 0xFF0B;
            case ENTER -> 0xFF0D;
            case NUMPAD_ENTER -> 0xFF8D;
            case PAUSE -> 0xFF13;
            case CAPS_LOCK -> 0xFFE5;
            case ESCAPE -> 0xFF1B;
            case HOME -> 0xFF50;
            case LEFT -> 0xFF51;
            case UP -> 0xFF52;
            case RIGHT -> 0xFF53;
            case DOWN -> 0xFF54;
            case PAGE_UP -> 0xFF55;
            case PAGE_DOWN -> 0xFF56;
            case END -> 0xFF57;
            case SELECT -> 0xFF60;
            case PRINT_SCREEN -> 0xFF61;
            case EXECUTE -> 0xFF62;
            case INSERT -> 0xFF63;
            case APPS -> 0xFF67;
            case HELP -> 0xFF6A;
            case DELETE -> 0xFFFF;
            case NUM_LOCK -> 0xFF7F;
            case SCROLL_LOCK -> 0xFF14;
            case LEFT_SHIFT -> 0xFFE1;
            case RIGHT_SHIFT -> 0xFFE2;
            case LEFT_CONTROL -> 0xFFE3;
            case RIGHT_CONTROL -> 0xFFE4;
            case LEFT_ALT -> 0xFFE9;
            case RIGHT_ALT -> 0xFFEA;
            case LEFT_WIN -> 0xFFEB;
            case RIGHT_WIN -> 0xFFEC;
            case OEM_102 -> '<';
            case SLEEP -> VENDOR + 0x2F;
            case BROWSER_BACK -> VENDOR + 0x26;
            case BROWSER_FORWARD -> VENDOR + 0x27;
            case BROWSER_REFRESH -> VENDOR + 0x73;
            case BROWSER_STOP -> VENDOR + 0x28;
            case BROWSER_SEARCH -> VENDOR + 0x1B;
            case BROWSER_FAVORITES -> VENDOR + 0x30;
            case BROWSER_HOME -> VENDOR + 0x18;
            case VOLUME_MUTE -> VENDOR + 0x12;
            case VOLUME_DOWN -> VENDOR + 0x11;
            case VOLUME_UP -> VENDOR + 0x13;
            case MEDIA_NEXT -> VENDOR + 0x17;
            case MEDIA_PREV -> VENDOR + 0x16;
            case MEDIA_STOP -> VENDOR + 0x15;
            case MEDIA_PLAY_PAUSE -> VENDOR + 0x14;
            case LAUNCH_MAIL -> VENDOR + 0x19;
            case LAUNCH_MEDIA -> VENDOR + 0x32;
            case LAUNCH_APP1 -> VENDOR + 0x33;
            case LAUNCH_APP2 -> VENDOR + 0x1D;
            default -> numbered(named.virtualKey());
        };
    }

    /** A character has two keysyms, an old one and one made from its code point. This gives the one that {@link #of} does. */
    public static int canonical(int keysym) {
        boolean isOldCharacter = keysym > 0xFF && keysym < FIRST_FUNCTION_KEY;
        int codePoint = isOldCharacter && HAS_TABLE ? keysymToUtf32(keysym) : keysym >>> 24 == 1 ? keysym - UNICODE : 0;
        return codePoint == 0 ? keysym : of(new Key.Symbol(codePoint));
    }

    /** The function keys, the keypad's operators and its digits each run in the same order in both systems. */
    private static int numbered(int virtualKey) {
        if (virtualKey >= NamedKey.F1.virtualKey()) {
            return 0xFFBE + virtualKey - NamedKey.F1.virtualKey();
        }
        int multiply = NamedKey.NUMPAD_MULTIPLY.virtualKey();
        return virtualKey >= multiply
                ? 0xFFAA + virtualKey - multiply
                : 0xFFB0 + virtualKey - NamedKey.NUMPAD_0.virtualKey();
    }

    private static boolean bindTable() {
        try {
            Natives.bind(Keysyms.class, "libxkbcommon.so.0", "xkb_");
            return true;
        } catch (UnsatisfiedLinkError e) {
            // Characters beyond Latin-1 are then typed as if the layout lacked them.
            return false;
        }
    }

    private static native int keysymToUtf32(int keysym);
}
