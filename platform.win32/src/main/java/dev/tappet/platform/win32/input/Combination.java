package dev.tappet.platform.win32.input;

import static com.sun.jna.platform.win32.WinUser.MOD_ALT;
import static com.sun.jna.platform.win32.WinUser.MOD_CONTROL;
import static com.sun.jna.platform.win32.WinUser.MOD_SHIFT;
import static com.sun.jna.platform.win32.WinUser.MOD_WIN;
import static com.sun.jna.platform.win32.WinUser.VK_CONTROL;
import static com.sun.jna.platform.win32.WinUser.VK_MENU;
import static com.sun.jna.platform.win32.WinUser.VK_SHIFT;
import static dev.tappet.platform.win32.sdk.Constants.VK_LWIN;
import static dev.tappet.platform.win32.sdk.Constants.VK_RWIN;

import dev.tappet.api.desktop.Chord;
import dev.tappet.api.desktop.Key;
import dev.tappet.api.desktop.Modifier;
import dev.tappet.api.desktop.NamedKey;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** A chord as Windows knows it: a virtual key, and {@code MOD_} bits. */
record Combination(int virtualKey, int modifiers) {
    /** Empty if the layout has no key for it. A character that needs Shift or AltGr brings that along. */
    static Optional<Combination> of(Chord chord, IntFunction<Optional<Stroke>> layout) {
        Optional<Stroke> stroke = chord.key() instanceof Key.Symbol symbol
                ? layout.apply(symbol.codePoint()).or(() -> Stroke.forShortcut(symbol.codePoint()))
                : Optional.of(new Stroke(((NamedKey) chord.key()).virtualKey(), List.of()));
        return stroke.map(found -> new Combination(
                found.virtualKey(),
                Stream.concat(chord.modifiers().stream().map(Modifier::left), found.modifiers().stream())
                        .mapToInt(key -> modifierOf(key.virtualKey()))
                        .reduce(0, (one, other) -> one | other)));
    }

    /** The {@code MOD_} bit of a key, or 0 if it is no modifier. */
    static int modifierOf(int virtualKey) {
        return switch (Layout.eitherSide(virtualKey)) {
            case VK_SHIFT -> MOD_SHIFT;
            case VK_CONTROL -> MOD_CONTROL;
            case VK_MENU -> MOD_ALT;
            case VK_LWIN, VK_RWIN -> MOD_WIN;
            default -> 0;
        };
    }
}
