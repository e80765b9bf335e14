package dev.tappet.plugin.browser.view;

import dev.tappet.plugin.browser.engine.Screen;
import java.awt.event.KeyEvent;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Swing's keys, as a browser names them. */
final class Keys {
    private static final Map<Integer, Screen.Key> NAMED = Map.ofEntries(
            Map.entry(KeyEvent.VK_ENTER, new Screen.Key("Enter", 13, "\uE006", "\r")),
            named(KeyEvent.VK_BACK_SPACE, "Backspace", 8, 0xE003),
            named(KeyEvent.VK_TAB, "Tab", 9, 0xE004),
            named(KeyEvent.VK_ESCAPE, "Escape", 27, 0xE00C),
            named(KeyEvent.VK_PAGE_UP, "PageUp", 33, 0xE00E),
            named(KeyEvent.VK_PAGE_DOWN, "PageDown", 34, 0xE00F),
            named(KeyEvent.VK_END, "End", 35, 0xE010),
            named(KeyEvent.VK_HOME, "Home", 36, 0xE011),
            named(KeyEvent.VK_LEFT, "ArrowLeft", 37, 0xE012),
            named(KeyEvent.VK_UP, "ArrowUp", 38, 0xE013),
            named(KeyEvent.VK_RIGHT, "ArrowRight", 39, 0xE014),
            named(KeyEvent.VK_DOWN, "ArrowDown", 40, 0xE015),
            named(KeyEvent.VK_INSERT, "Insert", 45, 0xE016),
            named(KeyEvent.VK_DELETE, "Delete", 46, 0xE017));
    private static final int WEBDRIVER_F1 = 0xE031;

    private Keys() {}

    /** Control with Alt is how some keyboards type. */
    static boolean isShortcut(KeyEvent event) {
        return event.isControlDown() != event.isAltDown() || event.isMetaDown();
    }

    /** A key that types no character, or {@code null}. */
    static Screen.@Nullable Key pressed(KeyEvent event) {
        int code = event.getKeyCode();
        if (code >= KeyEvent.VK_F1 && code <= KeyEvent.VK_F12) {
            int index = code - KeyEvent.VK_F1;
            return new Screen.Key("F" + (index + 1), code, Character.toString(WEBDRIVER_F1 + index), "");
        } else if (isShortcut(event) && isLetterOrDigit(code)) {
            String letter = Character.toString(Character.toLowerCase(code));
            return new Screen.Key(letter, code, letter, "");
        }
        return NAMED.get(code);
    }

    static Screen.Key typing(char typed) {
        int code = Character.toUpperCase(typed);
        String text = String.valueOf(typed);
        return new Screen.Key(text, isLetterOrDigit(code) || typed == ' ' ? code : 0, text, text);
    }

    private static boolean isLetterOrDigit(int code) {
        return code <= 'Z' && Character.isLetterOrDigit(code);
    }

    private static Map.Entry<Integer, Screen.Key> named(int code, String name, int number, int character) {
        return Map.entry(code, new Screen.Key(name, number, Character.toString(character), ""));
    }
}
