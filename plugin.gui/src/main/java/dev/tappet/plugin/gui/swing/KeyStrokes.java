package dev.tappet.plugin.gui.swing;

import dev.tappet.api.desktop.Modifier;
import dev.tappet.api.gui.WindowPeer;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.Map;
import javax.swing.KeyStroke;

/** Windows's numbers for keys, and Swing's. Most are the same. */
public final class KeyStrokes {
    private static final Map<Integer, Integer> KEY_CODES = Map.of(
            0x0D, KeyEvent.VK_ENTER,
            0x2C, KeyEvent.VK_PRINTSCREEN,
            0x2D, KeyEvent.VK_INSERT,
            0x2E, KeyEvent.VK_DELETE,
            0x5D, KeyEvent.VK_CONTEXT_MENU);
    private static final int VIRTUAL_F13 = 0x7C;
    private static final int VIRTUAL_F24 = 0x87;

    private KeyStrokes() {}

    public static int keyCode(int virtualKey) {
        return virtualKey >= VIRTUAL_F13 && virtualKey <= VIRTUAL_F24
                ? KeyEvent.VK_F13 + virtualKey - VIRTUAL_F13
                : KEY_CODES.getOrDefault(virtualKey, virtualKey);
    }

    public static int virtualKey(int keyCode) {
        return KEY_CODES.keySet().stream()
                .filter(key -> keyCode(key) == keyCode)
                .findFirst()
                .orElse(keyCode);
    }

    static KeyStroke of(WindowPeer.Accelerator key) {
        int modifiers = key.modifiers().stream().mapToInt(KeyStrokes::maskOf).sum()
                | (Character.isUpperCase(key.character()) ? InputEvent.SHIFT_DOWN_MASK : 0);
        return KeyStroke.getKeyStroke(
                key.virtualKey() == 0 ? KeyEvent.getExtendedKeyCodeForChar(key.character()) : keyCode(key.virtualKey()),
                modifiers);
    }

    private static int maskOf(Modifier modifier) {
        return switch (modifier) {
            case CONTROL -> InputEvent.CTRL_DOWN_MASK;
            case ALT -> InputEvent.ALT_DOWN_MASK;
            case SHIFT -> InputEvent.SHIFT_DOWN_MASK;
            case WIN -> InputEvent.META_DOWN_MASK;
        };
    }
}
