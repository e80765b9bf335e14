package dev.tappet.platform.win32.input;

import dev.tappet.api.desktop.NamedKey;
import java.util.Set;

/** A key going down or up: a virtual key, or with {@code isText} a UTF-16 unit that no key stands for. */
record KeyEvent(int code, boolean isText, boolean extended, boolean down) {
    /** Those whose scan codes start with 0xE0. Without that mark, the arrows would be those of the number pad. */
    private static final Set<NamedKey> EXTENDED = Set.of(
            NamedKey.BREAK,
            NamedKey.NUMPAD_ENTER,
            NamedKey.NUMPAD_DIVIDE,
            NamedKey.NUM_LOCK,
            NamedKey.PAGE_UP,
            NamedKey.PAGE_DOWN,
            NamedKey.END,
            NamedKey.HOME,
            NamedKey.LEFT,
            NamedKey.UP,
            NamedKey.RIGHT,
            NamedKey.DOWN,
            NamedKey.PRINT_SCREEN,
            NamedKey.INSERT,
            NamedKey.DELETE,
            NamedKey.LEFT_WIN,
            NamedKey.RIGHT_WIN,
            NamedKey.APPS,
            NamedKey.SLEEP,
            NamedKey.RIGHT_CONTROL,
            NamedKey.RIGHT_ALT);

    static KeyEvent down(NamedKey key) {
        boolean isMediaKey = key.virtualKey() >= NamedKey.BROWSER_BACK.virtualKey()
                && key.virtualKey() <= NamedKey.LAUNCH_APP2.virtualKey();
        return new KeyEvent(key.virtualKey(), false, isMediaKey || EXTENDED.contains(key), true);
    }

    static KeyEvent down(int virtualKey) {
        return new KeyEvent(virtualKey, false, false, true);
    }

    KeyEvent up() {
        return new KeyEvent(code, isText, extended, false);
    }

    /** The {@code lParam} of its window message. */
    long messageBits(int scanCode, boolean withAlt) {
        return 1L
                | ((long) (scanCode & 0xFF) << 16)
                | (extended ? 1L << 24 : 0)
                | (withAlt ? 1L << 29 : 0)
                | (down ? 0 : 3L << 30);
    }
}
