package dev.tappet.plugin.input;

import dev.tappet.api.desktop.Key;
import dev.tappet.api.desktop.NamedKey;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The names that stand in braces. */
final class KeyNames {
    private static final Map<String, Key> KEYS = keys();
    private static final Map<String, NamedKey> HOLDABLE = Map.of(
            "ALT",
            NamedKey.LEFT_ALT,
            "SHIFT",
            NamedKey.LEFT_SHIFT,
            "CTRL",
            NamedKey.LEFT_CONTROL,
            "LWIN",
            NamedKey.LEFT_WIN,
            "RWIN",
            NamedKey.RIGHT_WIN);

    private KeyNames() {}

    static @Nullable Key key(String upperCaseName) {
        return KEYS.get(upperCaseName);
    }

    /** The modifier in a name such as ALTDOWN, if it has this ending. */
    static @Nullable NamedKey modifierBefore(String ending, String upperCaseName) {
        return upperCaseName.endsWith(ending)
                ? HOLDABLE.get(upperCaseName.substring(0, upperCaseName.length() - ending.length()))
                : null;
    }

    private static Map<String, Key> keys() {
        Map<String, Key> keys = new HashMap<>();
        Pattern asDeclared = Pattern.compile(
                "F\\d+|(BROWSER|VOLUME|MEDIA|LAUNCH|OEM)_.*|ENTER|BACKSPACE|DELETE|UP|DOWN|LEFT|RIGHT|HOME|END|ESCAPE|INSERT|TAB|BREAK|PAUSE|SLEEP");
        Pattern runTogether = Pattern.compile("NUMPAD_(\\d|ADD|DOT|ENTER)|.*_LOCK|PRINT_SCREEN");
        for (NamedKey key : NamedKey.values()) {
            if (asDeclared.matcher(key.name()).matches()) {
                keys.put(key.name(), key);
            } else if (runTogether.matcher(key.name()).matches()) {
                keys.put(key.name().replace("_", ""), key);
            }
        }
        keys.putAll(Map.of(
                "SPACE",
                new Key.Symbol(' '),
                "BS",
                NamedKey.BACKSPACE,
                "DEL",
                NamedKey.DELETE,
                "ESC",
                NamedKey.ESCAPE,
                "INS",
                NamedKey.INSERT,
                "PGUP",
                NamedKey.PAGE_UP,
                "PGDN",
                NamedKey.PAGE_DOWN,
                "APPSKEY",
                NamedKey.APPS));
        keys.putAll(Map.of(
                "NUMPADMULT",
                NamedKey.NUMPAD_MULTIPLY,
                "NUMPADSUB",
                NamedKey.NUMPAD_SUBTRACT,
                "NUMPADDIV",
                NamedKey.NUMPAD_DIVIDE));
        keys.putAll(Map.of(
                "ALT",
                NamedKey.LEFT_ALT,
                "LALT",
                NamedKey.LEFT_ALT,
                "RALT",
                NamedKey.RIGHT_ALT,
                "LCTRL",
                NamedKey.LEFT_CONTROL,
                "RCTRL",
                NamedKey.RIGHT_CONTROL,
                "LSHIFT",
                NamedKey.LEFT_SHIFT,
                "RSHIFT",
                NamedKey.RIGHT_SHIFT,
                "LWIN",
                NamedKey.LEFT_WIN,
                "RWIN",
                NamedKey.RIGHT_WIN));
        return Map.copyOf(keys);
    }
}
