package dev.tappet.plugin.gui.form;

import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.Locale;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;

/** Keys as scripts write them, and as Windows numbers them. */
public final class Keys {
    private static final String MODIFIERS = "^!+#";
    private static final int[] MASKS = {
        InputEvent.CTRL_DOWN_MASK, InputEvent.ALT_DOWN_MASK, InputEvent.SHIFT_DOWN_MASK, InputEvent.META_DOWN_MASK
    };

    private Keys() {}

    /** A key in the notation of {@code HotKeySet}, or {@code null} if the text is none. */
    public static @Nullable KeyStroke parse(String text) {
        int modifiers = 0;
        int start = 0;
        while (start < text.length() - 1 && MODIFIERS.indexOf(text.charAt(start)) >= 0) {
            modifiers |= MASKS[MODIFIERS.indexOf(text.charAt(start++))];
        }
        String key = text.substring(start);
        key = key.length() > 2 && key.startsWith("{") && key.endsWith("}") ? key.substring(1, key.length() - 1) : key;
        if (key.length() == 1) {
            int shift = Character.isUpperCase(key.charAt(0)) ? InputEvent.SHIFT_DOWN_MASK : 0;
            return KeyStroke.getKeyStroke(KeyEvent.getExtendedKeyCodeForChar(key.charAt(0)), modifiers | shift);
        }
        KeyStroke named = KeyStroke.getKeyStroke(swingName(key.toUpperCase(Locale.ROOT)));
        return named == null ? null : KeyStroke.getKeyStroke(named.getKeyCode(), modifiers);
    }

    static int virtualKey(int keyCode) {
        return switch (keyCode) {
            case KeyEvent.VK_ENTER -> 0x0D;
            case KeyEvent.VK_INSERT -> 0x2D;
            case KeyEvent.VK_DELETE -> 0x2E;
            default -> keyCode;
        };
    }

    private static String swingName(String name) {
        return switch (name) {
            case "ESC" -> "ESCAPE";
            case "DEL" -> "DELETE";
            case "INS" -> "INSERT";
            case "BS", "BACKSPACE" -> "BACK_SPACE";
            case "PGUP" -> "PAGE_UP";
            case "PGDN" -> "PAGE_DOWN";
            case "APPSKEY" -> "CONTEXT_MENU";
            case "NUMPADENTER" -> "ENTER";
            case "NUMPADADD" -> "ADD";
            case "NUMPADSUB" -> "SUBTRACT";
            case "NUMPADMULT" -> "MULTIPLY";
            case "NUMPADDIV" -> "DIVIDE";
            case "NUMPADDOT" -> "DECIMAL";
            default -> name;
        };
    }
}
