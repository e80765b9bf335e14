package dev.tappet.platform.win32.input;

import dev.tappet.api.desktop.NamedKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** How a layout gives a character: a virtual key, and the modifiers that it needs. */
record Stroke(int virtualKey, List<NamedKey> modifiers) {
    private static final int SHIFT = 0x100;
    private static final int CONTROL = 0x200;
    private static final int ALT = 0x400;

    /** From the result of {@code VkKeyScanEx}. Empty if there is no key, or it takes a state such as Kana. */
    static Optional<Stroke> fromScan(int scan) {
        int others = scan & (CONTROL | ALT);
        if ((scan & ~(0xFF | SHIFT | CONTROL | ALT)) != 0 || others == CONTROL || others == ALT) {
            return Optional.empty();
        }
        List<NamedKey> modifiers =
                new ArrayList<>(others == 0 ? List.of() : List.of(NamedKey.LEFT_CONTROL, NamedKey.RIGHT_ALT));
        if ((scan & SHIFT) != 0) {
            modifiers.add(NamedKey.LEFT_SHIFT);
        }
        return Optional.of(new Stroke(scan & 0xFF, modifiers));
    }

    /** The key that shortcuts use for a Latin letter or a digit, even on a layout that cannot type it. */
    static Optional<Stroke> forShortcut(int codePoint) {
        return codePoint < 0x80 && Character.isLetterOrDigit(codePoint)
                ? Optional.of(new Stroke(
                        Character.toUpperCase(codePoint),
                        Character.isUpperCase(codePoint) ? List.of(NamedKey.LEFT_SHIFT) : List.of()))
                : Optional.empty();
    }
}
